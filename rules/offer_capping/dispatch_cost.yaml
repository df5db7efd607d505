format: 1
rule_set: dispatch_cost
title: Hourly and total dispatch cost
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [committed_for_constraint, rt_eco_min]

determinations:
  dispatch_cost:
    for_each: offers
    label: hourly dispatch cost
    cite: OA Schedule 1 §6.4.1(g)
    says: The hour's cost is the price at economic minimum times that minimum, plus the no-load cost.
    is: price_at(final_curve, rt_eco_min, sloped) * rt_eco_min + final_no_load_cost

  dispatch_cost_at_commitment:
    for_each: offers
    label: hourly dispatch cost under the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(g)(i)
    says: The offers are first compared as they stood when the unit was committed.
    is: price_at(committed_curve, rt_eco_min, sloped) * rt_eco_min + committed_no_load_cost

  offered_run_begins:
    for_each: offers
    label: when the minimum run would begin on this offer
    working: yes
    cite: OA Schedule 1 §6.4.1(g)(i); Definitions, Minimum Run Time
    gap: It is worked out only for the hour of a start.
    rules:
      at_breaker_closure:
        says: Without Soak Time, the minimum run begins at breaker closure.
        when: any(over starts)
        then: min(synchronized_at over starts)
      after_soak:
        amendment: soak-time
        overrides: at_breaker_closure
        says: With Soak Time, it begins once the offer's soak time has passed.
        when: any(over starts)
        then: min(synchronized_at over starts) + committed_soak_time

  offered_run_ends:
    for_each: offers
    label: when the minimum run would end on this offer
    working: yes
    cite: OA Schedule 1 §6.4.1(g)(i)
    says: The run lasts for the offer's minimum run time.
    is: offered_run_begins + committed_min_run_time

  minimum_run_cost:
    for_each: offers
    label: dispatch cost over the minimum run of a start in this hour
    working: yes
    cite: OA Schedule 1 §6.4.1(g)(i)
    says: The hourly dispatch costs are added up over the schedule's minimum run time.
    reading: A part of an hour counts in part.
    is: >
      sum(dispatch_cost_at_commitment * (min(end_of(hour), this.offered_run_ends) - max(hour, this.offered_run_begins))
          over offers per unit, schedule from hour_of(offered_run_begins) until offered_run_ends)

  total_dispatch_cost:
    for_each: offers
    label: Total Dispatch Cost of starting on this offer
    cite: OA Schedule 1 §6.4.1(g)(i)
    gap: It is worked out only for the hour of a real-time commitment.
    rules:
      run_and_start:
        says: The total is the dispatch cost over the minimum run plus the start-up cost.
        when: any(over starts where committed_in is real_time_market)
        then: minimum_run_cost + committed_startup_cost
      with_soak:
        amendment: soak-time
        overrides: run_and_start
        says: The soak cost of the whole soak profile is added too.
        when:
          - any(over starts where committed_in is real_time_market)
          - not soak_opt_out
        then: >
          minimum_run_cost + committed_startup_cost
          + (if listed_soak_profile is not known and committed_soak_time = 0 then 0 else committed_soak_cost * listed_soak_profile)
