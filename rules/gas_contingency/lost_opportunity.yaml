format: 1
rule_set: gas_lost_opportunity
title: Lost opportunity cost while switching fuel
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

determinations:
  lost_opportunity_eligible:
    rules:
      switching_fuel:
        overrides: flexible
        cite: OA Schedule 1 §3.2.3(f-1); OA Schedule 1 §3.2.3(s)(ix); Switching example, eligibility by period
        says: Any unit is eligible while it switches fuel as instructed.
        reading: >
          As in PJM's example, a unit that is not flexible is eligible only until it is dispatchable on the new fuel.
        when: switching_fuel
        then: yes

  offer_raised:
    rules:
      under_instruction:
        overrides: [raised, soak_cost_raised, submitted]
        cite: OA Schedule 1 §3.2.3(f-1), last paragraph
        says: A higher offer is not held against a seller that is complying with an instruction to switch fuel.
        when: under_instruction
        then: no

  held_below_merit:
    rules:
      switching_fuel:
        overrides: reduced
        cite: OA Schedule 1 §3.2.3(f-1)(i); Switching example, eligibility by period
        says: Ramping off and on again to switch fuel is a reduction that PJM directed.
        reading: The output requested is whatever the unit produces during the switch.
        when:
          - switching_fuel
          - not out_on_its_own
        then: settlement_rt_lmp > (price_at(final_curve, actual_mw, sloped) at (schedule = schedule_in_effect))

  left_offline:
    rules:
      switching_fuel:
        overrides: [not_called_on, paid_hourly]
        cite: OA Schedule 1 §3.2.3(f-1)(ii)
        says: A unit that is offline in order to switch fuel is paid as if it had not been called on, whoever scheduled it.
        reading: A unit that has tripped or is on an outage is not offline because of the instruction.
        when: switching_fuel
        then: not out_on_its_own

  ct_paid_time:
    rules:
      less_the_switch:
        amendment: ct-2011
        overrides: whole_hour
        cite: OA Schedule 1 §3.2.3(f-1)(ii)
        says: The intervals of a switch earn the five-minute credit, and so not the hourly one.
        when: any(switching_fuel over listed intervals)
        then: 1 h - sum(5 min over listed intervals where switching_fuel)
