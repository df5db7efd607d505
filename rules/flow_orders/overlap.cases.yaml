format: 1
at: {gas_meter: M, pipeline: P, gas_day: 2025-01-20}
given:
  gas_meters: {pipeline: P}
  gas_days: {scheduled_gas: 2400, gas_index_price: 10}
  flow_orders: {notice: [A, B], effective_from: 2025-01-20 10:00, effective_until: 2025-01-21 10:00, penalty_multiple: 3}
  gas_hours: {hour: 2025-01-20 10:00 .. 2025-01-21 09:00, metered_gas: 150}
cases:
  - case: of two orders at one price, the stricter counts
    given:
      flow_orders: {notice: [A, B], overrun_tolerance: [10, 25]}
    expect:
      - {unauthorized_gas: 960, gas_penalty: 28800, gas_allowed: 2640}

  - case: each MMBtu is charged at the highest price among the orders that it breaks
    # 600 break B, at $50; 360 more break A, at $30; C's 240 at $20 are among them, and D is kept.
    given:
      flow_orders:
        {notice: [A, B, C, D], effective_from: 2025-01-20 10:00, effective_until: 2025-01-21 10:00,
         overrun_tolerance: [10, 25, 40, 50], penalty_multiple: [3, 5, 2, 9]}
    expect:
      - {unauthorized_gas: 960, gas_penalty: 40800}

  - case: an order that is replaced within the day, and its successor, add up
    # 12 hours at 40 over, at $30, and 12 at 25 over, at $50.
    given:
      flow_orders:
        - {notice: A, overrun_tolerance: 10}
        - {notice: B, effective_from: 2025-01-20 22:00, replaces: A, overrun_tolerance: 25, penalty_multiple: 5}
        - {notice: KEPT, effective_from: 2025-01-20 10:00, effective_until: 2025-01-21 10:00, overrun_tolerance: 50,
           penalty_multiple: 3}
    expect:
      - {unauthorized_gas: {value: 780, rule: orders_apart}, gas_penalty: 29400}
      - {hour: 2025-01-20 12:00, judged_by_hour: no}

  - case: a looser order that joins within the day and is kept changes nothing
    given:
      flow_orders:
        - {notice: A, overrun_tolerance: 10}
        - {notice: B, effective_from: 2025-01-20 22:00, overrun_tolerance: 50}
    expect:
      - {unauthorized_gas: {value: 960, rule: beyond_limit}, gas_penalty: 28800}

  - case: a stricter order that joins within the day governs its own hours
    # 12 hours at 25 over A. Then 12 at 40 over B, of which 25 also break A, which is dearer: 600 × $50 + 180 × $30.
    given:
      flow_orders:
        - {notice: A, overrun_tolerance: 25, penalty_multiple: 5}
        - {notice: B, effective_from: 2025-01-20 22:00, overrun_tolerance: 10}
        - {notice: OLD, effective_from: 2025-01-01 10:00, effective_until: 2025-01-02 10:00}
    expect:
      - {unauthorized_gas: {value: 780, rule: orders_staggered}, gas_penalty: 35400}
      - {notice: OLD, hour: 2025-01-20 12:00, excess_in_hour: 0}

  - case: a daily excess lies in the highest hours, where an hourly order may have charged for it
    # The day's 4,100 are 500 over A: the tops of 450 and 350, down to 150. B finds 250 of the first, at $50.
    given:
      flow_orders:
        - {notice: A, overrun_tolerance: 50}
        - {notice: B, effective_until: 2025-01-20 22:00, hourly_only: yes, hourly_tolerance: 100, penalty_multiple: 5}
      gas_hours: {hour: [2025-01-20 12:00, 2025-01-21 07:00], metered_gas: [450, 350]}
    expect:
      - {unauthorized_gas: 500, gas_penalty: 20000}
      - {notice: A, daily_ceiling: 150}
      - {hour: [2025-01-20 21:00, 2025-01-20 22:00], gas_allowed_in_hour: [200, not applicable]}

  - case: the limits that are charted are those of the orders in force for the whole day, and in the hour
    given:
      flow_orders:
        - {notice: A, overrun_tolerance: 50, hourly_tolerance: 100}
        - {notice: B, effective_from: 2025-01-20 14:00, effective_until: 2025-01-20 16:00, overrun_tolerance: 0,
           hourly_tolerance: 20}
        - {notice: AFTER, effective_from: 2025-02-01 10:00, until_further_notice: yes, overrun_tolerance: 0}
    expect:
      - {gas_allowed: 3600}
      - {hour: 2025-01-20 13:00 .. 16:00, gas_allowed_in_hour: [200, 120, 120, 200]}

  - case: no hourly limit is charted before its order begins
    given:
      flow_orders: {notice: [A, B], effective_from: 2025-01-20 14:00, hourly_tolerance: 20}
    expect:
      - {hour: 2025-01-20 13:00, gas_allowed_in_hour: not applicable}
