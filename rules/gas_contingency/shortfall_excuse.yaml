format: 1
rule_set: shortfall_excuses
title: Excuses from a Performance Shortfall
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
needs: [performance_assessment, intervals]

determinations:
  shortfall_excused:
    for_each: intervals
    label: the unit's unavailability is left out of its Performance Shortfall
    finding: no
    answers: {yes: the unavailability is excused, no: the unavailability is NOT excused}
    gap: There is nothing to excuse outside a Performance Assessment Interval, or where the unit was fully available.
    rules:
      not_excused:
        cite: Tariff Attachment DD §10A(d); OA Schedule 1 §3.2.3(s)(viii)
        says: >
          Unavailability counts toward the shortfall unless it has an excuse. Failing to comply with an instruction is
          none.
        when: unavailable_when_assessed
        then: no
      outage_or_dispatch:
        overrides: not_excused
        cite: Tariff Attachment DD §10A(d)
        says: >
          A unit is excused if the sole cause is an approved outage, or that PJM did not schedule it or scheduled it
          down.
        when:
          - unavailable_when_assessed
          - unavailable_because is one of (planned_outage, maintenance_outage, not_scheduled, scheduled_down)
        then: yes
      own_offer:
        overrides: outage_or_dispatch
        cite: Tariff Attachment DD §10A(d)(i)-(ii)
        says: >
          A unit that PJM needed is not excused if it was left off or scheduled down solely because of its operating
          parameters, or of a market-based offer above its cost-based one.
        when:
          - unavailable_when_assessed
          - unavailable_because is one of (not_scheduled, scheduled_down)
          - needed_but_for_parameters or needed_but_for_market_offer
        then: no
      switching_fuel:
        amendment: gas-contingency
        overrides: own_offer
        cite: Tariff Attachment DD §10A(d); OA Schedule 1 §3.2.3(s)(viii)
        says: >
          A unit that is unavailable solely because of an instruction to switch fuel is excused until it follows
          dispatch.
        when:
          - unavailable_when_assessed
          - unavailable_because is fuel_switch
          - recovering_from_switch
        then: yes

  unavailable_when_assessed:
    for_each: intervals
    label: the unit was not fully available in a Performance Assessment Interval
    working: yes
    cite: Tariff Attachment DD §10A(d)
    says: The excuses bear only on unavailability in a Performance Assessment Interval.
    is: performance_assessment and unavailable_because is not available

  recovering_from_switch:
    for_each: intervals
    amendment: gas-contingency
    label: the unit is switching fuel, or has not followed dispatch since
    working: yes
    cite: Tariff Attachment DD §10A(d)
    says: The excuse lasts through the switch, and then until the unit first follows dispatch.
    reading: >
      Following is judged by the ordinary test, once the unit is dispatchable on the new fuel. Counting the switch itself
      as following would end the excuse as it began.
    is: >
      switching_fuel
      or (any(seller_complied over instructions)
          and any(switching_fuel over intervals during run(switching_fuel or not meets_dispatch_test) so far))
