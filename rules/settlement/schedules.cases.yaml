format: 1
at: {hour: 2024-01-10 13:00}
cases:
  - case: the schedule committed is the one named, or the only one
    at: {start: 2024-01-10 13:10}
    given:
      unit_hours: {unit: [NAMED, ONLY, UNNAMED, ELSEWHERE, OWN], committed_on_schedule: [price, null, null, oil, price]}
      offers:
        - {unit: [NAMED, ONLY, UNNAMED, ELSEWHERE, OWN], schedule: gas}
        - {unit: [NAMED, UNNAMED, OWN], schedule: price}
      starts: {unit: [NAMED, UNNAMED, ELSEWHERE, OWN], started_on_schedule: [null, null, null, gas]}
    expect:
      - {unit: [NAMED, ONLY, UNNAMED, ELSEWHERE], committed_schedule: [price, gas, unknown, oil], final_schedule: [price, gas, unknown, oil]}
      - {unit: [NAMED, ELSEWHERE, OWN], start_schedule: [price, gas, gas]}
      - {unit: UNNAMED, start_schedule: {value: unknown, missing: started_on_schedule}}

  - case: the schedule in effect for most of the hour
    given:
      unit_hours: {unit: [SEVEN, SIX, ONE, NO-OFFER], committed_on_schedule: price}
      offers: {unit: [SEVEN, SIX, ONE, NO-OFFER], schedule: [gas, price]}
      intervals:
        - {unit: [SEVEN, SIX, NO-OFFER], interval: 2024-01-10 13:00 .. 13:55, dispatched_on_schedule: price}
        - {unit: SEVEN, interval: 2024-01-10 13:35 .. 13:55, dispatched_on_schedule: gas}
        - {unit: SIX, interval: 2024-01-10 13:30 .. 13:55, dispatched_on_schedule: gas}
        - {unit: NO-OFFER, interval: 2024-01-10 13:25 .. 13:55, dispatched_on_schedule: oil}
        - {unit: ONE, interval: 2024-01-10 13:45 .. 13:55, dispatched_on_schedule: [null, null, gas]}
    expect:
      - {unit: [SEVEN, SIX, ONE, NO-OFFER], final_schedule: [price, gas, gas, unknown]}

  - case: a capped unit is on the schedule that capping chose, unless its intervals name another
    given:
      unit_hours: {unit: [CAPPED, NAMED, FREE], committed_on_schedule: price, offer_capped: [yes, yes, no], capped_schedule: gas}
      offers: {unit: NAMED, schedule: oil}
      intervals: {unit: NAMED, interval: 2024-01-10 13:00, dispatched_on_schedule: oil}
    expect:
      - {unit: [CAPPED, NAMED, FREE], schedule_in_effect: [gas, oil, price]}

  - case: an hour that may or may not be capped stays on the schedule committed
    at: {unit: U}
    given:
      unit_hours: {committed_on_schedule: price}
      starts: {start: 2024-01-10 12:00}
    expect:
      - {offer_capped: unknown, schedule_in_effect: price}

  - case: a suspension of more than a day settles on cost-based offers
    given:
      market_hours: {hour: 2024-01-10 13:00 .. 14:00, prolonged_suspension: [yes, no]}
      unit_hours:
        - {unit: ON-PRICE, hour: 2024-01-10 13:00 .. 14:00, committed_on_schedule: price}
        - {unit: ON-OIL, committed_on_schedule: oil}
      offers:
        - {unit: [ON-PRICE, ON-OIL], hour: 2024-01-10 13:00 .. 14:00, schedule: price, basis: market, curve: 100@20}
        - {unit: [ON-PRICE, ON-OIL], schedule: gas, basis: cost, curve: 100@30}
        - {unit: [ON-PRICE, ON-OIL], schedule: oil, basis: cost, curve: 100@90}
    expect:
      - {unit: ON-PRICE, hour: 2024-01-10 13:00 .. 14:00, committed_schedule: [gas, price], final_schedule: [gas, price]}
      - {unit: ON-OIL, committed_schedule: oil, final_schedule: oil}

survivors:
  - in: schedule_at_commitment.only_offer
    change: lowest schedule becomes highest schedule
    reason: There is only one offer to pick.
