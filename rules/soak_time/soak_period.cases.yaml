format: 1
at: {unit: ST1, start: 2024-01-15 04:00, hour: 2024-01-15 04:00, schedule: price}
cases:
  - case: soak time by temperature state
    given:
      units: {unit: opted_out, soak_opt_out: yes}
      offers: {unit: [A, B, C, unstated, opted_out], soak_time: 2}
      offer_temperatures:
        - {unit: [A, B, C, unstated, opted_out], temperature: hot, state_soak_time: 0.5}
        - {unit: [A, B, C, unstated, opted_out], temperature: cold, state_soak_time: 3}
      starts: {unit: [A, B, C, unstated, opted_out], temperature: [hot, warm, cold, null, cold]}
    expect:
      - {unit: [A, B, C, unstated, opted_out], start_soak_time: [0.5, 2, 3, unknown, 0]}

  - case: soak ends when the unit is dispatchable, or when the submitted time is up
    given:
      offers: {unit: [early, on_time, late, unstated], soak_time: 1}
      starts:
        unit: [early, on_time, late, unstated]
        breaker_closed_at: 2024-01-15 04:30
        dispatchable_at: [2024-01-15 05:25, 2024-01-15 05:30, 2024-01-15 05:35, null]
    expect:
      - {unit: early, soak_begins: 2024-01-15 04:30, soak_ends: 2024-01-15 05:25}
      - {unit: on_time, soak_ends: {value: 2024-01-15 05:30, rule: dispatchable}}
      - {unit: late, soak_ends: {value: 2024-01-15 05:30, rule: overran}}
      - {unit: unstated, soak_ends: {value: 2024-01-15 05:30, rule: as_submitted}}

  - case: with no offer in the facts, the dispatchable time alone ends the soak
    given:
      starts:
        - {unit: A, dispatchable_at: 2024-01-15 05:10}
        - {unit: B, breaker_closed_at: 2024-01-15 04:30}
      start_breakers: {unit: C, generator: GT1, driven_by_combustion_turbine: yes, generator_closed_at: 2024-01-15 04:20}
    expect:
      - {unit: A, soak_begins: 2024-01-15 04:00, soak_ends: 2024-01-15 05:10}
      - {unit: [B, C], soak_begins: [2024-01-15 04:30, 2024-01-15 04:20], soak_ends: unknown}

  - case: starts that have no soak period
    given:
      units: {unit: opted_out, soak_opt_out: yes}
      starts:
        - {unit: opted_out, breaker_closed_at: 2024-01-15 04:30, dispatchable_at: 2024-01-15 05:10}
        - {unit: cancelled, cancelled_before_sync: yes, dispatchable_at: 2024-01-15 05:10}
        - {unit: no_times, soak_basis: cost}
    expect:
      - {unit: [opted_out, cancelled, no_times], soak_begins: not applicable, soak_ends: not applicable}

survivors:
  - in: soak_ends.overran
    change: drop dispatchable_at is known
    reason: With no dispatchable time, this rule and as_submitted give the same instant.
