format: 1
rule_set: day_ahead_operating_reserve
title: The day-ahead Operating Reserve credit
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018
needs: [da_mw, da_lmp, no_load_cost]

determinations:
  day_ahead_start_cost:
    for_each: unit_hours
    label: start-up cost in the day-ahead offer amount
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      no_start:
        says: Only an hour that starts the unit, on a start that may be paid, carries a start-up cost.
        then: 0 $
      as_offered:
        overrides: no_start
        says: The cost is the Committed Offer's, for the start where the facts price it and otherwise for the hour.
        when:
          - starts_day_ahead
          - fixed_costs_count_day_ahead
          - day_ahead_paid_time = 1 h
        then: >
          if scheduled_start is applicable and (committed_cost_of_start at (start = scheduled_start)) is known
          then committed_cost_of_start at (start = scheduled_start)
          else committed_startup_cost at (schedule = committed_schedule)

  day_ahead_energy_rate:
    for_each: unit_hours
    label: offered cost of the scheduled energy, for each hour
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The cost is the area under the Committed Offer's curve up to the schedule, at no more than the price limit.
    is: >
      (cost_between(committed_curve, 0, min(settlement_da_mw, committed_mw_within_limit) otherwise settlement_da_mw, sloped)
       + ((max(settlement_da_mw - committed_mw_within_limit, 0) * energy_price_limit) otherwise 0))
      at (schedule = committed_schedule)

  day_ahead_no_load_rate:
    for_each: unit_hours
    label: no-load cost that counts day-ahead, for each hour
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The no-load cost is the Committed Offer's, where fixed costs count.
    is: if fixed_costs_count_day_ahead then committed_no_load_cost at (schedule = committed_schedule) else 0

  day_ahead_hourly_rate:
    for_each: unit_hours
    label: offered cost of running at the day-ahead schedule
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: A dispatchable unit's cost is that of its energy plus its no-load cost.
    is: day_ahead_energy_rate + day_ahead_no_load_rate

  day_ahead_dispatchable_time:
    for_each: unit_hours
    label: part of the scheduled hour that is priced on the curve
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      all_paid_time:
        says: All of the hour that may be made whole is priced on the curve.
        then: day_ahead_paid_time

  day_ahead_energy_cost:
    for_each: unit_days
    label: energy cost of the day-ahead schedule
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The energy costs of the scheduled hours add up.
    is: sum(day_ahead_energy_rate * day_ahead_dispatchable_time over unit_hours where day_ahead_dispatchable_time > 0)

  day_ahead_no_load_cost:
    for_each: unit_days
    label: no-load cost of the day-ahead schedule
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The no-load costs of the scheduled hours add up.
    is: sum(day_ahead_no_load_rate * day_ahead_dispatchable_time over unit_hours where day_ahead_dispatchable_time > 0)

  day_ahead_startup_cost:
    for_each: unit_days
    label: start-up cost of the day-ahead schedule
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: Each block's start counts once, on the day on which the block begins.
    is: sum(day_ahead_start_cost over unit_hours)

  day_ahead_soak_cost:
    for_each: unit_days
    label: soak cost of the day-ahead schedule
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      no_soak:
        says: Without Soak Time there is no soak cost.
        then: 0 $

  day_ahead_offer_amount:
    for_each: unit_days
    label: offered cost of the day-ahead schedule
    cite: Definitions, Total Operating Reserve Offer
    says: The energy, no-load, start-up and soak costs that may be made whole add up.
    is: day_ahead_energy_cost + day_ahead_no_load_cost + day_ahead_startup_cost + day_ahead_soak_cost

  day_ahead_revenue:
    for_each: unit_days
    label: day-ahead revenue of the hours that may be made whole
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: Time that may not be made whole brings neither its costs nor its revenue.
    is: sum(settlement_da_mw * settlement_da_lmp * day_ahead_paid_time over unit_hours where day_ahead_paid_time > 0)

  day_ahead_shortfall:
    for_each: unit_days
    label: day-ahead Operating Reserve credit before the limits of a MaxGen Condition
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: The shortfall is the part of the day's offer amount that its day-ahead market value does not cover.
    is: max(day_ahead_offer_amount - day_ahead_revenue, 0)

  day_ahead_operating_reserve_credit:
    for_each: unit_days
    label: day-ahead Operating Reserve credit
    total: yes
    rules:
      made_whole:
        cite: Settlement slides, day-ahead Operating Reserve credit
        says: A pool-scheduled unit is paid its day-ahead shortfall.
        reading: The source cites §3.2.3(b) without quoting it. The credit follows PJM's settlement slides.
        then: day_ahead_shortfall
