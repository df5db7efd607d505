format: 1
at: {unit: CT1, node: N1, start: 2024-05-06 10:00, hour: 2024-05-06 10:00, schedule: gas}
given:
  units: {node: N1}
  offers: {basis: cost, curve: 12@50 24@60, startup_cost: 1000, no_load_cost: 120, soak_time: 5 min, min_run_time: 10 min}
  starts: {black_start_test: yes, breaker_closed_at: 2024-05-06 10:05, test_start_attempts: 1}
  intervals: {interval: 2024-05-06 10:05 .. 10:20, actual_mw: [12, 24, 24, 24]}
  node_intervals: {interval: 2024-05-06 10:05 .. 10:20, rt_lmp: [30, 55, 90, 500]}
cases:
  # Energy for the first three intervals: 1 MWh × $50 + 2 × $60 + 2 × $90 = $350. No-load: $120 × 10 min = $20.
  - case: one attempt, with energy at the higher of offer and price
    expect:
      - {black_start_test_pay: 1370, black_start_opportunity_cost: not applicable}
      - {black_start_test_credit: 1050} # less 1 MWh × $30 + 2 × $55 + 2 × $90

  - case: a second attempt is paid
    given:
      starts: {test_start_attempts: 2}
    expect:
      - {black_start_test_pay: 2370}

  - case: a third is not, and a unit that keeps running is paid its lost revenue
    given:
      starts: {test_start_attempts: 3, runs_on_when_islanded: yes, revenue_lost_in_test: 750}
    expect:
      - {black_start_test_pay: 2370, black_start_opportunity_cost: 750}

  - case: an ordinary start earns neither
    given:
      starts: {black_start_test: no, runs_on_when_islanded: yes, revenue_lost_in_test: 750}
    expect:
      - {black_start_test_pay: not applicable, black_start_test_credit: not applicable, black_start_opportunity_cost: not applicable}

  - case: a test that stops early is paid for the time that it ran
    # 1 MWh × $50 + 2 × $60, the start, and five minutes of no-load.
    given:
      starts: {breaker_opened_at: 2024-05-06 10:15}
    expect:
      - {black_start_test_pay: 1180}

  - case: a cancelled test gets cancellation pay instead
    given:
      starts: {cancelled_before_sync: yes}
    expect:
      - {black_start_test_credit: not applicable}

  - case: each hour of a test earns its own no-load cost
    # 50 minutes at $120 and 10 at $600.
    given:
      offers:
        - {min_run_time: 1 h}
        - {hour: 2024-05-06 11:00, basis: cost, curve: 12@50, no_load_cost: 600}
      intervals: {interval: 2024-05-06 10:05 .. 11:05, actual_mw: 12}
      node_intervals: {interval: 2024-05-06 10:05 .. 11:05, rt_lmp: 30}
    expect:
      - {black_start_test_pay: 1850} # 13 MWh × $50 + $1,000 + $200

  - case: soak energy is paid its soak cost
    # The first MWh earns $200 instead of $50.
    given:
      offers: {soak_cost: 200}
    expect:
      - {black_start_test_pay: 1520}

  - case: a start that earns no soak costs has its soak energy on the curve
    given:
      offers: {soak_cost: 200}
      starts: {soak_profile_submitted: no}
    expect:
      - {black_start_test_pay: 1370}

  - case: so does one whose start-up cost includes the soak
    given:
      offers: {soak_cost: 200}
      starts: {start_includes_soak: yes}
    expect:
      - {black_start_test_pay: 1370}

  - case: the offer counts only up to its cost plus the adder
    # The cap is $55, so the second interval's 2 MWh earn $10 less.
    given:
      offers: {incremental_cost: 50}
    expect:
      - {black_start_test_pay: 1360}
