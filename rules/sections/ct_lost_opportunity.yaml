format: 1

sections:
  Change to CTs Committed in DA Market, stakeholder slides on the summer of 2011:
    - cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
      topic: The hourly credit for a combustion turbine that is not called on, and its choice of offer
      not_encoded: The source quotes neither condition (i) nor §1.10.3(c), on self-scheduled units.
    - cite: Combustion turbine slides, summer of 2011
      topic: Why the payments grew
      not_encoded: It is background, and gives no rule.
    - {cite: "Combustion turbine slides, option 1", topic: No credit with over two hours of lead time}
    - {cite: "Combustion turbine slides, option 2", topic: The day-ahead award as notification}
    - cite: Combustion turbine slides, next steps
      topic: PJM's preference, and the manuals to be changed
      not_encoded: The source gives no rule.
