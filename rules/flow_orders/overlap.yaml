format: 1
rule_set: overlapping_flow_orders
title: Several flow orders on one gas day
source: Pipelines' flow orders, modelled on Algonquin Gas Transmission's notices of 2025
status: quoted in outline from notices of 2025; each order's own terms are facts
needs: [gas_days or gas_hours]

determinations:
  broken_orders_meet:
    for_each: gas_days
    label: how the hours of the broken orders lie
    type: [together, apart, staggered]
    working: yes
    cite: Flow order, overlap
    rules:
      same_hours:
        says: One broken order, or several that bind in the same hours, can be judged on totals.
        then: together
      different_hours:
        overrides: same_hours
        says: Broken orders that bind in different hours are apart if no two share an hour, and otherwise staggered.
        when:
          - count(over order_days where order_binds) > 1
          - count(over order_days where order_broken) > 1
          - >
            min(bound_from over order_days where order_broken) < max(bound_from over order_days where order_broken)
            or min(bound_until over order_days where order_broken) < max(bound_until over order_days where order_broken)
        then: if any(shares_an_hour over order_days where order_broken) then staggered else apart

  shares_an_hour:
    for_each: order_days
    label: another broken order binds in one of this order's hours
    working: yes
    cite: Flow order, overlap
    says: Two orders overlap if each begins before the other ends.
    is: >
      any(order_broken and notice != this.notice and bound_from < this.bound_until and bound_until > this.bound_from
          over order_days per gas_meter, gas_day)

  charging_turn:
    for_each: order_days
    label: the order's turn to charge
    working: yes
    cite: Flow order, overlap
    says: Broken orders charge in turn, the dearest first.
    reading: The notices are silent on overlap. Gas that breaks several orders is charged once, at their highest price.
    is: rank(by highest penalty_price per gas_meter, gas_day where order_broken)

  gas_charged:
    for_each: order_days
    label: gas charged at this order's price
    type: MMBtu
    working: yes
    cite: Flow order, overlap
    rules:
      whole_excess:
        says: An order charges for all its excess unless a dearer one has charged for the same gas.
        then: order_excess
      rest_of_excess:
        overrides: whole_excess
        says: An order charges only for gas that no dearer order in the same hours has charged for.
        when: [charging_turn > 1, broken_orders_meet is together]
        then: >
          max(order_excess
              - max(order_excess over order_days per gas_meter, gas_day where charging_turn < this.charging_turn), 0)
      rest_of_each_hour:
        overrides: whole_excess
        says: In each hour, an order charges only for gas that no dearer order has charged for.
        when: [charging_turn > 1, broken_orders_meet is staggered]
        then: sum(gas_charged_in_hour over listed order_hours)

  judged_by_hour:
    for_each: gas_hours
    label: the hour's gas day is judged hour by hour
    working: yes
    cite: Flow order, overlap
    says: Where broken orders share only some hours, each one's excess must be placed in its hours.
    is: broken_orders_meet is staggered

  hour_under_broken_order:
    for_each: order_hours
    label: the hour is under the order, which was broken
    working: yes
    cite: Flow order, overlap
    says: An order's excess lies in its own hours.
    is: order_broken and bound_from <= hour < bound_until

  trial_ceiling:
    for_each: order_hours
    label: level left if the daily excess is cut from this hour and the higher ones
    type: MMBtu
    working: yes
    cite: Flow order, overlap
    says: The hours from the highest down to this one are added up, the daily excess is taken off, and the rest is levelled.
    is: >
      (running_sum(metered_gas by highest metered_gas per gas_meter, gas_day, notice where hour_under_broken_order)
       - daily_excess)
      / rank(by highest metered_gas per gas_meter, gas_day, notice where hour_under_broken_order)

  daily_ceiling:
    for_each: order_days
    label: hourly level above which the daily excess lies
    type: MMBtu
    working: yes
    cite: Flow order, overlap
    says: The gas above this level, in the order's hours, adds up to its daily excess.
    reading: A daily excess is taken to be the top of the highest hours, as an hourly excess is.
    is: max(trial_ceiling over listed order_hours)

  excess_in_hour:
    for_each: order_hours
    label: the hour's gas taken against the order
    type: MMBtu
    working: yes
    cite: Flow order, overlap
    says: It is the gas above the order's daily ceiling or its hourly limit, whichever is lower.
    is: >
      if hour_under_broken_order
      then max(metered_gas - (min(daily_ceiling, hourly_limit) otherwise daily_ceiling), 0) else 0

  gas_charged_in_hour:
    for_each: order_hours
    label: the hour's gas charged at this order's price
    type: MMBtu
    working: yes
    cite: Flow order, overlap
    says: It is what the order finds beyond the most that a dearer one finds.
    is: >
      max(excess_in_hour
          - max(excess_in_hour over order_hours per gas_meter, hour where charging_turn < this.charging_turn), 0)

  unauthorized_in_hour:
    for_each: gas_hours
    label: the hour's unauthorized gas
    type: MMBtu
    working: yes
    cite: Flow order, overlap
    says: In each hour, the strictest order counts.
    is: max(excess_in_hour over order_hours where order_broken)
