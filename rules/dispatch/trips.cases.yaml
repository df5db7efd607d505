format: 1
at: {unit: U, hour: 2024-01-10 10:00, interval: 2024-01-10 10:00}
given:
  unit_hours: {hour: 2024-01-10 10:00 .. 13:00, da_mw: 400, limits_narrowed: no, rt_eco_min: 200}
  intervals: {interval: 2024-01-10 10:00 .. 13:55, actual_mw: 0, basepoint_mw: 0, ramp_limited_mw: 0, lmp_desired_mw: 400}
cases:
  - case: a tripped unit deviates from its schedule although its basepoint falls to zero
    given:
      intervals: {interval: 2024-01-10 10:00 .. 13:55, tripped: yes}
      unit_hours: {hour: 2024-01-10 13:00, da_mw: 0}
    expect:
      - {hour: 2024-01-10 10:00 .. 13:00, assessed_deviation_mwh: [400, 400, 400, 0]}

  - case: a trip marked once lasts while the unit is offline in that block
    given:
      intervals:
        - {interval: 2024-01-10 10:00 .. 10:25, actual_mw: 400, basepoint_mw: 400}
        - {interval: 2024-01-10 10:30, tripped: yes}
      unit_hours: {hour: 2024-01-10 12:00, da_mw: 0}
    expect:
      - {hour: 2024-01-10 10:00 .. 13:00, assessed_deviation_mwh: [200, 400, 0, 0]}

  - case: a unit that was never called has not tripped
    expect:
      - {assessed_deviation_mwh: 0}

  - case: a pool-scheduled unit at a fixed output takes the ordinary test
    given:
      intervals: &fixed {actual_mw: 200, basepoint_mw: 200, fixed_gen: yes}
    expect:
      - {following_dispatch: yes}

  - case: on the other reading it deviates from the output desired at the price
    with: [fixed-gen-never-follows]
    given:
      intervals: *fixed
    expect:
      - {interval: 2024-01-10 10:00 .. 10:05, deviation_mw: [-200, 0]}

  - case: a suspended day-ahead market leaves no schedule to deviate from
    given: &suspended
      market_hours: {day_ahead_suspended: yes}
      unit_hours: {self_scheduled: yes}
      intervals: {actual_mw: 150, basepoint_mw: 150}
    expect:
      - {deviation_mw: 150}

  - case: on the other reading the listed schedule stands
    with: [deviations-from-listed-schedule]
    given: *suspended
    expect:
      - {deviation_mw: -250}
