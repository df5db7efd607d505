format: 1
rule_set: make_whole_segments
title: The two make-whole segments
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  offered_minimum_period:
    for_each: unit_hours
    label: soak time plus minimum run time in the hour's offer
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    rules:
      minimum_run:
        says: A unit that starts must run for its minimum run time.
        reading: For load response, give the minimum down time as the minimum run time.
        then: committed_min_run_time at (schedule = committed_schedule)
      with_soak:
        amendment: soak-time
        overrides: minimum_run
        says: Soak time comes before the minimum run, unless the unit opted out of it.
        when: not soak_opt_out
        then: (committed_soak_time + committed_min_run_time) at (schedule = committed_schedule)

  minimum_period:
    for_each: intervals
    label: time for which a unit that comes online now must run
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The times are those of the start where the facts list it, and otherwise those of the hour's offer.
    is: ((minimum_run_ends - synchronized_at) at (start = governing_start)) otherwise offered_minimum_period

  run_begins:
    for_each: intervals
    label: beginning of the run within the operating day
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A segment ends with its operating day, so a run that passes midnight begins again there.
    is: run_start(in_run per day)

  run_has_start:
    for_each: intervals
    label: the unit came online during the run
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A run has no start if the unit was online already, as it may be at midnight.
    is: any(synchronizes over intervals during run(in_run per day))

  required_until:
    for_each: intervals
    label: end of the run's soak time and minimum run time
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    rules:
      already_running:
        says: A run that did not begin with a start has no minimum period.
        reading: What is left of a minimum run at midnight is not carried into the next day's segments.
        then: run_begins
      started:
        overrides: already_running
        says: The minimum period is counted from the run's first start.
        when: run_has_start
        then: value(interval + minimum_period at lowest interval over intervals during run(in_run per day) where synchronizes)

  scheduled_time_in_run:
    for_each: intervals
    label: how much of the run was scheduled day-ahead
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The day-ahead schedule is measured by the part of it that the unit ran.
    is: sum(5 min over intervals during run(in_run per day) where scheduled_day_ahead)

  make_whole_segment:
    for_each: intervals
    label: make-whole segment that the interval is in
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    gap: An interval that does not count toward make-whole is in no segment.
    rules:
      minimum_period:
        says: >
          Segment 1 is the soak time and minimum run, where they are longer than the schedule. The rest is Segment 2.
        when: make_whole_eligible
        then: if interval < required_until then 1 else 2
      day_ahead_schedule:
        overrides: minimum_period
        says: Segment 1 is the day-ahead schedule, where that is at least as long. The rest is Segment 2.
        when:
          - make_whole_eligible
          - run_begins + scheduled_time_in_run >= required_until
        then: if scheduled_day_ahead then 1 else 2
      undivided:
        overrides: day_ahead_schedule
        says: A run with neither a day-ahead schedule nor a minimum period is all one segment.
        when:
          - make_whole_eligible
          - scheduled_time_in_run = 0
          - required_until = run_begins
        then: 1
