format: 1
rule_set: soak_in_make_whole
title: Soak costs in the Total Operating Reserve Offer
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time

determinations:
  offered_soak_time:
    for_each: unit_hours
    label: soak time in the hour's Committed Offer
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    says: A start that is not listed soaks for as long as the offer for its first hour says.
    is: if soak_opt_out then 0 else committed_soak_time at (schedule = committed_schedule)

  unlisted_soak_ends:
    for_each: intervals
    label: end of the soak of a start that only the meter shows
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    says: The soak runs from the first output for the time offered.
    is: unlisted_start_at + (offered_soak_time at (hour = hour_of(unlisted_start_at)))

  priced_as_soak:
    for_each: intervals
    label: the interval's output is priced at the soak cost
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Costs
    says: The unit is soaking, on a listed start or on one that only the meter shows.
    reading: Soak costs cover all the fuel until the unit is dispatchable, so they replace energy and no-load costs.
    is: in_soak or (unlisted_soak_ends is known and interval < unlisted_soak_ends)

  soak_hour_is_offered:
    for_each: unit_hours
    label: the facts hold an offer for the hour
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)
    says: Each hour's offer has a soak cost of its own.
    is: any(over offers)

  committed_soak_price:
    for_each: intervals
    label: soak cost on the Committed Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: A soak cost may differ from one hour to the next. An hour with no offer in the facts takes the start's.
    is: >
      if soak_hour_is_offered then committed_soak_cost at (schedule = committed_schedule)
      else (committed_soak_rate at (start = governing_start)) otherwise (committed_soak_cost at (schedule = committed_schedule))

  final_soak_price:
    for_each: intervals
    label: soak cost on the Final Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: A soak cost may differ from one hour to the next. An hour with no offer in the facts takes the start's.
    is: >
      if soak_hour_is_offered then final_soak_cost at (schedule = final_schedule)
      else (final_soak_rate at (start = governing_start)) otherwise (final_soak_cost at (schedule = final_schedule))

  committed_rate:
    rules:
      soaking:
        overrides: on_the_curve
        cite: Definitions, Total Operating Reserve Offer
        says: Output while soaking is priced at the soak cost, within the price limit.
        when: priced_as_soak
        then: >
          if not soak_is_paid then 0
          else if committed_soak_price <= soft_soak_cap then committed_soak_price * actual_mw
          else min(committed_soak_price, soak_price_limit at (schedule = committed_schedule)) * actual_mw

  final_rate:
    rules:
      soaking:
        overrides: on_the_curve
        cite: Definitions, Total Operating Reserve Offer
        says: Output while soaking is priced at the soak cost, within the price limit.
        when: priced_as_soak
        then: >
          if not soak_is_paid then 0
          else if final_soak_price <= soft_soak_cap then final_soak_price * actual_mw
          else min(final_soak_price, soak_price_limit at (schedule = final_schedule)) * actual_mw

  day_ahead_soak_begins:
    for_each: unit_hours
    label: beginning of the soak for a day-ahead block that begins in this hour
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    rules:
      with_the_block:
        says: The schedule has the unit begin to soak in the block's first hour.
        then: hour
      metered_earlier:
        overrides: with_the_block
        says: Soak time runs from breaker closure, so a unit that the meter shows online already has begun it.
        reading: &once >
          A start soaks once. What it soaks before its block is in the real-time account, and the block's hours
          after that soak are priced on the curve.
        when:
          - (synchronized_since at (interval = hour)) is known
          - (synchronized_since at (interval = hour)) < hour
        then: synchronized_since at (interval = hour)
      breaker_closed_earlier:
        overrides: metered_earlier
        says: Soak time runs from breaker closure, which came before the block.
        reading: *once
        when:
          - (breaker_closed_at at (start = scheduled_start)) is known
          - (soak_begins at (start = scheduled_start)) < hour
        then: soak_begins at (start = scheduled_start)

  day_ahead_soak_ends:
    for_each: unit_hours
    label: end of the soak time in the day-ahead block
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    gap: Only a block that begins with a start has soak time, and not after opting out.
    rules:
      after_a_start:
        says: The soak lasts, past midnight too, for as long as the block's start or its first offer says.
        when:
          - not soak_opt_out
          - starts_day_ahead at (hour = block_begins)
        then: >
          (day_ahead_soak_begins
           + (if scheduled_start is applicable and (start_soak_time at (start = scheduled_start)) is known
              then start_soak_time at (start = scheduled_start) else offered_soak_time)) at (hour = block_begins)

  day_ahead_soak_time:
    for_each: unit_hours
    label: part of the scheduled hour that is soak time
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    says: The hour is soak time until the soak ends.
    is: min(max(day_ahead_soak_ends - hour, 0), 1 h) otherwise 0

  day_ahead_dispatchable_time:
    rules:
      after_soak:
        overrides: all_paid_time
        cite: Definitions, Total Operating Reserve Offer
        says: The part of an hour that is soak time is priced at the soak cost instead.
        when: day_ahead_soak_time > 0
        then: min(day_ahead_paid_time, 1 h - day_ahead_soak_time)

  day_ahead_soak_price:
    for_each: unit_hours
    label: soak cost on the Committed Offer, day-ahead
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: Each scheduled hour has the soak cost of its own offer.
    is: committed_soak_cost at (schedule = committed_schedule)

  day_ahead_soak_rate:
    for_each: unit_hours
    label: offered cost of soaking at the day-ahead schedule, for each hour
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: The scheduled energy is priced at the soak cost, within the price limit, where soak costs count.
    is: >
      if not soak_is_paid_day_ahead then 0
      else if day_ahead_soak_price <= soft_soak_cap then day_ahead_soak_price * settlement_da_mw
      else min(day_ahead_soak_price, soak_price_limit at (schedule = committed_schedule)) * settlement_da_mw

  day_ahead_soak_cost:
    rules:
      soaking:
        overrides: no_soak
        cite: Definitions, Total Operating Reserve Offer
        says: The soak costs of the scheduled hours add up.
        then: >
          sum(day_ahead_soak_rate * (day_ahead_paid_time - day_ahead_dispatchable_time)
              over unit_hours where day_ahead_paid_time > day_ahead_dispatchable_time)

  day_ahead_cost_rate:
    rules:
      soaking:
        overrides: dispatchable
        cite: Definitions, Total Operating Reserve Offer
        says: An interval of the block's soak time was priced at the soak cost.
        when: interval < day_ahead_soak_ends
        then: day_ahead_soak_rate
