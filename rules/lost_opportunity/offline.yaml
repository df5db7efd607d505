format: 1
rule_set: lost_opportunity_offline
title: Lost opportunity cost when a scheduled unit stays offline
source: The text around the gas contingency revisions, Markets and Reliability Committee, 2018
status: quoted from the tariff of 2018
needs: [actual_mw, da_mw, rt_lmp or rt_hourly_lmp, no_load_cost]

determinations:
  left_offline:
    for_each: intervals
    label: the unit is offline because PJM did not want it to run
    working: yes
    rules:
      not_called_on:
        cite: OA Schedule 1 §3.2.3(f-1)(ii)
        says: PJM did not call on the unit.
        reading: A unit is not called on while it is dispatched to 0 MW and has not tripped.
        then: dispatched_mw <= 0 and not tripped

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

  avoided_start_cost:
    for_each: unit_hours
    label: start-up cost avoided, spread over the day-ahead block
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(ii)(1); Settlement slides, lost opportunity credit when offline
    rules:
      never_ran:
        says: The start-up cost is spread evenly over the contiguous hours scheduled.
        reading: >
          Only the start-up cost is divided by the intervals, as the text's own equation shows. A block ends with its
          day.
        then: sum(day_ahead_start_cost over unit_hours during run(scheduled_day_ahead per day)) / run_length(scheduled_day_ahead per day)
      ran_in_the_block:
        overrides: never_ran
        says: It is left out if the unit ran for PJM in any part of those hours.
        when: any(ran_for_pjm over unit_hours during run(scheduled_day_ahead per day))
        then: 0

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
          - scheduled_day_ahead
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
    says: The intervals add up.
    is: sum(offline_rate * 5 min over intervals)
