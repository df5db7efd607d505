format: 1

sections:
  Market Suspension revisions, Markets and Reliability Committee, 2022-11-16:
    - cite: Definitions, Market Suspension
      topic: Day-ahead and real-time Market Suspension
      not_encoded: The definition only points to §1.10.8(d) and §1.11.6.
    - cite: OA Schedule 1 §1.10.8(d)
      topic: Suspension of the day-ahead market
      not_encoded: The source gives no rule for notifying participants.
    - {cite: OA Schedule 1 §1.11.6, topic: When a real-time hour is suspended}
    - {cite: OA Schedule 1 §2.5, topic: Real-time prices outside a suspension}
    - {cite: OA Schedule 1 §2.5.2, topic: The three tiers of real-time prices in a suspension}
    - {cite: OA Schedule 1 §2.6, topic: Day-ahead prices outside a suspension}
    - {cite: OA Schedule 1 §2.6.1, topic: Day-ahead prices of zero and settlement on real-time quantities}
    - {cite: OA Schedule 1 §3.2.2, topic: Regulation, not_encoded: The source gives no rule.}
    - {cite: OA Schedule 1 §3.2.3(f), topic: No lost opportunity cost past 24 hours}
    - {cite: OA Schedule 1 §3.2.3(p), topic: Charges shared by real-time load plus exports}
    - cite: OA Schedule 1 §3.2.3A(d)
      topic: Synchronized Reserve prices
      not_encoded: &other_tiers The source gives no rule for a suspension of up to 6 hours or of more than 24.
    - {cite: OA Schedule 1 §3.2.3A.001(c), topic: Non-Synchronized Reserve prices, not_encoded: *other_tiers}
    - {cite: OA Schedule 1 §3.2.3A.01(d), topic: Secondary Reserve prices, not_encoded: *other_tiers}
    - {cite: OA Schedule 1 §5.2.3, topic: Target allocation of congestion credits, not_encoded: The source gives no rule.}
    - {cite: OA Schedule 1 §5.2.7, topic: Balancing congestion charges, not_encoded: The source gives no rule.}
    - {cite: OA Schedule 1 §5.6.1, topic: No penalty factors past 24 hours}
    - {cite: OA Schedule 1 §6.4.1(i), topic: Only cost-based offers past 24 hours}
    - {cite: OA Schedule 1 §7.3.8, topic: Financial Transmission Rights, not_encoded: The source gives no rule.}
    - {cite: OA §14B.1(d), topic: Billing timelines, not_encoded: The source gives no rule.}
