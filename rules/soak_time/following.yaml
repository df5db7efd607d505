format: 1
rule_set: following_in_soak
title: Following dispatch while soaking
source: Soak Time revisions, Markets and Reliability Committee, 2020
status: proposed in 2020, outcome not confirmed
amendment: soak-time

parameters:
  soak_band_low:
    value: 90 %
    label: least soak energy allowed, as a share of the profile
    cite: OA Schedule 1 §3.2.3, soak paragraph
  soak_band_high:
    value: 110 %
    label: most soak energy allowed, as a share of the profile
    cite: OA Schedule 1 §3.2.3, soak paragraph

determinations:
  following_dispatch_in_soak:
    for_each: starts
    label: the unit counts as following dispatch while it soaks
    cite: OA Schedule 1 §3.2.3, soak paragraph
    finding: no
    answers: {yes: the unit followed dispatch while soaking, no: the unit did NOT follow dispatch while soaking}
    gap: A unit that opted out of Soak Time has no soak period.
    rules:
      deemed_following:
        says: A soaking unit counts as following dispatch, and always does if its soak costs are cost-based.
        when: not soak_opt_out
        then: yes
      off_own_profile:
        overrides: deemed_following
        says: >
          A unit with price-based soak costs does not follow if its profile is not the cost-based one and the energy
          it produced is outside the band around that profile.
        when:
          - not soak_opt_out
          - soak_basis is price
          - not soak_profile_matches_cost
          - actual_soak_mwh < soak_band_low * submitted_soak_mwh or actual_soak_mwh > soak_band_high * submitted_soak_mwh
        then: no
