format: 1
at: {unit: A}
cases:
  - case: 40 days apart is on time, and 41 is late
    at: {reviewed_on: [2025-10-01, 2025-11-10, 2025-12-21]}
    given:
      fuel_cost_reviews: {changes_method: no}
    expect:
      - {review_due_on: [not applicable, 2025-11-10, 2025-12-20], review_timely: [not applicable, yes, no]}

  - case: a month without a review is late, even within 40 days
    given:
      fuel_cost_reviews: {reviewed_on: [2026-01-31, 2026-03-01]}
    expect:
      - {reviewed_on: 2026-03-01, review_due_on: 2026-02-28, review_timely: no}

  - case: an operating day shows a review that is overdue, until it is made
    given:
      fuel_cost_reviews: {reviewed_on: [2025-12-01, 2026-01-12]}
      unit_days: {unit: [A, B], day: [2025-11-30, 2026-01-10, 2026-01-11, 2026-01-12]}
    expect:
      - {day: [2025-11-30, 2026-01-10, 2026-01-11, 2026-01-12], fuel_cost_review_current: [unknown, yes, no, yes]}
      - {unit: B, day: 2026-01-10, fuel_cost_review_current: not applicable}

  - case: the method changes once in twelve months, unless it must
    at: {reviewed_on: [2025-10-05, 2025-11-05, 2026-10-05, 2027-10-04, 2027-11-04]}
    given:
      fuel_cost_reviews: {changes_method: [yes, no, yes, yes, yes], change_required: [no, no, no, no, yes]}
    expect:
      - {method_change_allowed: [yes, not applicable, yes, no, yes]}
