format: 1
rule_set: deviations
title: Balancing Operating Reserve deviations
source: The text around the gas contingency revisions, Markets and Reliability Committee, 2018
status: quoted from the tariff of 2018

amendments:
  deviations-from-listed-schedule:
    title: Measure deviations from the listed day-ahead schedule even when that market was suspended
    requires: market-suspension

parameters:
  far_off_dispatch:
    value: 20 %
    label: how far off dispatch changes the deviation formula
    cite: OA Schedule 1 §3.2.3(o)
  deviation_floor: {value: 5 MWh, label: least deviation assessed in an hour, cite: OA Schedule 1 §3.2.3(o)}

determinations:
  deviation_da_mw:
    for_each: unit_hours
    label: day-ahead schedule from which deviations are measured
    working: yes
    rules:
      as_cleared:
        cite: OA Schedule 1 §3.2.3(o)
        says: Deviations from the day-ahead schedule are measured from the schedule as it cleared.
        then: da_mw
      day_ahead_suspended:
        amendment: market-suspension
        overrides: as_cleared
        cite: OA Schedule 1 §1.10.8(d); OA Schedule 1 §2.6.1
        says: A suspended day-ahead market clears no schedule, so there is none to deviate from.
        reading: >
          The source settles such an hour on real-time quantities and does not mention deviations. The schedule is
          taken as 0 MW, as in the energy settlement. The amendment deviations-from-listed-schedule takes the other side.
        when: day_ahead_suspended
        then: 0
      listed_schedule:
        amendment: [market-suspension, deviations-from-listed-schedule]
        overrides: day_ahead_suspended
        cite: OA Schedule 1 §3.2.3(o)
        says: The schedule in the facts stands, although the day-ahead market was suspended.
        then: da_mw

  deviation_mw:
    for_each: intervals
    label: deviation in the interval
    cite: OA Schedule 1 §3.2.3(o)
    reading: The formulas overlap and the text does not rank them. The more specific one overrides the more general.
    rules:
      off_dispatch:
        says: A unit that is not following, but is not far off, deviates from its ramp-limited output.
        reading: >
          The text waives a deviation within 5% of the ramp-limited output. A unit that close is already following,
          so the waiver adds nothing.
        then: actual_mw - ramp_limited_mw
      far_off:
        overrides: off_dispatch
        says: >
          A unit that is far off both its basepoint and its ramp-limited output deviates from the output desired at the
          real-time price.
        when:
          - abs(actual_mw - basepoint_mw) > far_off_dispatch * abs(basepoint_mw)
          - abs(actual_mw - ramp_limited_mw) > far_off_dispatch * abs(ramp_limited_mw)
        then: actual_mw - lmp_desired_mw
      no_ramp_limit:
        overrides: far_off
        says: Without a ramp-limited output, the deviation is from the output desired at the real-time price.
        reading: The text gives no formula for this case, so LMP-desired output stands in however far off the unit is.
        when: not has_ramp_limited_mw
        then: actual_mw - lmp_desired_mw
      narrowed:
        overrides: no_ramp_limit
        says: A unit whose narrowed limits shut out the output desired at the real-time price deviates from that output.
        when:
          - limits_narrowed
          - lmp_desired_mw < rt_eco_min or lmp_desired_mw > rt_eco_max
        then: actual_mw - lmp_desired_mw
      self_scheduled_at_minimum:
        overrides: narrowed
        says: A self-scheduled unit that PJM does not dispatch above its minimum deviates from its day-ahead schedule.
        when:
          - self_scheduled
          - dispatched_mw <= rt_eco_min
        then: actual_mw - deviation_da_mw
      fixed_in_real_time:
        overrides: self_scheduled_at_minimum
        says: A unit that fixes its output only in real time deviates from the output desired at the real-time price.
        when: fixed_gen
        then: actual_mw - lmp_desired_mw
      tripped:
        overrides: fixed_in_real_time
        says: A unit that tripped deviates from its day-ahead schedule for as long as it stays offline.
        when: offline_after_trip
        then: actual_mw - deviation_da_mw
      never_dispatchable:
        overrides: tripped
        says: A unit that is dispatchable in neither market deviates from its day-ahead schedule.
        when:
          - fixed_gen
          - not da_dispatchable
        then: actual_mw - deviation_da_mw
      following:
        overrides: never_dispatchable
        says: A unit that follows dispatch has no deviation.
        when: following_dispatch
        then: 0

  deviation_energy:
    for_each: intervals
    label: the interval's deviation, up or down, as energy
    working: yes
    cite: OA Schedule 1 §3.2.3(o)
    says: A deviation counts by its size, whether above or below, for the length of its interval.
    is: abs(deviation_mw) * 5 min

  hourly_deviation_mwh:
    for_each: unit_hours
    label: the hour's deviations, up or down, as energy
    working: yes
    cite: OA Schedule 1 §3.2.3(o)
    says: Deviations above and below add up and do not cancel.
    is: sum(abs(deviation_mw) * 5 min over intervals)

  assessed_deviation_mwh:
    for_each: unit_hours
    label: deviation assessed for the hour
    cite: OA Schedule 1 §3.2.3(o)
    total: yes
    rules:
      assessed:
        says: The hour's deviations are assessed in full.
        then: hourly_deviation_mwh
      under_the_floor:
        overrides: assessed
        says: An hour whose deviations come to less than the floor is not assessed.
        when: hourly_deviation_mwh < deviation_floor
        then: 0
