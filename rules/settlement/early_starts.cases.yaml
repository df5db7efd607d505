format: 1
at: {schedule: gas, day: 2024-01-16, node: N}
given:
  # A start costs $20,000, an hour at 200 MW $8,000, and an hour of soak at 50 MW $3,000.
  units: {unit: &units [LISTED, METERED], node: N}
  offers:
    unit: *units
    hour: 2024-01-16 06:00 .. 11:00
    basis: cost
    curve: 100@30 200@40
    no_load_cost: 1000
    startup_cost: 20000
    soak_cost: 60
    soak_time: 2
    min_run_time: 2
  unit_hours:
    - {unit: *units, hour: 2024-01-15 23:00 .. 2024-01-16 23:00, da_mw: 0}
    - {unit: *units, hour: 2024-01-16 08:00 .. 11:00, da_mw: 200}
  intervals:
    - {unit: *units, interval: 2024-01-15 23:55 .. 2024-01-16 23:55, actual_mw: 0}
    - {unit: *units, interval: 2024-01-16 08:00 .. 11:55, actual_mw: 200}
  node_hours: {hour: 2024-01-16 00:00 .. 23:00, da_lmp: 35}
  node_intervals: {interval: 2024-01-16 00:00 .. 23:55, rt_lmp: 30}
cases:
  - case: a soak before the day-ahead block is paid once, in real time
    # Day-ahead: $20,000 + 4 × $8,000 − 800 MWh × $35. Real time: $6,000 − 100 MWh × $30.
    given:
      intervals: {unit: *units, interval: 2024-01-16 06:00 .. 07:55, actual_mw: 50}
      starts: {unit: LISTED, start: 2024-01-16 06:00, breaker_closed_at: 2024-01-16 06:00}
    expect:
      - {unit: *units, day_ahead_operating_reserve_credit: 24000, balancing_operating_reserve_credit: 3000}

  - case: a soak that runs on into the block is shared between the two accounts
    # Day-ahead: $20,000 + $3,000 + 3 × $8,000 − 650 MWh × $35. Real time: $3,000 − 50 MWh × $30.
    given:
      unit_hours: {unit: *units, hour: 2024-01-16 08:00, da_mw: 50}
      intervals: {unit: *units, interval: 2024-01-16 07:00 .. 08:55, actual_mw: 50}
      starts: {unit: LISTED, start: 2024-01-16 07:00, breaker_closed_at: 2024-01-16 07:00}
    expect:
      - {unit: *units, day_ahead_operating_reserve_credit: 24250, balancing_operating_reserve_credit: 1500}
