format: 1

tables:
  units:
    facts:
      installed_mw: {type: MW, label: installed capacity (ICAP)}
      in_service_year: {type: number, label: year in which the unit entered service}

  unit_days:
    facts:
      capacity_product:
        type: [capacity_performance, base_capacity, other_capacity]
        label: capacity product as which any part of the unit is committed
      limited_schedule: {type: text, label: the schedule in offers that is the parameter limited one}
      limited_min_down_time: {type: h, label: minimum down time in the parameter limited schedule}
      limited_min_run_time: {type: h, label: minimum run time in the parameter limited schedule}
      limited_soak_time: {type: h, label: longest soak time in the parameter limited schedule}
      limited_daily_starts: {type: number, label: maximum daily starts in the parameter limited schedule}
      limited_weekly_starts: {type: number, label: maximum weekly starts in the parameter limited schedule}
      limited_eco_min: {type: MW, label: economic minimum in the parameter limited schedule}
      limited_eco_max: {type: MW, label: economic maximum in the parameter limited schedule}
      limited_max_run_time: {type: h, label: maximum run time in the parameter limited schedule}
      limited_startup_time: {type: h, label: start-up time in the parameter limited schedule}
      limited_notification_time: {type: h, label: notification time in the parameter limited schedule}
      approved_min_down_time: {type: h, label: minimum down time that PJM found achievable}
      approved_min_run_time: {type: h, label: minimum run time that PJM found achievable}
      approved_soak_time: {type: h, label: soak time that PJM found achievable}
      approved_daily_starts: {type: number, label: daily starts that PJM found achievable}
      approved_weekly_starts: {type: number, label: weekly starts that PJM found achievable}
      approved_turn_down_ratio: {type: number, label: turn down ratio that PJM found achievable}
      approved_max_run_time: {type: h, label: maximum run time that PJM found achievable}
      approved_startup_time: {type: h, label: start-up time that PJM found achievable}
      approved_notification_time: {type: h, label: notification time that PJM found achievable}
