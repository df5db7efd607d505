format: 1
rule_set: updated_cost_offers
title: Updates to a cost-based offer against its costs
source: PJM Manual 15, Cost Development Guidelines, Revision 47
status: in force from 2025-10-01
in_force_from: 2025-10-01
needs: [cost_inputs, new_curve]

determinations:
  update_fuel_cost:
    for_each: offer_updates
    label: Total Fuel Related Cost at the update
    working: yes
    cite: Manual 15 §2.2.2
    rules:
      for_the_day:
        says: An update that gives no new fuel cost rests on the day's.
        then: total_fuel_related_cost
      as_updated:
        overrides: for_the_day
        says: A fuel cost may be updated within the day, and holds for the hour's later updates.
        when: >
          any(new_fuel_related_cost is known and submitted_at <= this.submitted_at
              over offer_updates per unit, hour, schedule)
        then: >
          value(new_fuel_related_cost at highest submitted_at over offer_updates per unit, hour, schedule
                where new_fuel_related_cost is known and submitted_at <= this.submitted_at)

  update_no_load_cost:
    for_each: offer_updates
    label: no-load cost offered as of the update
    working: yes
    cite: Manual 15 §2.5.3
    rules:
      as_listed:
        says: The no-load cost stays as listed until it is updated.
        then: no_load_cost
      as_updated:
        overrides: as_listed
        says: Each new no-load cost supersedes the one before.
        when: >
          any(new_no_load_cost is known and submitted_at <= this.submitted_at over offer_updates per unit, hour, schedule)
        then: >
          value(new_no_load_cost at highest submitted_at over offer_updates per unit, hour, schedule
                where new_no_load_cost is known and submitted_at <= this.submitted_at)

  update_is_block:
    for_each: offer_updates
    label: the updated offer is a single block
    working: yes
    cite: Manual 15 §2.3.3
    says: An updated offer is a block on the same terms as a listed one.
    is: offered_as_block(if new_curve is known then new_curve else curve, update_no_load_cost)

  update_point_cost:
    for_each: update_points
    label: incremental energy cost at this point of the new curve
    gap: Only a new curve on a cost-based offer is built from costs.
    rules:
      stepped_or_sloped:
        cite: Manual 15 §2.3.1; Manual 15 §2.3.2
        says: A new curve is costed like a listed one, at the update's fuel cost.
        when:
          - basis is cost
          - new_curve is known
        then: >
          (if sloped then heat_rate_at(point_mw(new_curve, point))
           else heat_rate_between(point_mw(new_curve, point - 1), point_mw(new_curve, point)))
          * performance_factor * update_fuel_cost
          + energy_adders + peak_adder_between(point_mw(new_curve, point - 1), point_mw(new_curve, point))
      block:
        overrides: stepped_or_sloped
        cite: Manual 15 §2.3.3
        says: A new block bears all the hour's costs, at the update's fuel cost.
        when:
          - basis is cost
          - new_curve is known
          - update_is_block
          - highest_mw(new_curve) > 0
        then: >
          (heat_input_at(highest_mw(new_curve)) * performance_factor * update_fuel_cost
           + hourly_adders_at(highest_mw(new_curve))) / highest_mw(new_curve) + energy_adders

  update_point_excess:
    for_each: update_points
    label: new price above the cap
    cite: Manual 15 §2.9
    says: A new price is unsupported by as much as it is above its cost plus the adder.
    is: max(point_price(new_curve, point) - highest_price_for(update_point_cost), 0)

  update_point_supported:
    for_each: update_points
    label: the new price is within its cost plus the adder
    cite: Manual 15 §2.9
    finding: no
    amounts: [update_point_excess]
    answers: {yes: the new price is within its cost plus the adder, no: the new price is ABOVE its cost plus the adder}
    says: A point of a new curve may be priced up to its cost plus the adder.
    is: update_point_excess = 0

  new_no_load_cost_supported:
    for_each: offer_updates
    label: the costs support the new no-load cost
    needs: [cost_inputs, new_no_load_cost]
    cite: Manual 15 §2.5.3; Manual 15 §2.9
    finding: no
    answers: {yes: the costs support the new no-load cost, no: the new no-load cost is ABOVE its cost plus the adder}
    gap: Only a new no-load cost on a cost-based offer is held to this.
    rules:
      at_the_new_fuel_cost:
        says: A new no-load cost is costed like a listed one, at the update's fuel cost.
        when:
          - basis is cost
          - new_no_load_cost is known
        then: >
          new_no_load_cost <= 0
          or (not block_loaded and not online_for_host
              and new_no_load_cost <= (no_load_heat * performance_factor * update_fuel_cost + hourly_adders) * (1 + adder_share))
