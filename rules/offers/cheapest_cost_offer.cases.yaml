- case: the cheapest cost-based schedule, with equal ones going by name
  at: {unit: CT1, hour: 2024-01-15 08:00}
  given:
    offers: {schedule: [price, diesel, oil, gas], basis: [market, cost, cost, cost], energy_price: [10, 90, 40, 40]}
  expect:
    - {lowest_cost_schedule: gas}
