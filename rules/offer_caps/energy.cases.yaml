format: 1
at: {unit: CT1, hour: 2022-12-24 05:00}
cases:
  - case: the energy price is the highest on the curve, wherever it stands
    given:
      offers: {schedule: [rising, dipping, negative], curve: [200@18 400@20, 100@30 200@45 300@40, 50@-20 100@-5]}
    expect:
      - {schedule: [rising, dipping, negative], energy_price: [20, 45, -5]}

  - case: the cap follows the cost-based offer from $1,000 to $2,000
    given:
      offers:
        - {unit: [A, B, C, D, E, F], schedule: gas, basis: cost, energy_price: [999.99, 1000, 1000.01, 1999.99, 2000, 2000.01]}
        - {unit: [A, B, C, D, E, F], schedule: price, basis: market, energy_price: 50}
    expect:
      - {unit: [A, B], schedule: price, energy_price_cap: {value: 1000, rule: standard}}
      - {unit: [C, D, E, F], schedule: price, energy_price_cap: [1000.01, 1999.99, 2000, 2000]}
      - {unit: [A, F], schedule: gas, energy_price_cap: not applicable, energy_price_compliant: yes}

  - case: a market offer on and either side of its cost-based offer
    given:
      offers:
        - {schedule: gas, basis: cost, energy_price: 1350.50}
        - {schedule: [below, equal, above], basis: market, energy_price: [1350.49, 1350.50, 1350.51]}
    expect:
      - {schedule: [below, equal, above], energy_price_cap: 1350.50, energy_price_compliant: [yes, yes, no]}

  - case: a finding is as large as the price is above its cap
    given:
      units: {unit: [A, P], pumped_hydro_optimized: [no, yes]}
      offers:
        - {unit: A, schedule: [gas, below, above], basis: [cost, market, market], energy_price: [1350.50, 900, 1425]}
        - {unit: P, schedule: pumping, basis: cost, energy_price: 5}
    expect:
      - {unit: A, schedule: [gas, below, above], energy_price_excess: [0, 0, 74.50]}
      - {unit: P, schedule: pumping, energy_price_excess: 5}

  - case: the lowest of several cost-based offers sets the cap
    given:
      offers:
        - {schedule: [gas, oil], basis: cost, energy_price: [1800, 1200]}
        - {schedule: [cheap, price], basis: market, energy_price: [40, 1500]}
    expect:
      - {schedule: price, energy_price_cap: {value: 1200, rule: backed_by_cost}, energy_price_compliant: no}

  - case: costs above $2,000 do not lift a market offer past it
    given:
      offers:
        - {schedule: gas, basis: cost, energy_price: 2500}
        - {schedule: [equal, above], basis: market, energy_price: [2000, 2000.01]}
    expect:
      - {schedule: [gas, equal, above], energy_price_compliant: [yes, yes, no]}

  - case: a market offer with no cost-based offer in the facts
    given:
      offers: {schedule: [a, b, c, d], basis: market, energy_price: [1000, 1000.01, 2000, 2000.01]}
    expect:
      - {schedule: [a, b, c, d], energy_price_cap: unknown, energy_price_compliant: [yes, unknown, unknown, no]}

  - case: an offer that does not say its basis is within the cap up to $1,000
    given:
      offers: {unit: [A, B, C], schedule: only, energy_price: [1000, 1000.01, 2000.01]}
    expect:
      - {unit: A, energy_price_compliant: {value: yes, rule: within_soft_cap}}
      - {unit: [B, C], energy_price_compliant: {value: unknown, missing: basis}}

  - case: optimized pumped hydro is capped at $0 on either basis
    given:
      units: {unit: [A, B, C, D], pumped_hydro_optimized: yes}
      offers:
        - {unit: [A, B, C, D], schedule: price, basis: market, energy_price: [-0.01, 0, 0.01, 2500]}
        - {unit: [A, B, C, D], schedule: water, basis: cost, energy_price: [-0.01, 0, 0.01, 1500]}
    expect:
      - {unit: [A, B, C, D], schedule: price, energy_price_cap: 0, energy_price_compliant: [yes, yes, no, no]}
      - {unit: [A, B, C, D], schedule: water, energy_price_cap: not applicable, energy_price_compliant: [yes, yes, no, no]}
      - {unit: D, schedule: price, energy_price_compliant: {value: no, rule: pumped_hydro}}
