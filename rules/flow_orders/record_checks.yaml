format: 1
rule_set: gas_records
title: Gas records that must agree
source: Pipelines' flow orders, modelled on Algonquin Gas Transmission's notices of 2025
status: quoted in outline from notices of 2025; each order's own terms are facts

checks:
  daily_reading_agrees:
    for_each: gas_days
    needs: [gas_hours]
    says: A gas day's reading is the sum of its hourly readings.
    always: gas_taken = derived(gas_taken)

  typed_unauthorized_gas_agrees:
    for_each: gas_days
    needs: [flow_orders]
    says: Unauthorized gas that was typed in is what the readings and the orders give.
    always: unauthorized_gas = derived(unauthorized_gas)

  typed_gas_penalty_agrees:
    for_each: gas_days
    needs: [flow_orders]
    says: A penalty that was typed in is, to the cent, what the readings and the orders give.
    always: abs(gas_penalty - derived(gas_penalty)) < 0.01 $

  daily_gas_is_not_negative:
    for_each: gas_days
    needs: [gas_days]
    says: Gas scheduled, authorized and taken at a delivery meter is not negative.
    always: scheduled_gas >= 0 and authorized_overrun >= 0 and gas_taken >= 0

  hourly_gas_is_not_negative:
    for_each: gas_hours
    needs: [gas_hours]
    says: An hourly reading at a delivery meter is not negative.
    always: metered_gas >= 0

  order_ends_after_it_begins:
    for_each: flow_orders
    needs: [flow_orders]
    says: An order ends after it takes effect.
    when: imposes_limit and not open_ended
    always: effective_until > effective_from

  hourly_divisor_is_at_least_one:
    for_each: flow_orders
    needs: [hourly_divisor]
    says: An hour's share is no more than the whole day's gas, so its divisor is 1 or more.
    always: hourly_divisor >= 1

  ended_notice_is_listed:
    for_each: flow_orders
    needs: [lifts or replaces]
    warning: yes
    says: A notice lifts or replaces another that is listed for the same pipeline.
    when: ends_notice is applicable
    always: ends_notice != notice and any(notice = this.ends_notice over flow_orders per pipeline)

  lifting_notice_has_no_terms:
    for_each: flow_orders
    needs: [lifts]
    says: A notice that lifts an order sets no limit. One that sets new terms names the old order under replaces.
    when: not imposes_limit
    always: overrun_tolerance is not known and hourly_tolerance is not known and replaces is not known

  order_has_an_end:
    for_each: flow_orders
    needs: [flow_orders]
    warning: yes
    says: An order has an effective_until, or is marked until_further_notice, or is ended by a later notice.
    when: imposes_limit
    always: effective_until is known or open_ended or lifted_at is applicable

  order_names_a_listed_meter:
    for_each: flow_orders
    needs: [only_meter, gas_meters]
    warning: yes
    says: An order for one meter names a meter that is listed on its pipeline. Otherwise it binds nothing here.
    when: only_meter is known
    always: any(gas_meter = only_meter over gas_meters per pipeline)

  order_names_a_listed_pipeline:
    for_each: flow_orders
    needs: [flow_orders, gas_meters]
    warning: yes
    says: An order's pipeline is that of a listed meter, spelt the same way. Otherwise it binds nothing here.
    always: any(over gas_meters per pipeline)

  order_times_are_not_an_hour_early:
    for_each: flow_orders
    needs: [flow_orders]
    warning: yes
    says: >
      An order rarely begins or ends at 09:00 Eastern, an hour before the gas day does. A time with no offset is read as
      Eastern: for 09:00 Central, write 10:00 or give the offset.
    always: time_of(effective_from) != 09:00 and (open_ended or time_of(effective_until) != 09:00)

  tolerance_is_the_part_above_schedule:
    for_each: flow_orders
    needs: [overrun_tolerance]
    warning: yes
    says: A daily tolerance is the part above scheduled gas, so a limit of 104% is a tolerance of 4%.
    always: overrun_tolerance < 100 %
