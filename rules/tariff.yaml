format: 1

amendments:
  soak-time:
    title: Soak Time as an offer parameter, with its costs and its output profile
    default: on
  gas-contingency:
    title: Instructions to switch fuel in a gas contingency, and recovery of their costs
    default: on
  market-suspension:
    title: Prices and settlement while a market is suspended
    default: on
  flexible-without-soak:
    title: Leave soak time out of the Flexible Resource test, as §1.10.9B(e) does
    requires: soak-time
  ct-2011:
    title: The 2011 hourly lost opportunity credit for combustion turbines
  ct-option-1:
    title: No 2011 credit for a unit with over two hours of lead time
    requires: ct-2011
    excludes: ct-option-2
  ct-option-2:
    title: The day-ahead award counts as a combustion turbine's notification
    requires: ct-2011
    excludes: ct-option-1
