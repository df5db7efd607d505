format: 1
at: {day: 2016-01-15}
cases:
  - case: every row of the matrix
    given:
      units:
        unit: &rows [A, B, C, D, E, F, G, H, I]
        technology: [aero_ct, frame_ct, frame_ct, frame_ct, combined_cycle, oil_or_gas_steam, oil_or_gas_steam,
                     subcritical_coal, supercritical_coal]
        installed_mw: [29, 65, 135, 180, 100, 100, 100, 20, 150]
        in_service_year: [null, null, null, null, 1970, 1984, 1985, 1990, null]
      unit_days: {unit: *rows}
    expect:
      - unit: *rows
        default_min_down_time: [2, 2, 3, 4, 4, 7, 3.5, 9, 84]
        default_run_and_soak_time: [2, 3, 5, 5, 6, 8, 5.5, 15, 24]
        default_daily_starts: [2, 2, 2, 2, 2, 1, 2, 1, 1]
        default_weekly_starts: [14, 14, 14, 14, 11, 7, 11, 5, 2]
        default_turn_down_ratio: [1, 1, 1, 1, 1.5, 3, 2, 2, 1.5]

  - case: each size band begins just above the last, and some units have no row
    given:
      units:
        unit: &edges [A, B, C, D, E, F, G]
        technology: [frame_ct, aero_ct, frame_ct, frame_ct, frame_ct, aero_ct, nuclear]
        installed_mw: [29, 29.1, 65.1, 135.1, 180.1, 65.1, 50]
      unit_days: {unit: *edges}
    expect:
      - unit: *edges
        default_min_down_time: [2, 2, 3, 4, not applicable, not applicable, not applicable]
        default_run_and_soak_time: [2, 3, 5, 5, not applicable, not applicable, not applicable]
        default_daily_starts: [2, 2, 2, 2, not applicable, not applicable, not applicable]
        default_weekly_starts: [14, 14, 14, 14, not applicable, not applicable, not applicable]
        default_turn_down_ratio: [1, 1, 1, 1, not applicable, not applicable, not applicable]

  - case: the first and last days of its four delivery years
    given:
      units: {unit: A, technology: aero_ct, installed_mw: 20}
      unit_days: {unit: A, day: &days [2014-05-31, 2014-06-01, 2018-05-31, 2018-06-01]}
    expect:
      - day: *days
        default_min_down_time: [not applicable, 2, 2, not applicable]
        default_daily_starts: [not applicable, 2, 2, not applicable]
