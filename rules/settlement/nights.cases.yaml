format: 1
# Runs and blocks that pass midnight, with each start and soak counted once. An hour costs $4,000 at 100 MW and $8,000 at
# 200 MW, no-load included. A start costs $20,000, and soaking $60/MWh. Prices are $35 day-ahead and $30 in real time.
at: {unit: U, node: N, schedule: cost, day: 2024-01-16}
given:
  units: {node: N}
  unit_hours: {hour: &hours 2024-01-16 00:00 .. 2024-01-17 23:00, da_mw: 0}
  offers:
    hour: *hours
    basis: cost
    curve: 100@30 200@40 300@50
    no_load_cost: 1000
    startup_cost: 20000
    soak_cost: 60
    soak_time: 0
    min_run_time: 2
    startup_time: 6
    notification_time: 1
  intervals: {interval: &intervals 2024-01-16 00:00 .. 2024-01-17 23:55, actual_mw: 0}
  node_hours: {hour: *hours, da_lmp: 35}
  node_intervals: {interval: *intervals, rt_lmp: 30}
cases:
  - case: a soak that passes midnight is priced alike in both markets, with no start listed
    # $20,000 + $6,000 − $3,500, then $6,000 + $4,000 − $7,000.
    given:
      offers: {hour: 2024-01-16 23:00, soak_time: 2}
      unit_hours: {hour: 2024-01-16 23:00 .. 2024-01-17 01:00, da_mw: 100}
      intervals: {interval: 2024-01-16 23:00 .. 2024-01-17 01:55, actual_mw: 100}
    expect:
      - {day: &days 2024-01-16 .. 2024-01-17, day_ahead_operating_reserve_credit: [22500, 3000], balancing_operating_reserve_credit: 0}

  - case: a start before midnight is not paid again for the block that it runs on into
    given:
      unit_hours: {hour: 2024-01-17 00:00 .. 01:00, da_mw: 100}
      intervals: {interval: 2024-01-16 23:00 .. 2024-01-17 01:55, actual_mw: 100}
    expect:
      - {day: *days, day_ahead_operating_reserve_credit: [0, 1000], balancing_operating_reserve_credit: [21000, 0]}

  - case: a start that comes after midnight was paid with its block on the day before
    given:
      unit_hours: {hour: 2024-01-16 23:00 .. 2024-01-17 01:00, da_mw: 100}
      intervals: {interval: 2024-01-17 00:00 .. 01:55, actual_mw: 100}
    expect:
      - {day: *days, day_ahead_operating_reserve_credit: [20500, 1000], balancing_operating_reserve_credit: 0}

  - case: a block after a night spent online has its own start, where the run began for an earlier block
    given:
      unit_hours: {hour: [2024-01-16 22:00, 2024-01-17 01:00], da_mw: 100}
      intervals: {interval: 2024-01-16 22:00 .. 2024-01-17 01:55, actual_mw: 100}
    expect:
      - {day: *days, day_ahead_operating_reserve_credit: 20500, balancing_operating_reserve_credit: 1000}

  - case: a unit scheduled from before the facts until after them has no start
    given:
      unit_hours: {hour: 2024-01-16 00:00 .. 2024-01-17 23:00, da_mw: 100}
      intervals: {interval: 2024-01-16 00:00 .. 2024-01-17 23:55, actual_mw: 100}
    expect:
      - {day: *days, day_ahead_operating_reserve_credit: [unknown, 12000], balancing_operating_reserve_credit: [unknown, 0]}
