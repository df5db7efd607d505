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

  - case: contiguous hours pass midnight, and the start-up cost is spread over all of them
    # $8,000 − $5,000 − $12,000 / 4 leaves nothing. RUNS-LATE runs at 01:00, so its start is left out on both days.
    given:
      units: {unit: &nights [IDLE, RUNS-LATE], node: N, maximum_output_mw: 100}
      unit_days: {unit: *nights, day: 2024-01-10 .. 2024-01-11, flexible_resource: yes}
      unit_hours:
        - {unit: *nights, hour: 2024-01-10 21:00 .. 2024-01-11 02:00, da_mw: 0, rt_eco_max: 100}
        - {unit: *nights, hour: 2024-01-10 22:00 .. 2024-01-11 01:00, da_mw: 100}
      offers: {unit: *nights, hour: 2024-01-10 22:00 .. 2024-01-11 01:00, schedule: gas, curve: 100@50, no_load_cost: 0, startup_cost: 12000}
      node_hours: {hour: 2024-01-10 22:00 .. 2024-01-11 01:00, da_lmp: 100}
      node_intervals: {interval: 2024-01-10 22:00 .. 2024-01-11 01:55, rt_lmp: 80}
      intervals:
        - {unit: *nights, interval: 2024-01-10 22:00 .. 2024-01-11 01:55, actual_mw: 0, basepoint_mw: 0}
        - {unit: RUNS-LATE, interval: 2024-01-11 01:00 .. 01:55, actual_mw: 100, basepoint_mw: 100}
    expect:
      - {unit: IDLE, hour: 2024-01-10 22:00 .. 2024-01-11 01:00, avoided_start_cost: 3000, offline_credit: 0}
      - {unit: RUNS-LATE, hour: 2024-01-10 22:00 .. 2024-01-11 01:00, offline_credit: [3000, 3000, 3000, 0]}

  - case: a unit on an outage, on its own schedule or with its breaker closed was not left offline
    given: &causes
      unit_hours: {unit: SELF, self_scheduled: yes}
      intervals:
        - {unit: [LEFT, PLANNED, FORCED, SELF, CLOSED], actual_mw: 0, basepoint_mw: 0}
        - {unit: [LEFT, PLANNED, FORCED], unavailable_because: [not_scheduled, planned_outage, other_cause]}
        - {unit: CLOSED, breaker_closed: yes}
    expect:
      - {unit: [LEFT, PLANNED, FORCED, SELF, CLOSED], left_offline: [yes, no, no, no, no]}

  - case: on the other reading, an approved outage does not stand in the way
    with: [offline-credit-in-outage]
    given: *causes
    expect:
      - {unit: [LEFT, PLANNED, FORCED, SELF, CLOSED], left_offline: [yes, yes, no, no, no]}

  - case: a self-scheduled unit that ran avoids no start, and a start that costs nothing needs no length
    given:
      unit_hours:
        - {unit: [RAN, IDLE], hour: 2024-01-10 12:00 .. 14:00, da_mw: 0, self_scheduled: yes}
        - {unit: [RAN, IDLE, FREE], da_mw: 100}
        - {unit: FREE, hour: 2024-01-10 12:00, da_mw: 0}
      offers: {unit: [RAN, IDLE, FREE], schedule: gas, startup_cost: [1000, 1000, 0]}
      intervals:
        - {unit: [RAN, IDLE, FREE], interval: 2024-01-10 13:00 .. 13:55, actual_mw: 0}
        - {unit: RAN, actual_mw: 50}
    expect:
      - {unit: [RAN, IDLE, FREE], avoided_start_cost: [0, 1000, 0]}
