format: 1
at: {unit: U, hour: 2024-01-16 06:00, start: 2024-01-16 06:00, schedule: gas}
given:
  offers: {soak_time: 1, soak_profile_mwh: 100}
  unit_hours: {hour: 2024-01-16 06:00 .. 07:00, da_mw: 100}
  starts: {soak_basis: price, soak_profile_matches_cost: no}
  intervals: {interval: 2024-01-16 06:00 .. 07:25, actual_mw: 40}
cases:
  - case: the meter shows 40 of the profile's 100 MWh
    expect:
      - {soak_output_energy: 40, soak_profile_energy: 100, following_dispatch_in_soak: no, assessed_deviation_mwh: 60}

  - case: stated soak energy that the meter denies is a contradiction
    given:
      starts: {actual_soak_mwh: 100, submitted_soak_mwh: 90}
    expect:
      - {soak_energy_agrees: no, soak_profile_agrees: no}

  - case: without the meter or a profile, following is unknown
    given:
      offers: {soak_profile_mwh: null}
      intervals: {interval: 2024-01-16 06:30, actual_mw: null}
    expect:
      - {soak_output_energy: {value: unknown, missing: actual_soak_mwh}, soak_profile_energy: unknown}

  - case: the first output shows the breaker closure
    given:
      intervals: {interval: 2024-01-16 06:00 .. 06:25, actual_mw: 0}
      starts: {start: 2024-01-16 20:00}
    expect:
      - {synchronized_at: 2024-01-16 06:30, soak_ends: 2024-01-16 07:30}

  - case: a start that never produced keeps its own instant
    given:
      intervals: {interval: 2024-01-16 06:00 .. 06:25, actual_mw: 0}
      starts: {start: 2024-01-16 06:15}
    expect:
      - {start: [2024-01-16 06:00, 2024-01-16 06:15], synchronized_at: [2024-01-16 06:00, 2024-01-16 06:30]}

  - case: a soak time by state alone places a soak of unknown length
    given:
      offers: {soak_time: null}
      offer_temperatures:
        - {temperature: cold, state_soak_time: 3}
        - {temperature: hot}
        - {unit: V, temperature: hot}
      starts: {unit: V}
    expect:
      - {unit: [U, V], soak_ends: [unknown, not applicable]}

  - case: a unit that trips while soaking stops following
    given:
      starts: {soak_basis: cost}
      intervals:
        - {interval: 2024-01-16 06:30, tripped: yes, actual_mw: 0}
        - {interval: 2024-01-16 06:35 .. 06:55, actual_mw: 0}
    expect:
      - {assessed_deviation_mwh: 50}
