format: 1

sections:
  Gas contingency revisions, Markets and Reliability Committee, 2018:
    - cite: OA Schedule 1 §3.2.3(s)(i)
      topic: When PJM may instruct a unit to switch fuel, and daily reconfirmation
      not_encoded: The text leaves to PJM's judgment when an instruction is no longer needed.
    - {cite: OA Schedule 1 §3.2.3(s)(ii), topic: The seller's statement that it cannot comply}
    - {cite: OA Schedule 1 §3.2.3(s)(iii), topic: Gas Contingency Switching Costs and the 120 days to file}
    - {cite: OA Schedule 1 §3.2.3(s)(iv), topic: Unauthorized use of gas}
    - cite: OA Schedule 1 §3.2.3(s)(v)
      topic: Authorization by the pipeline
      not_encoded: The duty to document an authorization where possible has no test and no consequence.
    - {cite: OA Schedule 1 §3.2.3(s)(vi), topic: The duty to mitigate}
    - cite: OA Schedule 1 §3.2.3(s)(vii)
      topic: Switching costs as balancing Operating Reserves, and following dispatch while switching
      not_encoded: The source gives no rule for who is charged.
    - cite: OA Schedule 1 §3.2.3(s)(viii)
      topic: Failing to comply with an instruction
      not_encoded: The source gives no rule for the amount of the Non-Performance Charge.
    - {cite: OA Schedule 1 §3.2.3(s)(ix), topic: Lost opportunity cost under an instruction}
    - {cite: OA Schedule 1 §3.2.3(s)(x), topic: Deviations under an instruction}
    - {cite: Tariff Attachment DD §10A(d), topic: Excuses from a Performance Shortfall}
    - cite: OA Schedule 1 §3.2.3(o)
      topic: Following dispatch, the deviation formulas and the 5 MWh floor
      not_encoded: The formula for ramp-limited output is a picture that the source lacks. Its value is a fact.
    - cite: OA Schedule 1 §3.2.3(f-1)
      topic: Lost opportunity cost when reduced or offline, and the bar on raised offers
      not_encoded: >
        The source points to §3.2.3(f) without quoting it, so other units' credits under it are not determined.
