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
  soak_energy_tolerance:
    value: 1 %
    label: how far two records of the same soak energy may differ, for rounding
    cite: OA Schedule 1 §3.2.3, soak paragraph

determinations:
  metered_soak_energy:
    for_each: starts
    label: energy that the meter shows for the soak period
    working: yes
    cite: OA Schedule 1 §3.2.3, soak paragraph
    says: The output of the soak period's intervals adds up.
    is: sum(actual_mw * 5 min over intervals during soaking)

  soak_output_energy:
    for_each: starts
    label: energy produced while soaking
    working: yes
    cite: OA Schedule 1 §3.2.3, soak paragraph
    rules:
      as_stated:
        says: The facts state the energy produced while soaking.
        then: actual_soak_mwh
      from_the_meter:
        overrides: as_stated
        says: Where they do not, the meter shows it.
        when:
          - actual_soak_mwh is not known
          - soak_begins is applicable
          - metered_soak_energy is known
        then: metered_soak_energy

  soak_profile_energy:
    for_each: starts
    label: energy of the submitted soak profile
    working: yes
    cite: Definitions, Soak MWh Output Profile
    rules:
      as_stated:
        says: The facts state the energy of the start's profile.
        then: submitted_soak_mwh
      from_the_offer:
        overrides: as_stated
        says: Where they do not, it is that of the offer, for the unit's temperature state.
        when:
          - submitted_soak_mwh is not known
          - (listed_soak_profile at (schedule = start_schedule)) is known
        then: listed_soak_profile at (schedule = start_schedule)

  soak_energy_off_profile:
    for_each: starts
    label: soak energy above or below the profile
    working: yes
    cite: OA Schedule 1 §3.2.3, soak paragraph
    says: A soak is off its profile by the difference between their energies.
    is: abs(soak_output_energy - soak_profile_energy)

  following_dispatch_in_soak:
    for_each: starts
    label: the unit counts as following dispatch while it soaks
    cite: OA Schedule 1 §3.2.3, soak paragraph
    finding: no
    amounts: soak_energy_off_profile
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
          - >
            soak_output_energy < soak_band_low * soak_profile_energy
            or soak_output_energy > soak_band_high * soak_profile_energy
        then: no

checks:
  soak_energy_agrees:
    for_each: starts
    needs: [actual_soak_mwh, actual_mw]
    says: The soak energy stated for a start is what the meter shows.
    when: soak_begins is applicable
    always: abs(actual_soak_mwh - metered_soak_energy) <= soak_energy_tolerance * abs(metered_soak_energy)

  soak_profile_agrees:
    for_each: starts
    needs: [submitted_soak_mwh, soak_profile_mwh or state_soak_profile_mwh]
    says: The soak profile stated for a start has the energy of the profile in its offer.
    always: >
      abs(submitted_soak_mwh - (listed_soak_profile at (schedule = start_schedule)))
      <= soak_energy_tolerance * submitted_soak_mwh

  soak_profile_exists:
    for_each: starts
    needs: [submitted_soak_mwh, soak_profile_submitted]
    says: A start whose soak profile has energy had a profile submitted.
    when: submitted_soak_mwh > 0
    always: soak_profile_submitted

  soak_basis_agrees:
    for_each: starts
    needs: [soak_basis, elected_soak_basis]
    says: A start on a market-based offer has soak costs on the basis that the seller elected.
    when: (basis at (schedule = start_schedule)) is market
    always: (soak_basis is cost) = ((elected_soak_basis at (election_period = current_election_period)) is cost)
