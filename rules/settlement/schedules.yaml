format: 1
rule_set: settlement_schedules
title: Which schedule an hour is settled on
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: quoted from a worked example of the tariff of 2018

determinations:
  schedule_at_commitment:
    for_each: unit_hours
    label: schedule on which the unit was committed
    working: yes
    cite: Definitions, Total Operating Reserve Offer
    rules:
      as_stated:
        says: The facts name the schedule on which PJM committed the unit.
        then: committed_on_schedule
      schedule_of_the_start:
        overrides: as_stated
        cite: OA Schedule 1 §6.4.1(a)
        says: An hour that names no schedule is on the one on which its run was started.
        reading: A run with no breaker opening in the facts may last to the end of the next day.
        when:
          - committed_on_schedule is not known
          - latest_start is known
          - >
            hour < ((if breaker_opened_at is known then breaker_opened_at else end_of(day_of(start) + 1 day))
                    at (start = latest_start))
        then: start_schedule_at_commitment at (start = latest_start)
      only_offer:
        overrides: schedule_of_the_start
        says: A unit with one offer for the hour was committed on that one.
        when:
          - committed_on_schedule is not known
          - count(over offers) = 1
        then: value(schedule at lowest schedule over offers)

  intervals_naming_a_schedule:
    for_each: unit_hours
    label: intervals of the hour for which the facts name a schedule
    working: yes
    cite: Switching example, schedule for the hour
    says: Only intervals that name a schedule are counted.
    is: count(over listed intervals where dispatched_on_schedule is known)

  intervals_on_schedule:
    for_each: offers
    label: intervals of the hour in which this schedule was in effect
    working: yes
    cite: Switching example, schedule for the hour
    says: Each interval counts for the schedule on which the unit was dispatched.
    is: count(over listed intervals where dispatched_on_schedule is known and dispatched_on_schedule = this.schedule)

  schedule_in_effect:
    for_each: unit_hours
    label: schedule in effect for most of the hour
    working: yes
    cite: Switching example, schedule for the hour
    rules:
      unchanged:
        says: Unless the facts name another, the unit stays on the schedule on which it was committed.
        then: schedule_at_commitment
      capped:
        overrides: unchanged
        cite: OA Schedule 1 §6.4.1(g)
        says: Where the facts show that the unit was offer capped, it is on the schedule that capping chose.
        when: offer_capped is known and offer_capped
        then: capped_schedule
      cost_only_by_choice:
        overrides: capped
        cite: OA Schedule 1 §1.10.9A(a)(i)
        says: A seller that chose its lowest cost-based offer alone is on that one for the rest of the day.
        when:
          - cost_only_from is known
          - hour >= cost_only_from
        then: lowest_cost_schedule
      majority:
        overrides: cost_only_by_choice
        says: An hour is settled on the schedule that was in effect for most of it.
        reading: Two schedules with half the hour each go by name.
        when: intervals_naming_a_schedule > 0
        then: value(schedule at lowest schedule over offers where 2 * intervals_on_schedule >= intervals_naming_a_schedule)

  committed_schedule:
    for_each: unit_hours
    label: schedule of the Committed Offer
    working: yes
    rules:
      as_committed:
        cite: Definitions, Total Operating Reserve Offer
        says: The Committed Offer is on the schedule on which the unit was committed.
        then: schedule_at_commitment
      cost_based_only:
        amendment: market-suspension
        overrides: as_committed
        cite: OA Schedule 1 §6.4.1(i)
        says: In a suspension of more than a day, the cheapest cost-based offer replaces a market-based one.
        when:
          - prolonged_suspension
          - (basis at (schedule = schedule_at_commitment)) is market or count(over offers where basis is cost) = 1
        then: lowest_cost_schedule

  final_schedule:
    for_each: unit_hours
    label: schedule of the Final Offer
    working: yes
    rules:
      as_dispatched:
        cite: Definitions, Total Operating Reserve Offer
        says: The Final Offer is on the schedule in effect for the hour.
        then: schedule_in_effect
      cost_based_only:
        amendment: market-suspension
        overrides: as_dispatched
        cite: OA Schedule 1 §6.4.1(i)
        says: In a suspension of more than a day, the cheapest cost-based offer replaces a market-based one.
        when:
          - prolonged_suspension
          - (basis at (schedule = schedule_in_effect)) is market or count(over offers where basis is cost) = 1
        then: lowest_cost_schedule
