format: 1
rule_set: lost_opportunity_eligibility
title: Who is paid lost opportunity cost
source: The text around the gas contingency revisions, Markets and Reliability Committee, 2018
status: quoted from the tariff of 2018

amendments:
  offline-credit-in-outage:
    title: A scheduled unit on an approved outage counts as not called on, and earns lost opportunity cost
  refused-raise-bars-credit:
    title: Submitting a higher real-time offer bars lost opportunity cost even if the update is not allowed

determinations:
  offer_raised:
    for_each: unit_hours
    label: the real-time offer is greater than the day-ahead Committed Offer
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1), last paragraph
    reading: >
      The bar goes hour by hour. An offer is greater if an allowed update to the committed schedule raises its curve,
      or leaves a higher no-load, start-up or soak cost. An update that is not allowed never becomes an offer; the
      amendment refused-raise-bars-credit takes the other side.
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
      soak_cost_raised:
        amendment: soak-time
        overrides: not_raised
        says: A higher soak cost is a higher offer too.
        when:
          - scheduled_day_ahead
          - >
            any(new_soak_cost is known and final_soak_cost > committed_soak_cost
                over offer_updates where schedule = schedule_at_commitment)
        then: yes
      submitted:
        amendment: refused-raise-bars-credit
        overrides: not_raised
        says: The seller submitted a higher offer, whether or not it was allowed.
        when:
          - scheduled_day_ahead
          - >
            any(raises_committed_curve
                or (new_no_load_cost is known and new_no_load_cost > committed_no_load_cost)
                or (new_startup_cost is known and new_startup_cost > committed_startup_cost)
                over offer_updates where schedule = schedule_at_commitment and after_commitment)
        then: yes

  lost_opportunity_barred:
    for_each: unit_hours
    label: no lost opportunity cost of any kind may be paid for the hour
    working: yes
    rules:
      raised_offer:
        cite: OA Schedule 1 §3.2.3(f-1), last paragraph
        says: The seller of a Flexible Resource that raises its offer in real time is paid none, under any provision.
        then: offer_raised and flexible_resource
      prolonged_suspension:
        amendment: market-suspension
        overrides: raised_offer
        cite: OA Schedule 1 §3.2.3(f)
        says: No lost opportunity cost is paid in a suspension of more than a day.
        reading: >
          The source names §3.2.3(f). The bar is applied to every lost opportunity credit, those of §3.2.3(f-1) too.
        when: prolonged_suspension
        then: yes

  lost_opportunity_eligible:
    for_each: intervals
    label: the unit can be paid lost opportunity cost
    working: yes
    rules:
      flexible:
        cite: OA Schedule 1 §3.2.3(f-1)
        says: A Flexible Resource is eligible.
        then: flexible_resource
      raised_offer:
        overrides: [flexible, switching_fuel]
        cite: OA Schedule 1 §3.2.3(f-1), last paragraph
        says: No unit is eligible in an hour that is barred.
        when: lost_opportunity_barred
        then: no
      prolonged_suspension:
        amendment: market-suspension
        overrides: raised_offer
        cite: OA Schedule 1 §3.2.3(f)
        says: Nor is any in a suspension of more than a day.
        when: prolonged_suspension
        then: no

  out_on_its_own:
    for_each: intervals
    label: the unit is unavailable for a cause of its own
    working: yes
    cite: OA Schedule 1 §3.2.3(f-1)
    rules:
      trip_or_outage:
        says: The credit is for output that PJM did not want, and not for output lost to a trip or an outage.
        reading: >
          A unit on an approved outage could not have been called on, so it loses no opportunity. The amendment
          offline-credit-in-outage takes the other side.
        then: >
          offline_after_trip
          or (unavailable_because is known and unavailable_because is one of (planned_outage, maintenance_outage, other_cause))
      approved_outage:
        amendment: offline-credit-in-outage
        overrides: trip_or_outage
        says: A unit on an approved outage counts as not called on.
        when: unavailable_because is known and unavailable_because is one of (planned_outage, maintenance_outage)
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
