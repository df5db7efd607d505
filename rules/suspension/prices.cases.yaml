format: 1
at: {node: N1}
cases:
  - case: six hours take the average of the adjacent hours at each node, listed or not
    given:
      market_hours: {hour: 2024-01-09 10:00 .. 15:00, real_time_suspended: yes}
      node_hours:
        - {node: [N1, N2], hour: 2024-01-09 09:00, rt_hourly_lmp: [30, -10]}
        - {node: [N1, N2], hour: 2024-01-09 16:00, rt_hourly_lmp: [45.01, 4]}
        - {hour: 2024-01-09 12:00, da_lmp: 99}
    expect:
      - {hour: 2024-01-09 10:00 .. 15:00, suspension_price: 37.505}
      - {node: N2, hour: 2024-01-09 10:00 .. 15:00, suspension_price: -3}
      - {hour: [2024-01-09 09:00, 2024-01-09 16:00], suspension_price: not applicable}

  - case: a short suspension takes no notice of the day-ahead market
    given:
      market_hours: {hour: 2024-01-09 10:00 .. 15:00, real_time_suspended: yes, day_ahead_suspended: yes}
      node_hours: {hour: [2024-01-09 09:00, 2024-01-09 16:00], rt_hourly_lmp: [30, 40]}
    expect:
      - {hour: 2024-01-09 10:00, suspension_price: {value: 35, rule: adjacent_hours}}

  - case: a missing adjacent price leaves the price unknown
    given:
      market_hours: {hour: 2024-01-09 10:00, real_time_suspended: yes}
      node_hours: {hour: 2024-01-09 09:00, rt_hourly_lmp: 30}
    expect:
      - {hour: 2024-01-09 10:00, suspension_price: {value: unknown, missing: rt_lmp}}

  - case: seven hours take day-ahead prices, or the average where that market was suspended too
    given:
      market_hours:
        - {hour: 2024-01-09 20:00 .. 2024-01-10 02:00, real_time_suspended: yes}
        - {hour: 2024-01-10 00:00 .. 02:00, day_ahead_suspended: yes}
      node_hours:
        - {hour: [2024-01-09 19:00, 2024-01-10 03:00], rt_hourly_lmp: [30, 40]}
        - {hour: [2024-01-09 20:00, 2024-01-09 21:00, 2024-01-10 00:00], da_lmp: [61, 62, 63]}
    expect:
      - {hour: 2024-01-09 20:00 .. 21:00, suspension_price: [61, 62]}
      - {hour: 2024-01-09 22:00, suspension_price: {value: unknown, missing: da_lmp}}
      - {hour: 2024-01-10 00:00 .. 02:00, suspension_price: 35}

  - case: 24 hours are still priced day-ahead
    given:
      market_hours:
        - {hour: 2024-01-09 00:00 .. 23:00, real_time_suspended: yes}
        - {hour: 2024-01-09 23:00, day_ahead_suspended: yes}
      node_hours:
        - {hour: [2024-01-08 23:00, 2024-01-10 00:00], rt_hourly_lmp: [30, 40]}
        - {hour: 2024-01-09 00:00, da_lmp: 61}
    expect:
      - {hour: [2024-01-09 00:00, 2024-01-09 23:00], suspension_price: [61, 35]}

  - case: 25 hours are priced on the stack from the first hour, the same at every node
    given:
      market_hours:
        - {hour: 2024-01-09 00:00 .. 2024-01-10 00:00, real_time_suspended: yes, demand_mw: 150}
        - {hour: 2024-01-09 01:00, day_ahead_suspended: yes}
      node_hours: {node: [N1, N2], hour: 2024-01-09 00:00, da_lmp: 61}
      offers: {unit: U1, hour: 2024-01-09 00:00 .. 01:00, schedule: gas, basis: cost, curve: 100@20 200@28}
    expect:
      - {node: [N1, N2], hour: 2024-01-09 00:00 .. 01:00, suspension_price: 28}
      - {hour: 2024-01-09 02:00, suspension_price: {value: unknown, missing: offers}}

survivors:
  - in: suspension_price.no_day_ahead
    change:
      - < becomes <= in short_suspension_limit < suspension_hours
      - drop short_suspension_limit < suspension_hours
    reason: A short suspension is priced at the same average.
