format: 1
at: {hour: 2024-02-01 06:00}
cases:
  # U1 enters on gas and U2 on oil: 100 MW at $20, 150 at $25, 250 at $40 and 400 at $50.
  - case: demand on and either side of a step, and above the whole stack
    given:
      market_hours: {hour: 2024-02-01 06:00 .. 12:00, prolonged_suspension: yes, demand_mw: [0, 100, 100.1, 150, 150.1, 400, 400.1]}
      offers:
        - {unit: U1, hour: 2024-02-01 06:00 .. 12:00, schedule: gas, basis: cost, curve: 100@20 200@40}
        - {unit: U1, hour: 2024-02-01 06:00 .. 12:00, schedule: oil, basis: cost, curve: 100@10 200@90}
        - {unit: U1, hour: 2024-02-01 06:00 .. 12:00, schedule: price, basis: market, curve: 500@1}
        - {unit: U2, hour: 2024-02-01 06:00 .. 12:00, schedule: oil, basis: cost, curve: 50@25 200@50, sloped: yes}
    expect:
      - {hour: 2024-02-01 06:00 .. 10:00, supply_stack_price: [20, 20, 25, 25, 40]}
      - {hour: 2024-02-01 11:00, supply_stack_price: {value: 50, rule: marginal_step}}
      - {hour: 2024-02-01 12:00, supply_stack_price: {value: 50, rule: short_of_demand}}

  - case: schedules with the same top price go by name
    given:
      market_hours: {prolonged_suspension: yes, demand_mw: 50}
      offers: {unit: U1, schedule: [oil, gas], basis: cost, curve: [100@10 200@40, 100@30 200@40]}
    expect:
      - {supply_stack_price: 30}

  - case: equal steps of two units both count
    given:
      market_hours: {prolonged_suspension: yes, demand_mw: 200}
      offers: {unit: [U1, U2], schedule: gas, basis: cost, curve: 100@30 200@40}
    expect:
      - {supply_stack_price: 30}

  - case: a unit with only a market-based offer, or no demand, leaves the price unknown
    given:
      market_hours: {hour: 2024-02-01 06:00 .. 07:00, prolonged_suspension: yes, demand_mw: [50, null]}
      offers:
        - {unit: U1, hour: 2024-02-01 06:00 .. 07:00, schedule: gas, basis: cost, curve: 100@30}
        - {unit: U2, schedule: price, basis: market, curve: 100@900}
    expect:
      - {supply_stack_price: {value: unknown, missing: offers}}
      - {hour: 2024-02-01 07:00, supply_stack_price: {value: unknown, missing: demand_mw}}

  - case: no stack is built in any other hour
    given:
      market_hours: {demand_mw: 50}
      offers: {unit: U1, schedule: gas, basis: cost, curve: 100@30}
    expect:
      - {in_supply_stack: no, supply_stack_price: not applicable}
