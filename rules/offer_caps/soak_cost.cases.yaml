format: 1
at: {unit: ST1, hour: 2022-12-24 05:00}
cases:
  - case: a market soak cost on and either side of the lowest cost-based one
    given:
      offers:
        - {schedule: [gas, oil], basis: cost, soak_cost: [2400, 1300]}
        - {schedule: [cheap, below, equal, above], basis: market, soak_cost: [20, 1299.99, 1300, 1300.01]}
    expect:
      - {schedule: [below, equal, above], soak_cost_compliant: [yes, yes, no]}
      - {schedule: [gas, oil], soak_cost_compliant: yes}

  - case: a low cost-based soak cost leaves the cap at $1,000, and a high one stops at $2,000
    given:
      offers:
        - {unit: [low, high], schedule: gas, basis: cost, soak_cost: [300, 2500]}
        - {unit: low, schedule: [equal, above], basis: market, soak_cost: [1000, 1000.01]}
        - {unit: high, schedule: [equal, above], basis: market, soak_cost: [2000, 2000.01]}
    expect:
      - {unit: [low, high], schedule: equal, soak_cost_compliant: yes}
      - {unit: [low, high], schedule: above, soak_cost_compliant: no}
      - {unit: low, schedule: gas, soak_cost_compliant: {value: yes, rule: within_soft_cap}}

  - case: a market soak cost with no cost-based offer in the facts
    given:
      offers: {schedule: [a, b, c, d], basis: market, soak_cost: [1000, 1000.01, 2000, 2000.01]}
    expect:
      - {schedule: [a, b, c, d], soak_cost_compliant: [yes, unknown, unknown, no]}

  - case: the pumped hydro cap does not reach soak costs
    given:
      units: {pumped_hydro_optimized: yes}
      offers: {schedule: price, basis: market, soak_cost: 500}
    expect:
      - {soak_cost_compliant: yes}

  - case: a blank soak cost is unknown, and opting out of Soak Time does not lift the cap
    given:
      units: {unit: [A, B, C], soak_opt_out: [no, yes, yes]}
      offers: {unit: [A, B, C], schedule: price, basis: market, soak_cost: [null, null, 2500]}
    expect:
      - {unit: [A, B, C], soak_cost_compliant: [unknown, unknown, no]}

  - case: each temperature state is held to the cost-based soak cost of that state
    given:
      offers: {schedule: [gas, oil, equal, above], basis: [cost, cost, market, market]}
      offer_temperatures:
        - {schedule: gas, temperature: [hot, warm, cold], state_soak_cost: [400, 1500, 2600]}
        - {schedule: oil, temperature: [hot, warm, cold], state_soak_cost: [900, 1900, 2900]}
        - {schedule: equal, temperature: [hot, warm, cold], state_soak_cost: [1000, 1500, 2000]}
        - {schedule: above, temperature: [hot, warm, cold], state_soak_cost: [1000.01, 1500.01, 2000.01]}
    expect:
      - {schedule: [gas, oil, equal], temperature: [hot, warm, cold], state_soak_cost_compliant: yes}
      - {schedule: above, temperature: [hot, warm, cold], state_soak_cost_compliant: no}

  - case: a cheap market soak cost does not lower the cap for its state
    given:
      offers: {schedule: [gas, cheap, price], basis: [cost, market, market]}
      offer_temperatures: {schedule: [gas, cheap, price], temperature: cold, state_soak_cost: [1500, 10, 1400]}
    expect:
      - {schedule: price, state_soak_cost_compliant: yes}

  - case: a finding is as large as the soak cost is above its cap
    given:
      offers:
        - {unit: [A, B, C], schedule: gas, basis: cost, soak_cost: [60, 1300, 2500]}
        - {unit: [A, B, C], schedule: price, basis: market, soak_cost: [1100, 1350, 2200]}
    expect:
      - {unit: [A, B, C], schedule: price, soak_cost_excess: [100, 50, 200]}
      - {unit: C, schedule: gas, soak_cost_excess: 0}
