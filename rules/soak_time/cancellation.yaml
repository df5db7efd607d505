format: 1
rule_set: cancellation_pay
title: Pay for a cancelled start
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

tables:
  starts:
    facts:
      cost_before_cancellation: {type: $, label: costs actually incurred before PJM cancelled the start}

determinations:
  cancellation_pay:
    for_each: starts
    label: pay for a start that PJM cancelled
    needs: [cost_before_cancellation]
    cite: OA Schedule 1 §1.10.2(d); OA Schedule 1 §1.11.1
    total: yes
    gap: Only a pool-scheduled start that PJM cancelled before synchronization is paid this way.
    rules:
      actual_costs:
        says: A start cancelled before synchronization is paid its actual costs, up to its start-up cost.
        reading: >
          The limit is the start-up cost in the Committed Offer. The pay stands in for fixed costs, so it goes only
          to a start that would have earned them.
        when:
          - cancelled_before_sync
          - not self_scheduled_start and pool_scheduled
          - not dynamic_transfer is one of (all_out, part_in)
        then: min(cost_before_cancellation, committed_cost_of_start)
