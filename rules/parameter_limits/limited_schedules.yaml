format: 1
rule_set: parameter_limited_schedules
title: Parameter limited schedules
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [capacity_product]

determinations:
  parameter_limits:
    for_each: unit_days
    label: which limits the unit's parameter limited schedule must meet
    type: [matrix_defaults, unit_specific]
    gap: The text sets no limits for this product in this delivery year.
    rules:
      matrix:
        cite: OA Schedule 1 §6.6(d)
        says: The matrix gives the limits of a unit with no Capacity Performance commitment, in the years that it covers.
        when:
          - capacity_product is not capacity_performance
          - default_min_down_time is applicable
        then: matrix_defaults
      base_capacity:
        cite: OA Schedule 1 §6.6(c)
        says: In 2018/2019 and 2019/2020, PJM sets a Base Capacity Resource's limits from what that unit can achieve.
        from: 2018-06-01
        until: 2020-05-31
        when: capacity_product is base_capacity
        then: unit_specific
      capacity_performance:
        cite: OA Schedule 1 §6.6(c)
        says: From 2016/2017 on, PJM sets a Capacity Performance Resource's limits from what that unit can achieve.
        from: 2016-06-01
        when: capacity_product is capacity_performance
        then: unit_specific

  update_past_limits:
    for_each: offer_updates
    label: the update gives a time longer than the unit's parameter limits allow
    working: yes
    cite: OA Schedule 1 §6.6(c)
    rules:
      no_limits:
        says: A time can be too long only where limits apply.
        then: no
      matrix:
        overrides: no_limits
        cite: OA Schedule 1 §6.6(d)
        says: The matrix limits a new minimum run time.
        when: parameter_limits is matrix_defaults
        then: new_min_run_time is known and new_min_run_time > default_run_and_soak_time
      matrix_with_soak:
        amendment: soak-time
        overrides: matrix
        cite: OA Schedule 1 §6.6(d)
        says: Soak time and minimum run time, each as updated or else as limited, share one limit in the matrix.
        when:
          - parameter_limits is matrix_defaults
          - not soak_opt_out
        then: >
          (if new_min_run_time is known then new_min_run_time else limited_min_run_time)
          + (if new_soak_time is known then new_soak_time else limited_soak_time) > default_run_and_soak_time
      own_limits:
        overrides: no_limits
        says: A new minimum run, start-up or notification time is held to what PJM found achievable.
        when: parameter_limits is unit_specific
        then: >
          (new_min_run_time is known and new_min_run_time > approved_min_run_time)
          or (new_startup_time is known and new_startup_time > approved_startup_time)
          or (new_notification_time is known and new_notification_time > approved_notification_time)
      own_soak_limit:
        amendment: soak-time
        overrides: own_limits
        says: So is a new soak time.
        when:
          - parameter_limits is unit_specific
          - not soak_opt_out
          - new_soak_time is known and new_soak_time > approved_soak_time
        then: yes

  limited_schedule_compliant:
    for_each: unit_days
    label: the parameter limited schedule is within its limits
    needs: [capacity_product, limited_min_run_time]
    finding: no
    answers:
      yes: the parameter limited schedule is within its limits
      no: the parameter limited schedule is NOT within its limits
    gap: No limits apply.
    rules:
      against_matrix:
        cite: OA Schedule 1 §6.6(c); OA Schedule 1 §6.6(d)
        says: The schedule must be at least as flexible as the unit's row of the matrix in every column.
        when: parameter_limits is matrix_defaults
        then: >
          limited_min_down_time <= default_min_down_time
          and limited_min_run_time <= default_run_and_soak_time
          and limited_daily_starts >= default_daily_starts
          and limited_weekly_starts >= default_weekly_starts
          and limited_eco_max >= default_turn_down_ratio * limited_eco_min
      soak_past_matrix:
        amendment: soak-time
        overrides: against_matrix
        cite: OA Schedule 1 §6.6(d)
        says: Soak time and minimum run time share one limit in the matrix.
        when:
          - parameter_limits is matrix_defaults
          - not soak_opt_out
          - limited_min_run_time + limited_soak_time > default_run_and_soak_time
        then: no
      against_own_limits:
        cite: OA Schedule 1 §6.6(c)
        says: The schedule must be at least as flexible as PJM found that this unit can be.
        reading: The text lists the parameters without saying which way each limit runs. Each bars less flexibility.
        when: parameter_limits is unit_specific
        then: >
          limited_min_down_time <= approved_min_down_time
          and limited_min_run_time <= approved_min_run_time
          and limited_daily_starts >= approved_daily_starts
          and limited_weekly_starts >= approved_weekly_starts
          and limited_eco_max >= approved_turn_down_ratio * limited_eco_min
          and limited_max_run_time >= approved_max_run_time
          and limited_startup_time <= approved_startup_time
          and limited_notification_time <= approved_notification_time
      soak_past_own_limit:
        amendment: soak-time
        overrides: against_own_limits
        cite: OA Schedule 1 §6.6(c)(ix)
        says: Soak time has a unit-specific limit of its own.
        when:
          - parameter_limits is unit_specific
          - not soak_opt_out
          - limited_soak_time > approved_soak_time
        then: no
      updated_past_limits:
        overrides: [soak_past_matrix, soak_past_own_limit]
        cite: OA Schedule 1 §6.6(c)
        says: An allowed update to the parameter limited schedule must keep within the limits too.
        when: any(update_past_limits and update_allowed and schedule = limited_schedule over offer_updates)
        then: no
