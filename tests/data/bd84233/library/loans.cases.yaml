format: 1
at: {member: Reader}
given:
  members: {age: 40}

cases:
  - case: each kind has its own loan period
    given:
      loans: {item: [A, B, C], kind: [book, film, tool], borrowed_on: 2025-03-01}
    expect:
      - {item: [A, B, C], due_on: [2025-03-22, 2025-03-08, 2025-03-04]}

  - case: a third renewal adds nothing
    given:
      loans: {item: [A, B, C], kind: film, borrowed_on: 2025-03-01, renewals: [1, 2, 3]}
    expect:
      - {item: [A, B, C], due_on: [2025-03-15, 2025-03-22, 2025-03-22]}

  - case: a book that is early, on time, within grace, past it, and very late
    given:
      loans: {item: [A, B, C, D, E], kind: book, due_on: 2025-03-10,
              returned_on: [2025-03-09, 2025-03-10, 2025-03-12, 2025-03-13, 2025-03-31]}
    expect:
      - {item: [A, B, C, D, E], lateness: [0, 0, 2, 3, 21], fine: [0, 0, 0, 0.75, 5]}

  - case: films have a grace period, and tools have none
    given:
      loans:
        - {item: [A, B, C], kind: film, lateness: [2, 3, 11]}
        - {item: [D, E], kind: tool, lateness: [1, 21]}
    expect:
      - {item: [A, B, C, D, E], fine: [0, 3, 10, 2, 40]}

  - case: fines begin at sixteen
    given:
      members: {member: [Younger, Older], age: [15, 16]}
      loans: {member: [Younger, Older], item: A, kind: tool, lateness: 1}
    expect:
      - {member: Younger, fine: {value: 0, rule: children}}
      - {member: Older, fine: 2}

  - case: without an age, a late item's fine is unknown
    given:
      members: {age: null}
      loans: {item: A, kind: tool, lateness: 1}
    expect:
      - {fine: {value: unknown, missing: age}}

  - case: owing the limit, and a cent more
    given:
      members: {member: [Reader, Other], paid: [2, 1.99]}
      loans: {member: [Reader, Other], item: [A, B], fine: 6}
    expect:
      - {member: [Reader, Other], owed: [10, 10.01], may_borrow: [yes, no]}
