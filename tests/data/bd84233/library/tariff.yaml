format: 1

keys:
  member: {label: holder of a library card}
  item: {label: title that was borrowed}

tables:
  members:
    keys: [member]
    label: card holders
    facts:
      age: {type: number, label: age in years}
      paid: {type: $, default: 0, label: paid toward fines so far}

  loans:
    keys: [member, item]
    label: loans that have come back
    facts:
      kind: {type: [book, film, tool], label: kind of item}
      borrowed_on: {type: date, label: day it was borrowed}
      returned_on: {type: date, label: day it came back}
      renewals: {type: number, default: 0, label: times it was renewed}

amendments:
  fine-free-books:
    title: No fines on books
