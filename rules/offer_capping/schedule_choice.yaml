format: 1
rule_set: capped_schedule
title: The schedule on which a capped unit runs
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [committed_for_constraint, rt_eco_min]

determinations:
  capped_start_schedule:
    for_each: starts
    label: schedule on which the unit is committed
    working: yes
    rules:
      as_committed:
        cite: OA Schedule 1 §6.4.1(a)
        says: Day-ahead, PJM commits a capped unit on the offer that costs the whole system least.
        reading: One unit's facts cannot show system production cost, so PJM's choice is taken from the facts.
        then: named_start_schedule
      lowest_total:
        overrides: as_committed
        cite: OA Schedule 1 §6.4.1(g)(i)
        says: In real time, a capped unit is committed on the offer with the lowest Total Dispatch Cost.
        reading: Schedules with equal costs go by name.
        when:
          - committed_for_constraint
          - committed_in is real_time_market
        then: value(schedule at lowest total_dispatch_cost over offers where offer_usable)

  cheapest_capped_schedule:
    for_each: unit_hours
    label: schedule that dispatch cost alone would choose
    working: yes
    gap: The unit is not capped in this hour.
    rules:
      as_committed:
        cite: OA Schedule 1 §6.4.1(a)
        says: A capped unit stays on the offer chosen at commitment.
        when: offer_capped
        then: capped_start_schedule at (start = latest_start)
      updated:
        overrides: as_committed
        cite: OA Schedule 1 §6.4.1(g)(ii)
        says: An hour whose offers were updated after commitment goes to the offer with the lowest dispatch cost.
        when:
          - offer_capped
          - any(over offer_updates
                where after_commitment and update_allowed and (new_curve is known or changes_fixed_costs))
        then: value(schedule at lowest dispatch_cost over offers where offer_usable)
      capped_later:
        overrides: as_committed
        cite: OA Schedule 1 §6.4.1(h)
        says: So does an hour that is capped only because the unit ran on past its commitment.
        when:
          - offer_capped
          - not ((hour < (capping_ends at (start = latest_start))) otherwise no)
        then: value(schedule at lowest dispatch_cost over offers where offer_usable)

  capped_schedule:
    for_each: unit_hours
    label: schedule on which the capped unit is dispatched
    rules:
      cheapest:
        cite: OA Schedule 1 §6.4.1(g)
        says: A capped unit is dispatched on whichever of its market-based and cost-based offers is cheapest.
        then: cheapest_capped_schedule
      stays_on_cost:
        overrides: cheapest
        cite: OA Schedule 1 §6.4.1(g)(iii)
        says: Once dispatched on a cost-based offer, the unit stays on one even if a market-based offer becomes cheaper.
        reading: This holds for the capped hours of the same start.
        when:
          - (basis at (schedule = cheapest_capped_schedule)) is market
          - any((basis at (schedule = cheapest_capped_schedule)) is cost
                over listed unit_hours from hour_of(latest_start) until hour)
        then: value(schedule at lowest dispatch_cost over offers where basis is cost and offer_usable)
