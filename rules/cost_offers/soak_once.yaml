format: 1
rule_set: soak_counted_once
title: A soak is in the start-up cost or priced apart, never both
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time

determinations:
  startup_includes_soak:
    for_each: cost_inputs
    label: the schedule's start-up cost includes the soak
    working: yes
    cite: &both Definitions, Cold/Warm/Hot Soak Costs; Manual 15 §2.4.1
    says: Manual 15 puts soak fuel in the start-up cost, where the Soak Time revisions price it apart.
    reading: A start-up cost includes the soak if its inputs count soak fuel for any temperature state.
    is: any(soak_fuel is known and soak_fuel > 0 over start_cost_inputs)

  soak_counted_once:
    for_each: offers
    label: the offer counts its soak only once
    needs: [soak_fuel or startup_includes_soak, soak_cost or state_soak_cost or new_soak_cost]
    cite: *both
    finding: no
    answers: {yes: the soak is counted once, no: "the soak is counted TWICE, in the start-up cost and as a soak cost"}
    gap: The start-up cost includes no soak.
    rules:
      in_the_start_up_cost:
        says: An offer whose start-up cost includes the soak asks no soak cost, as listed, by state or in an update.
        when: startup_includes_soak
        then: >
          not (soak_cost is known and soak_cost > 0)
          and not any(state_soak_cost is known and state_soak_cost > 0 over offer_temperatures)
          and not any(new_soak_cost is known and new_soak_cost > 0 over offer_updates)

  start_includes_soak:
    for_each: starts
    label: the start's cost on the Committed Offer includes the soak
    working: yes
    cite: *both
    says: The schedule and the day of the start decide, for the whole of its soak.
    is: startup_includes_soak at (schedule = start_schedule)

  final_start_includes_soak:
    for_each: starts
    label: the start's cost on the Final Offer includes the soak
    working: yes
    cite: *both
    says: The schedule and the day of the start decide, for the whole of its soak.
    is: startup_includes_soak at (schedule = final_start_schedule)

  committed_soak_rate:
    rules:
      in_the_start_up_cost:
        overrides: committed_soak_rate
        cite: *both
        says: &once A soak that the start-up cost pays for is not paid again.
        reading: &which Manual 15 is in force and the revisions are not, so the start-up cost stands and the soak cost goes.
        when: start_includes_soak
        then: 0

  final_soak_rate:
    rules:
      in_the_start_up_cost:
        overrides: final_soak_rate
        cite: *both
        says: *once
        reading: *which
        when: final_start_includes_soak
        then: 0

  committed_soak_price:
    rules:
      in_the_start_up_cost:
        overrides: committed_soak_price
        cite: *both
        says: *once
        reading: *which
        when: >
          (start_includes_soak at (start = governing_start))
          otherwise (startup_includes_soak at (schedule = committed_schedule))
        then: 0

  final_soak_price:
    rules:
      in_the_start_up_cost:
        overrides: final_soak_price
        cite: *both
        says: *once
        reading: *which
        when: >
          (final_start_includes_soak at (start = governing_start))
          otherwise (startup_includes_soak at (schedule = final_schedule))
        then: 0

  day_ahead_soak_price:
    rules:
      in_the_start_up_cost:
        overrides: day_ahead_soak_price
        cite: *both
        says: *once
        reading: *which
        when: startup_includes_soak at (schedule = committed_schedule)
        then: 0
