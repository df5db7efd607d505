format: 1
rule_set: costs_above_the_caps
title: Recovering costs above the offer caps
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [cost_claims]

keys:
  claimed_cost: {type: [energy, soak], label: the part of an offer whose cost is claimed}

tables:
  cost_claims:
    keys: [unit, hour, claimed_cost]
    label: claims for costs that an offer could not carry
    facts:
      incurred_price: {type: $/MWh, label: cost incurred}
      follows_fuel_cost_policy: {type: yes/no, label: "the cost follows the Fuel Cost Policy, Schedule 2 and Manual 15"}
      verified_at_dispatch: {type: yes/no, label: the cost had been verified when the unit was dispatched}
      claim_documented: {type: yes/no, label: the seller documented the cost to PJM and the market monitor}
      claim_reviewed: {type: yes/no, label: PJM and the market monitor reviewed the claim}
      claim_approved: {type: yes/no, label: PJM approved the credit}

parameters:
  unverified_cost_threshold:
    value: 1000 $/MWh
    label: cost above which an unverified one is claimed
    cite: OA Schedule 1 §3.2.3(r)
  verified_cost_threshold: {value: 2000 $/MWh, label: cost above which any is claimed, cite: OA Schedule 1 §3.2.3(r)}

determinations:
  claim_eligible:
    for_each: cost_claims
    label: the cost is eligible for an Operating Reserve credit after review
    cite: OA Schedule 1 §3.2.3(r)
    reading: The text gives no formula for the amount. Approval lifts the limit on the offer's own price, and adds nothing to it.
    finding: no
    answers: {yes: the cost is eligible for a credit, no: the cost is NOT eligible for a credit}
    gap: A lower cost is carried by the offer itself and needs no claim.
    rules:
      reviewed_and_approved:
        says: >
          A cost that the offer could not carry is eligible if it follows the cost rules and is documented, reviewed and
          approved.
        when: >
          incurred_price > verified_cost_threshold
          or (incurred_price > unverified_cost_threshold and not verified_at_dispatch)
        then: >
          cost_is_claimable and follows_fuel_cost_policy and claim_documented and claim_reviewed and claim_approved

  cost_is_claimable:
    for_each: cost_claims
    label: this part of an offer can be claimed
    working: yes
    cite: OA Schedule 1 §3.2.3(r)
    rules:
      energy_costs:
        says: Incremental energy costs can be claimed.
        then: claimed_cost is energy
      soak_costs:
        amendment: soak-time
        overrides: energy_costs
        says: So can soak costs, unless the unit opted out of Soak Time.
        when: not soak_opt_out
        then: yes
