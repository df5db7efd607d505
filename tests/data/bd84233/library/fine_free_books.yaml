format: 1
rule_set: fine_free_books
title: No fines on books
source: A proposal to the made-up library's board
status: proposed
amendment: fine-free-books

determinations:
  fine:
    rules:
      books_are_free:
        overrides: grace
        cite: Proposal 1
        says: A late book costs nothing.
        when: kind is book
        then: 0
