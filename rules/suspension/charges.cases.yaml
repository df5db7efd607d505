format: 1
at: {hour: 2024-01-09 10:00}
cases:
  - case: three equal shares add up to the cent
    given:
      market_hours: {real_time_suspended: yes, charges_to_share: 100}
      participant_hours: {participant: [A, B, C], rt_load_mwh: [50, 20, 0], rt_export_mwh: [0, 30, 50]}
    expect:
      - {participant: [A, B, C], suspension_charge: [33.34, 33.33, 33.33]}

  - case: a day-ahead suspension shares them too, with the odd cent to the largest remainder
    given:
      market_hours: {hour: 2024-01-09 10:00 .. 11:00, day_ahead_suspended: [yes, no], charges_to_share: 100}
      participant_hours:
        - {participant: A, hour: 2024-01-09 10:00 .. 11:00, rt_load_mwh: 10, rt_export_mwh: 0}
        - {participant: B, hour: 2024-01-09 10:00 .. 11:00, rt_load_mwh: 15, rt_export_mwh: 5}
    expect:
      - {participant: [A, B], suspension_charge: [33.33, 66.67]}
      - {participant: [A, B], hour: 2024-01-09 11:00, suspension_charge: not applicable}

  - case: with no load or exports at all there is nothing to share by
    given:
      market_hours: {hour: 2024-01-09 10:00 .. 11:00, real_time_suspended: yes, charges_to_share: 100}
      participant_hours: {participant: A, hour: 2024-01-09 10:00 .. 11:00, rt_load_mwh: [0, 1], rt_export_mwh: [0, 1]}
    expect:
      - {hour: 2024-01-09 10:00 .. 11:00, suspension_charge: [not applicable, 100]}

  - case: one participant's missing load leaves every share unknown
    given:
      market_hours: {real_time_suspended: yes, charges_to_share: 100}
      participant_hours: {participant: [A, B], rt_load_mwh: [50, null], rt_export_mwh: 0}
    expect:
      - {participant: [A, B], suspension_charge: {value: unknown, missing: rt_load_mwh}}
