format: 1
rule_set: black_start_test
title: Pay for the annual black start test
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [black_start_test]

tables:
  starts:
    facts:
      black_start_test: {type: yes/no, default: no, label: the start is the unit's annual black start test}
      test_start_attempts: {type: number, label: start attempts that the test took}
      runs_on_when_islanded:
        type: yes/no
        default: no
        label: the unit has a high operating factor and keeps running at reduced output when cut off from the grid
      revenue_lost_in_test: {type: $, label: revenue that the unit lost during the test}

parameters:
  paid_start_attempts: {value: 2, label: most start attempts that are paid, cite: Tariff Schedule 6A ¶13}

spans:
  paid_test_run: {for_each: starts, from: start_governs_from, until: test_pay_ends, label: the soak time and minimum run}

determinations:
  test_pay_ends:
    for_each: starts
    label: end of the time that the black start test pays for
    working: yes
    cite: Tariff Schedule 6A ¶13
    gap: The start was not a black start test, or was cancelled.
    rules:
      soak_and_minimum_run:
        says: A test pays for its soak time and minimum run, or until the unit stops if that is sooner.
        when:
          - black_start_test
          - not cancelled_before_sync
        then: min(minimum_run_ends, start_governs_until)

  test_no_load_from:
    for_each: starts
    label: when the test begins to earn no-load costs
    working: yes
    cite: Tariff Schedule 6A ¶13
    says: No-load costs are paid for as much of the minimum run as the test lasted.
    is: min(minimum_run_ends - start_min_run_time, test_pay_ends)

  test_no_load_amount:
    for_each: starts
    label: no-load cost in the pay for the test
    working: yes
    cite: Tariff Schedule 6A ¶13
    says: Each hour earns the no-load cost of its own Committed Offer.
    reading: An hour with no offer in the facts takes the start's.
    is: >
      sum((hourly_no_load_cost otherwise this.start_no_load_cost)
          * (min(end_of(hour), this.test_pay_ends) - max(hour, this.test_no_load_from))
          over unit_hours from hour_of(test_no_load_from) until test_pay_ends)

  test_soak_cost:
    for_each: unit_hours
    amendment: soak-time
    label: soak cost of the cost-capped offer
    working: yes
    cite: Tariff Schedule 6A ¶13
    says: It is that of the unit's lowest cost-based offer.
    is: final_soak_cost at (schedule = lowest_cost_schedule)

  test_energy_price:
    for_each: intervals
    label: price of energy delivered in a black start test
    working: yes
    cite: Tariff Schedule 6A ¶13
    rules:
      on_the_curve:
        says: Test energy is paid the higher of the unit's cost-capped offer and the real-time price.
        reading: The cost-capped offer is the unit's lowest cost-based offer, at the output that it delivered.
        then: >
          max((min(price_at(final_curve, actual_mw, sloped), adder_price_limit)
               otherwise price_at(final_curve, actual_mw, sloped)) at (schedule = lowest_cost_schedule), settlement_rt_lmp)
      soaking:
        amendment: soak-time
        overrides: on_the_curve
        says: While the unit soaks, its offer is its soak cost.
        reading: Soak energy stays on the curve where the offer has no soak cost, or the start earns none.
        when:
          - in_soak
          - test_soak_cost is known
          - (soak_cost_eligible and not start_includes_soak) at (start = governing_start)
        then: max(test_soak_cost, settlement_rt_lmp)

  black_start_test_pay:
    for_each: starts
    label: pay for the black start test
    cite: Tariff Schedule 6A ¶13
    gap: The start was not a black start test, or was cancelled.
    rules:
      energy_and_fixed_costs:
        says: A test is paid for its energy over the soak time and minimum run, plus start-up and no-load costs.
        reading: >
          Each attempt up to the limit earns a start-up cost, and no-load is paid once, both on the Committed Offer. The
          schedule promises this pay for every test, so the bars on Operating Reserve credits do not reach it.
        when: test_pay_ends is applicable
        then: >
          sum(actual_mw * test_energy_price * 5 min over intervals during paid_test_run)
          + min(test_start_attempts, paid_start_attempts) * committed_cost_of_start
          + test_no_load_amount

  black_start_test_credit:
    for_each: starts
    label: pay for the black start test beyond the market value of its energy
    cite: Tariff Schedule 6A ¶13
    says: The energy market pays the real-time price for test energy. This credit is the rest of the test's pay.
    total: yes
    is: black_start_test_pay - sum(actual_mw * settlement_rt_lmp * 5 min over intervals during paid_test_run)

  black_start_opportunity_cost:
    for_each: starts
    label: opportunity cost of the black start test
    cite: Tariff Schedule 6A ¶13
    total: yes
    gap: Only the test of a unit that keeps running when cut off earns this.
    rules:
      lost_revenue:
        says: A unit that keeps running when cut off from the grid is paid the revenue that the test cost it.
        reading: The text gives no formula, so the lost revenue is a fact.
        when:
          - black_start_test
          - runs_on_when_islanded
        then: revenue_lost_in_test
