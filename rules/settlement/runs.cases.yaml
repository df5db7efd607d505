format: 1
cases:
  - case: an interval counts while the unit is online for PJM
    at: {unit: U}
    given:
      unit_hours: {hour: 2024-01-10 14:00, self_scheduled: yes}
      intervals:
        - {interval: 2024-01-10 13:35 .. 14:00, actual_mw: [0, 1, 50, 50, 50, 50]}
        - {interval: 2024-01-10 13:50, make_whole_barred: yes}
        - {interval: 2024-01-10 13:55, released: yes}
    expect:
      - interval: 2024-01-10 13:35 .. 14:00
        synchronizes: [no, yes, no, no, no, no]
        in_run: [no, yes, yes, yes, no, no]
        make_whole_eligible: [no, yes, yes, no, no, no]

  - case: a black start test is not made whole until its minimum run is over
    at: {start: 2024-01-10 13:00}
    given:
      starts: {unit: [TEST, ORDINARY], black_start_test: [yes, no], minimum_run_ends: 2024-01-10 13:05}
      intervals: {unit: [TEST, ORDINARY], interval: 2024-01-10 13:00 .. 13:05, actual_mw: 50}
    expect:
      - {unit: [TEST, ORDINARY], interval: 2024-01-10 13:00 .. 13:05, make_whole_eligible: [no, yes, yes, yes]}

  - case: which readings of 0 MW end a run
    # Every unit has no output at 13:10. LONG-GAP and SWITCHES have none at 13:15 either, within one breaker record.
    given:
      starts:
        - {unit: [LONG-GAP, SWITCHES], start: 2024-01-10 13:00, breaker_closed_at: 2024-01-10 13:00, breaker_opened_at: 2024-01-10 14:00}
        - {unit: RESTARTS, start: 2024-01-10 13:15}
      instructions: {instruction: OI, unit: SWITCHES, issued_at: 2024-01-10 13:10, dispatchable_on_new_fuel_at: 2024-01-10 13:20}
      intervals:
        - {unit: &gaps [LONE, TRIPS, RESTARTS, LONG-GAP, SWITCHES], interval: 2024-01-10 13:00 .. 13:20, actual_mw: 50}
        - {unit: *gaps, interval: 2024-01-10 13:10, actual_mw: 0, tripped: [no, yes, no, no, no]}
        - {unit: [LONG-GAP, SWITCHES], interval: [2024-01-10 13:00, 2024-01-10 13:15], actual_mw: 0}
    expect:
      - {unit: [LONE, TRIPS, RESTARTS], interval: 2024-01-10 13:15, synchronizes: [no, yes, yes]}
      - {unit: [LONE, TRIPS, RESTARTS], interval: 2024-01-10 13:10, in_run: [yes, no, no], make_whole_eligible: no}
      - {unit: LONG-GAP, interval: 2024-01-10 13:00 .. 13:20, synchronizes: [no, yes, no, no, no]}
      - {unit: SWITCHES, interval: 2024-01-10 13:20, synchronizes: yes}
      - {unit: LONE, interval: 2024-01-10 13:10, output_stops_at: 2024-01-10 13:25, unlisted_start_at: not applicable}
      - {unit: RESTARTS, unbroken_from: not applicable}

  - case: a listed start needs no earlier reading, and is not counted again where the meter showed it first
    given:
      starts: {unit: [FIRST, EARLY, AGAIN], start: 2024-01-10 13:00, breaker_closed_at: 2024-01-10 13:00}
      intervals:
        - {unit: [FIRST, EARLY, AGAIN], interval: 2024-01-10 13:00, actual_mw: 50}
        - {unit: [EARLY, AGAIN], interval: 2024-01-10 12:55, actual_mw: 5}
        - {unit: AGAIN, interval: 2024-01-10 12:55, governing_start: 2024-01-10 08:00}
    expect:
      - {unit: [FIRST, EARLY, AGAIN], interval: 2024-01-10 13:00, synchronizes: [yes, no, yes]}

  - case: the meter ends a start that has no breaker time, and the start's row can release the unit
    at: {unit: U}
    given:
      starts: {start: 2024-01-10 13:00, released_at: 2024-01-10 13:05}
      intervals: {interval: 2024-01-10 13:00 .. 13:20, actual_mw: [50, 50, 0, 0, 50]}
    expect:
      - {start_governs_until: 2024-01-10 13:10}
      - {interval: 2024-01-10 13:00 .. 13:20, operating_for_pjm: [yes, no, no, no, yes]}

  - case: a start governs to the end of the next day where the readings break off
    at: {unit: U}
    given:
      starts:
        - {start: 2024-01-10 13:00}
        - {unit: UNMETERED, start: 2024-01-10 13:00, breaker_opened_at: 2024-01-10 14:00}
      intervals: {interval: 2024-01-10 13:00 .. 13:10, actual_mw: [50, 50, null], tripped: no}
    expect:
      - {start_governs_until: {value: 2024-01-12 00:00, rule: metered}}
      - {unit: UNMETERED, unbroken_from: not applicable}
      - {interval: 2024-01-10 13:10, lone_zero_reading: no, output_stops_at: not applicable}

  - case: an interval runs on the latest start, until the breaker opens or the next day ends
    at: {unit: U}
    given:
      starts:
        - {start: 2024-01-10 05:00, breaker_closed_at: 2024-01-10 06:02, breaker_opened_at: 2024-01-10 07:00}
        - {start: [2024-01-10 09:00, 2024-01-10 12:00]}
        - {start: 2024-01-10 15:00, cancelled_before_sync: yes}
      intervals:
        interval: &moments [2024-01-10 05:55, 2024-01-10 06:00, 2024-01-10 07:00, 2024-01-10 10:00, 2024-01-11 23:55, 2024-01-12 00:00]
        actual_mw: [50, 50, 50, 50, 50, 0]
    expect:
      - interval: *moments
        governing_start: [not applicable, 2024-01-10 05:00, not applicable, 2024-01-10 09:00, 2024-01-10 12:00, not applicable]
