format: 1
rule_set: lost_opportunity_offline
title: Lost opportunity cost when a scheduled unit stays offline
source: The text around the gas contingency revisions, Markets and Reliability Committee, 2018
status: quoted from the tariff of 2018
needs: [actual_mw, da_mw or day_ahead_suspended, rt_lmp or rt_hourly_lmp or real_time_suspended or market_intervals, no_load_cost]

determinations:
  left_offline:
    for_each: intervals
    label: the unit is offline because PJM did not want it to run
    working: yes
    rules:
      not_called_on:
        cite: OA Schedule 1 §3.2.3(f-1)(ii)
        says: PJM did not call on the unit.
        reading: >
          A unit is not called on while it is dispatched to 0 MW and could have run. A self-scheduled unit waits for no
          call, and one whose breaker stays closed is not offline.
        then: dispatched_mw <= 0 and pool_scheduled and not out_on_its_own and not breaker_closed

  offline_mw:
    for_each: unit_hours
    label: day-ahead output on which the credit is paid
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: It is the day-ahead schedule, within the limit on the credit.
    is: min(settlement_da_mw, compensable_mw)

  avoided_running_cost:
    for_each: unit_hours
    label: energy and no-load costs avoided by staying offline
    working: yes
    rules:
      energy_and_no_load:
        cite: OA Schedule 1 §3.2.3(f-1)(ii)(1); Settlement slides, lost opportunity credit when offline
        says: The unit avoids the area under its curve up to that output, and its no-load cost.
        reading: The source does not define Total Lost Opportunity Cost Offer. The Committed Offer is used.
        then: (cost_between(committed_curve, 0, offline_mw, sloped) + committed_no_load_cost) at (schedule = committed_schedule)

  has_award:
    for_each: unit_hours
    label: the unit is scheduled to produce energy day-ahead
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: The schedule may be PJM's or the seller's own.
    is: settlement_da_mw > 0

  award_begins:
    for_each: unit_hours
    label: first of the contiguous hours scheduled
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)(1)
    says: Contiguous hours are one set, past midnight too.
    is: run_start(has_award)

  ran_on_award:
    for_each: unit_hours
    label: the unit ran in the hour as it was scheduled to
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)(1)
    says: The unit ran at PJM's direction, or on its own schedule.
    reading: A self-scheduled unit that has run has made its start, and so avoids none.
    is: ran_for_pjm or (not pool_scheduled and any(online over intervals))

  ran_in_award:
    for_each: unit_hours
    label: the unit ran in some part of the contiguous hours scheduled
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)(1)
    says: Running on the same day settles it, even where the set of hours reaches beyond the facts.
    is: any(ran_on_award over unit_hours during run(has_award per day)) or any(ran_on_award over unit_hours during run(has_award))

  avoided_start_cost:
    for_each: unit_hours
    label: start-up cost avoided, spread over the day-ahead block
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)(1); Settlement slides, lost opportunity credit when offline
    rules:
      never_ran:
        says: The start-up cost offered for the first hour is spread evenly over the contiguous hours scheduled.
        reading: Only the start-up cost is divided by the intervals, as the text's own equation shows.
        then: award_startup_cost / run_length(has_award)
      ran_in_the_block:
        overrides: never_ran
        says: None counts if the unit ran in any part of the block, or offered none.
        when: ran_in_award or award_startup_cost = 0
        then: 0

  offered_startup_cost:
    for_each: unit_hours
    label: start-up cost in the hour's Committed Offer
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)(1)
    says: The cost avoided is the one offered, whether or not it would have been made whole.
    is: committed_startup_cost at (schedule = committed_schedule)

  award_startup_cost:
    for_each: unit_hours
    label: start-up cost of the contiguous hours scheduled
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)(1)
    says: One start serves them all.
    is: offered_startup_cost at (hour = award_begins)

  offline_rate:
    for_each: intervals
    label: margin lost by staying offline
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii); Settlement slides, lost opportunity credit when offline
    rules:
      nothing_lost:
        says: Nothing is lost unless an eligible unit that was scheduled day-ahead is left offline.
        then: 0 $/h
      higher_margin:
        overrides: nothing_lost
        says: >
          The unit gets the margin it would have made in real time or its loss on buying back, whichever is higher, if
          positive.
        when:
          - has_award
          - not online
          - lost_opportunity_eligible
          - left_offline
        then: >
          max(offline_mw * settlement_rt_lmp - avoided_running_cost - avoided_start_cost,
              offline_mw * (settlement_rt_lmp - settlement_da_lmp),
              0)

  offline_credit:
    for_each: unit_hours
    label: lost opportunity credit for staying offline
    total: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: Each interval offline earns the higher of the margin forgone and the loss on buying back, if positive.
    is: sum(offline_rate * 5 min over intervals)
