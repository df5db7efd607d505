format: 1
cases:
  - case: which limits apply to each capacity product in each delivery year
    given:
      units: {unit: [base, performance, other], technology: combined_cycle}
      unit_days:
        - unit: base
          day: &days [2014-05-31, 2016-05-31, 2016-06-01, 2018-05-31, 2018-06-01, 2020-05-31, 2020-06-01]
          capacity_product: base_capacity
        - {unit: performance, day: *days, capacity_product: capacity_performance}
        - {unit: other, day: [2018-05-31, 2018-06-01], capacity_product: other_capacity}
    expect:
      - unit: base
        day: *days
        parameter_limits: [not applicable, matrix_defaults, matrix_defaults, matrix_defaults, unit_specific, unit_specific, not applicable]
      - unit: performance
        day: *days
        parameter_limits: [not applicable, not applicable, unit_specific, unit_specific, unit_specific, unit_specific, unit_specific]
      - {unit: other, day: [2018-05-31, 2018-06-01], parameter_limits: [matrix_defaults, not applicable]}

  - case: a combined cycle unit on every limit of the matrix, and just past each
    at: {day: 2016-01-15}
    given:
      units:
        - {unit: &units [on_limits, opted_out, down, soak, run, daily, weekly, ratio], technology: combined_cycle}
        - {unit: [opted_out, run], soak_opt_out: yes}
      unit_days:
        - unit: *units
          capacity_product: other_capacity
          limited_min_down_time: 4
          limited_min_run_time: 4.5
          limited_soak_time: 1.5
          limited_daily_starts: 2
          limited_weekly_starts: 11
          limited_eco_min: 200
          limited_eco_max: 300
          approved_soak_time: 1
        - {unit: opted_out, limited_min_run_time: 6}
        - {unit: down, limited_min_down_time: 4.1}
        - {unit: soak, limited_soak_time: 1.6}
        - {unit: run, limited_min_run_time: 6.1}
        - {unit: daily, limited_daily_starts: 1}
        - {unit: weekly, limited_weekly_starts: 10}
        - {unit: ratio, limited_eco_max: 299.9}
    expect:
      - {unit: *units, limited_schedule_compliant: [yes, yes, no, no, no, no, no, no]}

  - case: a Capacity Performance unit on every limit of its own, and just past each
    at: {day: 2017-01-15}
    given:
      units:
        - {unit: on_limits, technology: combined_cycle}
        - {unit: opted_out, soak_opt_out: yes}
      unit_days:
        - unit: &own [on_limits, opted_out, down, run, soak, daily, weekly, ratio, longest, start, notice]
          capacity_product: capacity_performance
          limited_min_down_time: 5
          approved_min_down_time: 5
          limited_min_run_time: 7
          approved_min_run_time: 7
          limited_soak_time: 2
          approved_soak_time: 2
          limited_daily_starts: 3
          approved_daily_starts: 3
          limited_weekly_starts: 9
          approved_weekly_starts: 9
          limited_eco_min: 200
          limited_eco_max: 250
          approved_turn_down_ratio: 1.25
          limited_max_run_time: 24
          approved_max_run_time: 24
          limited_startup_time: 1
          approved_startup_time: 1
          limited_notification_time: 0.5
          approved_notification_time: 0.5
        - {unit: [opted_out, soak], limited_soak_time: 2.1}
        - {unit: down, limited_min_down_time: 5.1}
        - {unit: run, limited_min_run_time: 7.1}
        - {unit: daily, limited_daily_starts: 2}
        - {unit: weekly, limited_weekly_starts: 8}
        - {unit: ratio, limited_eco_max: 249.9}
        - {unit: longest, limited_max_run_time: 23}
        - {unit: start, limited_startup_time: 1.1}
        - {unit: notice, limited_notification_time: 0.6}
    expect:
      - {unit: *own, limited_schedule_compliant: [yes, yes, no, no, no, no, no, no, no, no, no]}

  - case: an update to the limited schedule is held to the unit's own limits
    at: {day: 2024-01-16, hour: 2024-01-16 12:00, submitted_at: 2024-01-16 01:00}
    given:
      unit_days:
        unit: &updated [on_limits, run, start, notice, soak, opted_out, other_schedule, refused, unnamed]
        capacity_product: capacity_performance
        limited_schedule: [gas, gas, gas, gas, gas, gas, oil, gas, null]
        limited_min_down_time: 5
        approved_min_down_time: 5
        limited_min_run_time: 4
        approved_min_run_time: 4
        limited_soak_time: 2
        approved_soak_time: 2
        limited_daily_starts: 3
        approved_daily_starts: 3
        limited_weekly_starts: 9
        approved_weekly_starts: 9
        limited_eco_min: 100
        limited_eco_max: 200
        approved_turn_down_ratio: 2
        limited_max_run_time: 24
        approved_max_run_time: 24
        limited_startup_time: 1
        approved_startup_time: 1
        limited_notification_time: 1
        approved_notification_time: 1
      units: {unit: opted_out, soak_opt_out: yes}
      offer_updates:
        unit: *updated
        schedule: gas
        new_min_run_time: [4, 5, null, null, null, null, 5, 5, 5]
        new_startup_time: [1, null, 2, null, null, null, null, null, null]
        new_notification_time: [1, null, null, 2, null, null, null, null, null]
        new_soak_time: [2, null, null, null, 3, 3, null, null, null]
        update_allowed: [yes, yes, yes, yes, yes, yes, yes, no, yes]
    expect:
      - {unit: *updated, limited_schedule_compliant: [yes, no, no, no, no, yes, yes, yes, unknown]}

  - case: an update is held to the matrix's six hours for a combined cycle unit
    at: {day: 2016-01-15, hour: 2016-01-15 12:00, schedule: gas, submitted_at: 2016-01-15 01:00}
    given:
      units: {unit: &cycles [on_limit, run, soak, opted_out, opted_out_long, other_figure], technology: combined_cycle, soak_opt_out: [no, no, no, yes, yes, yes]}
      unit_days:
        - {unit: *cycles, capacity_product: other_capacity, limited_min_run_time: 4, limited_soak_time: 1}
        - {unit: unlimited, capacity_product: capacity_performance}
      offer_updates:
        - {unit: *cycles, new_min_run_time: [5, 5.5, null, 6, 6.5, null], new_soak_time: [null, null, 2.5, null, null, 9]}
        - {unit: unlimited, new_min_run_time: 99}
    expect:
      - {unit: *cycles, update_past_limits: [no, yes, yes, no, yes, no]}
      - {unit: unlimited, update_past_limits: no}
