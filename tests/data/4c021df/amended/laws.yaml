format: 1

laws:
  enough_output_is_not_charged:
    for_each: performance
    says: A resource that gives all that it sold pays nothing.
    when: actual_mw >= committed_mw
    always: shortfall_mw = 0

checks:
  ratio_is_a_share:
    for_each: emergencies
    says: No more is needed than was committed.
    always: balancing_ratio <= 100%

recipes:
  one_emergency:
    says: One resource meets one interval of emergency.
    days: 20
    at: {resource: R}
    choose:
      output: [40 MW, 100 MW]
    given:
      commitments:
        - {delivery_year: delivery_year_of(day), committed_mw: 100 MW}
      emergencies:
        - {interval: start_of(day), emergency: yes, balancing_ratio: 90%}
      performance:
        - {interval: start_of(day), actual_mw: output}
    events:
      outage:
        given:
          performance:
            - {interval: start_of(day), excused_mw: 10 MW}
