format: 1
at: {unit: CT1, hour: 2024-01-15 15:00, schedule: gas}
given:
  offers: {basis: cost, curve: 200@18 400@20, no_load_cost: 2000, startup_cost: 5000, soak_cost: 40}
cases:
  - case: with no update it is the offer as listed
    expect:
      - &as_listed {final_curve: 200@18 400@20, final_no_load_cost: 2000, final_startup_cost: 5000, final_soak_cost: 40}

  - case: an update of something else, or a late one, leaves it so
    given:
      offer_updates:
        - {submitted_at: 2024-01-15 09:00, changes_operating_limits: yes}
        - {submitted_at: 2024-01-15 13:56, new_curve: 200@54 400@60, new_no_load_cost: 6000, new_startup_cost: 15000, new_soak_cost: 90}
    expect:
      - *as_listed

  - case: each figure is the last one allowed
    given:
      offer_updates:
        submitted_at: [2024-01-15 06:00, 2024-01-15 07:00, 2024-01-15 08:00, 2024-01-15 14:00]
        new_curve: [200@21 400@31, 200@22 400@32, null, 200@25 400@35]
        new_no_load_cost: [2100, 2200, null, 2500]
        new_startup_cost: [5100, 5200, null, 5500]
        new_soak_cost: [41, 42, null, 45]
    expect:
      - {final_curve: 200@22 400@32, final_no_load_cost: 2200, final_startup_cost: 5200, final_soak_cost: 42}

  - case: an update that may or may not be allowed leaves only its own figure unknown
    given:
      offer_updates: {submitted_at: 2024-01-14 12:00, new_no_load_cost: 2100}
    expect:
      - {final_curve: 200@18 400@20, final_no_load_cost: unknown}
