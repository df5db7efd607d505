format: 1
at: {unit: ST1}
cases:
  - case: every category of cost in every part of an offer
    given:
      cost_components:
        offer_part: &parts [start_up, soak, no_load, incremental]
        cost_category: [fuel, emissions, maintenance, operating, labor, opportunity, other_cost]
    expect:
      - {offer_part: *parts, cost_category: [fuel, emissions, maintenance, operating], cost_component_allowed: yes}
      - {offer_part: *parts, cost_category: labor, cost_component_allowed: [yes, no, no, no]}
      - {offer_part: *parts, cost_category: opportunity, cost_component_allowed: [no, no, no, yes]}
      - {offer_part: *parts, cost_category: other_cost, cost_component_allowed: no}

  - case: without Soak Time an offer has only three parts
    without: [soak-time]
    given:
      cost_components: {offer_part: [soak, no_load], cost_category: fuel}
    expect:
      - {offer_part: [soak, no_load], cost_component_allowed: [no, yes]}

  - case: fuel is priced at the margin
    given:
      cost_components:
        - {offer_part: [start_up, no_load], cost_category: fuel, at_marginal_fuel_price: [yes, no]}
        - {offer_part: incremental, cost_category: emissions, at_marginal_fuel_price: no}
    expect:
      - {offer_part: [start_up, no_load, incremental], fuel_priced_at_margin: [yes, no, not applicable]}
