format: 1
rule_set: gas_resettlement
title: Make-whole under an instruction to switch fuel
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

spans:
  instruction_hours: {for_each: instructions, from: instruction_first_hour, until: terminated_at}

determinations:
  instruction_first_hour:
    for_each: instructions
    label: hour in which the instruction was issued
    working: yes
    cite: Switching example, resettlement
    says: Offers go by the hour, so an instruction bears on the whole of its first one.
    is: hour_of(issued_at)

  under_instruction:
    for_each: unit_hours
    label: the seller is complying with an instruction to switch fuel
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(i)
    says: An instruction holds from its issue until PJM terminates it.
    is: any(seller_complied over instructions during instruction_hours)

  resettlement_schedule:
    for_each: unit_hours
    label: updated cost schedule on which the hour can be resettled
    working: yes
    cite: Switching example, resettlement
    gap: There is none outside an instruction, or where the seller has not supplied one.
    rules:
      supplied_afterwards:
        says: After the event, the seller gives PJM a cost schedule at the new fuel's actual cost.
        when: any(over instructions during instruction_hours where seller_complied and updated_cost_schedule is known)
        then: >
          value(updated_cost_schedule at highest issued_at
                over instructions during instruction_hours where seller_complied and updated_cost_schedule is known)

  final_schedule:
    rules:
      resettled:
        overrides: cost_based_only
        cite: Switching example, resettlement
        says: >
          An hour spent on a cost schedule is resettled on the updated one, whether or not the unit could update it in
          time.
        when:
          - resettlement_schedule is applicable
          - (basis at (schedule = schedule_in_effect)) is cost
        then: resettlement_schedule

  final_start_amount:
    rules:
      restart_on_new_fuel:
        overrides: as_offered
        cite: Switching example, resettlement
        says: A restart during the switch is priced on the updated cost schedule.
        reading: The restart burns the new fuel, whichever schedule holds most of its hour.
        when:
          - switching_fuel
          - resettlement_schedule is applicable
        then: final_startup_cost at (schedule = resettlement_schedule)

  final_offer_applies:
    rules:
      under_instruction:
        overrides: lesser_offer
        cite: Switching example, resettlement; Definitions, Total Operating Reserve Offer
        says: Under an instruction to switch fuel, the unit is made whole on its Final Offer even where that is higher.
        reading: The definition takes the lesser offer and has no such exception. PJM's example does, and is followed.
        when: under_instruction
        then: yes

  breaker_closed:
    rules:
      offline_to_switch:
        overrides: no_stop
        cite: Switching example, settlement cases
        says: A unit that shows no output during a switch has shut down for it, and must start again.
        when: switching_fuel
        then: online

  in_run:
    rules:
      offline_to_switch:
        overrides: operating
        cite: Switching example, settlement cases
        says: Going offline to switch fuel does not end a run.
        reading: >
          PJM's example nets the hours before and after the switch in one segment, although the unit starts twice.
        when:
          - switching_fuel
          - pool_scheduled
        then: yes
