format: 1
rule_set: cost_components
title: Which cost may go in which part of a cost-based offer
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [cost_components]

keys:
  offer_part: {type: [start_up, soak, no_load, incremental], label: part of a cost-based offer}
  cost_category:
    type: [fuel, emissions, maintenance, operating, labor, opportunity, other_cost]
    label: category of cost

tables:
  cost_components:
    keys: [unit, offer_part, cost_category]
    label: the costs that a seller puts in each part of a unit's cost-based offer
    facts:
      at_marginal_fuel_price: {type: yes/no, label: a fuel cost uses the marginal fuel price that the seller faces}

determinations:
  cost_component_allowed:
    for_each: cost_components
    label: this cost may go in this part of the offer
    finding: no
    answers: {yes: the cost may go in this part of the offer, no: the cost may NOT go in this part of the offer}
    rules:
      not_listed:
        cite: OA Schedule 2 §1.3
        says: A part of a cost-based offer may hold only the categories listed for it.
        then: no
      start_up:
        overrides: not_listed
        cite: OA Schedule 2 §1.3(a)
        says: Start-up costs may include fuel, emissions, maintenance, operating and labor costs.
        when: offer_part is start_up
        then: cost_category is one of (fuel, emissions, maintenance, operating, labor)
      soak:
        amendment: soak-time
        overrides: not_listed
        cite: OA Schedule 2 §1.3(b); Definitions, Cold/Warm/Hot Soak Costs
        says: Soak costs may include fuel, emissions, maintenance and operating costs.
        when: offer_part is soak
        then: cost_category is one of (fuel, emissions, maintenance, operating)
      no_load:
        overrides: not_listed
        cite: OA Schedule 2 §1.3(c)
        says: No-load costs may include fuel, emissions, maintenance and operating costs.
        when: offer_part is no_load
        then: cost_category is one of (fuel, emissions, maintenance, operating)
      incremental:
        overrides: not_listed
        cite: OA Schedule 2 §1.3(d)
        says: Incremental costs may include fuel, emissions, maintenance, operating and opportunity costs.
        when: offer_part is incremental
        then: cost_category is one of (fuel, emissions, maintenance, operating, opportunity)

  fuel_priced_at_margin:
    for_each: cost_components
    label: the fuel cost uses the marginal fuel price
    needs: [at_marginal_fuel_price]
    cite: OA Schedule 2 §1.3(e)
    finding: no
    answers: {yes: the fuel cost uses the marginal price, no: the fuel cost does NOT use the marginal price}
    gap: Only fuel costs are held to this.
    rules:
      fuel:
        says: Every fuel cost must use the marginal fuel price that the seller faces.
        when: cost_category is fuel
        then: at_marginal_fuel_price
