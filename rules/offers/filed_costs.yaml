format: 1
rule_set: filed_costs
title: Market-based fixed costs on file
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

tables:
  elections:
    facts:
      filed_startup_cost: {type: $, label: market-based start-up cost on file for the period}
      filed_no_load_cost: {type: $/h, label: market-based no-load cost on file for the period}
      filed_soak_cost: {type: $/MWh, label: market-based soak cost on file for the period}

determinations:
  startup_cost_on_file:
    for_each: unit_days
    label: market-based start-up cost on file for the day
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    says: A level on file holds throughout its election period.
    is: filed_startup_cost at (election_period = current_election_period)

  no_load_cost_on_file:
    for_each: unit_days
    label: market-based no-load cost on file for the day
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    says: A level on file holds throughout its election period.
    is: filed_no_load_cost at (election_period = current_election_period)

  soak_cost_on_file:
    for_each: unit_days
    amendment: soak-time
    label: market-based soak cost on file for the day
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    says: A level on file holds throughout its election period.
    is: filed_soak_cost at (election_period = current_election_period)

  fixed_costs_as_filed:
    for_each: offers
    label: the offer's market-based fixed costs are those on file
    needs: [filed_startup_cost, startup_cost]
    cite: OA Schedule 1 §1.9.7(b)(i)
    finding: no
    answers: {yes: the fixed costs are those on file, no: the fixed costs are NOT those on file}
    gap: Cost-based fixed costs follow costs instead.
    rules:
      start_and_no_load:
        says: PJM rejects market-based start-up and no-load costs that differ from the levels on file.
        when: not fixed_costs_are_cost_based
        then: >
          startup_cost = startup_cost_on_file and no_load_cost = no_load_cost_on_file
          and not any(state_startup_cost is known and state_startup_cost > startup_cost_on_file over offer_temperatures)
      soak:
        amendment: soak-time
        overrides: start_and_no_load
        says: So too a market-based soak cost that differs from the level on file.
        when:
          - not fixed_costs_are_cost_based
          - not soak_opt_out
          - >
            soak_cost != soak_cost_on_file
            or any(state_soak_cost is known and state_soak_cost > soak_cost_on_file over offer_temperatures)
        then: no

  accepted_startup_cost:
    for_each: offers
    label: start-up cost that PJM accepts of the one listed
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    rules:
      as_listed:
        says: The start-up cost stands as listed, unless the facts show it to be above a level on file.
        then: startup_cost
      above_the_file:
        overrides: as_listed
        says: PJM rejects a market-based start-up cost above the level on file, and that level stands.
        reading: &rejected The text does not say what replaces a rejected cost. It is the lesser of the offer and the file.
        when:
          - startup_cost_on_file is known
          - startup_cost > startup_cost_on_file
          - not fixed_costs_are_cost_based
        then: startup_cost_on_file

  accepted_no_load_cost:
    for_each: offers
    label: no-load cost that PJM accepts of the one listed
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    rules:
      as_listed:
        says: The no-load cost stands as listed, unless the facts show it to be above a level on file.
        then: no_load_cost
      above_the_file:
        overrides: as_listed
        says: PJM rejects a market-based no-load cost above the level on file, and that level stands.
        reading: *rejected
        when:
          - no_load_cost_on_file is known
          - no_load_cost > no_load_cost_on_file
          - not fixed_costs_are_cost_based
        then: no_load_cost_on_file

  accepted_soak_cost:
    for_each: offers
    amendment: soak-time
    label: soak cost that PJM accepts of the one listed
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    rules:
      as_listed:
        says: The soak cost stands as listed, unless the facts show it to be above a level on file.
        then: soak_cost
      above_the_file:
        overrides: as_listed
        says: PJM rejects a market-based soak cost above the level on file, and that level stands.
        reading: *rejected
        when:
          - soak_cost_on_file is known
          - soak_cost > soak_cost_on_file
          - not fixed_costs_are_cost_based
        then: soak_cost_on_file

  accepted_state_startup_cost:
    for_each: offer_temperatures
    label: start-up cost that PJM accepts of the one listed for this state
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    rules:
      as_listed:
        says: The state's start-up cost stands as listed, unless the facts show it to be above a level on file.
        then: state_startup_cost
      above_the_file:
        overrides: as_listed
        says: PJM rejects a state's market-based start-up cost above the level on file, and that level stands.
        reading: &every_state The facts hold one level on file, which limits every state. Where several were filed, give the highest.
        when:
          - startup_cost_on_file is known
          - state_startup_cost > startup_cost_on_file
          - not fixed_costs_are_cost_based
        then: startup_cost_on_file

  accepted_state_soak_cost:
    for_each: offer_temperatures
    amendment: soak-time
    label: soak cost that PJM accepts of the one listed for this state
    working: yes
    cite: OA Schedule 1 §1.9.7(b)(i)
    rules:
      as_listed:
        says: The state's soak cost stands as listed, unless the facts show it to be above a level on file.
        then: state_soak_cost
      above_the_file:
        overrides: as_listed
        says: PJM rejects a state's market-based soak cost above the level on file, and that level stands.
        reading: *every_state
        when:
          - soak_cost_on_file is known
          - state_soak_cost > soak_cost_on_file
          - not fixed_costs_are_cost_based
        then: soak_cost_on_file
