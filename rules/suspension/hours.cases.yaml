format: 1
cases:
  - case: six failed intervals do not suspend an hour and seven do, in a row or not
    given:
      market_intervals:
        - {interval: 2024-01-09 13:30 .. 15:55, dispatch_rates_produced: no}
        - {interval: [2024-01-09 14:05, 2024-01-09 14:15, 2024-01-09 14:25, 2024-01-09 14:35, 2024-01-09 14:45], dispatch_rates_produced: yes}
    expect:
      - {hour: 2024-01-09 13:00 .. 15:00, real_time_suspended: [no, yes, yes], suspension_hours: [not applicable, 2, 2]}

  - case: a suspension runs across midnight and stops at an hour with no row
    given:
      market_hours:
        - {hour: 2024-01-09 22:00 .. 2024-01-10 01:00, real_time_suspended: yes}
        - {hour: 2024-01-10 03:00, real_time_suspended: yes}
    expect:
      - hour: [2024-01-09 22:00, 2024-01-10 01:00]
        suspension_hours: 4
        hour_before_suspension: 2024-01-09 21:00
        hour_after_suspension: 2024-01-10 02:00
      - {hour: 2024-01-10 03:00, suspension_hours: 1}

  - case: a whole operating day is prolonged only when it has 25 hours
    given:
      market_hours:
        - {hour: 2024-11-01 00:00 .. 23:00, real_time_suspended: yes}
        - {hour: 2024-11-02 12:00, real_time_suspended: no}
        - {hour: 2024-11-03 00:00 .. 23:00, real_time_suspended: yes}
    expect:
      - {hour: 2024-11-01 00:00, suspension_hours: 24, prolonged_suspension: no}
      - {hour: 2024-11-02 12:00, prolonged_suspension: no}
      - {hour: 2024-11-03 00:00, suspension_hours: 25, prolonged_suspension: yes}

  - case: a length given for an hour that was not suspended does not make it prolonged
    given:
      market_hours: {hour: 2024-01-09 10:00, real_time_suspended: no, suspension_hours: 30}
    expect:
      - {prolonged_suspension: no}
