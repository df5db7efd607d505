format: 1
rule_set: prolonged_suspension
title: What else changes in a suspension over 24 hours
source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: proposed on 2022-11-16, outcome not confirmed
amendment: market-suspension
needs: [real_time_suspended or market_intervals]

determinations:
  cost_offers_only:
    for_each: market_hours
    label: only cost-based offers are used
    cite: OA Schedule 1 §6.4.1(i)
    answers: {yes: only cost-based offers are used, no: market-based offers may be used}
    gap: The question arises only in a suspended hour.
    rules:
      by_length:
        says: In a prolonged suspension, all clearing and all compensation use cost-based offers.
        when: real_time_suspended
        then: prolonged_suspension

  offer_usable:
    rules:
      market_based_in_suspension:
        overrides: cost_only_by_choice
        cite: OA Schedule 1 §6.4.1(i)
        says: No market-based offer is used in a prolonged suspension.
        when:
          - cost_offers_only
          - basis is market
        then: no

  penalty_factors_apply:
    for_each: market_hours
    label: penalty factors may set the marginal value of a transmission constraint
    cite: OA Schedule 1 §5.6.1
    finding_only: yes
    answers: {yes: penalty factors apply as usual, no: penalty factors do NOT apply}
    gap: The question arises only in a suspended hour.
    rules:
      by_length:
        says: Transmission Constraint Penalty Factors are not used in a prolonged suspension.
        when: real_time_suspended
        then: not prolonged_suspension
