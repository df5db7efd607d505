format: 1
at: {hour: 2024-01-10 13:00, interval: 2024-01-10 13:00, node: N}
cases:
  - case: the margin on the output held back
    # Each unit is held at 40 MW with the price at $50. Up to 100 MW it loses 10 × $30 + 50 × $20 = $1,300 an hour.
    given:
      units:
        - unit: &units [HELD, NOT-ASKED, INELIGIBLE, OFFLINE, ECO-MAX, FACILITY, DESIRED, RESERVES, WIND, NO-ROOM, DEAR, FORECAST]
          node: N
          maximum_output_mw: 100
        - {unit: FACILITY, maximum_output_mw: 80}
        - {unit: WIND, limited_by_wind: yes}
      unit_hours:
        - {unit: *units, rt_eco_max: 100}
        - {unit: ECO-MAX, rt_eco_max: 90}
      offers:
        - {unit: *units, schedule: gas, curve: 50@20 100@30}
        - {unit: DEAR, schedule: gas, curve: 50@20 100@90}
      node_intervals: {rt_lmp: 50}
      intervals:
        - {unit: *units, actual_mw: 40, basepoint_mw: 40, lmp_desired_mw: 100, reduced_by_pjm: yes, lost_opportunity_eligible: yes}
        - {unit: NOT-ASKED, reduced_by_pjm: no}
        - {unit: INELIGIBLE, lost_opportunity_eligible: no}
        - {unit: OFFLINE, actual_mw: 0}
        - {unit: DESIRED, lmp_desired_mw: 70}
        - {unit: RESERVES, reserve_assignment_mw: 40}
        - {unit: WIND, wind_forecast_mw: 55, reserve_assignment_mw: 5}
        - {unit: FORECAST, wind_forecast_mw: 50}
        - {unit: NO-ROOM, lmp_desired_mw: 40}
    expect:
      - {unit: [HELD, ECO-MAX, FACILITY, DESIRED, RESERVES, WIND], reduced_output_rate: [1300, 1100, 900, 700, 500, 300]}
      - {unit: [NOT-ASKED, INELIGIBLE, OFFLINE, NO-ROOM], reduced_output_rate: {value: 0, rule: nothing_lost}}
      - {unit: FORECAST, reduced_output_rate: 300}
      - {unit: DEAR, reduced_output_rate: {value: 0, rule: margin}}

  - case: the price must be above the offer at the output requested
    # Ten intervals at $32 earn 50 MW × $12 for five minutes each.
    at: {unit: U}
    given:
      units: {node: N, maximum_output_mw: 100}
      unit_hours: {rt_eco_max: 100, offline_credit: 7}
      offers: {schedule: gas, curve: 100@20}
      node_intervals:
        - {interval: 2024-01-10 13:00 .. 13:55, rt_lmp: 32}
        - {interval: 2024-01-10 13:00 .. 13:05, rt_lmp: [20, 19]}
      intervals:
        interval: 2024-01-10 13:00 .. 13:55
        actual_mw: 50
        basepoint_mw: 50
        lmp_desired_mw: 100
        reduced_by_pjm: yes
        lost_opportunity_eligible: yes
    expect:
      - {interval: 2024-01-10 13:00 .. 13:10, held_below_merit: [no, no, yes]}
      - {reduced_output_credit: 500, opportunity_credits: 507}

  - case: a unit that is not flexible has no figure, since the sources lack its rule
    given:
      units: {unit: &slow [REDUCED, STATED, BARRED, OFFLINE], node: N, maximum_output_mw: 100}
      unit_days: {unit: *slow, day: 2024-01-10, flexible_resource: no}
      unit_hours:
        - {unit: *slow, rt_eco_max: 100, lost_opportunity_barred: [no, no, yes, no]}
        - {unit: STATED, credit_under_unquoted_rule: 22500}
      offers: {unit: *slow, schedule: gas, curve: 100@50}
      node_intervals: {interval: 2024-01-10 13:00 .. 13:55, rt_lmp: 500}
      intervals:
        - {unit: *slow, interval: 2024-01-10 13:00 .. 13:55, actual_mw: 50, basepoint_mw: 50, reduced_by_pjm: yes}
        - {unit: OFFLINE, interval: 2024-01-10 13:00 .. 13:55, actual_mw: 0}
    expect:
      - {unit: REDUCED, reduced_output_credit: {value: unknown, missing: credit_under_unquoted_rule}}
      - {unit: [STATED, BARRED, OFFLINE], reduced_output_credit: [22500, 0, 0]}
