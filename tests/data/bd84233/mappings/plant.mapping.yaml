format: 1
mappings:
  meter:
    table: intervals
    files: meter*.csv
    keep: {Quality: Good}
    columns:
      unit: {value: CT1}
      interval: {from: Timestamp, ending: yes, zone: America/Chicago}
      actual_mw: {from: Net Output, unit: kW}
      tripped: {from: State, values: {TRIP: yes, RUN: no}}
  awards:
    table: unit_hours
    columns:
      unit: Resource
      hour: {date: Trade Date}
      da_mw: {each_hour_ending: "HE#", repeated_hour: HE2X}
