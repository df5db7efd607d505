format: 1
rule_set: start_and_offer_records
title: Records of starts, offers and output that must agree
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

checks:
  start_times_in_order:
    for_each: starts
    needs: [breaker_closed_at or dispatchable_at or breaker_opened_at]
    says: A start begins, its breaker closes, the unit becomes dispatchable and the breaker opens, in that order.
    always: >
      start <= synchronized_at and synchronized_at <= dispatchable_at and synchronized_at <= run_ended_at
      and dispatchable_at <= run_ended_at

  breakers_agree:
    for_each: starts
    needs: [start_breakers, breaker_closed_at or breaker_opened_at]
    says: A start's breaker times are those of its generators' breakers.
    when: any(over start_breakers)
    always: breaker_closed_at = synchronized_at and breaker_opened_at = run_ended_at

  cancelled_start_stays_offline:
    for_each: starts
    needs: [cancelled_before_sync, breaker_closed_at or dispatchable_at or actual_soak_mwh]
    says: A start that was cancelled before synchronization has no breaker closure and no soak.
    when: cancelled_before_sync
    always: breaker_closed_at is not known and dispatchable_at is not known and actual_soak_mwh <= 0

  no_output_with_breaker_open:
    for_each: starts
    needs: [breaker_closed_at or breaker_opened_at, actual_mw]
    says: The meter shows no output just before a start's breaker closes, or just after it opens.
    when: >
      not any(start != this.start and breaker_opened_at is known and breaker_closed_at is known
              and ((this.breaker_closed_at is known and abs(breaker_opened_at - this.breaker_closed_at) < 10 min)
                   or (this.breaker_opened_at is known and abs(breaker_closed_at - this.breaker_opened_at) < 10 min))
              over starts per unit)
    always: >
      (actual_mw at (interval = interval_of(breaker_closed_at) - 5 min)) <= 0
      and (actual_mw at (interval = interval_of(breaker_opened_at) + 5 min)) <= 0

  start_schedule_agrees:
    for_each: starts
    needs: [started_on_schedule, committed_on_schedule]
    says: A start is on the schedule committed for the hour in which its breaker closes.
    always: started_on_schedule = (committed_on_schedule at (hour = hour_of(synchronized_at)))

  capped_start_on_cheapest_offer:
    for_each: starts
    needs: [committed_for_constraint, rt_eco_min, started_on_schedule or committed_on_schedule]
    cite: OA Schedule 1 §6.4.1(g)(i)
    warning: yes
    says: A unit capped in real time was committed on the offer with the lowest Total Dispatch Cost.
    when: committed_for_constraint
    always: named_start_schedule = capped_start_schedule

  self_scheduling_agrees:
    for_each: starts
    needs: [self_scheduled_start, self_scheduled]
    says: A start in a self-scheduled hour is a self-scheduled start.
    when: self_scheduled at (hour = hour_of(synchronized_at))
    always: self_scheduled_start

  day_ahead_start_has_a_schedule:
    for_each: starts
    needs: [committed_in, da_mw]
    says: A unit committed in the day-ahead market has a day-ahead schedule on that day or the next.
    when: committed_in is day_ahead_market
    always: any(da_mw > 0 over unit_hours per unit from start_of(day) until end_of(day + 1 day))

  opted_out_unit_has_no_soak:
    for_each: starts
    needs: [soak_opt_out, submitted_soak_mwh or actual_soak_mwh]
    warning: yes
    says: A unit that opted out of Soak Time has no soak energy.
    when: soak_opt_out
    always: submitted_soak_mwh <= 0 and actual_soak_mwh <= 0

  uncommitted_hour_has_no_commitment:
    for_each: unit_hours
    needs: [uncommitted]
    says: An hour for which the unit was never committed has no commitment time and no pool-scheduled award.
    when: uncommitted
    always: committed_at is not known and (self_scheduled or settlement_da_mw <= 0)

  economic_limits_in_order:
    for_each: unit_hours
    needs: [da_eco_min or rt_eco_min, da_eco_max or rt_eco_max]
    says: An economic minimum is no higher than its maximum.
    always: da_eco_min <= da_eco_max and rt_eco_min <= rt_eco_max

  tripped_unit_has_no_output:
    for_each: intervals
    needs: [tripped, actual_mw]
    says: After the interval in which it trips, a tripped unit has no output.
    when:
      - tripped
      - actual_mw > 0
    always: not previous(tripped)

  all_day_update_lists_every_hour:
    for_each: offer_updates
    needs: [same_all_day]
    warning: yes
    says: An update for the whole day is listed for each offered hour of the day, since it takes effect only where listed.
    when: same_all_day
    always: >
      count(over offer_updates per unit, schedule, submitted_at during day)
      = count(over listed offers per unit, schedule during day)
