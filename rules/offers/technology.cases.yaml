- case: a combined cycle unit goes by its mode, and other units by their technology
  at: {day: 2024-01-15}
  given:
    units:
      unit: [A, B, C, D, E, F, G, H, I, J, K]
      technology: [frame_ct, aero_ct, combined_cycle, combined_cycle, oil_or_gas_steam, subcritical_coal,
                   supercritical_coal, nuclear, waste_or_biomass, wind, wind]
    unit_days:
      - {unit: [A, B, D, E, F, G, H, I, J], combined_cycle_mode: null}
      - {unit: [C, K], combined_cycle_mode: no}
  expect:
    - {unit: [A, B, C], runs_as_combustion_turbine: yes, runs_as_steam_unit: no}
    - {unit: [D, E, F, G, H, I], runs_as_combustion_turbine: no, runs_as_steam_unit: yes}
    - {unit: [J, K], runs_as_combustion_turbine: no, runs_as_steam_unit: no}
