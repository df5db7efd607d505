format: 1
title: Nothing is paid twice, and nothing falls between two provisions

laws:
  day_as_scheduled_has_no_balancing_credit:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3(e)
    says: A unit that runs exactly as scheduled, on the offer that cleared, earns no balancing make-whole.
    when:
      - any(scheduled_day_ahead over unit_hours)
      - all(actual_mw = settlement_da_mw over intervals)
      - not any(over instructions)
    always: balancing_operating_reserve_credit = 0

  day_as_scheduled_has_no_balancing_energy:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.1
    says: An hour that is run exactly as scheduled has nothing to settle in real time.
    when: all(actual_mw = settlement_da_mw over intervals)
    always: balancing_energy_credit = 0

  make_whole_stops_at_cost:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3(e)
    says: A unit that has no award and sells at prices above nothing is never paid more than it offered.
    when:
      - all(settlement_da_mw = 0 and settlement_rt_lmp >= 0 over intervals)
      - any(online over intervals)
    always: day_ahead_operating_reserve_credit + balancing_operating_reserve_credit <= real_time_offer_amount

  start_is_paid_once:
    for_each: starts
    cite: OA Schedule 1 §3.2.3(e)
    says: Between a breaker's closing and its opening there is one start to pay, whatever the meter reads.
    when: breaker_opened_at is known and not any(over instructions)
    always: count(over intervals per unit from synchronized_at until breaker_opened_at where start_is_paid) <= 1

  soak_is_paid_once:
    for_each: unit_hours
    amendment: soak-time
    cite: Definitions, Cold/Warm/Hot Soak Time
    says: Once a start's soak time has passed, no hour of its day-ahead block is priced as soak.
    when:
      - scheduled_start = (scheduled_start at (hour = block_begins))
      - hour >= ((breaker_closed_at + start_soak_time) at (start = scheduled_start))
    always: day_ahead_soak_time = 0

  test_run_is_not_made_whole_too:
    for_each: starts
    cite: Tariff Schedule 6A ¶13
    says: A day on which a unit runs only for its paid black start test earns no make-whole besides.
    when:
      - black_start_test
      - >
        all(online and synchronized_at <= interval < minimum_run_ends
            over intervals per unit during day where actual_mw > 0 or da_mw > 0)
    always: day_ahead_operating_reserve_credit + balancing_operating_reserve_credit = 0

  running_for_pjm_is_paid_somehow:
    for_each: intervals
    cite: OA Schedule 1 §3.2.3(e)
    says: Running at PJM's direction counts toward make-whole, unless it is barred or a black start test pays for it.
    when:
      - operating_for_pjm and not make_whole_barred
      - not any(black_start_test and synchronized_at <= this.interval < minimum_run_ends over starts per unit)
    always: make_whole_eligible

  block_shares_its_start:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: The start that an offline unit avoids is spread evenly over its contiguous hours, past midnight too.
    when: scheduled_day_ahead and previous(scheduled_day_ahead)
    always: avoided_start_cost = previous(avoided_start_cost)

  one_opportunity_is_lost_once:
    for_each: unit_hours
    amendment: ct-2011
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: An hour offline is paid under the 2011 text or the later one, never both.
    when: ct_left_offline
    always: opportunity_credits <= max(ct_credit, offline_credit)

  reduced_unit_is_not_told_nothing:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(f), (f-1)(i)
    says: A unit that PJM holds below merit is owed something, even where these rules cannot say how much.
    when:
      - any(reduced_by_pjm over intervals)
      - not offer_raised and not self_scheduled and not (prolonged_suspension otherwise no)
      - >
        all(reduced_by_pjm and 0 < actual_mw < opportunity_mw
            and settlement_rt_lmp > (highest_price(final_curve) at (schedule = final_schedule)) over intervals)
    amendment: market-suspension
    always: reduced_output_credit is not known or reduced_output_credit > 0

  full_records_give_figures:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3
    says: A day of one run, with its output, prices and offers all listed, has its make-whole worked out.
    when:
      - all(actual_mw is known and settlement_rt_lmp is known over intervals)
      - >
        all(da_mw is known and da_lmp is known and (basis at (schedule = committed_on_schedule)) is known
            over unit_hours)
      - >
        all(curve is known and no_load_cost is known and startup_cost is known and soak_cost is known
            and soak_time is known and min_run_time is known over offers)
      - not any(online or da_mw > 0 over intervals where hour = start_of(day) or end_of(hour) = end_of(day))
      - any(breaker_opened_at is known over starts) and count(over starts) = 1
      - not any(over instructions) and not any(over offer_updates) and not any(over offer_temperatures)
    always: day_ahead_operating_reserve_credit is known and balancing_operating_reserve_credit is known
