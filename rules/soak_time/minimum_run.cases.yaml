format: 1
at: {unit: ST1, start: 2024-01-15 04:00, hour: 2024-01-15 04:00, schedule: price}
cases:
  - case: a run on and either side of four hours from the dispatchable time
    given:
      offers: {unit: [A, B, C], min_run_time: 4}
      starts:
        unit: [A, B, C]
        breaker_closed_at: 2024-01-15 04:30
        dispatchable_at: 2024-01-15 06:00
        breaker_opened_at: [2024-01-15 09:57, 2024-01-15 10:00, 2024-01-15 10:03]
    expect:
      - {unit: [A, B, C], counted_run_time: [3.95, 4, 4.05], minimum_run_met: [no, yes, yes]}

  - case: after opting out the run counts from breaker closure
    given:
      units: {soak_opt_out: yes}
      offers: {min_run_time: 4}
      starts: {breaker_closed_at: 2024-01-15 04:30, dispatchable_at: 2024-01-15 06:00, breaker_opened_at: 2024-01-15 08:30}
    expect:
      - {counted_run_time: 4, minimum_run_met: yes}

  - case: a combined cycle unit runs until its last breaker opens
    given:
      starts: {dispatchable_at: 2024-01-15 06:00}
      start_breakers: {generator: [GT1, steam], generator_opened_at: [2024-01-15 09:30, 2024-01-15 10:15]}
    expect:
      - {counted_run_time: 4.25}

  - case: a cancelled start has no run
    given:
      offers: {min_run_time: 4}
      starts: {cancelled_before_sync: yes}
    expect:
      - {counted_run_time: not applicable, minimum_run_met: not applicable}
