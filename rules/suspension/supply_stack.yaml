format: 1
rule_set: supply_stack
title: The supply stack of a suspension over 24 hours
source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: proposed on 2022-11-16, outcome not confirmed
amendment: market-suspension

determinations:
  in_supply_stack:
    for_each: offers
    label: the offer is part of the supply stack
    working: yes
    cite: OA Schedule 1 §2.5.2; OA Schedule 1 §6.4.1(i)
    says: In a prolonged suspension each unit enters the stack with one cost-based offer.
    reading: >
      The source does not say how the curve is built. Each unit's cheapest cost-based offer is taken, and a unit with
      only a market-based offer in the facts leaves the price unknown.
    is: prolonged_suspension and schedule = lowest_cost_schedule

  stacked_mw:
    for_each: offer_points
    label: supply offered up to and including this step
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: The steps of all the offers are added up from the cheapest to the dearest.
    reading: Each point of a sloped curve is a step too.
    is: >
      running_sum(point_mw(curve, point) - point_mw(curve, point - 1)
                  by lowest point_price(curve, point) per hour where in_supply_stack)

  supply_stack_price:
    for_each: market_hours
    label: price at which the supply stack meets demand
    working: yes
    cite: OA Schedule 1 §2.5.2
    gap: A stack is built only in a prolonged suspension.
    rules:
      marginal_step:
        says: The step that reaches demand sets the price at every node.
        when: prolonged_suspension
        then: min(point_price(curve, point) over offer_points where stacked_mw >= demand_mw)
      short_of_demand:
        overrides: marginal_step
        says: When demand is more than the whole stack, the stack's top price holds.
        reading: The source gives no shortage price.
        when:
          - prolonged_suspension
          - demand_mw > sum(highest_mw(curve) over offers where in_supply_stack)
        then: max(energy_price over offers where in_supply_stack)
