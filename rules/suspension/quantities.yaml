format: 1
rule_set: settlement_quantities
title: Settling on real-time quantities
source: The text around the Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: quoted from the tariff of 2022

determinations:
  settlement_da_mw:
    for_each: unit_hours
    label: day-ahead schedule used in settlement
    needs: [da_mw, day_ahead_suspended]
    rules:
      as_cleared:
        cite: OA Schedule 1 §2.6
        says: The day-ahead schedule settles day-ahead, and only the difference from it settles in real time.
        then: da_mw
      day_ahead_suspended:
        amendment: market-suspension
        overrides: as_cleared
        cite: OA Schedule 1 §1.10.8(d); OA Schedule 1 §2.6.1
        says: While the day-ahead market is suspended, all output settles on real-time quantities and prices.
        when: day_ahead_suspended
        then: 0

checks:
  no_schedule_from_suspended_market:
    for_each: unit_hours
    amendment: market-suspension
    needs: [da_mw, day_ahead_suspended]
    warning: yes
    says: A suspended day-ahead market clears no schedule, so one in the facts is set aside.
    when: day_ahead_suspended
    always: da_mw = 0
