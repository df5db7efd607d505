format: 1
at: {unit: U, hour: 2024-01-16 06:00, start: 2024-01-16 06:00, interval: 2024-01-16 06:00}
cases:
  - case: records of a start that contradict each other
    given:
      starts:
        breaker_closed_at: 2024-01-16 06:30
        dispatchable_at: 2024-01-16 06:20
        cancelled_before_sync: yes
        started_on_schedule: price
      unit_hours: {committed_on_schedule: gas, self_scheduled: yes, uncommitted: yes, committed_at: 2024-01-16 01:00}
      intervals: {interval: 2024-01-16 06:20 .. 06:25, actual_mw: 50, tripped: yes}
    expect:
      - {start_times_in_order: no, cancelled_start_stays_offline: no, no_output_with_breaker_open: no}
      - {start_schedule_agrees: no, self_scheduling_agrees: no, uncommitted_hour_has_no_commitment: no}
      - {interval: 2024-01-16 06:25, tripped_unit_has_no_output: no}

  - case: one blank hour cuts a suspension in two
    given:
      market_hours: {hour: 2024-01-16 05:00 .. 07:00, real_time_suspended: [yes, null, yes]}
    expect:
      - {suspension_has_no_gap: no}
