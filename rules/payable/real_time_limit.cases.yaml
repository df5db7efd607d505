format: 1
at: {day: 2024-01-10, hour: 2024-01-10 10:00, interval: 2024-01-10 10:00, node: N, schedule: price}
cases:
  - case: the three grounds on which an interval is economic
    given:
      units:
        - {unit: &units [OUT, IN-MERIT, KEPT-ON, CONSTRAINED, QUICK, NOT-QUICK, ONE-START], node: N, starts_available_per_day: 2}
        - {unit: ONE-START, starts_available_per_day: 1}
      unit_hours: {unit: *units, offered_minimum_period: [4, 4, 4, 4, 1, 1.01, 1]}
      offers:
        - {unit: *units, curve: 100@50.01}
        - {unit: IN-MERIT, curve: 60@50 100@90}
      node_intervals: {rt_lmp: 50}
      intervals:
        - {unit: *units, actual_mw: 60, required_until: 2024-01-10 10:05}
        - {unit: [KEPT-ON, CONSTRAINED], required_until: 2024-01-10 10:00, held_by_constraint: [no, yes]}
    expect:
      - {unit: *units, offer_is_economic: [no, yes, yes, no, yes, no, no]}

  - case: the credit and the revenue for each economic MWh
    # One economic interval for PJM at 12 MW: ($900 + 1 MWh × $200) / 1 MWh.
    at: {unit: U}
    given:
      units: {node: N}
      unit_days:
        - {balancing_shortfall: 900}
        - {unit: IDLE, economic_energy: 0, balancing_shortfall: 900}
      node_intervals: {interval: 2024-01-10 10:00 .. 10:10, rt_lmp: 200}
      intervals:
        - {interval: 2024-01-10 00:00 .. 23:55, actual_mw: 0}
        - {interval: 2024-01-10 10:00 .. 10:10, actual_mw: [12, 30, 12], offer_is_economic: [yes, no, yes], released: [no, no, yes]}
    expect:
      - {economic_energy: 1, real_time_effective_offer_price: 1100}
      - {hour: 2024-01-10 10:00 .. 11:00, ran_for_pjm: [yes, no]}
      - {unit: IDLE, real_time_effective_offer_price: not applicable, balancing_operating_reserve_credit: 900}

  - case: no credit for a market-based offer above both $1,000 and its cost-based offer
    # Each unit ran from 10:00 until 12:00. Its first hour was on cost and scheduled; the second differs by unit.
    given:
      unit_days:
        unit: &fleet [ON-LIMIT, OVER, ON-COST-PRICE, ON-COST-SCHEDULE, AS-CLEARED]
        balancing_shortfall: 900
        real_time_effective_offer_price: [1000, 1000.01, 1200, 1200, 1200]
      unit_hours:
        - {unit: *fleet, hour: 2024-01-10 00:00 .. 23:00, ran_for_pjm: no, da_mw: 0}
        - {unit: *fleet, ran_for_pjm: yes, da_mw: 50, final_schedule: gas, final_lowest_cost_price: 1500}
        - unit: *fleet
          hour: 2024-01-10 11:00
          ran_for_pjm: yes
          da_mw: [0, 0, 0, 0, 50]
          final_schedule: [price, price, price, gas, price]
          final_lowest_cost_price: [100, 100, 1200, 100, 100]
      offers:
        - {unit: *fleet, hour: 2024-01-10 10:00 .. 11:00, schedule: price, basis: market}
        - {unit: *fleet, hour: 2024-01-10 10:00 .. 11:00, schedule: gas, basis: cost}
    expect:
      - {unit: *fleet, balancing_operating_reserve_credit: [900, 0, 900, 900, 900]}
