- case: a late book is free, and a late film is not
  with: fine-free-books
  at: {member: Reader}
  given:
    members: {age: 40}
    loans: {item: [A, B], kind: [book, film], borrowed_on: 2025-03-01, returned_on: 2025-03-30}
  expect:
    - {item: [A, B], fine: [0, 10]}
