format: 1
at: {gas_meter: M, pipeline: P}
given:
  gas_meters: {pipeline: P}
  flow_orders: {notice: A, effective_from: 2025-01-20 10:00, effective_until: 2025-01-22 10:00, penalty_multiple: 3}
  gas_hours:
    - {hour: 2025-01-20 10:00 .. 2025-01-22 10:00, metered_gas: 400}
    - {hour: [2025-01-20 17:00, 2025-01-20 18:00, 2025-01-21 17:00], metered_gas: [900, 750, 800]}
cases:
  - case: each hour is held to the greater of 150% of its share and 500 Dth
    # Limits of 12,000 / 24 × 1.5 = 750, and of 500 + 240 / 24 = 510.
    given:
      flow_orders: {notice: A, hourly_only: yes, hourly_tolerance: 50, hourly_allowance: 500}
      gas_days: {gas_day: &days [2025-01-20, 2025-01-21], scheduled_gas: [12000, 2400], authorized_overrun: [0, 240]}
    expect:
      - {gas_day: *days, unauthorized_gas: [150, 290], gas_allowed: not applicable}
      - {hour: [2025-01-20 17:00, 2025-01-21 17:00, 2025-01-22 10:00], gas_allowed_in_hour: [750, 510, not applicable]}
      - {gas_day: 2025-01-20, notice: A, daily_limit: not applicable}

  - case: gas beyond both the hourly and the daily limit counts once
    # First day: hours 150, day 10,450 - 12,240 < 0. Second: hours 800 - 600 = 200, day 10,000 - 9,792 = 208.
    given:
      flow_orders: {notice: A, hourly_only: no, overrun_tolerance: 2, hourly_tolerance: 50}
      gas_days: {gas_day: *days, scheduled_gas: [12000, 9600], gas_index_price: 10}
    expect:
      - {gas_day: *days, unauthorized_gas: [150, 208], gas_penalty: [4500, 6240]}

  - case: another divisor, and an hourly order that lacks its tolerance
    given:
      flow_orders:
        - {notice: A, effective_until: 2025-01-21 10:00, hourly_only: yes, hourly_tolerance: 0, hourly_divisor: 16}
        - {notice: B, effective_from: 2025-01-21 10:00, effective_until: 2025-01-22 10:00, overrun_tolerance: 2,
           hourly_allowance: 500}
        - {notice: C, effective_from: 2025-01-22 10:00, effective_until: 2025-01-23 10:00, hourly_only: yes}
        - {notice: D, effective_from: 2025-01-23 10:00, effective_until: 2025-01-24 10:00, hourly_allowance: 0}
      gas_days: {gas_day: *days, scheduled_gas: 12800}
    expect:
      - {gas_day: 2025-01-20, unauthorized_gas: 100}
      - {gas_day: 2025-01-21, unauthorized_gas: {value: unknown, missing: hourly_tolerance}}
      - {notice: [C, D], limits_hourly_flow: [yes, no]}

  - case: a daily reading settles an order on part of the day only if all of it is within that part's limit
    # The order binds 12 of 24 hours: (10,400 + 200) / 2 = 5,300.
    given:
      gas_meters: {gas_meter: &daily [AT, ABOVE], pipeline: P}
      flow_orders: {notice: A, effective_from: 2025-01-20 22:00, overrun_tolerance: 4}
      gas_days:
        {gas_meter: *daily, gas_day: 2025-01-20, scheduled_gas: 10000, authorized_overrun: 200, gas_taken: [5300, 5301]}
    expect:
      - {gas_meter: AT, gas_day: 2025-01-20, unauthorized_gas: 0, gas_penalty: 0}
      - {gas_meter: ABOVE, gas_day: 2025-01-20, unauthorized_gas: {value: unknown, missing: metered_gas}}

  - case: a daily reading settles an hourly limit only if all of it is within one hour's
    # The hourly limit is 500. The daily one is 102% of 400, which 500 passes by 92.
    given:
      gas_meters: {gas_meter: *daily, pipeline: P}
      flow_orders: {notice: A, overrun_tolerance: 2, hourly_tolerance: 50, hourly_allowance: 500}
      gas_days: {gas_meter: *daily, gas_day: 2025-01-20, scheduled_gas: 400, gas_taken: [500, 501]}
    expect:
      - {gas_meter: AT, gas_day: 2025-01-20, unauthorized_gas: 92}
      - {gas_meter: ABOVE, gas_day: 2025-01-20, unauthorized_gas: {value: unknown, missing: metered_gas}}
