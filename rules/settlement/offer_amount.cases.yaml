format: 1
at: {hour: 2024-01-10 13:00, day: 2024-01-10}
cases:
  - case: each hour takes the lesser of the Committed and the Final Offer
    # Half an hour at 60 MW, from a start. Committed: ($1,800 + $200) / 2 + $500. Final: ($1,200 + $100) / 2 + its start.
    given:
      unit_hours: {unit: &units [CHEAPER, EQUAL, DEARER], committed_on_schedule: price, schedule_in_effect: gas}
      offers:
        - {unit: *units, schedule: price, curve: 100@30, no_load_cost: 200, startup_cost: 500}
        - {unit: *units, schedule: gas, curve: 100@20, no_load_cost: 100, startup_cost: [849, 850, 851]}
      intervals:
        - {unit: *units, interval: 2024-01-10 13:00 .. 13:25, actual_mw: 0}
        - {unit: *units, interval: 2024-01-10 13:30 .. 13:55, actual_mw: 60}
    expect:
      - {unit: *units, committed_offer_amount: 1500, final_offer_amount: [1499, 1500, 1501], final_offer_applies: [yes, no, no]}
      - {unit: *units, interval: 2024-01-10 13:30, applicable_rate: [1300, 2000, 2000]}

  - case: a listed start brings its own cost and eligibility
    at: {interval: 2024-01-10 13:30, start: 2024-01-10 13:30, schedule: gas}
    given:
      offers: {unit: &starters [COLD, EXPORTED, REACTIVE], curve: 100@30, no_load_cost: 200, startup_cost: 500}
      offer_temperatures: {unit: COLD, temperature: cold, state_startup_cost: 900}
      starts: {unit: *starters, temperature: cold, dynamic_transfer: [none, all_out, none], reactive_credit_eligible: [no, no, yes]}
      intervals:
        - {unit: *starters, interval: 2024-01-10 13:25, actual_mw: 0}
        - {unit: *starters, actual_mw: 60}
    expect:
      - {unit: *starters, start_is_paid: [yes, no, no], committed_rate: [2000, 1800, 1800], final_rate: [2000, 1800, 1800]}
      - {unit: COLD, committed_start_amount: 900, final_start_amount: 900}

  - case: a lower update counts toward the Final Offer, on a sloped curve
    # 50 MW at $20, then 25 MW rising from $20 to $30 (or to $25).
    at: {unit: U, interval: 2024-01-10 13:30, schedule: gas}
    given:
      unit_hours: {da_mw: 75}
      offers: {curve: 50@20 100@40, sloped: yes, no_load_cost: 0}
      offer_updates: {submitted_at: 2024-01-10 10:00, new_curve: 50@20 100@30, after_commitment: yes, update_allowed: yes}
      intervals: {actual_mw: 75}
    expect:
      - {committed_rate: 1625, final_rate: 1562.5}

  - case: the day adds up the lesser of each hour
    at: {unit: U}
    given:
      unit_hours:
        - {hour: 2024-01-10 00:00 .. 23:00, committed_offer_amount: 100, final_offer_amount: 200}
        - {hour: 2024-01-10 13:00, final_offer_amount: 30}
    expect:
      - {real_time_offer_amount: 2330}
