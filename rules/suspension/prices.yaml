format: 1
rule_set: suspension_prices
title: Real-time prices during a suspension
source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: proposed on 2022-11-16, outcome not confirmed
amendment: market-suspension

# Price files often have no rows for the hours that were suspended.
rows:
  node_hours: {each: [nodes, market_hours], where: real_time_suspended}

determinations:
  adjacent_hours_price:
    for_each: node_hours
    label: average real-time price of the hours on either side of the suspension
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: All the intervals of the two adjacent hours are averaged.
    reading: Only two hours are adjacent, one at each end of the suspension, however long it lasts.
    is: ((rt_hourly_lmp at (hour = hour_before_suspension)) + (rt_hourly_lmp at (hour = hour_after_suspension))) / 2

  suspension_price:
    for_each: node_hours
    label: real-time price of a suspended hour
    cite: OA Schedule 1 §2.5.2
    gap: An hour that was not suspended keeps its own prices.
    rules:
      adjacent_hours:
        says: A short suspension is priced at the average of the hours on either side.
        when: suspension_hours <= short_suspension_limit
        then: adjacent_hours_price
      day_ahead:
        says: A suspension of middle length is priced hour by hour at the day-ahead price.
        reading: A day-ahead price that is absent from the facts is unknown. It is unavailable only if that market was suspended.
        when: short_suspension_limit < suspension_hours <= long_suspension_limit
        then: da_lmp
      no_day_ahead:
        overrides: day_ahead
        says: With no day-ahead price for the hour, the average of the hours on either side is used after all.
        when:
          - short_suspension_limit < suspension_hours <= long_suspension_limit
          - day_ahead_suspended
        then: adjacent_hours_price
      supply_stack:
        says: A longer suspension is priced where the stack of cost-based offers meets demand.
        when: prolonged_suspension
        then: supply_stack_price

charts:
  prices_through_suspension:
    title: Prices through a suspension
    for_each: node_hours
    lines: [suspension_price, rt_hourly_lmp, da_lmp]
