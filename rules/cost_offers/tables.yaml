format: 1

keys:
  reviewed_on: {type: date, label: day on which a unit's fuel cost was reviewed}

tables:
  cost_inputs:
    keys: [unit, day, schedule]
    label: what a cost-based schedule is built from on each day
    facts:
      no_load_heat: {type: MMBtu/h, label: heat input at 0 MW}
      heat_slope: {type: MMBtu/MWh, label: coefficient of MW in the heat input curve}
      heat_curvature: {type: MMBtu/MWh/MW, label: coefficient of MW squared in the heat input curve}
      fuel_related_cost: {type: $/MMBtu, label: Total Fuel Related Cost as one figure}
      energy_adders: {type: $/MWh, default: 0, label: "maintenance, operating and opportunity adders for each MWh"}
      hourly_adders: {type: $/h, default: 0, label: maintenance and operating adders for each hour}
      base_load_mw: {type: MW, label: output above which the unit is at peak}
      peak_adders: {type: $/h, default: 0, label: further maintenance adder for each hour at peak}
      block_loaded: {type: yes/no, default: no, label: the unit has no dispatchable range}
      online_for_host: {type: yes/no, default: no, label: the unit is a cogenerator that must be online for its host's load}
      partly_pseudo_tied: {type: yes/no, default: no, label: only part of the unit is pseudo-tied into PJM}

      fuel_price: {type: $/MMBtu, label: delivered cost of fuel under the Fuel Cost Policy}
      so2_allowance_cost: {type: $/MMBtu, default: 0, label: cost of SO2 allowances}
      co2_allowance_cost: {type: $/MMBtu, default: 0, label: cost of CO2 allowances}
      nox_allowance_cost: {type: $/MMBtu, default: 0, label: cost of NOx allowances}
      emission_rates_approved_until: {type: date, label: last day on which the unit's emission rates are approved}
      fuel_maintenance_adder: {type: $/MMBtu, default: 0, label: maintenance adder for each MMBtu}
      fuel_operating_adder: {type: $/MMBtu, default: 0, label: operating cost adder for each MMBtu}
      penalties_in_fuel_cost: {type: $/MMBtu, default: 0, label: part of the fuel cost that is pipeline penalties}
      barred_balancing_in_fuel_cost:
        type: $/MMBtu
        default: 0
        label: part of the fuel cost that is balancing for ratable takes or a change of ownership

      station_service_rate: {type: $/MWh, label: PJM's quarterly rate for station service}

  start_cost_inputs:
    keys: [unit, day, schedule, temperature]
    label: what the seller counts in a start-up cost, for each temperature state
    facts:
      start_fuel: {type: MMBtu, label: "fuel from first fire to breaker closure, and from breaker opening to shutdown"}
      station_service: {type: MWh, label: "station power above the normal base, before closure and after opening"}
      start_maintenance_adder: {type: $, default: 0, label: maintenance adder for each start}
      soak_fuel: {type: MMBtu, label: "fuel from breaker closure until dispatchable; 0 if the soak is priced apart"}
      soak_generation: {type: MWh, label: net generation from breaker closure until dispatchable}
      costed_soak_time: {type: h, label: time that the soak fuel and generation cover}
      approved_state_soak_time: {type: h, label: soak time that PJM approved for this state}

  fuel_cost_reviews:
    keys: [unit, reviewed_on]
    label: the seller's documented reviews of a unit's fuel cost
    facts:
      changes_method: {type: yes/no, default: no, label: the review changed how the fuel cost is calculated}
      change_required: {type: yes/no, default: no, label: Manual 15 §2.2.1 required that change}

  offer_updates:
    facts:
      new_fuel_related_cost: {type: $/MMBtu, label: "Total Fuel Related Cost behind the update, without pipeline penalties"}
