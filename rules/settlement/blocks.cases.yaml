format: 1
at: {unit: U, node: N, schedule: cost}
cases:
  - case: the night on which the clocks go back has an hour more, and its soak is counted in real hours
    # Four hours from midnight, two of them soak: $20,000 + $12,000 + $8,000 − $14,000.
    at: {day: 2024-11-03}
    given:
      units: {node: N}
      unit_hours:
        - {hour: 2024-11-02 23:00 .. 2024-11-03 23:00, da_mw: 0}
        - {hour: &night 2024-11-03 00:00 .. 02:00, da_mw: 100}
      offers: {hour: *night, curve: 100@30, no_load_cost: 1000, startup_cost: 20000, soak_cost: 60, soak_time: 2, min_run_time: 2}
      intervals:
        - {interval: 2024-11-02 23:55 .. 2024-11-03 23:55, actual_mw: 0}
        - {interval: 2024-11-03 00:00 .. 02:55, actual_mw: 100}
      node_hours: {hour: *night, da_lmp: 35}
      node_intervals: {interval: 2024-11-03 00:00 .. 02:55, rt_lmp: 30}
    expect:
      - {day_ahead_operating_reserve_credit: 26000, balancing_operating_reserve_credit: 0}

  - case: which start serves each of two blocks
    given:
      unit_hours:
        - {unit: &units [ONE, THROUGH, CANCELLED, TOO-EARLY, NO-LEAD, RETRIED, RESTART], hour: 2024-01-10 00:00 .. 23:00, da_mw: 0}
        - {unit: *units, hour: [2024-01-10 08:00, 2024-01-10 09:00, 2024-01-10 18:00], da_mw: 100}
        - {unit: RESTART, hour: 2024-01-10 08:00, ran_for_pjm: yes}
      starts:
        - {unit: [ONE, THROUGH], start: 2024-01-10 04:00, breaker_opened_at: [null, 2024-01-10 19:00]}
        - {unit: [CANCELLED, TOO-EARLY, NO-LEAD, RETRIED], start: 2024-01-10 04:00, cancelled_before_sync: yes, start_lead_time: [4, 3, null, 4]}
        - {unit: [RETRIED, RESTART], start: 2024-01-10 09:00}
    expect:
      - {unit: [ONE, CANCELLED, NO-LEAD], hour: 2024-01-10 08:00, scheduled_start: 2024-01-10 04:00}
      - {unit: [ONE, THROUGH], hour: 2024-01-10 18:00, scheduled_start: [not applicable, 2024-01-10 04:00]}
      - {unit: [TOO-EARLY, RETRIED, RESTART], hour: 2024-01-10 08:00, scheduled_start: [not applicable, 2024-01-10 09:00, not applicable]}

  - case: a block that follows a suspended day-ahead market has a start, and may outlast the facts
    given:
      market_hours: {hour: 2024-01-09 23:00, day_ahead_suspended: yes}
      unit_hours: {hour: 2024-01-09 23:00 .. 2024-01-10 00:00, da_mw: [null, 100]}
    expect:
      - {hour: 2024-01-10 00:00, starts_day_ahead: yes, block_ends: 2024-01-12 00:00}

  - case: a block that was under way when the facts begin is taken up at midnight
    given:
      unit_hours:
        - {hour: 2024-01-09 23:00 .. 2024-01-10 01:00, da_mw: 100, ran_for_pjm: no}
        - {hour: 2024-01-10 02:00, da_mw: 0}
    expect:
      - {hour: 2024-01-10 01:00, block_begins: 2024-01-10 00:00, block_not_yet_run: no, block_first_run_at: not applicable}
      - {hour: 2024-01-10 02:00, block_begins: not applicable, block_begins_in_day: not applicable}
