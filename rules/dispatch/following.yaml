format: 1
rule_set: following_dispatch
title: Following dispatch
source: The text around the gas contingency revisions, Markets and Reliability Committee, 2018
status: quoted from the tariff of 2018

amendments:
  fixed-gen-never-follows:
    title: A pool-scheduled unit at a fixed output never counts as following dispatch

parameters:
  eco_min_share:
    value: 105 %
    label: highest real-time minimum as a share of the day-ahead one
    cite: OA Schedule 1 §3.2.3(o)(i)
  eco_max_share:
    value: 95 %
    label: lowest real-time maximum as a share of the day-ahead one
    cite: OA Schedule 1 §3.2.3(o)(ii)
  eco_limit_margin:
    value: 5 MW
    label: how far an economic limit may always move
    cite: OA Schedule 1 §3.2.3(o)(i)-(ii)
  off_dispatch_tolerance: {value: 10 %, label: how far off dispatch a unit may be, cite: OA Schedule 1 §3.2.3(o)}
  ramp_limited_tolerance:
    value: 5 %
    label: how far from its ramp-limited output a unit may be
    cite: OA Schedule 1 §3.2.3(o)

determinations:
  limits_narrowed:
    for_each: unit_hours
    label: the real-time economic limits are narrower than the day-ahead ones
    working: yes
    cite: OA Schedule 1 §3.2.3(o)(i)-(ii)
    says: >
      Limits are narrowed when the minimum rose, or the maximum fell, by more than both the share and the margin
      allowed.
    reading: The fourth deviation formula words this test differently. It is taken to mean the same one.
    is: >
      rt_eco_min > max(eco_min_share * da_eco_min, da_eco_min + eco_limit_margin)
      or rt_eco_max < min(eco_max_share * da_eco_max, da_eco_max - eco_limit_margin)

  has_ramp_limited_mw:
    for_each: intervals
    label: PJM works out a ramp-limited output for the interval
    working: yes
    cite: OA Schedule 1 §3.2.3(o)
    says: There is a ramp-limited output only with a dispatch signal, and only while the limits are not narrowed.
    reading: >
      Its formula is a picture that the source lacks, so the value is a fact. A blank cell is unknown, not unavailable.
    is: dispatch_signal_available and not limits_narrowed

  dispatched_mw:
    for_each: intervals
    label: output that PJM dispatched the unit to
    working: yes
    cite: OA Schedule 1 §3.2.3(o)
    says: This is the basepoint. With no dispatch signal, the output desired at the real-time price stands in for it.
    is: if dispatch_signal_available then basepoint_mw else lmp_desired_mw

  offline_after_trip:
    for_each: intervals
    label: the unit tripped, or is still offline since it did
    working: yes
    cite: OA Schedule 1 §3.2.3(o)
    rules:
      as_stated:
        says: The facts mark the intervals of a trip.
        then: tripped
      still_offline:
        overrides: as_stated
        says: A unit that tripped stays so while it has no output, to the end of that block of its day-ahead schedule.
        when:
          - actual_mw <= 0 and not tripped
          - tripped_earlier is known
          - tripped_earlier
        then: yes

  tripped_earlier:
    for_each: intervals
    label: the unit tripped in this stretch of scheduled intervals without output
    working: yes
    cite: OA Schedule 1 §3.2.3(o)
    says: A trip lasts until the unit has output again or its day-ahead schedule ends.
    is: any(tripped over intervals during run((tripped or actual_mw <= 0) and deviation_da_mw > 0) so far)

  meets_dispatch_test:
    for_each: intervals
    label: the unit passes the ordinary test of following dispatch
    working: yes
    cite: OA Schedule 1 §3.2.3(o)
    reading: >
      Percent off dispatch is measured against the nearer of basepoint and ramp-limited output, so being near enough
      to either will do. Any output is too far off 0 MW.
    rules:
      off_dispatch:
        says: A unit that passes none of the tests is not following.
        then: no
      near_basepoint:
        overrides: off_dispatch
        says: A unit follows if it is within the tolerance of its basepoint.
        when: abs(actual_mw - dispatched_mw) <= off_dispatch_tolerance * abs(dispatched_mw)
        then: yes
      near_ramp_limited:
        overrides: off_dispatch
        says: A unit follows if it is within either tolerance of its ramp-limited output.
        when:
          - has_ramp_limited_mw
          - abs(actual_mw - ramp_limited_mw) <= max(off_dispatch_tolerance, ramp_limited_tolerance) * abs(ramp_limited_mw)
        then: yes
      on_the_way:
        overrides: off_dispatch
        says: A unit follows if its output lies between the ramp-limited output and the basepoint.
        when:
          - has_ramp_limited_mw
          - min(ramp_limited_mw, basepoint_mw) <= actual_mw <= max(ramp_limited_mw, basepoint_mw)
        then: yes
      self_scheduled_not_dispatched:
        overrides: [near_basepoint, near_ramp_limited, on_the_way]
        says: >
          A self-scheduled unit cannot follow while its output is fixed or PJM does not dispatch it above its minimum.
        reading: >
          A pool-scheduled unit at a fixed output takes the ordinary test, since the text asks only a self-scheduled
          one to be dispatchable. The amendment fixed-gen-never-follows takes the other side.
        when:
          - self_scheduled
          - fixed_gen or dispatched_mw <= rt_eco_min
        then: no
      fixed_output:
        amendment: fixed-gen-never-follows
        overrides: [near_basepoint, near_ramp_limited, on_the_way]
        says: A unit whose output is fixed cannot follow, whoever scheduled it.
        reading: The section opens by sparing dispatchable units only, and has formulas for those that are not.
        when: fixed_gen
        then: no
      tripped:
        overrides: [near_basepoint, near_ramp_limited, on_the_way]
        says: A unit that tripped is not following while it stays offline in its day-ahead schedule.
        reading: PJM lowers the basepoint of a tripped unit to 0 MW. Meeting that basepoint is not following dispatch.
        when:
          - offline_after_trip
          - deviation_da_mw > 0
        then: no

  following_dispatch:
    for_each: intervals
    label: the unit is following dispatch
    cite: OA Schedule 1 §3.2.3(o)
    finding: no
    answers: {yes: the unit was following dispatch, no: the unit was NOT following dispatch}
    amounts: deviation_energy
    rules:
      ordinary_test:
        says: A unit follows dispatch when its output is near enough to what PJM asked for.
        then: meets_dispatch_test

charts:
  output_against_dispatch:
    title: Output against dispatch
    for_each: intervals
    lines: [actual_mw, basepoint_mw, ramp_limited_mw]
    when: not following_dispatch
