format: 1
at: {unit: ST1, start: 2024-01-15 04:00, hour: 2024-01-15 04:00, schedule: price}
given:
  offers: {soak_time: 1.5, min_run_time: 4}
cases:
  - case: the minimum run follows the soak time
    given:
      starts: {breaker_closed_at: 2024-01-15 04:35}
    expect:
      - {start_schedule: price, synchronized_at: 2024-01-15 04:35, minimum_run_ends: 2024-01-15 10:05}

  - case: after opting out it runs from breaker closure
    given:
      units: {soak_opt_out: yes}
      starts: {breaker_closed_at: 2024-01-15 04:35}
    expect:
      - {minimum_run_ends: {value: 2024-01-15 08:35, rule: from_breaker_closure}}

  - case: so it does without Soak Time, and the start stands in for a missing closure
    without: [soak-time]
    given:
      starts: {unit: ST1}
    expect:
      - {synchronized_at: 2024-01-15 04:00, minimum_run_ends: 2024-01-15 08:00}

  - case: a combined cycle unit counts from its first combustion turbine
    given:
      starts: {breaker_closed_at: 2024-01-15 04:50}
      start_breakers:
        generator: [steam, GT1, GT2]
        driven_by_combustion_turbine: [no, yes, yes]
        generator_closed_at: [2024-01-15 04:05, 2024-01-15 04:40, 2024-01-15 04:20]
    expect:
      - {synchronized_at: 2024-01-15 04:20, minimum_run_ends: 2024-01-15 09:50}

  - case: with two offers the start must say which one it ran on
    given:
      offers: {unit: [A, B], schedule: [gas, price], soak_time: 1, min_run_time: [2, 6, 2, 6]}
      starts: {unit: [A, B, ST1], started_on_schedule: [price, null, oil]}
    expect:
      - {unit: A, minimum_run_ends: 2024-01-15 11:00}
      - {unit: B, minimum_run_ends: unknown}
      - {unit: ST1, start_schedule: oil}

survivors:
  - in: start_schedule.only_offer
    change: lowest schedule becomes highest schedule
    reason: There is only one offer to pick.
