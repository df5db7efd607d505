format: 1
rule_set: day_ahead_blocks
title: Day-ahead blocks, and the start that serves each
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018

spans:
  scheduled_on_start: {for_each: starts, from: serves_schedule_from, until: serves_schedule_until}

determinations:
  scheduled_day_ahead:
    for_each: unit_hours
    label: PJM scheduled the unit day-ahead
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: Only a pool-scheduled unit with a day-ahead schedule is made whole day-ahead.
    is: settlement_da_mw > 0 and pool_scheduled

  in_block:
    for_each: unit_hours
    label: the facts place the hour in a day-ahead block
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: A start is matched only with hours whose schedule the facts give.
    is: da_mw is known and scheduled_day_ahead

  block_begins_in_day:
    for_each: unit_hours
    label: first hour of the day-ahead block within the day
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: A block that passes midnight has a part in each day.
    is: run_start(scheduled_day_ahead per day)

  block_begins:
    for_each: unit_hours
    label: first hour of the day-ahead block
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: A block is a stretch of consecutive scheduled hours, which may pass midnight.
    reading: A block that was under way when the facts begin is taken up afresh at each midnight, with no start or soak.
    is: if run_start(scheduled_day_ahead) is known then run_start(scheduled_day_ahead) else block_begins_in_day

  block_ends:
    for_each: unit_hours
    label: end of the day-ahead block
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: A block ends with its last scheduled hour, on whichever day.
    reading: A block that is still under way when the facts end is taken to last through the next day.
    is: if run_end(scheduled_day_ahead) is known then run_end(scheduled_day_ahead) else end_of(day + 1 day)

  block_idle_since:
    for_each: unit_hours
    label: first of these scheduled hours in which the unit is not seen to run
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A unit may come online late for its block, or never.
    is: run_start(scheduled_day_ahead and not (ran_for_pjm is known and ran_for_pjm))

  block_not_yet_run:
    for_each: unit_hours
    label: the unit ran in no earlier hour of the block
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The hour is the block's first, or all those before it were idle.
    is: hour = block_begins or (previous(block_idle_since) is known and previous(block_idle_since) = block_begins)

  follows_unscheduled_hour:
    for_each: unit_hours
    label: the hour is scheduled and the one before had no schedule
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    says: An hour of a suspended day-ahead market has no schedule, unless the facts give one.
    is: scheduled_day_ahead and previous(if da_mw is known then da_mw else settlement_da_mw) <= 0

  carried_into_block_since:
    for_each: unit_hours
    label: start on an earlier day, from which the unit ran on into this block
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    gap: No block begins here with the unit seen to be online since before midnight.
    rules:
      online_since_an_earlier_day:
        says: The meter shows the unit online from an earlier day until the block begins.
        when:
          - follows_unscheduled_hour
          - (synchronized_since at (interval = hour)) is known
          - (synchronized_since at (interval = hour)) < start_of(day)
        then: synchronized_since at (interval = hour)

  starts_day_ahead:
    for_each: unit_hours
    label: the day-ahead schedule starts the unit in this hour
    working: yes
    cite: Settlement slides, day-ahead Operating Reserve credit
    rules:
      first_hour:
        says: A start falls in a scheduled hour that follows an hour with no schedule.
        then: follows_unscheduled_hour
      started_on_an_earlier_day:
        overrides: first_hour
        says: A start-up cost applies only where the unit's status calls for a start.
        reading: A real-time start on an earlier day is in that day's account, so the block that it runs on into has none.
        when:
          - carried_into_block_since is applicable
          - not any(in_block over listed unit_hours from hour_of(carried_into_block_since) until hour)
        then: no

  schedule_sought_until:
    for_each: starts
    label: time before which a scheduled hour belongs to the start
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    rules:
      synchronized:
        says: A start serves the scheduled hours of its run.
        then: start_governs_until
      cancelled:
        overrides: synchronized
        says: A cancelled start would have served a block that was due within its lead time.
        reading: The hour after the lead time counts too. Where the facts give no lead time, the rest of the day does.
        when: cancelled_before_sync
        then: if start_lead_time is known then start + start_lead_time + 1 h else end_of(day)

  first_scheduled_hour:
    for_each: starts
    label: first day-ahead hour that the start serves
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    gap: The start serves no day-ahead schedule.
    rules:
      earliest:
        says: A start serves the first block that it meets.
        when: any(in_block over listed unit_hours from hour_of(synchronized_at) until schedule_sought_until)
        then: min(hour over listed unit_hours from hour_of(synchronized_at) until schedule_sought_until where in_block)

  serves_schedule_from:
    for_each: starts
    label: beginning of the day-ahead hours that the start serves
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    says: A late start serves its whole block, and a restart only the rest of it.
    is: (if block_not_yet_run then block_begins else hour) at (hour = first_scheduled_hour)

  serves_schedule_until:
    for_each: starts
    label: end of the day-ahead hours that the start serves
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    rules:
      one_block:
        says: A start serves its block to the end.
        then: block_ends at (hour = first_scheduled_hour)
      ran_on:
        overrides: one_block
        says: It serves later blocks too, as far as the records show its run to last.
        when:
          - not cancelled_before_sync
          - run_ended_at is known or metered_stop_at is known
        then: max(block_ends at (hour = first_scheduled_hour), if run_ended_at is known then run_ended_at else metered_stop_at)

  scheduled_start:
    for_each: unit_hours
    label: listed start that serves the day-ahead hour
    working: yes
    cite: OA Schedule 1 §1.10.2(d)
    gap: With no row in starts, the costs and times are those of the hour's offer.
    rules:
      earliest:
        says: A day-ahead hour takes the terms of the first start made for it, or failing that of one that was cancelled.
        when: any(over starts during scheduled_on_start)
        then: value(start at lowest (if cancelled_before_sync then 1 else 0), lowest start over starts during scheduled_on_start)
