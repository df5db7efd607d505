format: 1
at: {unit: CT1, hour: 2022-12-24 05:00}
cases:
  - case: the adder is 10% up to a cost of $1,000, and $100 from there
    given:
      offers: {schedule: [a, b, c, d, e, f], basis: cost, incremental_cost: [-50, 0, 40, 999.99, 1000, 1000.01]}
    expect:
      - {schedule: [a, b, c, d, e, f], cost_offer_cap: [-55, 0, 44, 1099.989, 1100, 1100.01]}

  - case: the adder shrinks to nothing at $2,000
    given:
      offers: {schedule: [a, b, c, d, e], basis: cost, incremental_cost: [1899.99, 1900, 1900.01, 2000, 2000.01]}
    expect:
      - {schedule: [a, b, c], cost_offer_cap: [1999.99, 2000, 2000]}
      - {schedule: d, cost_offer_cap: {value: 2000, rule: with_adder}}
      - {schedule: e, cost_offer_cap: {value: 2000.01, rule: above_ceiling}}

  - case: an offer on and either side of its cost plus the adder
    given:
      offers: {schedule: [a, b, c], basis: cost, incremental_cost: 40, curve: [100@43.99, 100@44, 100@44.01]}
    expect:
      - {schedule: [a, b, c], cost_offer_within_adder: [yes, yes, no]}

  - case: a market-based offer has no adder
    given:
      offers: {schedule: [a, b], basis: market, incremental_cost: [40, 2500], curve: 100@90}
    expect:
      - {schedule: [a, b], cost_offer_cap: not applicable, cost_offer_within_adder: not applicable}
