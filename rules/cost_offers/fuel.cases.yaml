format: 1
at: {unit: A, day: 2026-01-20, hour: 2026-01-20 08:00, schedule: gas}
cases:
  - case: the parts add up, without allowances once their approval has run out
    at: {day: 2026-01-20 .. 2026-01-22}
    given:
      cost_inputs:
        fuel_price: 4
        so2_allowance_cost: 0.01
        co2_allowance_cost: 0.8
        nox_allowance_cost: 0.04
        fuel_maintenance_adder: 0.2
        fuel_operating_adder: 0.1
        emission_rates_approved_until: [null, 2026-01-21, 2026-01-21]
    expect:
      - {total_fuel_related_cost: [5.15, 5.15, 4.3]}

  - case: a typed total stands, and its parts may contradict it
    at: {schedule: [a, b, c]}
    given:
      cost_inputs: {fuel_related_cost: [4.5, 4.51, 4.6], fuel_price: [4, 4, null], co2_allowance_cost: 0.5}
    expect:
      - {total_fuel_related_cost: [4.5, 4.51, 4.6], fuel_cost_agrees_with_its_parts: [yes, no, unknown]}

  - case: with neither a total nor a price the cost is unknown
    given:
      cost_inputs: {co2_allowance_cost: 0.5}
    expect:
      - {total_fuel_related_cost: {value: unknown, missing: fuel_related_cost}}

  - case: penalties and barred balancing are found, and support no price
    at: {schedule: [a, b, c]}
    given:
      cost_inputs:
        fuel_related_cost: [9, null, 9]
        fuel_price: [null, 9, null]
        penalties_in_fuel_cost: [3, 0, 0]
        barred_balancing_in_fuel_cost: [0, 0.01, 0]
        heat_slope: 10
        heat_curvature: 0
      offers: {basis: cost, curve: 100@99}
    expect:
      - {total_fuel_related_cost: [6, 8.99, 9], penalties_kept_out: [no, no, yes], cost_offer_supported: [no, no, yes]}

  - case: a market-based schedule has no fuel cost
    at: {schedule: [a, b]}
    given:
      cost_inputs: {fuel_price: 4}
      offers: {basis: [market, null]}
    expect:
      - {total_fuel_related_cost: [not applicable, 4]}

  - case: a turbine's maintenance does not belong in its fuel cost
    given:
      units: {technology: frame_ct}
      cost_inputs: {fuel_price: 4, fuel_maintenance_adder: 0.1}
    expect:
      - {turbine_maintenance_not_in_fuel: no}
