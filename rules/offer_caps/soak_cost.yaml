format: 1
rule_set: soak_cost_caps
title: Soak cost caps
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time

parameters:
  soft_soak_cap:
    value: 1000 $/MWh
    label: cap on a soak cost that no cost-based offer backs
    cite: OA Schedule 1 §1.10.1A(d)(xii)
  hard_soak_cap:
    value: 2000 $/MWh
    label: cap on a market-based soak cost whatever the costs
    cite: OA Schedule 1 §1.10.1A(d)(xii)(2)

determinations:
  lowest_cost_based_soak_cost:
    for_each: unit_hours
    label: lowest soak cost among the unit's cost-based offers
    working: yes
    cite: OA Schedule 1 §1.10.1A(d)(xii)
    says: A market-based soak cost is measured against the cost-based one for the same hour.
    reading: Of several cost-based offers, the one with the lowest soak cost sets the limit.
    rules:
      single_figures:
        says: The limit is the lowest cost-based soak cost.
        then: min(soak_cost over offers where basis is cost)
      by_temperature:
        overrides: single_figures
        says: One market-based soak cost serves every state, so the cheapest cost-based state sets its limit.
        when: any(state_soak_cost is known over offer_temperatures where basis is cost)
        then: >
          min(min(state_soak_cost over offer_temperatures where basis is cost and state_soak_cost is known),
              min(if soak_cost is known then soak_cost else hard_soak_cap over offers where basis is cost))

  soak_cost_excess:
    for_each: offers
    label: soak cost above the cap
    working: yes
    cite: OA Schedule 1 §1.10.1A(d)(xii)
    says: The cap is the cost-based soak cost, but no less than the soft cap and no more than the hard one.
    is: >
      if soak_cost_compliant then 0
      else soak_cost - min(max(lowest_cost_based_soak_cost, soft_soak_cap), hard_soak_cap)

  soak_cost_compliant:
    for_each: offers
    label: the soak cost is within its cap
    finding: no
    amounts: soak_cost_excess
    answers: {yes: the soak cost is within its cap, no: the soak cost is NOT within its cap}
    rules:
      market_based:
        cite: OA Schedule 1 §1.10.1A(d)(xii)(1)
        says: Above the soft cap, a market-based soak cost may go no higher than the cost-based one.
        when: basis is market
        then: soak_cost <= lowest_cost_based_soak_cost
      cost_based:
        cite: OA Schedule 1 §1.10.1A(d)(xii)
        says: A cost-based soak cost may pass both the soft and the hard cap.
        when: basis is cost
        then: yes
      within_soft_cap:
        overrides: [market_based, cost_based]
        cite: OA Schedule 1 §1.10.1A(d)(xii)
        says: A soak cost up to the soft cap is allowed on either basis, whatever the unit's costs.
        when: soak_cost <= soft_soak_cap
        then: yes
      above_hard_cap:
        overrides: market_based
        cite: OA Schedule 1 §1.10.1A(d)(xii)(2)
        says: No cost justifies a market-based soak cost above the hard cap.
        when:
          - basis is market
          - soak_cost > hard_soak_cap
        then: no

  soak_cost_in_state:
    for_each: offer_temperatures
    label: soak cost that the offer asks in this temperature state
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Costs
    says: An offer's single soak cost holds for each state that has none of its own.
    is: if state_soak_cost is known then state_soak_cost else soak_cost

  state_soak_cost_compliant:
    for_each: offer_temperatures
    label: the soak cost for this temperature state is within its cap
    needs: [state_soak_cost]
    cite: OA Schedule 1 §1.10.1A(d)(xii)
    says: Where soak costs vary by temperature, each is held to the same caps against the cost-based one for its state.
    finding: no
    answers: {yes: this state's soak cost is within its cap, no: this state's soak cost is NOT within its cap}
    is: >
      basis is cost
      or soak_cost_in_state <= soft_soak_cap
      or (soak_cost_in_state <= hard_soak_cap
          and soak_cost_in_state <= min(soak_cost_in_state at (temperature = this.temperature)
                                        over offers per unit, hour where basis is cost))
