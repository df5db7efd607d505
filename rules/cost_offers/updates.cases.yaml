format: 1
at: {unit: A, day: 2026-01-20, hour: 2026-01-20 18:00, schedule: gas, submitted_at: 2026-01-20 09:00}
given:
  cost_inputs: {no_load_heat: 100, heat_slope: 8, heat_curvature: 0.01, fuel_related_cost: 5, hourly_adders: 100}
  offers: {basis: cost, curve: 100@45, no_load_cost: 600}
cases:
  - case: a new curve rests on the day's fuel cost until an update gives another
    at: {submitted_at: [2026-01-20 09:00, 2026-01-20 10:00, 2026-01-20 11:00, 2026-01-20 12:00]}
    given:
      offer_updates: {new_curve: 100@49.50 200@121, new_fuel_related_cost: [null, 10, null, 20]}
    expect:
      # The second step burns 11 MMBtu/MWh.
      - {point: 2, update_point_cost: [55, 110, 110, 220], update_point_excess: [60.5, 0, 0, 0]}
      - {point: 2, update_point_supported: [no, yes, yes, yes], new_no_load_cost_supported: not applicable}

  - case: a new sloped curve
    given:
      offers: {sloped: yes}
      offer_updates: {new_curve: 0@44 100@55, new_no_load_cost: 0}
    expect:
      - {point: [1, 2], update_point_cost: [40, 50], update_point_supported: yes}

  - case: one step is a block while the no-load cost is zero
    at: {submitted_at: [2026-01-20 09:00, 2026-01-20 10:00, 2026-01-20 11:00, 2026-01-20 12:00]}
    given:
      offer_updates: {new_curve: 100@50, new_no_load_cost: [null, 0, null, 600]}
    expect:
      - {point: 1, update_point_cost: [45, 51, 51, 45]}

  - case: a block of no output is costed as a step
    given:
      offer_updates: {new_curve: 0@40, new_no_load_cost: 0}
    expect:
      - {point: 1, update_point_cost: 40}

  - case: a new no-load cost on and above its cap
    at: {submitted_at: [2026-01-20 09:00, 2026-01-20 10:00, 2026-01-20 11:00]}
    given:
      offer_updates: {new_no_load_cost: [1210, 1210.01, 0], new_fuel_related_cost: 10}
    expect:
      - {new_no_load_cost_supported: [yes, no, yes], update_is_block: [no, no, yes]}
      - {point: 1, update_point_supported: not applicable}

  - case: a block loaded unit or a cogenerator gains no no-load cost by an update
    at: {unit: [A, B]}
    given:
      cost_inputs: {block_loaded: [yes, no], online_for_host: [no, yes]}
      offers: {basis: cost}
      offer_updates: {new_no_load_cost: 1}
    expect:
      - {new_no_load_cost_supported: no}

  - case: a market-based update is not held to costs
    given:
      offers: {basis: market}
      offer_updates: {new_curve: 100@900, new_no_load_cost: 9000}
    expect:
      - {point: 1, update_point_supported: not applicable, new_no_load_cost_supported: not applicable}
