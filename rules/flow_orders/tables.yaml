format: 1

periods:
  gas_day: {each: day, begins: "09:00", time_zone: America/Chicago}

# A dekatherm is one MMBtu. The other units are declared so that a file which uses one is refused by name: a volume
# has no fixed heat content, and a column of therms is more safely converted by its owner.
# A name for a unit is read in any letter case.
measures:
  [Dth = MMBtu, Dths = MMBtu, dekatherm = MMBtu, dekatherms = MMBtu,
   Mcf, MCF = Mcf, MMcf, MMCF = MMcf, Ccf, CCF = Ccf, scf, SCF = scf, therm, Therm = therm, therms = therm, MDth, GJ,
   kcf, Mscf, MMscf]

keys:
  gas_meter: {label: name of a meter at which gas is delivered}
  pipeline: {label: name of a pipeline or local distributor}
  notice: {label: identifier of a pipeline's notice}

tables:
  gas_meters:
    keys: [gas_meter]
    label: meters at which gas is delivered
    facts:
      pipeline: {label: the pipeline or distributor that delivers to the meter}
      shipper: {type: text, label: the pipeline's customer at the meter}

  flow_orders:
    keys: [pipeline, notice]
    label: pipelines' notices that limit the gas that may be taken, or lift such a limit
    facts:
      effective_from: {type: instant, label: when the notice takes effect}
      effective_until: {type: instant, label: when the notice says that the order ends}
      until_further_notice: {type: yes/no, label: the order lasts until a later notice ends it; blank if not}
      overrun_tolerance: {type: "%", label: tolerance above the day's scheduled gas (4 for a limit of 104%)}
      overrun_allowance: {type: MMBtu, default: 0, label: gas allowed in a day whatever the tolerance gives}
      allowance_is_margin: {type: yes/no, default: no, label: an allowance comes on top of scheduled gas}
      penalty_multiple: {type: number, label: multiple of the index price charged for unauthorized gas}
      penalty_floor: {type: $/MMBtu, default: 0, label: least price charged for unauthorized gas}
      hourly_tolerance: {type: "%", label: "tolerance above an hour's share of scheduled gas, if hourly flow is limited"}
      hourly_allowance: {type: MMBtu, label: "gas allowed in an hour whatever the tolerance gives, if any"}
      hourly_divisor: {type: number, default: 24, label: what the day's gas is divided by to give an hour's share}
      hourly_only: {type: yes/no, label: the order limits hourly flow and not the day's; blank if not}
      only_meter: {type: text, label: "the one meter that the order binds, if it does not bind all"}
      only_shipper: {type: text, label: "the one shipper that the order binds, if it does not bind all"}
      lifts: {type: text, label: "the earlier notice that this one lifts, if it does only that"}
      replaces: {type: text, label: "the earlier notice whose place this one takes, if any"}
      order_kind:
        type: [flow_order, restriction, interruption]
        default: flow_order
        label: a flow order or critical notice, another restriction on use, or an interruption of service
      excess_is_penalty_gas:
        type: yes/no
        default: no
        label: the pipeline's terms class the excess as a balancing service that is penalty gas or unauthorized use

  gas_days:
    keys: [gas_meter, gas_day]
    label: each meter's gas days, from 09:00 Central; for daily readings, add a column gas_taken
    facts:
      scheduled_gas: {type: MMBtu, label: gas that the pipeline had scheduled by the end of the gas day}
      authorized_overrun: {type: MMBtu, default: 0, label: gas that the pipeline allowed beyond the limit}
      gas_index_price: {type: $/MMBtu, label: the index price on which the pipeline's penalty is based}

  gas_hours:
    keys: [gas_meter, hour]
    label: hourly meter readings
    facts:
      metered_gas: {type: MMBtu, label: gas delivered in the hour}

  order_days:
    keys: [gas_meter, gas_day, pipeline, notice]
    label: each order on each gas day of each meter

  order_hours:
    keys: [gas_meter, hour, pipeline, notice]
    label: each order in each hour of a gas day on which broken orders partly overlap

rows:
  order_days: {each: [gas_days, flow_orders], where: imposes_limit}
  order_hours: {each: [gas_hours, flow_orders], where: judged_by_hour}
