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
          startup_cost = (filed_startup_cost at (election_period = current_election_period))
          and no_load_cost = (filed_no_load_cost at (election_period = current_election_period))
      soak:
        amendment: soak-time
        overrides: start_and_no_load
        says: So too a market-based soak cost that differs from the level on file.
        when:
          - not fixed_costs_are_cost_based
          - not soak_opt_out
          - soak_cost != (filed_soak_cost at (election_period = current_election_period))
        then: no
