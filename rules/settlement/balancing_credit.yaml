format: 1
rule_set: balancing_operating_reserve
title: The balancing Operating Reserve credit
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018
needs: [actual_mw, da_mw, rt_lmp or rt_hourly_lmp, no_load_cost]

determinations:
  market_value_rate:
    for_each: intervals
    label: what the energy markets pay for the interval
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    rules:
      real_time_only:
        says: Output with no day-ahead schedule is worth the real-time price.
        then: actual_mw * settlement_rt_lmp
      two_markets:
        overrides: real_time_only
        says: The schedule is worth the day-ahead price, and the difference from it the real-time price.
        when: settlement_da_mw != 0
        then: settlement_da_mw * settlement_da_lmp + (actual_mw - settlement_da_mw) * settlement_rt_lmp

  day_ahead_credit_in_run:
    for_each: intervals
    label: part of the day-ahead Operating Reserve credit that belongs to the run
    working: yes
    cite: Settlement slides, balancing Operating Reserve credit
    reading: >
      The source does not list this offset, but without it a cost would be made whole twice. It is shared among runs
      by their scheduled energy.
    rules:
      not_scheduled:
        says: A run outside the day-ahead schedule has no day-ahead credit.
        then: 0 $
      by_scheduled_energy:
        overrides: not_scheduled
        says: What the day-ahead credit already paid for the run counts as revenue in Segment 1.
        when:
          - scheduled_time_in_run > 0
          - scheduled_energy > 0
        then: >
          day_ahead_operating_reserve_credit
          * sum(settlement_da_mw * 5 min over intervals during run(in_run per day) where scheduled_day_ahead)
          / scheduled_energy

  scheduled_energy:
    for_each: unit_days
    label: energy that PJM scheduled day-ahead
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: The scheduled hours add up.
    is: sum(settlement_da_mw * 1 h over unit_hours where scheduled_day_ahead)

  first_segment_shortfall:
    for_each: intervals
    label: costs less revenues in Segment 1 of the run
    working: yes
    cite: OA Schedule 1 §3.2.3(e); Settlement slides, balancing Operating Reserve credit
    says: Segment 1 sets its running costs, and the start-up cost, against its market value and offsetting revenues.
    is: >
      sum((applicable_rate - market_value_rate) * 5 min over intervals during run(in_run per day) where make_whole_segment = 1)
      + sum(if final_offer_applies then final_start_amount else committed_start_amount
            over intervals during run(in_run per day) where start_is_paid and make_whole_eligible)
      - sum(ancillary_revenue + scheduling_reserve_revenue over intervals during run(in_run per day) where make_whole_segment = 1)
      - day_ahead_credit_in_run

  second_segment_shortfall:
    for_each: intervals
    label: costs less revenues in Segment 2 of the run
    working: yes
    cite: OA Schedule 1 §3.2.3(e); Settlement slides, balancing Operating Reserve credit
    says: Segment 2 sets its running costs against its market value and offsetting revenues.
    is: >
      sum((applicable_rate - market_value_rate) * 5 min over intervals during run(in_run per day) where make_whole_segment = 2)
      - sum(ancillary_revenue + scheduling_reserve_revenue over intervals during run(in_run per day) where make_whole_segment = 2)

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
