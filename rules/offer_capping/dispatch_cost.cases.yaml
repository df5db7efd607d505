format: 1
at: {unit: ST1, hour: 2024-01-15 08:00, start: 2024-01-15 08:00, schedule: gas}
given:
  starts: {committed_in: real_time_market}
  unit_hours: {hour: 2024-01-15 08:00 .. 11:00, rt_eco_min: [100, 150, 100, 100], committed_at: 2024-01-15 05:00}
  offers:
    hour: 2024-01-15 08:00 .. 11:00
    basis: cost
    curve: 100@20 200@30
    no_load_cost: 500
    startup_cost: 4000
    min_run_time: 2.5
    soak_time: 0
    soak_cost: 40
    soak_profile_mwh: 50
cases:
  - case: the hourly cost at economic minimum, and the total over two and a half hours
    expect:
      - {hour: 2024-01-15 08:00 .. 09:00, dispatch_cost: [2500, 5000]} # 20 × 100 + 500; 30 × 150 + 500
      - {total_dispatch_cost: 14750} # 2,500 + 5,000 + 1,250 + 4,000 + 40 × 50
      - {hour: 2024-01-15 09:00, total_dispatch_cost: not applicable}

  - case: a sloped curve, for a unit that opted out of Soak Time
    given:
      units: {soak_opt_out: yes}
      offers: {hour: 2024-01-15 09:00, sloped: yes}
    expect:
      - {hour: 2024-01-15 09:00, dispatch_cost: 4250} # 25 × 150 + 500
      - {total_dispatch_cost: 12000} # 2,500 + 4,250 + 1,250 + 4,000

  - case: the minimum run is counted from the end of the soak
    given:
      starts: {breaker_closed_at: 2024-01-15 08:15}
      offers: {soak_time: 1}
    expect:
      - {offered_run_begins: 2024-01-15 09:15, total_dispatch_cost: 14125} # 3,750 + 2,500 + 1,875 + 4,000 + 2,000
      - {hour: 2024-01-15 09:00, offered_run_begins: not applicable}

  - case: without Soak Time it is counted from breaker closure
    without: [soak-time]
    given:
      starts: {breaker_closed_at: 2024-01-15 08:15}
    expect:
      - {total_dispatch_cost: 12750} # 1,875 + 5,000 + 1,875 + 4,000
      - {hour: 2024-01-15 09:00, offered_run_begins: not applicable}

  - case: a cold start has the cold state's costs, soak time and profile
    given:
      starts: {temperature: cold}
      offer_temperatures:
        {temperature: cold, state_startup_cost: 9000, state_soak_cost: 50, state_soak_time: 1.5, state_soak_profile_mwh: 80}
    expect:
      - {total_dispatch_cost: 20500} # 2,500 + 2,500 + 2,500 + 9,000 + 50 × 80

  - case: a minimum run shortened before commitment costs less
    given:
      offer_updates: {submitted_at: 2024-01-15 04:00, new_min_run_time: 1}
    expect:
      - {total_dispatch_cost: 8500} # 2,500 + 4,000 + 2,000

  - case: an update after commitment changes the hourly cost but not the total
    given:
      offer_updates: {submitted_at: 2024-01-15 06:00, new_curve: 100@25 200@35, new_no_load_cost: 600}
    expect:
      - {dispatch_cost: 3100, total_dispatch_cost: 14750}

  - case: a minimum run that passes the last hour offered has an unknown cost
    given:
      offers: {min_run_time: 5}
    expect:
      - {total_dispatch_cost: unknown}

  - case: a day-ahead commitment has no Total Dispatch Cost
    given:
      starts: {committed_in: day_ahead_market}
    expect:
      - {total_dispatch_cost: not applicable}

  - case: an offer with no soak time needs no soak profile, and one with a soak does
    given:
      offers:
        - {schedule: none, hour: 2024-01-15 08:00 .. 09:00, soak_time: 0, curve: 200@20, no_load_cost: 0, startup_cost: 4000, min_run_time: 1}
        - {schedule: some, hour: 2024-01-15 08:00 .. 09:00, soak_time: 1, soak_cost: 40, curve: 200@20, no_load_cost: 0, startup_cost: 4000, min_run_time: 1}
    expect:
      - {schedule: [none, some], total_dispatch_cost: [6000, unknown]} # 20 × 100 + 4,000
