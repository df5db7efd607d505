format: 1
cases:
  - case: every condition for an instruction is needed, and the seller's statement bars it
    given:
      instructions:
        - instruction: [GOOD, RUMOUR, HARMLESS, MANAGEABLE, UNCOORDINATED, ELSEWHERE, IMPOSSIBLE, UNLAWFUL]
          threat_verified: yes
          could_degrade_transport: yes
          would_force_load_dump: yes
          coordinated: yes
          on_affected_infrastructure: yes
        - {instruction: RUMOUR, threat_verified: no}
        - {instruction: HARMLESS, could_degrade_transport: no}
        - {instruction: MANAGEABLE, would_force_load_dump: no}
        - {instruction: UNCOORDINATED, coordinated: no}
        - {instruction: ELSEWHERE, on_affected_infrastructure: no}
        - {instruction: IMPOSSIBLE, stated_impossible: yes}
        - {instruction: UNLAWFUL, stated_violation: yes}
    expect:
      - {instruction: GOOD, instruction_permitted: yes}
      - {instruction: [RUMOUR, HARMLESS, MANAGEABLE, UNCOORDINATED, ELSEWHERE, IMPOSSIBLE, UNLAWFUL], instruction_permitted: no}

  - case: a reconfirmation is needed on each day between issue and termination
    given:
      instructions:
        - {instruction: [DAILY, REFUSED, UNLOGGED], issued_at: 2024-01-10 13:00, terminated_at: 2024-01-13 09:00}
        - {instruction: BRIEF, issued_at: 2024-01-10 13:00, terminated_at: 2024-01-10 18:00}
      instruction_days:
        - {instruction: DAILY, day: 2024-01-10 .. 2024-01-13, reconfirmed: yes}
        - {instruction: REFUSED, day: 2024-01-10 .. 2024-01-13, reconfirmed: [yes, yes, no, yes]}
        - {instruction: UNLOGGED, day: 2024-01-11, reconfirmed: yes}
    expect:
      - {instruction: [DAILY, REFUSED, UNLOGGED, BRIEF], instruction_reconfirmed: [yes, no, no, yes]}
