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
        reading: A black start test has its own pay for the same costs.
        when: started_for_reactive
        then: >
          runs_as_steam_unit and start_costs_eligible and pool_scheduled and not black_start_test
          and not committed_day_ahead

  committed_day_ahead:
    for_each: starts
    label: the unit was committed to run day-ahead
    working: yes
    cite: OA Schedule 1 §3.2.3B(j)
    rules:
      as_stated:
        says: The facts name the market in which PJM committed the unit.
        then: committed_in is day_ahead_market
      from_the_schedule:
        overrides: as_stated
        says: Where they do not, the day-ahead schedule of its run shows it.
        when:
          - committed_in is not known
          - da_mw is known
        then: first_scheduled_hour is applicable

  first_released_interval:
    for_each: starts
    label: first interval of the start's run that shows a release
    working: yes
    cite: OA Schedule 1 §1.11.1
    gap: No interval of the run shows one.
    rules:
      as_recorded:
        says: The intervals may show a release that the start's row does not.
        when: any(released over listed intervals from start_governs_from until start_governs_until)
        then: min(interval over listed intervals from start_governs_from until start_governs_until where released)

  reactive_run_ends:
    for_each: starts
    label: end of the run that the reactive service credit pays for
    working: yes
    cite: OA Schedule 1 §3.2.3B(j)
    says: The run ends when the breaker opens or the meter shows a stop, or when PJM releases the unit if that is sooner.
    is: >
      min(if (actual_mw at (interval = metered_stop_at)) is known then start_governs_until else run_ended_at,
          start_released_at otherwise start_governs_until, first_released_interval otherwise start_governs_until)

  reactive_start_amount:
    for_each: starts
    label: start-up cost in the reactive service credit
    working: yes
    cite: OA Schedule 1 §3.2.3B(j); OA Schedule 1 §1.10.1A(f)
    says: The start-up cost is paid unless a weather alert bars the beginning of the run.
    is: if withheld_until is applicable then 0 else committed_cost_of_start

  reactive_no_load_from:
    for_each: starts
    label: when no-load costs begin in the reactive service credit
    working: yes
    cite: OA Schedule 1 §3.2.3B(j)
    rules:
      breaker_closure:
        says: No-load costs run from breaker closure.
        then: synchronized_at
      after_soak:
        amendment: soak-time
        overrides: breaker_closure
        says: For a unit that soaks, they begin when it is dispatchable, or failing a record when its soak ends.
        when: not soak_opt_out
        then: if dispatchable_at is known then dispatchable_at else synchronized_at + start_soak_time

  reactive_no_load_paid_from:
    for_each: starts
    label: when the reactive service credit begins to pay no-load costs
    working: yes
    cite: OA Schedule 1 §3.2.3B(j); OA Schedule 1 §1.10.1A(f)
    says: They are paid from when they begin, or from the end of a weather alert's bar if that is later.
    is: min(max(reactive_no_load_from, withheld_until otherwise synchronized_at), reactive_run_ends)

  reactive_no_load_amount:
    for_each: starts
    label: no-load cost in the reactive service credit
    working: yes
    cite: OA Schedule 1 §3.2.3B(j); OA Schedule 1 §1.10.4(c)
    says: Each pool-scheduled hour, to the end of the run, earns the no-load cost of its own Committed Offer.
    reading: An hour with no offer in the facts takes the start's.
    is: >
      sum((hourly_no_load_cost otherwise this.start_no_load_cost)
          * (min(end_of(hour), this.reactive_run_ends) - max(hour, this.reactive_no_load_paid_from))
          over unit_hours from hour_of(reactive_no_load_paid_from) until reactive_run_ends where pool_scheduled)

  reactive_soak_price:
    for_each: starts
    amendment: soak-time
    label: soak cost in the reactive service credit
    working: yes
    cite: OA Schedule 1 §3.2.3B(j)
    says: The soak cost is the Committed Offer's, within the price limit.
    is: >
      if committed_soak_rate <= soft_soak_cap then committed_soak_rate
      else min(committed_soak_rate, soak_price_limit at (schedule = start_schedule))

  reactive_soak_mwh:
    for_each: starts
    amendment: soak-time
    label: soak energy in the reactive service credit
    working: yes
    cite: OA Schedule 1 §3.2.3B(j)
    rules:
      as_submitted:
        says: Soak costs are paid on the submitted profile.
        then: soak_profile_energy
      as_metered:
        overrides: as_submitted
        says: With no profile in the facts, or where the run ends before the soak does, they are paid on the metered energy.
        when: soak_profile_energy is not known or reactive_run_ends < reactive_no_load_from
        then: >
          sum(actual_mw * 5 min over intervals
              from start_governs_from until min(reactive_no_load_from, reactive_run_ends))
      after_the_bar:
        overrides: as_metered
        cite: OA Schedule 1 §1.10.1A(f)
        says: Where a weather alert bars the beginning of the run, only soak energy metered after the bar is paid.
        when: withheld_until is applicable
        then: >
          sum(actual_mw * 5 min over intervals
              from withheld_until until max(min(reactive_no_load_from, reactive_run_ends), withheld_until))

  reactive_service_credit:
    for_each: starts
    label: credit for start-up, soak and no-load costs of a reactive start
    cite: OA Schedule 1 §3.2.3B(j)
    total: yes
    gap: The start does not earn the credit.
    rules:
      start_and_no_load:
        says: The unit is credited its offered start-up and no-load costs.
        when: reactive_credit_eligible
        then: reactive_start_amount + reactive_no_load_amount
      with_soak:
        amendment: soak-time
        overrides: start_and_no_load
        says: A unit that soaks is credited its offered soak costs as well.
        when:
          - reactive_credit_eligible
          - soak_cost_eligible
        then: >
          reactive_start_amount + reactive_no_load_amount
          + (if reactive_soak_mwh = 0 then 0 else reactive_soak_price * reactive_soak_mwh)
