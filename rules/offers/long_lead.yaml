format: 1
rule_set: long_lead_units
title: Units that need more than a day's notice
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

tables:
  market_days:
    facts:
      weather_alert: {type: yes/no, default: no, label: a Hot or Cold Weather Alert was in effect}
  units:
    facts:
      capacity_resource: {type: yes/no, label: the unit is a Generation Capacity Resource committed to PJM load}
      alert_lead_limit: {type: h, label: longest start-up plus notification time allowed in a weather alert}
  unit_days:
    facts:
      availability_forecast_days: {type: days, label: days ahead for which the seller forecast availability}
      binding_offer_days: {type: days, label: days ahead for which the seller submitted a binding offer}

parameters:
  long_lead_threshold: {value: 24 h, label: lead time above which offers must bind, cite: OA Schedule 1 §1.10.1A(f)}
  forecast_horizon: {value: 7 days, label: days that forecasts and binding offers cover, cite: OA Schedule 1 §1.10.1A(f)}

determinations:
  availability_forecast_given:
    for_each: unit_days
    label: availability was forecast far enough ahead
    needs: [availability_forecast_days]
    cite: OA Schedule 1 §1.10.1A(f)
    finding: no
    answers: {yes: availability was forecast for the week ahead, no: availability was NOT forecast for the week ahead}
    gap: Only a capacity resource owes a forecast.
    rules:
      capacity_resource:
        says: The seller of a capacity resource must forecast its availability for the week ahead.
        when: capacity_resource
        then: availability_forecast_days >= forecast_horizon

  long_lead_unit:
    for_each: unit_days
    label: the unit needs more than a day for notification or for start-up
    working: yes
    cite: OA Schedule 1 §1.10.1A(f)(ii)
    says: A unit has a long lead if either its notification time or its start-up time is over the threshold.
    reading: The two times are tested apart, not added, in every offer of the day, both at commitment and as last updated.
    is: >
      any(final_notification_time > long_lead_threshold or final_startup_time > long_lead_threshold
          or committed_notification_time > long_lead_threshold or committed_startup_time > long_lead_threshold
          over offers)

  binding_offer_given:
    for_each: unit_days
    label: a long-lead unit's offer binds far enough ahead
    needs: [binding_offer_days]
    cite: OA Schedule 1 §1.10.1A(f)(ii)
    finding: no
    answers: {yes: the offer binds for the week ahead, no: the offer does NOT bind for the week ahead}
    gap: Other units may give a forecast of prices that does not bind.
    rules:
      long_lead:
        says: A capacity resource with a long lead must submit a binding offer for the week ahead.
        when:
          - capacity_resource
          - long_lead_unit
        then: binding_offer_days >= forecast_horizon

  alert_lead_excess:
    for_each: starts
    label: time by which the start's lead passes the limit for a weather alert
    working: yes
    cite: OA Schedule 1 §1.10.1A(f)
    rules:
      no_limit:
        says: The limit binds only a long-lead unit that starts during a weather alert.
        then: 0 h
      in_alert:
        overrides: no_limit
        says: In an alert, a long-lead unit's start-up and notification times are measured against its limit.
        when:
          - weather_alert
          - long_lead_unit
        then: max(start_lead_time - alert_lead_limit, 0)

  make_whole_barred:
    for_each: intervals
    label: the interval earns no make-whole because the unit's lead time passed the limit
    needs: [intervals, weather_alert]
    cite: OA Schedule 1 §1.10.1A(f)
    says: A long-lead unit is not made whole for the part of its commitment that exceeds the limit in a weather alert.
    reading: >
      The text does not say which hours those are. The unit forfeits as long a stretch, from breaker closure, as its
      lead time was over the limit.
    finding: yes
    answers: {yes: the interval earns NO make-whole in the weather alert, no: the weather alert does not bar make-whole}
    is: any(over starts during alert_forfeit)

  alert_forfeit_ends:
    for_each: starts
    label: end of the stretch that earns no make-whole
    working: yes
    cite: OA Schedule 1 §1.10.1A(f)
    says: The stretch lasts as long as the lead time was over the limit.
    is: synchronized_at + alert_lead_excess

spans:
  alert_forfeit: {for_each: starts, from: synchronized_at, until: alert_forfeit_ends}
