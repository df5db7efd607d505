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

  - case: only a seller that switched recovers, and one that objected is not presumed to have
    given:
      instructions:
        instruction: &answers [REFUSED, IMPOSSIBLE, VIOLATION, AFTER-ALL]
        filing_timely: yes
        complied: [no, null, null, yes]
        stated_impossible: [no, yes, no, yes]
        stated_violation: [no, no, yes, no]
      gas_actions: {instruction: *answers, action: oil, cost: 250000, cost_recoverable: yes}
    expect:
      - {instruction: *answers, recoverable_cost: [0, unknown, unknown, 250000]}

  - case: with no action listed, the amount rests on a default
    given:
      instructions: {instruction: [BLANK, STATED], filing_timely: yes, cost_of_unlisted_actions: [null, 900]}
    expect:
      - {instruction: BLANK, recoverable_cost: {value: 0, rule: no_actions}}
      - {instruction: STATED, recoverable_cost: 900}

  - case: the presumption that a seller complied can be withdrawn
    given:
      instructions: {instruction: OI, filing_timely: yes, presumed_to_comply: no, cost_of_unlisted_actions: 900}
    expect:
      - {recoverable_cost: 0}
