format: 1
rule_set: day_ahead_offsets
title: What the day-ahead account has already counted
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018

determinations:
  day_ahead_cost_rate:
    for_each: intervals
    label: cost at which the day-ahead account priced the interval
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      dispatchable:
        says: A scheduled interval was priced at its energy and no-load costs.
        then: day_ahead_hourly_rate

  day_ahead_loss_rate:
    for_each: intervals
    label: costs less revenue that the day-ahead account counted for the interval
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: Each interval that may be made whole day-ahead added its cost, less its day-ahead revenue, to that account.
    is: if counted_day_ahead then day_ahead_cost_rate - day_ahead_revenue_rate else 0

  idle_day_ahead_loss:
    for_each: unit_hours
    label: costs less revenue counted day-ahead for the hour's offline intervals
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: The day-ahead account counts a scheduled interval whether or not the unit runs in it.
    is: sum(day_ahead_loss_rate * 5 min over intervals where not online)

  idle_buyback_gain:
    for_each: unit_hours
    label: day-ahead revenue less the cost of buying back, in the hour's offline intervals
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: A unit that is offline keeps its day-ahead revenue and buys the energy back.
    is: sum(market_value_rate * 5 min over intervals where counted_day_ahead and not online)

  block_first_run_at:
    for_each: unit_hours
    label: interval of this hour in which the unit first runs in the day's part of its block
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    gap: The unit does not run in the hour, or ran earlier in the block.
    rules:
      first_run:
        says: What belongs to a block as a whole goes to the first run that serves it, and to no other.
        when:
          - scheduled_day_ahead
          - ran_for_pjm
          - count(over unit_hours during run(scheduled_day_ahead per day) so far where ran_for_pjm) = 1
        then: min(interval over intervals where operating_for_pjm)

  block_loss_outside_runs:
    for_each: unit_hours
    label: start-up cost and offline intervals that the day-ahead account counted for the block
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: The block's start was counted day-ahead however late the unit came online, even after midnight.
    is: >
      (if block_not_yet_run then day_ahead_start_cost at (hour = block_begins) else 0)
      + sum(idle_day_ahead_loss over unit_hours during run(scheduled_day_ahead per day))

  block_buyback_gain:
    for_each: unit_hours
    label: gain on the scheduled intervals of the block in which the unit was offline
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    rules:
      gain_only:
        says: Segment 1 covers the day-ahead schedule, so what its offline intervals earn is revenue.
        reading: >
          A loss on them is not made whole, even after PJM releases the unit early. The section does not say whether a
          segment holds offline time, and PJM's switching example gives an offline period lost opportunity cost alone.
          The amendment buyback-after-release takes the other side.
        then: max(sum(idle_buyback_gain over unit_hours during run(scheduled_day_ahead per day)), 0)

  day_ahead_credit_in_run:
    for_each: intervals
    label: shortfall settled day-ahead
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: A shortfall that was counted day-ahead is not counted again.
    reading: >
      The source does not list this offset, but without it a cost would be made whole twice. It is the run's own
      day-ahead shortfall, whether that was paid, met by another block's profit or cut by a MaxGen Condition.
    is: >
      max(sum((if make_whole_segment = 1 then day_ahead_loss_rate * 5 min else 0)
              + (if interval = block_first_run_at then block_loss_outside_runs else 0)
              over intervals during run(in_run per day)), 0)

  day_ahead_credit_in_second_segment:
    for_each: intervals
    label: Segment 2 shortfall settled day-ahead
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: Scheduled intervals fall in Segment 2 where they outlast a longer minimum run. They too are counted once.
    is: max(sum(day_ahead_loss_rate * 5 min over intervals during run(in_run per day) where make_whole_segment = 2), 0)
