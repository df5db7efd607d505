format: 1
rule_set: energy_offer_caps
title: Energy offer price caps
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

parameters:
  soft_offer_cap:
    value: 1000 $/MWh
    label: cap on an offer that no cost-based offer backs
    cite: OA Schedule 1 §1.10.1A(d)(viii)
  hard_offer_cap:
    value: 2000 $/MWh
    label: cap on a market-based offer whatever the costs
    cite: OA Schedule 1 §1.10.1A(d)(viii)(2)
  pumped_hydro_cap:
    value: 0 $/MWh
    label: cap on pumped storage that PJM optimizes
    cite: OA Schedule 1 §1.10.1A(d)(xi)

determinations:
  energy_price:
    for_each: offers
    label: highest price on the offer curve
    cite: OA Schedule 1 §1.10.1A(d)(viii)
    says: An offer's energy price is the highest price on its curve.
    reading: Offers are compared with caps and with each other by each curve's highest price, not point by point.
    is: highest_price(curve)

  lowest_cost_price:
    for_each: unit_hours
    label: price of the unit's cheapest cost-based offer
    working: yes
    cite: OA Schedule 1 §1.10.1A(d)(viii)
    says: A market-based offer is measured against the unit's cost-based offer for the same hour.
    reading: The text speaks of one cost-based offer. Where a unit has several, the lowest counts.
    is: min(energy_price over offers where basis is cost)

  energy_price_cap:
    for_each: offers
    label: highest energy price the offer may carry
    gap: Only a market-based offer is held to this cap.
    rules:
      standard:
        cite: OA Schedule 1 §1.10.1A(d)(viii)
        says: A market-based offer is limited to the soft cap.
        when: basis is market
        then: soft_offer_cap
      backed_by_cost:
        overrides: standard
        cite: OA Schedule 1 §1.10.1A(d)(viii)(1)-(2)
        says: Once costs pass the soft cap, the offer may follow them as far as the hard cap.
        when:
          - basis is market
          - lowest_cost_price > soft_offer_cap
        then: min(lowest_cost_price, hard_offer_cap)
      pumped_hydro:
        overrides: backed_by_cost
        cite: OA Schedule 1 §1.10.1A(d)(xi)
        says: Pumped storage that PJM's hydro optimizer schedules may not ask a positive price.
        when:
          - basis is market
          - pumped_hydro_optimized
        then: pumped_hydro_cap

  energy_price_excess:
    for_each: offers
    label: price above the cap
    working: yes
    cite: OA Schedule 1 §1.10.1A(d)(viii)
    says: An offer that is not within its cap is over by as much as its highest price is above it.
    is: >
      if energy_price_compliant then 0
      else energy_price - (if pumped_hydro_optimized then pumped_hydro_cap else energy_price_cap)

  energy_price_compliant:
    for_each: offers
    label: the energy price is within its cap
    finding: no
    amounts: energy_price_excess
    answers: {yes: the energy price is within its cap, no: the energy price is NOT within its cap}
    rules:
      market_based:
        cite: OA Schedule 1 §1.10.1A(d)(viii)
        says: A market-based offer must not be priced above its cap.
        when: basis is market
        then: energy_price <= energy_price_cap
      cost_based:
        cite: OA Schedule 1 §1.10.1A(d)(viii)
        says: A cost-based offer may pass both the soft and the hard cap.
        when: basis is cost
        then: yes
      within_soft_cap:
        overrides: [market_based, cost_based]
        cite: OA Schedule 1 §1.10.1A(d)(viii)
        says: A price up to the soft cap is allowed on either basis, whatever the unit's costs.
        when: energy_price <= soft_offer_cap
        then: yes
      above_hard_cap:
        overrides: market_based
        cite: OA Schedule 1 §1.10.1A(d)(viii)(2)
        says: No cost justifies a market-based price above the hard cap.
        when:
          - basis is market
          - energy_price > hard_offer_cap
        then: no
      pumped_hydro:
        overrides: [within_soft_cap, above_hard_cap]
        cite: OA Schedule 1 §1.10.1A(d)(xi)
        says: Pumped storage that PJM's hydro optimizer schedules may not ask a positive price on either basis.
        when: pumped_hydro_optimized
        then: energy_price <= pumped_hydro_cap

charts:
  offer_and_cap:
    title: An offer curve against its cap
    for_each: offers
    curve: curve
    lines: [energy_price_cap]
    when: not energy_price_compliant
