format: 1
rule_set: start_up_costs
title: Start-up cost for each temperature state
source: PJM Manual 15, Cost Development Guidelines, Revision 47
status: in force from 2025-10-01
in_force_from: 2025-10-01
needs: [start_cost_inputs]

lookups:
  default_soak_times:
    for_each: start_cost_inputs
    cite: &soaking Manual 15 §3.4; Manual 15 §4.4; Manual 15 §5.4
    says: Nuclear, steam and combined cycle units have the same default soak times.
    reading: The manual's intermediate state is the warm one.
    working: yes
    match: [temperature]
    columns: [temperature, default_soak_share]
    labels: {default_soak_share: default soak time as a share of the minimum run time}
    rows:
      hot: [hot, 0.43]
      warm: [warm, 0.61]
      cold: [cold, 0.73]

determinations:
  has_soak_process:
    for_each: unit_days
    label: the unit soaks when it starts
    working: yes
    cite: Manual 15 §3.4; Manual 15 §4.4; Manual 15 §5.4; Manual 15 §6.4
    says: Nuclear, steam and combined cycle units soak. Combustion turbines and diesels do not.
    reading: Nor does a combined cycle unit that runs as turbines alone, or any other kind of unit.
    is: runs_as_steam_unit

  soak_time_limit:
    for_each: start_cost_inputs
    label: longest soak that the start-up cost may cover
    cite: *soaking
    gap: A market-based schedule is not built from costs.
    rules:
      by_default:
        says: The default is a share of the unit-specific minimum run time.
        when: cost_schedule
        then: default_soak_share * approved_min_run_time
      as_approved:
        overrides: by_default
        says: A unit-specific soak time that PJM approved replaces the default.
        reading: A unit's single approved soak time holds for each state that has none of its own.
        when:
          - cost_schedule
          - approved_state_soak_time is known or approved_soak_time is known
        then: if approved_state_soak_time is known then approved_state_soak_time else approved_soak_time
      no_soak:
        overrides: as_approved
        cite: Manual 15 §6.4
        says: A unit without a soak process may count no soak.
        when:
          - cost_schedule
          - not has_soak_process
        then: 0

  soak_is_costed:
    for_each: start_cost_inputs
    label: the start-up cost covers a soak
    working: yes
    cite: Manual 15 §2.4.1
    says: The start-up cost of a unit that soaks runs until it is dispatchable, unless the seller counts no soak fuel.
    is: has_soak_process and soak_fuel > 0

  soak_within_limit:
    for_each: start_cost_inputs
    label: the soak in the start-up cost is no longer than allowed
    needs: [soak_fuel]
    cite: *soaking
    finding: no
    answers: {yes: the soak in the start-up cost is within its limit, no: the soak in the start-up cost is TOO LONG}
    gap: The start-up cost covers no soak.
    rules:
      timed:
        says: Soak fuel and generation may cover no more than the limit.
        when: soak_is_costed
        then: costed_soak_time <= soak_time_limit
      no_soak_process:
        overrides: timed
        cite: Manual 15 §6.4
        says: A unit without a soak process may count no soak fuel.
        when:
          - not has_soak_process
          - soak_fuel is known
          - soak_fuel > 0
        then: no

  day_performance_factor:
    for_each: cost_inputs
    label: performance factor for the day's starts
    working: yes
    cite: Manual 15 §2.4.1
    says: Start fuel is scaled by the schedule's performance factor.
    reading: Where the day's offers differ in it, the lowest is taken.
    is: min(performance_factor over listed offers)

  net_soak_cost:
    for_each: start_cost_inputs
    label: cost of the soak, net of its generation
    working: yes
    cite: Manual 15 §2.4.1
    rules:
      none:
        says: Without a soak, the start-up cost ends at breaker closure.
        then: 0
      whole_soak:
        overrides: none
        says: The soak's fuel counts, less its generation at the station service rate.
        when: soak_is_costed
        then: soak_fuel * day_performance_factor * total_fuel_related_cost - soak_generation * station_service_rate
      up_to_the_limit:
        overrides: whole_soak
        cite: *soaking
        says: Of a longer soak, only the fuel and generation within the limit count.
        reading: Both are taken to be spread evenly over the soak.
        when:
          - soak_is_costed
          - costed_soak_time > max(soak_time_limit, 0)
        then: >
          (soak_fuel * day_performance_factor * total_fuel_related_cost - soak_generation * station_service_rate)
          * soak_time_limit / costed_soak_time

  startup_cost_without_soak:
    for_each: start_cost_inputs
    label: cost of starting and shutting down, without a soak
    cite: Manual 15 §2.4.1
    gap: A market-based schedule is not built from costs.
    rules:
      fuel_power_and_maintenance:
        says: Start fuel, station service and the maintenance adder for a start add up.
        when: cost_schedule
        then: >
          start_fuel * day_performance_factor * total_fuel_related_cost + station_service * station_service_rate
          + start_maintenance_adder

  allowed_startup_cost:
    for_each: start_cost_inputs
    label: start-up cost from the unit's costs
    rules:
      with_any_soak:
        cite: Manual 15 §2.4.1; Manual 15 §3.4; Manual 15 §4.4; Manual 15 §5.4; Manual 15 §6.4
        says: The start-up cost takes in any soak, and is never below zero.
        then: max(startup_cost_without_soak + net_soak_cost, 0)
      not_for_pjm:
        overrides: with_any_soak
        cite: Manual 15 §2.4.3
        says: A cogenerator that must be online for its host, or a unit only partly tied into PJM, has no start-up cost.
        when:
          - cost_schedule
          - online_for_host or partly_pseudo_tied
        then: 0

  startup_cost_cap:
    for_each: start_cost_inputs
    label: start-up cost with the adder
    cite: Manual 15 §2.9
    says: A start-up cost may carry the adder's full share, since the adder's limits are on energy prices alone.
    is: allowed_startup_cost * (1 + adder_share)

  startup_excess:
    for_each: offers
    label: start-up cost above the cap
    needs: [start_cost_inputs, startup_cost or state_startup_cost]
    cite: Manual 15 §2.9
    gap: Only a cost-based offer is held to its costs.
    rules:
      worst_state:
        says: The start-up cost offered for each temperature state is set against that state's cap.
        reading: An offer's single start-up cost holds for each state that has none of its own.
        when: basis is cost
        then: >
          max(0, max((if (state_startup_cost at (hour = this.hour)) is known
                      then state_startup_cost at (hour = this.hour) else this.startup_cost) - startup_cost_cap
                     over start_cost_inputs per unit, day, schedule))

  startup_cost_supported:
    for_each: offers
    label: the costs support the offered start-up cost in every state
    needs: [start_cost_inputs, startup_cost or state_startup_cost]
    cite: Manual 15 §2.4.1; Manual 15 §2.9
    finding: no
    answers: {yes: the costs support the start-up cost, no: a start-up cost is ABOVE its cost plus the adder}
    says: A start-up cost may be offered up to its cost plus the adder.
    is: startup_excess = 0

checks:
  one_performance_factor_a_day:
    for_each: cost_inputs
    needs: [start_cost_inputs, performance_factor]
    warning: yes
    says: A schedule has one performance factor all day. If not, its start-up costs use the lowest.
    when: any(over start_cost_inputs) and cost_schedule
    always: max(performance_factor over listed offers) = day_performance_factor
