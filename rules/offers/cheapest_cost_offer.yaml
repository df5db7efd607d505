format: 1
rule_set: cheapest_cost_offer
title: A unit's cheapest cost-based offer
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  lowest_cost_schedule:
    for_each: unit_hours
    label: schedule of the unit's cheapest cost-based offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(i)
    says: A unit's lowest cost-based offer is the one with the lowest energy price.
    reading: Schedules with equal prices go by name.
    is: value(schedule at lowest energy_price over offers where basis is cost)
