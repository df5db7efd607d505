format: 1

keys:
  policy: {label: name or version of a Fuel Cost Policy}

tables:
  fuel_cost_policies:
    keys: [unit, policy]
    label: what each of a unit's Fuel Cost Policies contains
    facts:
      explains_fuel_pricing:
        type: yes/no
        label: it explains how fuel costs are worked out, and when contract or spot prices are used
      explains_delivered_cost: {type: yes/no, label: "it gives the method for commodity, handling and transport costs"}
      policy_fuel_cost: {type: $/MWh, label: fuel cost that it gives a solar or run-of-river unit}
      includes_in_service_interest: {type: yes/no, label: its nuclear fuel cost includes in-service interest}
      costs_pumping_energy: {type: yes/no, label: it bases fuel cost on the energy needed for pumping}
      accounts_for_wind_credits: {type: yes/no, label: it says how renewable energy and production tax credits are counted}
      includes_waste_fuel_cost: {type: yes/no, label: "it includes the cost of waste, biomass or landfill gas even if negative"}
      includes_charging_cost: {type: yes/no, label: its fuel cost includes the cost of charging}
      reports_heat_inputs:
        type: yes/no
        label: it reports incremental, no-load and start heat for every mode, with the method and how often it is updated
      reports_soak_heat: {type: yes/no, label: it reports the heat needed while soaking}
      gives_performance_factors: {type: yes/no, label: it gives any performance factors that apply and their method}
      gives_start_cost:
        type: yes/no
        label: it works out the start cost, with fuel, station service, maintenance and labor for each temperature state
      gives_other_costs: {type: yes/no, label: it describes any other incremental operating costs in the offer}
      gives_soak_cost:
        type: yes/no
        label: it works out the soak cost, with soak fuel and output profile for each temperature state
