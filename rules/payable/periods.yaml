format: 1
rule_set: make_whole_bars
title: Which periods may be made whole
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  pool_scheduled:
    for_each: unit_hours
    label: the unit is pool-scheduled in the hour
    working: yes
    cite: OA Schedule 1 §1.10.2(a); OA Schedule 1 §3.2.3(e)
    says: A unit is pool-scheduled unless the seller scheduled it, or it is of a kind that PJM may not schedule.
    is: not self_scheduled and (technology is not known or may_be_pool_scheduled)

  offered_alert_excess:
    for_each: unit_hours
    label: time by which the lead of a start in this hour would pass the limit for a weather alert
    working: yes
    cite: OA Schedule 1 §1.10.1A(f)
    gap: The limit binds only a long-lead unit that starts during a weather alert.
    rules:
      in_alert:
        says: A start that is not listed takes the times of the Committed Offer for its first hour.
        when:
          - weather_alert
          - long_lead_unit
        then: >
          max(((committed_startup_time + committed_notification_time) at (schedule = committed_schedule)) - alert_lead_limit, 0)

  make_whole_barred:
    rules:
      unlisted_start:
        overrides: make_whole_barred
        cite: OA Schedule 1 §1.10.1A(f)
        says: The bar also holds for a start that only the meter shows.
        when: interval < unlisted_start_at + (offered_alert_excess at (hour = hour_of(unlisted_start_at)))
        then: yes

  make_whole_withheld:
    for_each: intervals
    label: the interval may not be made whole in either market
    working: yes
    cite: OA Schedule 1 §1.10.1A(f); Tariff Schedule 6A ¶13
    says: No make-whole is paid where a weather alert bars it, or for the time that a black start test pays for.
    reading: A test has its own pay for its soak time and minimum run. Any hours that PJM asks for after them are made whole.
    is: make_whole_barred or any(over starts during paid_test_run)

  make_whole_eligible:
    for_each: intervals
    label: the interval counts toward make-whole
    working: yes
    cite: OA Schedule 1 §3.2.3(e); Switching example, eligibility by period
    says: An interval counts while the unit operates for PJM, unless make-whole is withheld.
    is: operating_for_pjm and not make_whole_withheld

  withheld_until:
    for_each: starts
    label: end of the start's first stretch, which may not be made whole
    working: yes
    cite: OA Schedule 1 §1.10.1A(f); Tariff Schedule 6A ¶13
    gap: Nothing is withheld from the start.
    rules:
      weather_alert:
        says: A weather alert bars the first hours of a start with too long a lead.
        when: alert_lead_excess > 0
        then: alert_forfeit_ends
      black_start_test:
        overrides: weather_alert
        says: A test's own pay covers its first hours.
        when: test_pay_ends is applicable
        then: max(test_pay_ends, alert_forfeit_ends)

  schedule_withheld_until:
    for_each: unit_hours
    label: end of the block's first stretch, which may not be made whole
    working: yes
    cite: OA Schedule 1 §1.10.1A(f); Tariff Schedule 6A ¶13
    gap: Nothing is withheld from the block.
    rules:
      listed_start:
        says: What is withheld from a start is withheld from the day-ahead hours that it serves.
        when: scheduled_start is applicable
        then: withheld_until at (start = scheduled_start)
      unlisted_start:
        overrides: listed_start
        says: With no start listed, a weather alert's bar is counted from the beginning of the block.
        when:
          - scheduled_start is not applicable
          - (offered_alert_excess at (hour = block_begins)) > 0
          - starts_day_ahead at (hour = block_begins)
        then: block_begins + (offered_alert_excess at (hour = block_begins))

  day_ahead_paid_time:
    for_each: unit_hours
    label: part of the hour that may be made whole day-ahead
    working: yes
    cite: OA Schedule 1 §1.10.1A(f); Settlement slides, day-ahead Operating Reserve credit
    rules:
      not_scheduled:
        says: Only an hour that PJM scheduled is made whole day-ahead.
        then: 0 h
      scheduled:
        overrides: not_scheduled
        says: A scheduled hour counts, less any time that is withheld from its block or from its intervals.
        when: scheduled_day_ahead
        then: >
          min(max(end_of(hour) - schedule_withheld_until, 0) otherwise 1 h,
              1 h - sum(5 min over listed intervals where make_whole_withheld))

  counted_day_ahead:
    for_each: intervals
    label: the interval is in the day-ahead account
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: It is scheduled, and make-whole is withheld neither from it nor from its part of the block.
    is: scheduled_day_ahead and not make_whole_withheld and not ((interval < schedule_withheld_until) otherwise no)
