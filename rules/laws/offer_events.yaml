format: 1

recipes:
  generator_day:
    events:
      costly_fuel:
        says: Fuel is so dear that the offers pass the caps. The seller may claim the cost.
        weight: 3
        excludes: maxgen_notice
        choose:
          cost: [3500 $/MWh, 1500 $/MWh]
          claimed: [yes, yes, no]
          approved: [no, no, yes]
          verified: [yes, yes, no]
        given:
          cost_claims:
            - when: claimed
              claimed_cost: energy
              from: begins
              until: ends
              incurred_price: cost
              follows_fuel_cost_policy: yes
              verified_at_dispatch: verified
              claim_documented: yes
              claim_reviewed: yes
              claim_approved: approved

      offer_over_the_cap:
        says: The market-based offer, or the soak cost, is far above any cap.
        weight: 3
        excludes: [costly_fuel, maxgen_notice]
        choose:
          markup: [3000 $/MWh, 20 $/MWh]
          soak_price: if markup > 20 $/MWh then 40 $/MWh else 20000 $/MWh

      maxgen_notice:
        says: PJM gives notice of a MaxGen Condition, and the unit's market-based offer is high.
        weight: 7
        choose:
          markup: [850 $/MWh, 850 $/MWh, 20 $/MWh]
          start_markup: [400000 $, 400000 $, 0 $]
          chosen: market_offer
          awarded: [yes, yes, no]
          award: least
          output: [least, size]
          noticed_at: [09:00 on (day - 1 day), 16:00 on (day - 1 day)]
        given:
          market_days:
            - {maxgen_notice_at: noticed_at}

      temperature_states:
        says: The offers give costs and soak times for each temperature state.
        weight: 3
        choose:
          cold_soak: [soak, 5 h]
          cold_soak_price: [soak_price, 2500 $/MWh]
        given:
          offer_temperatures:
            - schedule: [market_offer, cost_offer]
              temperature: [hot, warm, cold]
              from: opens
              until: closes
              state_startup_cost: start_cost
              state_soak_cost: soak_price
              state_soak_time: soak
            - schedule: [market_offer, cost_offer]
              temperature: cold
              from: opens
              until: closes
              state_startup_cost: start_cost * 2
              state_soak_cost: cold_soak_price
              state_soak_time: cold_soak
          starts:
            - {when: has_start, start: begins, temperature: hot}

      price_update:
        says: The seller updates an offer's prices, in time or too late.
        weight: 3
        choose:
          updated: [cost_offer, market_offer]
          sent: [begins - 2 h, begins - 30 min, 14:00 on (day - 1 day)]
          new_price: [400 $/MWh, 25 $/MWh, 2500 $/MWh, cost + 5 $/MWh]
        given:
          offer_updates:
            - schedule: updated
              from: begins
              until: ends
              submitted_at: sent
              new_curve: [least @ new_price - 10 $/MWh, size @ new_price]

      raised_and_idle:
        says: The seller raises the cost-based offer on which it cleared, and is then not called while the price is high.
        excludes: price_update
        choose: {awarded: yes, runs: no, chosen: cost_offer, real_time_price: 200 $/MWh}
        given:
          offer_updates:
            - schedule: cost_offer
              from: begins
              until: ends
              submitted_at: begins - 2 h
              new_curve: [least @ cost, size @ cost + 10 $/MWh]

      fixed_cost_update:
        says: The seller, whose fixed costs are cost-based, updates them.
        weight: 3
        choose:
          updated: [cost_offer, market_offer]
          factor: [50 %, 200 %]
          new_soak: [5000 $/MWh, soak_price * factor]
          year: year_of(day)
        given:
          elections:
            - election_period:
                - date(year - 1, 10, 1)
                - date(year, 4, 1)
                - date(year, 10, 1)
              elected_startup_basis: cost
              elected_soak_basis: cost
              elected_no_load_basis: cost
          offer_updates:
            - schedule: updated
              from: begins
              until: ends
              submitted_at: begins - 3 h
              new_startup_cost: start_cost * factor
              new_no_load_cost: no_load * factor
              new_soak_cost: new_soak

      stale_cost_offer:
        says: The seller updates its market-based offer while its cost-based one is out of date.
        choose:
          hour_updated: hour_of(ends - 1 h)
          cost_sent: [hour_updated - 2 h, 19:00 on (day - 1 day)]
        given:
          unit_hours:
            - {hour: hour_updated, cost_offer_out_of_date: yes}
          offer_updates:
            - {schedule: market_offer, hour: hour_updated, submitted_at: hour_updated - 2 h, new_curve: [least @ 15 $/MWh, size @ 20 $/MWh]}
            - {schedule: cost_offer, hour: hour_updated, submitted_at: cost_sent, new_curve: [least @ 15 $/MWh, size @ 20 $/MWh]}

      hourly_offers:
        says: The market-based offer is dearer later in the block.
        weight: 3
        given:
          offers:
            - {schedule: market_offer, from: ready, until: closes, curve: [least @ price + 30 $/MWh, size @ price + 40 $/MWh]}

      capping:
        says: PJM commits the unit in real time for a constraint, and so on its cheapest schedule.
        weight: 3
        choose: {awarded: no, start_listed: yes}
        when: runs
        given:
          starts:
            - {start: begins, committed_for_constraint: yes}

      dispatched_on_cost:
        says: PJM commits the unit on its market-based offer and dispatches it on the cost-based one.
        weight: 2
        choose: {chosen: market_offer}
        when: runs
        given:
          intervals:
            - {from: begins, until: ends, dispatched_on_schedule: cost_offer}

  load_response:
    says: A resource offers to reduce its load, at a price on or beside a cap.
    days: 100
    at: {load_resource: L}
    choose:
      program: [economic, emergency, pre_emergency]
      price: [1000 $/MWh, 1100.01 $/MWh, 1425 $/MWh, 1849.01 $/MWh, 2000 $/MWh, 2500 $/MWh]
      cost: [500 $/MWh, price, 3000 $/MWh]
      notice: [30 min, 60 min, 120 min]
    given:
      reduction_offers:
        - hour: 17:00 on day
          response_program: program
          reduction_price: price
          cost_based_reduction_price: cost
          response_lead_time: notice
