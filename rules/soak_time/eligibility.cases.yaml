format: 1
at: {start: 2024-01-15 04:35}
cases:
  - case: each ground that takes away a start's costs
    given:
      units: {unit: opted_out, soak_opt_out: yes}
      starts:
        - {unit: [ordinary, opted_out]}
        - {unit: no_profile, soak_profile_submitted: no}
        - {unit: own_start, self_scheduled_start: yes}
        - {unit: cancelled, cancelled_before_sync: yes}
    expect:
      - {unit: ordinary, start_costs_eligible: yes, soak_cost_eligible: yes}
      - {unit: [opted_out, no_profile], start_costs_eligible: yes, soak_cost_eligible: no}
      - {unit: [own_start, cancelled], start_costs_eligible: no, soak_cost_eligible: no}

  - case: dynamic transfers out of and into PJM
    given:
      starts: {unit: [A, B, C, D, E], dynamic_transfer: [none, all_out, part_out, all_in, part_in]}
    expect:
      - unit: [A, B, C, D, E]
        start_costs_eligible: [yes, no, yes, yes, no]
        soak_cost_eligible: [yes, no, yes, yes, no]
