format: 1
rule_set: load_response_caps
title: Caps on offers to reduce demand
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [reduction_offers]

keys:
  load_resource: {label: load response resource}

tables:
  reduction_offers:
    keys: [load_resource, hour]
    label: offers to reduce demand for each hour
    facts:
      response_program: {type: [economic, emergency, pre_emergency], label: load response program of the offer}
      reduction_price: {type: $/MWh, label: price asked for reducing demand}
      cost_based_reduction_price: {type: $/MWh, label: incremental cost in the participant's cost-based offer}
      response_lead_time: {type: min, label: approved lead time of an emergency or pre-emergency resource}

parameters:
  soft_reduction_cap:
    value: 1000 $/MWh
    label: cap on a demand reduction offer that no cost-based offer backs
    cite: OA Schedule 1 §1.10.1A(d)(ix)
  hard_reduction_cap:
    value: 2000 $/MWh
    label: cap on a demand reduction offer whatever the costs
    cite: OA Schedule 1 §1.10.1A(d)(ix)

lookups:
  emergency_caps:
    for_each: reduction_offers
    working: yes
    cite: OA Schedule 1 §1.10.1A(d)(x)
    says: The shorter an emergency resource's lead time, the higher its cap.
    gap: The text has no cap for any other lead time.
    match: [response_lead_time]
    columns: [response_lead_time, emergency_reduction_cap]
    labels: {emergency_reduction_cap: cap for the resource's lead time}
    rows:
      half_hour: ["= 30 min", 1849 $/MWh]
      one_hour: ["= 60 min", 1425 $/MWh]
      two_hours: ["= 120 min", 1100 $/MWh]

determinations:
  reduction_price_cap:
    for_each: reduction_offers
    label: highest price the demand reduction offer may carry
    rules:
      economic:
        cite: OA Schedule 1 §1.10.1A(d)(ix)
        says: An economic offer is limited to the soft cap, or follows higher costs as far as the hard cap.
        when: response_program is economic
        then: min(max(cost_based_reduction_price, soft_reduction_cap), hard_reduction_cap)
      emergency:
        cite: OA Schedule 1 §1.10.1A(d)(x)
        says: An emergency or pre-emergency offer is capped by its lead time.
        when: response_program is not economic
        then: emergency_reduction_cap

  reduction_price_compliant:
    for_each: reduction_offers
    label: the demand reduction price is within its cap
    finding: no
    answers: {yes: the demand reduction price is within its cap, no: the demand reduction price is NOT within its cap}
    rules:
      against_cap:
        cite: OA Schedule 1 §1.10.1A(d)(ix); OA Schedule 1 §1.10.1A(d)(x)
        says: An offer to reduce demand must not be priced above its cap.
        then: reduction_price <= reduction_price_cap
      within_soft_cap:
        overrides: against_cap
        cite: OA Schedule 1 §1.10.1A(d)(ix)
        says: A price up to the soft cap is within every cap, whatever the costs or the lead time.
        when: reduction_price <= soft_reduction_cap
        then: yes
      above_hard_cap:
        overrides: against_cap
        cite: OA Schedule 1 §1.10.1A(d)(ix)
        says: A price above the hard cap is outside every cap.
        when: reduction_price > hard_reduction_cap
        then: no
