format: 1

amendments:
  soak-time:
    title: Soak Time as an offer parameter, with its costs and its output profile
    source: Soak Time revisions, Markets and Reliability Committee, 2020
    status: proposed in 2020, outcome not confirmed
    default: on
  gas-contingency:
    title: Instructions to switch fuel in a gas contingency, and recovery of their costs
    source: Gas contingency revisions, Markets and Reliability Committee, 2018, filed as ER19-664
    status: rejected by FERC on 2019-02-19
    default: on
  market-suspension:
    title: Prices and settlement while a market is suspended
    source: Market Suspension revisions, Markets and Reliability Committee, 2022-11-16
    status: proposed on 2022-11-16, outcome not confirmed
    default: on
  flexible-without-soak:
    title: Leave soak time out of the Flexible Resource test, as §1.10.9B(e) does
    source: Soak Time revisions, Markets and Reliability Committee, 2020
    status: proposed in 2020, outcome not confirmed
    requires: soak-time
  ct-2011:
    title: The 2011 hourly lost opportunity credit for combustion turbines
    source: Change to CTs Committed in DA Market, stakeholder slides on the summer of 2011
    status: quoted from the tariff of 2011
  ct-option-1:
    title: No 2011 credit for a unit with over two hours of lead time
    source: Change to CTs Committed in DA Market, stakeholder slides on the summer of 2011
    status: proposed after the summer of 2011, outcome not confirmed
    requires: ct-2011
    excludes: ct-option-2
  ct-option-2:
    title: The day-ahead award counts as a combustion turbine's notification
    source: Change to CTs Committed in DA Market, stakeholder slides on the summer of 2011
    status: proposed after the summer of 2011, outcome not confirmed
    requires: ct-2011
    excludes: ct-option-1
