format: 1

tables:
  units:
    facts:
      maximum_output_mw: {type: MW, label: Generation Resource Maximum Output}
      starts_available_per_day: {type: number, label: how many times a day the unit can start}
      limited_by_wind: {type: yes/no, default: no, label: the unit is a wind generator with a five-minute forecast}

  unit_days:
    facts:
      make_whole_deduction:
        type: $
        default: 0
        label: amount that PJM takes off the balancing credit under no rule here

  unit_hours:
    facts:
      committed_on_schedule: {type: text, label: "schedule on which PJM committed the unit, day-ahead or in real time"}
      credit_under_unquoted_rule:
        type: $
        label: credit for reduced output under §3.2.3(f), which the sources lack, so that no rule here works it out

  intervals:
    facts:
      dispatched_on_schedule: {type: text, label: schedule on which PJM dispatched the unit}
      released: {type: yes/no, default: no, label: PJM had released the unit and no longer directed it to run}
      held_by_constraint: {type: yes/no, default: no, label: an operating constraint of the unit kept it running}
      reduced_by_pjm: {type: yes/no, default: no, label: PJM directed the unit to reduce its output}
      reserve_assignment_mw: {type: MW, default: 0, label: output held back for regulation and synchronized reserve}
      wind_forecast_mw: {type: MW, label: forecast output of a wind generator}
      ancillary_revenue: {type: $, default: 0, label: ancillary service revenue that offsets make-whole}
      scheduling_reserve_revenue:
        type: $
        default: 0
        label: day-ahead scheduling reserve revenue that offsets make-whole

  market_days:
    facts:
      maxgen_notice_at: {type: instant, label: when PJM gave notice of the MaxGen Condition}
