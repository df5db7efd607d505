# The frames of PJM prices that the gridstatus library returns, as they are or saved as CSV or Parquet.
format: 1

mappings:
  # `get_lmp` names the market on each row, so one frame may hold all three.
  gridstatus_da_hourly:
    title: gridstatus's day-ahead hourly prices
    table: node_hours
    keep: {Market: DAY_AHEAD_HOURLY}
    columns:
      node: &node [Location Id, Location]
      hour: &beginning [Interval Start, Time]
      da_lmp: LMP
    ignore: &details [Interval End, Location Name, Location Short Name, Location Type, Voltage, Equipment, Zone,
                      Energy, Congestion, Loss, Energy RT, Congestion RT, Loss RT, Energy DA, Congestion DA, Loss DA]

  gridstatus_rt_hourly:
    title: gridstatus's real-time hourly prices
    table: node_hours
    keep: {Market: REAL_TIME_HOURLY}
    columns:
      node: *node
      hour: *beginning
      rt_hourly_lmp: LMP
    ignore: *details

  gridstatus_rt_five_minute:
    title: gridstatus's real-time five-minute prices
    table: node_intervals
    keep: {Market: REAL_TIME_5_MIN}
    columns:
      node: *node
      interval: *beginning
      rt_lmp: LMP
    ignore: *details

  gridstatus_verified_hourly:
    title: gridstatus's verified hourly prices of both markets
    table: node_hours
    columns:
      node: Location Id
      hour: Interval Start
      da_lmp: LMP DA
      rt_hourly_lmp: LMP RT
    ignore: *details

  # It names no market. These columns tell it from another frame that has lost its Market column.
  gridstatus_verified_five_minute:
    title: gridstatus's verified five-minute prices
    table: node_intervals
    requires: [Voltage, Equipment]
    columns:
      node: Location Id
      interval: Interval Start
      rt_lmp: LMP
    ignore: *details
