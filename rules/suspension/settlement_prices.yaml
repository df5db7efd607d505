format: 1
rule_set: settlement_prices
title: The prices that settlement uses
source: The text around the Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: quoted from the tariff of 2022

parameters:
  suspended_day_ahead_price:
    value: 0 $/MWh
    label: day-ahead price while that market is suspended
    cite: OA Schedule 1 §2.6.1

determinations:
  rt_hourly_lmp:
    for_each: node_hours
    label: hourly real-time price
    cite: OA Schedule 1 §2.5
    says: An hour's real-time price is the average of its twelve five-minute prices.
    is: average(rt_lmp over node_intervals)

  settlement_da_lmp:
    for_each: node_hours
    label: day-ahead price used in settlement
    rules:
      as_cleared:
        cite: OA Schedule 1 §2.6
        says: Day-ahead quantities settle at the price that the market cleared.
        then: da_lmp
      day_ahead_suspended:
        amendment: market-suspension
        overrides: as_cleared
        cite: OA Schedule 1 §1.10.8(d); OA Schedule 1 §2.6.1
        says: While the day-ahead market is suspended its prices are zero.
        when: day_ahead_suspended
        then: suspended_day_ahead_price

  settlement_rt_lmp:
    for_each: node_intervals
    label: real-time price used in settlement
    rules:
      as_calculated:
        cite: OA Schedule 1 §2.5
        says: Real-time quantities settle at the interval's own price.
        then: rt_lmp
      real_time_suspended:
        amendment: market-suspension
        overrides: as_calculated
        cite: OA Schedule 1 §2.5.2
        says: Every interval of a suspended hour takes the suspension price, even one that had a price of its own.
        when: real_time_suspended
        then: suspension_price

checks:
  hourly_price_agrees:
    for_each: node_hours
    needs: [rt_lmp]
    says: An hourly real-time price is the average of its five-minute prices, to the cent.
    always: abs(rt_hourly_lmp - derived(rt_hourly_lmp)) <= 0.01 $/MWh
