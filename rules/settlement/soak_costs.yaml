format: 1
rule_set: soak_in_make_whole
title: Soak costs in the Total Operating Reserve Offer
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time

determinations:
  soak_is_paid:
    for_each: intervals
    label: the start on which the unit is soaking earns its soak costs
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    says: Soak costs count where the other fixed costs do, if the start is eligible for them too.
    is: fixed_costs_count and (soak_cost_eligible at (start = governing_start))

  committed_rate:
    rules:
      soaking:
        overrides: on_the_curve
        cite: Definitions, Total Operating Reserve Offer
        says: Output while soaking is priced at the soak cost.
        reading: Soak costs cover all the fuel until the unit is dispatchable, so they replace energy and no-load costs.
        when: in_soak
        then: if soak_is_paid then (committed_soak_rate at (start = governing_start)) * actual_mw else 0

  final_rate:
    rules:
      soaking:
        overrides: on_the_curve
        cite: Definitions, Total Operating Reserve Offer
        says: Output while soaking is priced at the soak cost.
        reading: Soak costs cover all the fuel until the unit is dispatchable, so they replace energy and no-load costs.
        when: in_soak
        then: if soak_is_paid then (final_soak_rate at (start = governing_start)) * actual_mw else 0

  block_begins:
    for_each: unit_hours
    label: first hour of the day-ahead block within the day
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    says: A block is a stretch of consecutive scheduled hours.
    is: run_start(scheduled_day_ahead per day)

  day_ahead_soak_time:
    for_each: unit_hours
    label: part of the scheduled hour that is soak time
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    rules:
      no_soak:
        says: Only a block that begins with a start has soak time, and not after opting out.
        then: 0 h
      after_a_start:
        overrides: no_soak
        says: The block's first hours are soak time, for as long as the offer for its first hour says.
        when:
          - not soak_opt_out
          - starts_day_ahead at (hour = block_begins)
        then: >
          min(max(block_begins + ((soak_time at (schedule = committed_schedule)) at (hour = block_begins)) - hour, 0), 1 h)

  day_ahead_running_cost:
    rules:
      soaking:
        overrides: dispatchable
        cite: Definitions, Total Operating Reserve Offer
        says: The part of an hour that is soak time is priced at the soak cost instead.
        when: day_ahead_soak_time > 0
        then: >
          (if fixed_costs_count_day_ahead then committed_soak_cost at (schedule = committed_schedule) else 0)
          * settlement_da_mw * day_ahead_soak_time
          + day_ahead_hourly_rate * (1 h - day_ahead_soak_time)
