format: 1
rule_set: total_operating_reserve_offer
title: Total Operating Reserve Offer in real time
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [actual_mw, da_mw or day_ahead_suspended, rt_lmp or rt_hourly_lmp or real_time_suspended or market_intervals, no_load_cost]

determinations:
  committed_rate:
    for_each: intervals
    label: cost of the interval's output on the Committed Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    reading: The source does not say how output far above dispatch is trimmed, so all actual output is priced.
    rules:
      on_the_curve:
        says: The cost is the area under the curve up to the unit's output, within the price limit, plus the no-load cost.
        then: >
          (cost_between(committed_curve, 0, min(actual_mw, committed_mw_within_limit) otherwise actual_mw, sloped)
           + ((max(actual_mw - committed_mw_within_limit, 0) * energy_price_limit) otherwise 0)
           + (if fixed_costs_count then committed_no_load_cost else 0)) at (schedule = committed_schedule)

  final_rate:
    for_each: intervals
    label: cost of the interval's output on the Final Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      on_the_curve:
        says: The cost is the area under the curve up to the unit's output, within the price limit, plus the no-load cost.
        then: >
          (cost_between(final_curve, 0, min(actual_mw, final_mw_within_limit) otherwise actual_mw, sloped)
           + ((max(actual_mw - final_mw_within_limit, 0) * energy_price_limit) otherwise 0)
           + (if fixed_costs_count then final_no_load_cost else 0)) at (schedule = final_schedule)

  start_is_paid:
    for_each: intervals
    label: the interval carries a start-up cost
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The start-up cost falls in the interval in which the unit comes online.
    is: synchronizes and fixed_costs_count

  committed_start_amount:
    for_each: intervals
    label: start-up cost on the Committed Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The cost is that of the start where the facts list it, and otherwise that of the hour's offer.
    is: >
      (committed_cost_of_start at (start = governing_start))
      otherwise (committed_startup_cost at (schedule = committed_schedule))

  final_start_amount:
    for_each: intervals
    label: start-up cost on the Final Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      as_offered:
        says: The cost is that of the start where the facts list it, and otherwise that of the hour's offer.
        then: (final_cost_of_start at (start = governing_start)) otherwise (final_startup_cost at (schedule = final_schedule))

  committed_offer_amount:
    for_each: unit_hours
    label: cost of the hour's output on the Committed Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The hour's running costs and any start-up cost add up.
    is: sum(committed_rate * 5 min over intervals where online) + sum(committed_start_amount over intervals where start_is_paid)

  final_offer_amount:
    for_each: unit_hours
    label: cost of the hour's output on the Final Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The hour's running costs and any start-up cost add up.
    is: sum(final_rate * 5 min over intervals where online) + sum(final_start_amount over intervals where start_is_paid)

  final_offer_applies:
    for_each: unit_hours
    label: the hour is made whole on the Final Offer
    working: yes
    rules:
      lesser_offer:
        cite: Definitions, Total Operating Reserve Offer
        says: Each hour takes the lesser of the Committed Offer and the Final Offer.
        reading: The lesser is the one on which the hour's actual output costs less, all its parts taken together.
        then: final_offer_amount < committed_offer_amount

  applicable_rate:
    for_each: intervals
    label: cost of the interval's output on the offer that applies
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: Every interval takes the offer chosen for its hour.
    is: if final_offer_applies then final_rate else committed_rate

  real_time_offer_amount:
    for_each: unit_days
    label: offered cost of the day's real-time output
    cite: Definitions, Total Operating Reserve Offer
    says: The hours add up, each on the offer that applies to it.
    is: sum(if final_offer_applies then final_offer_amount else committed_offer_amount over unit_hours)
