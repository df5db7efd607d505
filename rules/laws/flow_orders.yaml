format: 1
title: Flow orders

laws:
  unauthorized_gas_was_taken:
    for_each: gas_days
    cite: Flow order, limits
    says: However many orders overlap, unauthorized gas is between nothing and all that was taken.
    always: 0 <= unauthorized_gas <= gas_taken

  no_order_no_penalty:
    for_each: gas_days
    cite: Flow order, period
    says: A gas day that ends before any order of its pipeline takes effect has no penalty.
    when: not any(effective_from < end_of(gas_day) over flow_orders per pipeline)
    always: gas_penalty = 0

  lifted_order_binds_no_more:
    for_each: order_days
    cite: Flow order, period
    says: An order does not bind on a gas day that begins once it has been lifted.
    when: lifted_at <= start_of(gas_day)
    always: not order_binds

  order_for_one_meter_binds_no_other:
    for_each: order_days
    cite: Flow order, period
    says: An order for one meter binds no other.
    when: only_meter != gas_meter
    always: not order_binds

  even_flow_within_schedule_is_lawful:
    for_each: gas_days
    cite: Flow order, limits
    says: A meter that never takes more in an hour than a 25th of its scheduled gas breaks no order with a tolerance.
    when:
      - under_flow_order
      - all(metered_gas <= scheduled_gas / 25 over gas_hours)
    always: unauthorized_gas = 0

  overlap_neither_adds_nor_hides_gas:
    for_each: gas_days
    cite: Flow order, overlap
    says: Unauthorized gas is at least the excess under any one order, and at most the sum of their excesses.
    when: count(over order_days where order_broken) > 1
    always: >
      max(order_excess over order_days where order_broken) <= unauthorized_gas
      and unauthorized_gas <= sum(order_excess over order_days where order_broken)

  each_mmbtu_is_charged_once:
    for_each: gas_days
    cite: Flow order, overlap
    says: The gas that the broken orders charge for adds up to the unauthorized gas.
    when: count(over order_days where order_broken) > 1
    always: sum(gas_charged over order_days where order_broken) = unauthorized_gas

  another_order_never_lowers_a_penalty:
    for_each: order_days
    cite: Flow order, penalty
    says: The day's penalty is at least what any one of its orders would charge alone.
    when: order_broken
    always: gas_penalty >= order_excess * penalty_price

  hours_hold_the_whole_excess:
    for_each: order_days
    cite: Flow order, overlap
    says: Placing an order's excess in its hours neither loses nor makes gas.
    when: [order_broken, broken_orders_meet is staggered]
    always: sum(excess_in_hour over listed order_hours) = order_excess

  penalty_is_never_an_authorized_cost:
    for_each: instructions
    amendment: gas-contingency
    cite: OA Schedule 1 §3.2.3(s)(iv)
    says: Unless the Commission allows it, what is recovered leaves out every penalty.
    when:
      - any(penalty_included is known over gas_actions)
      - not any(commission_finding over gas_actions)
    always: >
      recoverable_cost <= sum(cost over gas_actions) - sum(penalty_included over gas_actions where penalty_included is known)

  authorized_gas_keeps_its_cost:
    for_each: gas_actions
    amendment: gas-contingency
    cite: OA Schedule 1 §3.2.3(s)(iv), (v)
    says: Of the cost of a whole day's gas, no greater share is barred than was unauthorized.
    when:
      - action_gas is not known and penalty_included is not known
      - extent_is_recorded
    always: unauthorized_cost * on_action_day(gas_taken) <= cost * on_action_day(unauthorized_gas)

recipes:
  gas_day_under_orders:
    says: A meter takes gas under a flow order, while its unit is under an instruction to switch. Every figure is made up.
    days: 120
    at: {gas_meter: M, pipeline: P, instruction: G}
    choose:
      opening: 10:00 on day
      closing: 10:00 on (day + 1 day)
      flow: [560 MMBtu, 700 MMBtu, 400 MMBtu]
      first_begins: opening
    given:
      gas_meters:
        - {pipeline: P}
      gas_hours:
        - {from: opening, until: closing, metered_gas: flow}
      gas_days:
        - {gas_day: day, scheduled_gas: 12000 MMBtu, gas_index_price: 12.5 $/MMBtu}
      flow_orders:
        - {notice: first, effective_from: first_begins, effective_until: closing, overrun_tolerance: 4 %, penalty_multiple: 3}
    events:
      spike:
        weight: 2
        choose: {peak: {from: opening, to: opening + 20 h, step: 1 h}}
        given:
          gas_hours:
            - {from: peak, until: peak + 2 h, metered_gas: 1300 MMBtu}
      second_order:
        weight: 4
        choose:
          delay: [0 h, 5 h, 700 min]
          margin: [2 %, 8 %]
          times: [3, 2, 5]
          hourly: [no, yes]
          succeeds: [no, no, yes]
        given:
          flow_orders:
            - {notice: second, effective_from: opening + delay, until_further_notice: yes, overrun_tolerance: margin,
               penalty_multiple: times}
            - {notice: second, hourly_tolerance: 30 %, when: hourly}
            - {notice: second, replaces: first, when: succeeds}
      lifting:
        choose: {delay_to_lift: [0 h, 9 h]}
        given:
          flow_orders:
            - {notice: lift, effective_from: opening + delay_to_lift, lifts: first}
      other_meter:
        given:
          flow_orders:
            - {notice: first, only_meter: elsewhere}
      not_yet:
        excludes: [second_order, lifting]
        given:
          flow_orders:
            - {notice: first, effective_from: closing, effective_until: closing + 24 h}
      claim:
        weight: 3
        amendment: gas-contingency
        choose: {waived: [no, no, yes], levied: [0 $, 4000 $]}
        given:
          instructions:
            - {terminated_at: closing, filed_on: day + 30 days, complied: yes}
          gas_actions:
            - {action: [transport, invoice], cost: 9000 $, action_meter: M, action_gas_day: day, waiver: waived,
               caused_by_instruction: yes, otherwise_recoverable: no, mitigated: yes}
            - {action: invoice, penalty_included: levied}
