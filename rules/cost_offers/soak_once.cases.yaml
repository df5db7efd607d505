format: 1
at: {unit: [BOTH, APART, UNCOSTED], day: 2026-01-20, schedule: gas, temperature: hot}
given:
  start_cost_inputs: {soak_fuel: [500, 0, null]}
  unit_hours:
    - {hour: 2026-01-20 07:00, da_mw: 0}
    - {hour: 2026-01-20 08:00, da_mw: 40}
  offers: {hour: 2026-01-20 08:00, curve: 100@30, no_load_cost: 300, soak_cost: 50, soak_time: 1}
  intervals:
    - {interval: 2026-01-20 07:00 .. 07:55, actual_mw: 0}
    - {interval: 2026-01-20 08:00, actual_mw: 40}
cases:
  - case: a soak that is in the start-up cost is not made whole again
    given:
      starts: {start: 2026-01-20 08:00, breaker_closed_at: 2026-01-20 08:00}
    expect:
      - {hour: 2026-01-20 08:00, soak_counted_once: [no, not applicable, not applicable], day_ahead_soak_rate: [0, 2000, 2000]}
      - {interval: 2026-01-20 08:00, committed_rate: [0, 2000, 2000], final_rate: [0, 2000, 2000]}
      - {start: 2026-01-20 08:00, committed_soak_rate: [0, 50, 50], final_soak_rate: [0, 50, 50]}

  - case: nor on a start that only the meter shows
    expect:
      - {hour: 2026-01-20 08:00, day_ahead_soak_rate: [0, 2000, 2000]}
      - {interval: 2026-01-20 08:00, committed_rate: [0, 2000, 2000], final_rate: [0, 2000, 2000]}

  - case: a soak cost by state or in an update counts twice too, and one of zero does not
    at: {unit: BOTH, hour: 2026-01-20 10:00 .. 13:00}
    given:
      offers: {soak_cost: [0, null, 0, 0]}
      offer_temperatures: {state_soak_cost: [0, null, 1, 0]}
      offer_updates: {submitted_at: 2026-01-20 06:00, new_soak_cost: [0, null, 0, 1]}
    expect:
      - {soak_counted_once: [yes, yes, no, no]}
