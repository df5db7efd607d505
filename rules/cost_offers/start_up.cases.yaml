format: 1
at: {unit: A, day: 2026-01-20, hour: 2026-01-20 08:00, schedule: gas, temperature: [hot, warm, cold]}
given:
  units: {technology: combined_cycle}
  unit_days: {approved_min_run_time: 10}
  # With the performance factor, fuel costs $5/MMBtu.
  cost_inputs: {fuel_related_cost: 4, station_service_rate: 30}
  offers: {basis: cost, performance_factor: 1.25}
  start_cost_inputs:
    start_fuel: [100, 200, 300]
    station_service: 10
    start_maintenance_adder: 1000
    soak_fuel: 2000
    soak_generation: 200
    costed_soak_time: 4
cases:
  - case: a soak adds $10,000 of fuel, less $6,000 of generation
    expect:
      - {startup_cost_without_soak: [1800, 2300, 2800], allowed_startup_cost: [5800, 6300, 6800]}
      - {startup_cost_cap: [6380, 6930, 7480], soak_time_limit: [4.3, 6.1, 7.3], soak_within_limit: yes}

  - case: a soak on its limit counts whole, and one twice as long counts half
    given:
      start_cost_inputs: {costed_soak_time: [4.3, 12.2, 7.31]}
    expect:
      - {soak_within_limit: [yes, no, no]}
      - {temperature: [hot, warm], allowed_startup_cost: [5800, 4300]}

  - case: an approved soak time replaces the default
    given:
      unit_days: {approved_soak_time: 2}
      start_cost_inputs: {approved_state_soak_time: [5, 1, null]}
    expect:
      - {soak_time_limit: [5, 1, 2], allowed_startup_cost: [5800, 3300, 4800]}

  - case: generation never takes a start-up cost below zero
    given:
      start_cost_inputs: {soak_generation: 400}
    expect:
      - {allowed_startup_cost: [0, 300, 800]}

  - case: a combustion turbine has no soak
    given:
      units: {technology: frame_ct}
      start_cost_inputs: {soak_fuel: [2000, 0, null]}
    expect:
      - {soak_time_limit: 0, allowed_startup_cost: [1800, 2300, 2800], soak_within_limit: [no, not applicable, not applicable]}

  - case: a unit that soaks must say what soak fuel it counts, if only none
    given:
      start_cost_inputs: {soak_fuel: [2000, 0, null]}
    expect:
      - {allowed_startup_cost: [5800, 2300, unknown], soak_within_limit: [yes, not applicable, unknown]}

  - case: a cogenerator online for its host has no start-up cost
    given:
      cost_inputs: {online_for_host: yes}
    expect:
      - {allowed_startup_cost: 0}

  - case: nor has a unit that is only partly tied into PJM
    given:
      cost_inputs: {partly_pseudo_tied: yes}
    expect:
      - {allowed_startup_cost: 0}

  - case: a single start-up cost is held to the lowest cap of the states without their own
    given:
      offers: {hour: 2026-01-20 08:00 .. 11:00, basis: cost, performance_factor: 1.25, startup_cost: [6380, 6380.01, 6930, 6930]}
      offer_temperatures:
        - {hour: 2026-01-20 10:00, temperature: [hot, cold], state_startup_cost: [6380, 7480]}
        - {hour: 2026-01-20 11:00, temperature: [hot, cold], state_startup_cost: [6380, 7500]}
    expect:
      - {hour: 2026-01-20 08:00 .. 11:00, startup_excess: [0, 0.01, 0, 20], startup_cost_supported: [yes, no, yes, no]}

  - case: a market-based offer is not held to costs
    given:
      offers: {basis: market, startup_cost: 99999}
    expect:
      - {startup_cost_supported: not applicable, allowed_startup_cost: not applicable, soak_time_limit: not applicable}
