format: 1
rule_set: fixed_cost_bars
title: Where start-up, soak and no-load costs may be made whole
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  start_is_made_whole:
    for_each: starts
    label: the start's fixed costs count toward make-whole
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    says: They count, day-ahead and in real time alike, if the start is eligible for them.
    reading: Costs that the reactive service credit pays are not made whole again.
    is: start_costs_eligible and not (reactive_credit_eligible otherwise no)

  output_transferred:
    for_each: unit_days
    label: a start on this day sent all the unit's output out of PJM, or brought only part of it in
    working: yes
    cite: OA Schedule 1 §1.12(a)-(b)
    says: Such a unit earns no fixed costs.
    reading: The day's hours that are on no listed start are taken to be transferred too.
    is: any(dynamic_transfer is one of (all_out, part_in) over starts)

  fixed_costs_count:
    for_each: intervals
    label: start-up and no-load costs count in the interval
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    says: They count as they do for the start on which the unit is running.
    reading: A start listed as self-scheduled earns no no-load cost even in later hours that PJM directs.
    is: (start_is_made_whole at (start = governing_start)) otherwise (not output_transferred)

  fixed_costs_count_day_ahead:
    for_each: unit_hours
    label: start-up and no-load costs count in the day-ahead hour
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    says: They count as they do for the start that serves the hour.
    is: (start_is_made_whole at (start = scheduled_start)) otherwise (not output_transferred)

  soak_is_paid:
    for_each: intervals
    amendment: soak-time
    label: soak costs count in the interval
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    says: Soak costs count where the other fixed costs do, if the start is eligible for them too.
    is: fixed_costs_count and ((soak_cost_eligible at (start = governing_start)) otherwise yes)

  soak_is_paid_day_ahead:
    for_each: unit_hours
    amendment: soak-time
    label: soak costs count in the day-ahead hour
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    says: Soak costs count where the other fixed costs do, if the start is eligible for them too.
    is: fixed_costs_count_day_ahead and ((soak_cost_eligible at (start = scheduled_start)) otherwise yes)
