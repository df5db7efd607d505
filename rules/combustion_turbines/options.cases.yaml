format: 1
at: {hour: 2011-07-21 15:00, node: N}
given:
  # Each idle combustion turbine would earn 50 MW × ($100 − $80) = $1,000.
  units:
    - {unit: &units [ON-THE-LIMIT, JUST-OVER, START-FITS, START-TOO-LONG, STEAM, UNSCHEDULED], node: N, technology: frame_ct}
    - {unit: STEAM, technology: oil_or_gas_steam}
  unit_hours:
    - {unit: *units, da_mw: 50, called_or_ran: no}
    - {unit: UNSCHEDULED, da_mw: 0}
  offers:
    unit: *units
    schedule: gas
    basis: cost
    curve: 50@80
    notification_time: [1, 1.01, 6, 6, 1, 1]
    startup_time: [1, 1, 2, 2.01, 1, 1]
  node_hours: {da_lmp: 90, rt_hourly_lmp: 100}
cases:
  - case: with neither option lead time does not matter
    with: [ct-2011]
    expect:
      - {unit: &turbines [ON-THE-LIMIT, JUST-OVER, START-FITS, START-TOO-LONG], ct_credit: 1000, callable_within_horizon: [yes, no, no, no]}
      - {unit: [STEAM, UNSCHEDULED], callable_within_horizon: not applicable}

  - case: option 1 excludes a unit with over two hours of lead time
    with: [ct-2011, ct-option-1]
    expect:
      - {unit: *turbines, ct_credit: [1000, 0, 0, 0]}

  - case: option 2 excludes nobody, and puts at stake the credits of those it makes callable
    with: [ct-2011, ct-option-2]
    expect:
      - unit: *turbines
        ct_credit: 1000
        callable_within_horizon: [yes, yes, yes, no]
        assumed_ct_credit_change: [0, -1000, -1000, 0]
      - {unit: [STEAM, UNSCHEDULED], callable_within_horizon: not applicable}
