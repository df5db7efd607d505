format: 1
at: {hour: 2024-01-10 13:00, interval: 2024-01-10 13:00, node: N}
cases:
  - case: the higher of the two margins, with the start spread over a two-hour block
    # Staying offline avoids $3,000 + $200 + $1,000 / 2 = $3,700 an hour. The day-ahead price is $45 and then $25.
    at: {unit: U}
    given:
      units: {node: N, maximum_output_mw: 100}
      unit_days: {day: 2024-01-10, flexible_resource: yes}
      unit_hours: {hour: 2024-01-10 12:00 .. 15:00, da_mw: [0, 100, 100, 0], rt_eco_max: 100}
      offers: {hour: 2024-01-10 13:00 .. 14:00, schedule: gas, curve: 100@30, no_load_cost: 200, startup_cost: 1000}
      node_hours: {hour: 2024-01-10 13:00 .. 14:00, da_lmp: [45, 25]}
      node_intervals:
        - {interval: 2024-01-10 13:00 .. 14:55, rt_lmp: 49}
        - {interval: 2024-01-10 13:55, rt_lmp: 36}
      intervals: {interval: 2024-01-10 12:55 .. 14:55, actual_mw: 0, basepoint_mw: 0}
    expect:
      - {interval: 2024-01-10 13:50 .. 14:00, offline_rate: [1200, 0, 2400]}
      - {interval: 2024-01-10 12:55, offline_rate: {value: 0, rule: nothing_lost}}
      - {hour: 2024-01-10 13:00 .. 14:00, offline_credit: [1100, 2400]}

  - case: who is left offline, and for how much output
    # At $50, 100 MW would have made $5,000 − $3,200, and 80 MW $4,000 − $2,600.
    given:
      units: {unit: &units [IDLE, CALLED, TRIPPED, ONLINE, INELIGIBLE, DERATED], node: N, maximum_output_mw: 120}
      unit_hours:
        - {unit: *units, da_mw: 100, rt_eco_max: 120, avoided_start_cost: 0}
        - {unit: DERATED, rt_eco_max: 80}
      offers: {unit: *units, schedule: gas, curve: 100@30, no_load_cost: 200}
      node_hours: {da_lmp: 45}
      node_intervals: {rt_lmp: 50}
      intervals:
        - {unit: *units, actual_mw: 0, basepoint_mw: 0, lost_opportunity_eligible: yes}
        - {unit: CALLED, basepoint_mw: 1}
        - {unit: TRIPPED, tripped: yes}
        - {unit: ONLINE, actual_mw: 1}
        - {unit: INELIGIBLE, lost_opportunity_eligible: no}
    expect:
      - {unit: [IDLE, DERATED], offline_rate: [1800, 1400]}
      - {unit: [CALLED, TRIPPED, ONLINE, INELIGIBLE], offline_rate: 0}

  - case: running in any part of the block takes the start-up cost out
    at: {unit: U}
    given:
      unit_hours: {hour: 2024-01-10 12:00 .. 15:00, da_mw: [0, 100, 100, 0], ran_for_pjm: [no, no, yes, no]}
      offers: {schedule: gas, startup_cost: 1000}
    expect:
      - {avoided_start_cost: 0}

  - case: a short suspension changes the price that the credit uses
    # The adjacent hours average $60: 100 MW × $60 − $3,200.
    at: {unit: U}
    given:
      units: {node: N, maximum_output_mw: 100}
      unit_hours: {da_mw: 100, rt_eco_max: 100, avoided_start_cost: 0}
      offers: {schedule: gas, curve: 100@30, no_load_cost: 200}
      market_hours: {real_time_suspended: yes}
      node_hours: {hour: 2024-01-10 12:00 .. 14:00, da_lmp: 45, rt_hourly_lmp: [50, null, 70]}
      node_intervals: {rt_lmp: 500}
      intervals: {actual_mw: 0, basepoint_mw: 0, lost_opportunity_eligible: yes}
    expect:
      - {offline_rate: 2800}
