format: 1
cases:
  - case: notice of 31, 30 and 29 days
    given:
      units: {unit: [A, B, C], first_offer_on: 2024-03-31, offer_data_furnished_on: [2024-02-29, 2024-03-01, 2024-03-02]}
    expect:
      - {unit: [A, B, C], new_resource_notice_given: [yes, yes, no]}

  - case: elections on and after March 31 and September 30
    given:
      elections:
        - {unit: [A, B], election_period: 2024-04-01, elected_on: [2024-03-31, 2024-04-01]}
        - {unit: [C, D], election_period: 2024-10-01, elected_on: [2024-09-30, 2024-10-01]}
    expect:
      - {unit: [A, B, C, D], election_timely: [yes, no, yes, no]}

  - case: an election cannot take effect in the middle of a period
    given:
      elections: {unit: A, election_period: [2024-04-02, 2024-07-01, 2024-10-02], elected_on: 2024-03-01}
    expect:
      - {election_period: [2024-04-02, 2024-07-01, 2024-10-02], election_timely: no}

  - case: all three costs take one basis, or two after opting out
    at: {election_period: 2024-04-01}
    given:
      units: {unit: [E, F], soak_opt_out: yes}
      elections:
        unit: [A, B, C, D, E, F]
        elected_startup_basis: [cost, market, cost, cost, cost, cost]
        elected_soak_basis: [cost, market, market, cost, market, cost]
        elected_no_load_basis: [cost, market, cost, market, cost, market]
    expect:
      - {unit: [A, B, C, D, E, F], election_on_one_basis: [yes, yes, no, no, yes, no]}

  - case: the first and last days of each period
    given:
      market_days: {day: [2024-01-01, 2024-03-31, 2024-04-01, 2024-09-30, 2024-10-01, 2024-12-31]}
    expect:
      - day: [2024-01-01, 2024-03-31, 2024-04-01, 2024-09-30, 2024-10-01, 2024-12-31]
        current_election_period: [2023-10-01, 2023-10-01, 2024-04-01, 2024-04-01, 2024-10-01, 2024-10-01]

  - case: a market-based offer follows the election for its day
    at: {unit: A}
    given:
      elections: {election_period: [2023-10-01, 2024-04-01], elected_startup_basis: [cost, market]}
      offers:
        - {hour: 2024-03-31 23:00 .. 2024-04-01 00:00, schedule: price, basis: market}
        - {hour: 2024-04-01 00:00, schedule: gas, basis: cost}
    expect:
      - {hour: 2024-03-31 23:00 .. 2024-04-01 00:00, schedule: price, fixed_costs_are_cost_based: [yes, no]}
      - {schedule: gas, fixed_costs_are_cost_based: yes}
