format: 1
rule_set: gas_penalties
title: Gas taken against flow orders, and its penalty
source: Pipelines' flow orders, modelled on Algonquin Gas Transmission's notices of 2025
status: quoted in outline from notices of 2025; each order's own terms are facts
needs: [gas_days or gas_hours]

determinations:
  gas_taken:
    for_each: gas_days
    label: gas taken in the gas day
    type: MMBtu
    cite: Flow order, gas day
    says: A gas day's gas is the sum of its hours, from 09:00 Central to the next 09:00 Central.
    is: sum(metered_gas over gas_hours)

  unauthorized_gas:
    for_each: gas_days
    label: gas taken against flow orders
    type: MMBtu
    rules:
      beyond_limit:
        cite: Flow order, limits
        says: Gas beyond an order's limit is unauthorized. Of several orders in the same hours, the strictest counts.
        then: max(order_excess over order_days where order_binds)
      orders_apart:
        overrides: beyond_limit
        cite: Flow order, overlap
        says: The excesses under orders that share no hour add up.
        when: broken_orders_meet is apart
        then: sum(order_excess over order_days where order_broken)
      orders_staggered:
        overrides: beyond_limit
        cite: Flow order, overlap
        says: Orders that share only some hours are judged hour by hour, so that no gas counts twice.
        when: broken_orders_meet is staggered
        then: sum(unauthorized_in_hour over gas_hours)
      no_order:
        overrides: [orders_apart, orders_staggered]
        cite: Flow order, period
        says: With no order in force, no gas is unauthorized.
        when: not under_flow_order
        then: 0

  highest_penalty_price:
    for_each: gas_days
    label: price of unauthorized gas
    type: $/MMBtu
    working: yes
    cite: Flow order, penalty
    says: Each order in force has a price, and this is the highest.
    is: max(penalty_price over order_days where order_binds)

  gas_penalty:
    for_each: gas_days
    label: the pipeline's penalty for unauthorized gas
    type: $
    total: charge
    rules:
      one_price:
        cite: Flow order, penalty
        says: Each MMBtu of unauthorized gas is charged at the order's price.
        then: unauthorized_gas * highest_penalty_price
      several_prices:
        overrides: one_price
        cite: Flow order, overlap
        says: Each MMBtu is charged once, at the highest price among the orders that it breaks.
        when: min(penalty_price over order_days where order_binds) < highest_penalty_price
        then: sum(gas_charged * penalty_price over order_days where order_broken)
      nothing_unauthorized:
        overrides: several_prices
        cite: Flow order, penalty
        says: With no unauthorized gas there is no penalty, whatever the price.
        when: unauthorized_gas = 0
        then: 0

  within_flow_orders:
    for_each: gas_days
    label: the meter kept within the orders in force
    cite: Flow order, limits
    says: A meter keeps within its orders if none of its gas is unauthorized.
    finding: no
    answers: {yes: no gas was taken against a flow order, no: gas was taken AGAINST a flow order}
    amounts: [unauthorized_gas, gas_penalty]
    is: unauthorized_gas = 0

  gas_allowed:
    for_each: gas_days
    label: daily limit, with authorized overrun
    type: MMBtu
    working: yes
    cite: Flow order, daily limit
    gap: No order limits the whole day's gas.
    rules:
      strictest_daily:
        says: The day's gas is limited by the strictest order that binds all day.
        when: any(order_binds and limits_daily_flow and part_of_gas_day = 100 % over order_days)
        then: min(daily_limit over order_days where order_binds and part_of_gas_day = 100 %) + authorized_overrun

  gas_allowed_in_hour:
    for_each: gas_hours
    label: hourly limit
    type: MMBtu
    working: yes
    cite: Flow order, hourly limit
    gap: No order limits the hour's gas.
    rules:
      strictest_hourly:
        says: An hour's gas is limited by the strictest hourly order that binds in it.
        when: >
          any(order_binds and limits_hourly_flow and bound_from <= hour < bound_until
              over order_days per gas_meter, gas_day)
        then: >
          min(hourly_limit over order_days per gas_meter, gas_day where order_binds and bound_from <= hour < bound_until)

charts:
  gas_and_limit:
    title: Gas taken against its limit
    for_each: gas_days
    lines: [gas_taken, gas_allowed, scheduled_gas]
    when: not within_flow_orders
  hourly_gas_and_limit:
    title: Hourly gas against its limit
    for_each: gas_hours
    lines: [metered_gas, gas_allowed_in_hour]
    when: not within_flow_orders and metered_gas > gas_allowed_in_hour
