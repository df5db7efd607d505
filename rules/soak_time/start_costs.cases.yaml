format: 1
at: {unit: ST1, start: 2024-01-15 08:00, hour: 2024-01-15 08:00, schedule: gas}
given:
  offers: {basis: cost, startup_cost: 5000, soak_cost: 40}
  offer_temperatures: {temperature: cold, state_startup_cost: 9000, state_soak_cost: 55}
cases:
  - case: a state with no figures of its own takes the offer's
    given:
      starts: {temperature: hot}
    expect:
      - {committed_cost_of_start: 5000, final_cost_of_start: 5000, committed_soak_rate: 40, final_soak_rate: 40}

  - case: a cold start takes the cold figures
    given:
      starts: {temperature: cold}
    expect:
      - {committed_cost_of_start: 9000, final_cost_of_start: 9000, committed_soak_rate: 55, final_soak_rate: 55}

  - case: updates before and after commitment replace them
    given:
      starts: {temperature: cold}
      unit_hours: {committed_at: 2024-01-15 03:00}
      offer_updates:
        submitted_at: [2024-01-15 02:00, 2024-01-15 05:00]
        new_startup_cost: [9500, 9900]
        new_soak_cost: [60, 65]
    expect:
      - {committed_cost_of_start: 9500, final_cost_of_start: 9900, committed_soak_rate: 60, final_soak_rate: 65}
