format: 1
at: {unit: U, hour: 2024-01-16 12:00, submitted_at: 2024-01-16 09:00}
given:
  unit_hours: {uncommitted: yes}
  offers:
    - {schedule: price, basis: market, fixed_costs_are_cost_based: yes, curve: 100@1400, soak_cost: 60}
    - {schedule: gas, basis: cost, curve: 100@1500, incremental_cost: 1400, soak_cost: 1500, max_allowable_soak_cost: 1600}
cases:
  - case: an updated market-based soak cost is held to the soak caps
    given:
      offer_updates:
        schedule: price
        submitted_at: &times [2024-01-16 06:00, 2024-01-16 07:00, 2024-01-16 08:00, 2024-01-16 09:00]
        new_soak_cost: [1000, 1500, 1500.01, 5000]
    expect:
      - {submitted_at: *times, update_allowed: [yes, yes, no, no]}
      - {schedule: price, final_soak_cost: 1500, final_offer_within_cap: not applicable}
      - {new_soak_cost_passes_screen: not applicable, update_within_adder: not applicable}

  - case: an updated cost-based soak cost backs the market-based one, and is screened
    given:
      offer_updates:
        - {schedule: price, new_soak_cost: 1700}
        - {schedule: gas, submitted_at: &times [2024-01-16 06:00, 2024-01-16 07:00, 2024-01-16 08:00, 2024-01-16 11:30], new_soak_cost: [1000, 1600, 1700, 10]}
        - {schedule: gas, submitted_at: 2024-01-16 05:00, new_no_load_cost: 5}
    expect:
      - {schedule: price, update_allowed: yes}
      - {schedule: gas, submitted_at: *times, new_soak_cost_passes_screen: [not applicable, yes, no, not applicable]}
      - {schedule: gas, submitted_at: 2024-01-16 05:00, new_soak_cost_passes_screen: not applicable, update_within_adder: not applicable}
      - {schedule: price, final_offer_within_cap: not applicable}

  - case: an updated cost-based curve is held to its cost plus the adder
    given:
      offer_updates:
        schedule: gas
        submitted_at: &times [2024-01-16 05:00, 2024-01-16 06:00, 2024-01-16 07:00, 2024-01-16 08:00, 2024-01-16 09:00]
        new_curve: [100@1500, 100@1500.01, 100@55, 100@2100.01, 100@1450]
        new_incremental_cost: [null, null, 50, 2100, null]
    expect:
      - {submitted_at: *times, update_within_adder: [yes, no, yes, no, yes]}
      - {schedule: [price, gas], final_offer_within_cap: [yes, not applicable]}

  - case: a market-based offer loses its backing when the cost-based one comes down
    given:
      offers: {schedule: low, basis: market, curve: 100@1000}
      offer_updates: {schedule: gas, new_curve: 100@900}
    expect:
      - {schedule: [price, low], final_offer_within_cap: [no, yes]}

  - case: each temperature state is screened, and is capped by the cost-based figure for that state
    given:
      offer_temperatures:
        - {schedule: price, temperature: [hot, warm, cold], state_soak_cost: [1200.01, 1500, null]}
        - {schedule: gas, temperature: [hot, cold], state_soak_cost: [1200, 1600.01]}
        - {schedule: gas, temperature: warm, state_soak_time: 1}
        - {unit: V, schedule: gas, temperature: hot, state_soak_cost: 900}
      offers: {unit: V, schedule: gas, basis: cost}
    expect:
      - {schedule: price, temperature: [hot, warm, cold], state_soak_cost_compliant: [no, yes, yes]}
      - {schedule: gas, temperature: [hot, cold], state_soak_cost_passes_screen: [yes, no]}
      - {schedule: price, temperature: hot, state_soak_cost_passes_screen: not applicable}
      - {unit: V, state_soak_cost_passes_screen: not applicable}
      - {unit: [U, V], lowest_cost_based_soak_cost: [1200, 900]}

  - case: a cost-based update made before the offer went out of date does not replace it
    given:
      unit_hours:
        unit: &units [EARLIER, TOGETHER, DATED, UNPROMPTED]
        uncommitted: yes
        cost_offer_out_of_date: yes
        costs_changed_at: [null, null, 2024-01-16 08:00, null]
      offers: {unit: *units, schedule: [price, gas], basis: [market, cost, market, cost, market, cost, market, cost], curve: 100@30}
      offer_updates:
        - {unit: [EARLIER, TOGETHER, DATED], schedule: price, new_curve: 100@90}
        - {unit: [EARLIER, UNPROMPTED], schedule: price, submitted_at: 2024-01-15 09:00, update_stage: day_ahead_open, new_curve: 100@40}
        - {unit: [EARLIER, UNPROMPTED], schedule: gas, submitted_at: 2024-01-15 20:00, new_no_load_cost: 1001}
        - {unit: TOGETHER, schedule: gas, new_no_load_cost: 1001}
        - {unit: DATED, schedule: gas, submitted_at: 2024-01-16 08:30, new_no_load_cost: 1001}
    expect:
      - {unit: *units, stale_cost_offer_replaced: [no, yes, yes, not applicable], cost_offer_updated: [no, yes, yes, yes]}
