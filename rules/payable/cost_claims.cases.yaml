format: 1
at: {hour: 2022-12-24 05:00, claimed_cost: energy}
given:
  units: {unit: OPTED-OUT, soak_opt_out: yes}
  cost_claims:
    - unit: [A, B, C, D, OFF-POLICY, UNDOCUMENTED, UNREVIEWED, UNAPPROVED, OPTED-OUT]
      incurred_price: 2500
      follows_fuel_cost_policy: yes
      claim_documented: yes
      claim_reviewed: yes
      claim_approved: yes
    - unit: [A, OPTED-OUT]
      claimed_cost: soak
      incurred_price: 2500
      follows_fuel_cost_policy: yes
      claim_documented: yes
      claim_reviewed: yes
      claim_approved: yes
cases:
  - case: on and above $1,000 unverified and $2,000 verified, and each step of the review
    given:
      cost_claims:
        - {unit: [A, B, C, D], incurred_price: [1000, 1000.01, 2000, 2000.01], verified_at_dispatch: [no, no, yes, yes]}
        - {unit: OFF-POLICY, follows_fuel_cost_policy: no}
        - {unit: UNDOCUMENTED, claim_documented: no}
        - {unit: UNREVIEWED, claim_reviewed: no}
        - {unit: UNAPPROVED, claim_approved: no}
    expect:
      - {unit: [A, B, C, D], claim_eligible: [not applicable, yes, not applicable, yes]}
      - {unit: [OFF-POLICY, UNDOCUMENTED, UNREVIEWED, UNAPPROVED], claim_eligible: no}

  - case: soak costs can be claimed unless the unit opted out
    expect:
      - {unit: [A, OPTED-OUT], claimed_cost: soak, claim_eligible: [yes, no]}
      - {unit: OPTED-OUT, claim_eligible: yes}

  - case: without Soak Time only energy costs can be claimed
    without: [soak-time]
    expect:
      - {unit: A, claimed_cost: [energy, soak], claim_eligible: [yes, no]}
