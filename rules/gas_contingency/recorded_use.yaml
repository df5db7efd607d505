format: 1
rule_set: recorded_gas_use
title: Unauthorized use of gas, from the pipeline's records
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

formulas:
  on_action_day:
    takes: figure
    says: The records that count are those of the action's meter and gas day.
    is: figure at (gas_meter = action_meter, gas_day = action_gas_day)

  taken_against:
    takes: sort_of_order
    says: Some gas was unauthorized, and an order of this sort is among those broken.
    # `all` is unknown over no rows, where `any` would find a day with no records lawful.
    is: unauthorized_gas > 0 and not all(not (order_broken and sort_of_order) over order_days where order_binds)

  typed_or_recorded:
    takes: [typed, recorded]
    says: A conclusion that was typed in stands. Where it is blank and the action names its gas, the records decide.
    is: if typed is not known and tied_to_records then recorded else typed

determinations:
  tied_to_records:
    for_each: gas_actions
    label: the action names a meter or a gas day
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)
    says: The pipeline's terms say what is unauthorized, so an action that names its gas is judged on its records.
    is: action_meter is known or action_gas_day is known

  records_show_flow_order_broken:
    for_each: gas_days
    label: the records show gas taken against a flow order
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(A)
    says: Gas beyond the limit of a flow order or a critical notice violates it.
    is: taken_against(order_kind is flow_order)

  records_show_restriction_broken:
    for_each: gas_days
    label: the records show gas taken against another restriction
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(B)
    says: Gas beyond the limit of a restriction violates it.
    is: taken_against(order_kind is restriction)

  records_show_interruption_broken:
    for_each: gas_days
    label: the records show gas taken while service was interrupted
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(C)
    says: Gas beyond what a notice of interruption leaves is burnt during the interruption.
    is: taken_against(order_kind is interruption)

  records_show_penalty_gas:
    for_each: gas_days
    label: the records show penalty gas
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(D)
    says: An excess is penalty gas where the pipeline's terms class it so.
    reading: A penalty alone does not make it so, or no waiver of a flow order could ever take effect.
    is: taken_against(excess_is_penalty_gas)

  flow_order_violated:
    for_each: gas_actions
    label: gas was burnt against a flow order or a critical notice
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(A)
    is: typed_or_recorded(violates_flow_order, on_action_day(records_show_flow_order_broken))

  restriction_violated:
    for_each: gas_actions
    label: a restriction on gas use or imbalance service was broken
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(B)
    is: typed_or_recorded(violates_restriction, on_action_day(records_show_restriction_broken))

  interruption_violated:
    for_each: gas_actions
    label: gas was burnt while service was interrupted
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(C)
    is: typed_or_recorded(during_interruption, on_action_day(records_show_interruption_broken))

  penalty_gas_used:
    for_each: gas_actions
    label: penalty gas was used
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)(D)
    is: typed_or_recorded(uses_penalty_gas, on_action_day(records_show_penalty_gas))

checks:
  typed_flow_order_violation_agrees:
    for_each: gas_actions
    needs: [violates_flow_order, action_gas_day, flow_orders]
    says: What was typed under violates_flow_order is what the records of the action's meter and gas day show.
    always: violates_flow_order = on_action_day(records_show_flow_order_broken)

  typed_restriction_violation_agrees:
    for_each: gas_actions
    needs: [violates_restriction, action_gas_day, flow_orders]
    says: What was typed under violates_restriction is what the records of the action's meter and gas day show.
    always: violates_restriction = on_action_day(records_show_restriction_broken)

  typed_interruption_agrees:
    for_each: gas_actions
    needs: [during_interruption, action_gas_day, flow_orders]
    says: What was typed under during_interruption is what the records of the action's meter and gas day show.
    always: during_interruption = on_action_day(records_show_interruption_broken)

  typed_penalty_gas_agrees:
    for_each: gas_actions
    needs: [uses_penalty_gas, action_gas_day, flow_orders]
    says: An action is not typed as using no penalty gas when the records of its meter and gas day show some.
    always: uses_penalty_gas or not on_action_day(records_show_penalty_gas)

  typed_unauthorized_use_agrees:
    for_each: gas_actions
    needs: [action_gas_day, flow_orders]
    says: What was typed under unauthorized_gas_use is what the grounds and the records give.
    when: tied_to_records
    always: unauthorized_gas_use = derived(unauthorized_gas_use)
