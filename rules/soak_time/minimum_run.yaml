format: 1
rule_set: minimum_run
title: Whether a unit ran for its minimum run time
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [breaker_opened_at or generator_opened_at]

determinations:
  run_ended_at:
    for_each: starts
    label: breaker opening that ended the run
    working: yes
    cite: Definitions, Minimum Run Time
    rules:
      breaker_opening:
        says: A run ends when the generator breaker opens.
        then: breaker_opened_at
      combined_cycle:
        overrides: breaker_opening
        says: A combined cycle unit's run ends when the last of its breakers opens.
        when: any(over start_breakers)
        then: max(generator_opened_at over start_breakers)

  counted_run_time:
    for_each: starts
    label: running time that counts toward the minimum
    cite: Definitions, Minimum Run Time
    gap: A cancelled start has no run.
    rules:
      from_breaker_closure:
        says: Without Soak Time, the run is counted from breaker closure.
        when: not cancelled_before_sync
        then: run_ended_at - synchronized_at
      from_dispatchable:
        amendment: soak-time
        overrides: from_breaker_closure
        says: With Soak Time, the run is counted from when the unit is dispatchable.
        when:
          - not cancelled_before_sync
          - not soak_opt_out
        then: run_ended_at - dispatchable_at

  minimum_run_met:
    for_each: starts
    label: the unit ran for at least its minimum run time
    cite: Definitions, Minimum Run Time
    says: The time counted must reach the minimum run time in the unit's offer.
    finding: no
    answers: {yes: the unit ran for its minimum run time, no: the unit ran for LESS than its minimum run time}
    is: counted_run_time >= start_min_run_time
