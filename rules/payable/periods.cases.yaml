format: 1
# The unit is scheduled for 100 MW from 08:00 until 12:00, and runs as scheduled. An hour costs $4,000, no-load included,
# and earns $2,000. A start costs $20,000. With nothing barred, the day is made whole for $28,000.
at: {unit: U, node: N, schedule: cost, day: 2024-01-16, start: 2024-01-16 08:00}
given:
  units: {node: N, technology: oil_or_gas_steam, alert_lead_limit: 24}
  unit_hours:
    - {hour: 2024-01-16 00:00 .. 23:00, da_mw: 0}
    - {hour: &block 2024-01-16 08:00 .. 11:00, da_mw: 100}
  offers:
    hour: 2024-01-16 08:00 .. 15:00
    basis: cost
    curve: 100@30
    no_load_cost: 1000
    startup_cost: 20000
    soak_cost: 60
    soak_time: 0
    min_run_time: 2
    startup_time: 6
    notification_time: 0
  intervals:
    - {interval: 2024-01-16 00:00 .. 23:55, actual_mw: 0}
    - {interval: 2024-01-16 08:00 .. 11:55, actual_mw: 100}
  node_hours: {hour: *block, da_lmp: 20}
  node_intervals: {interval: 2024-01-16 08:00 .. 15:55, rt_lmp: 20}
cases:
  - case: a self-scheduled start earns its energy cost alone, in either market
    given:
      starts: {self_scheduled_start: yes}
    expect:
      - {day_ahead_operating_reserve_credit: 4000, balancing_operating_reserve_credit: 0}

  - case: a weather alert that bars the whole run bars it day-ahead too
    given:
      market_days: {weather_alert: yes}
      offers: {hour: 2024-01-16 08:00, startup_time: 30}
      starts: {}
    expect:
      - {day_ahead_operating_reserve_credit: 0, balancing_operating_reserve_credit: 0}

  - case: an alert bars the first hour and a half of a start that is not listed, and the start with it
    given:
      market_days: {weather_alert: yes}
      offers: {hour: 2024-01-16 08:00, startup_time: 25.5}
    expect:
      - {day_ahead_operating_reserve_credit: 5000, balancing_operating_reserve_credit: 0}
      - {interval: 2024-01-16 09:25 .. 09:30, make_whole_barred: [yes, no]}

  - case: an alert does not bar a unit with a short lead
    given:
      market_days: {weather_alert: yes}
    expect:
      - {day_ahead_operating_reserve_credit: 28000, balancing_operating_reserve_credit: 0}

  - case: an alert bars a block's hours before a late start, and no block that has no start
    given:
      market_days: {weather_alert: yes}
      offers: {hour: 2024-01-16 08:00 .. 09:00, startup_time: 25}
      unit_hours: {unit: RUNNING, hour: 2024-01-16 07:00 .. 08:00, da_mw: 100, self_scheduled: [yes, no], offered_alert_excess: 1}
      starts: {start: 2024-01-16 09:00}
      intervals: {interval: 2024-01-16 08:00 .. 08:55, actual_mw: 0}
    expect:
      - {day_ahead_operating_reserve_credit: 4000, balancing_operating_reserve_credit: 0}
      - {unit: RUNNING, hour: 2024-01-16 08:00, day_ahead_paid_time: 1}

  - case: a scheduled black start test is paid once, and the scheduled hours after it are made whole
    # The test: 200 MWh × ($30 − $20) + $20,000 + $2,000.
    given:
      starts: {black_start_test: yes, test_start_attempts: 1}
    expect:
      - {black_start_test_credit: 24000, day_ahead_operating_reserve_credit: 4000, balancing_operating_reserve_credit: 0}

  - case: six hours at PJM's direction after a test are made whole
    given:
      unit_hours: {hour: *block, da_mw: 0}
      starts: {black_start_test: yes, test_start_attempts: 1, breaker_opened_at: 2024-01-16 16:00}
      intervals: {interval: 2024-01-16 12:00 .. 15:55, actual_mw: 100}
    expect:
      - {black_start_test_credit: 24000, balancing_operating_reserve_credit: 12000}

  - case: cancellation pay takes the place of the day-ahead start-up and no-load costs
    given:
      starts: {cancelled_before_sync: yes, cost_before_cancellation: 7000}
      intervals: {interval: 2024-01-16 08:00 .. 11:55, actual_mw: 0}
    expect:
      - {cancellation_pay: 7000, day_ahead_operating_reserve_credit: 4000, balancing_operating_reserve_credit: 0}

  - case: costs that the reactive credit pays are not made whole day-ahead
    given:
      starts: {started_for_reactive: yes, committed_in: real_time_market, submitted_soak_mwh: 0}
    expect:
      - {reactive_service_credit: 24000, day_ahead_operating_reserve_credit: 4000, balancing_operating_reserve_credit: 0}

  - case: a start with no soak profile earns no soak cost in either market
    # $20,000 + 3 × $4,000 − $8,000.
    given:
      offers: {hour: 2024-01-16 08:00, soak_time: 1}
      starts: {soak_profile_submitted: no, breaker_closed_at: 2024-01-16 08:00}
    expect:
      - {day_ahead_operating_reserve_credit: 24000, balancing_operating_reserve_credit: 0}

  - case: a credit forfeited after a MaxGen notice is not paid back in real time, nor for further hours
    given:
      market_days: {maxgen_notice_at: 2024-01-15 09:00}
      unit_hours: &on_price {hour: 2024-01-16 08:00 .. 12:00, committed_on_schedule: price}
      offers: &price {hour: 2024-01-16 08:00 .. 12:00, schedule: price, basis: market, curve: 100@900, no_load_cost: 0, startup_cost: 0, soak_time: 0, min_run_time: 2}
      intervals: &kept_on {interval: 2024-01-16 12:00 .. 12:55, actual_mw: 100}
    expect:
      - {day_ahead_operating_reserve_credit: 0, balancing_operating_reserve_credit: 0}

  - case: what a late MaxGen notice trims is not paid back, but a further hour is made whole
    # $352,000 is trimmed to 200 MWh × ($1,000 − $20). The further hour loses 100 MWh × $880.
    given: &late_notice
      market_days: {maxgen_notice_at: 2024-01-15 15:00}
      unit_hours: *on_price
      offers: *price
      intervals: *kept_on
    expect:
      - {day_ahead_operating_reserve_credit: 196000, balancing_operating_reserve_credit: 88000}

  - case: on the other reading, nothing is paid beyond the Specified Hours
    with: [maxgen-limits-real-time]
    given: *late_notice
    expect:
      - {day_ahead_operating_reserve_credit: 196000, balancing_operating_reserve_credit: 0}

  - case: that reading leaves an ordinary day alone
    with: [maxgen-limits-real-time]
    given:
      intervals: *kept_on
    expect:
      - {balancing_operating_reserve_credit: 2000}

  - case: a long suspension pays the cost-based start, whichever schedule the unit started on
    # At the suspension price of $30, only the start and no-load are short.
    given:
      market_hours: {hour: *block, prolonged_suspension: yes}
      unit_hours: {hour: *block, da_mw: 0, committed_on_schedule: price}
      offers: {hour: *block, schedule: price, basis: market, curve: 100@90, no_load_cost: 0, startup_cost: 60000, soak_time: 0, min_run_time: 2}
      starts: {started_on_schedule: price}
      node_intervals: {interval: 2024-01-16 08:00 .. 11:55, settlement_rt_lmp: 30}
    expect:
      - {balancing_operating_reserve_credit: 24000}

  - case: hydropower that PJM may not schedule is not made whole
    given:
      units: {technology: run_of_river}
    expect:
      - {day_ahead_operating_reserve_credit: 0, balancing_operating_reserve_credit: 0}

  - case: a run on no listed start earns no fixed costs on a day when the output is sent out of PJM
    given:
      starts: {start: 2024-01-16 20:00, dynamic_transfer: all_out}
    expect:
      - {day_ahead_operating_reserve_credit: 4000, balancing_operating_reserve_credit: 0}

  - case: a start whose own hour has no offer is priced day-ahead on its block's
    given:
      offers: {hour: 2024-01-16 08:00, soak_time: 1}
      starts: {start: 2024-01-16 02:00}
    expect:
      - {day_ahead_operating_reserve_credit: 30000}
