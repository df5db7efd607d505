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

  - case: the stack takes an allowed cost update, and warns when it falls short
    given:
      market_hours: {hour: 2024-02-01 06:00 .. 07:00, prolonged_suspension: yes, demand_mw: [80, 130000]}
      offers: {unit: U1, hour: 2024-02-01 06:00 .. 07:00, schedule: gas, basis: cost, curve: 100@50}
      offer_updates: {unit: U1, schedule: gas, submitted_at: 2024-02-01 02:00, new_curve: 100@400}
    expect:
      - {hour: 2024-02-01 06:00 .. 07:00, supply_stack_price: [400, 50], stack_meets_demand: [yes, no]}

  # U1's rebid has 100 MW at $20, 150 at $30 and 200 at $60. U2's has 100 MW at $40.
  - case: a rebid may add steps to a curve, or drop them
    given:
      market_hours: {hour: &hours 2024-02-01 06:00 .. 09:00, prolonged_suspension: yes, demand_mw: [100, 150, 250, 251]}
      offers:
        - {unit: U1, hour: *hours, schedule: gas, basis: cost, curve: 200@10}
        - {unit: U1, hour: *hours, schedule: price, basis: market, curve: 200@10}
        - {unit: U2, hour: *hours, schedule: gas, basis: cost, curve: 50@1 100@2}
      offer_updates:
        - {unit: U1, hour: *hours, schedule: [gas, price], submitted_at: 2024-01-31 14:00, update_allowed: yes, new_curve: 100@20 150@30 200@60}
        - {unit: U1, hour: *hours, schedule: gas, submitted_at: 2024-01-31 15:00, update_allowed: no, new_curve: 1@1 2@2}
        - {unit: U1, hour: *hours, schedule: gas, submitted_at: 2024-01-31 20:00, update_allowed: yes}
        - {unit: U2, hour: *hours, schedule: gas, submitted_at: 2024-01-31 14:00, update_allowed: yes, new_curve: 100@40}
    expect:
      - {hour: *hours, supply_stack_price: [20, 30, 40, 60]}

  - case: a unit on an outage stays in the stack, with a warning
    given: &outages
      market_hours: {prolonged_suspension: yes, demand_mw: 80}
      offers: {unit: [ZERO, OUT, LIMITED, ON], schedule: gas, basis: cost, curve: [100@50, 100@55, 50@60, 100@400]}
      offer_updates: {unit: LIMITED, schedule: gas, submitted_at: 2024-01-31 14:00, update_allowed: yes, new_curve: 50@60 100@70}
      unit_hours: {unit: [ZERO, LIMITED], rt_eco_max: [0, 50]}
      intervals:
        - {unit: OUT, interval: 2024-02-01 06:00 .. 06:25, tripped: yes}
        - {unit: OUT, interval: 2024-02-01 06:30 .. 06:55, unavailable_because: maintenance_outage}
        - {unit: ON, interval: 2024-02-01 06:00 .. 06:05, unavailable_because: [available, null]}
    expect:
      - {supply_stack_price: 50}
      - {unit: [ZERO, OUT, ON], stacked_units_in_service: [no, no, yes]}

  - case: on the other reading only what can be produced is stacked
    with: [stack-without-outages]
    given: *outages
    expect:
      - {supply_stack_price: 400}

  - case: a short stack's top price is that of the offers which add to it
    with: [stack-without-outages]
    given:
      market_hours: {prolonged_suspension: yes, demand_mw: 500}
      offers: {unit: [ZERO, LIMITED], schedule: gas, basis: cost, curve: [100@900, 50@60 100@70]}
      unit_hours: {unit: [ZERO, LIMITED], rt_eco_max: [0, 50]}
    expect:
      - {supply_stack_price: 60}
