format: 1
rule_set: real_time_effective_offer
title: No balancing credit above the Effective Offer Price limit
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [actual_mw, da_mw or day_ahead_suspended, rt_lmp or rt_hourly_lmp or real_time_suspended or market_intervals, no_load_cost]

parameters:
  effective_offer_limit:
    value: 1000 $/MWh
    label: Effective Offer Price above which credits are limited
    cite: OA Schedule 1 §3.2.3(m); OA Schedule 1 §3.2.3(n)
  short_minimum_period:
    value: 1 h
    label: longest minimum period of a quick-cycling unit
    cite: OA Schedule 1 §3.2.3(m)(iii)

determinations:
  offer_is_economic:
    for_each: intervals
    label: the offer counts as economic in the interval
    working: yes
    rules:
      not_economic:
        cite: OA Schedule 1 §3.2.3(m)
        says: An interval is economic only on one of three grounds.
        then: no
      in_merit:
        overrides: not_economic
        cite: OA Schedule 1 §3.2.3(m)(i)
        says: The offer's price at the unit's output is no higher than the real-time price.
        when: (price_at(final_curve, actual_mw, sloped) at (schedule = final_schedule)) <= settlement_rt_lmp
        then: yes
      kept_on_by_pjm:
        overrides: not_economic
        cite: OA Schedule 1 §3.2.3(m)(ii)
        says: PJM keeps the unit on after its soak time, minimum run and other constraints have ceased to.
        when:
          - interval >= required_until
          - not held_by_constraint
        then: yes
      quick_cycling:
        overrides: not_economic
        cite: OA Schedule 1 §3.2.3(m)(iii)
        says: The unit has a short soak and minimum run, and can start more than once a day.
        when:
          - offered_minimum_period <= short_minimum_period
          - starts_available_per_day > 1
        then: yes

  economic_energy:
    for_each: unit_days
    label: energy provided while the offer was economic
    working: yes
    cite: OA Schedule 1 §3.2.3(m)
    says: The output of the economic intervals adds up.
    is: sum(actual_mw * 5 min over intervals where operating_for_pjm and offer_is_economic)

  real_time_effective_offer_price:
    for_each: unit_days
    label: Effective Offer Price in real time
    cite: OA Schedule 1 §3.2.3(m)
    gap: With no economic interval there is no price, and so no limit.
    rules:
      credit_and_revenue:
        says: The price is the credit otherwise due, plus the revenue of the economic intervals, for each MWh in them.
        reading: The credit and the revenue are both divided by the energy. Revenue is output at the real-time price.
        when: economic_energy > 0
        then: >
          (balancing_shortfall
           + sum(actual_mw * settlement_rt_lmp * 5 min over intervals where operating_for_pjm and offer_is_economic))
          / economic_energy

  balancing_operating_reserve_credit:
    rules:
      effective_offer_too_high:
        overrides: made_whole
        cite: OA Schedule 1 §3.2.3(m); OA Schedule 1 §3.2.3(n)
        says: >
          A market-based offer whose Effective Offer Price is above both the limit and the lowest cost-based offer earns
          no credit, unless the unit ran as it cleared day-ahead.
        reading: >
          The offer is market-based if any hour was run on one. The cost-based offer is the lowest in the hours run.
          A unit ran as it cleared if it ran only in scheduled hours.
        when:
          - real_time_effective_offer_price > effective_offer_limit
          - any((basis at (schedule = final_schedule)) is market over unit_hours where ran_for_pjm)
          - real_time_effective_offer_price > min(final_lowest_cost_price over unit_hours where ran_for_pjm)
          - any(not scheduled_day_ahead over unit_hours where ran_for_pjm)
        then: 0
