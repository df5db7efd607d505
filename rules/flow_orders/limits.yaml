format: 1
rule_set: flow_order_limits
title: The limits that one flow order sets
source: Pipelines' flow orders, modelled on Algonquin Gas Transmission's notices of 2025
status: quoted in outline from notices of 2025; each order's own terms are facts
needs: [gas_days or gas_hours]

formulas:
  tolerated:
    takes: [scheduled, tolerance, allowance]
    says: >
      A limit is the greater of scheduled gas plus its tolerance and the allowance. An allowance that is a margin is
      first added to scheduled gas.
    is: max(scheduled * (1 + tolerance), if allowance_is_margin then scheduled + allowance else allowance)

determinations:
  limits_daily_flow:
    for_each: flow_orders
    label: the order limits the day's gas
    working: yes
    cite: Flow order, daily limit
    says: An order limits the day's gas unless it is on hourly flow alone.
    is: hourly_only is not known or not hourly_only

  daily_limit:
    for_each: order_days
    label: the order's limit for a whole gas day
    type: MMBtu
    working: yes
    cite: Flow order, daily limit
    gap: An order on hourly flow alone sets none.
    rules:
      on_the_day:
        says: The order tolerates some gas beyond what was scheduled for the day.
        when: limits_daily_flow
        then: tolerated(scheduled_gas, overrun_tolerance, overrun_allowance)

  daily_excess:
    for_each: order_days
    label: gas beyond the order's daily limit
    type: MMBtu
    working: yes
    cite: Flow order, daily limit
    rules:
      whole_day:
        says: The excess is what was taken beyond the limit and the authorized overrun.
        then: max(gas_taken - daily_limit - authorized_overrun, 0)
      part_of_day:
        overrides: whole_day
        says: Where an order binds for part of a gas day, only the gas of those hours counts.
        reading: >
          The notices do not say how part of a day is measured. The limit and the authorized overrun are spread evenly
          over the day's hours, and gas taken outside the order neither counts against them nor makes room.
        when: part_of_gas_day < 100 %
        then: >
          max(sum(metered_gas over gas_hours per gas_meter from bound_from until bound_until)
              - (daily_limit + authorized_overrun) * part_of_gas_day, 0)
      day_within_the_part:
        overrides: part_of_day
        says: If the whole day's gas is within the limit for the hours under the order, so is the gas of those hours.
        when:
          - part_of_gas_day < 100 %
          - gas_taken is known
          - gas_taken <= (daily_limit + authorized_overrun) * part_of_gas_day
        then: 0
      no_daily_limit:
        overrides: day_within_the_part
        says: An order on hourly flow alone does not limit the day's gas.
        when: not limits_daily_flow
        then: 0

  limits_hourly_flow:
    for_each: flow_orders
    label: the order limits hourly flow
    working: yes
    cite: Flow order, hourly limit
    says: An order limits hourly flow if it has any term for that.
    is: hourly_tolerance is known or not limits_daily_flow or (hourly_allowance is known and hourly_allowance > 0)

  hourly_limit:
    for_each: order_days
    label: most gas that the order allows in an hour
    type: MMBtu
    working: yes
    cite: Flow order, hourly limit
    gap: Most orders set none.
    rules:
      on_each_hour:
        says: The order tolerates some gas beyond an hour's share of what was scheduled for the day.
        reading: >
          The notices divide by 24 and make no exception for a gas day of 23 or 25 hours, so none is made. An authorized
          overrun is divided in the same way and added.
        when: limits_hourly_flow
        then: >
          tolerated(scheduled_gas / max(hourly_divisor, 1), hourly_tolerance,
                    if hourly_allowance is known then hourly_allowance else 0 MMBtu)
          + authorized_overrun / max(hourly_divisor, 1)

  order_excess:
    for_each: order_days
    label: gas taken against the order
    type: MMBtu
    working: yes
    rules:
      daily:
        cite: Flow order, daily limit
        says: Gas beyond the daily limit is taken against the order.
        then: daily_excess
      hourly:
        overrides: daily
        cite: Flow order, hourly limit
        says: Each hour's gas beyond the hourly limit is taken against the order, and a low hour makes up for none of it.
        reading: Gas beyond both the hourly and the daily limit is the same gas, so the greater excess counts, not both.
        when: limits_hourly_flow
        then: >
          max(sum(max(metered_gas - hourly_limit, 0) over gas_hours per gas_meter from bound_from until bound_until),
              daily_excess)
      day_within_an_hour:
        overrides: hourly
        cite: Flow order, hourly limit
        says: If the whole day's gas is within the limit for one hour, no hour is beyond it.
        when: [limits_hourly_flow, gas_taken is known, gas_taken <= hourly_limit]
        then: daily_excess

  order_broken:
    for_each: order_days
    label: gas was taken against the order
    working: yes
    cite: Flow order, limits
    says: Gas up to a limit does not break it.
    is: order_binds and order_excess > 0

  penalty_price:
    for_each: order_days
    label: the order's price for unauthorized gas
    type: $/MMBtu
    working: yes
    cite: Flow order, penalty
    says: The price is the greater of the floor and the multiple of the index price.
    is: max(penalty_floor, penalty_multiple * gas_index_price)
