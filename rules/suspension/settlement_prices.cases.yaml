format: 1
at: {node: N1}
given:
  market_hours: {hour: 2024-01-09 10:00, real_time_suspended: yes, day_ahead_suspended: yes}
  node_hours: {hour: 2024-01-09 09:00 .. 10:00, da_lmp: [31, 32]}
  node_intervals:
    - {interval: 2024-01-09 09:00 .. 09:55, rt_lmp: 20}
    - {interval: 2024-01-09 09:55, rt_lmp: 30}
    - {interval: 2024-01-09 10:00, rt_lmp: 9999}
    - {interval: 2024-01-09 11:00 .. 11:55, rt_lmp: 40}
cases:
  - case: an hourly price needs all twelve intervals
    expect:
      - {hour: 2024-01-09 09:00, rt_hourly_lmp: 20.833333333} # 250 / 12
      - {hour: 2024-01-09 10:00, rt_hourly_lmp: {value: unknown, missing: rt_lmp}}

  - case: a suspended hour settles at $0 day-ahead and at the suspension price in real time
    expect:
      - {hour: 2024-01-09 09:00 .. 10:00, settlement_da_lmp: [31, 0]}
      - {interval: 2024-01-09 09:55 .. 10:00, settlement_rt_lmp: [30, 30.416666667]} # (250 + 480) / 24
