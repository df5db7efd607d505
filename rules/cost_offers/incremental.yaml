format: 1
rule_set: incremental_costs
title: The cost of each point of a cost-based offer
source: PJM Manual 15, Cost Development Guidelines, Revision 47
status: in force from 2025-10-01
in_force_from: 2025-10-01
needs: [cost_inputs, curve]

formulas:
  heat_input_at:
    takes: mw
    cite: Manual 15 §2.1
    says: Heat input is a quadratic in output.
    is: no_load_heat + heat_slope * mw + heat_curvature * mw * mw
  heat_rate_at:
    takes: mw
    cite: Manual 15 §2.3.1
    says: The incremental heat rate at an output is the slope of the heat input curve there.
    is: heat_slope + 2 * heat_curvature * mw
  # The rise in heat input over the rise in MW, divided out, so that a step of no width has a rate too.
  heat_rate_between:
    takes: [lower_mw, upper_mw]
    cite: Manual 15 §2.3.2
    says: >
      The incremental heat rate of a step is its rise in heat input divided by its rise in output. For a quadratic,
      that comes to the slope coefficient plus the curvature times the sum of the two outputs.
    is: heat_slope + heat_curvature * (lower_mw + upper_mw)
  hourly_adders_at:
    takes: mw
    cite: Manual 15 §6.6.4; Manual 15 §B.3
    says: An hour above base load bears the peak adder as well as the hourly ones.
    is: hourly_adders + (if peak_adders != 0 and mw > base_load_mw then peak_adders else 0)
  peak_adder_between:
    takes: [lower_mw, upper_mw]
    cite: Manual 15 §6.6.4; Manual 15 §B.3
    says: The peak adder is spread over the step that takes the unit above base load.
    is: if peak_adders != 0 and lower_mw <= base_load_mw < upper_mw then peak_adders / (upper_mw - lower_mw) else 0
  offered_as_block:
    takes: [points, no_load]
    cite: Manual 15 §2.3.3
    says: A block is the offer of a unit with no dispatchable range, or one step with a no-load cost of zero.
    is: block_loaded or (no_load is known and no_load = 0 and not sloped and point_count(points) = 1 and not online_for_host)
  highest_price_for:
    takes: cost
    cite: Manual 15 §2.9; Manual 15 §2.2.2
    says: A price may be its cost with or without the adder, and a unit that burns waste need not offer below zero.
    is: >
      if cost >= 0 then max(cost, plus_adder(cost))
      else if technology is known and technology is one of (waste_or_biomass, landfill_gas) then 0 else cost

determinations:
  block_offer:
    for_each: offers
    label: the offer is a single block
    working: yes
    cite: Manual 15 §2.3.3; Manual 15 §2.5.3
    says: A unit with no dispatchable range offers a block, as does one that offers one step and no no-load cost.
    reading: One step whose no-load cost is above zero, or not given, is a stepped offer.
    is: offered_as_block(curve, no_load_cost)

  point_output:
    for_each: offer_points
    label: output at this point
    working: yes
    cite: Manual 15 §2.3
    says: Each point of a curve has an output.
    is: point_mw(curve, point)

  step_begins_at:
    for_each: offer_points
    label: output at the point before
    working: yes
    cite: Manual 15 §2.3.2
    says: A step runs from the point before, and the first from 0 MW.
    is: point_mw(curve, point - 1)

  point_heat_input:
    for_each: offer_points
    label: heat input at this point
    working: yes
    cite: Manual 15 §2.1
    says: The heat input curve gives the fuel burnt in an hour at the point's output.
    is: heat_input_at(point_output)

  point_heat_rate:
    for_each: offer_points
    label: heat rate that prices this point
    working: yes
    rules:
      stepped:
        cite: Manual 15 §2.3.2
        says: A step has the rise in heat input across it, for each MW.
        then: heat_rate_between(step_begins_at, point_output)
      sloped:
        overrides: stepped
        cite: Manual 15 §2.3.1
        says: A point of a sloped offer has the slope of the heat input curve at its output.
        when: sloped
        then: heat_rate_at(point_output)
      block:
        overrides: sloped
        cite: Manual 15 §2.3.3
        says: A block has the average heat rate at its full output, no-load heat included.
        when:
          - block_offer
          - highest_mw(curve) > 0
        then: heat_input_at(highest_mw(curve)) / highest_mw(curve)

  point_adders:
    for_each: offer_points
    label: adders for each MWh at this point
    working: yes
    rules:
      for_each_mwh:
        cite: Manual 15 §2.3.1; Manual 15 §2.3.2; Manual 15 §6.6.4; Manual 15 §B.3
        says: A point bears the adders for each MWh. The hourly ones belong to the no-load cost, except that for peak.
        then: energy_adders + peak_adder_between(step_begins_at, point_output)
      block:
        overrides: for_each_mwh
        cite: Manual 15 §2.3.3; Manual 15 §2.5.3
        says: A block has no no-load cost, so it bears the hourly adders too.
        when:
          - block_offer
          - highest_mw(curve) > 0
        then: energy_adders + hourly_adders_at(highest_mw(curve)) / highest_mw(curve)

  point_cost:
    for_each: offer_points
    label: incremental energy cost at this point
    cite: Manual 15 §2.3; Manual 15 §2.2.4
    gap: Only a cost-based offer is built from costs.
    rules:
      fuel_and_adders:
        says: The cost is the heat rate, times the performance factor and Total Fuel Related Cost, plus the adders.
        reading: The formulas of §2.3 omit the performance factor. Its opening words, §2.2.4 and Attachment B apply it.
        when: basis is cost
        then: point_heat_rate * performance_factor * total_fuel_related_cost + point_adders

  point_cost_cap:
    for_each: offer_points
    label: cost at this point with the largest adder allowed
    cite: Manual 15 §2.9
    says: The adder is the lesser of a share of the cost and a fixed amount, and takes no price past the ceiling.
    reading: The adder is optional, so a negative cost may be offered as it is.
    is: highest_price_for(point_cost)

  point_excess:
    for_each: offer_points
    label: price above the cap
    cite: Manual 15 §2.9
    says: A price is unsupported by as much as it is above its cap.
    is: max(point_price(curve, point) - point_cost_cap, 0)

  point_supported:
    for_each: offer_points
    label: the point's price is within its cost plus the adder
    cite: Manual 15 §2.9
    finding: no
    amounts: [point_excess]
    answers: {yes: the point is within its cost plus the adder, no: the point is priced ABOVE its cost plus the adder}
    says: A point may be priced up to its cost plus the adder.
    is: point_price(curve, point) <= point_cost_cap

  offer_excess:
    for_each: offers
    label: most by which a point is above its cap
    working: yes
    cite: Manual 15 §2.9
    says: A finding is as large as the excess at its worst point.
    is: if basis is cost then max(point_excess over offer_points) else not applicable

  cost_offer_supported:
    for_each: offers
    label: the costs support every point of the offer
    cite: Manual 15 §2.3; Manual 15 §2.9
    finding: no
    amounts: [offer_excess]
    answers: {yes: the costs support every point of the offer, no: the costs do NOT support every point of the offer}
    gap: Only a cost-based offer is held to its costs.
    rules:
      every_point:
        says: No point of a cost-based offer may be priced above its cap.
        when: basis is cost
        then: not any(over offer_points where point_excess > 0)

  cost_offer_well_shaped:
    for_each: offers
    label: the offer has the shape that its kind must have
    finding: no
    answers: {yes: the offer has the shape of its kind, no: the offer does NOT have the shape of its kind}
    gap: Only a cost-based offer is held to these shapes.
    rules:
      stepped:
        cite: Manual 15 §2.3.2
        says: A stepped offer's first point is above 0 MW.
        reading: The manual advises this where it requires the other shapes. It is reported alike.
        when: basis is cost
        then: point_mw(curve, 1) > 0
      sloped:
        overrides: stepped
        cite: Manual 15 §2.3.1
        says: A sloped offer begins at 0 MW.
        when:
          - basis is cost
          - sloped
        then: point_mw(curve, 1) = 0
      block:
        overrides: sloped
        cite: Manual 15 §2.3.3; Manual 15 §2.5.3
        says: A block is one point above 0 MW, is not sloped, and has a no-load cost of zero.
        when:
          - basis is cost
          - block_offer
        then: point_count(curve) = 1 and highest_mw(curve) > 0 and not sloped and no_load_cost = 0

charts:
  offer_and_cost:
    title: An offer against its cost
    for_each: offer_points
    curve: curve
    sloped: sloped
    lines: [point_cost, point_cost_cap]
    when: point_excess > 0
