format: 1
rule_set: final_offer
title: The Final Offer
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  final_curve_update:
    for_each: offers
    label: last new curve for the hour
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    reading: The source uses the term Final Offer without defining it. An update that was not allowed is no part of it.
    gap: The curve was not updated.
    rules:
      latest:
        says: Each new curve supersedes the one before.
        when: any(over offer_updates where new_curve is known and update_allowed)
        then: value(new_curve at highest submitted_at over offer_updates where new_curve is known and update_allowed)

  final_curve:
    for_each: offers
    label: curve of the Final Offer
    needs: [offer_updates, curve]
    cite: OA Schedule 1 §1.10.9A(a)
    says: The Final Offer has the curve as listed unless it was updated.
    is: final_curve_update otherwise curve

  final_energy_price:
    for_each: offers
    label: highest price on the curve of the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    says: An offer's energy price is the highest price on its curve.
    is: highest_price(final_curve_update) otherwise energy_price

  final_no_load_cost_update:
    for_each: offers
    label: last new no-load cost for the hour
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    gap: The no-load cost was not updated.
    rules:
      latest:
        says: Each new no-load cost supersedes the one before.
        when: any(over offer_updates where new_no_load_cost is known and update_allowed)
        then: value(new_no_load_cost at highest submitted_at over offer_updates where new_no_load_cost is known and update_allowed)

  final_no_load_cost:
    for_each: offers
    label: no-load cost of the Final Offer
    needs: [offer_updates, no_load_cost]
    cite: OA Schedule 1 §1.10.9A(a)
    says: The Final Offer has the no-load cost as listed unless it was updated.
    is: final_no_load_cost_update otherwise accepted_no_load_cost

  final_startup_cost_update:
    for_each: offers
    label: last new start-up cost for the hour
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    gap: The start-up cost was not updated.
    rules:
      latest:
        says: Each new start-up cost supersedes the one before.
        when: any(over offer_updates where new_startup_cost is known and update_allowed)
        then: value(new_startup_cost at highest submitted_at over offer_updates where new_startup_cost is known and update_allowed)

  final_startup_cost:
    for_each: offers
    label: start-up cost of the Final Offer
    needs: [offer_updates, startup_cost]
    cite: OA Schedule 1 §1.10.9A(a)
    says: The Final Offer has the start-up cost listed for the unit's state unless it was updated.
    is: final_startup_cost_update otherwise listed_startup_cost

  final_soak_cost_update:
    for_each: offers
    amendment: soak-time
    label: last new soak cost for the hour
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    gap: The soak cost was not updated.
    rules:
      latest:
        says: Each new soak cost supersedes the one before.
        when: any(over offer_updates where new_soak_cost is known and update_allowed)
        then: value(new_soak_cost at highest submitted_at over offer_updates where new_soak_cost is known and update_allowed)

  final_soak_cost:
    for_each: offers
    amendment: soak-time
    label: soak cost of the Final Offer
    needs: [offer_updates, soak_cost]
    cite: OA Schedule 1 §1.10.9A(a)
    says: The Final Offer has the soak cost listed for the unit's state unless it was updated.
    is: final_soak_cost_update otherwise listed_soak_cost
