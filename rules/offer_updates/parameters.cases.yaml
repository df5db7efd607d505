format: 1
at: {unit: CT1, hour: 2024-01-15 15:00, schedule: gas, day: 2024-01-15, submitted_at: 2024-01-15 12:00}
given:
  market_days: {day_ahead_closed_at: 2024-01-14 11:00, day_ahead_posted_at: 2024-01-14 13:30}
cases:
  - case: an update at and after the time of commitment
    given:
      unit_hours: {unit: [A, B, C], committed_at: [2024-01-15 11:59, 2024-01-15 12:00, 2024-01-15 12:01], da_mw: 100}
      offer_updates: {unit: [A, B, C]}
    expect:
      - {unit: [A, B, C], after_commitment: [yes, no, no]}

  - case: with no time of commitment, a day-ahead schedule or no commitment at all decides
    given:
      unit_hours: {unit: [A, B, C], da_mw: [0.1, 0, null], uncommitted: [no, no, yes]}
      offer_updates:
        - {unit: A, submitted_at: [2024-01-14 10:00, 2024-01-14 14:00]}
        - {unit: [B, C]}
    expect:
      - {unit: A, submitted_at: [2024-01-14 10:00, 2024-01-14 14:00], after_commitment: [no, yes]}
      - {unit: B, after_commitment: {value: unknown, missing: committed_at}}
      - {unit: C, after_commitment: no}

  - case: a Real-time Offer may change prices but not MW amounts
    given:
      offers: {unit: [prices, moved, added, dropped], curve: 200@18 400@20}
      offer_updates: {unit: [prices, moved, added, dropped], new_curve: [200@54 400@60, 210@18 400@20, 200@18 400@20 450@25, 200@18]}
    expect:
      - {unit: [prices, moved, added, dropped], update_changes_permitted: [yes, no, no, no]}

  - case: MW amounts may change before real time, and then the last such curve is the one to keep to
    given:
      offers: {unit: [A, B, C, D], curve: 200@18 400@20}
      offer_updates:
        - unit: A
          submitted_at: [2024-01-14 10:00, 2024-01-14 14:00, 2024-01-14 14:10, 2024-01-14 15:00, 2024-01-15 11:00, 2024-01-15 12:00]
          new_curve: [350@20, 300@20, null, 250@20, 300@25, 200@18 400@20]
        - {unit: B, submitted_at: [2024-01-14 10:00, 2024-01-15 12:00], new_curve: [350@20, 350@25]}
        - {unit: C, submitted_at: [2024-01-14 14:00, 2024-01-15 12:00], new_curve: [null, 200@54 400@60]}
        - {unit: D, submitted_at: [2024-01-14 14:00, 2024-01-15 12:00], new_curve: [350@20, 350@25]}
    expect:
      - {unit: A, submitted_at: [2024-01-14 10:00, 2024-01-14 14:00, 2024-01-15 11:00], update_changes_permitted: yes}
      - {unit: [A, B, C, D], update_changes_permitted: [no, yes, yes, yes]}

  - case: only cost-based fixed costs may be updated, or a load response shutdown cost
    given:
      units: {unit: C, economic_load_response: yes}
      offers: {unit: [A, B, C, D], fixed_costs_are_cost_based: [yes, no, no, no]}
      offer_updates: {unit: [A, B, C, D], new_startup_cost: [5000, 5000, 5000, null]}
    expect:
      - {unit: [A, B, C, D], update_changes_permitted: [yes, no, yes, yes]}

  - case: notification, ramp rate and minimum run vary by hour only in real time
    given:
      unit_hours: {unit: [A, B, C, D], uncommitted: yes}
      offer_updates:
        - {unit: A, submitted_at: &before_and_in_real_time [2024-01-14 14:00, 2024-01-15 12:00], changes_notification_time: yes}
        - {unit: B, submitted_at: *before_and_in_real_time, changes_ramp_rate: yes}
        - {unit: C, submitted_at: *before_and_in_real_time, changes_min_run_time: yes}
        - {unit: D, submitted_at: 2024-01-14 14:00, changes_notification_time: yes, same_all_day: yes}
    expect:
      - {unit: [A, B, C, D], submitted_at: 2024-01-14 14:00, update_changes_permitted: [no, no, no, yes]}
      - {unit: [A, B, C], update_changes_permitted: yes}

  - case: the minimum run of a committed hour may not change, though its notification time may
    given:
      unit_hours: {unit: [A, B], committed_at: 2024-01-15 09:00}
      offer_updates: {unit: [A, B], changes_min_run_time: [yes, no], changes_notification_time: yes}
    expect:
      - {unit: [A, B], update_changes_permitted: [no, yes]}

  - case: maximum run and availability are fixed in real time, but for a dual-fuel unit's cost-based offer
    given:
      units: {unit: [C, D], dual_fuel: yes}
      offers: {unit: [A, B, C, D], basis: [cost, cost, cost, market]}
      offer_updates:
        - {unit: A, submitted_at: *before_and_in_real_time, changes_max_run_time: yes}
        - {unit: [B, C, D], submitted_at: *before_and_in_real_time, changes_availability: yes}
    expect:
      - {unit: [A, B, C, D], submitted_at: 2024-01-14 14:00, update_changes_permitted: yes}
      - {unit: [A, B, C, D], update_changes_permitted: [no, no, yes, no]}
