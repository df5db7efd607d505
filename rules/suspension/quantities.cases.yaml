format: 1
at: {unit: U1, node: N1}
given:
  market_hours: {hour: 2024-01-09 10:00, day_ahead_suspended: yes}
  unit_hours: {hour: 2024-01-09 09:00 .. 10:00, da_mw: 400}
cases:
  - case: nothing settles day-ahead while that market is suspended
    expect:
      - {hour: 2024-01-09 09:00 .. 10:00, settlement_da_mw: [400, 0]}

  - case: without the proposal, prices and quantities stand as they are
    without: [market-suspension]
    given:
      market_intervals: {interval: 2024-01-09 10:00 .. 10:55, dispatch_rates_produced: no}
      node_hours: {hour: 2024-01-09 10:00, da_lmp: 32}
      node_intervals: {interval: 2024-01-09 10:00, rt_lmp: 9999}
    expect:
      - {hour: 2024-01-09 10:00, settlement_da_mw: 400}
      - {hour: 2024-01-09 10:00, settlement_da_lmp: 32}
      - {interval: 2024-01-09 10:00, settlement_rt_lmp: 9999}
