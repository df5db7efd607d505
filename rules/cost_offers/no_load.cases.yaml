format: 1
at: {unit: A, day: 2026-01-20, hour: 2026-01-20 08:00 .. 09:00, schedule: gas}
given:
  cost_inputs: {no_load_heat: 500, fuel_related_cost: 50, hourly_adders: 100}
  offers: {basis: cost, performance_factor: 1.02, curve: 50@500 100@600}
cases:
  - case: the adder on a no-load cost is a full tenth, past $100 and $2,000
    given:
      offers: {no_load_cost: [28160, 28160.01]}
    expect:
      # 500 MMBtu/h × 1.02 × $50 + $100
      - {allowed_no_load_cost: 25600, no_load_cost_cap: 28160, no_load_cost_supported: [yes, no], no_load_excess: [0, 0.01]}

  - case: a unit with no dispatchable range has no no-load cost
    given:
      cost_inputs: {block_loaded: yes}
      offers: {no_load_cost: [0, 1]}
    expect:
      - {allowed_no_load_cost: {value: 0, rule: block}, no_load_cost_supported: [yes, no]}

  - case: nor has a cogenerator that must be online for its host
    given:
      cost_inputs: {online_for_host: yes}
    expect:
      - {allowed_no_load_cost: {value: 0, rule: host_load}}

  - case: a negative no-load cost may be offered as zero
    given:
      cost_inputs: {fuel_related_cost: -1}
    expect:
      - {allowed_no_load_cost: -410, no_load_cost_cap: 0}

  - case: a market-based offer is not held to costs
    given:
      offers: {basis: market, no_load_cost: 99999}
    expect:
      - {no_load_cost_supported: not applicable}
