format: 1
at: {reserve_zone: RTO, reserve_product: synchronized}
cases:
  - case: each product takes its own day-ahead price for seven hours
    given:
      market_hours: {hour: 2024-01-09 10:00 .. 16:00, real_time_suspended: yes}
      reserve_hours: {reserve_product: [synchronized, non_synchronized, secondary], hour: 2024-01-09 10:00, da_reserve_price: [12, 5, 0.5]}
    expect:
      - {reserve_product: [synchronized, non_synchronized, secondary], hour: 2024-01-09 10:00, suspension_reserve_price: [12, 5, 0.5]}
      - {hour: 2024-01-09 11:00, suspension_reserve_price: {value: unknown, missing: da_reserve_price}}

  - case: with no day-ahead market it takes the average of the adjacent hours
    given:
      market_hours: {hour: 2024-01-09 10:00 .. 16:00, real_time_suspended: yes, day_ahead_suspended: yes}
      reserve_intervals:
        - {interval: 2024-01-09 09:00 .. 09:55, rt_reserve_price: 2}
        - {interval: 2024-01-09 09:55, rt_reserve_price: 26}
        - {interval: 2024-01-09 17:00 .. 17:55, rt_reserve_price: 9}
    expect:
      - {hour: 2024-01-09 10:00 .. 16:00, suspension_reserve_price: 6.5} # (48 + 108) / 24

  - case: the source prices 24 hours, but neither 6 nor 25
    given:
      market_hours:
        - {hour: 2024-01-09 10:00 .. 12:00, suspension_hours: [6, 24, 25]}
        - {hour: 2024-01-10 10:00 .. 12:00, suspension_hours: [6, 24, 25], day_ahead_suspended: yes}
        - {hour: 2024-01-10 10:00 .. 12:00, hour_before_suspension: 2024-01-10 09:00, hour_after_suspension: 2024-01-10 13:00}
      reserve_hours:
        - {hour: 2024-01-09 10:00 .. 12:00, da_reserve_price: 12}
        - {hour: 2024-01-10 09:00 .. 13:00, rt_hourly_reserve_price: [2, null, null, null, 4]}
    expect:
      - {hour: 2024-01-09 10:00 .. 12:00, suspension_reserve_price: [not applicable, 12, not applicable]}
      - {hour: 2024-01-10 10:00 .. 12:00, suspension_reserve_price: [not applicable, 3, not applicable]}
