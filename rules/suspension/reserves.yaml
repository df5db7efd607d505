format: 1
rule_set: suspension_reserve_prices
title: Reserve prices during a suspension
source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: proposed on 2022-11-16, outcome not confirmed
amendment: market-suspension
needs: [reserve_hours or reserve_intervals]

keys:
  reserve_product: {type: [synchronized, non_synchronized, secondary], label: kind of reserve}
  reserve_zone: {label: reserve zone or sub-zone}

tables:
  reserve_markets:
    keys: [reserve_zone, reserve_product]
    label: the reserve products priced in each zone
  reserve_hours:
    keys: [reserve_zone, reserve_product, hour]
    label: hourly reserve prices
    facts:
      da_reserve_price: {type: $/MWh, label: day-ahead reserve price}
  reserve_intervals:
    keys: [reserve_zone, reserve_product, interval]
    label: five-minute reserve prices
    facts:
      rt_reserve_price: {type: $/MWh, label: real-time reserve price}

rows:
  reserve_hours: {each: [reserve_markets, market_hours], where: real_time_suspended}

determinations:
  rt_hourly_reserve_price:
    for_each: reserve_hours
    label: hourly real-time reserve price
    working: yes
    cite: OA Schedule 1 §3.2.3A(d); OA Schedule 1 §3.2.3A.001(c); OA Schedule 1 §3.2.3A.01(d)
    says: An hour's real-time reserve price is the average of its twelve five-minute prices.
    is: average(rt_reserve_price over reserve_intervals)

  suspension_reserve_price:
    for_each: reserve_hours
    label: real-time reserve price of a suspended hour
    cite: OA Schedule 1 §3.2.3A(d); OA Schedule 1 §3.2.3A.001(c); OA Schedule 1 §3.2.3A.01(d)
    gap: The source gives the rule only for a suspension of more than 6 hours and at most 24.
    rules:
      day_ahead:
        says: In a suspension of middle length, each reserve product takes its day-ahead price for the hour.
        when: short_suspension_limit < suspension_hours <= long_suspension_limit
        then: da_reserve_price
      no_day_ahead:
        overrides: day_ahead
        says: With no day-ahead price, it takes the average of its real-time prices in the hours on either side.
        when:
          - short_suspension_limit < suspension_hours <= long_suspension_limit
          - day_ahead_suspended
        then: >
          ((rt_hourly_reserve_price at (hour = hour_before_suspension))
           + (rt_hourly_reserve_price at (hour = hour_after_suspension))) / 2
