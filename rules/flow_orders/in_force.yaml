format: 1
rule_set: flow_orders_in_force
title: When a flow order binds a meter
source: Pipelines' flow orders, modelled on Algonquin Gas Transmission's notices of 2025
status: quoted in outline from notices of 2025; each order's own terms are facts
needs: [gas_days or gas_hours]

formulas:
  next_whole_hour:
    takes: moment
    says: An instant within an hour counts from the next hour.
    is: if hour_of(moment) = moment then moment else hour_of(moment) + 1 h

  binds_between:
    takes: [opening, closing]
    says: An order binds a meter that it is addressed to, from when it takes effect until it ends.
    is: >
      order_begins < closing
      and (order_ends is not applicable or (order_ends > opening and order_ends > order_begins))
      and imposes_limit
      and (if only_meter is known then only_meter = gas_meter else yes)
      and (if only_shipper is known then only_shipper = shipper else yes)

determinations:
  imposes_limit:
    for_each: flow_orders
    label: the notice imposes a limit
    working: yes
    cite: Flow order, period
    says: Every notice is an order, except one that only lifts another.
    is: lifts is not known

  ends_notice:
    for_each: flow_orders
    label: the earlier notice that this one ends
    working: yes
    cite: Flow order, period
    gap: Most notices end no other.
    rules:
      lifting: {says: A notice may lift an earlier one., when: lifts is known, then: lifts}
      replacing:
        says: A notice may take the place of an earlier one.
        when: [replaces is known, lifts is not known]
        then: replaces

  lifted_at:
    for_each: flow_orders
    label: when a later notice ended the order
    working: yes
    cite: Flow order, period
    gap: No notice has ended it.
    rules:
      first_to_end_it:
        says: An order ends when the first notice that lifts or replaces it takes effect.
        when: any(ends_notice = this.notice over flow_orders per pipeline)
        then: min(effective_from over flow_orders per pipeline where ends_notice = this.notice)

  open_ended:
    for_each: flow_orders
    label: the order lasts until further notice
    working: yes
    cite: Flow order, period
    says: An order has no end of its own only if it says so.
    is: until_further_notice is known and until_further_notice

  order_begins:
    for_each: flow_orders
    label: first hour under the order
    working: yes
    cite: Flow order, period
    says: An order binds from the time at which it takes effect.
    reading: Meters are read by the hour, so an hour is under an order if the order is in force as the hour begins.
    is: next_whole_hour(effective_from)

  order_ends:
    for_each: flow_orders
    label: end of the last hour under the order
    working: yes
    cite: Flow order, period
    gap: An order that lasts until further notice has no end until it is lifted.
    rules:
      as_stated:
        says: An order ends when it says that it does.
        reading: The end date of an order that lasts until further notice is only its posting's expiry, and is ignored.
        when: not open_ended
        then: next_whole_hour(effective_until)
      lifted:
        overrides: as_stated
        says: A later notice ends an order that has not already ended.
        when:
          - lifted_at is applicable
          - open_ended or effective_until is not known or lifted_at < effective_until
        then: next_whole_hour(lifted_at)

  meter_pipeline:
    for_each: gas_meters
    label: the meter's pipeline
    working: yes
    cite: Flow order, period
    says: Only the orders of its own pipeline bind a meter.
    is: pipeline

  under_flow_order:
    for_each: gas_days
    label: an order binds the meter in the gas day
    working: yes
    cite: Flow order, period
    says: A gas day is under an order if any of its hours is.
    reading: The notices in the facts are taken to be all that there are.
    # A count, unlike `any`, is marked as assumed when there is no file of notices.
    is: count(over flow_orders per pipeline where binds_between(start_of(gas_day), end_of(gas_day))) > 0

  order_binds:
    for_each: order_days
    label: the order binds the meter in the gas day
    working: yes
    cite: Flow order, period
    says: An order counts on each gas day in which it binds the meter for an hour or more.
    is: pipeline = meter_pipeline and binds_between(start_of(gas_day), end_of(gas_day))

  bound_from:
    for_each: order_days
    label: start of the gas day's hours under the order
    working: yes
    cite: Flow order, period
    says: An order may begin within a gas day.
    is: max(order_begins, start_of(gas_day))

  bound_until:
    for_each: order_days
    label: end of the gas day's hours under the order
    working: yes
    cite: Flow order, period
    says: An order may end within a gas day.
    is: min(order_ends, end_of(gas_day)) otherwise end_of(gas_day)

  part_of_gas_day:
    for_each: order_days
    label: part of the gas day that is under the order
    type: "%"
    working: yes
    cite: Flow order, period
    says: The hours under the order are a part of the gas day's 23, 24 or 25.
    is: (bound_until - bound_from) / (end_of(gas_day) - start_of(gas_day))
