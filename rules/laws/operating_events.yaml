format: 1

recipes:
  generator_day:
    events:
      not_called:
        says: PJM leaves a scheduled unit offline.
        weight: 4
        choose:
          real_time_price: [200 $/MWh, 200 $/MWh, day_ahead_price]
          awarded: yes
          runs: no

      outage:
        says: A scheduled unit is unavailable for a cause of its own.
        choose: {awarded: yes, runs: no, real_time_price: 200 $/MWh}
        given:
          intervals:
            - {from: begins, until: ends, unavailable_because: other_cause}

      run_of_river:
        says: The unit is hydropower that PJM cannot schedule.
        choose: {kind: run_of_river}

      redispatch:
        says: PJM dispatches the unit away from its award.
        choose:
          output: [least, size]

      kept_on:
        says: The unit stays on after its block, for PJM or after PJM has released it.
        when: runs and ends <= 15:00 on day
        choose:
          stops: ends + 2 h
          let_go: [no, yes]
        given:
          intervals:
            - from: ends
              until: stops
              released: let_go
              actual_mw: least
              basepoint_mw: least
              ramp_limited_mw: least
              lmp_desired_mw: least
          starts:
            - {when: has_start, start: begins, breaker_opened_at: stops}

      off_dispatch:
        says: The unit strays from its basepoint for a while.
        when: runs
        choose:
          share: [70 %, 85 %, 95 %]
          strays_for: [1 h, 5 min]
        given:
          intervals:
            - {from: ready, until: ready + strays_for, actual_mw: output * share}

      reduced:
        says: PJM holds the unit below the output that the price calls for.
        weight: 2
        when: runs
        given:
          intervals:
            - from: ready
              until: ready + 1 h
              reduced_by_pjm: yes
              actual_mw: least
              basepoint_mw: least
              ramp_limited_mw: least
              lmp_desired_mw: size

      meter_dropout:
        says: The meter reads nothing for one interval of a run.
        when: runs
        given:
          intervals:
            - {interval: ready + 30 min, actual_mw: 0}

      trip:
        says: The unit trips and stays offline. Its basepoint may be set to nothing.
        weight: 3
        when: runs
        excludes: kept_on
        choose:
          tripped_at: {from: ready + 30 min, to: ends - 30 min, step: 30 min}
          signal: [0 MW, output]
        given:
          intervals:
            - {from: tripped_at, until: ends, tripped: yes, actual_mw: 0, basepoint_mw: signal, ramp_limited_mw: signal}
          starts:
            - {when: has_start, start: begins, breaker_opened_at: tripped_at}

      self_schedule:
        says: The seller schedules the unit itself.
        weight: 2
        given:
          unit_hours:
            - {from: begins, until: ends, self_scheduled: yes}
          starts:
            - {when: has_start, start: begins, self_scheduled_start: yes}

      own_start:
        says: The seller starts the unit itself, or its output is transferred out of PJM.
        weight: 3
        choose:
          start_listed: yes
          transferred: [no, no, yes]
        when: runs
        given:
          starts:
            - {start: begins, self_scheduled_start: not transferred, dynamic_transfer: if transferred then "all_out" else "none"}

      cancellation:
        says: PJM cancels the start before the unit synchronizes.
        weight: 3
        choose:
          runs: no
          spent: [start_cost / 2, start_cost * 4]
          own: [no, yes]
        given:
          starts:
            - start: begins
              started_on_schedule: chosen
              committed_in: market
              committed_for_constraint: no
              self_scheduled_start: own
              cancelled_before_sync: yes
              cost_before_cancellation: spent

      no_breaker_times:
        says: The start is listed without its breaker times.
        when: has_start
        given:
          starts:
            - {start: begins, breaker_closed_at: blank, dispatchable_at: blank, breaker_opened_at: blank}

      no_soak_profile:
        says: The seller gave no soak profile.
        when: has_start
        given:
          starts:
            - {start: begins, soak_profile_submitted: no, submitted_soak_mwh: blank}

      price_based_soak:
        says: The unit soaks on a profile of its own, and may fall short of it. The seller may type in the energy.
        weight: 4
        when: has_start and not opted_out
        choose:
          share: [40 %, 100 %]
          typed: [no, no, yes]
        given:
          starts:
            - {start: begins, soak_basis: price, soak_profile_matches_cost: no}
            - {when: typed, start: begins, actual_soak_mwh: output * soak}
          intervals:
            - {from: begins, until: ready, actual_mw: output * share}

      black_start_test:
        says: The start is a black start test.
        weight: 3
        choose: {start_listed: yes}
        when: runs
        given:
          starts:
            - {start: begins, black_start_test: yes, test_start_attempts: 1}

      reactive_service:
        says: PJM starts a steam unit in real time for reactive service.
        excludes: black_start_test
        choose: {kind: oil_or_gas_steam, awarded: no, start_listed: yes}
        when: runs
        given:
          starts:
            - {start: begins, started_for_reactive: yes}

      weather_alert:
        says: A slow unit runs in a weather alert.
        weight: 4
        choose:
          kind: oil_or_gas_steam
          lead: 36 h
          limit: [14 h, 34 h]
        given:
          units:
            - {capacity_resource: yes, alert_lead_limit: limit}
          market_days:
            - {weather_alert: yes}
