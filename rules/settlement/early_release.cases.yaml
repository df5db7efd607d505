format: 1
at: {schedule: gas, day: 2024-01-16, node: N}
given:
  # Each unit runs four of its eight scheduled hours. Day-ahead: $20,000 + 8 × $8,000 − 1,600 MWh × $35 = $28,000.
  # The other 800 MWh earned $35 and are bought back at $60, a loss of $20,000.
  units:
    - {unit: &units [FLAGGED, LISTED, OWN-STOP, TRIPPED, FLEXIBLE], node: N, maximum_output_mw: 200, technology: oil_or_gas_steam}
    - {unit: FLEXIBLE, technology: frame_ct}
  offers:
    - unit: *units
      hour: &block 2024-01-16 08:00 .. 15:00
      basis: cost
      curve: 100@30 200@40
      no_load_cost: 1000
      startup_cost: 20000
      soak_cost: 0
      soak_time: 0
      min_run_time: 2
      startup_time: 6
      notification_time: 1
    - {unit: FLEXIBLE, hour: *block, startup_time: 1}
  starts:
    - {unit: *units, start: 2024-01-16 08:00, breaker_closed_at: 2024-01-16 08:00, breaker_opened_at: 2024-01-16 12:00}
    - {unit: [LISTED, TRIPPED, FLEXIBLE], start: 2024-01-16 08:00, released_at: 2024-01-16 12:00}
  unit_hours:
    - {unit: *units, hour: 2024-01-15 23:00 .. 2024-01-16 23:00, da_mw: 0}
    - {unit: *units, hour: *block, da_mw: 200, da_eco_min: 100, rt_eco_min: 100, da_eco_max: 200, rt_eco_max: 200}
  intervals:
    - {unit: *units, interval: 2024-01-15 23:55 .. 2024-01-16 23:55, actual_mw: 0, basepoint_mw: 0}
    - {unit: *units, interval: 2024-01-16 08:00 .. 11:55, actual_mw: 200, basepoint_mw: 200}
    - {unit: FLAGGED, interval: &idle 2024-01-16 12:00 .. 15:55, released: yes}
    - {unit: TRIPPED, interval: *idle, tripped: yes}
  node_hours: {hour: 2024-01-16 00:00 .. 23:00, da_lmp: 35}
  node_intervals:
    - {interval: 2024-01-16 00:00 .. 23:55, rt_lmp: 30}
    - {interval: *idle, rt_lmp: 60}
cases:
  - case: a loss on buying back after an early release is not made whole
    expect:
      - {unit: *units, day_ahead_operating_reserve_credit: 28000, balancing_operating_reserve_credit: 0}

  - case: on the other reading it is, unless the stop was the unit's own or a lost opportunity credit covers it
    # $20,000 + 4 × $8,000 − 800 MWh × $35 + the $20,000 loss − the $28,000 settled day-ahead.
    with: [buyback-after-release]
    expect:
      - {unit: *units, balancing_operating_reserve_credit: [16000, 16000, 0, 0, 0]}
      - {unit: FLEXIBLE, hour: 2024-01-16 12:00, offline_credit: 5000}
      - {unit: LISTED, hour: 2024-01-16 15:00 .. 16:00, released_buyback_gain: [-5000, 0]}

  - case: the 2011 credit covers the loss too
    with: [buyback-after-release, ct-2011]
    expect:
      - {unit: [LISTED, FLEXIBLE], balancing_operating_reserve_credit: [16000, 0]}

  - case: a release before the block, or after the interval, is not why the unit is offline
    with: [buyback-after-release]
    given:
      intervals: {unit: [OWN-STOP, LISTED], interval: 2024-01-16 12:00, release_before_stop: [2024-01-16 06:00, 2024-01-16 13:00]}
    expect:
      - {unit: [OWN-STOP, LISTED], interval: 2024-01-16 12:00, offline_on_release: no}
