format: 1
at: {schedule: price, day: 2024-11-03}
cases:
  - case: every schedule needs a curve in all 25 hours of the day that clocks go back
    given:
      unit_days: {unit: [whole, short, blank, excerpt], whole_offer_listed: [yes, yes, yes, no]}
      offers:
        - {unit: [whole, short, blank], hour: 2024-11-03 00:00 .. 23:00, curve: 100@20}
        - {unit: [short, excerpt], schedule: gas, hour: 2024-11-03 00:00 .. 22:00, curve: 100@20}
        - {unit: blank, hour: 2024-11-03 12:00, curve: null}
    expect:
      - {unit: [whole, short, blank, excerpt], offer_covers_day: [yes, no, no, not applicable]}

  - case: no operating time may change from one hour to the next
    given:
      units: {unit: opted_out, soak_opt_out: yes}
      unit_days:
        - {unit: [steady, start, notice, run, soak, opted_out], whole_offer_listed: yes}
        - {unit: excerpt, whole_offer_listed: no}
      offers:
        - unit: [steady, start, notice, run, soak, opted_out]
          hour: [2024-11-02 23:00, 2024-11-03 00:00, "2024-11-03T01:00:00-04:00", "2024-11-03T01:00:00-05:00"]
          startup_time: 1
          notification_time: 1
          min_run_time: 1
          soak_time: 1
        - {unit: steady, hour: 2024-11-02 23:00, startup_time: 5}
        - {unit: start, hour: "2024-11-03T01:00:00-05:00", startup_time: 2}
        - {unit: notice, hour: "2024-11-03T01:00:00-04:00", notification_time: 2}
        - {unit: run, hour: "2024-11-03T01:00:00-04:00", min_run_time: 2}
        - {unit: [soak, opted_out], hour: "2024-11-03T01:00:00-04:00", soak_time: 2}
    expect:
      - {unit: [steady, opted_out, excerpt], offer_times_constant: [yes, yes, not applicable]}
      - {unit: [start, notice, run, soak], offer_times_constant: no}
