format: 1
at: {unit: U, node: N, hour: 2024-01-10 13:00}
given:
  units: {node: N}
  unit_hours: {da_mw: 100}
  node_hours: {da_lmp: 30}
  intervals:
    - {interval: 2024-01-10 13:00 .. 13:25, actual_mw: 110}
    - {interval: 2024-01-10 13:30 .. 13:55, actual_mw: 80}
  node_intervals: {interval: 2024-01-10 13:00 .. 13:55, rt_lmp: 40}
cases:
  - case: the schedule settles day-ahead and the difference in real time
    expect:
      - {day_ahead_energy_credit: 3000, balancing_energy_credit: -200}

  - case: a day-ahead suspension settles all output in real time
    given: &suspended
      market_hours: {day_ahead_suspended: yes}
    expect:
      - {day_ahead_energy_credit: 0, balancing_energy_credit: 3800}

  - case: without Market Suspension the schedule stands
    without: [market-suspension]
    given: *suspended
    expect:
      - {day_ahead_energy_credit: 3000, balancing_energy_credit: -200}

  - case: a price is needed only where there is energy to settle
    given:
      unit_hours: {hour: 2024-01-10 14:00 .. 15:00, da_mw: [0, 1]}
      intervals: {interval: 2024-01-10 14:00 .. 15:55, actual_mw: 0}
    expect:
      - {hour: 2024-01-10 14:00, day_ahead_energy_credit: 0, balancing_energy_credit: 0}
      - {hour: 2024-01-10 15:00, day_ahead_energy_credit: unknown, balancing_energy_credit: {value: unknown, missing: rt_lmp}}

  - case: credits less costs over a day of 23 hours
    at: {day: 2024-03-10}
    given:
      unit_hours: {hour: 2024-03-10 00:00 .. 23:00, day_ahead_energy_credit: 100, balancing_energy_credit: 10, opportunity_credits: 1}
      unit_days: {day_ahead_operating_reserve_credit: 40, balancing_operating_reserve_credit: 7, real_time_offer_amount: 2000}
    expect:
      - {credits_less_costs: 600}
