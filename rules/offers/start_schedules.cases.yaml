format: 1
at: {unit: U, hour: 2024-01-10 13:00, start: 2024-01-10 13:00}
given:
  offers:
    - {schedule: price, basis: market, curve: 100@90, startup_cost: 60000, soak_cost: 500}
    - {schedule: gas, basis: cost, curve: 100@50, startup_cost: 5000, soak_cost: 60}
cases:
  - case: a run is on the schedule of its start until the breaker opens
    given:
      starts: {started_on_schedule: price, breaker_opened_at: 2024-01-10 15:00}
      unit_hours: {hour: 2024-01-10 13:00 .. 15:00}
    expect:
      - {hour: 2024-01-10 13:00 .. 15:00, committed_schedule: [price, price, unknown]}

  - case: a start takes the schedule of its first hour if that of its breaker closure is not given
    given:
      starts: {breaker_closed_at: 2024-01-10 15:00}
      unit_hours: {committed_on_schedule: price}
    expect:
      - {start_schedule: price}

  - case: a start that names no schedule is on the one that capping chose
    given:
      starts: {unit: [U, V], committed_for_constraint: [yes, no], capped_start_schedule: gas}
    expect:
      - {unit: [U, V], start_schedule: [gas, unknown]}

  - case: a unit moved to its cost-based offer has that offer's start-up and soak costs
    given:
      starts: {started_on_schedule: price}
      unit_days: {day: 2024-01-10, cost_only_from: 2024-01-10 13:00}
      unit_hours: {hour: 2024-01-10 12:00, committed_on_schedule: price}
    expect:
      - {committed_cost_of_start: 60000, final_cost_of_start: 5000, committed_soak_rate: 500, final_soak_rate: 60}
      - {hour: 2024-01-10 12:00 .. 13:00, final_schedule: [price, gas]}

  - case: in a suspension of more than a day a start is on a cost-based offer
    given:
      market_hours: {prolonged_suspension: yes}
      offers:
        - {unit: [UNNAMED, TWO], schedule: price, basis: market, curve: 100@90}
        - {unit: [UNNAMED, TWO], schedule: gas, basis: cost, curve: 100@50}
        - {unit: TWO, schedule: oil, basis: cost, curve: 100@70}
      starts: {unit: &units [U, UNNAMED, TWO], started_on_schedule: [price, null, oil]}
    expect:
      - {committed_cost_of_start: 5000, final_cost_of_start: 5000}
      - {unit: *units, start_schedule: &used [gas, gas, oil], committed_schedule: *used, final_schedule: *used}

  - case: the cheapest cost-based offer goes by updates and by availability
    given:
      units: {dual_fuel: yes}
      unit_hours: {committed_at: 2024-01-10 08:00}
      offers: {schedule: [oil, diesel], basis: cost, curve: [100@70, 100@60]}
      offer_updates:
        - {schedule: gas, submitted_at: 2024-01-10 09:00, new_curve: 100@400}
        - {schedule: diesel, submitted_at: [2024-01-10 08:30, 2024-01-10 09:00, 2024-01-10 12:30], new_availability: [null, no, yes], new_no_load_cost: 1}
        - {schedule: oil, submitted_at: 2024-01-10 09:00, new_availability: yes}
    expect:
      - {lowest_cost_schedule: oil, final_lowest_cost_price: 70, committed_lowest_cost_price: 50}
      - {schedule: diesel, offer_usable: no}
