format: 1
rule_set: ct_credit_2011
title: The 2011 hourly credit for combustion turbines
source: Change to CTs Committed in DA Market, stakeholder slides on the summer of 2011
status: quoted from the tariff of 2011
amendment: ct-2011
needs: [da_mw, da_lmp, curve, technology]

determinations:
  called_or_ran:
    for_each: unit_hours
    label: PJM called on the unit, or it ran, during the hour
    working: yes
    cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
    says: One interval in which the unit is online, is dispatched above 0 MW or is out for a cause of its own is enough.
    is: any(online or dispatched_mw > 0 or out_on_its_own over intervals)

  ct_left_offline:
    for_each: unit_hours
    label: a combustion turbine scheduled day-ahead was not called on
    working: yes
    cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
    says: The credit is for a combustion turbine that PJM scheduled day-ahead, did not call on, and that did not run.
    reading: >
      The source does not quote §1.10.3(c), under which a self-scheduled unit may qualify. Give this column for one that
      does.
    is: runs_as_combustion_turbine and scheduled_day_ahead and not called_or_ran

  committed_offer_price:
    for_each: unit_hours
    label: price of the committed schedule at the day-ahead output
    working: yes
    cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
    says: An offer's price is read from its curve at the output scheduled.
    is: price_at(committed_curve, settlement_da_mw, sloped) at (schedule = committed_schedule)

  cost_offer_price:
    for_each: unit_hours
    label: price of the cost-based offer at the day-ahead output
    working: yes
    cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
    says: The cost-based offer is read at the same output.
    reading: Where a unit has several cost-based offers, the lowest counts.
    is: price_at(committed_curve, settlement_da_mw, sloped) at (schedule = lowest_cost_schedule)

  ct_offer_price:
    for_each: unit_hours
    label: offer price in the 2011 credit
    working: yes
    cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
    rules:
      as_committed:
        says: The price is that of the schedule on which the unit was committed day-ahead.
        then: committed_offer_price
      below_cost:
        overrides: as_committed
        says: A price-based schedule that is below the cost-based offer gives way to it.
        when:
          - (basis at (schedule = committed_schedule)) is market
          - committed_offer_price < cost_offer_price
        then: cost_offer_price

  ct_hourly_price:
    for_each: unit_hours
    label: hourly real-time price in the 2011 credit
    working: yes
    rules:
      hourly:
        cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
        says: The credit is worked out on the hour's real-time price.
        then: rt_hourly_lmp
      suspended:
        amendment: market-suspension
        overrides: hourly
        cite: OA Schedule 1 §2.5.2
        says: A suspended hour takes the suspension price.
        when: real_time_suspended
        then: suspension_price

  ct_paid_time:
    for_each: unit_hours
    label: part of the hour that the 2011 credit pays for
    working: yes
    cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
    rules:
      whole_hour:
        says: The credit goes by the hour.
        then: 1 h

  ct_credit:
    for_each: unit_hours
    label: 2011 lost opportunity credit of a combustion turbine
    total: yes
    cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
    rules:
      nothing_lost:
        says: Only a combustion turbine that is left offline earns the credit.
        then: 0 $
      left_offline:
        overrides: nothing_lost
        says: >
          The schedule is paid the real-time price less the day-ahead price or less the offer, whichever is more, if
          positive.
        when: ct_left_offline
        then: max(ct_hourly_price - settlement_da_lmp, ct_hourly_price - ct_offer_price, 0) * settlement_da_mw * ct_paid_time
      barred:
        overrides: left_offline
        cite: OA Schedule 1 §3.2.3(f); OA Schedule 1 §3.2.3(f-1), last paragraph
        says: What bars lost opportunity cost bars this credit too.
        when: lost_opportunity_barred
        then: 0
      prolonged_suspension:
        amendment: market-suspension
        overrides: barred
        cite: OA Schedule 1 §3.2.3(f)
        says: No lost opportunity cost is paid in a suspension of more than a day.
        when: prolonged_suspension
        then: 0

  left_offline:
    rules:
      paid_hourly:
        overrides: not_called_on
        cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
        says: A combustion turbine that is not called on gets the hourly credit instead of the five-minute one.
        reading: The two are versions of one provision, so they are never paid together.
        when: runs_as_combustion_turbine
        then: no

  opportunity_credits:
    rules:
      with_2011_credit:
        overrides: reduced_and_offline
        cite: 2011 Tariff Attachment K §3.2.3(f-1)(ii)
        says: The hourly credit is added to the others.
        then: reduced_output_credit + offline_credit + ct_credit
