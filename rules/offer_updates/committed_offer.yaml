format: 1
rule_set: committed_offer
title: The Committed Offer
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  stood_at_commitment:
    for_each: offer_updates
    label: the update had taken effect when the unit was committed
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(i); OA Schedule 1 §6.4.1(a)
    says: The Committed Offer is the one in effect at the time of commitment.
    reading: >
      The source uses the term without defining it. It is the offer as listed, with each valid update submitted up to
      the commitment.
    is: not after_commitment and update_in_order and update_within_cap

  committed_curve_update:
    for_each: offers
    label: last new curve up to the commitment
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    gap: The curve was not updated.
    rules:
      latest:
        says: Each new curve supersedes the one before.
        when: any(over offer_updates where new_curve is known and stood_at_commitment)
        then: value(new_curve at highest submitted_at over offer_updates where new_curve is known and stood_at_commitment)

  committed_curve:
    for_each: offers
    label: curve of the Committed Offer
    needs: [offer_updates, curve]
    cite: OA Schedule 1 §6.4.1(a)
    says: The Committed Offer has the curve as listed unless it was updated.
    is: committed_curve_update otherwise curve

  committed_energy_price:
    for_each: offers
    label: highest price on the curve of the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    says: An offer's energy price is the highest price on its curve.
    is: highest_price(committed_curve_update) otherwise energy_price

  committed_no_load_cost_update:
    for_each: offers
    label: last new no-load cost up to the commitment
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    gap: The no-load cost was not updated.
    rules:
      latest:
        says: Each new no-load cost supersedes the one before.
        when: any(over offer_updates where new_no_load_cost is known and stood_at_commitment)
        then: value(new_no_load_cost at highest submitted_at over offer_updates where new_no_load_cost is known and stood_at_commitment)

  committed_no_load_cost:
    for_each: offers
    label: no-load cost of the Committed Offer
    needs: [offer_updates, no_load_cost]
    cite: OA Schedule 1 §6.4.1(a)
    says: The Committed Offer has the no-load cost as listed unless it was updated.
    is: committed_no_load_cost_update otherwise accepted_no_load_cost

  committed_startup_cost_update:
    for_each: offers
    label: last new start-up cost up to the commitment
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    gap: The start-up cost was not updated.
    rules:
      latest:
        says: Each new start-up cost supersedes the one before.
        when: any(over offer_updates where new_startup_cost is known and stood_at_commitment)
        then: value(new_startup_cost at highest submitted_at over offer_updates where new_startup_cost is known and stood_at_commitment)

  committed_startup_cost:
    for_each: offers
    label: start-up cost of the Committed Offer
    needs: [offer_updates, startup_cost]
    cite: OA Schedule 1 §6.4.1(a)
    says: The Committed Offer has the start-up cost listed for the unit's state unless it was updated.
    is: committed_startup_cost_update otherwise listed_startup_cost

  committed_soak_cost_update:
    for_each: offers
    amendment: soak-time
    label: last new soak cost up to the commitment
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    gap: The soak cost was not updated.
    rules:
      latest:
        says: Each new soak cost supersedes the one before.
        when: any(over offer_updates where new_soak_cost is known and stood_at_commitment)
        then: value(new_soak_cost at highest submitted_at over offer_updates where new_soak_cost is known and stood_at_commitment)

  committed_soak_cost:
    for_each: offers
    amendment: soak-time
    label: soak cost of the Committed Offer
    needs: [offer_updates, soak_cost]
    cite: OA Schedule 1 §6.4.1(a)
    says: The Committed Offer has the soak cost listed for the unit's state unless it was updated.
    is: committed_soak_cost_update otherwise listed_soak_cost
