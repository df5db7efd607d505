format: 1
rule_set: soak_cost_screen
title: The screen on cost-based soak costs
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time

parameters:
  soak_screen_threshold:
    value: 1000 $/MWh
    label: soak cost above which PJM screens an offer
    cite: OA Schedule 1 §6.4.3(c)
  hub_price_margin: {value: 10 %, label: margin added to the hub's fuel price, cite: OA Schedule 1 §6.4.3(c)}

determinations:
  expected_soak_cost:
    for_each: offers
    label: soak cost that PJM expects, before the adder
    working: yes
    cite: OA Schedule 1 §6.4.3(c)
    says: The expected cost is the soak heat rate times the performance factor times the hub price with its margin.
    is: soak_heat_rate * performance_factor * hub_fuel_price * (100 % + hub_price_margin)

  max_allowable_soak_cost:
    for_each: offers
    label: Maximum Allowable Soak Cost
    cite: OA Schedule 1 §6.4.3(c)
    gap: Only a cost-based offer is screened.
    rules:
      with_adder:
        says: The screen allows the expected cost plus the adder of a cost-based offer.
        reading: The formula's (1 + A) is the whole adder of §6.4.2(a)(ii), with its dollar limit and its ceiling.
        when: basis is cost
        then: plus_adder(expected_soak_cost)
      above_ceiling:
        overrides: with_adder
        says: An expected cost above the ceiling gets no adder.
        when:
          - basis is cost
          - expected_soak_cost > adder_ceiling
        then: expected_soak_cost

  soak_cost_passes_screen:
    for_each: offers
    label: the soak cost passes PJM's screen
    needs: [soak_cost, soak_heat_rate]
    cite: OA Schedule 1 §6.4.3(c)
    finding: no
    answers: {yes: the soak cost passes the screen, no: the soak cost FAILS the screen}
    gap: Only a cost-based soak cost above the threshold is screened.
    rules:
      screened:
        says: A cost-based soak cost above the threshold is verified only if it is within the maximum allowable.
        when:
          - basis is cost
          - soak_cost > soak_screen_threshold
        then: soak_cost <= max_allowable_soak_cost

  state_soak_cost_passes_screen:
    for_each: offer_temperatures
    label: the soak cost for this temperature state passes PJM's screen
    needs: [state_soak_cost, soak_heat_rate]
    cite: OA Schedule 1 §6.4.3(c)
    finding: no
    answers: {yes: this state's soak cost passes the screen, no: this state's soak cost FAILS the screen}
    gap: Only a cost-based soak cost above the threshold is screened.
    rules:
      screened:
        says: The soak cost of each temperature state is screened like a single one.
        reading: The offer's one soak heat rate serves every state.
        when:
          - basis is cost
          - soak_cost_in_state > soak_screen_threshold
        then: soak_cost_in_state <= max_allowable_soak_cost

  new_soak_cost_passes_screen:
    for_each: offer_updates
    label: the updated soak cost passes PJM's screen
    needs: [new_soak_cost, soak_heat_rate]
    cite: OA Schedule 1 §6.4.3(c)
    finding: no
    answers: {yes: the updated soak cost passes the screen, no: the updated soak cost FAILS the screen}
    gap: Only a cost-based soak cost above the threshold is screened.
    rules:
      screened:
        says: An updated soak cost is screened like the one first listed.
        when:
          - basis is cost
          - new_soak_cost is known
          - new_soak_cost > soak_screen_threshold
        then: new_soak_cost <= max_allowable_soak_cost
