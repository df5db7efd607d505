format: 1
rule_set: lost_opportunity_eligibility
title: Who is paid lost opportunity cost
source: The text around the gas contingency revisions, Markets and Reliability Committee, 2018
status: quoted from the tariff of 2018

determinations:
  offer_raised:
    for_each: unit_hours
    label: the real-time offer is greater than the day-ahead Committed Offer
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1), last paragraph
    reading: >
      The bar goes hour by hour. An offer is greater if an allowed update to the committed schedule raises its curve,
      or leaves a higher no-load or start-up cost.
    rules:
      not_raised:
        says: An offer that was not updated upward is no greater.
        then: no
      raised:
        overrides: not_raised
        says: The seller raised the offer on which the hour was scheduled day-ahead.
        when:
          - scheduled_day_ahead
          - >
            any(raises_committed_curve
                or (new_no_load_cost is known and final_no_load_cost > committed_no_load_cost)
                or (new_startup_cost is known and final_startup_cost > committed_startup_cost)
                over offer_updates where schedule = schedule_at_commitment and after_commitment and update_allowed)
        then: yes

  lost_opportunity_eligible:
    for_each: intervals
    label: the unit can be paid lost opportunity cost
    working: yes
    rules:
      flexible:
        cite: OA Schedule 1 §3.2.3(f-1)
        says: A Flexible Resource is eligible.
        reading: Other units are paid under §3.2.3(f), which the source does not quote. Nothing is determined under it.
        then: flexible_resource
      raised_offer:
        overrides: flexible
        cite: OA Schedule 1 §3.2.3(f-1), last paragraph
        says: A seller that raises its offer in real time is not eligible.
        when: offer_raised
        then: no
      prolonged_suspension:
        amendment: market-suspension
        overrides: [raised_offer, switching_fuel]
        cite: OA Schedule 1 §3.2.3(f)
        says: No lost opportunity cost is paid in a suspension of more than a day.
        reading: >
          The source names §3.2.3(f). The bar is applied to every lost opportunity credit, those of §3.2.3(f-1) too.
        when: prolonged_suspension
        then: no

  compensable_mw:
    for_each: unit_hours
    label: most output for which lost opportunity is paid
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)
    says: The credit is limited to the lesser of the economic maximum and the unit's maximum output.
    is: min(rt_eco_max, maximum_output_mw)

  opportunity_credits:
    for_each: unit_hours
    label: all lost opportunity credits of the hour
    working: yes
    rules:
      reduced_and_offline:
        cite: OA Schedule 1 §3.2.3(f-1)
        says: The credits for reduced output and for staying offline add up.
        then: reduced_output_credit + offline_credit
