format: 1
at: {unit: CT1, hour: 2024-01-15 08:00, schedule: price}
cases:
  - case: start-up, soak and notification on and either side of two hours
    given:
      offers: {unit: [A, B, C], startup_time: 0.7, notification_time: 0.6, soak_time: [0.69, 0.7, 0.71], min_run_time: 1}
    expect:
      - {unit: [A, B, C], flexible_resource: [yes, yes, no]}

  - case: a minimum run on and either side of two hours
    given:
      offers: {unit: [A, B, C], startup_time: 0.2, notification_time: 0.1, soak_time: 0, min_run_time: [1.99, 2, 2.01]}
    expect:
      - {unit: [A, B, C], flexible_resource: [yes, yes, no]}

  - case: soak time does not count after opting out, and need not be given
    given:
      units: {unit: [A, B, C], soak_opt_out: yes}
      offers: {unit: [A, B, C], startup_time: 1.5, notification_time: [0.5, 0.5, 0.51], soak_time: [3, null, 0], min_run_time: 2}
    expect:
      - {unit: [A, B, C], flexible_resource: [yes, yes, no]}

  - case: a blank soak time is unknown unless the minimum run settles it
    given:
      offers: {unit: [A, B], startup_time: 0.5, notification_time: 0.5, min_run_time: [1, 3]}
    expect:
      - {unit: A, flexible_resource: {value: unknown, missing: soak_time}}
      - {unit: B, flexible_resource: no}

  - case: one hour of one schedule spoils its own day and no other
    given:
      offers:
        - {hour: 2024-01-15 23:00 .. 2024-01-16 00:00, schedule: [price, gas], startup_time: 0.5, notification_time: 0.5, soak_time: 0.5, min_run_time: 1}
        - {hour: 2024-01-15 23:00, schedule: gas, min_run_time: 4}
    expect:
      - {day: [2024-01-15, 2024-01-16], flexible_resource: [no, yes], hours_offered: 1}

  - case: the result says whether it saw the whole day, which has 23 hours in March
    given:
      offers:
        - {unit: [whole, spoilt], hour: 2024-03-10 00:00 .. 23:00, offer_is_flexible: yes}
        - {unit: spoilt, hour: 2024-03-10 12:00, offer_is_flexible: no}
        - {unit: part, hour: 2024-03-10 00:00 .. 22:00, offer_is_flexible: yes}
      unit_hours: {unit: part, hour: 2024-03-10 23:00, da_mw: 0}
    expect:
      - {unit: whole, day: 2024-03-10, hours_offered: 23, flexible_resource: {value: yes, rule: whole_day}}
      - {unit: spoilt, day: 2024-03-10, flexible_resource: no}
      - {unit: part, day: 2024-03-10, hours_offered: 22, flexible_resource: {value: yes, rule: hours_seen}}

  - case: under §1.10.9B(e) soak time is left out
    with: [flexible-without-soak]
    given:
      offers: &soaks_for_an_hour
        {unit: [A, B], startup_time: 1.5, notification_time: [0.5, 0.51], soak_time: 1, min_run_time: 2}
    expect:
      - {unit: [A, B], flexible_resource: [yes, no]}

  - case: without Soak Time there is none to count
    without: [soak-time]
    given:
      offers: *soaks_for_an_hour
    expect:
      - {unit: [A, B], flexible_resource: [yes, no]}
