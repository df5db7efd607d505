format: 1
rule_set: offline_without_no_load
title: Offline lost opportunity cost as PJM's example works it out
source: Gas Contingency Switching Example, Market Implementation Committee, 2018-09-14
status: proposed on 2018-09-14, in a worked example only
amendment: offline-without-no-load

amendments:
  offline-without-no-load:
    title: Leave no-load cost out of the offline lost opportunity credit, as PJM's switching example does

determinations:
  avoided_running_cost:
    rules:
      energy_only:
        overrides: energy_and_no_load
        cite: Switching example, settlement cases
        says: The unit avoids only the area under its curve.
        reading: >
          §3.2.3(f-1)(ii) and the settlement slides count no-load cost. The example's figure follows only without it.
        then: cost_between(committed_curve, 0, offline_mw, sloped) at (schedule = committed_schedule)
