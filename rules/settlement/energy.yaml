format: 1
rule_set: energy_credits
title: Day-ahead and balancing energy credits
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  day_ahead_energy_credit:
    for_each: unit_hours
    label: day-ahead energy credit
    needs: [da_mw, da_lmp]
    total: yes
    cite: OA Schedule 1 §1.10.9(a); Switching example, settlement cases
    says: The energy scheduled day-ahead is paid at the day-ahead price.
    is: if settlement_da_mw = 0 then 0 else settlement_da_mw * settlement_da_lmp * 1 h

  balancing_energy_credit:
    for_each: unit_hours
    label: balancing energy credit
    needs: [actual_mw, da_mw or day_ahead_suspended, rt_lmp or rt_hourly_lmp or real_time_suspended or market_intervals]
    total: yes
    cite: OA Schedule 1 §1.10.9(a); Switching example, settlement cases
    says: Output above the day-ahead schedule is paid, and output below it is bought back, at the real-time price.
    is: sum((actual_mw - settlement_da_mw) * settlement_rt_lmp * 5 min over intervals where actual_mw != settlement_da_mw)

  credits_less_costs:
    for_each: unit_days
    label: the day's credits less the offered cost of running
    needs: [actual_mw, da_mw or day_ahead_suspended, rt_lmp or rt_hourly_lmp or real_time_suspended or market_intervals, no_load_cost]
    cite: Switching example, credits less costs
    says: Energy, Operating Reserve and lost opportunity credits are set against the offered cost of real-time output.
    reading: Pipeline charges, and their recovery, belong to the instruction and are left out on both sides.
    is: >
      sum(day_ahead_energy_credit + balancing_energy_credit + opportunity_credits over unit_hours)
      + day_ahead_operating_reserve_credit + balancing_operating_reserve_credit - real_time_offer_amount
