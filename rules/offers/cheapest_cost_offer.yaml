format: 1
rule_set: cheapest_cost_offer
title: A unit's cheapest cost-based offer
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  offer_available:
    for_each: offers
    label: the schedule is available for the hour
    working: yes
    cite: OA Schedule 1 §1.10.1A(d)(vi); OA Schedule 1 §1.10.9B(d)
    rules:
      as_listed:
        says: An offer stays open through its operating day.
        then: yes
      updated:
        overrides: as_listed
        says: The last allowed change of availability stands.
        when: any(over offer_updates where updates_availability and update_allowed)
        then: >
          value(new_availability at highest submitted_at over offer_updates
                where updates_availability and update_allowed)

  lowest_cost_schedule:
    for_each: unit_hours
    label: schedule of the unit's cheapest cost-based offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(i)
    says: A unit's lowest cost-based offer is the available one with the lowest energy price, as last updated.
    reading: Schedules with equal prices go by name.
    is: value(schedule at lowest final_energy_price over offers where basis is cost and offer_available)

  final_lowest_cost_price:
    for_each: unit_hours
    label: price of the unit's cheapest cost-based offer, as last updated
    working: yes
    cite: OA Schedule 1 §3.2.3(m)
    says: In real time a market-based offer is measured against the lowest cost-based offer that is available.
    is: final_energy_price at (schedule = lowest_cost_schedule)

  committed_lowest_cost_price:
    for_each: unit_hours
    label: price of the unit's cheapest cost-based offer at commitment
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: Day-ahead, a market-based offer is measured against the cost-based offers as they stood at commitment.
    is: min(committed_energy_price over offers where basis is cost)
