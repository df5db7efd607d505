format: 1
at: {hour: 2024-01-10 13:00, interval: 2024-01-10 13:00, day: 2024-01-10, schedule: gas, submitted_at: 2024-01-10 10:00}
cases:
  - case: only a Flexible Resource that kept its offer is eligible
    given:
      unit_days: {unit: [FLEXIBLE, SLOW, RAISED], flexible_resource: [yes, no, yes]}
      unit_hours: {unit: [FLEXIBLE, SLOW, RAISED], offer_raised: [no, no, yes]}
      intervals: {unit: [FLEXIBLE, SLOW, RAISED], actual_mw: 0}
    expect:
      - {unit: [FLEXIBLE, SLOW, RAISED], lost_opportunity_eligible: [yes, no, no]}

  - case: soak time can cost a unit its eligibility
    given: &soaking_unit
      offers: {unit: U, notification_time: 0.5, startup_time: 1, soak_time: 1, min_run_time: 2}
      intervals: {unit: U, actual_mw: 0}
    expect:
      - {lost_opportunity_eligible: no}

  - case: the same unit is eligible without Soak Time
    without: [soak-time]
    given: *soaking_unit
    expect:
      - {lost_opportunity_eligible: yes}

  - case: no credit past 24 hours of suspension
    given: &suspensions
      market_intervals:
        - {interval: 2024-01-09 11:00 .. 2024-01-10 10:55, dispatch_rates_produced: no}
        - {interval: 2024-01-10 14:00 .. 2024-01-11 14:55, dispatch_rates_produced: no}
      unit_days: {unit: U, flexible_resource: yes}
      intervals: {unit: U, interval: [2024-01-10 10:00, 2024-01-10 14:00], actual_mw: 0}
    expect:
      - {interval: [2024-01-10 10:00, 2024-01-10 14:00], lost_opportunity_eligible: [yes, no]}

  - case: without Market Suspension the length does not matter
    without: [market-suspension]
    given: *suspensions
    expect:
      - {interval: 2024-01-10 14:00, lost_opportunity_eligible: yes}

  - case: what counts as raising the offer
    given: &updates
      unit_hours:
        - {unit: [CURVE, NO-LOAD, START, SAME, BLANK, REFUSED, BEFORE, OTHER, UNSCHEDULED], da_mw: 100, committed_on_schedule: gas}
        - {unit: UNSCHEDULED, da_mw: 0}
      offers:
        - {unit: [CURVE, NO-LOAD, START, SAME, REFUSED, BEFORE, OTHER, UNSCHEDULED], curve: 100@30, no_load_cost: 300, startup_cost: 900}
        - {unit: BLANK, curve: 100@30}
        - {unit: OTHER, schedule: oil, curve: 100@30}
      offer_updates:
        - {unit: [CURVE, NO-LOAD, START, SAME, BLANK, REFUSED, BEFORE, UNSCHEDULED], after_commitment: yes, update_allowed: yes}
        - {unit: [CURVE, REFUSED, BEFORE, UNSCHEDULED], new_curve: 100@30.01}
        - {unit: CURVE, submitted_at: 2024-01-10 09:00, new_curve: 100@29, after_commitment: yes, update_allowed: yes}
        - {unit: NO-LOAD, new_no_load_cost: 300.01}
        - {unit: START, new_startup_cost: 900.01}
        - {unit: SAME, new_curve: 100@30, new_no_load_cost: 300, new_startup_cost: 900}
        - {unit: BLANK, new_curve: 100@29}
        - {unit: REFUSED, update_allowed: no}
        - {unit: BEFORE, after_commitment: no, stood_at_commitment: no}
        - {unit: OTHER, schedule: oil, new_curve: 100@90, after_commitment: yes, update_allowed: yes}
    expect:
      - {unit: [CURVE, NO-LOAD, START], offer_raised: yes}
      - {unit: [SAME, BLANK, REFUSED, BEFORE, OTHER, UNSCHEDULED], offer_raised: no}

  - case: on the other reading, submitting a higher offer is enough
    with: [refused-raise-bars-credit]
    given: *updates
    expect:
      - {unit: [CURVE, NO-LOAD, START, REFUSED], offer_raised: yes}
      - {unit: [SAME, BLANK, BEFORE, OTHER, UNSCHEDULED], offer_raised: no}

  - case: a higher soak cost is a raised offer
    given:
      unit_hours: {unit: [HIGHER, SAME], da_mw: 100}
      offers: {unit: [HIGHER, SAME], soak_cost: 60}
      offer_updates: {unit: [HIGHER, SAME], new_soak_cost: [60.01, 60], after_commitment: yes, update_allowed: yes}
    expect:
      - {unit: [HIGHER, SAME], offer_raised: [yes, no]}
