format: 1
rule_set: supply_stack
title: The supply stack of a suspension over 24 hours
source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: proposed on 2022-11-16, outcome not confirmed
amendment: market-suspension

amendments:
  stack-without-outages:
    title: Leave out of the supply stack what a unit's outage or real-time maximum keeps it from producing
    requires: market-suspension

determinations:
  in_supply_stack:
    for_each: offers
    label: the offer is part of the supply stack
    working: yes
    cite: OA Schedule 1 §2.5.2; OA Schedule 1 §6.4.1(i)
    says: In a prolonged suspension each unit enters the stack with one cost-based offer.
    reading: >
      The source does not say how the curve is built. Each unit's cheapest cost-based offer is taken as last updated,
      and a unit with only a market-based offer in the facts leaves the price unknown.
    is: prolonged_suspension and schedule = lowest_cost_schedule

  out_of_service:
    for_each: unit_hours
    label: the unit could produce nothing all hour
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: A unit is out if its real-time maximum is zero, or it is tripped or on an outage in every interval.
    is: >
      (rt_eco_max is known and rt_eco_max <= 0)
      or sum(5 min over listed intervals
             where tripped or (unavailable_because is known
                               and unavailable_because is one of (planned_outage, maintenance_outage))) = 1 h

  stack_offer_mw:
    for_each: offers
    label: most that the offer adds to the supply stack
    working: yes
    cite: OA Schedule 1 §2.5.2
    rules:
      whole_curve:
        says: An offer enters the stack with its whole curve.
        reading: >
          The source does not say that outages count, so an offer that was not withdrawn stands. The amendment
          stack-without-outages takes the other side.
        then: highest_mw(final_curve)
      up_to_the_maximum:
        amendment: stack-without-outages
        overrides: whole_curve
        says: An offer enters only up to the unit's real-time maximum.
        when: rt_eco_max is known
        then: min(highest_mw(final_curve), rt_eco_max)
      out_of_service:
        amendment: stack-without-outages
        overrides: up_to_the_maximum
        says: A unit that is out of service adds nothing.
        when: out_of_service
        then: 0

  stack_step_mw:
    for_each: offer_points
    label: supply that this step of the Final Offer adds
    working: yes
    cite: OA Schedule 1 §2.5.2
    reading: Each point of a sloped curve is a step too.
    gap: The step is not in the stack.
    rules:
      step:
        says: A step adds the output between its point and the one before.
        when:
          - in_supply_stack
          - point <= point_count(final_curve)
          - point_mw(final_curve, point - 1) < stack_offer_mw
        then: min(point_mw(final_curve, point), stack_offer_mw) - point_mw(final_curve, point - 1)

  added_step_mw:
    for_each: update_points
    label: supply of a step that an update added to the curve as listed
    working: yes
    cite: OA Schedule 1 §2.5.2
    gap: The point is not an added step of the Final Offer, or is not in the stack.
    rules:
      step:
        says: A curve that was given more points before real time brings those steps too.
        when:
          - in_supply_stack
          - new_curve is known
          - point > point_count(curve)
          - submitted_at = max(submitted_at over offer_updates per unit, hour, schedule where new_curve is known and update_allowed)
          - point_mw(new_curve, point - 1) < stack_offer_mw
        then: min(point_mw(new_curve, point), stack_offer_mw) - point_mw(new_curve, point - 1)

  stack_step_price:
    for_each: offer_points
    label: price of this step of the Final Offer
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: A step has the price of its point.
    is: if stack_step_mw >= 0 then point_price(final_curve, point) else not applicable

  added_step_price:
    for_each: update_points
    label: price of a step that an update added
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: A step has the price of its point.
    is: if added_step_mw >= 0 then point_price(new_curve, point) else not applicable

  stacked_mw:
    for_each: offer_points
    label: supply offered up to and including this step
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: The steps of all the offers are added up from the cheapest to the dearest.
    is: >
      running_sum(stack_step_mw by lowest stack_step_price per hour where stack_step_mw >= 0)
      + (if any(added_step_mw >= 0 over update_points per hour)
         then sum(added_step_mw over update_points per hour where added_step_price <= this.stack_step_price) else 0)

  added_stacked_mw:
    for_each: update_points
    label: supply offered up to and including this added step
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: An added step takes its place among the others by price.
    is: >
      running_sum(added_step_mw by lowest added_step_price per hour where added_step_mw >= 0)
      + (if added_step_mw >= 0
         then sum(stack_step_mw over offer_points per hour where stack_step_price <= this.added_step_price) else 0)

  supply_stack_mw:
    for_each: market_hours
    label: all the supply in the stack
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: The offers in the stack add up.
    is: sum(stack_offer_mw over offers where in_supply_stack)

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
        then: >
          if not any(over update_points where added_stacked_mw >= demand_mw)
          then min(stack_step_price over offer_points where stacked_mw >= demand_mw)
          else if not any(over offer_points where stacked_mw >= demand_mw)
          then min(added_step_price over update_points where added_stacked_mw >= demand_mw)
          else min(min(stack_step_price over offer_points where stacked_mw >= demand_mw),
                   min(added_step_price over update_points where added_stacked_mw >= demand_mw))
      short_of_demand:
        overrides: marginal_step
        says: When demand is more than the whole stack, the stack's top price holds.
        reading: The source gives no shortage price.
        when:
          - prolonged_suspension
          - demand_mw > supply_stack_mw
        then: max(price_at(final_curve, stack_offer_mw) over offers where in_supply_stack and stack_offer_mw > 0)

checks:
  stack_meets_demand:
    for_each: market_hours
    needs: [demand_mw]
    warning: yes
    says: The supply stack reaches demand. If it does not, the facts may hold only part of the market's offers.
    when: prolonged_suspension
    always: supply_stack_mw >= demand_mw

  stacked_units_in_service:
    for_each: offers
    needs: [demand_mw]
    warning: yes
    says: A unit whose offer adds to the supply stack is in service.
    when:
      - in_supply_stack
      - stack_offer_mw > 0
    always: not out_of_service
