format: 1
title: Cost-based offers under Manual 15

laws:
  adder_stays_within_its_limits:
    for_each: offer_points
    cite: Manual 15 §2.9
    says: An adder is never negative, never above a tenth or $100/MWh, and takes no price past $2,000/MWh.
    when: point_cost >= 0
    always: >
      point_cost <= point_cost_cap and point_cost_cap <= max(point_cost, 2000 $/MWh)
      and point_cost_cap - point_cost <= min(point_cost / 10, 100 $/MWh)

  every_hourly_cost_is_counted_once:
    for_each: offers
    cite: Manual 15 §2.3.2; Manual 15 §2.3.3; Manual 15 §2.5.3
    says: The no-load cost and the steps of an offer, or its one block, add up to the cost of an hour at full output.
    when: basis is cost and not sloped and not online_for_host and total_fuel_related_cost is known
    always: >
      allowed_no_load_cost + sum(point_cost * (point_output - step_begins_at) over offer_points)
      = heat_input_at(highest_mw(curve)) * performance_factor * total_fuel_related_cost
        + hourly_adders_at(highest_mw(curve)) + energy_adders * highest_mw(curve)

  supported_offer_is_within_the_tariffs_adder:
    for_each: offers
    cite: Manual 15 §2.9; OA Schedule 1 §6.4.2(a)(ii)
    says: An offer that is supported point by point is within the tariff's cap on the cost of its dearest point.
    when: cost_offer_supported and max(point_cost over offer_points) >= 0
    always: energy_price <= max(max(point_cost over offer_points), plus_adder(max(point_cost over offer_points)))

  penalty_supports_no_price:
    for_each: cost_inputs
    cite: Manual 15 §2.2.2
    says: A pipeline penalty in the fuel price is found, and is no part of Total Fuel Related Cost.
    when: penalties_in_fuel_cost > 0
    always: not penalties_kept_out and total_fuel_related_cost <= fuel_cost_parts - penalties_in_fuel_cost

  start_up_cost_is_bounded:
    for_each: start_cost_inputs
    cite: Manual 15 §2.4.1; Manual 15 §4.4
    says: A start-up cost is never below zero, and a soak adds no more to it than its fuel.
    when: cost_schedule and soak_fuel > 0
    always: >
      0 <= allowed_startup_cost
      and allowed_startup_cost <= startup_cost_without_soak + soak_fuel * day_performance_factor * total_fuel_related_cost

  soak_is_never_paid_twice:
    for_each: intervals
    amendment: soak-time
    cite: Manual 15 §2.4.1; Definitions, Cold/Warm/Hot Soak Costs
    says: Where the start-up cost includes the soak, make-whole counts nothing more for the output while soaking.
    when:
      - priced_as_soak and actual_mw > 0
      - all(startup_includes_soak over listed offers per unit)
    always: committed_rate = 0 and final_rate = 0 and (day_ahead_soak_time = 0 or day_ahead_soak_rate = 0)

  soak_counted_twice_is_found:
    for_each: offers
    amendment: soak-time
    cite: Manual 15 §2.4.1; Definitions, Cold/Warm/Hot Soak Costs
    says: An offer whose soak cost is above zero is found if its start-up cost covers a soak too.
    when: soak_cost > 0 and any(soak_is_costed over start_cost_inputs per unit, day, schedule)
    always: not soak_counted_once

# Every figure is made up.
recipes:
  generator_day:
    events:
      soak_in_the_start_up_cost:
        says: The seller counts soak fuel in its start-up costs, and offers a soak cost too.
        given:
          start_cost_inputs:
            - {schedule: [market_offer, cost_offer], from: start_of(day - 1 day), until: closes, temperature: hot, soak_fuel: 500 MMBtu}

  costed_offer:
    says: A unit offers one hour on a cost-based schedule, with the costs behind it.
    days: 150
    from: 2025-10-01
    apart: [unit]
    at: {unit: A, schedule: gas}
    choose:
      kind: [combined_cycle, frame_ct, subcritical_coal]
      fuel: [4 $/MMBtu, 100 $/MMBtu, 180 $/MMBtu, 210 $/MMBtu]
      factor: [1, 1.02]
      asked: [9 MMBtu/MWh, 10 MMBtu/MWh, 12 MMBtu/MWh]
      soaked: [2 h, 8 h]
      generated: [50 MWh, 900 MWh]
      noon: 12:00 on day
    given:
      units:
        - {technology: kind}
      unit_days:
        - {approved_min_run_time: 6 h}
      cost_inputs:
        - no_load_heat: 300 MMBtu/h
          heat_slope: 8 MMBtu/MWh
          heat_curvature: 0.01 MMBtu/MWh/MW
          fuel_price: fuel
          co2_allowance_cost: 0.5 $/MMBtu
          energy_adders: 2 $/MWh
          hourly_adders: 75 $/h
          station_service_rate: 30 $/MWh
      start_cost_inputs:
        - temperature: [hot, cold]
          start_fuel: 200 MMBtu
          station_service: 10 MWh
          soak_fuel: 600 MMBtu
          soak_generation: generated
          costed_soak_time: soaked
      offers:
        - hour: noon
          basis: cost
          performance_factor: factor
          curve: [70 MW @ 8 MMBtu/MWh * fuel, 100 MW @ asked * fuel]
          no_load_cost: 300 MMBtu/h * fuel
    events:
      slope:
        excludes: block
        given:
          offers:
            - {hour: noon, sloped: yes, curve: [0 MW @ 8 MMBtu/MWh * fuel, 100 MW @ asked * fuel]}
      block:
        given:
          offers:
            - {hour: noon, no_load_cost: 0 $/h, curve: [100 MW @ asked * fuel]}
      peak:
        given:
          cost_inputs:
            - {base_load_mw: 90 MW, peak_adders: 225 $/h}
      penalty:
        given:
          cost_inputs:
            - {penalties_in_fuel_cost: fuel / 2}
      soak_priced_too:
        given:
          offers:
            - {hour: noon, soak_cost: 40 $/MWh}
