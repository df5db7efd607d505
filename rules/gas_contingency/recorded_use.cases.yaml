format: 1
at: {instruction: OI, gas_meter: M, pipeline: P}
given:
  # On 10,000 MMBtu scheduled, the four orders allow 10,000, 10,800, 11,400 and 11,700.
  gas_meters: {pipeline: P}
  flow_orders:
    notice: [A, B, C, D]
    effective_from: 2025-01-20 10:00
    effective_until: 2025-01-25 10:00
    overrun_tolerance: [0, 8, 14, 17]
    order_kind: [flow_order, restriction, interruption, flow_order]
    excess_is_penalty_gas: [no, no, no, yes]
  gas_days:
    gas_day: &days [2025-01-20, 2025-01-21, 2025-01-22, 2025-01-23, 2025-01-24]
    scheduled_gas: 10000
    gas_taken: [10000, 10800, 11400, 11700, 11701]
cases:
  - case: each ground holds once the gas taken passes the limit of an order of its sort
    given:
      gas_actions: {action: &actions [first, second, third, fourth, fifth], action_meter: M, action_gas_day: *days}
    expect:
      - action: *actions
        flow_order_violated: [no, yes, yes, yes, yes]
        restriction_violated: [no, no, yes, yes, yes]
        interruption_violated: [no, no, no, yes, yes]
        penalty_gas_used: [no, no, no, no, yes]

  - case: a typed ground stands against the records, and the others are still read from them
    given:
      gas_actions: {action: spot, action_meter: M, action_gas_day: 2025-01-24, violates_restriction: no}
    expect:
      - {restriction_violated: no, typed_restriction_violation_agrees: no, interruption_violated: yes}
