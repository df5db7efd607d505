format: 1
at: {unit: A, day: 2026-01-20, hour: 2026-01-20 08:00, schedule: gas}
given:
  # Heat input is 100, 525, 1,000 and 2,100 MMBtu/h at 0, 50, 100 and 200 MW.
  cost_inputs: {no_load_heat: 100, heat_slope: 8, heat_curvature: 0.01, fuel_related_cost: 5}
cases:
  - case: steps cost their rise in heat input, and the second is a cent over
    given:
      cost_inputs: {energy_adders: 2, hourly_adders: 500}
      offers: {basis: cost, performance_factor: 1.2, curve: 50@58.30 100@64.91 200@70}
    expect:
      # 425 / 50, 475 / 50 and 1,100 / 100 MMBtu/MWh, at 1.2 × $5, plus $2.
      - {point: [1, 2, 3], point_cost: [53, 59, 68], point_cost_cap: [58.3, 64.9, 74.8]}
      - {point: [1, 2, 3], point_supported: [yes, no, yes], point_excess: [0, 0.01, 0]}
      - {cost_offer_supported: no, offer_excess: 0.01, cost_offer_well_shaped: yes}

  - case: a sloped offer costs the slope at each point
    given:
      offers: {basis: cost, sloped: yes, curve: 0@44 100@55 200@66}
    expect:
      - {point: [1, 2, 3], point_cost: [40, 50, 60]}
      - {cost_offer_supported: yes, cost_offer_well_shaped: yes}

  - case: one step is a block only with a no-load cost of zero
    given:
      cost_inputs: {energy_adders: 2, hourly_adders: 300}
      offers: {hour: 2026-01-20 08:00 .. 10:00, basis: cost, curve: 100@60.50, no_load_cost: [0, 0.01, null]}
    expect:
      # ($5,000 + $300) / 100 MW, or $4,500 / 100 MW, plus $2.
      - {hour: 2026-01-20 08:00 .. 10:00, point: 1, point_cost: [55, 47, 47]}
      - {hour: 2026-01-20 08:00 .. 10:00, cost_offer_supported: [yes, no, no], cost_offer_well_shaped: yes}

  - case: a no-load cost of zero makes no block of several steps, or of a slope
    given:
      offers: {hour: 2026-01-20 08:00 .. 09:00, basis: cost, curve: [50@1 100@2, 100@2], sloped: [no, yes], no_load_cost: 0}
    expect:
      - {hour: 2026-01-20 08:00 .. 09:00, point: 1, point_cost: [42.5, 50]}

  - case: a cogenerator's host bears its no-load heat, so its one step is no block
    given:
      cost_inputs: {online_for_host: yes}
      offers: {basis: cost, curve: 100@45, no_load_cost: 0}
    expect:
      - {point: 1, point_cost: 45}

  - case: a unit with no dispatchable range must offer one flat block and no no-load cost
    given:
      cost_inputs: {block_loaded: yes}
      offers:
        hour: 2026-01-20 08:00 .. 12:00
        basis: cost
        curve: [100@50, 50@50 100@50, 0@50, 100@50, 100@50]
        sloped: [no, no, no, yes, no]
        no_load_cost: [0, 0, 0, 0, 1]
    expect:
      - {hour: 2026-01-20 08:00 .. 12:00, cost_offer_well_shaped: [yes, no, no, no, no]}
      - {hour: 2026-01-20 12:00, point: 1, point_cost: 50}
      # No output has no average heat rate, so the point is costed as a step.
      - {hour: 2026-01-20 10:00, point: 1, point_cost: 40}

  - case: a slope must begin at 0 MW, and steps must not
    given:
      offers: {hour: 2026-01-20 08:00 .. 09:00, basis: cost, curve: [1@40 100@45, 0@40 100@45], sloped: [yes, no]}
    expect:
      - {hour: 2026-01-20 08:00 .. 09:00, cost_offer_well_shaped: no}
      - {hour: 2026-01-20 09:00, point: [1, 2], point_cost: [40, 45]}

  - case: the adder on and around $1,000, $1,900 and $2,000
    at: {schedule: [a, b, c, d, e, f, g, h]}
    given:
      cost_inputs: {heat_slope: 0, heat_curvature: 0, fuel_related_cost: 0, energy_adders: [0, 999.99, 1000, 1000.01, 1900, 1900.01, 2000, 2000.01]}
      offers: {basis: cost, curve: 100@0}
    expect:
      - {point: 1, point_cost_cap: [0, 1099.989, 1100, 1100.01, 2000, 2000, 2000, 2000.01]}

  - case: a negative cost has no adder, and a unit that burns waste may offer zero
    at: {unit: [A, COAL, WASTE]}
    given:
      units: {technology: [null, subcritical_coal, waste_or_biomass]}
      cost_inputs: {no_load_heat: 100, heat_slope: 10, heat_curvature: 0, fuel_related_cost: -2}
      offers: {basis: cost, curve: 100@0}
    expect:
      - {point: 1, point_cost: -20, point_cost_cap: [-20, -20, 0]}

  - case: a market-based offer is not held to costs
    given:
      offers: {schedule: [gas, price], basis: market, curve: 100@900, sloped: [no, yes], no_load_cost: 0}
    expect:
      - {schedule: [gas, price], cost_offer_supported: not applicable, offer_excess: not applicable, cost_offer_well_shaped: not applicable}
      - {schedule: [gas, price], point: 1, point_cost: not applicable, point_cost_cap: not applicable}

  - case: a day without cost inputs is unknown
    given:
      offers: {hour: 2026-01-21 00:00, basis: cost, curve: 100@1}
    expect:
      - {hour: 2026-01-21 00:00, cost_offer_supported: {value: unknown, missing: [fuel_related_cost, heat_slope]}}
