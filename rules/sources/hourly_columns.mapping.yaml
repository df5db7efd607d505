# PJM's older price files have a column for each hour ending. Nothing in them says which market they are from.
format: 1

mappings:
  wide_day_ahead:
    title: day-ahead prices with a column per hour
    table: node_hours
    name_words: [da, day_ahead]
    keep: {PRICINGTYPE: TotalLMP}
    columns:
      node: PNODEID
      hour: {date: PUBLISHDATE}
      da_lmp: &hours {each_hour_ending: "H#", repeated_hour: H2DST}
    ignore: &details [VERSION, ZONE, PNODENAME, PNODETYPE]

  wide_real_time:
    title: real-time prices with a column per hour
    table: node_hours
    name_words: [rt, real_time]
    keep: {PRICINGTYPE: TotalLMP}
    columns:
      node: PNODEID
      hour: {date: PUBLISHDATE}
      rt_hourly_lmp: *hours
    ignore: *details
