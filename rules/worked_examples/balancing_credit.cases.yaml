format: 1
# The slides' hour ending 01, with an offer of 100 MW at $100/MWh. They give no minimum run, so the run is one segment
# of an hour, and the unit is offline for the rest of the day.
at: {unit: SLIDE, node: N, day: 2018-09-14, hour: 2018-09-14 00:00}
given:
  units: {node: N, soak_opt_out: yes}
  unit_hours: {hour: 2018-09-14 00:00 .. 23:00, da_mw: 0}
  offers: {schedule: offer, basis: cost, curve: 100@100, no_load_cost: 50, startup_cost: 1000, min_run_time: 1}
  intervals: {interval: 2018-09-13 23:55 .. 2018-09-14 23:55, actual_mw: 0}
cases:
  - case: the hourly example gives $634
    # Hourly settlement is a flat hour: $4,600 + $50 + $1,000 − $100 − $500 − $4,416.
    given:
      intervals:
        - {interval: 2018-09-14 00:00 .. 00:55, actual_mw: 46}
        - {interval: 2018-09-14 00:00, ancillary_revenue: 100, scheduling_reserve_revenue: 500}
      node_intervals: {interval: 2018-09-14 00:00 .. 00:55, rt_lmp: 96}
    expect:
      - {real_time_offer_amount: 5650, balancing_energy_credit: 4416, balancing_operating_reserve_credit: 634}

  - case: the five-minute example gives $375
    # $4,633.33 + $25 + $1,000 − $50 − $250 − $4,983.33. At 108 MW the curve's last price continues.
    given:
      intervals:
        interval: 2018-09-14 00:30 .. 00:55
        actual_mw: [50, 98, 100, 108, 100, 100]
        ancillary_revenue: 8.33
        scheduling_reserve_revenue: 41.67
      node_intervals: {interval: 2018-09-14 00:00 .. 00:55, rt_lmp: [75, 80, 85, 85, 90, 95, 100, 100, 125, 125, 100, 90]}
    expect:
      - {real_time_offer_amount: 5658.333333333, balancing_energy_credit: 4983.333333333, balancing_operating_reserve_credit: 375}
