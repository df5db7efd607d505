format: 1
at: {hour: 2024-07-16 17:00, interval: 2024-07-16 17:00}
cases:
  - case: on and either side of 20% off the nearer signal
    given:
      unit_hours: {unit: U, limits_narrowed: no}
      intervals:
        unit: U
        interval: 2024-07-16 17:00 .. 17:30
        basepoint_mw: [200, 200, 200, 200, 200, 0, -200]
        ramp_limited_mw: [100, 100, 100, 100, 100, 0, -100]
        lmp_desired_mw: 300
        actual_mw: [79.99, 80, 150, 240, 240.01, 1, -240]
    expect:
      - {interval: 2024-07-16 17:00 .. 17:30, deviation_mw: [-220.01, -20, 0, 140, -59.99, -299, -140]}

  - case: each specific formula overrides the more general ones
    # Every unit makes 85 MW: 45 above its schedule, 15 below its ramp-limited output, 65 below LMP-desired.
    given:
      unit_hours:
        - unit: [POOL, SILENT, NARROW, SELF, SELF-ABOVE, FIXED, TRIPPED, NEVER, DAY-AHEAD-FIXED]
          da_mw: 40
          rt_eco_min: 100
          rt_eco_max: 200
          limits_narrowed: no
        - {unit: NARROW, limits_narrowed: yes}
        - {unit: [SELF, SELF-ABOVE, FIXED], self_scheduled: yes}
        - {unit: SELF-ABOVE, rt_eco_min: 99.99}
        - {unit: [NEVER, DAY-AHEAD-FIXED], da_dispatchable: no}
      intervals:
        - unit: [POOL, SILENT, NARROW, SELF, SELF-ABOVE, FIXED, TRIPPED, NEVER, DAY-AHEAD-FIXED]
          actual_mw: 85
          basepoint_mw: 100
          ramp_limited_mw: 100
          lmp_desired_mw: 150
        - {unit: SILENT, dispatch_signal_available: no}
        - {unit: [FIXED, TRIPPED, NEVER], fixed_gen: yes}
        - {unit: [TRIPPED, NEVER], tripped: yes}
    expect:
      - {unit: [POOL, SELF-ABOVE, DAY-AHEAD-FIXED], deviation_mw: {value: -15, rule: off_dispatch}}
      - {unit: [SILENT, NARROW], deviation_mw: {value: -65, rule: no_ramp_limit}}
      - {unit: SELF, deviation_mw: {value: 45, rule: self_scheduled_at_minimum}}
      - {unit: FIXED, deviation_mw: {value: -65, rule: fixed_in_real_time}}
      - {unit: TRIPPED, deviation_mw: {value: 45, rule: tripped}}
      - {unit: NEVER, deviation_mw: {value: 45, rule: never_dispatchable}}

  - case: LMP-desired output on and outside narrowed limits
    given:
      unit_hours: {unit: [NARROW, WIDE], rt_eco_min: 100, rt_eco_max: 200, limits_narrowed: [yes, no]}
      intervals:
        - {unit: NARROW, interval: 2024-07-16 17:00 .. 17:15, actual_mw: 130, basepoint_mw: 150, lmp_desired_mw: [99, 100, 200, 201]}
        - {unit: WIDE, actual_mw: 130, basepoint_mw: 150, ramp_limited_mw: 150, lmp_desired_mw: 201}
    expect:
      - {unit: NARROW, interval: 2024-07-16 17:00, deviation_mw: {value: 31, rule: narrowed}}
      - {unit: NARROW, interval: 2024-07-16 17:05, deviation_mw: {value: 30, rule: no_ramp_limit}, deviation_energy: 2.5}
      - {unit: NARROW, interval: 2024-07-16 17:10, deviation_mw: {value: -70, rule: no_ramp_limit}}
      - {unit: NARROW, interval: 2024-07-16 17:15, deviation_mw: {value: -71, rule: narrowed}}
      - {unit: WIDE, deviation_mw: -20, deviation_energy: 1.666666667}

  - case: an hour of exactly 5 MWh, one just under, and one with an interval missing
    # Six intervals 6 MW under and six 4 MW over: (36 + 24) / 12 = 5 MWh.
    given:
      intervals:
        - {unit: [EXACT, UNDER, SHORT], interval: 2024-07-16 17:00 .. 17:25, deviation_mw: -6}
        - {unit: [EXACT, UNDER, SHORT], interval: 2024-07-16 17:30 .. 17:50, deviation_mw: 4}
        - {unit: [EXACT, UNDER], interval: 2024-07-16 17:55, deviation_mw: [4, 3.99]}
    expect:
      - {unit: [EXACT, UNDER, SHORT], assessed_deviation_mwh: [5, 0, unknown]}
