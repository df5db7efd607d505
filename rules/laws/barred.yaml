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

  ineligible_start_recovers_no_fixed_costs:
    for_each: starts
    cite: OA Schedule 1 §1.10.4(c)
    says: After a start that is not eligible, a unit whose price covers its energy offer earns no make-whole.
    when:
      - not start_costs_eligible and not cancelled_before_sync
      - not any(over instructions)
      - >
        all(synchronized_at <= interval < run_ended_at and actual_mw = settlement_da_mw
            over intervals per unit during day where actual_mw > 0 or da_mw > 0)
      - >
        all(settlement_da_lmp >= max(highest_price(committed_curve), highest_price(final_curve))
            over offers per unit during day)
    always: day_ahead_operating_reserve_credit + balancing_operating_reserve_credit = 0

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
