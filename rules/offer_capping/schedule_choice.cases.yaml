format: 1
at: {unit: CT1, start: 2024-01-15 08:00, hour: 2024-01-15 08:00}
given:
  units: {soak_opt_out: yes}
  starts: {committed_for_constraint: yes, committed_in: real_time_market, released_at: 2024-01-15 12:00, started_on_schedule: oil}
  unit_hours: {hour: 2024-01-15 08:00 .. 12:00, rt_eco_min: 100, committed_at: 2024-01-15 06:00}
  offers:
    # Hourly dispatch costs are $3,000, $2,800 and $5,000. With the start, the totals are $4,000, $4,800 and $6,000.
    - {hour: 2024-01-15 08:00 .. 12:00, schedule: price, basis: market, curve: 100@30, no_load_cost: 0, startup_cost: 1000, min_run_time: 1}
    - {hour: 2024-01-15 08:00 .. 12:00, schedule: gas, basis: cost, curve: 100@28, no_load_cost: 0, startup_cost: 2000, min_run_time: 1}
    - {hour: 2024-01-15 08:00 .. 12:00, schedule: oil, basis: cost, curve: 100@50, no_load_cost: 0, startup_cost: 1000, min_run_time: 1}
cases:
  - case: the lowest Total Dispatch Cost holds until release
    expect:
      - {hour: 2024-01-15 08:00 .. 12:00, capped_schedule: [price, price, price, price, not applicable]}

  - case: an update moves an hour to cost, and there the unit stays
    given:
      offer_updates:
        - {hour: 2024-01-15 09:00, schedule: gas, submitted_at: 2024-01-15 07:00, new_no_load_cost: 100}
        - {hour: 2024-01-15 10:00, schedule: price, submitted_at: 2024-01-15 07:00, new_curve: 100@10}
        - {hour: 2024-01-15 12:00, schedule: gas, submitted_at: 2024-01-15 07:00, new_no_load_cost: 100}
    expect:
      - {hour: 2024-01-15 08:00 .. 12:00, capped_schedule: [price, gas, gas, gas, not applicable]}
      - {hour: 2024-01-15 10:00, cheapest_capped_schedule: price, capped_schedule: {value: gas, rule: stays_on_cost}}
      - {hour: 2024-01-15 12:00, cheapest_capped_schedule: not applicable}

  - case: only an allowed change of prices after commitment reopens the choice
    given:
      offer_updates:
        - {hour: 2024-01-15 08:00, schedule: gas, submitted_at: 2024-01-15 05:00, new_no_load_cost: 100}
        - {hour: 2024-01-15 09:00, schedule: gas, submitted_at: 2024-01-15 08:30, new_no_load_cost: 100}
        - {hour: 2024-01-15 10:00, schedule: gas, submitted_at: 2024-01-15 07:00, changes_operating_limits: yes}
        - {hour: 2024-01-15 11:00, schedule: gas, submitted_at: 2024-01-15 07:00, new_curve: 100@29}
    expect:
      - {hour: 2024-01-15 08:00 .. 11:00, capped_schedule: [price, price, price, gas]}

  - case: a day-ahead commitment keeps the schedule that PJM chose
    given:
      starts: {committed_in: day_ahead_market, committed_until: 2024-01-15 10:00}
    expect:
      - {hour: 2024-01-15 08:00 .. 09:00, capped_schedule: oil}

  - case: an hour capped for running on goes by its own dispatch cost
    given:
      starts: {committed_for_constraint: no, committed_until: 2024-01-15 10:00}
      unit_hours: {hour: 2024-01-15 10:00, running_for_constraint: yes, pivotal_supplier: yes}
    expect:
      - {capped_start_schedule: oil}
      - {hour: 2024-01-15 09:00 .. 10:00, capped_schedule: [not applicable, gas]}

  - case: so does the first hour after the capped commitment
    given:
      starts: {committed_until: 2024-01-15 10:00}
      unit_hours: {hour: 2024-01-15 12:00, running_for_constraint: yes, pivotal_supplier: yes}
    expect:
      - {hour: 2024-01-15 11:00 .. 12:00, capped_schedule: [price, gas]}

  - case: an offer that PJM may not use is passed over
    given:
      starts: {committed_until: 2024-01-15 10:00}
      unit_hours: {hour: 2024-01-15 12:00, running_for_constraint: yes, pivotal_supplier: yes}
      offers:
        - {hour: [2024-01-15 08:00, 2024-01-15 09:00], schedule: price, offer_usable: no}
        - {hour: 2024-01-15 09:00 .. 12:00, schedule: gas, offer_usable: no}
        - {hour: 2024-01-15 12:00, schedule: price, offer_usable: yes}
      offer_updates: {hour: 2024-01-15 09:00, schedule: gas, submitted_at: 2024-01-15 07:00, new_no_load_cost: 100}
    expect:
      - {hour: [2024-01-15 08:00, 2024-01-15 09:00, 2024-01-15 12:00], capped_schedule: [gas, oil, oil]}
      - {hour: 2024-01-15 12:00, cheapest_capped_schedule: price}
