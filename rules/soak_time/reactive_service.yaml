format: 1
rule_set: reactive_service
title: Credit for a start made for reactive reliability
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [started_for_reactive]

tables:
  starts:
    facts:
      started_for_reactive: {type: yes/no, default: no, label: PJM ran the unit solely for reactive reliability}

determinations:
  reactive_credit_eligible:
    for_each: starts
    label: the start earns the reactive service credit
    cite: OA Schedule 1 §3.2.3B(j)
    answers: {yes: the start earns the reactive service credit, no: the start does NOT earn the reactive service credit}
    gap: The start was not made for reactive reliability.
    rules:
      steam_unit_called_in_real_time:
        says: The credit is for a pool-scheduled steam or combined cycle unit that was not committed day-ahead.
        when: started_for_reactive
        then: runs_as_steam_unit and start_costs_eligible and committed_in is real_time_market

  reactive_service_credit:
    for_each: starts
    label: credit for start-up, soak and no-load costs of a reactive start
    cite: OA Schedule 1 §3.2.3B(j)
    total: yes
    gap: The start does not earn the credit.
    rules:
      start_and_no_load:
        says: The unit is credited its offered start-up and no-load costs.
        reading: The Committed Offer for the hour of the start prices the whole run, until the breaker opens.
        when: reactive_credit_eligible
        then: >
          committed_cost_of_start
          + (committed_no_load_cost at (schedule = start_schedule)) * (run_ended_at - synchronized_at)
      with_soak:
        amendment: soak-time
        overrides: start_and_no_load
        says: A unit that soaks is credited its offered soak costs as well.
        reading: Soak costs are paid on the submitted profile, and no-load costs begin when the unit is dispatchable.
        when:
          - reactive_credit_eligible
          - soak_cost_eligible
        then: >
          committed_cost_of_start + committed_soak_rate * submitted_soak_mwh
          + (committed_no_load_cost at (schedule = start_schedule)) * counted_run_time
