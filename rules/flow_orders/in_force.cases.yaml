format: 1
at: {gas_meter: M, pipeline: P}
given:
  gas_meters: {pipeline: P}
cases:
  - case: an order binds its own pipeline, and only the meter or shipper that it names
    given:
      gas_meters:
        {gas_meter: &meters [M, N, S, OTHER, BLANK], pipeline: [P, P, P, Q, null], shipper: [X, X, Y, Y, Y]}
      flow_orders:
        {notice: [A, B], effective_from: 2025-01-20 10:00, effective_until: 2025-01-21 10:00, overrun_tolerance: [2, 4],
         only_meter: [M, null], only_shipper: [null, Y]}
      gas_days: {gas_meter: *meters, gas_day: 2025-01-20, scheduled_gas: 1000, gas_taken: 1100}
    expect:
      - {gas_meter: *meters, unauthorized_gas: [80, 0, 60, 0, unknown]}
      - {gas_meter: OTHER, notice: B, order_binds: no}

  - case: an open order outlasts its posting, until it is replaced and that notice is lifted
    given:
      flow_orders:
        - {notice: A, effective_from: 2025-01-20 10:00, effective_until: 2025-01-21 08:00, until_further_notice: yes,
           overrun_tolerance: 4}
        - {notice: B, effective_from: 2025-01-22 10:00, replaces: A, overrun_tolerance: 8, until_further_notice: no}
        - {notice: C, effective_from: 2025-01-23 10:00, lifts: B, replaces: B}
        - {pipeline: Q, notice: D, effective_from: 2025-01-20 10:00, lifts: A}
      gas_days: {gas_day: &days 2025-01-19 .. 2025-01-23, scheduled_gas: 1000, gas_taken: 1100}
    expect:
      - {gas_day: *days, unauthorized_gas: [0, 60, 60, 20, 0]}

  - case: a notice that lifts an order binds nobody, even if it is listed as an order of the day
    given:
      flow_orders: {notice: C, effective_from: 2025-01-20 10:00, effective_until: 2025-04-20 10:00, lifts: B}
      order_days: {gas_day: 2025-01-21, notice: C}
    expect:
      - {order_binds: no, unauthorized_gas: 0}

  - case: lifting cuts an order short, never extends it, and may come before it begins
    given:
      flow_orders:
        - {notice: [A, B, C], effective_from: [2025-01-20 10:00, 2025-01-22 10:00, 2025-01-24 18:00],
           effective_until: [2025-01-22 10:00, 2025-01-23 10:00, 2025-01-26 10:00], overrun_tolerance: 4}
        - {notice: [X, Y, Z], effective_from: [2025-01-21 10:00, 2025-01-24 10:00, 2025-01-24 12:00], lifts: [A, B, C]}
      gas_days: {gas_day: &five 2025-01-20 .. 2025-01-24, scheduled_gas: 1000, gas_taken: 1100}
    expect:
      - {gas_day: *five, unauthorized_gas: [60, 0, 60, 0, 0]}

  - case: a blank end is unknown, not open
    given:
      flow_orders: {notice: A, effective_from: 2025-01-20 10:00, overrun_tolerance: 4}
      gas_days: {gas_day: [2025-01-19, 2025-01-20], scheduled_gas: 1000, gas_taken: 1100}
    expect:
      - {gas_day: 2025-01-19, unauthorized_gas: 0}
      - {gas_day: 2025-01-20, unauthorized_gas: {value: unknown, missing: effective_until}}
      - {notice: A, order_has_an_end: no}

  - case: an order that begins and ends within gas days counts only its own hours
    # 6 hours from 04:00 on the first day: 900 - 2,520 / 4. 12 hours of the second, the last begun at 21:00: 1,800 - 1,260.
    given:
      flow_orders: {notice: A, effective_from: 2025-01-21 03:20, effective_until: 2025-01-21 21:06, overrun_tolerance: 5}
      gas_meters: {gas_meter: DAILY, pipeline: P}
      gas_days:
        - {gas_day: [2025-01-20, 2025-01-21], scheduled_gas: 2400}
        - {gas_meter: DAILY, gas_day: 2025-01-20, scheduled_gas: 2400, gas_taken: 3600}
      gas_hours: {hour: 2025-01-20 10:00 .. 2025-01-22 09:00, metered_gas: 150}
    expect:
      - {gas_day: [2025-01-20, 2025-01-21], unauthorized_gas: [270, 540], gas_allowed: not applicable}
      - {gas_meter: DAILY, gas_day: 2025-01-20, unauthorized_gas: {value: unknown, missing: metered_gas}}

  - case: a missing hour under an order for part of a day, or under an hourly order, is not taken as zero
    given:
      flow_orders:
        - {notice: A, effective_from: 2025-01-21 04:00, effective_until: 2025-01-21 10:00, overrun_tolerance: 5}
        - {notice: B, effective_from: 2025-01-21 10:00, until_further_notice: yes, hourly_only: yes, hourly_tolerance: 5}
      gas_days: {gas_day: &two [2025-01-20, 2025-01-21], scheduled_gas: 2400}
      gas_hours:
        - {hour: 2025-01-20 10:00 .. 2025-01-21 08:00, metered_gas: 150}
        - {hour: 2025-01-21 11:00 .. 2025-01-22 09:00, metered_gas: 150}
    expect:
      - {gas_day: *two, unauthorized_gas: {value: unknown, missing: metered_gas}}

  - case: part of a 25-hour gas day is measured in 25ths
    # The last 5 hours: 750 - (2,400 + 100) / 5.
    given:
      flow_orders: {notice: A, effective_from: 2025-11-02 05:00, until_further_notice: yes, overrun_tolerance: 0}
      gas_days: {gas_day: 2025-11-01, scheduled_gas: 2400, authorized_overrun: 100}
      gas_hours: {hour: 2025-11-01 10:00 .. 2025-11-02 09:00, metered_gas: 150}
    expect:
      - {gas_day: 2025-11-01, unauthorized_gas: 250}
