format: 1
rule_set: start_costs
title: Start-up and soak costs of a start
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  listed_cost_of_start:
    for_each: starts
    label: start-up cost listed for the unit's temperature state
    working: yes
    cite: OA Schedule 2 §2.5(a)(v)
    rules:
      as_offered:
        says: An offer with one start-up cost has it in every temperature state.
        then: startup_cost at (schedule = start_schedule)
      by_temperature:
        overrides: as_offered
        says: The start-up cost is the one offered for the unit's temperature state.
        when: (state_startup_cost at (schedule = start_schedule)) is known
        then: state_startup_cost at (schedule = start_schedule)

  committed_cost_of_start:
    for_each: starts
    label: start-up cost of the start under the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    says: An update made up to the commitment replaces the listed start-up cost.
    reading: An updated cost is for the state that the unit is in.
    is: (committed_startup_cost_update at (schedule = start_schedule)) otherwise listed_cost_of_start

  final_cost_of_start:
    for_each: starts
    label: start-up cost of the start under the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    says: The last allowed update replaces the listed start-up cost.
    is: (final_startup_cost_update at (schedule = start_schedule)) otherwise listed_cost_of_start

  listed_soak_rate:
    for_each: starts
    amendment: soak-time
    label: soak cost listed for the unit's temperature state
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Costs
    rules:
      as_offered:
        says: An offer with one soak cost has it in every temperature state.
        then: soak_cost at (schedule = start_schedule)
      by_temperature:
        overrides: as_offered
        says: The soak cost is the one offered for the unit's temperature state.
        when: (state_soak_cost at (schedule = start_schedule)) is known
        then: state_soak_cost at (schedule = start_schedule)

  committed_soak_rate:
    for_each: starts
    amendment: soak-time
    label: soak cost of the start under the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    says: An update made up to the commitment replaces the listed soak cost.
    is: (committed_soak_cost_update at (schedule = start_schedule)) otherwise listed_soak_rate

  final_soak_rate:
    for_each: starts
    amendment: soak-time
    label: soak cost of the start under the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    says: The last allowed update replaces the listed soak cost.
    is: (final_soak_cost_update at (schedule = start_schedule)) otherwise listed_soak_rate
