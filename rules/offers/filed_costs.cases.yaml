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

  - case: a market-based cost above the one on file is no part of the offer in effect
    given:
      offers:
        - {schedule: [high, gas], basis: [market, cost], startup_cost: 9000, no_load_cost: 900, soak_cost: 90}
        - {unit: NO-FILE, schedule: high, basis: market, startup_cost: 9000, no_load_cost: 900, soak_cost: 90}
      starts: {start: 2024-05-06 08:00, started_on_schedule: high, temperature: warm}
    expect:
      - schedule: [high, start, gas]
        committed_startup_cost: &start [5000, 4999, 9000]
        final_startup_cost: *start
        committed_no_load_cost: &no_load [200, 200, 900]
        final_no_load_cost: *no_load
        committed_soak_cost: &soak [40, 40, 90]
        final_soak_cost: *soak
      - {start: 2024-05-06 08:00, committed_cost_of_start: 5000}
      - {unit: NO-FILE, schedule: high, committed_startup_cost: 9000, committed_no_load_cost: 900, committed_soak_cost: 90}

  - case: the level on file limits each temperature state too
    given:
      offers:
        - {schedule: [dear_start, dear_soak, lower], basis: market, startup_cost: 5000, no_load_cost: 200, soak_cost: 40}
        - {unit: NO-FILE, schedule: high, basis: market}
      offer_temperatures:
        - schedule: [dear_start, dear_soak, lower, gas]
          temperature: cold
          state_startup_cost: [9000, 5000, 4000, 9000]
          state_soak_cost: [40, 90, 30, 90]
        - {unit: NO-FILE, schedule: high, temperature: cold, state_startup_cost: 9000, state_soak_cost: 90}
        - {schedule: lower, temperature: hot, state_soak_time: 1}
      starts: {unit: [ST1, NO-FILE], start: 2024-05-06 08:00, started_on_schedule: [dear_start, high], temperature: cold}
    expect:
      - schedule: [dear_start, dear_soak, lower, gas]
        committed_startup_cost: [5000, 5000, 4000, 9000]
        committed_soak_cost: [40, 40, 30, 90]
        fixed_costs_as_filed: [no, no, yes, not applicable]
      - {start: 2024-05-06 08:00, committed_cost_of_start: 5000}
      - {unit: NO-FILE, schedule: high, committed_startup_cost: 9000, committed_soak_cost: 90}
