format: 1

sections:
  PJM Manual 15, Cost Development Guidelines, Revision 47:
    - cite: Manual 15 §2.1
      topic: Heat input and the performance factor
      not_encoded: The curve's coefficients and the factor are facts. Nothing fits them to test data.
    - {cite: Manual 15 §2.2.1, topic: Approval and expiry of Fuel Cost Policies, not_encoded: It is a process between PJM and the seller.}
    - cite: Manual 15 §2.2.2
      topic: Fuel cost reviews, and pipeline penalties kept out of an offer
      not_encoded: The fuel price is a fact, already averaged for a unit that co-fires. Daily validation of intraday offers is not checked.
    - {cite: Manual 15 §2.2.3, topic: Total Fuel Related Cost}
    - {cite: Manual 15 §2.2.4, topic: Types of fuel cost}
    - {cite: Manual 15 §2.2.5, topic: "Emission allowances, and the expiry of their rates"}
    - {cite: Manual 15 §2.3, topic: Incremental energy cost}
    - {cite: Manual 15 §2.3.1, topic: Sloped offers}
    - {cite: Manual 15 §2.3.2, topic: Stepped offers}
    - {cite: Manual 15 §2.3.3, topic: Block offers}
    - {cite: Manual 15 §2.4.1, topic: Start-up cost with and without a soak}
    - {cite: Manual 15 §2.4.3, topic: Pseudo-tied units and cogenerators}
    - {cite: Manual 15 §2.5.3, topic: No-load cost}
    - {cite: Manual 15 §2.6, topic: Maintenance and operating adders, not_encoded: The approved adders are facts.}
    - {cite: Manual 15 §2.7; Manual 15 §2.8, topic: Synchronized Reserve and Regulation, not_encoded: These rules cover energy offers only.}
    - {cite: Manual 15 §2.9, topic: The ten percent adder}
    - cite: Manual 15 §3.4
      topic: Start-up cost and default soak times of nuclear units
      not_encoded: &shutdown Shutdown fuel is part of the start fuel given, so its time limit is not checked.
    - {cite: Manual 15 §4.4, topic: Start-up cost and default soak times of steam units, not_encoded: *shutdown}
    - {cite: Manual 15 §5.4, topic: Start-up cost and default soak times of combined cycle units, not_encoded: *shutdown}
    - cite: Manual 15 §6.4
      topic: Start-up cost of combustion turbines and diesels
      not_encoded: Which engines of an aggregated unit count is left to the facts.
    - {cite: Manual 15 §6.6.4, topic: The maintenance adder at peak}
    - {cite: Manual 15 §12, topic: Opportunity costs, not_encoded: The adder is a fact.}
    - cite: Manual 15 §B.3
      topic: Attachment B's examples, all of which are cases
      not_encoded: A no-load cost worked back from the economic minimum is not in §2.5.3, which governs.
