format: 1
at: {day: 2024-01-10, node: N, schedule: price}
given:
  units: {unit: [TURBINE, STEAM, PART-HOUR, NO-MINIMUM, TRIMMED, WHOLE, ON-LIMIT, OVER, ON-COST-PRICE, ON-COST-SCHEDULE, U], node: N}
  market_days: {maxgen_notice_at: 2024-01-09 10:59}
  node_hours: {hour: 2024-01-10 10:00 .. 17:00, da_lmp: [500, 600, 900, 1100, 800, 400, 1500, 100]}
cases:
  - case: the Specified Hours by kind of unit and stated times
    given:
      units: {unit: &units [TURBINE, STEAM, PART-HOUR, NO-MINIMUM, IDLE], technology: [frame_ct, subcritical_coal, nuclear, frame_ct, frame_ct]}
      unit_hours:
        - {unit: *units, hour: 2024-01-10 00:00 .. 23:00, da_mw: 0}
        - {unit: [TURBINE, STEAM, PART-HOUR, NO-MINIMUM], hour: 2024-01-10 10:00 .. 17:00, da_mw: 10}
        - {unit: [TURBINE, STEAM, PART-HOUR, NO-MINIMUM], hour: 2024-01-10 10:00, offered_minimum_period: [8, 8, 2.1, 0]}
    expect:
      - unit: *units
        specified_hours: [2, 6, 3, 1, not applicable]
        specified_hours_begin: [2024-01-10 12:00, 2024-01-10 11:00, 2024-01-10 12:00, 2024-01-10 16:00, not applicable]
      - {unit: IDLE, day_ahead_effective_offer_price: not applicable, credit_per_specified_hour: 0}

  - case: the credit is trimmed to $1,000 in each Specified Hour
    # $3,000 over 12:00 and 13:00 is $1,500 each. 10 MWh leave room for $1,000 at $900, and for nothing at $1,100.
    # The lone hour at 16:00 is dearer but too short. Effective Offer Price: $3,000 / 20 MWh + ($700 + $800) / 2.
    given:
      unit_days: {unit: [TRIMMED, WHOLE], specified_hours: 2, day_ahead_shortfall: [3000, 600]}
      unit_hours:
        - {unit: [TRIMMED, WHOLE], hour: 2024-01-10 00:00 .. 23:00, da_mw: 0}
        - {unit: [TRIMMED, WHOLE], hour: [2024-01-10 11:00, 2024-01-10 12:00, 2024-01-10 13:00, 2024-01-10 16:00], da_mw: 10}
      offers:
        - {unit: [TRIMMED, WHOLE], hour: 2024-01-10 12:00, curve: 10@700 20@990}
        - {unit: [TRIMMED, WHOLE], hour: 2024-01-10 13:00, curve: 10@800 20@990}
      node_hours: {hour: 2024-01-10 16:00, da_lmp: 2500}
    expect:
      - {unit: [TRIMMED, WHOLE], day_ahead_effective_offer_price: [900, 780], day_ahead_operating_reserve_credit: [1000, 300]}

  - case: early notice forfeits the credit of a market-based offer above both $1,000 and its cost-based offer
    given:
      unit_days:
        unit: &fleet [ON-LIMIT, OVER, ON-COST-PRICE, ON-COST-SCHEDULE]
        day_ahead_shortfall: 600
        day_ahead_effective_offer_price: [1000, 1000.01, 1200, 1200]
      unit_hours:
        - {unit: *fleet, hour: 2024-01-10 00:00 .. 23:00, is_specified_hour: no}
        - {unit: *fleet, hour: 2024-01-10 10:00 .. 11:00, is_specified_hour: yes, da_mw: 10, committed_schedule: gas, committed_lowest_cost_price: 1500}
        - {unit: *fleet, hour: 2024-01-10 11:00, committed_schedule: [price, price, price, gas], committed_lowest_cost_price: [100, 100, 1200, 100]}
      offers:
        - {unit: *fleet, hour: 2024-01-10 10:00 .. 11:00, schedule: price, basis: market}
        - {unit: *fleet, hour: 2024-01-10 10:00 .. 11:00, schedule: gas, basis: cost}
    expect:
      - {unit: *fleet, day_ahead_operating_reserve_credit: [600, 0, 600, 600]}

  - case: notice at 11:00 is not early
    # One Specified Hour of 1 MWh: $300 + $800 is above the limit, and $500 leaves room for all of the credit.
    at: {unit: U}
    given:
      market_days: {maxgen_notice_at: 2024-01-09 11:00}
      unit_days: {specified_hours: 1, day_ahead_shortfall: 300}
      unit_hours:
        - {hour: 2024-01-10 00:00 .. 23:00, da_mw: 0}
        - {hour: 2024-01-10 10:00, da_mw: 1, committed_lowest_cost_price: 100}
      offers: {hour: 2024-01-10 10:00, basis: market, curve: 10@800}
    expect:
      - {day_ahead_effective_offer_price: 1100, day_ahead_operating_reserve_credit: {value: 300, rule: limited_in_maxgen}}

  - case: an ordinary day has no Specified Hours
    at: {unit: U}
    given:
      market_days: {maxgen_notice_at: null}
      unit_days: {day_ahead_shortfall: 300}
      unit_hours: {hour: 2024-01-10 10:00, da_mw: 1}
    expect:
      - {specified_hours: not applicable, day_ahead_effective_offer_price: not applicable, day_ahead_operating_reserve_credit: 300}
