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
    ignore: [max_daily_starts]

  data_miner_da_hourly:
    title: Data Miner's day-ahead hourly prices
    table: node_hours
    name_words: [da_hrl]
    leave_out: &superseded {row_is_current: false}
    columns:
      node: pnode_id
      hour: &beginning
        - {from: datetime_beginning_utc, zone: UTC}
        - datetime_beginning_ept
      da_lmp: total_lmp_da
    # The node's description and the parts of its price, which no rule uses.
    ignore: &details [pnode_name, voltage, equipment, type, zone, version_nbr, occ_check, ref_caseid_used_multi_interval,
                      system_energy_price_da, congestion_price_da, marginal_loss_price_da,
                      system_energy_price_rt, congestion_price_rt, marginal_loss_price_rt]

  data_miner_rt_da_hourly:
    title: Data Miner's hourly prices of both markets
    table: node_hours
    name_words: [rt_da]
    leave_out: *superseded
    columns:
      node: pnode_id
      hour: *beginning
      da_lmp: total_lmp_da
      rt_hourly_lmp: total_lmp_rt
    ignore: *details

  # The next two feeds share a header. Their times tell them apart, or else the file's name.
  data_miner_rt_hourly:
    title: Data Miner's real-time hourly prices
    table: node_hours
    name_words: [rt_hrl, hourly, unverified_hrl]
    leave_out: *superseded
    columns:
      node: pnode_id
      hour: *beginning
      rt_hourly_lmp: total_lmp_rt
    ignore: *details
    notes: &unverified
      - says: these prices are unverified, and PJM may settle on others
        name_words: [unverified]
        columns: [occ_check, ref_caseid_used_multi_interval]

  data_miner_rt_five_minute:
    title: Data Miner's real-time five-minute prices
    table: node_intervals
    name_words: [fivemin, five_minute, 5min, 5_minute]
    leave_out: *superseded
    columns:
      node: pnode_id
      interval: *beginning
      rt_lmp: total_lmp_rt
    ignore: *details
    notes: *unverified

  # The feed lists each load area, and their sum as the area RTO.
  data_miner_metered_load:
    title: Data Miner's hourly metered load
    table: market_hours
    name_words: [load]
    keep: {load_area: RTO}
    columns:
      hour:
        - {from: datetime_beginning_utc, zone: UTC}
        - datetime_beginning_ept
        - Interval Start
      demand_mw: mw
    ignore: [nerc_region, mkt_region, zone, Interval End]
    notes:
      - says: the metered load of the whole RTO is taken as demand_mw
      - says: the load is not yet verified
        rows: {is_verified: false}
