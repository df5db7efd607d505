format: 1
at: {unit: CT1, hour: 2024-01-15 15:00, schedule: gas, day: 2024-01-15}
cases:
  - case: a new curve 66, 65 and 64 minutes before the hour
    given:
      offer_updates: {submitted_at: [2024-01-15 13:54, 2024-01-15 13:55, 2024-01-15 13:56], new_curve: 100@30}
    expect:
      - {submitted_at: [2024-01-15 13:54, 2024-01-15 13:55, 2024-01-15 13:56], update_timely: [yes, yes, no]}

  - case: operating limits may change until the hour ends
    given:
      offer_updates: {submitted_at: [2024-01-15 15:30, 2024-01-15 16:00, 2024-01-15 16:01], changes_operating_limits: yes}
    expect:
      - {submitted_at: [2024-01-15 15:30, 2024-01-15 16:00, 2024-01-15 16:01], update_timely: [yes, yes, no]}

  - case: nothing else may come late along with the limits
    at: {submitted_at: 2024-01-15 14:30}
    given:
      offer_updates:
        - {unit: [A, B, C, D, E, F, G, H, I, J], changes_operating_limits: yes}
        - {unit: A, new_curve: 100@30}
        - {unit: B, new_startup_cost: 5000}
        - {unit: C, new_soak_cost: 40}
        - {unit: D, new_no_load_cost: 200}
        - {unit: E, changes_notification_time: yes}
        - {unit: F, changes_ramp_rate: yes}
        - {unit: G, changes_min_run_time: yes}
        - {unit: H, changes_max_run_time: yes}
        - {unit: I, changes_availability: yes}
        - {unit: J, changes_self_schedule: yes}
        - {unit: K, changes_operating_limits: no}
    expect:
      - {unit: [A, B, C, D, E, F, G, H, I, J, K], update_timely: no}

  - case: each edge of the two closed windows
    given:
      market_days: {day_ahead_closed_at: 2024-01-14 11:00, day_ahead_posted_at: 2024-01-14 13:30}
      offer_updates:
        submitted_at: &edges [2024-01-14 11:00, 2024-01-14 11:01, 2024-01-14 13:29, 2024-01-14 13:30,
                              2024-01-14 14:15, 2024-01-14 14:16, 2024-01-14 18:29, 2024-01-14 18:30]
        changes_operating_limits: yes
    expect:
      - submitted_at: *edges
        update_stage: [day_ahead_open, day_ahead_clearing, day_ahead_clearing, rebidding,
                       rebidding, rebid_clearing, rebid_clearing, real_time]
        update_timely: [yes, no, no, yes, yes, no, no, yes]

  - case: PJM may extend rebidding, and the morning's times are needed only for the morning
    given:
      market_days: {rebidding_closes_at: 2024-01-14 16:00, day_ahead_posted_at: 2024-01-14 15:00}
      offer_updates: {submitted_at: [2024-01-14 10:00, 2024-01-14 15:30], new_curve: 100@30}
    expect:
      - {submitted_at: 2024-01-14 10:00, update_timely: {value: unknown, missing: day_ahead_closed_at}}
      - {submitted_at: 2024-01-14 15:30, update_timely: yes}

  - case: a self-schedule may change in rebidding, and then from 22:00
    given:
      market_days: {day_ahead_closed_at: 2024-01-14 11:00, day_ahead_posted_at: 2024-01-14 13:30}
      offer_updates:
        - {submitted_at: [2024-01-14 14:00, 2024-01-14 21:59, 2024-01-14 22:00], changes_self_schedule: yes}
        - {submitted_at: 2024-01-14 21:00, new_curve: 100@30}
    expect:
      - {submitted_at: [2024-01-14 14:00, 2024-01-14 21:00, 2024-01-14 21:59, 2024-01-14 22:00], update_timely: [yes, yes, no, yes]}
