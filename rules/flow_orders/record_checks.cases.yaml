format: 1
at: {gas_meter: M, pipeline: P}
given:
  gas_meters: {pipeline: P}
cases:
  - case: typed figures against the records
    given:
      flow_orders:
        {notice: A, effective_from: 2025-01-20 10:00, until_further_notice: yes, overrun_tolerance: 0, penalty_multiple: 1}
      gas_hours: {hour: 2025-01-20 10:00 .. 2025-01-22 09:00, metered_gas: 100}
      gas_days:
        {gas_day: &days [2025-01-20, 2025-01-21], scheduled_gas: 2000, gas_index_price: 2, gas_taken: [2400, 2500],
         unauthorized_gas: 400, gas_penalty: [800, 801]}
    expect:
      - {gas_day: *days, daily_reading_agrees: [yes, no], typed_unauthorized_gas_agrees: [yes, no],
         typed_gas_penalty_agrees: [yes, no]}

  - case: slips in copying a notice
    given:
      flow_orders:
        - {notice: A, effective_from: "2025-01-20T09:00-06:00", effective_until: 2025-01-21 10:00, overrun_tolerance: 4,
           only_meter: M}
        - {notice: B, effective_from: 2025-01-20 09:00, effective_until: 2025-01-19 10:00, overrun_tolerance: 104,
           only_meter: N}
        - {notice: [C, D], effective_from: 2025-01-21 10:00, lifts: [A, Z], overrun_tolerance: [null, 4]}
        - {pipeline: Q, notice: E}
    expect:
      - {notice: [A, B], order_ends_after_it_begins: [yes, no], order_times_are_not_an_hour_early: [yes, no],
         tolerance_is_the_part_above_schedule: [yes, no], order_names_a_listed_meter: [yes, no]}
      - {notice: [C, D], ended_notice_is_listed: [yes, no], lifting_notice_has_no_terms: [yes, no]}
      - {pipeline: Q, notice: E, order_names_a_listed_pipeline: no}
