format: 1
rule_set: lost_opportunity_reduced
title: Lost opportunity cost when output is reduced
source: The text around the gas contingency revisions, Markets and Reliability Committee, 2018
status: quoted from the tariff of 2018
needs: [actual_mw, da_mw or day_ahead_suspended, rt_lmp or rt_hourly_lmp or real_time_suspended or market_intervals, no_load_cost]

determinations:
  held_below_merit:
    for_each: intervals
    label: PJM held the unit below the output that the price called for
    working: yes
    rules:
      reduced:
        cite: OA Schedule 1 §3.2.3(f-1)(i)
        says: PJM reduced the unit, and the real-time price is above its offer at the output requested.
        then: >
          reduced_by_pjm
          and settlement_rt_lmp > (price_at(final_curve, dispatched_mw, sloped) at (schedule = schedule_in_effect))

  opportunity_mw:
    for_each: intervals
    label: output that the unit would have been paid for
    working: yes
    cite: Settlement slides, lost opportunity credit when reduced
    reading: Regulation and reserve assignments are taken off the output after it is capped.
    rules:
      desired:
        says: It is the output desired at the real-time price, within the unit's limits, less what is held for reserves.
        then: min(lmp_desired_mw, compensable_mw) - reserve_assignment_mw
      wind:
        overrides: desired
        says: A wind generator is capped at its forecast too. A forecast in the facts shows that it is one.
        when: limited_by_wind or wind_forecast_mw is known
        then: min(lmp_desired_mw, compensable_mw, wind_forecast_mw) - reserve_assignment_mw

  reduced_output_rate:
    for_each: intervals
    label: margin lost on the output held back
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(i); Settlement slides, lost opportunity credit when reduced
    rules:
      nothing_lost:
        says: Nothing is lost unless an eligible unit is online and held below that output.
        then: 0 $/h
      margin:
        overrides: nothing_lost
        says: The output held back is worth the real-time price less its cost on the curve, and never less than nothing.
        reading: The text points to §3.2.3(f) without quoting it. The amount follows PJM's settlement slides.
        when:
          - online
          - lost_opportunity_eligible
          - held_below_merit
          - opportunity_mw > actual_mw
        then: >
          max((opportunity_mw - actual_mw) * settlement_rt_lmp
              - (cost_between(final_curve, actual_mw, opportunity_mw, sloped) at (schedule = schedule_in_effect)), 0)

  reduced_under_other_rule:
    for_each: intervals
    label: PJM reduced a unit whose credit falls under §3.2.3(f)
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)(i)
    says: A unit that this subsection does not cover, and that nothing bars, is held below merit.
    is: held_below_merit and online and not lost_opportunity_eligible and not lost_opportunity_barred

  reduced_output_credit:
    for_each: unit_hours
    label: lost opportunity credit for reduced output
    total: yes
    cite: OA Schedule 1 §3.2.3(f-1)(i)
    rules:
      reduced_output_credit:
        says: Each interval earns the real-time price of the output forgone, less its offered cost, if positive.
        then: sum(reduced_output_rate * 5 min over intervals)
      not_in_the_sources:
        overrides: reduced_output_credit
        says: A unit that is not flexible is paid for a reduction under §3.2.3(f), which the sources do not quote.
        reading: No rule here gives that amount, so there is no figure unless the facts state it.
        when: any(reduced_under_other_rule over intervals)
        then: sum(reduced_output_rate * 5 min over intervals) + credit_under_unquoted_rule
