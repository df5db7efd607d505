format: 1
rule_set: non_performance
title: A non-performance charge and its stop-loss
source: An illustration with made-up figures and section numbers
status: illustration

parameters:
  expected_emergency_hours: {value: 30 h, cite: §2, label: hours of emergency that the rate assumes in a year}
  stop_loss_multiple: {value: 1.5, cite: §3, label: stop-loss as a multiple of the year's capacity revenue}

determinations:
  days_in_year:
    for_each: years
    label: days in the delivery year
    cite: §2
    working: yes
    is: day_of(end_of(delivery_year)) - day_of(start_of(delivery_year))

  charge_rate:
    for_each: years
    label: charge for each MWh of shortfall
    cite: §2
    says: A year's net cost of new entry is spread over the hours of emergency expected in it.
    is: net_cone * days_in_year / expected_emergency_hours

  shortfall_mw:
    for_each: performance
    label: output short of what was expected
    cite: §1
    rules:
      in_emergency:
        says: A resource owes its share of what the system needed, less any capacity on an approved outage.
        when: emergency
        then: max(committed_mw * balancing_ratio - excused_mw - actual_mw, 0)
      at_other_times:
        says: Performance is assessed only in an emergency.
        when: not emergency
        then: 0

  interval_charge:
    for_each: performance
    label: charge for the interval, before the stop-loss
    cite: §2
    is: round(shortfall_mw * 5 min * charge_rate, 0.01 $)

  stop_loss:
    for_each: commitments
    label: most that can be charged in the delivery year
    cite: §3
    is: stop_loss_multiple * clearing_price * committed_mw * days_in_year

  assessed:
    for_each: resource_months
    label: month's charges, before the stop-loss
    cite: §2
    is: sum(interval_charge over listed performance)

  assessed_earlier:
    for_each: resource_months
    label: charges of the year's earlier months
    cite: §3
    is: sum(assessed over listed resource_months from start_of(delivery_year) until start_of(month))

  room_under_stop_loss:
    for_each: resource_months
    label: room left under the stop-loss
    cite: §3
    is: max(stop_loss - assessed_earlier, 0)

  non_performance_charge:
    for_each: resource_months
    label: charge billed for the month
    cite: §3
    says: Charges stop once those of the delivery year reach the stop-loss.
    total: charge
    is: min(assessed, room_under_stop_loss)

  billed_on:
    for_each: resource_months
    label: day on which the month is billed
    cite: §4
    says: The bill goes out on the fifth business day after the month ends.
    is: day_of(end_of(month)) - 1 day + 5 business days
