format: 1
at: {unit: ST1, start: 2024-01-15 04:00, hour: 2024-01-15 04:00, schedule: price}
given:
  units: {technology: subcritical_coal}
  offers: {startup_cost: 5000, no_load_cost: 200, soak_cost: 40}
  starts:
    started_for_reactive: yes
    committed_in: real_time_market
    submitted_soak_mwh: 60
    breaker_closed_at: 2024-01-15 04:30
    dispatchable_at: 2024-01-15 06:00
    breaker_opened_at: 2024-01-15 10:00
cases:
  - case: a steam unit is credited all three costs
    expect:
      - {reactive_credit_eligible: yes, reactive_service_credit: 8200} # 5,000 + 40 × 60 + 200 × 4 h

  - case: after opting out, no-load runs from breaker closure
    given:
      units: {soak_opt_out: yes}
    expect:
      - {reactive_service_credit: 6100} # 5,000 + 200 × 5.5 h

  - case: starts that earn no credit
    given:
      units: {unit: [turbine, day_ahead, own_start, for_energy], technology: [frame_ct, nuclear, nuclear, nuclear]}
      starts:
        unit: [turbine, day_ahead, own_start, for_energy]
        started_for_reactive: [yes, yes, yes, no]
        committed_in: [real_time_market, day_ahead_market, real_time_market, real_time_market]
        self_scheduled_start: [no, no, yes, no]
    expect:
      - unit: [turbine, day_ahead, own_start, for_energy]
        reactive_credit_eligible: [no, no, no, not applicable]
        reactive_service_credit: not applicable

  - case: a self-scheduled hour and a black start test earn none, and the schedule can show the commitment
    given:
      units: {unit: &others [own_hour, test, unscheduled, scheduled, unseen], technology: nuclear}
      unit_hours:
        - {unit: own_hour, self_scheduled: yes}
        - {unit: [unscheduled, scheduled], da_mw: [0, 50]}
      starts: {unit: *others, started_for_reactive: yes, black_start_test: [no, yes, no, no, no]}
    expect:
      - {unit: *others, reactive_credit_eligible: [no, no, yes, no, unknown]}

  - case: a weather alert bars the first hour, and the start with it
    given:
      starts: {alert_lead_excess: 1 h}
      intervals: {interval: 2024-01-15 05:30 .. 05:55, actual_mw: 50}
      offers: {soak_time: 1.5}
    expect:
      - {reactive_service_credit: 1800} # 40 × 25 MWh + 200 × 4 h

  - case: the meter and the offer stand in for the breaker's record, and a soak cost is paid within its limit
    given:
      starts: {dispatchable_at: null, breaker_opened_at: null}
      offers: {basis: cost, soak_time: 1.5, soak_cost: 2500}
      intervals:
        - {interval: 2024-01-15 04:30 .. 06:55, actual_mw: 50}
        - {interval: 2024-01-15 07:00 .. 07:05, actual_mw: 0}
    expect:
      - {reactive_service_credit: 125200} # 5,000 + 2,000 × 60 + 200 × 1 h

  - case: each hour earns its own no-load cost, unless the seller scheduled it
    given:
      offers: {hour: [2024-01-15 07:00, 2024-01-15 08:00], no_load_cost: 700}
      unit_hours: {hour: 2024-01-15 08:00, self_scheduled: yes}
    expect:
      - {reactive_service_credit: 8500} # 5,000 + 40 × 60 + 200 + 700 + 0 + 200

  - case: a release that only the intervals show ends the no-load costs
    given:
      intervals: {interval: 2024-01-15 07:25 .. 07:30, released: [no, yes]}
    expect:
      - {reactive_service_credit: 7700} # 5,000 + 40 × 60 + 200 × 1.5 h

  - case: with no profile, the meter gives the soak energy
    given:
      starts: {submitted_soak_mwh: null}
      intervals: {interval: 2024-01-15 04:30 .. 09:55, actual_mw: 50}
    expect:
      - {reactive_service_credit: 8800} # 5,000 + 40 × 75 + 200 × 4 h

  - case: a run that ends in its soak is paid for the soak energy that it made
    given:
      starts: {dispatchable_at: null, breaker_opened_at: 2024-01-15 05:00}
      offers: {soak_time: 1.5}
      intervals: {interval: 2024-01-15 04:30 .. 04:55, actual_mw: 40}
    expect:
      - {reactive_service_credit: 5800} # 5,000 + 40 × 20

  - case: a start with no soak energy needs no soak cost
    given:
      units: {unit: ST2, technology: subcritical_coal}
      offers: {unit: ST2, startup_cost: 5000, no_load_cost: 200}
      starts:
        unit: ST2
        started_for_reactive: yes
        committed_in: real_time_market
        breaker_closed_at: 2024-01-15 04:00
        dispatchable_at: 2024-01-15 04:00
        breaker_opened_at: 2024-01-15 08:00
    expect:
      - {unit: ST2, reactive_service_credit: 5800} # 5,000 + 200 × 4 h
