format: 1
rule_set: start_times
title: Breaker closure and minimum run time of a start
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [breaker_closed_at or start_breakers]

determinations:
  start_schedule:
    for_each: starts
    label: schedule whose offer applies to the start
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    rules:
      as_stated:
        says: A start takes its times and costs from the offer on which it was committed.
        reading: The offer is that of the hour in which the start begins.
        then: started_on_schedule
      only_offer:
        overrides: as_stated
        says: A unit with one offer for the hour started on that one.
        when:
          - started_on_schedule is not known
          - count(over offers) = 1
        then: value(schedule at lowest schedule over offers)

  synchronized_at:
    for_each: starts
    label: breaker closure from which the start's times are counted
    working: yes
    cite: Definitions, Minimum Run Time; Definitions, Cold/Warm/Hot Soak Time
    rules:
      start_as_listed:
        says: Times are counted from breaker closure.
        reading: Where the facts give no breaker closure, the start's own instant stands for it.
        then: start
      breaker_closure:
        overrides: start_as_listed
        says: Times are counted from the closing of the generator breaker.
        when: breaker_closed_at is known
        then: breaker_closed_at
      combined_cycle:
        overrides: breaker_closure
        says: For a combined cycle unit they are counted from the first combustion turbine's breaker closure.
        when: any(over start_breakers)
        then: min(generator_closed_at over start_breakers where driven_by_combustion_turbine)

  minimum_run_ends:
    for_each: starts
    label: end of the scheduled soak time and minimum run time
    cite: Definitions, Minimum Run Time; OA Schedule 1 §3.2.3(e)
    rules:
      from_breaker_closure:
        says: Without Soak Time, the minimum run is counted from breaker closure.
        then: synchronized_at + (min_run_time at (schedule = start_schedule))
      after_soak:
        amendment: soak-time
        overrides: from_breaker_closure
        says: With Soak Time, the minimum run follows the scheduled soak time.
        when: not soak_opt_out
        then: synchronized_at + start_soak_time + (min_run_time at (schedule = start_schedule))
