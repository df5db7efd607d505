format: 1
rule_set: day_ahead_effective_offer
title: The day-ahead credit in a MaxGen Condition
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [maxgen_notice_at, da_mw, da_lmp, no_load_cost]

parameters:
  steam_specified_hours: {value: 6 h, label: most Specified Hours of a steam unit, cite: OA Schedule 1 §3.2.3(n)}
  turbine_specified_hours:
    value: 2 h
    label: most Specified Hours of a combustion turbine
    cite: OA Schedule 1 §3.2.3(n)

amendments:
  maxgen-limits-real-time:
    title: On a MaxGen day, a unit scheduled day-ahead gets no balancing Operating Reserve credit either

determinations:
  maxgen_condition:
    for_each: market_days
    label: the day includes a MaxGen Condition
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: A day has a MaxGen Condition if the facts hold a notice of one.
    is: maxgen_notice_at is known

  specified_hours:
    for_each: unit_days
    label: number of Specified Hours
    cite: OA Schedule 1 §3.2.3(n)
    reading: >
      The times are those of the first scheduled hour's offer, rounded up to whole hours and to at least one. The text
      names only steam units and combustion turbines. Any other kind is treated as a steam unit.
    gap: There are none without a MaxGen Condition and a day-ahead schedule.
    rules:
      stated_times:
        says: The Specified Hours are the soak time plus minimum run, but no more than the unit's kind allows.
        when:
          - maxgen_condition
          - any(scheduled_day_ahead over unit_hours)
        then: >
          min(max(round_up(value(offered_minimum_period at lowest hour over unit_hours where scheduled_day_ahead), 1 h), 1 h),
              if runs_as_combustion_turbine then turbine_specified_hours else steam_specified_hours)

  window_ends:
    for_each: unit_hours
    label: end of the Specified Hours, if they began with this hour
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: The hours are consecutive, within the day, and ones in which the unit is scheduled.
    is: min(hour + specified_hours, run_end(scheduled_day_ahead per day))

  window_price:
    for_each: unit_hours
    label: sum of the day-ahead prices in those hours
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: Stretches of equal length are compared by their day-ahead prices.
    is: sum(settlement_da_lmp over unit_hours from hour until window_ends)

  specified_hours_begin:
    for_each: unit_days
    label: when the Specified Hours begin
    cite: OA Schedule 1 §3.2.3(n)
    gap: There are none without a MaxGen Condition and a day-ahead schedule.
    rules:
      highest_priced:
        says: The Specified Hours are the consecutive scheduled hours with the highest day-ahead prices.
        reading: Where no block is long enough, the longest counts. Of equal stretches, the earliest does.
        when: specified_hours is applicable
        then: value(hour at highest window_ends - hour, highest window_price over unit_hours)

  is_specified_hour:
    for_each: unit_hours
    label: the hour is a Specified Hour
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: The hour lies in the stretch chosen.
    is: specified_hours_begin <= hour < (window_ends at (hour = specified_hours_begin))

  specified_energy:
    for_each: unit_days
    label: energy in the Specified Hours
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: The energy of the Specified Hours adds up.
    reading: The energy offered is taken to be the energy that cleared.
    is: sum(settlement_da_mw * 1 h over unit_hours where is_specified_hour)

  day_ahead_effective_offer_price:
    for_each: unit_days
    label: Effective Offer Price day-ahead
    cite: OA Schedule 1 §3.2.3(n)
    gap: There is none without Specified Hours.
    rules:
      credit_and_offer:
        says: The price is the credit otherwise due for each MWh in the Specified Hours, plus the energy offer in them.
        reading: The energy offer is the price at each hour's schedule, weighted by its energy.
        when:
          - maxgen_condition
          - specified_energy > 0
        then: >
          (day_ahead_shortfall
           + sum((price_at(committed_curve, settlement_da_mw, sloped) at (schedule = committed_schedule)) * settlement_da_mw * 1 h
                 over unit_hours where is_specified_hour))
          / specified_energy

  credit_per_specified_hour:
    for_each: unit_days
    label: the credit otherwise due, spread over the Specified Hours
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: The credit is divided equally among the Specified Hours.
    is: day_ahead_shortfall / max(count(over unit_hours where is_specified_hour), 1)

  market_offer_above_cost_day_ahead:
    for_each: unit_days
    label: the offer is market-based and its Effective Offer Price is above the lowest cost-based offer
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: The Effective Offer Price of a market-based offer is compared with the seller's lowest cost-based offer.
    reading: The offer is market-based if any Specified Hour is on one. The cost-based offer is the lowest in those hours.
    is: >
      any((basis at (schedule = committed_schedule)) is market over unit_hours where is_specified_hour)
      and day_ahead_effective_offer_price > min(committed_lowest_cost_price over unit_hours where is_specified_hour)

  operating_reserve_forfeited:
    for_each: unit_days
    label: the unit forfeits every Operating Reserve credit of the day
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: >
      After notice before 11:00 on the day before, a market-based offer whose Effective Offer Price is above both the
      limit and the lowest cost-based offer earns no credit.
    reading: >
      The text covers notice before and after 11:00. Notice at 11:00 exactly is not before it. The bar is on any
      credit, so it reaches the balancing one.
    is: >
      maxgen_condition and maxgen_notice_at < 11:00 on (day - 1 day)
      and day_ahead_effective_offer_price > effective_offer_limit and market_offer_above_cost_day_ahead

  balancing_operating_reserve_credit:
    rules:
      forfeited_after_notice:
        overrides: effective_offer_too_high
        cite: OA Schedule 1 §3.2.3(n)
        says: A credit that is forfeited day-ahead is not paid in real time instead.
        when: operating_reserve_forfeited
        then: 0
      limited_in_maxgen:
        amendment: maxgen-limits-real-time
        overrides: forfeited_after_notice
        cite: OA Schedule 1 §3.2.3(n)
        says: Nothing is paid beyond the day-ahead credit of the Specified Hours.
        when: specified_hours is applicable
        then: 0

  day_ahead_operating_reserve_credit:
    rules:
      limited_in_maxgen:
        overrides: made_whole
        cite: OA Schedule 1 §3.2.3(n)
        says: >
          In a MaxGen Condition the credit is paid in the Specified Hours alone, and in each only as far as it brings
          the day-ahead price up to the limit.
        reading: >
          The limit trims the credit. It takes nothing from the energy payment where the price itself is higher. What it
          trims is not paid in real time, but running beyond the schedule is; maxgen-limits-real-time takes the other side.
        when: maxgen_condition
        then: >
          sum(min(credit_per_specified_hour, max(effective_offer_limit - settlement_da_lmp, 0) * settlement_da_mw * 1 h)
              over unit_hours where is_specified_hour)
      forfeited_after_notice:
        overrides: limited_in_maxgen
        cite: OA Schedule 1 §3.2.3(n)
        says: A unit that forfeits its credits after an early notice is paid none.
        when: operating_reserve_forfeited
        then: 0
