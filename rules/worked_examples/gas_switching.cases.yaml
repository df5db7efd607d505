format: 1
# The inputs are the slides'. docs/worked-examples.md lists what had to be added, and where the figures disagree.
at: {unit: U, node: N, day: 2018-09-14}
given:
  units: {node: N, soak_opt_out: yes, maximum_output_mw: 400}
  unit_days: {flexible_resource: no}
  unit_hours:
    - {hour: 2018-09-14 00:00 .. 23:00, da_mw: 0}
    - {hour: 2018-09-14 08:00 .. 21:00, da_mw: 400, rt_eco_max: 400, committed_on_schedule: price}
  offers:
    - hour: 2018-09-14 08:00 .. 21:00
      schedule: [price, cost]
      curve: 200@18 400@20
      no_load_cost: 2000
      startup_cost: 5000
      min_run_time: 4
    - {hour: 2018-09-14 08:00 .. 21:00, schedule: price, basis: market}
    - {hour: 2018-09-14 08:00 .. 21:00, schedule: cost, basis: cost}
    - {hour: 2018-09-14 13:00 .. 21:00, schedule: updated, basis: cost, curve: 200@54 400@60, no_load_cost: 6000, startup_cost: 15000}
  node_hours: {hour: 2018-09-14 08:00 .. 21:00, da_lmp: 25}
  node_intervals: {interval: 2018-09-14 08:00 .. 21:55, rt_lmp: 25}
  intervals:
    - {interval: 2018-09-14 00:00 .. 23:55, actual_mw: 0}
    - {interval: 2018-09-14 08:00 .. 21:55, actual_mw: 400, basepoint_mw: 400, lmp_desired_mw: 400}
cases:
  - case: the base case, in which real time equals the schedule
    # 14 h × ($7,600 + $2,000) + $5,000. The slide prints $139,600, against its own sum of $600.
    expect:
      - day_ahead_offer_amount: 139400
        real_time_offer_amount: 139400
        day_ahead_operating_reserve_credit: 0
        balancing_operating_reserve_credit: 0
        credits_less_costs: 600
      - {hour: 2018-09-14 08:00 .. 21:00, day_ahead_energy_credit: 10000}

  - case: the opt-out unit, with a fitted ramp
    # The slides give no ramp. This one is fitted to their −$10,677, $295,329 and $1,256.
    given:
      unit_days: &deduction {make_whole_deduction: 5000}
      instructions: &instruction
        instruction: SWITCH
        unit: U
        issued_at: 2018-09-14 13:00
        dispatchable_on_new_fuel_at: 2018-09-14 14:30
        terminated_at: 2018-09-14 22:00
        updated_cost_schedule: updated
      intervals:
        - &fitted_ramp
          interval: 2018-09-14 13:00 .. 14:25
          actual_mw: [300, 200, 100, 25, 0, 0, 0, 0, 0, 0, 25, 75, 100, 150, 200, 250, 300, 350]
        - &on_cost {interval: 2018-09-14 14:00 .. 21:55, dispatched_on_schedule: cost}
    expect:
      # Short by 4,075 and 1,050 MW-intervals at $25. The margin lost is $7 below 200 MW and $5 above.
      - {hour: 2018-09-14 13:00 .. 14:00, balancing_energy_credit: [-8489.583333333, -2187.5]}
      - {hour: 2018-09-14 13:00 .. 14:00, reduced_output_credit: [793.75, 462.5], offline_credit: [200, 0]}
      - {real_time_offer_amount: 295329.166666667, balancing_operating_reserve_credit: 161006.25, credits_less_costs: -3543.75}

  - case: the opt-in unit, backed down at 15:00
    # Seven hours at 200 MW: balancing is $75,600 lower, cost $84,000 lower and the credit $8,400 lower.
    given:
      unit_days: *deduction
      instructions: *instruction
      node_intervals: {interval: 2018-09-14 15:00 .. 21:55, rt_lmp: 54}
      intervals:
        - *fitted_ramp
        - *on_cost
        - {interval: 2018-09-14 15:00 .. 21:55, actual_mw: 200, basepoint_mw: 200, lmp_desired_mw: 200, dispatched_on_schedule: updated}
    expect:
      - {hour: 2018-09-14 15:00 .. 21:00, balancing_energy_credit: -10800}
      - {real_time_offer_amount: 211329.166666667, balancing_operating_reserve_credit: 152606.25, credits_less_costs: -3543.75}
      # The slide's table, at the first interval of each of its periods and the last before them.
      - interval: [2018-09-14 12:55, 2018-09-14 13:00, 2018-09-14 13:20, 2018-09-14 13:50, 2018-09-14 14:00, 2018-09-14 14:30, 2018-09-14 15:00]
        make_whole_eligible: [yes, yes, no, yes, yes, yes, yes]
        lost_opportunity_eligible: [no, yes, yes, yes, yes, no, no]
      - {hour: 2018-09-14 12:00 .. 15:00, schedule_in_effect: [price, price, cost, updated]}

  - case: without no-load cost, the slides' $1,200 and −$2,544
    # Six intervals of ($10,000 − $7,600) / 12. Then $1,256.25 + $1,200 − $5,000.
    with: [offline-without-no-load]
    given:
      unit_days: *deduction
      instructions: *instruction
      intervals: [*fitted_ramp, *on_cost]
    expect:
      - {hour: 2018-09-14 13:00, offline_credit: 1200}
      - {credits_less_costs: -2543.75}
