format: 1
at: {unit: U}
given:
  instructions:
    instruction: OI
    unit: U
    issued_at: 2024-01-10 13:10
    dispatchable_on_new_fuel_at: 2024-01-10 13:30
    terminated_at: 2024-01-10 15:00
    updated_cost_schedule: oil
  unit_hours: {hour: 2024-01-10 12:00 .. 15:00, committed_on_schedule: price, schedule_in_effect: [gas, price, gas, gas]}
  offers:
    - {hour: 2024-01-10 12:00 .. 15:00, schedule: price, basis: market, startup_cost: 5000}
    - {hour: 2024-01-10 12:00 .. 15:00, schedule: gas, basis: cost, startup_cost: 4000}
    - {hour: 2024-01-10 12:00 .. 15:00, schedule: oil, basis: cost, startup_cost: 15000}
  intervals: {interval: 2024-01-10 13:05 .. 13:30, actual_mw: [0, 50, 0, 0, 50, 50]}
cases:
  - case: hours on a cost schedule, and the restart, are resettled on the updated one
    given:
      unit_hours: {hour: 2024-01-10 12:00 .. 15:00, committed_offer_amount: 100, final_offer_amount: 200}
    expect:
      - {hour: 2024-01-10 12:00 .. 15:00, final_schedule: [gas, price, oil, gas], final_offer_applies: [no, yes, yes, no]}
      - {interval: 2024-01-10 13:25 .. 13:30, final_start_amount: [15000, 5000]}
      - {interval: 2024-01-10 13:05 .. 13:30, in_run: [no, yes, yes, yes, yes, yes]}

  - case: with no updated schedule the Final Offer stands, and a self-scheduled unit has no run
    given:
      instructions: {instruction: OI, updated_cost_schedule: null}
      unit_hours: {hour: 2024-01-10 13:00, self_scheduled: yes}
    expect:
      - {hour: 2024-01-10 14:00, final_schedule: gas}
      - {interval: 2024-01-10 13:25, final_start_amount: 5000, in_run: no}

  - case: a seller that does not comply is not resettled
    given:
      instructions: {instruction: OI, complied: no}
    expect:
      - {hour: 2024-01-10 14:00, final_schedule: gas, under_instruction: no}

  - case: of several instructions, the latest that was complied with and names a schedule counts
    given:
      instructions:
        instruction: [EARLIER, REFUSED, UNNAMED]
        unit: U
        issued_at: [2024-01-10 12:00, 2024-01-10 14:00, 2024-01-10 14:10]
        terminated_at: 2024-01-10 15:00
        complied: [yes, no, yes]
        updated_cost_schedule: [gas, price, null]
    expect:
      - {hour: 2024-01-10 14:00, final_schedule: oil, under_instruction: yes}

  - case: without the amendment the lesser offer applies and the switch ends the run
    without: [gas-contingency]
    given:
      unit_hours: {hour: 2024-01-10 14:00, committed_offer_amount: 100, final_offer_amount: 200}
    expect:
      - {hour: 2024-01-10 14:00, final_schedule: gas, final_offer_applies: no}
      - {interval: 2024-01-10 13:15, in_run: no}
