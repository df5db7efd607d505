format: 1
rule_set: start_schedules
title: Which schedule a start is on
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  named_start_schedule:
    for_each: starts
    label: schedule that the facts give for the start
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    rules:
      as_stated:
        says: A start takes its times and costs from the offer on which it was committed.
        reading: The offer is that of the hour in which the start begins.
        then: started_on_schedule
      schedule_of_the_hour:
        overrides: as_stated
        says: A start that names no schedule is on the one committed for the hour in which its breaker closes.
        when:
          - started_on_schedule is not known
          - (committed_on_schedule at (hour = hour_of(synchronized_at))) is known
        then: committed_on_schedule at (hour = hour_of(synchronized_at))
      schedule_of_its_first_hour:
        overrides: as_stated
        says: Failing that, it is on the one committed for the hour in which it begins.
        when:
          - started_on_schedule is not known
          - (committed_on_schedule at (hour = hour_of(synchronized_at))) is not known
          - committed_on_schedule is known
        then: committed_on_schedule
      only_offer:
        overrides: [schedule_of_the_hour, schedule_of_its_first_hour]
        says: A unit with one offer for the hour started on that one.
        when:
          - started_on_schedule is not known
          - count(over offers) = 1
        then: value(schedule at lowest schedule over offers)

  start_schedule_at_commitment:
    for_each: starts
    label: schedule on which the start was committed
    working: yes
    rules:
      as_named:
        cite: OA Schedule 1 §6.4.1(a)
        says: The facts show the schedule on which PJM committed the unit.
        then: named_start_schedule
      chosen_by_capping:
        overrides: as_named
        cite: OA Schedule 1 §6.4.1(g)(i)
        says: Where they do not, a start capped in real time is on the offer that capping chose.
        when:
          - named_start_schedule is not known
          - committed_for_constraint is known
          - committed_for_constraint
        then: capped_start_schedule

  start_schedule:
    for_each: starts
    label: schedule of the start's Committed Offer
    working: yes
    rules:
      as_committed:
        cite: OA Schedule 1 §6.4.1(a)
        says: The Committed Offer is on the schedule on which the start was committed.
        then: start_schedule_at_commitment
      cost_based_only:
        amendment: market-suspension
        overrides: as_committed
        cite: OA Schedule 1 §6.4.1(i)
        says: In a suspension of more than a day, the cheapest cost-based offer replaces a market-based one.
        reading: A start is in the suspension if its breaker closes in it.
        when:
          - prolonged_suspension at (hour = hour_of(synchronized_at))
          - (basis at (schedule = start_schedule_at_commitment)) is market or count(over offers where basis is cost) = 1
        then: lowest_cost_schedule

  final_start_schedule:
    for_each: starts
    label: schedule of the start's Final Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      as_committed:
        says: A start stays on the schedule on which it was committed.
        then: start_schedule
      as_dispatched:
        overrides: as_committed
        says: A unit that is moved to another schedule for the hour in which it comes online has that schedule's costs.
        when: (final_schedule != committed_schedule) at (hour = hour_of(synchronized_at))
        then: final_schedule at (hour = hour_of(synchronized_at))
