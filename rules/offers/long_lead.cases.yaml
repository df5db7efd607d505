format: 1
at: {day: 2024-01-15, hour: 2024-01-15 04:00, start: 2024-01-15 04:00, schedule: price}
cases:
  - case: a capacity resource forecasts its availability for seven days
    given:
      units: {unit: [A, B, C], capacity_resource: [yes, yes, no]}
      unit_days: {unit: [A, B, C], availability_forecast_days: [7, 6, 0]}
    expect:
      - {unit: [A, B, C], availability_forecast_given: [yes, no, not applicable]}

  - case: a binding offer is owed once either time passes 24 hours
    given:
      units: {unit: [A, B, C, D], capacity_resource: [yes, yes, yes, no]}
      offers:
        - {unit: [A, B, C, D], notification_time: [24, 24.01, 0, 30], startup_time: [24, 0, 24.01, 30]}
        - {unit: B, schedule: gas, notification_time: 1, startup_time: 1}
      unit_days: {unit: [A, B, C, D], binding_offer_days: [1, 7, 6, 1]}
    expect:
      - {unit: [A, B, C, D], binding_offer_given: [not applicable, yes, no, not applicable]}

  - case: in an alert, a lead two hours over the limit forfeits the first two hours
    given:
      market_days: {weather_alert: yes}
      units: {unit: [over, within, short_lead], alert_lead_limit: [30, 33, 10]}
      offers: {unit: [over, within, short_lead], notification_time: [26, 26, 12], startup_time: 6}
      starts: {unit: [over, within, short_lead], breaker_closed_at: 2024-01-15 04:30}
      intervals: {unit: [over, within, short_lead], interval: [2024-01-15 04:25, 2024-01-15 04:30, 2024-01-15 06:25, 2024-01-15 06:30]}
    expect:
      - {unit: [over, within, short_lead], alert_lead_excess: [2, 0, 0]}
      - unit: over
        interval: [2024-01-15 04:25, 2024-01-15 04:30, 2024-01-15 06:25, 2024-01-15 06:30]
        make_whole_barred: [no, yes, yes, no]
      - {unit: [within, short_lead], interval: 2024-01-15 04:30, make_whole_barred: no}

  - case: with no alert there is no limit
    given:
      units: {unit: A, alert_lead_limit: 30}
      offers: {unit: A, notification_time: 26, startup_time: 6}
      starts: {unit: A}
      intervals: {unit: A, interval: 2024-01-15 04:00}
    expect:
      - {alert_lead_excess: 0}
      - {make_whole_barred: no}
