format: 1

keys:
  instruction: {label: name of an Operating Instruction to switch fuel}
  action: {label: name of something the seller did in response}

tables:
  instructions:
    keys: [instruction]
    label: Operating Instructions to switch fuel type or source
    facts:
      unit: {label: the unit instructed}
      issued_at: {type: instant, label: when PJM issued the instruction}
      terminated_at: {type: instant, label: when PJM terminated the instruction}
      complied: {type: yes/no, label: the seller complied with the instruction}
      presumed_to_comply:
        type: yes/no
        default: yes
        label: the seller complied, where complied is blank and it raised no objection
      dispatchable_on_new_fuel_at: {type: instant, label: when the unit was dispatchable on the new fuel}
      updated_cost_schedule: {type: text, label: schedule with the costs on the new fuel}
      threat_verified:
        type: yes/no
        label: PJM had verified word of a specific and credible near-term threat to gas infrastructure
      could_degrade_transport: {type: yes/no, label: the threat could cut or degrade gas transport}
      would_force_load_dump: {type: yes/no, label: PJM would have to shed load even after other reasonable remedies}
      coordinated: {type: yes/no, label: "PJM coordinated with the pipeline, the distributor or the seller"}
      on_affected_infrastructure:
        type: yes/no
        label: the seller owns the unit and it is connected to that infrastructure
      stated_impossible: {type: yes/no, default: no, label: the seller stated that switching was physically impossible}
      stated_violation:
        type: yes/no
        default: no
        label: the seller stated that switching would break a safety, equipment, regulatory or statutory requirement
      filed_on: {type: date, label: when the seller filed with the Commission to recover its costs}
      cost_of_unlisted_actions: {type: $, default: 0, label: recoverable cost of an instruction that has no action listed}

  instruction_days:
    keys: [instruction, day]
    label: PJM's daily reviews of an instruction
    facts:
      reconfirmed: {type: yes/no, label: PJM reconfirmed the instruction on this day}

  gas_actions:
    keys: [instruction, action]
    label: what a seller did in response to an instruction
    facts:
      cost: {type: $, label: cost of the action}
      action_meter: {type: text, label: "the meter that took the action's gas, to judge it on the pipeline's records"}
      action_gas_day: {type: gas_day, label: the gas day in which that gas was taken}
      action_gas: {type: MMBtu, label: "gas that the cost pays for, if not all of that day's"}
      penalty_included: {type: $, label: "the part of the cost that is a pipeline's penalty, if any"}
      violates_flow_order: {type: yes/no, label: gas was burnt against an Operational Flow Order or a critical notice}
      waiver: {type: yes/no, default: no, label: the pipeline or distributor waived that order or notice}
      violates_restriction: {type: yes/no, label: an instruction restricting gas use or imbalance service was broken}
      restriction_within_authority:
        type: yes/no
        label: the pipeline or distributor had authority for that restriction
      during_interruption: {type: yes/no, label: gas was burnt while service was properly interrupted}
      uses_penalty_gas: {type: yes/no, label: balancing service classed as penalty gas or unauthorized use was taken}
      otherwise_unauthorized:
        type: yes/no
        default: no
        label: the pipeline's own terms forbid the action on another ground
      pipeline_authorized:
        type: yes/no
        default: no
        label: the pipeline or distributor specifically authorized the action
      commission_finding:
        type: yes/no
        default: no
        label: the Commission allowed recovery although the action was unauthorized
      caused_by_instruction: {type: yes/no, label: the cost would not have arisen without the instruction}
      otherwise_recoverable: {type: yes/no, label: the cost can be recovered under another provision}
      mitigated: {type: yes/no, label: the seller met its duty to mitigate the cost}

  market_intervals:
    facts:
      performance_assessment: {type: yes/no, default: no, label: the interval is a Performance Assessment Interval}

  intervals:
    facts:
      unavailable_because:
        type: [available, planned_outage, maintenance_outage, not_scheduled, scheduled_down, fuel_switch, other_cause]
        label: sole cause of the unit's unavailability; an outage is one that PJM approved
      needed_but_for_parameters:
        type: yes/no
        default: no
        label: PJM would have scheduled the unit but for the operating parameters in its offer
      needed_but_for_market_offer:
        type: yes/no
        default: no
        label: PJM would have scheduled the unit but for a market-based offer above its cost-based one
