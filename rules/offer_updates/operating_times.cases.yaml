format: 1
at: {unit: U, hour: 2024-01-16 12:00, day: 2024-01-16, schedule: gas}
given:
  unit_hours: {committed_at: 2024-01-16 10:00}
  offers: {basis: cost, notification_time: 0.5, startup_time: 0.5, soak_time: 0.5, min_run_time: 1}
cases:
  - case: the Committed Offer has the times at commitment, and the Final Offer the last allowed
    given:
      offer_updates:
        - {submitted_at: 2024-01-16 08:00, changes_operating_limits: yes}
        - submitted_at: [2024-01-16 09:00, 2024-01-16 10:30, 2024-01-16 11:30] # the last comes too late
          new_notification_time: [1, 2, 3]
          new_startup_time: [4, 5, 6]
          new_soak_time: [7, 8, 9]
          new_min_run_time: [3, null, 5]
      starts: {start: 2024-01-16 12:00}
    expect:
      - {committed_notification_time: 1, committed_startup_time: 4, committed_soak_time: 7, committed_min_run_time: 3}
      - {final_notification_time: 2, final_startup_time: 5, final_soak_time: 8, final_min_run_time: 3}
      - {start_lead_time: 5, minimum_run_ends: 2024-01-16 22:00, flexible_resource: no}

  - case: an update that comes too late changes no time
    given:
      offer_updates: {submitted_at: 2024-01-16 11:30, new_notification_time: 3, new_startup_time: 3, new_soak_time: 3, new_min_run_time: 3}
    expect:
      - {committed_notification_time: 0.5, committed_startup_time: 0.5, committed_soak_time: 0.5, flexible_resource: yes}

  - case: an update that changes a time without giving it leaves the time unknown
    given:
      offer_updates: {submitted_at: 2024-01-16 09:00, changes_notification_time: yes}
    expect:
      - {flexible_resource: {value: unknown, missing: new_notification_time}}

  - case: start-up and soak times vary by hour only in real time
    given:
      offer_updates: {submitted_at: [2024-01-15 09:00, 2024-01-15 09:30], update_stage: day_ahead_open, new_startup_time: [1, null], new_soak_time: [null, 1]}
    expect:
      - {submitted_at: [2024-01-15 09:00, 2024-01-15 09:30], update_allowed: no}

  - case: a unit that opted out has no soak time
    given:
      units: {soak_opt_out: yes}
    expect:
      - {committed_soak_time: 0, final_soak_time: 0}

  - case: a long lead, as last updated or at commitment
    given:
      unit_hours: {unit: &units [RAISED, NOTICE, START], committed_at: 2024-01-16 10:00}
      offers: {unit: *units, basis: cost, notification_time: [1, 25, 1], startup_time: [1, 1, 25]}
      offer_updates: {unit: *units, submitted_at: 2024-01-16 10:30, new_notification_time: [25, 1, 1], new_startup_time: 1}
    expect:
      - {unit: *units, long_lead_unit: yes}
