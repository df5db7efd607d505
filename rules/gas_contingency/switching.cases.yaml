format: 1
at: {hour: 2024-01-10 13:00}
given:
  instructions:
    - instruction: [A, B, C, D, E, F, G]
      unit: [POOL, REFUSES, SELF, SELF-FIXED, POOL-FIXED, NO-END, READY]
      issued_at: 2024-01-10 13:05
      dispatchable_on_new_fuel_at: 2024-01-10 13:15
      terminated_at: 2024-01-10 13:20
    - {instruction: B, complied: no}
    - {instruction: F, dispatchable_on_new_fuel_at: null}
    - {instruction: G, dispatchable_on_new_fuel_at: 2024-01-10 13:05}
  unit_hours: {unit: [SELF, SELF-FIXED], self_scheduled: yes}
  intervals:
    - {unit: [POOL, REFUSES, SELF, SELF-FIXED, POOL-FIXED, NO-END, READY], interval: 2024-01-10 13:00 .. 13:20, meets_dispatch_test: no}
    - {unit: [SELF-FIXED, POOL-FIXED], interval: 2024-01-10 13:00 .. 13:20, fixed_gen: yes}
cases:
  - case: a unit follows from the instruction until it is dispatchable on the new fuel
    given:
      instructions: {instruction: G, switch_over_by: 2024-01-10 13:20}
    expect:
      - {unit: POOL, interval: 2024-01-10 13:00 .. 13:20, following_dispatch: [no, yes, yes, no, no]}
      - {unit: POOL, interval: 2024-01-10 13:10, deviation_mw: 0}
      - {unit: [SELF, POOL-FIXED], interval: 2024-01-10 13:10, following_dispatch: yes}
      - {unit: [REFUSES, SELF-FIXED, READY], interval: 2024-01-10 13:05, following_dispatch: no}
      - {unit: NO-END, interval: 2024-01-10 13:00 .. 13:20, following_dispatch: [no, unknown, unknown, unknown, no]}

  - case: switching fuel prevails over a missed soak profile
    given:
      starts:
        {unit: POOL, start: 2024-01-10 13:10, dispatchable_at: 2024-01-10 13:20, following_dispatch_in_soak: no}
    expect:
      - {unit: POOL, interval: 2024-01-10 13:10, following_dispatch: {value: yes, rule: switching_fuel}}
      - {unit: POOL, interval: 2024-01-10 13:15, following_dispatch: {value: no, rule: soaking}}

  - case: switching fuel does not depend on Soak Time
    without: [soak-time]
    expect:
      - {unit: POOL, interval: 2024-01-10 13:00 .. 13:20, following_dispatch: [no, yes, yes, no, no]}

  - case: without the amendment a switch is no excuse
    without: [gas-contingency]
    expect:
      - {unit: POOL, interval: 2024-01-10 13:00 .. 13:20, following_dispatch: no}
