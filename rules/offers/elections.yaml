format: 1
rule_set: cost_basis_elections
title: Notice of a new resource, and the election of a cost basis
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

tables:
  units:
    facts:
      offer_data_furnished_on: {type: date, label: when the seller gave PJM the data for a new resource}
      first_offer_on: {type: date, label: when the seller first offered energy from the resource}

parameters:
  new_resource_notice: {value: 30 days, label: notice before a first offer, cite: OA Schedule 1 §1.9.7(a)}
  summer_election_month: {value: 4, label: month in which the summer period begins, cite: OA Schedule 1 §1.9.7(b)}
  winter_election_month: {value: 10, label: month in which the winter period begins, cite: OA Schedule 1 §1.9.7(b)}

determinations:
  new_resource_notice_given:
    for_each: units
    label: the data for a new resource came in time
    needs: [first_offer_on]
    cite: OA Schedule 1 §1.9.7(a)
    says: PJM must have a new resource's offer data a notice period before its first offer.
    finding: no
    answers: {yes: the new resource's data came in time, no: the new resource's data came TOO LATE}
    is: first_offer_on - offer_data_furnished_on >= new_resource_notice

  election_timely:
    for_each: elections
    label: the election was made in time for a period that exists
    needs: [elections]
    cite: OA Schedule 1 §1.9.7(b)
    finding: no
    answers: {yes: the election was made in time, no: the election was NOT made in time for an election period}
    rules:
      by_the_day_before:
        says: An election is due by March 31 for the period from April, and by September 30 for the one from October.
        then: elected_on < election_period
      mid_period:
        overrides: by_the_day_before
        says: An election holds for its whole period, so none may take effect on any other day.
        when:
          - election_period != date(year_of(election_period), summer_election_month, 1)
          - election_period != date(year_of(election_period), winter_election_month, 1)
        then: no

  election_on_one_basis:
    for_each: elections
    label: the election puts all the fixed costs on one basis
    needs: [elections]
    cite: OA Schedule 1 §1.9.7(b)
    finding: no
    answers: {yes: the election has one basis for all its costs, no: the election MIXES market and cost bases}
    rules:
      start_and_no_load:
        says: Start-up and no-load costs are both market-based or both cost-based.
        then: elected_startup_basis = elected_no_load_basis
      with_soak:
        amendment: soak-time
        overrides: start_and_no_load
        says: Soak costs take the same basis as the other two, unless the unit opted out of Soak Time.
        when: not soak_opt_out
        then: elected_startup_basis = elected_no_load_basis and elected_soak_basis = elected_startup_basis

  current_election_period:
    for_each: market_days
    label: first day of the election period that holds this day
    working: yes
    cite: OA Schedule 1 §1.9.7(b)
    rules:
      january_to_march:
        says: The first months of a year belong to the period that began the October before.
        when: month_of(day) < summer_election_month
        then: date(year_of(day) - 1, winter_election_month, 1)
      april_to_september:
        says: The summer period runs from April through September.
        when: summer_election_month <= month_of(day) < winter_election_month
        then: date(year_of(day), summer_election_month, 1)
      october_to_december:
        says: The winter period begins in October.
        when: month_of(day) >= winter_election_month
        then: date(year_of(day), winter_election_month, 1)

  fixed_costs_are_cost_based:
    for_each: offers
    label: the offer's start-up, soak and no-load costs are cost-based
    working: yes
    cite: OA Schedule 1 §1.9.7(b)
    says: A cost-based offer has cost-based fixed costs. A market-based offer has those that the seller elected.
    is: basis is cost or (elected_startup_basis at (election_period = current_election_period)) is cost
