format: 1
at: {hour: 2024-01-16 06:00, day: 2024-01-16, start: 2024-01-16 06:00, schedule: gas}
cases:
  - case: an offer's figures go by the state of the nearest start
    given:
      offers: {unit: &units [COLD, WARM, UNSTATED, FAR, SINGLE], startup_cost: 100, soak_cost: 10, soak_time: 1, soak_profile_mwh: 5}
      offer_temperatures:
        - {unit: [COLD, WARM, UNSTATED, FAR], temperature: hot}
        - {unit: [COLD, WARM, UNSTATED, FAR], temperature: cold, state_startup_cost: 300, state_soak_cost: 30, state_soak_time: 3, state_soak_profile_mwh: 15}
      starts:
        - {unit: COLD, start: [2024-01-16 04:00, 2024-01-16 20:00], temperature: [cold, hot]}
        - {unit: [WARM, UNSTATED], temperature: [warm, null]}
        - {unit: FAR, start: 2024-01-20 06:00, temperature: cold}
    expect:
      - unit: *units
        committed_startup_cost: [300, 100, unknown, 100, 100]
        final_soak_cost: [30, 10, unknown, 10, 10]
        committed_soak_time: [3, 1, unknown, 1, 1]
        listed_soak_profile: [15, 5, unknown, 5, 5]
      - {unit: SINGLE, nearest_start: not applicable}
      - {unit: [WARM, UNSTATED], committed_cost_of_start: [100, unknown]}

  - case: a Flexible Resource must be quick from every state
    given:
      unit_hours: {unit: [UPDATED, LATE], uncommitted: yes}
      offers:
        unit: &units [SLOW, QUICK, SINGLE, NO-COLD, COLD-ONLY, UPDATED, LATE]
        basis: cost
        startup_time: 0.5
        notification_time: 0.5
        min_run_time: 2
        soak_time: [0.5, 3, 3, null, null, 3, 1]
      offer_temperatures:
        - {unit: SLOW, temperature: [hot, warm, cold], state_soak_time: [3, 4, 6]}
        - {unit: QUICK, temperature: [hot, warm, cold], state_soak_time: 1}
        - {unit: [SINGLE, NO-COLD], temperature: hot, state_soak_time: 1}
        - {unit: COLD-ONLY, temperature: [hot, cold], state_soak_time: [null, 1]}
        - {unit: [UPDATED, LATE], temperature: cold, state_soak_time: 3}
      offer_updates:
        - {unit: UPDATED, submitted_at: 2024-01-16 03:00, new_soak_time: 1}
        - {unit: LATE, submitted_at: [2024-01-16 03:00, 2024-01-16 05:30], new_soak_time: [null, 1], new_no_load_cost: 1}
    expect:
      - {unit: *units, flexible_resource: [no, yes, no, unknown, yes, yes, no]}
