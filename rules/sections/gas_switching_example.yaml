format: 1

sections:
  Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14:
    - cite: Switching example, timeline and offers
      topic: The unit, its offers, the prices and the times of the switch
      not_encoded: These are facts and not rules. They are the inputs of the worked example's cases.
    - cite: Switching example, offer capping
      topic: Units on an affected pipeline are offer capped
      not_encoded: The source gives no rule for when. The schedule on which a unit was dispatched is a fact.
    - {cite: "Switching example, schedule for the hour", topic: An hour settles on the schedule in effect for most of it}
    - {cite: "Switching example, resettlement", topic: Resettlement on an updated cost schedule}
    - {cite: "Switching example, eligibility by period", topic: When the unit earns make-whole and lost opportunity cost}
    - cite: Switching example, settlement cases
      topic: The base, opt-out and opt-in cases
      not_encoded: >
        The slides omit the five-minute ramp, and give no rule for $5,000 that they take off make-whole. Both are facts.
    - {cite: "Switching example, credits less costs", topic: What the unit is left with}
    - cite: Settlement slides, day-ahead Operating Reserve credit
      topic: Billing line item 2370
      not_encoded: The switch that turns start-up and no-load bids off is not a fact here. Give those costs as 0.
    - cite: Settlement slides, balancing Operating Reserve credit
      topic: Billing line item 2375, with the hourly and five-minute examples
      not_encoded: The source gives no rule for trimming output that is far above the desired output.
    - {cite: "Settlement slides, lost opportunity credit when reduced", topic: Five-minute credit for reduced output}
    - {cite: "Settlement slides, lost opportunity credit when offline", topic: Five-minute credit for a Flexible Resource left offline}
