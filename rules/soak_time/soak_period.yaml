format: 1
rule_set: soak_period
title: The soak period of a start
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time
needs: [breaker_closed_at or start_breakers]

spans:
  soaking: {for_each: starts, from: soak_begins, until: soak_ends, label: the soak period}

determinations:
  start_soak_time:
    for_each: starts
    label: soak time that applies to the start
    cite: Definitions, Cold/Warm/Hot Soak Time
    rules:
      as_offered:
        says: A start has the soak time of the offer on which it was committed, for its temperature state.
        then: committed_soak_time at (schedule = start_schedule)
      opted_out:
        overrides: as_offered
        cite: Definitions, Minimum Run Time
        says: A unit that opted out has no soak time.
        when: soak_opt_out
        then: 0

  soak_begins:
    for_each: starts
    label: beginning of the soak period
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    gap: There is no soak period after an opt-out or a cancellation, or where the facts do not place one.
    rules:
      at_breaker_closure:
        says: Soaking begins when the breaker closes.
        reading: A start with no breaker closure, no dispatchable time and no offered soak time puts no interval in soak.
        when:
          - not soak_opt_out
          - not cancelled_before_sync
          - >
            breaker_closed_at is known or dispatchable_at is known or any(over start_breakers)
            or any(final_soak_time is known over offers)
            or any(state_soak_time is known over offer_temperatures per unit, hour)
        then: synchronized_at

  soak_ends:
    for_each: starts
    label: end of the soak period
    cite: Definitions, Cold/Warm/Hot Soak Time; OA Schedule 1 §3.2.3, soak paragraph
    rules:
      as_submitted:
        says: The soak period lasts for the soak time submitted.
        then: soak_begins + start_soak_time
      dispatchable:
        overrides: as_submitted
        says: Soaking ends when the unit is dispatchable.
        when:
          - soak_begins is applicable
          - dispatchable_at is known
        then: dispatchable_at
      overran:
        overrides: dispatchable
        says: A unit that is late in becoming dispatchable is in soak only for the time that it submitted.
        when:
          - start_soak_time is known
          - dispatchable_at is known
          - dispatchable_at > soak_begins + start_soak_time
        then: soak_begins + start_soak_time
