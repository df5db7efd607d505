format: 1
at: {start: 2024-01-15 04:00, hour: 2024-01-15 04:00, schedule: price}
cases:
  - case: actual costs on and either side of the start-up cost
    given:
      offers: {unit: [A, B, C], startup_cost: 5000}
      starts: {unit: [A, B, C], cancelled_before_sync: yes, cost_before_cancellation: [4999.99, 5000, 5000.01]}
    expect:
      - {unit: [A, B, C], cancellation_pay: [4999.99, 5000, 5000]}

  - case: no cancellation pay for a start that went ahead or that the seller scheduled
    given:
      offers: {unit: [A, B], startup_cost: 5000}
      starts: {unit: [A, B], cancelled_before_sync: [no, yes], self_scheduled_start: [no, yes], cost_before_cancellation: 900}
    expect:
      - {unit: [A, B], cancellation_pay: not applicable}

  - case: nor for a start that would have earned no fixed costs
    given:
      unit_hours: {unit: A, self_scheduled: yes}
      starts: {unit: [A, B], cancelled_before_sync: yes, dynamic_transfer: [none, all_out], cost_before_cancellation: 900}
    expect:
      - {unit: [A, B], cancellation_pay: not applicable}
