format: 1
# Whole days, on which each start, soak and interval must be counted once. An hour costs $4,000 at 100 MW and $8,000 at
# 200 MW, no-load included. A start costs $20,000, and soaking $60/MWh. Prices are $35 day-ahead and $30 in real time.
at: {unit: U, node: N, schedule: cost, day: 2024-01-16}
given:
  units: {node: N}
  unit_hours: {hour: &hours 2024-01-16 00:00 .. 23:00, da_mw: 0}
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
  intervals: {interval: &intervals 2024-01-16 00:00 .. 23:55, actual_mw: 0}
  node_hours: {hour: *hours, da_lmp: 35}
  node_intervals: {interval: *intervals, rt_lmp: 30}
cases:
  - case: an ordinary day, with a soak, a dip and two more hours
    # Day-ahead: $20,000 + $6,000 + $64,000 − $59,500. The dip buys back $4,500 and saves $4,000. The two hours lose $3,000.
    given:
      offers: {hour: 2024-01-16 06:00, soak_time: 2, min_run_time: 6}
      starts: {start: 2024-01-16 06:00, breaker_closed_at: 2024-01-16 06:00, breaker_opened_at: 2024-01-16 18:00}
      unit_hours: {hour: 2024-01-16 06:00 .. 15:00, da_mw: [30, 70, 200, 200, 200, 200, 200, 200, 200, 200]}
      intervals:
        - {interval: 2024-01-16 06:00 .. 06:55, actual_mw: 30}
        - {interval: 2024-01-16 07:00 .. 07:55, actual_mw: 70}
        - {interval: 2024-01-16 08:00 .. 15:55, actual_mw: 200}
        - {interval: 2024-01-16 12:00 .. 13:55, actual_mw: 150}
        - {interval: 2024-01-16 16:00 .. 17:55, actual_mw: 100}
      node_intervals:
        - {interval: 2024-01-16 12:00 .. 13:55, rt_lmp: 45}
        - {interval: 2024-01-16 16:00 .. 17:55, rt_lmp: 25}
    expect:
      - {day_ahead_operating_reserve_credit: 30500, first_segment_credit: 500, second_segment_credit: 3000}
      - {day_ahead_startup_cost: 20000, day_ahead_soak_cost: 6000, day_ahead_energy_cost: 56000, day_ahead_no_load_cost: 8000}
      - interval: 2024-01-16 06:00
        first_segment_running_cost: 66000
        first_segment_revenue: 55000
        second_segment_running_cost: 8000
        second_segment_revenue: 5000

  - case: two blocks run as scheduled, of which one's profit meets part of the other's loss
    # Each costs $36,000. The first earns $8,000 and the second $40,000.
    given:
      unit_hours: {hour: [2024-01-16 02:00, 2024-01-16 03:00, 2024-01-16 14:00, 2024-01-16 15:00], da_mw: 200}
      intervals:
        - {interval: 2024-01-16 02:00 .. 03:55, actual_mw: 200}
        - {interval: 2024-01-16 14:00 .. 15:55, actual_mw: 200}
      node_hours: {hour: [2024-01-16 02:00, 2024-01-16 03:00, 2024-01-16 14:00, 2024-01-16 15:00], da_lmp: [20, 20, 100, 100]}
    expect:
      - {day_ahead_operating_reserve_credit: 24000, balancing_operating_reserve_credit: 0}

  - case: a unit kept on between two blocks is paid for the hours between, and for no further start
    # Day-ahead: 2 × ($36,000 − $14,000). The two hours between lose $1,000 each.
    given:
      starts: {start: 2024-01-16 02:00}
      unit_hours: {hour: 2024-01-16 02:00 .. 07:00, da_mw: [200, 200, 0, 0, 200, 200]}
      intervals:
        - {interval: 2024-01-16 02:00 .. 07:55, actual_mw: 200}
        - {interval: 2024-01-16 04:00 .. 05:55, actual_mw: 100}
    expect:
      - {day_ahead_operating_reserve_credit: 44000, first_segment_credit: 0, second_segment_credit: 2000}

  - case: one listed start is paid once, through a reading of 0 MW
    # $20,000 + 95 intervals × $2,000 / 12.
    given:
      starts: {start: 2024-01-16 08:00, breaker_opened_at: 2024-01-16 16:00}
      intervals:
        - {interval: 2024-01-16 08:00 .. 15:55, actual_mw: 200}
        - {interval: 2024-01-16 12:00, actual_mw: 0}
    expect:
      - {balancing_operating_reserve_credit: 35833.333333333}

  - case: a start and a soak that come two hours late were paid day-ahead
    # Day-ahead: $20,000 + $12,000 + $16,000 − $21,000. Real time: $20,000 + $12,000 + $8,000 − $21,000 + $6,000 bought back.
    given:
      offers: {hour: 2024-01-16 06:00 .. 08:00, soak_time: 2}
      starts: {start: 2024-01-16 08:00, breaker_closed_at: 2024-01-16 08:00}
      unit_hours: {hour: 2024-01-16 06:00 .. 11:00, da_mw: 100}
      intervals: {interval: 2024-01-16 08:00 .. 11:55, actual_mw: 100}
    expect:
      - {day_ahead_operating_reserve_credit: 27000, balancing_operating_reserve_credit: 0}
      - {interval: 2024-01-16 08:00, first_segment_shortfall: -2000}

  - case: a unit released halfway through a profitable schedule is made whole for the rest of its start
    # At $50, day-ahead: $20,000 − 8 × $1,000. It earns four of those hours, and buys the rest back at $49.
    given:
      unit_hours: {hour: 2024-01-16 08:00 .. 15:00, da_mw: 100}
      node_hours: {hour: 2024-01-16 08:00 .. 15:00, da_lmp: 50}
      node_intervals: {interval: 2024-01-16 12:00 .. 15:55, rt_lmp: 49}
      intervals: {interval: 2024-01-16 08:00 .. 11:55, actual_mw: 100}
    expect:
      - {day_ahead_operating_reserve_credit: 12000, balancing_operating_reserve_credit: 3600}

  - case: a restart within a block is a second start, and the first is not paid again
    # Day-ahead: $20,000 + 6 × $500. The second run adds only its start.
    given:
      starts: {start: [2024-01-16 08:00, 2024-01-16 12:00]}
      unit_hours: {hour: 2024-01-16 08:00 .. 13:00, da_mw: 100}
      intervals:
        - {interval: 2024-01-16 08:00 .. 09:55, actual_mw: 100}
        - {interval: 2024-01-16 12:00 .. 13:55, actual_mw: 100}
    expect:
      - {day_ahead_operating_reserve_credit: 23000, balancing_operating_reserve_credit: 20000}

  - case: scheduled hours that outlast a longer minimum run are not paid again in Segment 2
    # Day-ahead: $20,000 + 2 × $500. The three hours before lose $1,000 each.
    given:
      offers: {hour: 2024-01-16 05:00, min_run_time: 3}
      unit_hours: {hour: 2024-01-16 08:00 .. 09:00, da_mw: 100}
      intervals: {interval: 2024-01-16 05:00 .. 09:55, actual_mw: 100}
    expect:
      - {day_ahead_operating_reserve_credit: 21000, first_segment_credit: 3000, second_segment_credit: 0}

  - case: an eligible start with no breaker time is paid its soak
    # $20,000 + 100 MWh × $300 + $64,000 − 1,700 MWh × $30.
    given:
      offers: {hour: 2024-01-16 06:00 .. 07:00, soak_time: 2, soak_cost: 300, min_run_time: 8}
      starts: {start: 2024-01-16 06:00}
      intervals:
        - {interval: 2024-01-16 06:00 .. 07:55, actual_mw: 50}
        - {interval: 2024-01-16 08:00 .. 15:55, actual_mw: 200}
    expect:
      - {balancing_operating_reserve_credit: 63000}

  - case: the lesser offer includes its start-up and soak costs
    # On cost: $20,000 + $6,000 + $8,000 − $9,000.
    given:
      offers:
        - {hour: 2024-01-16 06:00, soak_time: 2}
        - {hour: 2024-01-16 06:00 .. 09:00, schedule: price, basis: market, curve: 100@90, no_load_cost: 1000, startup_cost: 50000, soak_cost: 500, soak_time: 2, min_run_time: 2}
      unit_hours: {hour: 2024-01-16 06:00 .. 09:00, committed_on_schedule: price}
      starts: {start: 2024-01-16 06:00, breaker_closed_at: 2024-01-16 06:00}
      intervals:
        - {interval: 2024-01-16 06:00 .. 07:55, actual_mw: 50, dispatched_on_schedule: cost}
        - {interval: 2024-01-16 08:00 .. 09:55, actual_mw: 100, dispatched_on_schedule: cost}
    expect:
      - {balancing_operating_reserve_credit: 25000}
