format: 1
rule_set: fuel_switching
title: Following dispatch while switching fuel
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

amendments:
  switch-ends-with-instruction:
    title: A fuel switch ends when PJM terminates the instruction, even if the unit is not yet dispatchable
    requires: gas-contingency

spans:
  switch_window: {for_each: instructions, from: issued_at, until: switch_over_by}

determinations:
  switch_over_by:
    for_each: instructions
    label: when the switch was over, at the latest
    working: yes
    cite: OA Schedule 1 §3.2.3(o), last paragraph
    rules:
      dispatchable_again:
        says: A unit is switching from the instruction until it is dispatchable on the new fuel.
        reading: >
          The text does not say when a transition ends. It ends when the unit is dispatchable, not when the instruction
          does, since a unit caught in mid-switch is still offline because it complied. The amendment
          switch-ends-with-instruction takes the other side.
        then: dispatchable_on_new_fuel_at
      end_not_given:
        overrides: dispatchable_again
        says: >
          Without the time at which the unit was dispatchable again, the switch is taken not to outlast the instruction.
        when: dispatchable_on_new_fuel_at is not known
        then: terminated_at
      terminated_first:
        amendment: switch-ends-with-instruction
        overrides: end_not_given
        says: A unit no longer follows an instruction once PJM has terminated it.
        when: terminated_at is known and terminated_at < dispatchable_on_new_fuel_at
        then: terminated_at

  switching_fuel:
    for_each: intervals
    label: the unit is switching fuel as instructed
    working: yes
    cite: OA Schedule 1 §3.2.3(o), last paragraph
    says: The unit is complying with an instruction, and is not yet dispatchable on the new fuel.
    is: any(seller_complied and dispatchable_on_new_fuel_at > issued_at over instructions during switch_window)

  following_dispatch:
    rules:
      switching_fuel:
        overrides: soaking
        cite: OA Schedule 1 §3.2.3(o), last paragraph; OA Schedule 1 §3.2.3(s)(vii); OA Schedule 1 §3.2.3(s)(x)
        says: >
          A unit counts as following while it switches fuel as instructed, unless it is self-scheduled at a fixed
          output.
        when:
          - switching_fuel
          - not (self_scheduled and fixed_gen)
        then: yes
