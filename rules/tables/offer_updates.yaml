format: 1

keys:
  submitted_at: {type: instant, label: when an update was submitted}
  election_period: {type: date, label: "first day of a six-month election period: April 1 or October 1"}

tables:
  offer_updates:
    keys: [unit, hour, schedule, submitted_at]
    label: changes to an offer after the one listed in offers; a blank is a figure left as it was
    facts:
      new_curve: {type: curve, label: new incremental energy offer}
      new_no_load_cost: {type: $/h, label: new no-load cost}
      new_startup_cost: {type: $, label: new start-up cost (shutdown cost for load response)}
      new_soak_cost: {type: $/MWh, label: new soak cost}
      new_incremental_cost: {type: $/MWh, label: incremental operating cost behind the new curve}
      new_notification_time: {type: h, label: new notification time}
      new_startup_time: {type: h, label: new start-up time}
      new_soak_time: {type: h, label: new soak time}
      new_min_run_time: {type: h, label: new minimum run time (minimum down time for load response)}
      new_availability: {type: yes/no, label: the schedule is available from this update on}
      changes_operating_limits:
        type: yes/no
        default: no
        label: it changes an economic, emergency or reserve limit, the unit's status or its fixed output indicator
      changes_notification_time: {type: yes/no, default: no, label: it changes the notification time}
      changes_ramp_rate: {type: yes/no, default: no, label: it changes the ramp rate}
      changes_min_run_time:
        type: yes/no
        default: no
        label: it changes the minimum run time (minimum down time for load response)
      changes_max_run_time: {type: yes/no, default: no, label: it changes the maximum run time}
      changes_availability: {type: yes/no, default: no, label: it changes whether this schedule is available}
      changes_self_schedule: {type: yes/no, default: no, label: it self-schedules the unit or withdraws a self-schedule}
      same_all_day: {type: yes/no, default: no, label: it sets the same values for every hour of the day}

  update_points:
    points_of: new_curve
    label: the points of each updated offer curve

  market_days:
    keys: [day]
    label: the market's operating days
    facts:
      day_ahead_closed_at: {type: instant, label: when the day-ahead market for this day closed}
      day_ahead_posted_at: {type: instant, label: when PJM posted the day-ahead results for this day}

  unit_hours:
    facts:
      committed_at: {type: instant, label: when PJM committed the unit for this hour}
      uncommitted: {type: yes/no, default: no, label: PJM never committed the unit for this hour}

  elections:
    keys: [unit, election_period]
    label: a seller's half-yearly choice of basis for the fixed costs in its market-based offers
    facts:
      elected_on: {type: date, label: when the election was submitted}
      elected_startup_basis: {type: [market, cost], label: basis elected for start-up costs}
      elected_soak_basis: {type: [market, cost], label: basis elected for soak costs}
      elected_no_load_basis: {type: [market, cost], label: basis elected for no-load costs}
