format: 1
rule_set: day_ahead_operating_reserve
title: The day-ahead Operating Reserve credit
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018
needs: [da_mw, da_lmp, no_load_cost]

determinations:
  scheduled_day_ahead:
    for_each: unit_hours
    label: PJM scheduled the unit day-ahead
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: Only a pool-scheduled unit with a day-ahead schedule is made whole day-ahead.
    is: settlement_da_mw > 0 and not self_scheduled

  starts_day_ahead:
    for_each: unit_hours
    label: the day-ahead schedule starts the unit in this hour
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: A start falls in a scheduled hour that follows an hour with no schedule.
    is: scheduled_day_ahead and previous(da_mw) <= 0

  fixed_costs_count_day_ahead:
    for_each: unit_days
    label: start-up, soak and no-load costs count day-ahead
    working: yes
    cite: OA Schedule 1 §1.12(a)-(b)
    says: They do not count on a day when the unit starts with all its output sent out of PJM, or only part brought in.
    is: not any(dynamic_transfer is one of (all_out, part_in) over starts)

  day_ahead_start_cost:
    for_each: unit_hours
    label: start-up cost in the day-ahead offer amount
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The hour of a start carries the start-up cost of the Committed Offer.
    is: if starts_day_ahead and fixed_costs_count_day_ahead then committed_startup_cost at (schedule = committed_schedule) else 0

  day_ahead_hourly_rate:
    for_each: unit_hours
    label: offered cost of running at the day-ahead schedule
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The cost is the area under the Committed Offer's curve up to the schedule, plus its no-load cost.
    is: >
      (cost_between(committed_curve, 0, settlement_da_mw, sloped)
       + (if fixed_costs_count_day_ahead then committed_no_load_cost else 0)) at (schedule = committed_schedule)

  day_ahead_running_cost:
    for_each: unit_hours
    label: energy, soak and no-load costs in the day-ahead offer amount
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      dispatchable:
        says: A scheduled hour is priced on the Committed Offer.
        then: day_ahead_hourly_rate * 1 h

  day_ahead_offer_amount:
    for_each: unit_days
    label: offered cost of the day-ahead schedule
    cite: Definitions, Total Operating Reserve Offer
    says: The costs of all the scheduled hours add up.
    is: sum(day_ahead_start_cost + day_ahead_running_cost over unit_hours where scheduled_day_ahead)

  day_ahead_shortfall:
    for_each: unit_days
    label: day-ahead Operating Reserve credit before the limits of a MaxGen Condition
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: The shortfall is the part of the day's offer amount that its day-ahead market value does not cover.
    is: max(day_ahead_offer_amount - sum(day_ahead_energy_credit over unit_hours where scheduled_day_ahead), 0)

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
