format: 1
title: Barred means unpaid

laws:
  barred_means_unpaid:
    for_each: unit_days
    cite: OA Schedule 1 §1.10.1A(f)
    says: A day that is barred from make-whole throughout earns none, in either market.
    when:
      - any(make_whole_barred over intervals)
      - all(make_whole_barred over intervals where actual_mw > 0 or da_mw > 0)
    always: day_ahead_operating_reserve_credit + balancing_operating_reserve_credit = 0

  forfeit_reaches_both_markets:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3(n)
    says: After an early MaxGen notice, a market-based offer above both the limit and cost earns no make-whole at all.
    when:
      - maxgen_condition and maxgen_notice_at < 11:00 on (day - 1 day)
      - day_ahead_effective_offer_price > effective_offer_limit
      - market_offer_above_cost_day_ahead
    always: day_ahead_operating_reserve_credit + balancing_operating_reserve_credit = 0

  self_scheduled_means_unpaid:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3(e)
    says: A unit that the seller schedules itself all day earns no make-whole.
    when:
      - any(self_scheduled over unit_hours)
      - all(self_scheduled over intervals where actual_mw > 0 or da_mw > 0)
    always: day_ahead_operating_reserve_credit + balancing_operating_reserve_credit = 0

  barred_interval_is_left_out:
    for_each: intervals
    cite: OA Schedule 1 §1.10.1A(f), §3.2.3(e)
    says: An interval that is barred, self-scheduled or run after PJM's release is in no make-whole segment.
    when: online and (make_whole_barred or self_scheduled or released)
    always: make_whole_segment is not applicable

  high_real_time_offer_forfeits:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3(m)
    says: Called in real time on a market-based offer above both the limit and cost, a unit earns no make-whole.
    when:
      - all(da_mw = 0 over unit_hours) and not any(over offer_updates)
      - real_time_effective_offer_price > max(effective_offer_limit, max(energy_price over offers where basis is cost))
      - all((basis at (schedule = final_schedule)) is market over unit_hours where ran_for_pjm)
    always: balancing_operating_reserve_credit = 0

  hydro_outside_the_pool_is_unpaid:
    for_each: unit_days
    cite: OA Schedule 1 §1.10.2(a)
    says: A unit that may not be pool-scheduled earns no make-whole.
    when: not may_be_pool_scheduled
    always: day_ahead_operating_reserve_credit + balancing_operating_reserve_credit = 0

  ineligible_start_recovers_no_fixed_costs:
    for_each: starts
    cite: OA Schedule 1 §1.10.4(c), §3.2.3B(j)
    says: After a start that is not eligible, or that reactive service pays for, make-whole covers energy alone.
    when:
      - (not start_costs_eligible and not cancelled_before_sync) or reactive_credit_eligible
      - >
        all(synchronized_at <= interval < run_ended_at and (actual_mw = settlement_da_mw or settlement_da_mw = 0)
            over intervals per unit during day where actual_mw > 0 or da_mw > 0)
    always: >
      day_ahead_operating_reserve_credit + balancing_operating_reserve_credit
      <= sum(actual_mw * 5 min * max(max(max(highest_price(committed_curve), highest_price(final_curve)) over offers)
                                     - (if settlement_da_mw > 0 then settlement_da_lmp else settlement_rt_lmp), 0)
             over intervals per unit during day where online)

  ineligible_soak_is_not_paid:
    for_each: starts
    amendment: soak-time
    cite: OA Schedule 1 §1.10.1A(d)
    says: A soak whose costs are not eligible adds nothing to the offer in either market.
    when:
      - not soak_cost_eligible and any(in_soak over intervals during soaking)
      - count(over starts per unit) = 1 and count(over unit_hours per unit during day where starts_day_ahead) <= 1
    always: >
      all(applicable_rate = 0 over intervals during soaking)
      and day_ahead_offer_amount
          <= committed_cost_of_start
             + sum(day_ahead_hourly_rate * 5 min over intervals per unit during day
                   where scheduled_day_ahead and not in_soak)

  own_cancellation_is_not_paid:
    for_each: starts
    cite: OA Schedule 1 §1.10.2(d)
    says: A start that the seller scheduled itself earns nothing when it is cancelled.
    when: cancelled_before_sync and self_scheduled_start
    always: (cancellation_pay otherwise 0) = 0

  slow_unit_loses_no_opportunity:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: Unless it is switching fuel, only a Flexible Resource is paid for being left offline.
    when: da_mw > 0 and not any(online over intervals) and not flexible_resource and not any(over instructions)
    always: offline_credit = 0

  long_lead_time_loses_the_2011_credit:
    for_each: unit_hours
    amendment: ct-option-1
    says: Under the first option, a turbine that needs over two hours to come on is not paid for being left offline.
    when: ct_left_offline and ct_lead_time > commitment_horizon
    always: ct_credit = 0

  unit_on_outage_loses_no_opportunity:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: A unit that is offline for a cause of its own is paid no lost opportunity cost.
    when: all(unavailable_because is other_cause and not online over intervals)
    always: opportunity_credits = 0

  tripped_unit_loses_no_opportunity:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(f-1)(ii)
    says: A unit that is offline because it tripped is paid no lost opportunity cost.
    when: all(tripped over intervals)
    always: opportunity_credits = 0

  raised_offer_loses_no_opportunity:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(f-1)
    says: Unless it is switching fuel, a unit that raised its offer after commitment is paid nothing for being offline.
    when: offer_raised and not any(over instructions)
    always: offline_credit = 0

  credits_are_never_negative:
    for_each: unit_days
    cite: OA Schedule 1 §3.2.3
    says: Make-whole and lost opportunity credits are never charges.
    always: >
      day_ahead_operating_reserve_credit >= 0 and balancing_operating_reserve_credit >= 0
      and all(offline_credit >= 0 and reduced_output_credit >= 0 over unit_hours)
