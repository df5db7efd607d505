format: 1
at: {unit: CT1, hour: 2024-01-15 15:00, schedule: gas}
given:
  unit_hours: {committed_at: 2024-01-15 10:00}
  offers: {basis: cost, curve: 200@18 400@20, no_load_cost: 2000, startup_cost: 5000, soak_cost: 40}
cases:
  - case: with no update it is the offer as listed
    expect:
      - &as_listed {committed_curve: 200@18 400@20, committed_no_load_cost: 2000, committed_startup_cost: 5000, committed_soak_cost: 40}

  - case: an update of something else, or one after commitment, leaves it so
    given:
      offer_updates:
        - {submitted_at: 2024-01-15 09:00, changes_operating_limits: yes}
        - {submitted_at: 2024-01-15 10:01, new_curve: 200@54 400@60, new_no_load_cost: 6000, new_startup_cost: 15000, new_soak_cost: 90}
    expect:
      - *as_listed

  - case: each figure is the last one validly submitted up to the commitment
    given:
      offer_updates:
        # The third moves a point, which spoils all of it. The fourth changes no figure, and the fifth is too late.
        submitted_at: [2024-01-15 06:00, 2024-01-15 07:00, 2024-01-15 08:00, 2024-01-15 09:00, 2024-01-15 11:00]
        new_curve: [200@21 400@31, 200@22 400@32, 250@23 400@33, null, 200@25 400@35]
        new_no_load_cost: [2100, 2200, 2300, null, 2500]
        new_startup_cost: [5100, 5200, 5300, null, 5500]
        new_soak_cost: [41, 42, 43, null, 45]
    expect:
      - {committed_curve: 200@22 400@32, committed_no_load_cost: 2200, committed_startup_cost: 5200, committed_soak_cost: 42}

  - case: a market-based update above the cap never stood
    given:
      offers: {schedule: price, basis: market, curve: 200@18 400@20}
      offer_updates: {schedule: price, submitted_at: 2024-01-15 09:00, new_curve: 200@18 400@1500}
    expect:
      - {schedule: price, committed_curve: 200@18 400@20}
