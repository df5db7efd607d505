format: 1
rule_set: fuel_cost_review_timing
title: The timing of fuel cost reviews
source: PJM Manual 15, Cost Development Guidelines, Revision 47
status: in force from 2025-10-01
in_force_from: 2025-10-01
needs: [fuel_cost_reviews]

parameters:
  longest_review_gap: {value: 40 days, label: longest time between fuel cost reviews, cite: Manual 15 §2.2.2}
  shortest_method_life: {value: 12 months, label: shortest time between changes of method, cite: Manual 15 §2.2.2}

formulas:
  review_due_after:
    takes: review
    cite: Manual 15 §2.2.2
    says: The next review is due within the longest gap, and by the end of the next calendar month.
    is: min(review + longest_review_gap, date(year_of(review), month_of(review), 1) + 2 months - 1 day)

determinations:
  previous_review:
    for_each: fuel_cost_reviews
    label: day of the review before this one
    working: yes
    cite: Manual 15 §2.2.2
    says: Each review is timed from the one before, and the first that the facts list is not timed.
    is: latest_before(reviewed_on)

  review_due_on:
    for_each: fuel_cost_reviews
    label: last day for this review
    cite: Manual 15 §2.2.2
    says: Fuel costs are reviewed every month, and never longer apart than the longest gap.
    reading: A month is a calendar month.
    is: review_due_after(previous_review)

  review_timely:
    for_each: fuel_cost_reviews
    label: the fuel cost review was on time
    cite: Manual 15 §2.2.2
    finding: no
    answers: {yes: the fuel cost review was on time, no: the fuel cost review was LATE}
    says: A review is on time up to the day on which it is due.
    is: reviewed_on <= review_due_on

  fuel_cost_review_current:
    for_each: unit_days
    label: no fuel cost review is overdue
    needs: [fuel_cost_reviews, cost_inputs]
    cite: Manual 15 §2.2.2
    finding: no
    answers: {yes: no fuel cost review is overdue, no: a fuel cost review is OVERDUE}
    gap: The facts list no review of the unit.
    rules:
      since_the_last:
        says: On each operating day, the review that follows the latest one is not yet overdue.
        when: any(over fuel_cost_reviews per unit)
        then: day <= review_due_after(max(reviewed_on over fuel_cost_reviews per unit where reviewed_on <= this.day))

  method_change_allowed:
    for_each: fuel_cost_reviews
    label: the method of calculation could be changed again
    needs: [changes_method]
    cite: Manual 15 §2.2.2
    finding: no
    answers: {yes: the method could be changed, no: the method was changed again TOO SOON}
    gap: The review changed no method.
    rules:
      once_a_year:
        says: A seller changes its method at most once in any twelve months, unless it is required to.
        reading: A required change starts the twelve months too.
        when: changes_method
        then: >
          change_required
          or not any(changes_method and reviewed_on < this.reviewed_on
                     and this.reviewed_on < reviewed_on + shortest_method_life over fuel_cost_reviews per unit)
