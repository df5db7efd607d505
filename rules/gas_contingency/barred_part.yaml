format: 1
rule_set: barred_gas_cost
title: The part of a cost that unauthorized gas bars
source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
status: rejected by FERC on 2019-02-19
amendment: gas-contingency

formulas:
  counts_against_action:
    takes: kind
    says: A broken order counts against an action if it gives a ground that holds and is not cured.
    is: >
      order_broken
      and ((kind is flow_order and flow_order_violated and not waiver)
           or (kind is restriction and restriction_violated and restriction_within_authority)
           or (kind is interruption and interruption_violated)
           or (excess_is_penalty_gas and penalty_gas_used))

determinations:
  extent_is_recorded:
    for_each: gas_actions
    label: the records measure every ground against the action
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)
    says: A ground that was only typed in has no quantity, so the records cannot say how far it reaches.
    is: >
      not otherwise_unauthorized
      and (waiver or not flow_order_violated or on_action_day(records_show_flow_order_broken))
      and (not (restriction_violated and restriction_within_authority) or on_action_day(records_show_restriction_broken))
      and (not interruption_violated or on_action_day(records_show_interruption_broken))
      and (not penalty_gas_used or on_action_day(records_show_penalty_gas))
      and on_action_day(any(counts_against_action(order_kind) over order_days))

  uncured_gas:
    for_each: gas_actions
    label: unauthorized gas that counts against the action
    type: MMBtu
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)
    says: The day's unauthorized gas counts, up to the excess under the orders that count against the action.
    is: >
      on_action_day(min(unauthorized_gas,
                        if broken_orders_meet is together
                        then max(order_excess over order_days where counts_against_action(order_kind))
                        else sum(order_excess over order_days where counts_against_action(order_kind))))

  buys_gas:
    for_each: gas_actions
    label: the action's cost is for gas at a meter, and not only a penalty
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)
    says: A cost that is all penalty pays for no gas.
    is: tied_to_records and (penalty_included is not known or penalty_included < cost)

  gas_claimed:
    for_each: gas_days
    label: gas that the actions of the meter and gas day pay for
    type: MMBtu
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv)
    rules:
      whole_day:
        says: Unless every action says how much gas it pays for, the costs are those of all the day's gas.
        then: gas_taken
      as_stated:
        overrides: whole_day
        says: The actions pay for the gas that they state, up to what was taken.
        reading: Gas bought because of an instruction is the last taken, so the day's unauthorized gas falls on it first.
        when: >
          not any(action_gas is not known over gas_actions
                  where buys_gas and action_meter = gas_meter and action_gas_day = gas_day)
        then: >
          min(gas_taken,
              sum(action_gas over gas_actions where buys_gas and action_meter = gas_meter and action_gas_day = gas_day))

  unauthorized_share:
    for_each: gas_actions
    label: share of the action's gas that was unauthorized
    type: "%"
    working: yes
    rules:
      unmeasured:
        cite: OA Schedule 1 §3.2.3(s)(iv)
        says: An unauthorized action is so in full unless the records show how far.
        then: 100 %
      measured:
        overrides: unmeasured
        cite: OA Schedule 1 §3.2.3(s)(iv), (v)
        says: A cost is barred to the extent that its gas was unauthorized.
        reading: >
          The text bars the costs that result from unauthorized action and gives no measure. Every MMBtu of an action
          is taken to cost the same, and the actions of one meter and gas day bear its unauthorized gas pro rata.
        when: [buys_gas, extent_is_recorded]
        then: if on_action_day(gas_claimed) > max(uncured_gas, 0) then uncured_gas / on_action_day(gas_claimed) else 100 %
      authorized:
        overrides: measured
        cite: OA Schedule 1 §3.2.3(s)(v)
        says: None of an action's gas is barred unless the action was unauthorized.
        when: not unauthorized_gas_use
        then: 0

  unauthorized_cost:
    for_each: gas_actions
    label: cost of unauthorized gas, with any penalty
    type: $
    needs: [action_gas_day or penalty_included]
    cite: OA Schedule 1 §3.2.3(s)(iv)
    rules:
      share_of_cost:
        says: The cost of unauthorized gas is its share of the action's cost.
        then: cost * unauthorized_share
      with_penalty:
        overrides: share_of_cost
        says: A penalty results from unauthorized gas alone, so all of it counts, with a share of the other costs.
        when: penalty_included is known
        then: min(penalty_included, cost) + max(cost - penalty_included, 0) * unauthorized_share

  authorized_part:
    for_each: gas_actions
    label: what is recovered of a cost that is barred in part
    type: $
    working: yes
    cite: OA Schedule 1 §3.2.3(s)(iv), (v)
    rules:
      none:
        says: A cost is recovered whole or not at all, unless only a part of it was unauthorized.
        then: 0
      remainder:
        overrides: none
        says: What is left of a switching cost after the unauthorized part is recovered.
        when:
          - tied_to_records or penalty_included is known
          - not cost_recoverable and not commission_finding
          - caused_by_instruction and not otherwise_recoverable and mitigated
          - unauthorized_cost > 0
        then: cost - unauthorized_cost

checks:
  penalty_is_part_of_cost:
    for_each: gas_actions
    needs: [penalty_included]
    says: A penalty that a cost includes is between nothing and that cost.
    always: 0 <= penalty_included <= cost

  action_gas_was_taken:
    for_each: gas_actions
    needs: [action_gas]
    says: The gas that an action pays for is between nothing and what its meter took in the gas day.
    always: 0 <= action_gas <= on_action_day(gas_taken)

  penalty_is_marked:
    for_each: gas_actions
    needs: [action_gas_day, flow_orders]
    warning: yes
    says: A cost that equals its gas day's penalty is probably that penalty, and belongs under penalty_included too.
    when: penalty_included is not known and cost > 0
    always: abs(cost - on_action_day(gas_penalty)) >= 1 $
