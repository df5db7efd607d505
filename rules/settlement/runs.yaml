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

  lone_zero_reading:
    for_each: intervals
    label: one interval without output lies between two with output
    working: yes
    cite: Definitions, Minimum Run Time
    says: Output only indicates the state of the breaker, and one reading does not show a stop and a new start.
    reading: A lone reading of 0 MW is no stop, unless the unit tripped.
    is: >
      not online and not tripped
      and previous(online) is known and previous(online) and next(online) is known and next(online)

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

  output_begins_at:
    for_each: starts
    label: first interval of the start that shows output
    working: yes
    cite: Definitions, Minimum Run Time
    says: The meter may show output only some time after the breaker closes.
    is: min(interval over listed intervals from start_governs_from until end_of(day + 1 day) where actual_mw is known and online)

  output_stops_at:
    for_each: intervals
    label: end of this stretch of output
    working: yes
    cite: Definitions, Minimum Run Time
    says: A stretch of output lasts until the meter shows a stop, or the readings end.
    is: run_end(actual_mw is known and (online or lone_zero_reading))

  metered_stop_at:
    for_each: starts
    label: end of the output that followed the start
    working: yes
    cite: Definitions, Minimum Run Time
    says: The start's output is the stretch that begins with its first.
    is: output_stops_at at (interval = output_begins_at)

  start_governs_until:
    for_each: starts
    label: when the start ceases to govern
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    rules:
      end_not_shown:
        says: A start governs until the breaker opens again.
        reading: Where no record shows when that was, it governs to the end of the next day, or until a later start.
        then: end_of(day + 1 day)
      metered:
        overrides: end_not_shown
        says: With no breaker time, the run ends when the meter shows a stop, and lasts at least as long as its readings.
        when: metered_stop_at is known
        then: >
          if (actual_mw at (interval = metered_stop_at)) is known then metered_stop_at
          else max(metered_stop_at, end_of(day + 1 day))
      breaker_opened:
        overrides: metered
        says: A start governs until the breaker opens again.
        when: run_ended_at is known
        then: run_ended_at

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

  unbroken_from:
    for_each: starts
    label: time from which the breaker's record shows one unbroken run
    working: yes
    cite: Definitions, Minimum Run Time
    gap: The facts do not say when the breaker opened, or show no output.
    rules:
      breaker_record:
        says: From its first output until its breaker opens, the unit is on one start whatever the meter reads.
        when:
          - run_ended_at is known
          - output_begins_at is known
        then: output_begins_at

  listed_start_begins:
    for_each: intervals
    label: a listed start brings the unit online in this interval
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A listed start counts where its breaker closes, unless the meter has shown that same start already.
    is: >
      online and interval = (start_governs_from at (start = governing_start))
      and not (previous(online) is known and previous(online) and previous(governing_start) is not applicable)

  breaker_closed:
    for_each: intervals
    label: the unit is synchronized
    working: yes
    cite: Definitions, Minimum Run Time
    rules:
      metered:
        says: A unit is synchronized while it has output.
        then: online
      no_stop:
        overrides: metered
        says: It stays so through readings of 0 MW that its breaker's record denies, and through a lone one.
        when: >
          interval > (unbroken_from at (start = governing_start))
          or (lone_zero_reading and not (next(listed_start_begins) otherwise no))
        then: yes

  synchronizes:
    for_each: intervals
    label: the unit comes online in this interval
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A synchronized start is one that the facts list, or the first output after the breaker was open.
    is: listed_start_begins or (online and not previous(breaker_closed))

  synchronized_since:
    for_each: intervals
    label: when the unit last came online
    working: yes
    cite: Definitions, Minimum Run Time
    says: A unit stays synchronized across midnight.
    is: run_start(breaker_closed)

  unlisted_start_at:
    for_each: intervals
    label: when the unit came online, on a start that only the meter shows
    working: yes
    cite: Definitions, Minimum Run Time
    gap: The unit is offline, is on a listed start, or has been online since before the readings begin.
    rules:
      metered:
        says: A start that is not listed is read from the unit's output.
        when:
          - governing_start is not applicable
          - synchronized_since is known
        then: synchronized_since

  start_released_at:
    for_each: starts
    label: when PJM released the unit from the start's run
    working: yes
    cite: OA Schedule 1 §1.11.1
    gap: The start's row gives no release.
    rules:
      as_stated:
        says: PJM may release a unit that it scheduled.
        when: released_at is known
        then: released_at

  directed_by_pjm:
    for_each: intervals
    label: the unit is at PJM's direction
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The unit is pool-scheduled, and neither the interval nor its start shows that PJM has released it.
    is: pool_scheduled and not released and not ((interval >= (start_released_at at (start = governing_start))) otherwise no)

  operating_for_pjm:
    for_each: intervals
    label: the unit is operating at PJM's direction
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The unit is online at PJM's direction.
    reading: Being off dispatch does not forfeit make-whole. It is charged as a deviation.
    is: online and directed_by_pjm

  ran_for_pjm:
    for_each: unit_hours
    label: the unit operated at PJM's direction during the hour
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: One interval is enough.
    is: any(operating_for_pjm over intervals)

  in_run:
    for_each: intervals
    label: the interval is part of a run at PJM's direction
    working: yes
    rules:
      operating:
        cite: OA Schedule 1 §3.2.3(e)
        says: A run is a contiguous stretch in which the unit is synchronized at PJM's direction.
        then: breaker_closed and directed_by_pjm
