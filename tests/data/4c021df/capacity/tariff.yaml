format: 1

periods:
  month: {each: month}
  delivery_year: {each: year, begins: 06-01}

business_days:
  except:
    - saturday
    - sunday
    - january 1 observed on the nearest weekday
    - last monday of may
    - july 4 observed on the nearest weekday
    - first monday of september
    - fourth thursday of november
    - december 25 observed on the nearest weekday

tables:
  years:
    keys: [delivery_year]
    label: delivery years
    facts:
      net_cone: {type: $/MW/day, label: net cost of new entry}

  commitments:
    keys: [resource, delivery_year]
    label: capacity that each resource has sold
    facts:
      committed_mw: {type: MW, label: capacity committed}
      clearing_price: {type: $/MW/day, label: price at which it was sold}

  emergencies:
    keys: [interval]
    label: intervals in which performance is assessed
    facts:
      emergency: {type: yes/no, default: no, label: an emergency was in effect}
      balancing_ratio: {type: "%", label: share of all committed capacity that was needed}

  resources: {keys: [resource]}

  performance:
    keys: [resource, interval]
    label: output in each interval
    facts:
      actual_mw: {type: MW, label: metered output}
      excused_mw: {type: MW, default: 0, label: capacity on an approved outage}

  resource_months: {keys: [resource, month]}

# A resource with no reading in an emergency still has a row, so its charge is unknown and not left out.
rows:
  performance: {each: [resources, emergencies], where: emergency}
