format: 1
title: Caps bind

laws:
  unapproved_cost_is_not_paid:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3(r)
    says: >
      Without an approved claim, make-whole counts energy and soak at no more than $2,000/MWh, or $1,000/MWh where no
      cost above that was offered or verified.
    when:
      - any(max(energy_price, soak_cost) > unverified_cost_threshold over offers)
      - not any(claim_approved over cost_claims)
      - not any(over offer_updates) and not any(over offer_temperatures)
      - all((actual_mw = da_mw or da_mw = 0) and min(settlement_da_lmp, settlement_rt_lmp) >= 0 over intervals)
    always: >
      day_ahead_operating_reserve_credit + balancing_operating_reserve_credit
      <= sum(actual_mw * 5 min
             * (if all(max(energy_price, soak_cost) <= unverified_cost_threshold over offers where basis is cost)
                   or any(not verified_at_dispatch over cost_claims)
                then unverified_cost_threshold else verified_cost_threshold) over intervals)
         + max(no_load_cost over offers) * sum(5 min over intervals where online)
         + max(startup_cost over offers) * count(over intervals where synchronizes)

  maxgen_limit_binds_both_markets:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3(n)
    says: In a MaxGen Condition, a unit that runs as scheduled is made whole to no more than $1,000/MWh.
    when: specified_hours is applicable and all(actual_mw = settlement_da_mw over intervals)
    always: >
      day_ahead_operating_reserve_credit + balancing_operating_reserve_credit
      <= sum(max(effective_offer_limit - settlement_da_lmp, 0) * settlement_da_mw * 1 h
             over unit_hours where is_specified_hour)

  market_offer_stays_under_the_hard_cap:
    for_each: offers
    cite: OA Schedule 1 §1.10.1A(d)(viii)
    says: No cost lifts the cap on a market-based offer above $2,000/MWh, and no offer above its cap complies.
    when: basis is market
    always: energy_price_cap <= hard_offer_cap and energy_price_compliant = (energy_price <= energy_price_cap)

  update_cannot_pass_the_cap:
    for_each: offer_updates
    cite: OA Schedule 1 §1.10.1A(d)(viii)
    says: An update that takes a market-based offer above $2,000/MWh is not allowed.
    when: basis is market and highest_price(new_curve) > hard_offer_cap
    always: not update_allowed

  update_cannot_pass_the_soak_cap:
    for_each: offer_updates
    amendment: soak-time
    cite: OA Schedule 1 §1.10.1A(d)(xii)
    says: An update that takes a market-based soak cost above $2,000/MWh is not allowed.
    when: basis is market and new_soak_cost > hard_soak_cap
    always: not update_allowed

  no_state_passes_the_soak_cap:
    for_each: offer_temperatures
    amendment: soak-time
    cite: OA Schedule 1 §1.10.1A(d)(xii)
    says: A market-based soak cost above $2,000/MWh does not comply, whatever the temperature state.
    when: basis is market and state_soak_cost > hard_soak_cap
    always: not state_soak_cost_compliant

  adder_is_bounded:
    for_each: offers
    cite: OA Schedule 1 §6.4.2(a)(ii)
    says: The adder on a cost is never below nothing, and never more than $100/MWh.
    when: basis is cost and incremental_cost >= 0
    always: incremental_cost <= cost_offer_cap <= incremental_cost + largest_adder

  cancellation_pays_at_most_a_start:
    for_each: starts
    cite: OA Schedule 1 §1.10.2(d)
    says: A cancelled start is paid no more than it cost, and no more than a start.
    when: cancelled_before_sync and not self_scheduled_start
    always: cancellation_pay <= min(cost_before_cancellation, committed_cost_of_start)

  reduction_offer_stays_under_the_hard_cap:
    for_each: reduction_offers
    cite: OA Schedule 1 §1.10.1A(d)(ix), (x)
    says: No offer to reduce load may pass $2,000/MWh, and none above its cap complies.
    always: >
      reduction_price_cap <= hard_reduction_cap
      and reduction_price_compliant = (reduction_price <= reduction_price_cap)

  capped_start_is_on_the_cheapest_offer:
    for_each: starts
    cite: OA Schedule 1 §6.4.1(g)
    says: A start that is capped in real time is put on the usable schedule that costs least.
    when: committed_for_constraint and committed_in is real_time_market
    always: >
      (total_dispatch_cost at (schedule = capped_start_schedule))
      <= min(total_dispatch_cost over offers where offer_usable)
