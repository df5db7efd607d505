format: 1
rule_set: fuel_cost_policy
title: What a Fuel Cost Policy must contain
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [fuel_cost_policies]

determinations:
  policy_fits_fuel:
    for_each: fuel_cost_policies
    label: the policy follows the guideline for the unit's source of energy
    working: yes
    rules:
      no_guideline:
        cite: OA Schedule 2 §2.5(a)(ii)
        says: Gas and the other fuels that are not listed have no guideline of their own.
        then: yes
      free_fuel:
        overrides: no_guideline
        cite: OA Schedule 2 §2.5(a)(ii)(1)
        says: Sun and river flow cost nothing.
        when: technology is one of (solar, run_of_river)
        then: policy_fuel_cost = 0
      nuclear:
        overrides: no_guideline
        cite: OA Schedule 2 §2.5(a)(ii)(2)
        says: Nuclear fuel cost leaves out in-service interest, on leased and capitalized fuel alike.
        when: technology is nuclear
        then: not includes_in_service_interest
      pumped_storage:
        overrides: no_guideline
        cite: OA Schedule 2 §2.5(a)(ii)(3)
        says: The fuel of pumped storage is the energy that lifts its water.
        when: technology is pumped_storage
        then: costs_pumping_energy
      wind:
        overrides: no_guideline
        cite: OA Schedule 2 §2.5(a)(ii)(4)
        says: A wind unit's policy says how it treats renewable energy credits and production tax credits.
        when: technology is wind
        then: accounts_for_wind_credits
      waste:
        overrides: no_guideline
        cite: OA Schedule 2 §2.5(a)(ii)(5)
        says: The cost of waste, biomass or landfill gas is included even if it is below zero.
        when: technology is one of (waste_or_biomass, landfill_gas)
        then: includes_waste_fuel_cost
      storage:
        overrides: no_guideline
        cite: OA Schedule 2 §2.5(a)(ii)(6)
        says: The fuel cost of energy storage includes the cost of charging it.
        when: technology is energy_storage
        then: includes_charging_cost

  fuel_cost_policy_complete:
    for_each: fuel_cost_policies
    label: the Fuel Cost Policy has all that it must contain
    finding: no
    answers: {yes: the Fuel Cost Policy is complete, no: the Fuel Cost Policy is NOT complete}
    rules:
      required_contents:
        cite: >
          OA Schedule 2 §2.5(a)(i); OA Schedule 2 §2.5(a)(iii); OA Schedule 2 §2.5(a)(iv); OA Schedule 2 §2.5(a)(v);
          OA Schedule 2 §2.5(a)(vi)
        says: A policy explains its fuel costs, heat inputs, performance factors, start cost and other operating costs.
        then: >
          explains_fuel_pricing and explains_delivered_cost and policy_fits_fuel and reports_heat_inputs
          and gives_performance_factors and gives_start_cost and gives_other_costs
      soak_missing:
        amendment: soak-time
        overrides: required_contents
        cite: OA Schedule 2 §2.5(a)(iii); OA Schedule 2 §2.5(a)(vii)
        says: The policy of a unit that soaks must also report its soak heat and work out its soak cost.
        reading: Soak costs are "applicable" to every unit that has not opted out of Soak Time.
        when:
          - not soak_opt_out
          - not reports_soak_heat or not gives_soak_cost
        then: no
