format: 1
at: {resource: A}
given:
  years: {delivery_year: [2023, 2024], net_cone: 360}
  commitments: {delivery_year: [2023, 2024], committed_mw: 100, clearing_price: 2}

cases:
  # 360 × 366 ÷ 30 and 360 × 365 ÷ 30; 1.5 × 2 × 100 × 366 and × 365.
  - case: the delivery year that holds a leap day has a higher rate and stop-loss
    expect:
      - {delivery_year: [2023, 2024], charge_rate: [4392, 4380], stop_loss: [109800, 109500]}

  # 80 MW are expected. Each MW short costs 4,392 ÷ 12 = $366.
  - case: a shortfall, an outage, more than enough, and no emergency
    at: {interval: 2024-01-17 07:00 .. 07:15}
    given:
      emergencies: {emergency: [yes, yes, yes, no], balancing_ratio: 80}
      performance: {actual_mw: [49.995, 50, 90, 0], excused_mw: [0, 20, 0, 0]}
    expect:
      - {shortfall_mw: [30.005, 10, 0, 0], interval_charge: [10981.83, 3660, 0, 0]}
      - {month: 2024-01, non_performance_charge: 14641.83}

  - case: the stop-loss is reached in January, and starts afresh in June
    at: {month: [2023-12, 2024-01, 2024-05, 2024-06]}
    given:
      resource_months: {assessed: 60000}
    expect:
      - {non_performance_charge: [60000, 49800, 0, 60000]}

  - case: a missing reading in an emergency leaves the month unknown
    given:
      emergencies: {interval: 2024-01-17 07:00 .. 07:05, emergency: yes, balancing_ratio: 80}
      performance: {interval: 2024-01-17 07:00, actual_mw: 0}
    expect:
      - {month: 2024-01, non_performance_charge: unknown}

  - case: New Year's Day and Independence Day put the bill back
    at: {month: [2023-12, 2024-02, 2024-06]}
    given:
      resource_months: {assessed: 0}
    expect:
      - {billed_on: [2024-01-08, 2024-03-07, 2024-07-08]}
