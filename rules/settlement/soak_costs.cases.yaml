format: 1
at: {schedule: gas}
given:
  # At 40 MW the curve and no-load cost $1,500 an hour, and soaking $2,000. Soak time is an hour and a half.
  units: {unit: OPTED-OUT, soak_opt_out: yes}
  unit_hours:
    - {unit: &units [SOAKS, NO-PROFILE, OPTED-OUT, EXPORTED], hour: 2024-01-10 07:00 .. 10:00, da_mw: 40}
    - {unit: *units, hour: 2024-01-10 07:00, da_mw: 0}
  offers: {unit: *units, hour: 2024-01-10 08:00 .. 10:00, curve: 100@30, no_load_cost: 300, soak_cost: 50, soak_time: 1.5}
  starts:
    - {unit: *units, start: 2024-01-10 08:00, breaker_closed_at: 2024-01-10 08:00}
    - {unit: NO-PROFILE, start: 2024-01-10 08:00, soak_profile_submitted: no}
    - {unit: EXPORTED, start: 2024-01-10 08:00, dynamic_transfer: all_out}
  intervals: {unit: *units, interval: 2024-01-10 09:25 .. 09:30, actual_mw: 40}
cases:
  - case: output while soaking is priced at the soak cost
    expect:
      - {unit: SOAKS, interval: 2024-01-10 09:25 .. 09:30, committed_rate: [2000, 1500], final_rate: [2000, 1500]}
      - {unit: [NO-PROFILE, OPTED-OUT], interval: 2024-01-10 09:25, committed_rate: [0, 1500], final_rate: [0, 1500]}

  - case: soak costs that the reactive credit pays are left out
    given:
      starts: {unit: SOAKS, start: 2024-01-10 08:00, reactive_credit_eligible: yes}
    expect:
      - {unit: SOAKS, interval: 2024-01-10 09:25, committed_rate: 0}

  - case: soak costs also price the first hours of a day-ahead block that begins with a start
    given:
      unit_hours: {unit: NO-PROFILE, hour: 2024-01-10 08:00, starts_day_ahead: no}
    expect:
      - {unit: SOAKS, hour: 2024-01-10 08:00 .. 10:00, day_ahead_soak_time: [1, 0.5, 0], day_ahead_dispatchable_time: [0, 0.5, 1]}
      - {unit: [OPTED-OUT, NO-PROFILE], hour: 2024-01-10 08:00, day_ahead_soak_time: 0}
      - {unit: [SOAKS, NO-PROFILE, EXPORTED], hour: 2024-01-10 08:00, day_ahead_soak_rate: [2000, 0, 0]}

  - case: without Soak Time every hour is priced on the curve
    without: [soak-time]
    expect:
      - {unit: SOAKS, interval: 2024-01-10 09:25, committed_rate: 1500}
      - {unit: SOAKS, hour: 2024-01-10 08:00, day_ahead_dispatchable_time: 1, day_ahead_soak_cost: 0}

  - case: each hour of a soak has its own soak cost, or the start's if it has no offer
    given:
      offers:
        - {unit: SOAKS, hour: 2024-01-10 09:00, soak_cost: 80}
        - {unit: [ONE-OFFER, BLANK], hour: 2024-01-10 08:00, soak_cost: 50, soak_time: 1.5}
        - {unit: BLANK, hour: 2024-01-10 09:00, curve: 100@30}
      starts: {unit: [ONE-OFFER, BLANK], start: 2024-01-10 08:00, breaker_closed_at: 2024-01-10 08:00}
      intervals: {unit: [ONE-OFFER, BLANK], interval: 2024-01-10 09:25, actual_mw: 40}
    expect:
      - unit: [SOAKS, ONE-OFFER, BLANK]
        interval: 2024-01-10 09:25
        committed_rate: &hourly [3200, 2000, unknown]
        final_rate: *hourly
      - {unit: SOAKS, hour: 2024-01-10 08:00 .. 09:00, day_ahead_soak_rate: [2000, 3200]}
