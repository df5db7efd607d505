format: 1
rule_set: start_costs
title: Start-up and soak costs of a start
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  listed_cost_of_start:
    for_each: starts
    label: start-up cost listed for the start's own temperature state
    working: yes
    cite: OA Schedule 2 §2.5(a)(v)
    says: An offer's single start-up cost holds for each state that has none of its own.
    is: >
      (if state_startup_cost is known then accepted_state_startup_cost
       else if temperature is known then accepted_startup_cost else listed_startup_cost) at (schedule = start_schedule)

  committed_cost_of_start:
    for_each: starts
    label: start-up cost of the start under the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a); OA Schedule 2 §2.5(a)(v)
    says: An update made up to the commitment replaces the start-up cost listed for the start's state.
    reading: An updated cost is for the state that the unit is in.
    is: (committed_startup_cost_update at (schedule = start_schedule)) otherwise listed_cost_of_start

  final_cost_of_start:
    for_each: starts
    label: start-up cost of the start under the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a); OA Schedule 2 §2.5(a)(v)
    says: The last allowed update replaces the start-up cost listed for the start's state.
    is: >
      (final_startup_cost_update at (schedule = final_start_schedule))
      otherwise (if final_start_schedule = start_schedule then listed_cost_of_start
                 else listed_startup_cost at (schedule = final_start_schedule))

  committed_soak_rate:
    for_each: starts
    amendment: soak-time
    label: soak cost of the start under the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a); Definitions, Cold/Warm/Hot Soak Costs
    says: A start has the soak cost of the offer on which it was committed.
    is: committed_soak_cost at (schedule = start_schedule)

  final_soak_rate:
    for_each: starts
    amendment: soak-time
    label: soak cost of the start under the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a); Definitions, Cold/Warm/Hot Soak Costs
    says: A start has the soak cost of the offer on which it was dispatched.
    is: final_soak_cost at (schedule = final_start_schedule)

  start_no_load_cost:
    for_each: starts
    label: no-load cost of the start's Committed Offer
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: It is that of the offer on which the start was committed.
    is: committed_no_load_cost at (schedule = start_schedule)

  hourly_no_load_cost:
    for_each: unit_hours
    label: no-load cost of the hour's Committed Offer
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)
    gap: The facts hold no offer for the hour.
    rules:
      as_offered:
        says: A no-load cost may differ from one hour to the next.
        when: any(over offers)
        then: committed_no_load_cost at (schedule = committed_schedule)
