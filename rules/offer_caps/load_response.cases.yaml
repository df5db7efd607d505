format: 1
at: {hour: 2022-12-24 05:00}
cases:
  - case: an economic offer may follow its costs from $1,000 to $2,000
    given:
      reduction_offers:
        load_resource: [A, B, C, D, E, F]
        response_program: economic
        cost_based_reduction_price: [600, 600, 1400, 1400, 2300, 2300]
        reduction_price: [1000, 1000.01, 1400, 1400.01, 2000, 2000.01]
    expect:
      - load_resource: [A, B, C, D, E, F]
        reduction_price_cap: [1000, 1000, 1400, 1400, 2000, 2000]
        reduction_price_compliant: [yes, no, yes, no, yes, no]

  - case: an economic offer with no cost-based offer in the facts
    given:
      reduction_offers: {load_resource: [A, B, C, D], response_program: economic, reduction_price: [1000, 1000.01, 2000, 2000.01]}
    expect:
      - {load_resource: [A, B, C, D], reduction_price_compliant: [yes, unknown, unknown, no]}

  - case: emergency and pre-emergency offers on and above the cap for each lead time
    given:
      reduction_offers:
        load_resource: [A, B, C, D, E, F]
        response_program: [emergency, pre_emergency, emergency, pre_emergency, emergency, pre_emergency]
        response_lead_time: [30 min, 30 min, 60 min, 60 min, 120 min, 120 min]
        reduction_price: [1849, 1849.01, 1425, 1425.01, 1100, 1100.01]
    expect:
      - load_resource: [A, B, C, D, E, F]
        reduction_price_cap: [1849, 1849, 1425, 1425, 1100, 1100]
        reduction_price_compliant: [yes, no, yes, no, yes, no]

  - case: a lead time that the text does not list has no cap
    given:
      reduction_offers: {load_resource: A, response_program: emergency, response_lead_time: 45 min, reduction_price: 1500}
    expect:
      - {reduction_price_cap: not applicable, reduction_price_compliant: not applicable}
