format: 1
rule_set: suspension_charges
title: Sharing Operating Reserve charges in a suspension
source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: proposed on 2022-11-16, outcome not confirmed
amendment: market-suspension
needs: [participant_hours]

keys:
  participant: {label: market participant}

tables:
  market_hours:
    facts:
      charges_to_share: {type: $, label: Operating Reserve charges of the hour for the whole market}
  participant_hours:
    keys: [participant, hour]
    label: a participant's load and exports for each hour
    facts:
      rt_load_mwh: {type: MWh, label: real-time load}
      rt_export_mwh: {type: MWh, label: real-time exports}

determinations:
  suspension_charge:
    for_each: participant_hours
    label: share of the Operating Reserve charges of a suspended hour
    cite: OA Schedule 1 §3.2.3(p)
    total: charge
    gap: The source does not say how charges are shared outside a suspension, or in an hour with no load or exports.
    rules:
      by_load_and_exports:
        says: While either market is suspended, charges are shared in proportion to real-time load plus exports.
        reading: >
          Each hour is shared by itself, among the participants in the facts. Odd cents go to the largest remainders,
          so that the shares add up.
        when:
          - real_time_suspended or day_ahead_suspended
          - sum(rt_load_mwh + rt_export_mwh over participant_hours per hour) != 0
        then: share(charges_to_share, rt_load_mwh + rt_export_mwh, 0.01 $ per hour)
