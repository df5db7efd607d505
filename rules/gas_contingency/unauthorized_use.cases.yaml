format: 1
at: {instruction: OI}
cases:
  - case: each ground, and what cures it
    given:
      gas_actions:
        - action: [clean, flow, flow-waived, restricted, beyond-authority, interrupted, penalty, other, authorized, blank, blank-penalty]
          violates_flow_order: no
          violates_restriction: no
          restriction_within_authority: yes
          during_interruption: no
          uses_penalty_gas: no
        - {action: [flow, flow-waived, authorized], violates_flow_order: yes}
        - {action: [flow-waived, restricted, interrupted, penalty, other], waiver: yes}
        - {action: [restricted, beyond-authority, authorized], violates_restriction: yes}
        - {action: beyond-authority, restriction_within_authority: no}
        - {action: [interrupted, authorized], during_interruption: yes}
        - {action: [penalty, authorized, blank-penalty], uses_penalty_gas: yes}
        - {action: [other, authorized], otherwise_unauthorized: yes}
        - {action: authorized, pipeline_authorized: yes}
        - {action: [blank, blank-penalty], during_interruption: null}
    expect:
      - {action: [clean, flow-waived, beyond-authority], unauthorized_gas_use: {value: no, rule: no_ground}}
      - {action: [flow, restricted, interrupted, penalty, other, blank-penalty], unauthorized_gas_use: yes}
      - {action: authorized, unauthorized_gas_use: {value: no, rule: authorized_by_pipeline}}
      - {action: blank, unauthorized_gas_use: {value: unknown, missing: during_interruption}}
