format: 1
title: Market Suspension
amendment: market-suspension

laws:
  shares_add_up:
    for_each: market_hours
    cite: OA Schedule 1 §3.2.3(p)
    says: The participants' shares of a suspended hour's charges add up to them, to the cent.
    when: any(suspension_charge is applicable over participant_hours)
    always: sum(suspension_charge over participant_hours) = charges_to_share

  short_suspension_lies_between_its_neighbours:
    for_each: node_hours
    cite: OA Schedule 1 §2.5.2
    says: The price in a suspension of up to six hours lies between the prices on either side of it.
    when: suspension_hours <= short_suspension_limit
    always: >
      (suspension_price - (rt_hourly_lmp at (hour = hour_before_suspension)))
      * (suspension_price - (rt_hourly_lmp at (hour = hour_after_suspension))) <= 0

  suspended_day_ahead_pays_nothing:
    for_each: unit_days
    cite: OA Schedule 1 §1.10.8(d)
    says: A day on which the day-ahead market is suspended has no day-ahead credit of any kind.
    when: all(day_ahead_suspended over unit_hours)
    always: day_ahead_operating_reserve_credit = 0 and all(day_ahead_energy_credit = 0 over unit_hours)

  long_suspension_pays_no_lost_opportunity:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(f)
    says: No lost opportunity cost is paid in a suspension of more than a day.
    when: prolonged_suspension and da_mw > 0
    always: opportunity_credits = 0

  long_suspension_pays_starts_at_cost:
    for_each: starts
    cite: OA Schedule 1 §6.4.1(i)
    says: A start in a suspension of more than a day is counted at a cost-based figure.
    when: prolonged_suspension and not any(over offer_temperatures per unit)
    always: committed_cost_of_start <= max(committed_startup_cost over offers where basis is cost)

  stack_is_made_of_final_offers:
    for_each: market_hours
    cite: OA Schedule 1 §2.5.2
    says: The supply stack's price lies within the cost-based offers as they stand after updates.
    when: prolonged_suspension
    always: >
      min(point_price(final_curve, 1) over offers where basis is cost) <= supply_stack_price
      <= max(highest_price(final_curve) over offers where basis is cost)
