format: 1
at: {day: 2024-01-10, node: N}
given:
  # Two hours at 100 MW cost 2 × ($2,500 + $300) + $1,000 = $6,600.
  units: {unit: &units [SHORT, COVERED, SELF, EXPORTED, PART-IN, RUNNING], node: N, soak_opt_out: yes}
  unit_hours:
    - {unit: *units, hour: 2024-01-09 23:00 .. 2024-01-10 23:00, da_mw: 0}
    - {unit: *units, hour: 2024-01-10 00:00 .. 01:00, da_mw: 100}
    - {unit: SELF, hour: 2024-01-10 00:00 .. 01:00, self_scheduled: yes}
    - {unit: RUNNING, hour: 2024-01-09 23:00, da_mw: 1}
  offers:
    - {unit: *units, hour: 2024-01-10 00:00 .. 01:00, schedule: gas, curve: 50@20 100@30, no_load_cost: 300, startup_cost: 1000}
    - {unit: COVERED, hour: 2024-01-10 00:00, schedule: gas, startup_cost: 0}
  starts:
    - {unit: [SHORT, EXPORTED, PART-IN], start: 2024-01-10 00:00, dynamic_transfer: [part_out, all_out, part_in]}
    - {unit: EXPORTED, start: 2024-01-10 12:00}
  node_hours: {hour: 2024-01-10 00:00 .. 01:00, da_lmp: [28, 30]}
cases:
  - case: the offer amount that the day-ahead value of $5,800 does not cover
    expect:
      - unit: *units
        day_ahead_offer_amount: [6600, 5600, 0, 5000, 5000, 5600]
        day_ahead_operating_reserve_credit: [800, 0, 0, 0, 0, 0]

  - case: a self-scheduled hour brings neither cost nor value, and the least schedule counts
    given:
      unit_hours:
        - {unit: SHORT, hour: 2024-01-10 01:00, self_scheduled: yes}
        - {unit: SELF, hour: 2024-01-10 05:00, da_mw: 1}
    expect:
      - {unit: SHORT, day_ahead_operating_reserve_credit: 1000}
      - {unit: SELF, hour: 2024-01-10 04:00 .. 05:00, starts_day_ahead: [no, yes], scheduled_day_ahead: [no, yes]}
      - {unit: SHORT, hour: 2024-01-10 03:00, day_ahead_start_cost: 0}

  - case: a day with an hour missing is unknown
    given:
      unit_hours: {unit: SHORT, hour: 2024-01-10 23:00, da_mw: null}
    expect:
      - {unit: SHORT, day_ahead_operating_reserve_credit: {value: unknown, missing: da_mw}}
