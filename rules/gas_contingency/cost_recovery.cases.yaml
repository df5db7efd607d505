format: 1
cases:
  - case: only a caused, mitigated and authorized cost with no other remedy is recovered
    at: {instruction: OI}
    given:
      instructions: {terminated_at: 2024-01-10 12:00, filed_on: 2024-02-01}
      gas_actions:
        action: [good, uncaused, paid-elsewhere, unmitigated, unauthorized, allowed]
        cost: [1000.01, 200, 300, 400, 500, 60]
        caused_by_instruction: [yes, no, yes, yes, yes, yes]
        otherwise_recoverable: [no, no, yes, no, no, no]
        mitigated: [yes, yes, yes, no, yes, yes]
        unauthorized_gas_use: [no, no, no, no, yes, yes]
        commission_finding: [no, no, no, no, no, yes]
    expect:
      - {action: [good, uncaused, paid-elsewhere, unmitigated, unauthorized, allowed], cost_recoverable: [yes, no, no, no, no, yes]}
      - {recoverable_cost: 1060.01}

  - case: filing on the 120th day after the Eastern date of termination, and on the next
    # 03:30 UTC on January 11 is still January 10 in the East. 21 + 29 + 31 + 30 + 9 = 120 days to May 9.
    given:
      instructions: {instruction: [ON-TIME, LATE, UNFILED], terminated_at: 2024-01-11T03:30:00Z, filed_on: [2024-05-09, 2024-05-10, null]}
      gas_actions: {instruction: [ON-TIME, LATE, UNFILED], action: oil, cost: 500, cost_recoverable: yes}
    expect:
      - instruction: [ON-TIME, LATE, UNFILED]
        filing_deadline: 2024-05-09
        filing_timely: [yes, no, unknown]
        recoverable_cost: [500, 0, unknown]
