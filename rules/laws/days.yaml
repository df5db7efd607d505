format: 1

# The first value of each list is the most ordinary. Every figure is made up.
recipes:
  generator_day:
    says: A generator is awarded a block of hours or is called in real time, starts, soaks and follows its dispatch.
    days: 1500
    apart: [unit, instruction, participant]
    at: {unit: A, node: N, instruction: I}

    choose:
      kind: [frame_ct, frame_ct, oil_or_gas_steam]
      opted_out: [no, no, no, yes]
      size: [100 MW, 200 MW]
      least: size / 2
      cost: [60 $/MWh, 30 $/MWh, 100 $/MWh]
      markup: [20 $/MWh, 0 $/MWh]
      price: cost + markup
      no_load: [1000 $/h, 0 $/h]
      start_cost: [5000 $, 20000 $]
      start_markup: [0 $, 10000 $]
      soak_price: [40 $/MWh, 120 $/MWh]
      soak: [1 h, 1 h, 2 h]
      least_run: [2 h, 1 h, 2 h, 3 h]
      lead: [30 min, 30 min, 30 min, 3 h]
      chosen: [market_offer, cost_offer]
      day_ahead_price: [50 $/MWh, 20 $/MWh, price, 150 $/MWh]
      real_time_price: [day_ahead_price, 10 $/MWh, 200 $/MWh]
      begins: {from: 05:00 on day, to: 10:00 on day, step: 1 h}
      extra: [2 h, 0 h, 4 h]
      ready: if opted_out then begins else begins + soak
      ends: ready + least_run + extra
      awarded: [yes, yes, yes, no]
      award: [size, least]
      runs: yes
      output: award
      start_listed: [yes, yes, yes, no]
      has_start: runs and start_listed
      market: if awarded then "day_ahead_market" else "real_time_market"
      # The hour before the day shows that the unit was off.
      opens: start_of(day) - 1 h
      closes: end_of(day_of(ends))

    given:
      units:
        - {node: N, technology: kind, soak_opt_out: opted_out, maximum_output_mw: size, starts_available_per_day: 2}
      unit_days:
        - {from: opens, until: closes}
      market_days:
        - {day_ahead_closed_at: 11:00 on (day - 1 day), day_ahead_posted_at: 13:30 on (day - 1 day)}
        - {when: closes > end_of(day), day: day + 1 day, day_ahead_closed_at: 11:00 on day, day_ahead_posted_at: 13:30 on day}
      node_hours:
        - {from: opens, until: closes, da_lmp: day_ahead_price}
      node_intervals:
        - {from: opens, until: closes, rt_lmp: real_time_price}
      offers:
        - schedule: [market_offer, cost_offer]
          from: opens
          until: closes
          no_load_cost: no_load
          soak_cost: soak_price
          soak_time: soak
          soak_profile_mwh: output * soak
          min_run_time: least_run
          startup_time: lead
          notification_time: 15 min
        - schedule: market_offer
          from: opens
          until: closes
          basis: market
          curve: [least @ price - 10 $/MWh, size @ price]
          startup_cost: start_cost + start_markup
        - schedule: cost_offer
          from: opens
          until: closes
          basis: cost
          curve: [least @ cost - 10 $/MWh, size @ cost]
          startup_cost: start_cost
          incremental_cost: cost
      unit_hours:
        - from: opens
          until: closes
          da_mw: 0
          da_eco_min: least
          da_eco_max: size
          rt_eco_min: least
          rt_eco_max: size
          committed_on_schedule: chosen
          uncommitted: yes
        - {when: awarded, from: begins, until: ends, da_mw: award, uncommitted: no}
        - {when: runs and not awarded, from: begins, until: ends, committed_at: begins - 4 h, uncommitted: no}
      intervals:
        - {from: opens, until: closes, actual_mw: 0, basepoint_mw: 0, ramp_limited_mw: 0, lmp_desired_mw: 0}
        - when: runs
          from: begins
          until: ends
          actual_mw: output
          basepoint_mw: output
          ramp_limited_mw: output
          lmp_desired_mw: output
      starts:
        - when: has_start
          start: begins
          started_on_schedule: chosen
          committed_in: market
          committed_until: ends
          committed_for_constraint: no
          breaker_closed_at: begins
          dispatchable_at: ready
          breaker_opened_at: ends
          soak_basis: cost
          soak_profile_matches_cost: yes
          submitted_soak_mwh: output * soak

    events:
      midnight:
        says: The block runs on into the next operating day.
        weight: 3
        choose:
          begins: {from: 21:00 on day, to: 23:00 on day, step: 1 h}
          extra: [2 h, 4 h]

      clock_change:
        says: The block spans the night on which the clocks change.
        on_day: end_of(day) - start_of(day) != 24 h
        excludes: midnight
        choose:
          begins: start_of(day) + 1 h

      second_block:
        says: The unit is awarded a second block in the evening, and runs as scheduled.
        weight: 3
        when: awarded and ends <= 17:00 on day
        choose:
          again: 18:00 on day
          off_again: again + soak + least_run
          evening_price: [day_ahead_price, 20 $/MWh, 150 $/MWh]
        given:
          unit_hours:
            - {from: again, until: off_again, da_mw: award, uncommitted: no}
          node_hours:
            - {from: again, until: off_again, da_lmp: evening_price}
          intervals:
            - from: again
              until: off_again
              actual_mw: award
              basepoint_mw: award
              ramp_limited_mw: award
              lmp_desired_mw: award
          starts:
            - when: start_listed
              start: again
              started_on_schedule: chosen
              committed_in: day_ahead_market
              committed_until: off_again
              committed_for_constraint: no
              breaker_closed_at: again
              breaker_opened_at: off_again
              soak_basis: cost
              soak_profile_matches_cost: yes
              submitted_soak_mwh: output * soak
