format: 1
at: {start: 2024-01-15 04:35}
cases:
  - case: a price-based profile on and either side of 90% and 110%
    given:
      starts:
        unit: [A, B, C, D, E]
        soak_basis: price
        soak_profile_matches_cost: no
        submitted_soak_mwh: 116.9
        actual_soak_mwh: [105.20, 105.21, 116.9, 128.59, 128.60]
    expect:
      - {unit: [A, B, C, D, E], following_dispatch_in_soak: [no, yes, yes, yes, no]}
      - {unit: [A, C, E], soak_energy_off_profile: [11.7, 0, 11.7]}

  - case: a cost-based profile, or one equal to it, always follows
    given:
      starts:
        - {unit: [A, B], soak_basis: [cost, price], soak_profile_matches_cost: [no, yes], submitted_soak_mwh: 100, actual_soak_mwh: 10}
        - {unit: C, soak_basis: cost}
    expect:
      - {unit: [A, B, C], following_dispatch_in_soak: yes}

  - case: the energy produced is needed only where it could matter
    given:
      starts: {unit: A, soak_basis: price, soak_profile_matches_cost: no, submitted_soak_mwh: 100}
    expect:
      - {following_dispatch_in_soak: {value: unknown, missing: actual_soak_mwh}}

  - case: a unit that opted out has no soak to follow in
    given:
      units: {unit: A, soak_opt_out: yes}
      starts: {unit: A, soak_basis: price, soak_profile_matches_cost: no, submitted_soak_mwh: 100, actual_soak_mwh: 10}
    expect:
      - {following_dispatch_in_soak: not applicable}
