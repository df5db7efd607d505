format: 1
rule_set: early_release
title: Buying back the schedule after an early release
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
amendment: buyback-after-release

amendments:
  buyback-after-release:
    title: Make whole the loss on buying back a day-ahead schedule from which PJM released the unit

determinations:
  release_before_stop:
    for_each: intervals
    label: when PJM released the unit from the run that it last ended
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The release is that of the start on which the unit last had output.
    is: start_released_at at (start = (governing_start at (interval = run_start(not online) - 5 min)))

  offline_on_release:
    for_each: intervals
    label: the unit is offline because PJM released it from its block
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: The interval, or the start that served the block, shows a release, and the unit has no trip or outage.
    is: >
      not online and not out_on_its_own
      and (released or ((release_before_stop > block_begins and release_before_stop <= interval) otherwise no))

  buyback_compensated:
    for_each: intervals
    label: a lost opportunity credit covers buying the interval back
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    rules:
      offline_credit_paid:
        says: The credit for staying offline covers the loss, which is not paid again.
        then: offline_rate > 0
      credit_of_2011_paid:
        amendment: ct-2011
        overrides: offline_credit_paid
        says: So does the hourly credit of a combustion turbine.
        when: ct_credit > 0
        then: yes

  released_buyback_gain:
    for_each: unit_hours
    label: day-ahead revenue less the cost of buying back, in the hour's intervals after a release
    working: yes
    cite: OA Schedule 1 §3.2.3(e)
    says: A unit that stops at PJM's request keeps its day-ahead revenue and buys the energy back.
    is: sum(market_value_rate * 5 min over intervals where counted_day_ahead and offline_on_release and not buyback_compensated)

  block_buyback_gain:
    rules:
      loss_after_release:
        overrides: gain_only
        cite: OA Schedule 1 §3.2.3(e)
        says: Segment 1 is the whole schedule, so a loss after a release counts, less any gain on other offline intervals.
        then: >
          max(sum(idle_buyback_gain over unit_hours during run(scheduled_day_ahead per day)),
              min(sum(released_buyback_gain over unit_hours during run(scheduled_day_ahead per day)), 0))
