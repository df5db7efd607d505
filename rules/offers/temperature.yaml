format: 1
rule_set: temperature_states
title: The figures of an offer that go by temperature state
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  nearest_start:
    for_each: unit_hours
    label: start whose temperature state picks the hour's figures
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    gap: The offer has no figures by state, or the unit has no start within a day of the hour.
    rules:
      nearest:
        says: The state of a unit is that of its nearest start.
        reading: A day-ahead schedule states no temperature, so it takes that of the start which served it.
        when:
          - any(over offer_temperatures)
          - any(abs(start - this.hour) <= 24 h over starts per unit)
        then: >
          value(start at lowest max(hour_of(start) - this.hour, this.hour - synchronized_at, 0) over starts per unit)

  starting_state:
    for_each: unit_hours
    label: temperature state from which the unit starts
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    says: A start is hot, warm or cold.
    reading: Where figures go by state and a start does not give its own, they are unknown.
    is: temperature at (start = nearest_start)

  listed_startup_cost:
    for_each: offers
    label: start-up cost listed for the unit's temperature state
    working: yes
    cite: OA Schedule 2 §2.5(a)(v)
    rules:
      as_offered:
        says: An offer's single start-up cost holds for each state that has none of its own.
        then: accepted_startup_cost
      by_temperature:
        overrides: as_offered
        says: The start-up cost is the one offered for the unit's temperature state.
        when:
          - any(state_startup_cost is known over offer_temperatures)
          - nearest_start is applicable
          - starting_state is not known or (state_startup_cost at (temperature = starting_state)) is known
        then: accepted_state_startup_cost at (temperature = starting_state)

  listed_soak_cost:
    for_each: offers
    amendment: soak-time
    label: soak cost listed for the unit's temperature state
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Costs
    rules:
      as_offered:
        says: An offer's single soak cost holds for each state that has none of its own.
        then: accepted_soak_cost
      by_temperature:
        overrides: as_offered
        says: The soak cost is the one offered for the unit's temperature state.
        when:
          - any(state_soak_cost is known over offer_temperatures)
          - nearest_start is applicable
          - starting_state is not known or (state_soak_cost at (temperature = starting_state)) is known
        then: accepted_state_soak_cost at (temperature = starting_state)

  listed_soak_time:
    for_each: offers
    amendment: soak-time
    label: soak time listed for the unit's temperature state
    working: yes
    cite: Definitions, Cold/Warm/Hot Soak Time
    rules:
      as_offered:
        says: An offer's single soak time holds for each state that has none of its own.
        then: soak_time
      by_temperature:
        overrides: as_offered
        says: The soak time is the one offered for the unit's temperature state.
        when:
          - any(state_soak_time is known over offer_temperatures)
          - nearest_start is applicable
          - starting_state is not known or (state_soak_time at (temperature = starting_state)) is known
        then: state_soak_time at (temperature = starting_state)

  listed_soak_profile:
    for_each: offers
    amendment: soak-time
    label: soak profile listed for the unit's temperature state
    working: yes
    cite: Definitions, Soak MWh Output Profile
    rules:
      as_offered:
        says: An offer's single soak profile holds for each state that has none of its own.
        then: soak_profile_mwh
      by_temperature:
        overrides: as_offered
        says: The soak profile is the one offered for the unit's temperature state.
        when:
          - any(state_soak_profile_mwh is known over offer_temperatures)
          - nearest_start is applicable
          - starting_state is not known or (state_soak_profile_mwh at (temperature = starting_state)) is known
        then: state_soak_profile_mwh at (temperature = starting_state)
