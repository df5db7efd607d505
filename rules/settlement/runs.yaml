format: 1
rule_set: runs
title: When a unit runs for PJM, and on which start
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

spans:
  start_in_effect: {for_each: starts, from: start_governs_from, until: start_governs_until}

determinations:
  online:
    for_each: intervals
    label: the unit is online
    working: yes
    cite: Definitions, Minimum Run Time
    says: Output above zero shows that the breaker is closed.
    is: actual_mw > 0

  synchronizes:
    for_each: intervals
    label: the unit comes online in this interval
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A synchronized start is an interval online that follows one offline.
    is: online and not previous(online)

  operating_for_pjm:
    for_each: intervals
    label: the unit is operating at PJM's direction
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The unit is online and pool-scheduled, and PJM has not released it.
    reading: Being off dispatch does not forfeit make-whole. It is charged as a deviation.
    is: online and not self_scheduled and not released

  make_whole_eligible:
    for_each: intervals
    label: the interval counts toward make-whole
    working: yes
    cite: OA Schedule 1 §3.2.3(e); Switching example, eligibility by period
    says: An interval counts while the unit operates for PJM, unless a weather alert bars it.
    reading: A black start test has its own pay, and is not made whole again.
    is: operating_for_pjm and not make_whole_barred and not ((black_start_test at (start = governing_start)) otherwise no)

  in_run:
    for_each: intervals
    label: the interval is part of a run at PJM's direction
    working: yes
    rules:
      operating:
        cite: OA Schedule 1 §3.2.3(e)
        says: A run is a contiguous stretch in which the unit operates for PJM.
        then: operating_for_pjm

  start_governs_from:
    for_each: starts
    label: first interval that the start governs
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    gap: A cancelled start governs no interval.
    rules:
      synchronized:
        says: A start governs from the interval in which the breaker closes.
        when: not cancelled_before_sync
        then: interval_of(synchronized_at)

  start_governs_until:
    for_each: starts
    label: when the start ceases to govern
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A start governs until the breaker opens again.
    reading: Where the facts do not say when that was, it governs to the end of the next day, or until a later start.
    is: if breaker_opened_at is known then breaker_opened_at else end_of(day + 1 day)

  governing_start:
    for_each: intervals
    label: start on which the unit is running
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    gap: With no row in starts, the costs and times are those of the hour's offer.
    rules:
      latest:
        says: A unit runs on its latest start.
        when: any(over starts during start_in_effect)
        then: value(start at highest start over starts during start_in_effect)
