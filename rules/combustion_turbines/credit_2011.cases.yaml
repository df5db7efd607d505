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
      intervals: {unit: [TURBINE, STEAM], basepoint_mw: 0}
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
