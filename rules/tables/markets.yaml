format: 1

keys:
  node: {label: pricing node}

tables:
  market_intervals:
    keys: [interval]
    label: the market's five-minute intervals
    facts:
      dispatch_rates_produced: {type: yes/no, default: yes, label: PJM produced zonal dispatch rates}

  market_hours:
    keys: [hour]
    label: the market's hours
    facts:
      day_ahead_suspended: {type: yes/no, default: no, label: the day-ahead market was suspended}
      demand_mw: {type: MW, label: demand that the supply stack must meet}

  nodes:
    keys: [node]
    label: pricing nodes

  node_hours:
    keys: [node, hour]
    label: hourly prices at a node
    facts:
      da_lmp: {type: $/MWh, label: day-ahead price}

  node_intervals:
    keys: [node, interval]
    label: five-minute prices at a node
    facts:
      rt_lmp: {type: $/MWh, label: real-time price}
