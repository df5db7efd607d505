format: 1
at: {interval: 2024-01-10 13:00}
given:
  market_intervals: {interval: 2024-01-10 13:00 .. 13:25, performance_assessment: yes}
  instructions:
    instruction: [A, B]
    unit: [SWITCHES, REFUSES]
    complied: [yes, no]
    issued_at: 2024-01-10 13:05
    dispatchable_on_new_fuel_at: 2024-01-10 13:15
  intervals:
    - {unit: [SWITCHES, REFUSES], interval: 2024-01-10 12:55 .. 13:30, unavailable_because: fuel_switch, meets_dispatch_test: no}
    - {unit: SWITCHES, interval: [2024-01-10 12:55, 2024-01-10 13:10, 2024-01-10 13:20], meets_dispatch_test: yes}
cases:
  - case: a switch is excused until the unit follows dispatch by the ordinary test
    # It is on its basepoint for a moment of the switch at 13:10, is dispatchable at 13:15, and follows at 13:20.
    given:
      instructions: {instruction: OLD, unit: SWITCHES, complied: no, issued_at: 2024-01-02 08:00, terminated_at: 2024-01-02 12:00}
    expect:
      - {unit: SWITCHES, interval: 2024-01-10 13:00 .. 13:30, shortfall_excused: [no, yes, yes, yes, no, no, not applicable]}
      - {unit: REFUSES, interval: 2024-01-10 13:10, shortfall_excused: no}

  - case: the excuse needs no earlier history during the switch
    given:
      intervals: {unit: SWITCHES, interval: 2024-01-10 12:55, meets_dispatch_test: no}
    expect:
      - {unit: SWITCHES, interval: 2024-01-10 13:10, shortfall_excused: yes}

  - case: another cause during a switch, and a switch outside an assessment
    given:
      market_intervals: {interval: 2024-01-10 13:05, performance_assessment: no}
      intervals: {unit: SWITCHES, interval: 2024-01-10 13:10, unavailable_because: other_cause}
    expect:
      - {unit: SWITCHES, interval: 2024-01-10 13:05 .. 13:10, shortfall_excused: [not applicable, no]}

  - case: without the amendment a switch is not excused
    without: [gas-contingency]
    expect:
      - {unit: SWITCHES, interval: 2024-01-10 13:10, shortfall_excused: no}

  - case: outages and PJM's scheduling excuse a unit, unless its own offer kept it off
    given:
      intervals:
        - unit: [FINE, PLANNED, MAINTENANCE, LEFT-OFF, HELD-DOWN, FORCED]
          unavailable_because: [available, planned_outage, maintenance_outage, not_scheduled, scheduled_down, other_cause]
        - {unit: PLANNED, needed_but_for_parameters: yes}
        - {unit: SLOW, interval: [2024-01-10 13:00, 2024-01-10 13:30], unavailable_because: not_scheduled, needed_but_for_parameters: yes}
        - {unit: DEAR, unavailable_because: scheduled_down, needed_but_for_market_offer: yes}
    expect:
      - {unit: [PLANNED, MAINTENANCE, LEFT-OFF, HELD-DOWN], shortfall_excused: yes}
      - {unit: [SLOW, DEAR], shortfall_excused: {value: no, rule: own_offer}}
      - {unit: FORCED, shortfall_excused: {value: no, rule: not_excused}}
      - {unit: FINE, shortfall_excused: not applicable}
      - {unit: SLOW, interval: 2024-01-10 13:30, shortfall_excused: not applicable}
