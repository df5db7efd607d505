format: 1
with: [ct-2011]
at: {hour: 2011-07-21 15:00, interval: 2011-07-21 15:00, node: N}
cases:
  - case: the higher of the two price differences, and never less than nothing
    at: {unit: U}
    given:
      units: {node: N, technology: frame_ct}
      unit_hours: {hour: 2011-07-21 15:00 .. 17:00, da_mw: 50, called_or_ran: no}
      offers: {hour: 2011-07-21 15:00 .. 17:00, schedule: gas, basis: cost, curve: 50@80 90@200}
      node_hours: {hour: 2011-07-21 15:00 .. 17:00, da_lmp: [90, 70, 90], rt_hourly_lmp: [100, 100, 79]}
    expect:
      - {hour: 2011-07-21 15:00 .. 17:00, ct_credit: [1000, 1500, 0]}

  - case: a price-based schedule below cost gives way to the cost-based one
    given:
      unit_hours: {unit: &units [BELOW, EQUAL, ABOVE, ON-COST], da_mw: 50, committed_on_schedule: first}
      offers:
        - {unit: *units, schedule: first, basis: [market, market, market, cost], curve: [50@79, 50@80, 50@81, 50@79 90@200]}
        - {unit: *units, schedule: second, basis: cost, curve: 50@80}
    expect:
      - {unit: BELOW, ct_offer_price: {value: 80, rule: below_cost}}
      - {unit: EQUAL, ct_offer_price: {value: 80, rule: as_committed}}
      - {unit: [ABOVE, ON-COST], ct_offer_price: [81, 79]}

  - case: only an idle combustion turbine that PJM scheduled and did not call earns it
    given:
      units:
        - {unit: &fleet [IDLE, RAN, CALLED, TRIPPED, UNSCHEDULED, SELF, COMBINED, SIMPLE-CYCLE], node: N, technology: aero_ct}
        - {unit: [COMBINED, SIMPLE-CYCLE], technology: combined_cycle}
      unit_days: {unit: SIMPLE-CYCLE, day: 2011-07-21, combined_cycle_mode: no}
      unit_hours:
        - {unit: *fleet, da_mw: 50, ct_offer_price: 80}
        - {unit: UNSCHEDULED, da_mw: 0}
        - {unit: SELF, self_scheduled: yes}
      node_hours: {da_lmp: 90, rt_hourly_lmp: 100}
      intervals:
        - {unit: *fleet, interval: 2011-07-21 15:00 .. 15:55, actual_mw: 0, basepoint_mw: 0}
        - {unit: RAN, actual_mw: 1}
        - {unit: CALLED, basepoint_mw: 1}
        - {unit: TRIPPED, tripped: yes}
    expect:
      - {unit: [IDLE, SIMPLE-CYCLE], ct_credit: 1000}
      - {unit: [RAN, CALLED, TRIPPED, UNSCHEDULED, SELF, COMBINED], ct_credit: {value: 0, rule: nothing_lost}}

  - case: the hourly credit replaces the five-minute one for a combustion turbine
    given:
      units: {unit: [TURBINE, STEAM], technology: [frame_ct, oil_or_gas_steam]}
      unit_hours: {unit: TURBINE, reduced_output_credit: 1, offline_credit: 20, ct_credit: 300}
      intervals: {unit: [TURBINE, STEAM], interval: 2011-07-21 15:00 .. 15:05, actual_mw: 0, basepoint_mw: 0}
    expect:
      - {unit: [TURBINE, STEAM], left_offline: [no, yes]}
      - {unit: TURBINE, opportunity_credits: 321}

  - case: a suspension sets the price, and past a day bars the credit
    at: {unit: U}
    given:
      units: {node: N}
      unit_hours: {hour: 2011-07-21 15:00 .. 16:00, da_mw: 50, ct_left_offline: yes, ct_offer_price: 80}
      market_hours: {hour: 2011-07-21 15:00 .. 16:00, real_time_suspended: yes, suspension_hours: [24, 25]}
      node_hours: {hour: 2011-07-21 15:00 .. 16:00, da_lmp: 90, rt_hourly_lmp: 500, suspension_price: 90}
    expect:
      - {hour: 2011-07-21 15:00 .. 16:00, ct_credit: [500, 0]}

  - case: each interval of an idle hour is paid once, by the switch or by the hourly credit
    # 100 MW × ($500 − $50) either way. WHOLE switches for the hour, and HALF for its first half.
    given:
      units: {unit: &switchers [WHOLE, HALF], node: N, technology: frame_ct, maximum_output_mw: 100}
      unit_hours: {unit: *switchers, da_mw: 100, rt_eco_max: 100, avoided_start_cost: 0}
      offers: {unit: *switchers, schedule: gas, basis: cost, curve: 100@50, no_load_cost: 0}
      instructions:
        instruction: *switchers
        unit: *switchers
        issued_at: 2011-07-21 15:00
        dispatchable_on_new_fuel_at: [2011-07-21 16:00, 2011-07-21 15:30]
        terminated_at: 2011-07-21 20:00
      node_hours: {da_lmp: 60}
      node_intervals: {interval: 2011-07-21 15:00 .. 15:55, rt_lmp: 500}
      intervals: {unit: *switchers, interval: 2011-07-21 15:00 .. 15:55, actual_mw: 0, basepoint_mw: 0}
    expect:
      - {unit: *switchers, offline_credit: [45000, 22500], ct_credit: [0, 22500], opportunity_credits: 45000}

  - case: a Flexible Resource that raised its offer loses the hourly credit too
    given:
      units: {unit: [FLEXIBLE, SLOW], node: N}
      unit_days: {unit: [FLEXIBLE, SLOW], day: 2011-07-21, flexible_resource: [yes, no]}
      unit_hours: {unit: [FLEXIBLE, SLOW], da_mw: 50, ct_left_offline: yes, ct_offer_price: 80, offer_raised: yes}
      node_hours: {da_lmp: 90, rt_hourly_lmp: 100}
    expect:
      - {unit: [FLEXIBLE, SLOW], ct_credit: [0, 1000]}

  - case: without the gas proposal the credit is for the whole hour
    without: [gas-contingency]
    given:
      unit_hours: {unit: U, da_mw: 50}
    expect:
      - {ct_paid_time: 1}
