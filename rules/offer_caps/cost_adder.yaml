format: 1
rule_set: cost_adder
title: The adder on a cost-based offer
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

parameters:
  adder_share: {value: 10 %, label: adder as a share of cost, cite: OA Schedule 1 §6.4.2(a)(ii)}
  largest_adder: {value: 100 $/MWh, label: largest adder, cite: OA Schedule 1 §6.4.2(a)(ii)}
  adder_ceiling:
    value: 2000 $/MWh
    label: price that an adder may not take an offer past
    cite: OA Schedule 1 §6.4.2(a)(ii)

formulas:
  plus_adder:
    takes: [cost]
    cite: OA Schedule 1 §6.4.2(a)(ii)
    is: min(cost + min(adder_share * cost, largest_adder), adder_ceiling)

determinations:
  cost_offer_cap:
    for_each: offers
    label: incremental cost with the largest adder allowed
    cite: OA Schedule 1 §6.4.2(a)(ii)
    gap: Only a cost-based offer is built from cost and an adder.
    rules:
      with_adder:
        says: A cost-based offer may add the lesser of a share of its cost and a fixed amount, up to the ceiling.
        reading: The share is taken of the cost as it stands, so a negative cost has a negative adder.
        when: basis is cost
        then: plus_adder(incremental_cost)
      above_ceiling:
        overrides: with_adder
        says: A cost above the ceiling is offered as it is, with no adder.
        when:
          - basis is cost
          - incremental_cost > adder_ceiling
        then: incremental_cost

  cost_offer_within_adder:
    for_each: offers
    label: the cost-based offer adds no more than the adder allowed
    needs: [incremental_cost, curve]
    cite: OA Schedule 1 §6.4.2(a)(ii)
    finding: no
    answers:
      yes: the cost-based offer is within its cost plus the adder
      no: the cost-based offer is ABOVE its cost plus the adder
    says: A cost-based offer must not be priced above its cost plus the adder.
    reading: The incremental cost in the facts is that of the curve's highest point.
    is: energy_price <= cost_offer_cap

  update_within_adder:
    for_each: offer_updates
    label: the updated cost-based offer adds no more than the adder allowed
    needs: [new_curve, incremental_cost or new_incremental_cost]
    cite: OA Schedule 1 §6.4.2(a)(ii); OA Schedule 1 §1.10.9A(a)(ii)
    finding: no
    answers:
      yes: the updated offer is within its cost plus the adder
      no: the updated offer is ABOVE its cost plus the adder
    gap: Only a new curve on a cost-based offer is held to this.
    rules:
      listed_cost:
        says: A new curve is held to the offer's cost plus the adder.
        reading: An update that gives no new incremental cost leaves that cost as listed.
        when:
          - basis is cost
          - new_curve is known
        then: highest_price(new_curve) <= cost_offer_cap
      new_cost:
        overrides: listed_cost
        says: Where the update gives a new cost, the adder is worked out on that.
        when:
          - basis is cost
          - new_curve is known
          - new_incremental_cost is known
        then: >
          highest_price(new_curve)
          <= (if new_incremental_cost > adder_ceiling then new_incremental_cost else plus_adder(new_incremental_cost))
