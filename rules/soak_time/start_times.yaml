format: 1
rule_set: start_times
title: Breaker closure and minimum run time of a start
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [breaker_closed_at or start_breakers]

determinations:
  output_resumes_at:
    for_each: intervals
    label: next interval with output, for a unit that has none
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    says: A unit with no output is offline until the meter shows some.
    is: run_end(actual_mw <= 0)

  first_output_at:
    for_each: starts
    label: first interval with output after the start began
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    says: A unit that is offline when its start begins comes online with its next output.
    is: output_resumes_at at (interval = interval_of(start))

  synchronized_at:
    for_each: starts
    label: breaker closure from which the start's times are counted
    working: yes
    cite: Definitions, Minimum Run Time; Definitions, Cold/Warm/Hot Soak Time
    rules:
      start_as_listed:
        says: Times are counted from breaker closure.
        reading: Where neither the facts nor the meter show a breaker closure, the start's own instant stands for it.
        then: start
      first_output:
        overrides: start_as_listed
        says: Output above zero shows that the breaker has closed.
        when:
          - breaker_closed_at is not known
          - not cancelled_before_sync
          - first_output_at is known and first_output_at is applicable
          - not any(this.start < start <= this.first_output_at over starts per unit)
        then: first_output_at
      breaker_closure:
        overrides: first_output
        says: Times are counted from the closing of the generator breaker.
        when: breaker_closed_at is known
        then: breaker_closed_at
      combined_cycle:
        overrides: breaker_closure
        says: For a combined cycle unit they are counted from the first combustion turbine's breaker closure.
        when: any(over start_breakers)
        then: min(generator_closed_at over start_breakers where driven_by_combustion_turbine)

  start_lead_time:
    for_each: starts
    label: notification time plus start-up time of the start
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    says: A start has the times of the offer on which it was committed.
    is: (committed_notification_time + committed_startup_time) at (schedule = start_schedule)

  start_min_run_time:
    for_each: starts
    label: minimum run time of the start
    working: yes
    cite: Definitions, Minimum Run Time
    says: A start has the minimum run time of the offer on which it was committed.
    is: committed_min_run_time at (schedule = start_schedule)

  minimum_run_ends:
    for_each: starts
    label: end of the scheduled soak time and minimum run time
    cite: Definitions, Minimum Run Time; OA Schedule 1 §3.2.3(e)
    rules:
      from_breaker_closure:
        says: Without Soak Time, the minimum run is counted from breaker closure.
        then: synchronized_at + start_min_run_time
      after_soak:
        amendment: soak-time
        overrides: from_breaker_closure
        says: With Soak Time, the minimum run follows the scheduled soak time.
        when: not soak_opt_out
        then: synchronized_at + start_soak_time + start_min_run_time
