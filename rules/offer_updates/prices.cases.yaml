format: 1
at: {unit: CT1, hour: 2024-01-15 15:00, schedule: price, submitted_at: 2024-01-15 12:00}
cases:
  - case: an uncommitted market offer may rise to $1,000, or as far as its costs
    given:
      unit_hours: {unit: [A, B, C, D, E, F], uncommitted: yes}
      offers:
        - {unit: [A, B, C, D, E, F], basis: market, curve: 100@30}
        - {unit: [B, C, D, E, F], schedule: gas, basis: cost, curve: [100@30, 100@1500, 100@1500, 100@2500, 100@2500]}
      offer_updates: {unit: [A, B, C, D, E, F], new_curve: [100@1000, 100@1000.01, 100@1500, 100@1500.01, 100@2000, 100@2000.01]}
    expect:
      - {unit: [A, B, C, D, E, F], update_allowed: [yes, no, yes, no, yes, no]}
      - {unit: [B, C, E], update_price_cap: [1000, 1500, 2000]}

  - case: the cap follows the lowest cost-based offer as last updated in time
    given:
      unit_hours: {uncommitted: yes}
      offers: {schedule: [price, cheap, gas, oil], basis: [market, market, cost, cost], curve: [100@30, 100@5, 100@40, 100@1800]}
      offer_updates:
        - schedule: gas
          submitted_at: [2024-01-15 11:00, 2024-01-15 12:00, 2024-01-15 13:00, 2024-01-15 14:30]
          new_curve: [100@1200, 100@1400, null, 100@1700]
        - {schedule: oil, submitted_at: [2024-01-15 12:00, 2024-01-15 14:30], new_curve: [null, 100@1100]}
        - {new_curve: 100@1400}
    expect:
      - {update_price_cap: 1400}
      - {update_allowed: yes}
      - {schedule: gas, submitted_at: [2024-01-15 12:00, 2024-01-15 14:30], update_allowed: [yes, no]}

  - case: a cost-based offer has no cap but that of pumped hydro
    given:
      units: {unit: [B, C, D], pumped_hydro_optimized: yes}
      offers: {unit: [A, B, C, D, E], basis: [cost, cost, market, market, market], curve: 100@-5}
      offer_updates: {unit: [A, B, C, D, E], new_curve: [100@2500, 100@0.01, 100@0, null, null]}
    expect:
      - {unit: [A, B, C, D, E], update_within_cap: [yes, no, yes, yes, yes]}

  - case: after commitment a market-based curve may fall or stay, but not rise anywhere
    given:
      unit_hours: {unit: [lower, same, tilted, untouched, on_cost], committed_at: 2024-01-15 09:00}
      offers:
        unit: [lower, same, tilted, untouched, on_cost]
        basis: [market, market, market, market, cost]
        curve: 200@18 400@20
      offer_updates:
        unit: [lower, same, tilted, untouched, on_cost]
        new_curve: [200@17 400@19, 200@18 400@20, 200@10 400@20.01, null, 200@54 400@60]
    expect:
      - {unit: [lower, same, untouched, on_cost], update_allowed: yes}
      - {unit: tilted, update_allowed: {value: no, rule: raised_after_commitment}}

  - case: an update after commitment is measured against the Committed Offer, and an earlier one is not
    given:
      unit_hours: {committed_at: 2024-01-15 11:00}
      offers: {basis: market, curve: 100@30}
      offer_updates: {submitted_at: &times [2024-01-15 09:00, 2024-01-15 10:00, 2024-01-15 12:00, 2024-01-15 13:00], new_curve: [100@60, 100@40, 100@35, 100@41]}
    expect:
      - {submitted_at: *times, update_allowed: [yes, yes, yes, no]}

  - case: a rebid cannot hide a rise by moving the points
    at: {submitted_at: 2024-01-14 14:00}
    given:
      market_days: {day: 2024-01-15, day_ahead_posted_at: 2024-01-14 13:30}
      unit_hours: {unit: [merged, extended], da_mw: 400}
      offers: {unit: [merged, extended], basis: market, curve: 200@18 400@20}
      offer_updates: {unit: [merged, extended], new_curve: [400@20, 200@18 400@20 450@21]}
    expect:
      - {unit: [merged, extended], update_allowed: no}

  - case: an update that changes what it may not is not allowed
    given:
      offers: {basis: cost}
      offer_updates: {changes_max_run_time: yes}
    expect:
      - {update_timely: yes, update_allowed: no}
