format: 1
rule_set: no_load_costs
title: No-load cost
source: PJM Manual 15, Cost Development Guidelines, Revision 47
status: in force from 2025-10-01
in_force_from: 2025-10-01
needs: [cost_inputs, no_load_cost]

determinations:
  allowed_no_load_cost:
    for_each: offers
    label: no-load cost from the unit's costs
    needs: [cost_inputs, offers]
    gap: Only a cost-based offer is built from costs.
    rules:
      fuel_and_adders:
        cite: Manual 15 §2.5.3
        says: It is the no-load heat, times the performance factor and Total Fuel Related Cost, plus the hourly adders.
        when: basis is cost
        then: no_load_heat * performance_factor * total_fuel_related_cost + hourly_adders
      block:
        overrides: fuel_and_adders
        cite: Manual 15 §2.3.3; Manual 15 §2.5.3
        says: A block's price holds all its hourly costs, so it has no no-load cost.
        when:
          - basis is cost
          - block_offer
        then: 0
      host_load:
        overrides: block
        cite: Manual 15 §2.4.3
        says: A cogenerator that must be online for its host has no no-load cost.
        when:
          - basis is cost
          - online_for_host
        then: 0

  no_load_cost_cap:
    for_each: offers
    label: no-load cost with the adder
    cite: Manual 15 §2.9
    says: A no-load cost may carry the adder's full share, since the adder's limits are on energy prices alone.
    reading: A no-load cost need not be offered below zero.
    is: max(allowed_no_load_cost * (1 + adder_share), 0)

  no_load_excess:
    for_each: offers
    label: no-load cost above the cap
    cite: Manual 15 §2.9
    says: A no-load cost is unsupported by as much as it is above its cap.
    is: max(no_load_cost - no_load_cost_cap, 0)

  no_load_cost_supported:
    for_each: offers
    label: the costs support the offered no-load cost
    cite: Manual 15 §2.5.3; Manual 15 §2.9
    finding: no
    amounts: [no_load_excess]
    answers: {yes: the costs support the no-load cost, no: the no-load cost is ABOVE its cost plus the adder}
    says: A no-load cost may be offered up to its cost plus the adder.
    is: no_load_cost <= no_load_cost_cap
