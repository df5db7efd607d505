format: 1
rule_set: price_limits
title: The highest price that is made whole
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  claim_price_limit:
    for_each: cost_claims
    label: highest price that the claim supports
    working: yes
    cite: OA Schedule 1 §3.2.3(r)
    rules:
      without_approval:
        says: Without approval, a cost is paid up to the threshold for a verified cost, or for one that was not verified.
        then: if verified_at_dispatch then verified_cost_threshold else unverified_cost_threshold
      approved:
        overrides: without_approval
        says: An approved cost is paid up to the price incurred.
        when: claim_eligible
        then: incurred_price

  energy_cost_limit:
    for_each: unit_hours
    label: highest energy cost that is made whole
    working: yes
    cite: OA Schedule 1 §3.2.3(r)
    rules:
      no_claim:
        says: A cost above the threshold is paid only on a claim that PJM approved.
        reading: With no claim in the facts, the offer is taken as verified and nothing above the threshold as approved.
        then: verified_cost_threshold
      claimed:
        overrides: no_claim
        says: A claim for the hour sets the limit.
        when: any(over cost_claims where claimed_cost is energy)
        then: min(claim_price_limit over cost_claims where claimed_cost is energy)

  energy_claim_approved:
    for_each: unit_hours
    label: PJM approved a claim for the hour's energy cost
    working: yes
    cite: OA Schedule 1 §3.2.3(r)
    says: An approved claim shows what the cost was, whatever cost stands behind the offer.
    is: any(claimed_cost is energy and claim_eligible over cost_claims)

  adder_price_limit:
    for_each: offers
    label: highest price that the cost behind a cost-based offer supports
    working: yes
    cite: OA Schedule 1 §6.4.2(a)(ii)
    gap: The facts give no cost behind the offer, or PJM approved a claim for the hour.
    rules:
      listed_cost:
        says: A cost-based offer is paid no more than its cost plus the adder.
        reading: An offer above its cap is paid as if it were at the cap.
        when:
          - cost_offer_cap is known
          - basis is cost
          - not energy_claim_approved
        then: cost_offer_cap
      updated_cost:
        overrides: listed_cost
        says: A higher cost in an allowed update lifts the limit.
        when:
          - cost_offer_cap is known
          - basis is cost
          - not energy_claim_approved
          - any(new_incremental_cost is known and update_allowed over offer_updates)
        then: >
          max(cost_offer_cap, max(max(new_incremental_cost, plus_adder(new_incremental_cost))
                                  over offer_updates where new_incremental_cost is known and update_allowed))

  energy_price_limit:
    for_each: offers
    label: highest energy price that is made whole on this offer
    working: yes
    rules:
      cost_based:
        cite: OA Schedule 1 §3.2.3(r)
        says: A cost-based offer is paid up to the limit on costs, and no more than its own cost supports.
        then: min(energy_cost_limit, adder_price_limit) otherwise energy_cost_limit
      market_based:
        overrides: cost_based
        cite: OA Schedule 1 §1.10.1A(d)(viii)
        says: A market-based offer is paid no more than its cap, nor than the costs that back it would be.
        reading: An offer above its cap is paid as if it were at the cap. Costs back it as committed or as last updated.
        when: basis is market
        then: >
          min(max(committed_lowest_cost_price, final_lowest_cost_price, soft_offer_cap), hard_offer_cap, energy_cost_limit)
      pumped_hydro:
        overrides: market_based
        cite: OA Schedule 1 §1.10.1A(d)(xi)
        says: Optimized pumped storage is paid no more than its own cap.
        when: pumped_hydro_optimized
        then: pumped_hydro_cap

  committed_mw_within_limit:
    for_each: offers
    label: output up to which the Committed Offer's curve is within the price limit
    working: yes
    cite: OA Schedule 1 §3.2.3(r); OA Schedule 1 §1.10.1A(d)(viii)
    gap: The whole curve is within the limit.
    rules:
      above_limit:
        says: Output that is offered above the limit is made whole at the limit.
        when:
          - pumped_hydro_optimized or adder_price_limit is applicable or highest_price(committed_curve) > soft_offer_cap
          - highest_price(committed_curve) > energy_price_limit
        then: mw_at(committed_curve, energy_price_limit, sloped)

  final_mw_within_limit:
    for_each: offers
    label: output up to which the Final Offer's curve is within the price limit
    working: yes
    cite: OA Schedule 1 §3.2.3(r); OA Schedule 1 §1.10.1A(d)(viii)
    gap: The whole curve is within the limit.
    rules:
      above_limit:
        says: Output that is offered above the limit is made whole at the limit.
        when:
          - pumped_hydro_optimized or adder_price_limit is applicable or highest_price(final_curve) > soft_offer_cap
          - highest_price(final_curve) > energy_price_limit
        then: mw_at(final_curve, energy_price_limit, sloped)

  soak_cost_limit:
    for_each: offers
    amendment: soak-time
    label: highest soak cost that is made whole
    working: yes
    cite: OA Schedule 1 §3.2.3(r)
    rules:
      no_claim:
        says: A cost above the threshold is paid only on a claim that PJM approved.
        then: verified_cost_threshold
      failed_screen:
        overrides: no_claim
        cite: OA Schedule 1 §3.2.3(r); OA Schedule 1 §6.4.3(c)
        says: A soak cost that fails PJM's screen was not verified.
        reading: Where the facts do not let the screen be applied, the cost is taken as verified.
        when: soak_cost_passes_screen is known and not soak_cost_passes_screen
        then: unverified_cost_threshold
      claimed:
        overrides: failed_screen
        says: A claim for the hour sets the limit.
        when: any(over cost_claims where claimed_cost is soak)
        then: min(claim_price_limit over cost_claims where claimed_cost is soak)

  soak_price_limit:
    for_each: offers
    amendment: soak-time
    label: highest soak price that is paid on this offer
    working: yes
    rules:
      cost_based:
        cite: OA Schedule 1 §3.2.3(r)
        says: A cost-based offer is paid up to the limit on costs.
        then: soak_cost_limit
      market_based:
        overrides: cost_based
        cite: OA Schedule 1 §1.10.1A(d)(xii)
        says: A market-based offer is paid no more than its cap, nor than the costs that back it would be.
        when: basis is market
        then: >
          min(max(min(min(max(committed_soak_cost, final_soak_cost), soak_cost_limit)
                      over offers per unit, hour where basis is cost), soft_soak_cap), hard_soak_cap)
