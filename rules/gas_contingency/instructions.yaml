format: 1
rule_set: gas_instructions
title: When PJM may instruct a unit to switch fuel
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

determinations:
  instruction_permitted:
    for_each: instructions
    label: PJM could issue the instruction
    needs: [threat_verified]
    finding: no
    answers: {yes: PJM could issue the instruction, no: PJM could NOT issue the instruction}
    rules:
      credible_threat:
        cite: OA Schedule 1 §3.2.3(s)(i)
        says: >
          PJM may instruct a unit on threatened gas infrastructure to switch fuel, after coordinating, where a verified
          threat could cut transport and force it to shed load.
        reading: The redline runs two drafts together. The later one, limited to verified threats, is followed.
        then: threat_verified and could_degrade_transport and would_force_load_dump and coordinated and on_affected_infrastructure
      seller_cannot_comply:
        overrides: credible_threat
        cite: OA Schedule 1 §3.2.3(s)(ii)
        says: PJM may not, once the seller states that switching is physically impossible or would break a requirement.
        when: stated_impossible or stated_violation
        then: no

  seller_complied:
    for_each: instructions
    label: the seller switched fuel as instructed
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(ii); OA Schedule 1 §3.2.3(s)(viii)
    rules:
      as_stated:
        says: Everything that an instruction earns depends on complying with it.
        reading: A seller that complied keeps what it earned even if PJM should not have issued the instruction.
        then: complied
      no_objection:
        overrides: as_stated
        says: Where the facts do not say, a seller is presumed to have complied, unless it stated that it could not.
        when:
          - complied is not known
          - not stated_impossible
          - not stated_violation
        then: presumed_to_comply

  days_to_reconfirm:
    for_each: instructions
    label: operating days on which the instruction had to be reconfirmed
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(i)
    says: An instruction that is still needed is reconfirmed each operating day.
    reading: None is needed on the day of its issue or of its termination.
    is: max(day_of(terminated_at) - day_of(issued_at) - 1 day, 0)

  instruction_reconfirmed:
    for_each: instructions
    label: PJM reconfirmed the instruction every day
    needs: [instruction_days]
    cite: OA Schedule 1 §3.2.3(s)(i)
    says: Each of those days must have a reconfirmation.
    reading: The facts are taken as the whole log, so a day with no row had none.
    finding: no
    answers: {yes: the instruction was reconfirmed every day, no: the instruction was NOT reconfirmed every day}
    is: >
      sum(1 day over listed instruction_days where reconfirmed and day_of(issued_at) < day < day_of(terminated_at))
      = days_to_reconfirm
