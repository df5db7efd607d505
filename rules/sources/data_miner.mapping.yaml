# PJM Data Miner's exports, as downloaded. The UTC column is read where there is one: Eastern time repeats in November.
format: 1

mappings:
  data_miner_offers:
    title: Data Miner's energy market offers
    table: offers
    columns:
      unit: unit_code
      hour:
        - {from: bid_datetime_beginning_utc, zone: UTC}
        - bid_datetime_beginning_ept
      # The feed has one offer for each unit and hour, and does not say whether it is market-based or cost-based.
      schedule: {value: offer}
      curve: {mw: "mw#", price: "bid#"}
      sloped: {from: bid_slope_flag, optional: yes}
      no_load_cost: {from: no_load_cost, optional: yes}
      min_run_time: {from: min_runtime, optional: yes}

  data_miner_da_hourly:
    title: Data Miner's day-ahead hourly prices
    table: node_hours
    leave_out: &superseded {row_is_current: false}
    columns:
      node: pnode_id
      hour: &beginning
        - {from: datetime_beginning_utc, zone: UTC}
        - datetime_beginning_ept
      da_lmp: total_lmp_da

  # The next two feeds share a header. Their times tell them apart, or else the file's name.
  data_miner_rt_hourly:
    title: Data Miner's real-time hourly prices
    table: node_hours
    name_words: [rt_hrl, hourly]
    leave_out: *superseded
    columns:
      node: pnode_id
      hour: *beginning
      rt_hourly_lmp: total_lmp_rt

  data_miner_rt_five_minute:
    title: Data Miner's real-time five-minute prices
    table: node_intervals
    name_words: [fivemin, five_minute, 5min, 5_minute]
    leave_out: *superseded
    columns:
      node: pnode_id
      interval: *beginning
      rt_lmp: total_lmp_rt
