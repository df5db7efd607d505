format: 1
rule_set: segment_accounts
title: The costs and revenues of each segment
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018

determinations:
  day_ahead_revenue_rate:
    for_each: intervals
    label: day-ahead revenue
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: The schedule is worth the day-ahead price.
    is: if settlement_da_mw = 0 then 0 else settlement_da_mw * settlement_da_lmp

  balancing_revenue_rate:
    for_each: intervals
    label: real-time revenue
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: The difference from the schedule is worth the real-time price.
    is: (actual_mw - settlement_da_mw) * settlement_rt_lmp

  market_value_rate:
    for_each: intervals
    label: energy market revenue
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: The two markets' payments add up.
    is: day_ahead_revenue_rate + balancing_revenue_rate

  interval_revenue:
    for_each: intervals
    label: all revenue
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: Ancillary service and scheduling reserve revenues offset make-whole, as the market value does.
    is: market_value_rate * 5 min + ancillary_revenue + scheduling_reserve_revenue

  first_segment_running_cost:
    for_each: intervals
    label: running costs of Segment 1
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The costs of the segment's intervals add up.
    is: sum(applicable_rate * 5 min over intervals during run(in_run per day) where make_whole_segment = 1)

  first_segment_startup_cost:
    for_each: intervals
    label: start-up cost of Segment 1
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: Each start of the run counts once, and only in Segment 1.
    is: >
      sum(if final_offer_applies then final_start_amount else committed_start_amount
          over intervals during run(in_run per day) where start_is_paid and make_whole_eligible)

  first_segment_revenue:
    for_each: intervals
    label: revenues of Segment 1
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: The revenues of the segment's intervals add up, with the gain on any block that the run is the first to serve.
    is: >
      sum((if make_whole_segment = 1 then interval_revenue else 0)
          + (if interval = block_first_run_at then block_buyback_gain else 0) over intervals during run(in_run per day))

  first_segment_shortfall:
    for_each: intervals
    label: costs less revenues in Segment 1 of the run
    working: yes
    cite: OA Schedule 1 §3.2.3(e); Settlement slides, balancing Operating Reserve credit
    says: Segment 1 sets its costs against its revenues, and against what was settled day-ahead.
    is: first_segment_running_cost + first_segment_startup_cost - first_segment_revenue - day_ahead_credit_in_run

  second_segment_running_cost:
    for_each: intervals
    label: running costs of Segment 2
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The costs of the segment's intervals add up.
    is: sum(applicable_rate * 5 min over intervals during run(in_run per day) where make_whole_segment = 2)

  second_segment_revenue:
    for_each: intervals
    label: revenues of Segment 2
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    says: The revenues of the segment's intervals add up.
    is: sum(interval_revenue over intervals during run(in_run per day) where make_whole_segment = 2)

  second_segment_shortfall:
    for_each: intervals
    label: costs less revenues in Segment 2 of the run
    working: yes
    cite: OA Schedule 1 §3.2.3(e); Settlement slides, balancing Operating Reserve credit
    says: Segment 2 sets its costs against its revenues, and against what was settled day-ahead.
    is: second_segment_running_cost - second_segment_revenue - day_ahead_credit_in_second_segment
