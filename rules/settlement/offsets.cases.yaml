format: 1
at: {unit: U, node: N, schedule: gas, hour: 2024-01-10 10:00}
given:
  # Scheduled for 48 MW at $25 from 10:00 until 11:00, the unit runs for the first 20 minutes.
  # Day-ahead the hour costs 48 × $30 + $600 = $2,040 and earns $1,200: a loss of $70 in each interval.
  units: {node: N, soak_opt_out: yes}
  unit_hours:
    - {hour: 2024-01-10 00:00 .. 23:00, da_mw: 0}
    - {da_mw: 48}
  offers: {basis: cost, curve: 100@30, no_load_cost: 600, startup_cost: 500, min_run_time: 10 min}
  intervals:
    - {interval: 2024-01-10 00:00 .. 23:55, actual_mw: 0}
    - {interval: 2024-01-10 10:00 .. 10:15, actual_mw: 48}
  node_hours: {da_lmp: 25}
cases:
  - case: the run carries the block's start, its offline intervals and the gain on buying them back
    # Eight offline intervals lose $560 day-ahead, and gain 32 MWh × ($25 − $10). The run's own four lose $280.
    given:
      node_intervals: {interval: 2024-01-10 10:00 .. 10:55, rt_lmp: 10}
    expect:
      - {idle_day_ahead_loss: 560, block_loss_outside_runs: 1060, block_buyback_gain: 480}
      - {interval: 2024-01-10 10:00, day_ahead_credit_in_run: 1340, day_ahead_credit_in_second_segment: 0}

  - case: a loss on buying back is not carried into the run
    # 32 MWh × ($25 − $45).
    given:
      node_intervals: {interval: 2024-01-10 10:00 .. 10:55, rt_lmp: 45}
    expect:
      - {idle_buyback_gain: -640, block_buyback_gain: 0}
