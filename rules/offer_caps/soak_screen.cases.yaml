format: 1
at: {unit: ST1, hour: 2022-12-24 05:00}
cases:
  - case: the maximum allowable soak cost in each range of the adder
    given:
      offers:
        - {schedule: a, basis: cost, soak_heat_rate: 12, performance_factor: 1.05, hub_fuel_price: 5}
        - {schedule: [b, c, d], basis: cost, soak_heat_rate: 10, hub_fuel_price: [100, 180, 200]}
    expect:
      - {schedule: a, max_allowable_soak_cost: 76.23} # 12 × 1.05 × 5.50 = 69.30, plus 10%
      - {schedule: b, max_allowable_soak_cost: 1200} # 1,100 + 100
      - {schedule: c, max_allowable_soak_cost: 2000} # 1,980 + 20
      - {schedule: d, max_allowable_soak_cost: 2200} # no adder

  - case: an expected cost on and either side of the ceiling
    given:
      offers: {schedule: [a, b, c], basis: cost, expected_soak_cost: [1999.99, 2000, 2000.01]}
    expect:
      - {schedule: [a, b], max_allowable_soak_cost: {value: 2000, rule: with_adder}}
      - {schedule: c, max_allowable_soak_cost: 2000.01}

  - case: only a soak cost above $1,000 is screened, against a maximum of $1,200
    given:
      offers:
        schedule: [a, b, c, d]
        basis: cost
        soak_heat_rate: 10
        hub_fuel_price: 100
        soak_cost: [1000, 1000.01, 1200, 1200.01]
    expect:
      - {schedule: [a, b, c, d], soak_cost_passes_screen: [not applicable, yes, yes, no]}

  - case: a market-based offer is not screened
    given:
      offers:
        - {schedule: [a, b], basis: market, soak_heat_rate: 10, hub_fuel_price: [100, 200], soak_cost: 1500}
        - {schedule: c, basis: market}
    expect:
      - {schedule: [a, b, c], max_allowable_soak_cost: not applicable, soak_cost_passes_screen: not applicable}

survivors:
  - in: soak_cost_passes_screen.screened
    change: drop basis is cost
    reason: A market-based offer has no maximum to be compared with, so the result is not applicable either way.
