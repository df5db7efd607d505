format: 1
cases:
  - case: each source of energy with and without what its guideline asks
    given:
      units:
        unit: &units [sun, river, atom, pumps, wind, waste, landfill, battery]
        technology: [solar, run_of_river, nuclear, pumped_storage, wind, waste_or_biomass, landfill_gas, energy_storage]
      fuel_cost_policies:
        - {unit: sun, policy: &both [good, bad], policy_fuel_cost: [0, 0.01]}
        - {unit: river, policy: *both, policy_fuel_cost: [0, -0.01]}
        - {unit: atom, policy: *both, includes_in_service_interest: [no, yes]}
        - {unit: pumps, policy: *both, costs_pumping_energy: [yes, no]}
        - {unit: wind, policy: *both, accounts_for_wind_credits: [yes, no]}
        - {unit: waste, policy: *both, includes_waste_fuel_cost: [yes, no]}
        - {unit: landfill, policy: *both, includes_waste_fuel_cost: [yes, no]}
        - {unit: battery, policy: *both, includes_charging_cost: [yes, no]}
    expect:
      - {unit: *units, policy: good, policy_fits_fuel: yes}
      - {unit: *units, policy: bad, policy_fits_fuel: no, fuel_cost_policy_complete: no}

  - case: a complete policy, and one that lacks each part in turn
    at: {unit: ST1}
    given:
      units: {unit: [ST1, CT1], technology: [oil_or_gas_steam, frame_ct], soak_opt_out: [no, yes]}
      fuel_cost_policies:
        - unit: [ST1, CT1]
          policy: [whole, pricing, delivery, heat, factors, start, other, soak_heat, soak]
          explains_fuel_pricing: yes
          explains_delivered_cost: yes
          reports_heat_inputs: yes
          gives_performance_factors: yes
          gives_start_cost: yes
          gives_other_costs: yes
          reports_soak_heat: yes
          gives_soak_cost: yes
        - {policy: pricing, explains_fuel_pricing: no}
        - {policy: delivery, explains_delivered_cost: no}
        - {policy: heat, reports_heat_inputs: no}
        - {policy: factors, gives_performance_factors: no}
        - {policy: start, gives_start_cost: no}
        - {policy: other, gives_other_costs: no}
        - {policy: soak_heat, reports_soak_heat: no}
        - {unit: [ST1, CT1], policy: soak, gives_soak_cost: no}
    expect:
      - {policy: whole, fuel_cost_policy_complete: yes}
      - {policy: [pricing, delivery, heat, factors, start, other, soak_heat, soak], fuel_cost_policy_complete: no}
      - {unit: CT1, policy: soak, fuel_cost_policy_complete: yes}
