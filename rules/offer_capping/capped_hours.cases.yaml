format: 1
at: {unit: CT1, start: 2024-01-15 08:20, schedule: price}
cases:
  - case: a day-ahead commitment is capped from its first hour to its last
    given:
      starts: {committed_for_constraint: yes, committed_in: day_ahead_market, committed_until: 2024-01-15 10:00, released_at: 2024-01-15 09:00}
      unit_hours: {hour: 2024-01-15 07:00 .. 10:00}
    expect:
      - {hour: 2024-01-15 07:00 .. 10:00, offer_capped: [no, yes, yes, no]}

  - case: real-time capping ends at the earliest of release, midnight and the next commitment
    given:
      starts:
        unit: [released, next, neither, tomorrow]
        committed_for_constraint: yes
        committed_in: real_time_market
        released_at: [2024-01-15 12:10, 2024-01-15 18:00, null, 2024-01-16 02:00]
        next_commitment_at: [2024-01-15 16:00, 2024-01-15 16:00, null, 2024-01-16 06:00]
      unit_hours: {unit: released, hour: 2024-01-15 12:00 .. 13:00}
    expect:
      - {unit: [released, next], capping_ends: [2024-01-15 12:10, 2024-01-15 16:00]}
      - {unit: [neither, tomorrow], capping_ends: 2024-01-16 00:00}
      - {unit: released, hour: 2024-01-15 12:00 .. 13:00, offer_capped: [yes, no]}

  - case: a commitment for energy is not capped, and each hour goes by the latest start
    given:
      starts:
        start: [2024-01-15 02:00, 2024-01-15 08:00, 2024-01-15 14:00]
        committed_for_constraint: [no, yes, no]
        committed_in: [day_ahead_market, real_time_market, real_time_market]
        committed_until: 2024-01-15 20:00
      unit_hours: {hour: [2024-01-15 07:00, 2024-01-15 08:00, 2024-01-15 14:00]}
    expect:
      - {hour: [2024-01-15 07:00, 2024-01-15 08:00, 2024-01-15 14:00], offer_capped: [no, yes, no]}

  - case: running on is capped after the later of the commitment and soak plus minimum run
    at: {start: 2024-01-15 08:00}
    given:
      offers: {unit: [long_run, short_run], hour: 2024-01-15 08:00, soak_time: 1, min_run_time: [3, 1]}
      starts:
        unit: [long_run, short_run, own_start]
        committed_for_constraint: no
        committed_until: 2024-01-15 11:00
        self_scheduled_start: [no, no, yes]
      unit_hours: {unit: [long_run, short_run, own_start], hour: 2024-01-15 08:00 .. 12:00, running_for_constraint: yes, pivotal_supplier: yes}
    expect:
      - {unit: long_run, hour: 2024-01-15 11:00 .. 12:00, offer_capped: [no, yes]}
      - {unit: short_run, hour: 2024-01-15 10:00 .. 11:00, offer_capped: [no, yes]}
      - {unit: own_start, hour: 2024-01-15 08:00 .. 09:00, offer_capped: [no, yes]}

  - case: running on is capped only for a constraint, and only for a pivotal supplier
    given:
      starts: {committed_for_constraint: no, self_scheduled_start: yes}
      unit_hours:
        - {hour: 2024-01-15 10:00 .. 12:00, running_for_constraint: [yes, no, yes], pivotal_supplier: [no, yes, null]}
        - {unit: no_start, hour: 2024-01-15 10:00, running_for_constraint: yes, pivotal_supplier: yes}
    expect:
      - {hour: 2024-01-15 10:00 .. 12:00, offer_capped: [no, no, unknown]}
      - {unit: no_start, offer_capped: {value: unknown, missing: starts}}
