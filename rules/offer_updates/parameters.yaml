format: 1
rule_set: update_parameters
title: What an update may change
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [offer_updates]

determinations:
  after_commitment:
    for_each: offer_updates
    label: the unit was already committed for the hour when the update came
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)(i)
    rules:
      by_commitment_time:
        says: An update comes after commitment if PJM had by then committed the unit for that hour.
        then: submitted_at > committed_at
      committed_day_ahead:
        overrides: by_commitment_time
        says: A unit with a day-ahead schedule was committed on the offer that stood when that market closed.
        when:
          - committed_at is not known
          - settlement_da_mw > 0
        then: update_stage is not day_ahead_open
      never_committed:
        overrides: committed_day_ahead
        says: No update comes after commitment in an hour for which the unit was never committed.
        when: uncommitted
        then: no

  day_ahead_curve:
    for_each: offers
    label: offer curve as it stood before real time
    working: yes
    cite: OA Schedule 1 §1.10.9B(d)
    reading: A curve revised before the close or in rebidding replaces the one first submitted.
    rules:
      as_listed:
        says: With no earlier update, the day-ahead curve is the one listed.
        then: curve
      revised:
        overrides: as_listed
        says: The last curve submitted while the day-ahead market or rebidding was open stands.
        when: any(over offer_updates where new_curve is known and update_stage is one of (day_ahead_open, rebidding))
        then: >
          value(new_curve at highest submitted_at over offer_updates
                where new_curve is known and update_stage is one of (day_ahead_open, rebidding))

  changes_mw_points:
    for_each: offer_updates
    label: the update changes the MW amounts of the curve
    working: yes
    cite: OA Schedule 1 §1.10.9B(d)
    says: A new curve changes the MW amounts if it adds, drops or moves a point.
    is: >
      new_curve is known
      and (point_count(new_curve) != point_count(day_ahead_curve)
           or any(point_mw(new_curve, point) != point_mw(day_ahead_curve, point) over update_points))

  update_changes_permitted:
    for_each: offer_updates
    label: the update changes only what may be changed
    answers: {yes: the update changes only what it may, no: the update changes something that it may NOT}
    rules:
      permitted:
        cite: OA Schedule 1 §1.10.9B(b)-(c); OA Schedule 1 §1.10.1A(d)(iii)
        says: Prices, cost-based fixed costs and operating limits may differ from hour to hour.
        then: yes
      market_based_fixed_costs:
        overrides: permitted
        cite: OA Schedule 1 §1.10.9B(b)(1)-(3); OA Schedule 1 §1.9.7(b)(i)
        says: A generator's market-based start-up, soak and no-load costs stay at the level on file.
        when:
          - changes_fixed_costs
          - not economic_load_response
          - not fixed_costs_are_cost_based
        then: no
      hourly_times_before_real_time:
        overrides: permitted
        cite: OA Schedule 1 §1.10.9B(b)(9); OA Schedule 1 §1.10.9B(c)(5)
        says: Operating times and the ramp rate may vary by hour only in a Real-time Offer.
        when:
          - changes_operating_times
          - not same_all_day
          - update_stage is not real_time
        then: no
      minimum_run_once_committed:
        overrides: permitted
        cite: OA Schedule 1 §1.10.9B(b)(9)(iii); OA Schedule 1 §1.10.9B(c)(5)(ii)
        says: The minimum run time may change only for an hour that is not yet committed.
        when:
          - updates_min_run_time
          - after_commitment
        then: no
      fixed_in_real_time:
        overrides: permitted
        cite: OA Schedule 1 §1.10.9B(d)
        says: A Real-time Offer may not change the curve's MW amounts or the maximum run time.
        when:
          - update_stage is real_time
          - changes_mw_points or changes_max_run_time
        then: no
      availability_in_real_time:
        overrides: permitted
        cite: OA Schedule 1 §1.10.9B(d)
        says: A Real-time Offer may not change a schedule's availability, except a dual-fuel unit's cost-based one.
        when:
          - update_stage is real_time
          - updates_availability
          - not (dual_fuel and basis is cost)
        then: no
