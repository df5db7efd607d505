format: 1

keys:
  start: {type: instant, label: the instant at which a start begins}
  generator: {label: one of the generators of a combined cycle unit}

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
      temperature: {label: temperature state from which the unit started}
      started_on_schedule: {type: text, label: schedule of the offer on which the unit was started}
      breaker_closed_at: {type: instant, label: when the generator breaker closed}
      dispatchable_at: {type: instant, label: when the unit became dispatchable}
      breaker_opened_at: {type: instant, label: when the generator breaker opened again}
      committed_in: {type: [day_ahead_market, real_time_market], label: market in which PJM committed the unit}

  start_breakers:
    keys: [unit, start, generator]
    label: the breakers of a combined cycle unit's generators in one start
    facts:
      driven_by_combustion_turbine: {type: yes/no, label: a combustion turbine drives the generator}
      generator_closed_at: {type: instant, label: when this generator's breaker closed}
      generator_opened_at: {type: instant, label: when this generator's breaker opened again}
