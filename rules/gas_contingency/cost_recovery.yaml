format: 1
rule_set: gas_cost_recovery
title: Recovery of Gas Contingency Switching Costs
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

parameters:
  filing_period: {value: 120 days, label: time allowed to file for recovery, cite: OA Schedule 1 §3.2.3(s)(iii)}

determinations:
  cost_recoverable:
    for_each: gas_actions
    label: the action's cost can be recovered
    finding: no
    answers: {yes: the cost is recoverable, no: the cost is NOT recoverable}
    amounts: cost_at_stake
    rules:
      switching_cost:
        cite: OA Schedule 1 §3.2.3(s)(iii)
        says: A cost is a switching cost if the instruction caused it and no other provision pays for it.
        then: caused_by_instruction and not otherwise_recoverable
      unauthorized:
        overrides: switching_cost
        cite: OA Schedule 1 §3.2.3(s)(iv)
        says: The cost of an unauthorized action is not recoverable, unless the Commission finds that it is.
        when:
          - unauthorized_gas_use
          - not commission_finding
        then: no
      partly_unauthorized:
        overrides: unauthorized
        cite: OA Schedule 1 §3.2.3(s)(iv), (v)
        says: Some of the action's gas was unauthorized, so not all of its cost is recoverable. The rest may be.
        when:
          - tied_to_records
          - 0 < unauthorized_share < 100 %
          - not commission_finding
        then: no
      penalty:
        overrides: switching_cost
        cite: OA Schedule 1 §3.2.3(s)(iv)
        says: A pipeline's penalty is not recoverable, unless the Commission finds that it is.
        reading: A penalty that was levied shows that its gas was neither waived nor authorized, whatever else was.
        when:
          - penalty_included is known and penalty_included > 0
          - not commission_finding
        then: no
      not_mitigated:
        overrides: switching_cost
        cite: OA Schedule 1 §3.2.3(s)(vi)
        says: A seller must keep down the costs that it asks to recover.
        reading: The text states the duty and no consequence. A cost that was not mitigated is not recoverable at all.
        when: not mitigated
        then: no

  cost_at_stake:
    for_each: gas_actions
    label: cost at stake in the action
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iii)
    says: What is at stake in an action is its cost, less any part that is recovered although the rest is barred.
    is: cost - authorized_part

  filing_deadline:
    for_each: instructions
    label: last day to file for recovery
    cite: OA Schedule 1 §3.2.3(s)(iii)
    says: The time to file runs from the termination of the instruction.
    reading: Calendar days are counted from the Eastern date of termination, with no allowance for weekends or holidays.
    is: day_of(terminated_at) + filing_period

  filing_timely:
    for_each: instructions
    label: the seller filed in time
    cite: OA Schedule 1 §3.2.3(s)(iii)
    says: A filing on or before the deadline is in time.
    finding: no
    answers: {yes: the filing was in time, no: the filing was LATE}
    is: filed_on <= filing_deadline

  recoverable_cost:
    for_each: instructions
    label: switching costs that the seller can recover
    total: yes
    rules:
      recoverable_actions:
        cite: OA Schedule 1 §3.2.3(s)(iii); OA Schedule 1 §3.2.3(s)(vii)
        says: The recoverable costs add up, and are paid as balancing Operating Reserves for reliability.
        then: sum(cost over gas_actions where cost_recoverable)
      with_authorized_parts:
        overrides: recoverable_actions
        cite: OA Schedule 1 §3.2.3(s)(iii)-(v); OA Schedule 1 §3.2.3(s)(vii)
        says: The recoverable costs add up, with the authorized part of each cost that is barred only in part.
        when: any(tied_to_records or penalty_included is known over gas_actions)
        then: sum(if cost_recoverable then cost else authorized_part over gas_actions)
      no_actions:
        overrides: with_authorized_parts
        cite: OA Schedule 1 §3.2.3(s)(iii)
        says: With no action in the facts, the records do not show what the switch cost.
        when: not any(over gas_actions)
        then: cost_of_unlisted_actions
      did_not_switch:
        overrides: no_actions
        cite: OA Schedule 1 §3.2.3(s)(iii)
        says: Only a seller that switched fuel in response to the instruction recovers its costs.
        when: not seller_complied
        then: 0
      filed_late:
        overrides: did_not_switch
        cite: OA Schedule 1 §3.2.3(s)(iii)
        says: A seller that files late recovers nothing.
        when: not filing_timely
        then: 0
