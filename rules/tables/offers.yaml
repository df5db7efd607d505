format: 1

keys:
  schedule: {label: name of one of a unit's offer schedules}
  temperature: {type: [hot, warm, cold], label: temperature state of a unit that is about to start}

tables:
  offers:
    keys: [unit, hour, schedule]
    label: a unit's offers for each hour
    facts:
      basis: {type: [market, cost], label: whether the offer is market-based or cost-based}
      curve: {type: curve, label: "incremental energy offer, as MW@price points"}
      sloped: {type: yes/no, default: no, label: the price runs straight from point to point instead of in steps}
      no_load_cost: {type: $/h, label: no-load cost}
      startup_cost: {type: $, label: cost of one start}
      incremental_cost: {type: $/MWh, label: incremental operating cost before any adder}
      soak_cost: {type: $/MWh, label: soak cost}
      soak_heat_rate: {type: MMBtu/MWh, label: fuel burnt for each MWh produced while soaking}
      performance_factor: {type: number, default: 1, label: actual fuel burn as a multiple of the tested burn}
      hub_fuel_price: {type: $/MMBtu, label: PJM's estimate of the fuel price at the trading hub}
      startup_time: {type: h, label: start-up time}
      notification_time: {type: h, label: notification time}
      soak_time: {type: h, label: time from breaker closure until the unit is dispatchable}
      soak_profile_mwh: {type: MWh, label: total energy of the offer's soak output profile}
      min_run_time: {type: h, label: minimum run time}

  offer_points:
    points_of: curve
    label: the points of each offer curve

  offer_temperatures:
    keys: [unit, hour, schedule, temperature]
    label: the parts of an offer that vary with the unit's temperature state
    facts:
      state_startup_cost: {type: $, label: cost of one start from this state}
      state_soak_cost: {type: $/MWh, label: soak cost from this state}
      state_soak_time: {type: h, label: soak time from this state}
      state_soak_profile_mwh: {type: MWh, label: total energy of the soak output profile from this state}
