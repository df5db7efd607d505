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

  unit_days:
    keys: [unit, day]
    label: a unit's operating days
