format: 1
rule_set: dispatch_in_soak
title: Dispatch and deviations in the intervals of a soak
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time

determinations:
  in_soak:
    for_each: intervals
    label: the unit is soaking
    working: yes
    cite: OA Schedule 1 §3.2.3, soak paragraph
    says: The interval begins within the soak period of a start.
    is: any(over starts during soaking)

  following_dispatch:
    rules:
      soaking:
        overrides: ordinary_test
        cite: OA Schedule 1 §3.2.3, soak paragraph
        says: While a unit soaks, the test of its whole soak period replaces the ordinary one.
        reading: A unit that trips is no longer soaking, and takes the ordinary test.
        when:
          - in_soak
          - not offline_after_trip
        then: not any(not following_dispatch_in_soak over starts during soaking)

  deviation_mw:
    rules:
      off_soak_profile:
        overrides: never_dispatchable
        cite: OA Schedule 1 §3.2.3, soak paragraph
        says: A soaking unit that is not following deviates from its day-ahead profile in every interval.
        reading: The day-ahead profile is the hour's day-ahead schedule, flat across the hour.
        when:
          - in_soak
          - not following_dispatch
        then: actual_mw - deviation_da_mw
