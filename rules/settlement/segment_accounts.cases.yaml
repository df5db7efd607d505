format: 1
at: {unit: U, node: N, schedule: gas, interval: 2024-01-10 10:00}
given:
  # Four intervals at 60 MW, each of 5 MWh and costing $200. The first two are the minimum run.
  units: {node: N, soak_opt_out: yes}
  unit_hours: {hour: 2024-01-10 09:00 .. 10:00, da_mw: 0}
  offers: {hour: 2024-01-10 10:00, basis: cost, curve: 100@30, no_load_cost: 600, startup_cost: 500, min_run_time: 10 min}
  intervals:
    - {interval: 2024-01-10 00:00 .. 23:55, actual_mw: 0}
    - {interval: 2024-01-10 10:00 .. 10:15, actual_mw: 60, ancillary_revenue: [0, 6, 0, 8]}
  node_intervals: {interval: 2024-01-10 10:00 .. 10:15, rt_lmp: [10, 30, 50, 70]}
cases:
  - case: each segment has its own costs and revenues, and the start goes to the first
    # Revenues are $50 + $150 + $6, and then $250 + $350 + $8.
    expect:
      - first_segment_running_cost: 400
        first_segment_startup_cost: 500
        first_segment_revenue: 206
        first_segment_shortfall: 694
        second_segment_running_cost: 400
        second_segment_revenue: 608
        second_segment_shortfall: -208

  - case: the schedule earns the day-ahead price, and only the output beyond it the real-time price
    # 48 MW × $25 and 12 MW × $10, for a twelfth of an hour.
    given:
      unit_hours: {hour: 2024-01-10 10:00, da_mw: 48}
      node_hours: {hour: 2024-01-10 10:00, da_lmp: 25}
    expect:
      - {day_ahead_revenue_rate: 1200, balancing_revenue_rate: 120, interval_revenue: 110}
