format: 1
rule_set: capped_hours
title: When offer capping starts and ends
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [committed_for_constraint]

tables:
  starts:
    facts:
      committed_for_constraint:
        type: yes/no
        label: at commitment PJM found that a transmission limit might have the unit run out of merit order
      committed_until: {type: instant, label: end of the hours for which PJM committed the unit}
      released_at: {type: instant, label: when PJM released the unit; blank if it did not}
      next_commitment_at: {type: instant, label: beginning of the unit's next commitment already made; blank if none}
  unit_hours:
    facts:
      running_for_constraint:
        type: yes/no
        default: no
        label: the unit is running and a transmission limit might have it run out of merit order
      pivotal_supplier: {type: yes/no, label: the seller failed the three pivotal supplier test}

determinations:
  capping_ends:
    for_each: starts
    label: end of the capping that began with the commitment
    cite: OA Schedule 1 §6.4.1(a)
    gap: A unit that was not committed for a transmission limit is not capped at commitment.
    rules:
      day_ahead:
        says: A unit capped day-ahead is capped for its whole commitment.
        when:
          - committed_for_constraint
          - committed_in is day_ahead_market
        then: committed_until
      real_time:
        says: A unit capped in real time is capped until its release, the day's end or its next commitment, if sooner.
        when:
          - committed_for_constraint
          - committed_in is real_time_market
        then: >
          min(end_of(day),
              if released_at is known then released_at else end_of(day),
              if next_commitment_at is known then next_commitment_at else end_of(day))

  commitment_served_at:
    for_each: starts
    label: time after which a running unit can be capped hour by hour
    working: yes
    cite: OA Schedule 1 §6.4.1(h)
    rules:
      pool_scheduled:
        says: A unit has served its commitment after its committed hours, or its soak and minimum run if those end later.
        then: max(committed_until, minimum_run_ends)
      self_scheduled:
        overrides: pool_scheduled
        says: A unit that scheduled itself in real time has only its first hour.
        when: self_scheduled_start
        then: synchronized_at + 1 h

  latest_start:
    for_each: unit_hours
    label: the unit's latest start up to the end of this hour
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    says: An hour belongs to the commitment that began last.
    is: max(start over starts per unit where start < end_of(this.hour))

  offer_capped:
    for_each: unit_hours
    label: the unit's offer is capped in this hour
    finding: yes
    answers: {yes: the unit's offer is CAPPED, no: the unit's offer is not capped}
    rules:
      not_capped:
        cite: OA Schedule 1 §6.4.1(a)
        says: A unit is capped only for a transmission limit.
        then: no
      since_commitment:
        overrides: not_capped
        cite: OA Schedule 1 §6.4.1(a)
        says: A unit committed for a transmission limit is capped from that commitment on.
        reading: An hour is capped if any part of it is.
        when:
          - latest_start is known
          - hour < (capping_ends at (start = latest_start))
        then: yes
      beyond_commitment:
        overrides: not_capped
        cite: OA Schedule 1 §6.4.1(h)
        says: A pivotal supplier's unit that runs on for a transmission limit is capped in each further hour.
        reading: A further hour is one that begins once the commitment has been served.
        when:
          - running_for_constraint
          - pivotal_supplier
          - hour >= (commitment_served_at at (start = latest_start))
        then: yes
