format: 1
cases:
  - case: of all hydropower, only optimized pumped storage may be pool-scheduled
    given:
      units:
        unit: [A, B, C, D, E]
        technology: [pumped_storage, pumped_storage, run_of_river, other_hydro, frame_ct]
        pumped_hydro_optimized: [yes, no, yes, no, no]
    expect:
      - {unit: [A, B, C, D, E], may_be_pool_scheduled: [yes, no, no, no, yes]}

  - case: a seller's choice of its lowest cost-based offer holds to the end of the day
    at: {unit: CT1}
    given:
      unit_days: {day: 2024-01-15, cost_only_from: 2024-01-15 23:00}
      offers:
        - {hour: 2024-01-15 22:00 .. 2024-01-16 00:00, schedule: price, basis: market, energy_price: 30}
        - {hour: 2024-01-15 22:00 .. 2024-01-16 00:00, schedule: gas, basis: cost, energy_price: 40}
        - {hour: 2024-01-15 22:00 .. 2024-01-16 00:00, schedule: oil, basis: cost, energy_price: 90}
    expect:
      - {hour: [2024-01-15 22:00, 2024-01-16 00:00], schedule: [price, gas, oil], offer_usable: yes}
      - {hour: 2024-01-15 23:00, schedule: [price, gas, oil], offer_usable: [no, yes, no]}
