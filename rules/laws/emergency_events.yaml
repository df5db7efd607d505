format: 1

recipes:
  generator_day:
    events:
      fuel_switch:
        says: PJM tells the unit to switch fuel, and it is offline until it has.
        amendment: gas-contingency
        weight: 6
        choose:
          real_time_price: [200 $/MWh, 200 $/MWh, day_ahead_price]
          awarded: yes
          issued: {from: ready, to: ends - 1 h, step: 1 h}
          takes: [1 h, 2 h]
          back: issued + takes
          assessed: [no, no, yes]
        given:
          instructions:
            - {unit: A, issued_at: issued, terminated_at: ends + 1 h, complied: yes, dispatchable_on_new_fuel_at: back}
          intervals:
            - {from: issued, until: back, actual_mw: 0, basepoint_mw: 0, ramp_limited_mw: 0}
            - {when: assessed, from: issued, until: back, unavailable_because: fuel_switch}
          market_intervals:
            - {when: assessed, from: issued, until: back, performance_assessment: yes}

      refused_switch:
        says: The seller states that the unit, which is offline, cannot switch fuel.
        amendment: gas-contingency
        weight: 2
        excludes: fuel_switch
        choose: {awarded: yes, runs: no}
        given:
          instructions:
            - {unit: A, issued_at: begins, terminated_at: ends, stated_impossible: yes, dispatchable_on_new_fuel_at: ends}

      short_suspension:
        says: The real-time market is suspended for some hours, and prices differ afterwards.
        amendment: market-suspension
        weight: 2
        excludes: long_suspension
        choose:
          closes: end_of(day_of(ends + 9 h))
          stopped: {from: begins, to: ends - 1 h, step: 1 h}
          lasts: [2 h, 6 h, 7 h]
          load: [100 MWh, 33 MWh]
        given:
          market_intervals:
            - {from: stopped, until: stopped + lasts, dispatch_rates_produced: no}
          node_intervals:
            - {from: stopped, until: stopped + lasts, rt_lmp: blank}
            - {from: stopped + lasts, until: closes, rt_lmp: real_time_price + 30 $/MWh}
          market_hours:
            - {hour: stopped, charges_to_share: 1000.01 $}
          participant_hours:
            - {participant: [P, Q], hour: stopped, rt_load_mwh: load, rt_export_mwh: 0}
            - {participant: R, hour: stopped, rt_load_mwh: 70 MWh, rt_export_mwh: 30 MWh}

      long_suspension:
        says: The real-time market is suspended for more than a day.
        amendment: market-suspension
        weight: 5
        choose:
          real_time_price: 200 $/MWh
          opens: start_of(day) - 4 h
          demand: [least, size]
        given:
          market_intervals:
            - {from: opens + 1 h, until: closes, dispatch_rates_produced: no}
          node_intervals:
            - {from: opens + 1 h, until: closes, rt_lmp: blank}
          market_hours:
            - {from: opens, until: closes, demand_mw: demand}

      day_ahead_suspension:
        says: The day-ahead market is suspended.
        amendment: market-suspension
        given:
          market_hours:
            - {from: start_of(day), until: end_of(day), day_ahead_suspended: yes}

  cost_recovery:
    says: A seller files for the cost of two actions that it took under an instruction to switch fuel.
    days: 200
    at: {instruction: I}
    choose:
      switched: [yes, yes, no]
      filed_after: [30 days, 120 days, 121 days]
      against_order: [no, yes]
      waived: [no, yes]
      authorized: [no, no, yes]
      allowed: [no, no, yes]
      mitigates: [yes, yes, no]
      paid_elsewhere: [no, no, yes]
    given:
      instructions:
        - {unit: A, issued_at: 06:00 on day, terminated_at: 18:00 on day, complied: switched, filed_on: day + filed_after}
      gas_actions:
        - action: [buy, burn]
          cost: 125000 $
          violates_flow_order: no
          violates_restriction: no
          during_interruption: no
          uses_penalty_gas: no
          caused_by_instruction: yes
          otherwise_recoverable: no
          mitigated: mitigates
        - action: burn
          violates_flow_order: against_order
          otherwise_recoverable: paid_elsewhere
          waiver: waived
          pipeline_authorized: authorized
          commission_finding: allowed
