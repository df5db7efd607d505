format: 1
rule_set: balancing_operating_reserve
title: The balancing Operating Reserve credit
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018
needs: [actual_mw, da_mw or day_ahead_suspended, rt_lmp or rt_hourly_lmp or real_time_suspended or market_intervals, no_load_cost]

determinations:
  first_segment_credit:
    for_each: unit_days
    label: make-whole for the day's first segments
    cite: OA Schedule 1 §3.2.3(e)
    says: Each run's Segment 1 is made whole by itself, and a profit in it is kept.
    is: sum(max(first_segment_shortfall, 0) over intervals where interval = run_begins)

  second_segment_credit:
    for_each: unit_days
    label: make-whole for the day's second segments
    cite: OA Schedule 1 §3.2.3(e)
    says: Each run's Segment 2 is made whole by itself, and a profit in it is kept.
    is: sum(max(second_segment_shortfall, 0) over intervals where interval = run_begins)

  balancing_shortfall:
    for_each: unit_days
    label: balancing Operating Reserve credit before the limit on market-based offers
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The segments add up, less any deduction that the facts state.
    is: max(first_segment_credit + second_segment_credit - make_whole_deduction, 0)

  balancing_operating_reserve_credit:
    for_each: unit_days
    label: balancing Operating Reserve credit
    total: yes
    rules:
      made_whole:
        cite: OA Schedule 1 §3.2.3(e)
        says: A pool-scheduled unit that runs as PJM asks is made whole for each segment.
        then: balancing_shortfall
