format: 1
# A unit that is not flexible switches from 13:05 until 13:20, and is offline at 13:10.
at: {unit: U, hour: 2024-01-10 13:00, day: 2024-01-10, node: N}
given:
  units: {node: N, maximum_output_mw: 100}
  unit_days: {flexible_resource: no}
  unit_hours: {da_mw: 100, rt_eco_max: 100, avoided_start_cost: 0}
  offers: {schedule: gas, basis: cost, curve: 50@20 100@30, no_load_cost: 300}
  node_hours: {da_lmp: 38}
  node_intervals: {interval: 2024-01-10 13:00 .. 13:20, rt_lmp: [40, 40, 40, 30, 40]}
  instructions:
    instruction: OI
    issued_at: 2024-01-10 13:05
    unit: U
    dispatchable_on_new_fuel_at: 2024-01-10 13:20
    terminated_at: 2024-01-10 14:00
  intervals: {interval: 2024-01-10 13:00 .. 13:20, actual_mw: [60, 60, 0, 60, 60], basepoint_mw: 100, lmp_desired_mw: 100}
cases:
  - case: any unit is paid while it ramps and while it is offline to switch
    # Ramping: 40 MW × ($40 − $30). Offline: 100 MW × $40 − $2,500 − $300.
    expect:
      - interval: 2024-01-10 13:00 .. 13:20
        lost_opportunity_eligible: [no, yes, yes, yes, no]
        held_below_merit: [no, yes, yes, no, no]
        left_offline: [no, yes, yes, yes, no]
        reduced_output_rate: [0, 400, 0, 0, 0]
        offline_rate: [0, 0, 1200, 0, 0]

  - case: without the amendment it is paid nothing
    without: [gas-contingency]
    expect:
      - {interval: 2024-01-10 13:00 .. 13:20, reduced_output_rate: 0, offline_rate: 0}

  - case: a long suspension bars the credit even in a switch
    given:
      market_hours: {prolonged_suspension: yes}
    expect:
      - {interval: 2024-01-10 13:10, offline_rate: 0}

  - case: a combustion turbine keeps the credit for a switch under the 2011 text
    with: [ct-2011]
    given:
      units: {technology: frame_ct}
    expect:
      - {interval: 2024-01-10 13:10, offline_rate: 1200}

  - case: a raised offer is not held against a seller until the instruction ends
    given:
      unit_hours: {hour: 2024-01-10 13:00 .. 14:00, da_mw: 100}
      offers: {hour: 2024-01-10 13:00 .. 14:00, schedule: gas, basis: cost, curve: 50@20 100@30}
      offer_updates:
        {hour: 2024-01-10 13:00 .. 14:00, schedule: gas, submitted_at: 2024-01-10 10:00, new_curve: 50@60 100@70, update_allowed: yes, after_commitment: yes}
    expect:
      - {hour: 2024-01-10 13:00 .. 14:00, offer_raised: [no, yes]}

  - case: a trip or another cause of the unit's own is not the instruction's doing
    given:
      intervals:
        - {interval: 2024-01-10 13:05, unavailable_because: other_cause}
        - {interval: 2024-01-10 13:10, tripped: yes}
    expect:
      - {interval: 2024-01-10 13:05 .. 13:10, reduced_output_rate: 0, offline_rate: 0}

  - case: a self-scheduled unit is paid for the switch too
    given:
      unit_hours: {self_scheduled: yes}
    expect:
      - {interval: 2024-01-10 13:10, offline_rate: 1200}

  - case: a seller that stated that it could not switch is not presumed to have done so
    given:
      instructions: {instruction: OI, stated_impossible: yes}
    expect:
      - {interval: 2024-01-10 13:10, offline_rate: {value: unknown, missing: complied}}

  - case: the credit outlasts an instruction that ends in mid-switch
    given:
      instructions: {instruction: OI, terminated_at: 2024-01-10 13:10}
    expect:
      - {interval: 2024-01-10 13:10, offline_rate: 1200}

  - case: on the other reading it ends with the instruction
    with: [switch-ends-with-instruction]
    given:
      instructions:
        - {instruction: OI, terminated_at: 2024-01-10 13:10}
        - {instruction: [OPEN, LATER], dispatchable_on_new_fuel_at: 2024-01-10 13:20, terminated_at: [null, 2024-01-10 13:20], unit: OTHER}
    expect:
      - {interval: 2024-01-10 13:10, offline_rate: 0}
      - {instruction: [OPEN, LATER], switch_over_by: {value: 2024-01-10 13:20, rule: dispatchable_again}}
