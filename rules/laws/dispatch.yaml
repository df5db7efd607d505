format: 1
title: Following dispatch

laws:
  following_means_no_deviation:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(o)
    says: An hour in which the unit follows dispatch throughout is assessed no deviation.
    when: any(online over intervals) and all(following_dispatch over intervals)
    always: assessed_deviation_mwh = 0

  deviations_have_a_floor:
    for_each: unit_hours
    cite: OA Schedule 1 §3.2.3(o)
    says: An hour is assessed its whole deviation or, under 5 MWh, nothing.
    when: hourly_deviation_mwh > 0
    always: assessed_deviation_mwh = (if hourly_deviation_mwh < deviation_floor then 0 else hourly_deviation_mwh)

  tripped_unit_is_not_following:
    for_each: intervals
    cite: OA Schedule 1 §3.2.3(o)
    says: A unit that has tripped out of its schedule is not following dispatch, whatever its basepoint.
    when: tripped and actual_mw = 0 and settlement_da_mw > 0 and not any(over instructions)
    always: not following_dispatch

  eligible_start_soaks:
    for_each: starts
    amendment: soak-time
    cite: OA Definitions, Soak Time
    says: A start that is owed its soak costs has a soak in which to count them.
    when: soak_cost_eligible and start_soak_time > 0 and dispatchable_at is not known
    always: in_soak at (interval = synchronized_at)

  meter_settles_the_soak:
    for_each: starts
    amendment: soak-time
    cite: OA Schedule 1 §3.2.3(o)
    says: Where the meter shows the whole soak, whether the unit followed its profile is known.
    when: sum(actual_mw * 5 min over intervals during soaking) >= 0 and submitted_soak_mwh is known
    always: following_dispatch_in_soak is known

  meter_denies_following_in_soak:
    for_each: starts
    amendment: soak-time
    cite: OA Schedule 1 §3.2.3(o)
    says: A unit that the meter shows far below its own soak profile is not following it, whatever was typed in.
    when:
      - soak_basis is price and not soak_profile_matches_cost
      - sum(actual_mw * 5 min over intervals during soaking) < 80 % * submitted_soak_mwh
    always: not following_dispatch_in_soak
