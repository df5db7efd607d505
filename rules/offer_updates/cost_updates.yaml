format: 1
rule_set: cost_updates_owed
title: When a cost-based offer must be updated
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

tables:
  unit_hours:
    facts:
      policy_requires_update: {type: yes/no, default: no, label: the Fuel Cost Policy calls for a new cost-based offer}
      cost_offer_out_of_date: {type: yes/no, default: no, label: the cost-based offer no longer complied with Schedule 2}
      costs_changed_at: {type: instant, label: when the costs changed so that the cost-based offer needed updating}

determinations:
  cost_update_due_from:
    for_each: unit_hours
    label: time from which an update can answer the change in costs
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(ii)-(iii)
    rules:
      any_real_time_offer:
        says: With nothing to date the change, any Real-time Offer may answer it.
        then: rebid_results_at
      market_update:
        overrides: any_real_time_offer
        says: An offer that was out of date when the market-based one was updated is not cured by an earlier update.
        reading: Of several market-based Real-time Offers, the first raises the duty.
        when:
          - cost_offer_out_of_date
          - any(over offer_updates where basis is market and update_stage is real_time)
        then: min(submitted_at over offer_updates where basis is market and update_stage is real_time)
      as_stated:
        overrides: market_update
        says: An update answers a change in costs only if it comes after that change.
        when: costs_changed_at is known
        then: costs_changed_at

  cost_offer_updated:
    for_each: unit_hours
    label: the seller updated the hour's cost-based offer in real time
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(ii)
    says: A cost-based offer is updated by an allowed Real-time Offer with a new curve or fixed cost, made once it is due.
    is: >
      any(over offer_updates
          where basis is cost and update_stage is real_time and update_allowed
            and (new_curve is known or changes_fixed_costs) and submitted_at >= cost_update_due_from)

  policy_update_made:
    for_each: unit_hours
    label: the update that the Fuel Cost Policy calls for was made
    needs: [policy_requires_update]
    cite: OA Schedule 1 §1.10.9A(a)(ii)
    finding: no
    answers: {yes: the cost-based offer was updated as the policy requires, no: the cost-based offer was NOT updated}
    gap: The policy called for no update.
    rules:
      required_by_policy:
        says: A seller must update its cost-based offer whenever its Fuel Cost Policy says so.
        when: policy_requires_update
        then: cost_offer_updated

  stale_cost_offer_replaced:
    for_each: unit_hours
    label: an out-of-date cost-based offer was updated along with the market-based one
    needs: [cost_offer_out_of_date]
    cite: OA Schedule 1 §1.10.9A(a)(iii)
    finding: no
    answers: {yes: the out-of-date cost-based offer was replaced, no: the out-of-date cost-based offer was NOT replaced}
    gap: The duty arises only with a market-based Real-time Offer.
    rules:
      with_market_update:
        says: A seller that updates its market-based offer must also replace a cost-based one that no longer complies.
        when:
          - cost_offer_out_of_date
          - any(over offer_updates where basis is market and update_stage is real_time)
        then: cost_offer_updated
