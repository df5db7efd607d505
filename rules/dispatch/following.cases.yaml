format: 1
at: {hour: 2024-07-16 17:00, interval: 2024-07-16 17:00}
cases:
  - case: limits on and either side of being narrowed
    # At 200 MW and 400 MW, 5% allows more than 5 MW does. At 20 MW and 60 MW, 5 MW allows more.
    given:
      unit_hours:
        - {unit: [A, B, C], da_eco_min: 200, da_eco_max: 400, rt_eco_min: [210, 210.01, 210], rt_eco_max: [380, 380, 379.99]}
        - {unit: [D, E, F], da_eco_min: 20, da_eco_max: 60, rt_eco_min: [25, 25.01, 25], rt_eco_max: [55, 55, 54.99]}
    expect:
      - {unit: [A, D], limits_narrowed: no}
      - {unit: [B, C, E, F], limits_narrowed: yes}

  - case: within 10% of the nearer signal, or between the two
    given:
      unit_hours: {unit: U, limits_narrowed: no}
      intervals:
        - unit: U
          interval: 2024-07-16 17:00 .. 17:30
          basepoint_mw: 200
          ramp_limited_mw: 100
          actual_mw: [89.99, 90, 100, 150, 200, 220, 220.01]
        - {unit: U, interval: 2024-07-16 17:35 .. 17:45, basepoint_mw: 100, ramp_limited_mw: 200, actual_mw: [89.99, 150, 220.01]}
    expect:
      - {interval: 2024-07-16 17:00 .. 17:45, following_dispatch: [no, yes, yes, yes, yes, yes, no, no, yes, no]}
      - {interval: 2024-07-16 17:05, meets_dispatch_test: {value: yes, rule: near_ramp_limited}}
      - {interval: 2024-07-16 17:15, meets_dispatch_test: {value: yes, rule: on_the_way}}
      - {interval: 2024-07-16 17:25, meets_dispatch_test: {value: yes, rule: near_basepoint}}

  - case: a signal of zero, and a negative one while pumping
    given:
      unit_hours: {unit: U, limits_narrowed: no}
      intervals:
        unit: U
        interval: 2024-07-16 17:00 .. 17:20
        basepoint_mw: [0, 0, -100, -100, -50]
        ramp_limited_mw: [0, 0, -50, -50, -100]
        actual_mw: [0, 0.01, -110, -110.01, -110]
    expect:
      - {interval: 2024-07-16 17:00 .. 17:20, following_dispatch: [yes, no, yes, no, yes]}

  - case: narrowed limits leave the basepoint alone, and no signal leaves LMP-desired output
    given:
      unit_hours: {unit: [NARROW, SILENT], limits_narrowed: [yes, no]}
      intervals:
        - {unit: [NARROW, SILENT], interval: 2024-07-16 17:00 .. 17:15, basepoint_mw: 200, ramp_limited_mw: 100, lmp_desired_mw: 300}
        - {unit: NARROW, interval: 2024-07-16 17:00 .. 17:15, actual_mw: [100, 150, 180, 300]}
        - {unit: SILENT, interval: 2024-07-16 17:00 .. 17:15, actual_mw: [100, 150, 200, 270], dispatch_signal_available: no}
    expect:
      - {unit: NARROW, interval: 2024-07-16 17:00 .. 17:15, following_dispatch: [no, no, yes, no]}
      - {unit: SILENT, interval: 2024-07-16 17:00 .. 17:15, following_dispatch: [no, no, no, yes]}

  - case: a self-scheduled unit must be dispatchable and above its minimum
    given:
      unit_hours: {unit: [SELF, POOL], self_scheduled: [yes, no], rt_eco_min: 100, limits_narrowed: no}
      intervals:
        - {unit: [SELF, POOL], interval: 2024-07-16 17:00 .. 17:10, actual_mw: 100, ramp_limited_mw: 100}
        - {unit: SELF, interval: 2024-07-16 17:00 .. 17:10, basepoint_mw: [100, 100.01, 100.01], fixed_gen: [no, no, yes]}
        - {unit: POOL, interval: 2024-07-16 17:00 .. 17:10, basepoint_mw: [100, 100.01, 100.01], fixed_gen: [no, no, yes]}
    expect:
      - {unit: SELF, interval: 2024-07-16 17:00 .. 17:10, following_dispatch: [no, yes, no]}
      - {unit: POOL, interval: 2024-07-16 17:00 .. 17:10, following_dispatch: yes}

  - case: a blank is unknown unless the other facts settle the matter
    given:
      intervals:
        - {unit: NO-SIGNALS, actual_mw: 100, lmp_desired_mw: 100}
        - {unit: NEAR-BASEPOINT, actual_mw: 100, basepoint_mw: 105}
        - {unit: NO-LIMITS, actual_mw: 100, basepoint_mw: 150, ramp_limited_mw: 100}
    expect:
      - {unit: NO-SIGNALS, following_dispatch: {value: unknown, missing: basepoint_mw}}
      - {unit: NEAR-BASEPOINT, following_dispatch: yes}
      - {unit: NO-LIMITS, following_dispatch: {value: unknown, missing: rt_eco_min}}

survivors:
  - in: ramp_limited_tolerance
    change: [5% becomes 4%, 5% becomes 6%]
    reason: The text's 5% test lies wholly inside its 10% test.
  - in: meets_dispatch_test.on_the_way
    change:
      - "<= becomes < in min(ramp_limited_mw, basepoint_mw) <= actual_mw"
      - "<= becomes < in actual_mw <= max(ramp_limited_mw, basepoint_mw)"
    reason: A unit exactly on either signal follows by being near it.
