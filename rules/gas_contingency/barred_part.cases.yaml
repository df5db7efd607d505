format: 1
at: {instruction: OI, gas_meter: M, pipeline: P}
# On the 20th, 2,000 of 12,000 MMBtu are beyond order A. On the 21st none are.
given:
  instructions: {filing_timely: yes}
  gas_meters: {pipeline: P}
  flow_orders:
    {notice: A, effective_from: 2025-01-20 10:00, effective_until: 2025-01-22 10:00, overrun_tolerance: 0, penalty_multiple: 3}
  gas_days: {gas_day: [2025-01-20, 2025-01-21], scheduled_gas: 10000, gas_taken: [12000, 9000], gas_index_price: 10}
cases:
  - case: a cost is barred to the extent that its gas was unauthorized, unless that is cured
    given:
      gas_actions:
        - &action
          action: &all [plain, clean, waived, authorized, allowed, unmitigated, uncaused, paid-elsewhere, other]
          cost: 6000
          action_meter: M
          action_gas_day: 2025-01-20
          caused_by_instruction: yes
          otherwise_recoverable: no
          mitigated: yes
        - {action: clean, action_gas_day: 2025-01-21}
        - {action: waived, waiver: yes}
        - {action: authorized, pipeline_authorized: yes}
        - {action: allowed, commission_finding: yes}
        - {action: unmitigated, mitigated: no}
        - {action: uncaused, caused_by_instruction: no}
        - {action: paid-elsewhere, otherwise_recoverable: yes}
        - {action: other, otherwise_unauthorized: yes}
    expect:
      - action: *all
        flow_order_violated: [yes, no, yes, yes, yes, yes, yes, yes, yes]
        unauthorized_cost: [1000, 0, 0, 0, 1000, 1000, 1000, 1000, 6000]
        cost_recoverable: [no, yes, yes, yes, yes, no, no, no, no]
        cost_at_stake: [1000, 6000, 6000, 6000, 6000, 6000, 6000, 6000, 6000]
      - {action: plain, cost_recoverable: {value: no, rule: partly_unauthorized}}
      - {recoverable_cost: 29000}

  - case: actions that state their gas share the unauthorized gas, and a penalty is barred whole
    # 2,000 of the 4,000 stated. The lump sum keeps half of its 8,000 that is no penalty.
    given:
      gas_actions:
        action: &costs [spot, lump, penalty, allowed-penalty, next-day, untied]
        cost: [30000, 18000, 50000, 700, 90, 500]
        penalty_included: [null, 10000, 50000, 700, 0, 200]
        action_gas: [3000, 1000, null, null, null, null]
        action_meter: [M, M, M, M, M, null]
        action_gas_day: [2025-01-20, 2025-01-20, 2025-01-20, 2025-01-20, 2025-01-21, null]
        unauthorized_gas_use: [null, null, null, null, null, no]
        commission_finding: [no, no, no, yes, no, no]
        caused_by_instruction: yes
        otherwise_recoverable: no
        mitigated: yes
    expect:
      - {action: *costs, unauthorized_cost: [15000, 14000, 50000, 700, 0, 200]}
      - {action: untied, cost_recoverable: {value: no, rule: penalty}}
      - {recoverable_cost: 20090}

  - case: an action for less gas than was unauthorized is barred whole
    given:
      gas_actions:
        {action: [spot, other-meter], cost: 900, action_gas: [1500, 9000], action_meter: [M, N], action_gas_day: 2025-01-20}
    expect:
      - {action: spot, unauthorized_cost: 900}

  - case: a waiver leaves the gas that breaks a restriction or an interruption, or is penalty gas
    # Beyond B are 1,200 of the 12,000, beyond C 600 and beyond D 300.
    given:
      flow_orders:
        notice: [B, C, D]
        effective_from: 2025-01-20 10:00
        effective_until: 2025-01-21 10:00
        overrun_tolerance: [8, 14, 17]
        order_kind: [restriction, interruption, flow_order]
        excess_is_penalty_gas: [no, no, yes]
      gas_actions:
        action: &grounds [restricted, interrupted, penalty-gas, typed-lawful, no-penalty-gas]
        cost: 6000
        action_meter: M
        action_gas_day: 2025-01-20
        waiver: [yes, yes, yes, no, yes]
        violates_flow_order: [null, null, null, no, null]
        violates_restriction: [null, null, no, no, null]
        restriction_within_authority: [yes, no, yes, yes, yes]
        during_interruption: [null, null, no, null, null]
        uses_penalty_gas: [null, null, null, null, no]
    expect:
      - {action: *grounds, unauthorized_cost: [600, 300, 150, 300, 600]}
      - {action: penalty-gas, typed_restriction_violation_agrees: no, typed_interruption_agrees: no}
      - {action: no-penalty-gas, typed_penalty_gas_agrees: no}

  - case: a typed conclusion stands, and bars the whole cost where the records do not measure it
    given:
      gas_actions:
        - action: &typed [agrees, denied, alleged, restricted, interrupted, penalty-gas, concluded]
          cost: 6000
          action_meter: M
          action_gas_day: [2025-01-20, 2025-01-20, 2025-01-21, 2025-01-20, 2025-01-20, 2025-01-20, 2025-01-21]
          violates_flow_order: [yes, no, yes, yes, yes, yes, no]
        - {action: restricted, violates_restriction: yes, restriction_within_authority: yes}
        - {action: interrupted, during_interruption: yes}
        - {action: penalty-gas, uses_penalty_gas: yes}
        - {action: concluded, unauthorized_gas_use: yes}
    expect:
      - action: *typed
        unauthorized_cost: [1000, 0, 6000, 6000, 6000, 6000, 6000]
        typed_flow_order_violation_agrees: [yes, no, no, yes, yes, yes, yes]
      - {action: concluded, typed_unauthorized_use_agrees: no}

  - case: a typed refusal of a cost whose gas was all authorized leaves nothing to recover
    given:
      gas_actions:
        {action: [refused, allowed], cost: 6000, action_meter: M, action_gas_day: [2025-01-21, 2025-01-20],
         commission_finding: [no, yes], cost_recoverable: no, caused_by_instruction: yes, otherwise_recoverable: no,
         mitigated: yes}
    expect:
      - {recoverable_cost: 0}

  - case: orders in different hours add up against an action
    # Twelve hours at 100 over A's 500, and twelve at 50 over B's 550: 1,800 of 14,400.
    given:
      flow_orders:
        - {notice: B, effective_from: 2025-01-20 22:00, until_further_notice: yes, replaces: A, overrun_tolerance: 10}
        - {notice: KEPT, effective_from: 2025-01-20 10:00, until_further_notice: yes, overrun_tolerance: 50}
      gas_days: {gas_day: 2025-01-20, scheduled_gas: 12000, gas_taken: 14400}
      gas_hours: {hour: 2025-01-20 10:00 .. 2025-01-21 09:00, metered_gas: 600}
      gas_actions: {action: spot, cost: 8000, action_meter: M, action_gas_day: 2025-01-20}
    expect:
      - {action: spot, unauthorized_cost: 1000}

  - case: an action whose records are missing, or that names only half of them, is not found lawful
    given:
      gas_actions:
        action: &lost [no-day, no-meter, unlisted-meter, unread-day]
        action_meter: [M, null, N, M]
        action_gas_day: [null, 2025-01-20, 2025-01-20, 2025-01-22]
      flow_orders: {notice: A, effective_until: 2025-01-23 10:00}
    expect:
      - {action: *lost, unauthorized_gas_use: unknown}

  - case: unauthorized gas that is typed in with no notice behind it does not show which ground holds
    given:
      gas_days: {gas_day: 2025-01-25, unauthorized_gas: 100}
      gas_actions: {action: spot, action_meter: M, action_gas_day: 2025-01-25}
    expect:
      - {unauthorized_gas_use: unknown}

  - case: an action that names no gas is barred whole, as it is typed
    given:
      gas_actions: {action: spot, cost: 900, violates_flow_order: yes}
    expect:
      - {unauthorized_cost: 900, authorized_part: 0}
