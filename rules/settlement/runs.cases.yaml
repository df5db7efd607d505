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

  - case: a black start test is not made whole
    at: {start: 2024-01-10 13:00, interval: 2024-01-10 13:00}
    given:
      starts: {unit: [TEST, ORDINARY], black_start_test: [yes, no]}
      intervals: {unit: [TEST, ORDINARY], actual_mw: 50}
    expect:
      - {unit: [TEST, ORDINARY], make_whole_eligible: [no, yes]}

  - case: an interval runs on the latest start, until the breaker opens or the next day ends
    at: {unit: U}
    given:
      starts:
        - {start: 2024-01-10 05:00, breaker_closed_at: 2024-01-10 06:02, breaker_opened_at: 2024-01-10 07:00}
        - {start: [2024-01-10 09:00, 2024-01-10 12:00]}
        - {start: 2024-01-10 15:00, cancelled_before_sync: yes}
      intervals:
        interval: &moments [2024-01-10 05:55, 2024-01-10 06:00, 2024-01-10 07:00, 2024-01-10 10:00, 2024-01-11 23:55, 2024-01-12 00:00]
        actual_mw: 50
    expect:
      - interval: *moments
        governing_start: [not applicable, 2024-01-10 05:00, not applicable, 2024-01-10 09:00, 2024-01-10 12:00, not applicable]
