format: 1
rule_set: update_prices
title: The prices in an update, and whether it is allowed
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [offer_updates]

determinations:
  update_in_order:
    for_each: offer_updates
    label: the update came in time and changes only what it may
    working: yes
    cite: OA Schedule 1 §1.10.9B(a)
    says: An update counts only if both its timing and its content are permitted.
    reading: An update stands or falls as a whole.
    is: update_timely and update_changes_permitted

  updated_energy_price:
    for_each: offers
    label: highest price on the offer's latest curve
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    rules:
      as_listed:
        says: An offer that was not updated keeps its price.
        then: energy_price
      updated:
        overrides: as_listed
        says: The latest curve supersedes the earlier ones.
        when: any(over offer_updates where new_curve is known and update_in_order)
        then: >
          value(highest_price(new_curve) at highest submitted_at over offer_updates
                where new_curve is known and update_in_order)

  updated_soak_cost:
    for_each: offers
    amendment: soak-time
    label: the offer's latest soak cost
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    rules:
      as_listed:
        says: An offer that was not updated keeps its soak cost.
        then: listed_soak_cost
      updated:
        overrides: as_listed
        says: The latest soak cost supersedes the earlier ones.
        when: any(over offer_updates where new_soak_cost is known and update_in_order)
        then: value(new_soak_cost at highest submitted_at over offer_updates where new_soak_cost is known and update_in_order)

  update_price_cap:
    for_each: unit_hours
    label: highest price that an updated market-based offer may carry
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(i)
    says: The cap follows the unit's lowest cost-based offer, between the soft cap and the hard cap.
    reading: Cost-based offers are taken as last updated for the hour, since a seller updates both kinds together.
    is: min(max(min(updated_energy_price over offers where basis is cost), soft_offer_cap), hard_offer_cap)

  update_within_cap:
    for_each: offer_updates
    label: the update's prices are within the offer caps
    cite: OA Schedule 1 §1.10.9A(a)(i)
    answers: {yes: the update is within the offer caps, no: the update is ABOVE an offer cap}
    rules:
      no_cap_reached:
        says: Only a market-based price above the soft cap needs costs to back it.
        then: yes
      above_soft_cap:
        overrides: no_cap_reached
        says: An updated market-based offer is held to the same caps as a day-ahead one.
        when:
          - new_curve is known
          - basis is market
          - highest_price(new_curve) > soft_offer_cap
        then: highest_price(new_curve) <= update_price_cap
      pumped_hydro:
        overrides: above_soft_cap
        says: Optimized pumped storage may not update to a positive price.
        when:
          - new_curve is known
          - pumped_hydro_optimized
        then: highest_price(new_curve) <= pumped_hydro_cap
      soak_cost_over_cap:
        amendment: soak-time
        overrides: pumped_hydro
        cite: OA Schedule 1 §1.10.9A(a)(i); OA Schedule 1 §1.10.1A(d)(xii)
        says: An updated market-based soak cost may pass the soft cap only as far as the cost-based one and the hard cap.
        when:
          - new_soak_cost is known
          - basis is market
          - new_soak_cost > soft_soak_cap
          - new_soak_cost > hard_soak_cap or new_soak_cost > min(updated_soak_cost over offers per unit, hour where basis is cost)
        then: no

  raises_committed_curve:
    for_each: offer_updates
    label: the update asks more for energy than the Committed Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(i)
    says: A curve is raised if it is dearer at some output, even where it is cheaper at another.
    reading: The curves are compared at each point of the new curve and of the offer as listed.
    is: >
      new_curve is known
      and (any(point_price(new_curve, point) > price_at(committed_curve, point_mw(new_curve, point), sloped)
               over update_points)
           or any(price_at(new_curve, point_mw(curve, point), sloped)
                  > price_at(committed_curve, point_mw(curve, point), sloped) over offer_points))

  update_allowed:
    for_each: offer_updates
    label: the update is allowed
    finding: no
    answers: {yes: the update is allowed, no: the update is NOT allowed}
    rules:
      in_order:
        cite: OA Schedule 1 §1.10.9A(a); OA Schedule 1 §1.10.1A(d)(vi)-(vii)
        says: An offer binds the seller until an update that is in order and within the caps supersedes it.
        then: update_in_order and update_within_cap
      raised_after_commitment:
        overrides: in_order
        cite: OA Schedule 1 §1.10.9A(a)(i)
        says: Once the unit is committed for an hour, its market-based energy offer may not go up.
        reading: The bar is on market-based offers. A cost-based offer follows costs up as well as down.
        when:
          - basis is market
          - after_commitment
          - raises_committed_curve
        then: no

  final_offer_within_cap:
    for_each: offers
    label: the market-based Final Offer is within the cap that the updated costs leave it
    needs: [new_curve]
    cite: OA Schedule 1 §1.10.9A(a)(i); OA Schedule 1 §1.10.1A(d)(viii)
    finding: no
    answers: {yes: the Final Offer is within its cap, no: the Final Offer is ABOVE its cap}
    gap: Only a market-based offer in an hour with an updated cost-based curve is tested again.
    rules:
      after_cost_update:
        says: A market-based offer above the soft cap must come down when the cost-based offer that backed it does.
        when:
          - basis is market
          - any(new_curve is known over offer_updates per unit, hour where basis is cost)
        then: final_energy_price <= soft_offer_cap or final_energy_price <= update_price_cap
