format: 1
rule_set: update_timing
title: When an offer may be updated
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [offer_updates]

parameters:
  update_lead: {value: 65 min, label: how long before its hour an update is due, cite: OA Schedule 1 §1.10.9A(a)}

determinations:
  rebidding_closes_at:
    for_each: market_days
    label: end of the rebidding period
    working: yes
    cite: OA Schedule 1 §1.10.9(a)
    says: Rebidding normally ends at a quarter past two on the afternoon before the operating day.
    reading: Where PJM set another period, give this time as a fact.
    is: 14:15 on (day - 1 day)

  rebid_results_at:
    for_each: market_days
    label: when PJM announced the results of rebidding
    working: yes
    cite: OA Schedule 1 §1.10.9(d)
    says: PJM announces the results of rebidding by half past six on the evening before.
    reading: The deadline stands for the announcement. Where it came sooner, give this time as a fact.
    is: 18:30 on (day - 1 day)

  update_stage:
    for_each: offer_updates
    label: stage of the market at which the update came
    type: [day_ahead_open, day_ahead_clearing, rebidding, rebid_clearing, real_time]
    working: yes
    rules:
      day_ahead_open:
        cite: OA Schedule 1 §1.10.9B(a)
        says: Until the day-ahead market closes, an update changes the day-ahead offer.
        then: day_ahead_open
      day_ahead_clearing:
        overrides: day_ahead_open
        cite: OA Schedule 1 §1.10.9B(a)(1)
        says: From the close until the results are posted, the day-ahead market is clearing.
        when: submitted_at > day_ahead_closed_at
        then: day_ahead_clearing
      rebidding:
        overrides: day_ahead_clearing
        cite: OA Schedule 1 §1.10.9(a)
        says: Rebidding opens when the day-ahead results are posted.
        when: submitted_at >= day_ahead_posted_at
        then: rebidding
      rebid_clearing:
        overrides: rebidding
        cite: OA Schedule 1 §1.10.9B(a)(2)
        says: From the end of rebidding until its results are announced, the market is clearing again.
        when: submitted_at > rebidding_closes_at
        then: rebid_clearing
      real_time:
        overrides: rebid_clearing
        cite: OA Schedule 1 §1.10.9B(d)
        says: Once the results of rebidding are announced, an update is a Real-time Offer.
        when: submitted_at >= rebid_results_at
        then: real_time

  changes_fixed_costs:
    for_each: offer_updates
    label: the update changes a start-up, soak or no-load cost
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)
    says: An update changes the costs for which it gives a new figure.
    is: new_startup_cost is known or new_soak_cost is known or new_no_load_cost is known

  changes_operating_times:
    for_each: offer_updates
    label: the update changes a notification, start-up, soak or minimum run time, or the ramp rate
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)(9); OA Schedule 1 §1.10.9B(d)
    says: These are the parameters that may differ from hour to hour only in a Real-time Offer.
    reading: Start-up and soak times are not on the list in (b), but (d) does not bar a Real-time Offer from changing them.
    is: >
      updates_notification_time or updates_min_run_time or changes_ramp_rate
      or new_startup_time is known or new_soak_time is known

  updates_availability:
    for_each: offer_updates
    label: the update changes whether the schedule is available
    working: yes
    cite: OA Schedule 1 §1.10.9B(d)
    says: An update changes the availability if it gives a new one, or says so.
    is: new_availability is known or changes_availability

  changes_only_limits:
    for_each: offer_updates
    label: the update changes nothing but operating limits or status
    working: yes
    cite: OA Schedule 1 §1.10.9A(b)
    says: Limits, status and the fixed output indicator are the only things that may change late.
    is: >
      changes_operating_limits and new_curve is not known and not changes_fixed_costs
      and not changes_operating_times and not changes_self_schedule and not changes_max_run_time
      and not updates_availability

  update_timely:
    for_each: offer_updates
    label: the update came at a time when it may be made
    answers: {yes: the update came in time, no: the update came OUTSIDE the time allowed}
    rules:
      ahead_of_the_hour:
        cite: OA Schedule 1 §1.10.9A(a); OA Schedule 1 §1.10.9B(a)
        says: An update must come a set time before the hour that it is for.
        then: submitted_at <= hour - update_lead
      limits_until_hour_ends:
        overrides: ahead_of_the_hour
        cite: OA Schedule 1 §1.10.9A(b)
        says: Operating limits and status may be updated right through the hour itself.
        when: changes_only_limits
        then: submitted_at <= end_of(hour)
      self_schedule_too_soon:
        overrides: ahead_of_the_hour
        cite: OA Schedule 1 §1.10.9(b)
        says: A self-schedule may be adjusted hour by hour only from ten on the evening before.
        when:
          - changes_self_schedule
          - update_stage is real_time
          - submitted_at < 22:00 on (day - 1 day)
        then: no
      market_closed:
        overrides: limits_until_hour_ends
        cite: OA Schedule 1 §1.10.9B(a)(1)-(2)
        says: No update is taken while the day-ahead market or the rebids are being cleared.
        when: update_stage is one of (day_ahead_clearing, rebid_clearing)
        then: no
