format: 1
rule_set: parameter_matrix
title: The matrix of default parameter limits
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [capacity_product, technology]

lookups:
  default_limits:
    for_each: unit_days
    cite: OA Schedule 1 §6.6(d)
    from: 2014-06-01
    until: 2018-05-31
    says: In the delivery years 2014/2015 to 2017/2018, a unit's technology, size and age set its default limits.
    reading: >
      As printed, 65 and 135 MW each fall in two bands and 29.5 MW in none. Each band is taken to end at its upper figure
      and the next to begin just above. A unit of 1985 counts as post-1985. The supercritical row's 84 hours means "or less".
    gap: The matrix has no row for other units, and does not apply in other years.
    match: [technology, installed_mw, in_service_year]
    columns: [technology, installed_mw, in_service_year,
              default_min_down_time, default_run_and_soak_time, default_daily_starts, default_weekly_starts,
              default_turn_down_ratio]
    labels:
      default_min_down_time: longest minimum down time allowed by default
      default_run_and_soak_time: longest minimum run plus soak time allowed by default
      default_daily_starts: fewest daily starts allowed by default
      default_weekly_starts: fewest weekly starts allowed by default
      default_turn_down_ratio: lowest turn down ratio allowed by default
    rows:
      small_ct:        ["one of (frame_ct, aero_ct)", "<= 29 MW",               any,       2 h,   2 h,   2, 14, 1]
      medium_ct:       ["one of (frame_ct, aero_ct)", "> 29 MW and <= 65 MW",   any,       2 h,   3 h,   2, 14, 1]
      medium_large_ct: [frame_ct,                     "> 65 MW and <= 135 MW",  any,       3 h,   5 h,   2, 14, 1]
      large_ct:        [frame_ct,                     "> 135 MW and <= 180 MW", any,       4 h,   5 h,   2, 14, 1]
      combined_cycle:  [combined_cycle,               any,                      any,       4 h,   6 h,   2, 11, 1.5]
      older_steam:     [oil_or_gas_steam,             any,                      "< 1985",  7 h,   8 h,   1, 7,  3]
      newer_steam:     [oil_or_gas_steam,             any,                      ">= 1985", 3.5 h, 5.5 h, 2, 11, 2]
      subcritical:     [subcritical_coal,             any,                      any,       9 h,   15 h,  1, 5,  2]
      supercritical:   [supercritical_coal,           any,                      any,       84 h,  24 h,  1, 2,  1.5]
