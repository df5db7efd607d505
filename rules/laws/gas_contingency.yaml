format: 1
title: Gas contingencies
amendment: gas-contingency

laws:
  only_a_switch_recovers_costs:
    for_each: instructions
    cite: OA Schedule 1 §3.2.3(s)(iii)
    says: A seller that did not comply with the instruction recovers nothing.
    when: not complied
    always: recoverable_cost = 0

  late_filing_recovers_nothing:
    for_each: instructions
    cite: OA Schedule 1 §3.2.3(s)(vii)
    says: A seller that files more than 120 days after the instruction ends recovers nothing.
    when: filed_on - day_of(terminated_at) > filing_period
    always: recoverable_cost = 0

  unauthorized_use_is_not_recovered:
    for_each: instructions
    cite: OA Schedule 1 §3.2.3(s)(iv)
    says: With no records to measure them, unauthorized actions are left out whole, unless the Commission allowed them.
    when:
      - any(unauthorized_gas_use and not commission_finding over gas_actions)
      - not any(action_meter is known over gas_actions)
    always: recoverable_cost <= sum(cost over gas_actions where not unauthorized_gas_use or commission_finding)

  avoidable_cost_is_not_recovered:
    for_each: instructions
    cite: OA Schedule 1 §3.2.3(s)(iii), (vi)
    says: What is recovered leaves out costs that were not mitigated, or that another provision pays.
    when: any(not mitigated or otherwise_recoverable over gas_actions)
    always: recoverable_cost <= sum(cost over gas_actions where mitigated and not otherwise_recoverable)

  switching_unit_keeps_its_margin:
    for_each: unit_hours
    amendment: market-suspension
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: A scheduled unit that is offline to switch fuel while the price is higher is paid, whoever scheduled it.
    when:
      - settlement_da_mw > 0 and not prolonged_suspension
      - all(unavailable_because is not known or unavailable_because is fuel_switch over intervals)
      - all(switching_fuel and not online and not tripped and settlement_rt_lmp > settlement_da_lmp over intervals)
    always: opportunity_credits > 0

  refusal_is_not_taken_for_a_switch:
    for_each: instructions
    cite: OA Schedule 1 §3.2.3(s)(ii)
    says: A unit that never ran again, and whose seller said that it could not switch, is not found to be switching.
    when:
      - stated_impossible
      - not any(online over intervals from issued_at until terminated_at + 1 h)
    always: not any(switching_fuel is known and switching_fuel over intervals from issued_at until terminated_at)

  switch_excuses_a_shortfall:
    for_each: intervals
    cite: Tariff Attachment DD §10A(d)
    says: A unit that is unavailable only because it is switching fuel on PJM's instruction is excused.
    when: performance_assessment and switching_fuel and unavailable_because is fuel_switch
    always: shortfall_excused
