format: 1
rule_set: start_cost_eligibility
title: Who is paid start-up, soak and no-load costs
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  start_costs_eligible:
    for_each: starts
    label: the start earns its start-up and no-load costs
    needs: [starts]
    answers:
      yes: the start is eligible for start-up and no-load costs
      no: the start is NOT eligible for start-up and no-load costs
    rules:
      pool_scheduled:
        cite: OA Schedule 1 §1.10.2(d); OA Schedule 1 §1.11.1
        says: A start that PJM scheduled earns its start-up and no-load costs, even if PJM later releases the unit.
        then: yes
      self_scheduled:
        overrides: pool_scheduled
        cite: OA Schedule 1 §1.10.4(c)
        says: A start that the seller scheduled itself earns neither.
        when: self_scheduled_start
        then: no
      cancelled:
        overrides: pool_scheduled
        cite: OA Schedule 1 §1.10.2(d)
        says: A start that PJM cancels before synchronization gets cancellation pay instead.
        when: cancelled_before_sync
        then: no
      transferred:
        overrides: pool_scheduled
        cite: OA Schedule 1 §1.12(a)-(b)
        says: A unit that sends all its output out of PJM, or brings only part of it in, earns neither.
        when: dynamic_transfer is one of (all_out, part_in)
        then: no

  soak_cost_eligible:
    for_each: starts
    amendment: soak-time
    label: the start earns its soak costs
    finding: no
    answers: {yes: the start is eligible for soak costs, no: the start is NOT eligible for soak costs}
    rules:
      pool_scheduled:
        cite: OA Schedule 1 §1.10.2(d); OA Schedule 1 §1.11.1
        says: A start that PJM scheduled earns its soak costs, even if PJM later releases the unit.
        then: yes
      opted_out:
        overrides: pool_scheduled
        cite: Definitions, Minimum Run Time
        says: A unit that opted out of Soak Time has no soak period to be paid for.
        when: soak_opt_out
        then: no
      no_profile:
        overrides: pool_scheduled
        cite: OA Schedule 1 §1.7.4(j)
        says: Soak costs must come with a soak output profile.
        reading: The text requires the profile and names no consequence. A start without one earns no soak costs.
        when: not soak_profile_submitted
        then: no
      self_scheduled:
        overrides: pool_scheduled
        cite: OA Schedule 1 §1.10.4(c)
        says: A start that the seller scheduled itself earns no soak costs.
        when: self_scheduled_start
        then: no
      cancelled:
        overrides: pool_scheduled
        cite: OA Schedule 1 §1.10.2(d)
        says: A start that PJM cancels before synchronization gets cancellation pay instead.
        when: cancelled_before_sync
        then: no
      transferred:
        overrides: pool_scheduled
        cite: OA Schedule 1 §1.12(a)-(b)
        says: A unit that sends all its output out of PJM, or brings only part of it in, earns no soak costs.
        when: dynamic_transfer is one of (all_out, part_in)
        then: no
