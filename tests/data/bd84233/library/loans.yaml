format: 1
rule_set: loans
title: Loans and fines
source: Lending rules of a made-up town library
status: example

parameters:
  most_renewals: {value: 2, label: renewals that count, cite: Rule 2}
  grace_period: {value: 2 days, label: lateness that is forgiven, cite: Rule 4}
  adult_age: {value: 16, label: age from which fines are charged, cite: Rule 5}
  debt_limit: {value: 10 $, label: most that a borrower may owe, cite: Rule 6}

lookups:
  lending_terms:
    for_each: loans
    cite: Rule 1
    says: Each kind of item has its own loan period and fines.
    working: yes
    match: [kind]
    columns: [kind, loan_period, daily_fine, highest_fine]
    rows:
      books: [book, 21 days, 0.25 $/day, 5 $]
      films: [film, 7 days, 1 $/day, 10 $]
      tools: [tool, 3 days, 2 $/day, 40 $]

determinations:
  due_on:
    for_each: loans
    label: day the item is due back
    cite: Rule 2
    says: Each renewal, up to the limit, adds another loan period.
    is: borrowed_on + loan_period * (1 + min(renewals, most_renewals))

  lateness:
    for_each: loans
    label: how late it came back
    cite: Rule 3
    says: An item is late for each day after it was due.
    is: max(returned_on - due_on, 0)

  fine:
    for_each: loans
    label: fine for the loan
    total: yes
    rules:
      by_the_day:
        cite: Rule 3
        says: Each late day costs the daily fine, up to the highest fine.
        then: min(lateness * daily_fine, highest_fine)
      grace:
        overrides: by_the_day
        cite: Rule 4
        says: A book or a film that is only just late costs nothing.
        reading: Once the grace period is over, its days are charged too.
        when:
          - kind is one of (book, film)
          - lateness <= grace_period
        then: 0
      children:
        overrides: grace
        cite: Rule 5
        says: Children pay no fines.
        when: age < adult_age
        then: 0

  owed:
    for_each: members
    label: fines still to pay
    cite: Rule 6
    says: A member owes their fines, less what they have paid.
    is: sum(fine over loans) - paid

  may_borrow:
    for_each: members
    label: the member may borrow
    cite: Rule 6
    says: A member who owes more than the limit may not borrow.
    finding: no
    answers: {yes: the member may borrow, no: the member may NOT borrow}
    is: owed <= debt_limit
