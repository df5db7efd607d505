format: 1
at: {start: 2024-01-10 10:00, hour: 2024-01-10 10:00, interval: 2024-01-10 10:00, day: 2024-01-10}
cases:
  - case: both markets follow the start, and soak costs need the other fixed costs to count
    given:
      starts:
        unit: &units [ELIGIBLE, INELIGIBLE, REACTIVE, NO-SOAK]
        start_costs_eligible: [yes, no, yes, yes]
        reactive_credit_eligible: [no, no, yes, no]
        soak_cost_eligible: [yes, yes, yes, no]
      unit_hours: {unit: *units, scheduled_start: 2024-01-10 10:00}
      intervals: {unit: *units, governing_start: 2024-01-10 10:00}
    expect:
      - unit: *units
        fixed_costs_count: [yes, no, no, yes]
        fixed_costs_count_day_ahead: [yes, no, no, yes]
        soak_is_paid: [yes, no, no, no]
        soak_is_paid_day_ahead: [yes, no, no, no]

  - case: a morning on no listed start follows the transfer of the evening's start
    given:
      starts: {unit: &moved [ALL-OUT, PART-IN], start: 2024-01-10 18:00, dynamic_transfer: [all_out, part_in]}
      intervals: {unit: [ALL-OUT, PART-IN, NO-START], actual_mw: 60}
    expect:
      - {unit: *moved, output_transferred: yes, fixed_costs_count: no}
      - {unit: NO-START, output_transferred: no, fixed_costs_count: yes}
