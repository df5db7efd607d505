- case: past 24 hours there are only cost-based offers and no penalty factors
  given:
    market_hours:
      - {hour: 2024-01-09 00:00 .. 23:00, real_time_suspended: yes}
      - {hour: 2024-02-01 00:00 .. 2024-02-02 00:00, real_time_suspended: yes}
    offers:
      - {unit: U1, hour: [2024-01-09 00:00, 2024-02-01 00:00], schedule: price, basis: market}
      - {unit: U1, hour: [2024-01-09 00:00, 2024-02-01 00:00], schedule: gas, basis: cost}
  expect:
    - {hour: [2024-01-09 00:00, 2024-02-01 00:00], cost_offers_only: [no, yes], penalty_factors_apply: [yes, no]}
    - {hour: [2024-01-09 00:00, 2024-02-01 00:00], schedule: price, offer_usable: [yes, no]}
    - {hour: [2024-01-09 00:00, 2024-02-01 00:00], schedule: gas, offer_usable: yes}

- case: an hour that was not suspended raises neither question
  at: {hour: 2024-01-09 00:00}
  given:
    offers: {unit: U1, schedule: price, basis: market}
  expect:
    - {cost_offers_only: not applicable, penalty_factors_apply: not applicable}
    - {offer_usable: yes}
