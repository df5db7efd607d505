format: 1
at: {gas_meter: M, pipeline: P}
given:
  gas_meters: {pipeline: P}
cases:
  - case: the greater of 104% and 1,000 Dth, at three times the index
    given:
      flow_orders:
        {notice: A, effective_from: 2025-01-20 10:00, effective_until: 2025-01-26 10:00,
         overrun_tolerance: 4, overrun_allowance: 1000 Dth, penalty_multiple: 3}
      gas_days:
        gas_day: &days 2025-01-19 .. 2025-01-26
        scheduled_gas: [10000, 10000, 10000, 500, 10000, 10000, 10000, 10000]
        gas_taken: [20000, 10400, 10400.5, 1200, 11000, 11000, 9000, 20000]
        authorized_overrun: [null, null, null, null, 250, null, null, null]
        gas_index_price: [null, null, 10, 10, 10, null, 10, null]
    expect:
      - gas_day: *days
        unauthorized_gas: [0, 0, 0.5, 200, 350, 600, 0, 0]
        gas_penalty: [0, 0, 15, 6000, 10500, unknown, 0, 0]
        within_flow_orders: [yes, yes, no, no, no, no, yes, yes]
        gas_allowed: [not applicable, 10400, 10400, 1000, 10650, 10400, 10400, not applicable]

  - case: scheduled gas plus the greater of 5% and 1,000 Dth, at $50 or more
    given:
      flow_orders:
        {notice: A, effective_from: 2025-01-20 10:00, effective_until: 2025-01-26 10:00, overrun_tolerance: 5,
         overrun_allowance: 1000, allowance_is_margin: yes, penalty_multiple: 3, penalty_floor: 50}
      gas_days:
        gas_day: &days3 2025-01-20 .. 2025-01-22
        scheduled_gas: [10000, 40000, null]
        gas_taken: [11300, 42100, 100]
        gas_index_price: [4, 20, 4]
    expect:
      - {gas_day: *days3, unauthorized_gas: [300, 100, unknown], gas_penalty: [15000, 6000, unknown]}

  - case: gas days of 23 and 25 hours, and one that lacks an hour
    given:
      flow_orders:
        {notice: A, effective_from: 2025-03-01 10:00, until_further_notice: yes, overrun_tolerance: 0, penalty_multiple: 1}
      gas_days: {gas_day: &changes [2025-03-08, 2025-11-01, 2025-11-02], scheduled_gas: 2000, gas_index_price: 2}
      gas_hours:
        - {hour: 2025-03-08 10:00 .. 2025-03-09 09:00, metered_gas: 100}
        - {hour: 2025-11-01 10:00 .. 2025-11-03 08:00, metered_gas: 100}
    expect:
      - {gas_day: *changes, gas_taken: [2300, 2500, unknown], gas_penalty: [600, 1000, unknown]}

  - case: with no notices in the facts, no order is taken to be in force
    given:
      gas_days: {gas_day: 2025-01-20, gas_taken: 5000}
    expect:
      - {unauthorized_gas: {value: 0, rule: no_order}, gas_penalty: 0}
