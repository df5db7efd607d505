format: 1
at: {unit: U, node: N, day: 2024-01-10, schedule: gas}
given:
  # The unit runs at 60 MW from 10:00 until 10:20, costing $2,400 an hour. Its minimum run is the first ten minutes.
  units: {node: N, soak_opt_out: yes}
  unit_hours: {hour: 2024-01-10 09:00 .. 10:00, da_mw: 0}
  offers: {hour: 2024-01-10 10:00, basis: cost, curve: 100@30, no_load_cost: 600, startup_cost: 500, min_run_time: 10 min}
  intervals:
    - {interval: 2024-01-10 00:00 .. 23:55, actual_mw: 0}
    - {interval: 2024-01-10 10:00 .. 10:15, actual_mw: 60}
  node_intervals: {interval: 2024-01-10 10:00 .. 10:15, rt_lmp: [20, 20, 100, 100]}
cases:
  - case: a profit in Segment 2 does not offset a loss in Segment 1
    # Segment 1: $400 + $500 − $200. Segment 2: $400 − $1,000.
    given:
      unit_days: {make_whole_deduction: 50}
    expect:
      - {first_segment_credit: 700, second_segment_credit: 0, balancing_operating_reserve_credit: 650}

  - case: a profit in Segment 1 does not offset a loss in Segment 2
    # Segment 1: $400 + $500 − $1,000. Segment 2: $400 − $200.
    given:
      node_intervals: {interval: 2024-01-10 10:00 .. 10:15, rt_lmp: [100, 100, 20, 20]}
    expect:
      - {first_segment_credit: 0, second_segment_credit: 200, balancing_shortfall: 200}

  - case: offsetting revenues count in their own segment, on the cheaper Final Offer
    given:
      offer_updates: {hour: 2024-01-10 10:00, submitted_at: 2024-01-10 08:00, new_startup_cost: 400, after_commitment: yes, update_allowed: yes}
      intervals: {interval: 2024-01-10 10:05 .. 10:10, ancillary_revenue: [10, 20], scheduling_reserve_revenue: [1, 2]}
    expect:
      - {interval: 2024-01-10 10:00, first_segment_shortfall: 589, second_segment_shortfall: -622}

  - case: a barred start is not paid
    given:
      intervals: {interval: 2024-01-10 10:00, make_whole_barred: yes}
    expect:
      - {interval: 2024-01-10 10:00, first_segment_shortfall: 100}

  - case: day-ahead revenue, and the shortfall that the day-ahead account counted, offset the run's costs
    # Value: (48 MW × $25 × 4 + 12 MW × $240) / 12 = $640. Day-ahead, the hour cost $2,040 + $500 and earned $1,200.
    # Offline for the other eight intervals, the unit buys back at $25 and gains nothing.
    given:
      unit_hours:
        - {hour: 2024-01-10 00:00 .. 23:00, da_mw: 0}
        - {hour: 2024-01-10 10:00, da_mw: 48}
      node_hours: {hour: 2024-01-10 10:00, da_lmp: 25}
      node_intervals: {interval: 2024-01-10 10:20 .. 10:55, rt_lmp: 25}
    expect:
      - interval: 2024-01-10 10:00
        first_segment_running_cost: 800
        first_segment_startup_cost: 500
        first_segment_revenue: 640
        day_ahead_credit_in_run: 1340
        first_segment_shortfall: -680

  - case: part of a day leaves the day's credit unknown, and a deduction never makes it negative
    given:
      intervals: {interval: 2024-01-10 23:55, actual_mw: null}
      unit_days: {unit: SMALL, first_segment_credit: 10, second_segment_credit: 0, make_whole_deduction: 11}
    expect:
      - {balancing_operating_reserve_credit: {value: unknown, missing: actual_mw}}
      - {unit: SMALL, balancing_shortfall: 0}
