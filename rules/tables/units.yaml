format: 1

keys:
  unit: {label: generating unit}

tables:
  units:
    keys: [unit]
    label: generating units
    facts:
      node: {label: pricing node of the unit}
      pumped_hydro_optimized:
        type: yes/no
        default: no
        label: the unit is pumped storage that PJM schedules with its hydro optimizer
      soak_opt_out: {type: yes/no, default: no, label: the unit opted out of Soak Time}
      technology:
        label: kind of generating unit
        type: [frame_ct, aero_ct, combined_cycle, oil_or_gas_steam, subcritical_coal, supercritical_coal, nuclear,
               waste_or_biomass, landfill_gas, pumped_storage, run_of_river, other_hydro, solar, wind, energy_storage,
               other_technology]
      dual_fuel: {type: yes/no, default: no, label: the unit can burn either of two fuels}
      economic_load_response: {type: yes/no, default: no, label: the resource is Economic Load Response and not a generator}

  unit_days:
    keys: [unit, day]
    label: a unit's operating days
    facts:
      combined_cycle_mode:
        type: yes/no
        default: yes
        label: a combined cycle unit ran as one, and not as combustion turbines alone
