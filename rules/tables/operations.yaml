format: 1

tables:
  unit_hours:
    keys: [unit, hour]
    label: a unit's schedule and limits for each hour
    facts:
      da_mw: {type: MW, label: day-ahead schedule}
      da_eco_min: {type: MW, label: day-ahead economic minimum}
      da_eco_max: {type: MW, label: day-ahead economic maximum}
      rt_eco_min: {type: MW, label: real-time economic minimum}
      rt_eco_max: {type: MW, label: real-time economic maximum}
      self_scheduled: {type: yes/no, default: no, label: the seller scheduled the unit itself}
      da_dispatchable: {type: yes/no, default: yes, label: the unit was dispatchable in the day-ahead market}

  intervals:
    keys: [unit, interval]
    label: a unit's output and dispatch for each five minutes
    facts:
      actual_mw: {type: MW, label: actual output}
      basepoint_mw: {type: MW, label: dispatch basepoint}
      ramp_limited_mw: {type: MW, label: ramp-limited desired output}
      lmp_desired_mw: {type: MW, label: output desired at the real-time price}
      fixed_gen: {type: yes/no, default: no, label: output was fixed in real time}
      tripped: {type: yes/no, default: no, label: the unit tripped or is still offline after tripping}
      dispatch_signal_available: {type: yes/no, default: yes, label: a basepoint and a ramp-limited output were available}
