format: 1
at: {hour: 2024-01-15 15:00, schedule: gas, submitted_at: 2024-01-15 12:00}
given:
  market_days: {day: 2024-01-15, day_ahead_posted_at: 2024-01-14 13:30}
cases:
  - case: only a timely Real-time Offer with new costs meets the Fuel Cost Policy
    given:
      unit_hours:
        - {unit: [curve, start, none, limits, late, rebid, market], policy_requires_update: yes, uncommitted: yes}
        - {unit: not_owed}
      offers:
        - {unit: [curve, start, limits, late, rebid], basis: cost, curve: 100@30}
        - {unit: market, basis: market, curve: 100@30}
      offer_updates:
        - {unit: [curve, market], new_curve: 100@45}
        - {unit: start, new_startup_cost: 6000}
        - {unit: limits, changes_operating_limits: yes}
        - {unit: late, submitted_at: 2024-01-15 14:30, new_curve: 100@45}
        - {unit: rebid, submitted_at: 2024-01-14 14:00, new_curve: 100@45}
    expect:
      - {unit: [curve, start, not_owed], policy_update_made: [yes, yes, not applicable]}
      - {unit: [none, limits, late, rebid, market], policy_update_made: no}

  - case: a market-based Real-time Offer must bring an out-of-date cost-based one up to date
    given:
      unit_hours: {unit: [both, market_only, cost_only, rebid, current], uncommitted: yes, cost_offer_out_of_date: [yes, yes, yes, yes, no]}
      offers:
        - {unit: [both, market_only, cost_only, rebid, current], basis: cost, curve: 100@30}
        - {unit: [both, market_only, cost_only, rebid, current], schedule: price, basis: market, curve: 100@30}
      offer_updates:
        - {unit: [both, cost_only], new_curve: 100@45}
        - {unit: [both, market_only, current], schedule: price, new_curve: 100@50}
        - {unit: rebid, schedule: price, submitted_at: 2024-01-14 14:00, new_curve: 100@50}
    expect:
      - {unit: [both, market_only], stale_cost_offer_replaced: [yes, no]}
      - {unit: [cost_only, rebid, current], stale_cost_offer_replaced: not applicable}
