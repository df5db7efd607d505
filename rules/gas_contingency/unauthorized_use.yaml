format: 1
rule_set: unauthorized_gas_use
title: Unauthorized use of gas
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

determinations:
  unauthorized_gas_use:
    for_each: gas_actions
    label: the action was an unauthorized use of gas
    finding: yes
    answers: {yes: the action was an UNAUTHORIZED use of gas, no: the action was not an unauthorized use of gas}
    amounts: unauthorized_cost
    rules:
      no_ground:
        cite: OA Schedule 1 §3.2.3(s)(iv)
        says: An action is not unauthorized unless one of the grounds holds.
        then: no
      against_flow_order:
        overrides: no_ground
        cite: OA Schedule 1 §3.2.3(s)(iv)(A)
        says: Burning gas against a flow order or a critical notice is unauthorized, unless that was waived.
        reading: Only this ground mentions a waiver, so a waiver cures no other.
        when:
          - flow_order_violated
          - not waiver
        then: yes
      against_restriction:
        overrides: no_ground
        cite: OA Schedule 1 §3.2.3(s)(iv)(B)
        says: >
          Breaking a restriction on gas use or imbalance service is unauthorized, if the pipeline had the right to
          impose it.
        when:
          - restriction_violated
          - restriction_within_authority
        then: yes
      during_interruption:
        overrides: no_ground
        cite: OA Schedule 1 §3.2.3(s)(iv)(C)
        says: Burning gas while service is properly interrupted is unauthorized.
        when: interruption_violated
        then: yes
      penalty_gas:
        overrides: no_ground
        cite: OA Schedule 1 §3.2.3(s)(iv)(D)
        says: Taking a balancing service that the pipeline classes as penalty gas or unauthorized use is unauthorized.
        when: penalty_gas_used
        then: yes
      other_ground:
        overrides: no_ground
        cite: OA Schedule 1 §3.2.3(s)(iv)
        says: The list is not closed. Whatever else the pipeline's own terms forbid is unauthorized too.
        when: otherwise_unauthorized
        then: yes
      authorized_by_pipeline:
        overrides: [against_flow_order, against_restriction, during_interruption, penalty_gas, other_ground]
        cite: OA Schedule 1 §3.2.3(s)(v)
        says: The pipeline's specific authorization, given before or after the instruction, cures every ground.
        when: pipeline_authorized
        then: no
