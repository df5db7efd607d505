format: 1

sections:
  Pipelines' flow orders, modelled on Algonquin Gas Transmission's notices of 2025:
    - {cite: "Flow order, gas day", topic: The gas taken in a gas day}
    - cite: Flow order, period
      topic: When an order binds a meter, and its lifting or replacement
      not_encoded: A notice's prose is not read. Its terms are facts.
    - {cite: "Flow order, limits", topic: Gas taken against an order}
    - cite: Flow order, daily limit
      topic: The limit on a gas day's gas
      not_encoded: >
        Orders against taking too little, orders on receipts or on cuts to nominations, and netting across a shipper's
        meters.
    - {cite: "Flow order, hourly limit", topic: The limit on an hour's gas}
    - {cite: "Flow order, overlap", topic: Several orders on one gas day}
    - {cite: "Flow order, penalty", topic: The penalty for unauthorized gas}
