format: 1
rule_set: pool_scheduling
title: Which units and offers PJM may schedule
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

tables:
  unit_days:
    facts:
      cost_only_from: {type: instant, label: when the seller chose to be dispatched on its lowest cost-based offer alone}

determinations:
  may_be_pool_scheduled:
    for_each: units
    label: PJM may schedule the unit
    needs: [technology]
    cite: OA Schedule 1 §1.10.2(a)
    answers: {yes: the unit may be pool-scheduled, no: the unit may NOT be pool-scheduled}
    rules:
      on_its_offer:
        says: PJM selects units on their offered prices, costs and operating characteristics.
        then: yes
      hydropower:
        overrides: on_its_offer
        says: The only hydropower that PJM schedules is pumped storage in its day-ahead hydro optimizer.
        when: technology is one of (pumped_storage, run_of_river, other_hydro)
        then: technology is pumped_storage and pumped_hydro_optimized

  offer_usable:
    for_each: offers
    label: PJM may dispatch the unit on this offer
    needs: [cost_only_from or demand_mw]
    answers: {yes: PJM may use this offer, no: PJM may NOT use this offer}
    rules:
      open_offer:
        cite: OA Schedule 1 §1.10.1A(d)(vi)
        says: An offer stays open to PJM through its operating day, unless an update withdraws it.
        then: offer_available
      cost_only_by_choice:
        overrides: open_offer
        cite: OA Schedule 1 §1.10.9A(a)(i)
        says: A seller may have only its lowest cost-based offer considered for the rest of the day.
        when:
          - cost_only_from is known
          - hour >= cost_only_from
        then: schedule = lowest_cost_schedule
