format: 1
at: {hour: 2024-01-16 06:00, start: 2024-01-16 05:00}
given:
  # Both units soak from 06:05 until 06:15. ON-PROFILE is far off its basepoint, and OFF-PROFILE right on it.
  starts:
    unit: [ON-PROFILE, OFF-PROFILE]
    breaker_closed_at: 2024-01-16 06:05
    dispatchable_at: 2024-01-16 06:15
    soak_basis: [cost, price]
    soak_profile_matches_cost: no
    submitted_soak_mwh: 10
    actual_soak_mwh: 16
  unit_hours: {unit: [ON-PROFILE, OFF-PROFILE], da_mw: 30, limits_narrowed: no}
  intervals:
    - {unit: [ON-PROFILE, OFF-PROFILE], interval: 2024-01-16 06:00 .. 06:15, basepoint_mw: 100, ramp_limited_mw: 100}
    - {unit: ON-PROFILE, interval: 2024-01-16 06:00 .. 06:15, actual_mw: 85}
    - {unit: OFF-PROFILE, interval: 2024-01-16 06:00 .. 06:15, actual_mw: 100}
cases:
  - case: the soak test replaces the ordinary one, both ways
    expect:
      - {unit: ON-PROFILE, interval: 2024-01-16 06:00 .. 06:15, following_dispatch: [no, yes, yes, no], deviation_mw: [-15, 0, 0, -15]}
      - {unit: OFF-PROFILE, interval: 2024-01-16 06:00 .. 06:15, following_dispatch: [yes, no, no, yes], deviation_mw: [0, 70, 70, 0]}

  - case: without Soak Time the ordinary test holds throughout
    without: [soak-time]
    expect:
      - {unit: ON-PROFILE, interval: 2024-01-16 06:00 .. 06:15, deviation_mw: -15}
      - {unit: OFF-PROFILE, interval: 2024-01-16 06:00 .. 06:15, deviation_mw: 0}

  - case: where two soak periods overlap, missing either profile is not following
    given:
      starts: {unit: ON-PROFILE, start: 2024-01-16 06:10, dispatchable_at: 2024-01-16 06:15, following_dispatch_in_soak: no}
    expect:
      - {unit: ON-PROFILE, interval: 2024-01-16 06:05 .. 06:10, following_dispatch: [yes, no]}
