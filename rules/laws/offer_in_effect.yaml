format: 1
title: Every rule reads the offer in effect

laws:
  refused_update_changes_nothing:
    for_each: offers
    cite: OA Schedule 1 §1.10.9A
    says: Where no update is allowed, the Final Offer is the offer as listed.
    when: any(over offer_updates) and not any(update_allowed over offer_updates)
    always: highest_price(final_curve) = energy_price and final_no_load_cost = no_load_cost

  final_offer_has_its_own_start_cost:
    for_each: starts
    cite: OA Schedule 1 §3.2.3(e)
    says: The Final Offer's start-up cost is that of the schedule on which the unit was dispatched.
    when:
      - not cancelled_before_sync and hour_of(synchronized_at) = hour
      - not any(over offer_temperatures per unit)
    always: final_cost_of_start = (final_startup_cost at (schedule = final_schedule))

  every_state_counts_toward_flexibility:
    for_each: offer_temperatures
    amendment: soak-time
    cite: OA Definitions, Flexible Resource
    says: A unit that soaks for over two hours from any temperature state is not a Flexible Resource.
    when: not soak_opt_out and state_soak_time > longest_flexible_lead
    always: not flexible_resource

  stale_offer_is_replaced_with_the_update:
    for_each: unit_hours
    cite: OA Schedule 1 §1.10.9A(a)(iii)
    says: A cost-based offer that is out of date is not replaced by an update made hours before the market-based one.
    when: stale_cost_offer_replaced
    always: >
      max(submitted_at over offer_updates where basis is cost)
      >= min(submitted_at over offer_updates where basis is market and update_stage is real_time) - 3 h

  minimum_run_follows_the_soak:
    for_each: offers
    amendment: soak-time
    cite: OA Schedule 1 §6.4.1(g)
    says: The cost of a minimum run is at least that of the cheapest hour after the soak, for as long as it lasts.
    when:
      - total_dispatch_cost is applicable and not soak_opt_out
      - not any(over offer_temperatures per unit) and not any(over offer_updates)
    always: >
      minimum_run_cost >= min_run_time * min(dispatch_cost_at_commitment over offers per unit, schedule
                                             from hour_of(hour + soak_time) until hour + soak_time + min_run_time)
