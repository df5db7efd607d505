format: 1
at: {unit: ST1, hour: 2024-05-06 08:00, election_period: 2024-04-01}
given:
  elections: {elected_startup_basis: market, filed_startup_cost: 5000, filed_no_load_cost: 200, filed_soak_cost: 40}
  offers:
    schedule: [same, start, no_load, soak, gas]
    basis: [market, market, market, market, cost]
    startup_cost: [5000, 4999, 5000, 5000, 1]
    no_load_cost: [200, 200, 201, 200, 1]
    soak_cost: [40, 40, 40, 41, 1]
cases:
  - case: each market-based fixed cost must be the one on file
    expect:
      - {schedule: [same, start, no_load, soak, gas], fixed_costs_as_filed: [yes, no, no, no, not applicable]}

  - case: the soak cost does not matter after opting out
    given:
      units: {soak_opt_out: yes}
    expect:
      - {schedule: soak, fixed_costs_as_filed: yes}
