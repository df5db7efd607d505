format: 1
rule_set: ct_options
title: Two options for combustion turbines with long lead times
source: Change to CTs Committed in DA Market, stakeholder slides on the summer of 2011
status: proposed after the summer of 2011, outcome not confirmed
amendment: ct-2011
needs: [da_mw, da_lmp, curve, technology]

parameters:
  commitment_horizon:
    value: 2 h
    label: how far ahead PJM's real-time commitment looks
    cite: "Combustion turbine slides, option 1"

determinations:
  ct_lead_time:
    for_each: unit_hours
    label: notification time plus start-up time
    working: yes
    cite: Combustion turbine slides, option 1
    says: A unit's lead time runs from PJM's call until it is online.
    reading: >
      The slides do not define lead time. It is notification plus start-up on the committed schedule as last
      updated, without soak time.
    is: (final_notification_time + final_startup_time) at (schedule = committed_schedule)

  callable_within_horizon:
    for_each: unit_hours
    label: PJM can call the scheduled combustion turbine within its commitment horizon
    gap: The question arises only for a combustion turbine that is scheduled day-ahead.
    rules:
      on_lead_time:
        cite: Combustion turbine slides, option 1
        says: PJM can call a unit whose whole lead time fits within the horizon.
        when:
          - runs_as_combustion_turbine
          - scheduled_day_ahead
        then: ct_lead_time <= commitment_horizon
      on_start_up_time:
        amendment: ct-option-2
        overrides: on_lead_time
        cite: Combustion turbine slides, option 2
        says: The 16:00 day-ahead award serves as notification, so only the start-up time must fit.
        reading: The notification time is taken to have passed since the award, as the slides expect.
        when:
          - runs_as_combustion_turbine
          - scheduled_day_ahead
        then: (final_startup_time at (schedule = committed_schedule)) <= commitment_horizon

  ct_credit:
    rules:
      long_lead_time:
        amendment: ct-option-1
        overrides: left_offline
        cite: Combustion turbine slides, option 1
        says: A unit whose lead time is past the horizon is called on by its day-ahead award, and so earns no credit.
        when: ct_lead_time > commitment_horizon
        then: 0

  assumed_ct_credit_change:
    for_each: unit_hours
    amendment: ct-option-2
    label: credit at stake, on the ASSUMPTION that PJM calls every unit that option 2 lets it call
    total: yes
    cite: Combustion turbine slides, option 2
    reading: >
      Option 2 excludes nobody, so this is an upper bound and not a settlement. It leaves out what a unit would earn by
      running.
    rules:
      no_change:
        says: Nothing changes for a unit that PJM could call already, or still cannot.
        then: 0 $
      newly_callable:
        overrides: no_change
        says: A unit that PJM can call only because of the option would lose its credit if it were called.
        when:
          - callable_within_horizon
          - ct_lead_time > commitment_horizon
        then: -ct_credit
