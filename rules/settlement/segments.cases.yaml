format: 1
at: {schedule: gas}
given:
  # Each unit runs from 09:50 until 11:10, with 30 minutes of soak time. Its schedule, if any, is the hour from 10:00.
  units: {unit: OPTED-OUT, soak_opt_out: yes}
  unit_hours:
    - {unit: &units [EQUAL, LONGER, OPTED-OUT, UNSCHEDULED], hour: 2024-01-10 09:00 .. 11:00, da_mw: 0}
    - {unit: [EQUAL, LONGER, OPTED-OUT], hour: 2024-01-10 10:00, da_mw: 50}
  offers: {unit: *units, hour: 2024-01-10 09:00, soak_time: 30 min, min_run_time: [30 min, 35 min, 35 min, 10 min]}
  intervals:
    - {unit: *units, interval: 2024-01-10 09:45 .. 11:10, actual_mw: 0}
    - {unit: *units, interval: 2024-01-10 09:50 .. 11:05, actual_mw: 50}
cases:
  - case: Segment 1 is the greater of the schedule and soak time plus minimum run
    expect:
      - unit: EQUAL
        interval: &edges [2024-01-10 09:45, 2024-01-10 09:50, 2024-01-10 10:50, 2024-01-10 10:55, 2024-01-10 11:00]
        make_whole_segment: [not applicable, 2, 1, 1, 2]
      - {unit: LONGER, interval: *edges, make_whole_segment: [not applicable, 1, 1, 2, 2]}
      - {unit: OPTED-OUT, interval: *edges, make_whole_segment: [not applicable, 2, 1, 1, 2]}
      - {unit: UNSCHEDULED, interval: 2024-01-10 10:25 .. 10:30, make_whole_segment: [1, 2]}

  - case: without Soak Time only the minimum run counts
    without: [soak-time]
    expect:
      - {unit: LONGER, interval: *edges, make_whole_segment: [not applicable, 2, 1, 1, 2]}
      - {unit: UNSCHEDULED, interval: 2024-01-10 09:55 .. 10:00, make_whole_segment: [1, 2]}

  - case: a cold start has its own soak time, and a barred interval is in no segment
    given:
      starts: {unit: UNSCHEDULED, start: 2024-01-10 09:50, temperature: cold}
      offer_temperatures: {unit: UNSCHEDULED, hour: 2024-01-10 09:00, temperature: cold, state_soak_time: 1 h}
      intervals: {unit: EQUAL, interval: 2024-01-10 10:30, make_whole_barred: yes}
    expect:
      - {unit: UNSCHEDULED, interval: 2024-01-10 10:55 .. 11:00, make_whole_segment: [1, 2]}
      - {unit: EQUAL, interval: 2024-01-10 10:30, make_whole_segment: not applicable}

  - case: the minimum period is counted from the first start of a run that has offline intervals
    given:
      intervals:
        - {unit: UNSCHEDULED, interval: 2024-01-10 09:40, actual_mw: 0}
        - {unit: UNSCHEDULED, interval: [2024-01-10 09:45, 2024-01-10 10:40], actual_mw: 0, in_run: yes}
    expect:
      - {unit: UNSCHEDULED, interval: 2024-01-10 10:45, required_until: 2024-01-10 10:30}

  - case: segments end with the operating day
    given:
      unit_hours:
        - {unit: [LATE, LATE-SCHEDULED], hour: 2024-01-10 23:00 .. 2024-01-11 01:00, da_mw: 0}
        - {unit: LATE-SCHEDULED, hour: 2024-01-11 01:00, da_mw: 50}
      offers: {unit: LATE, hour: 2024-01-10 23:00, soak_time: 0, min_run_time: 5 min}
      intervals:
        - {unit: [LATE, LATE-SCHEDULED], interval: 2024-01-10 23:45 .. 2024-01-11 01:05, actual_mw: 0}
        - {unit: [LATE, LATE-SCHEDULED], interval: 2024-01-10 23:50 .. 2024-01-11 01:00, actual_mw: 50}
        - {unit: LATE, interval: 2024-01-11 00:05, make_whole_barred: yes}
    expect:
      - {unit: LATE, interval: 2024-01-10 23:50 .. 2024-01-11 00:05, make_whole_segment: [1, 2, 1, not applicable]}
      - {unit: LATE-SCHEDULED, interval: 2024-01-11 00:55 .. 01:00, make_whole_segment: [2, 1]}
