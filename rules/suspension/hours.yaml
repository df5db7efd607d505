format: 1
rule_set: suspended_hours
title: When the real-time market is suspended
source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
status: proposed on 2022-11-16, outcome not confirmed
amendment: market-suspension

parameters:
  failures_to_suspend: {value: 7, label: failed intervals that suspend an hour, cite: OA Schedule 1 §1.11.6}
  short_suspension_limit: {value: 6 h, label: longest suspension priced from the adjacent hours, cite: OA Schedule 1 §2.5.2}
  long_suspension_limit: {value: 24 h, label: longest suspension priced without a supply stack, cite: OA Schedule 1 §2.5.2}

determinations:
  real_time_suspended:
    for_each: market_hours
    label: the real-time market was suspended
    cite: OA Schedule 1 §1.11.6
    says: A clock hour is suspended when PJM could not produce dispatch rates in enough of its intervals, in a row or not.
    finding: yes
    answers: {yes: the real-time market was SUSPENDED, no: the real-time market was not suspended}
    is: count(over market_intervals where not dispatch_rates_produced) >= failures_to_suspend

  suspension_hours:
    for_each: market_hours
    label: length of the suspension
    cite: OA Schedule 1 §2.5.2
    says: A suspension lasts for its whole run of consecutive suspended hours.
    reading: The whole length sets the price of every hour in the suspension, the first ones too.
    is: run_length(real_time_suspended)

  hour_before_suspension:
    for_each: market_hours
    label: last hour before the suspension
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: The first adjacent hour is the one that ends as the suspension begins.
    is: run_start(real_time_suspended) - 1 h

  hour_after_suspension:
    for_each: market_hours
    label: first hour after the suspension
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: The second adjacent hour is the one that begins as the suspension ends.
    is: run_end(real_time_suspended)

  prolonged_suspension:
    for_each: market_hours
    label: the hour is in a suspension of more than a day
    working: yes
    cite: OA Schedule 1 §2.5.2
    says: A suspension that passes the long limit is priced and settled on costs.
    reading: The provisions for more than 24 hours go by the length of the real-time suspension.
    is: real_time_suspended and suspension_hours > long_suspension_limit

checks:
  suspension_agrees_with_intervals:
    for_each: market_hours
    needs: [dispatch_rates_produced]
    says: An hour said to be suspended, or not, is so by the intervals listed for it.
    when: count(over listed market_intervals) = 12 or derived(real_time_suspended)
    always: real_time_suspended = derived(real_time_suspended)

  suspension_has_no_gap:
    for_each: market_hours
    needs: [real_time_suspended or market_intervals]
    warning: yes
    says: An hour between two suspended ones is suspended too. If it is not, they are priced as two shorter suspensions.
    when:
      - previous(real_time_suspended) and next(real_time_suspended)
      - not any(over listed market_intervals)
    always: real_time_suspended
