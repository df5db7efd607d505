format: 1

keys:
  start: {type: instant, label: the instant at which a start begins}

tables:
  starts:
    keys: [unit, start]
    label: a unit's starts
    facts:
      soak_basis: {type: [cost, price], label: whether soak costs are cost-based or price-based}
      soak_profile_matches_cost: {type: yes/no, label: the price-based soak profile equals the cost-based one}
      submitted_soak_mwh: {type: MWh, label: total energy of the submitted soak profile}
      actual_soak_mwh: {type: MWh, label: total energy produced while soaking}
      soak_profile_submitted: {type: yes/no, default: yes, label: a soak output profile was submitted}
      self_scheduled_start: {type: yes/no, default: no, label: the seller scheduled the start itself}
      cancelled_before_sync: {type: yes/no, default: no, label: PJM cancelled the start before the unit synchronized}
      dynamic_transfer:
        type: [none, all_out, part_out, all_in, part_in]
        default: none
        label: how much of the output is dynamically transferred out of or into PJM
