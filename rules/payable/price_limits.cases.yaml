format: 1
at: {hour: 2024-01-16 08:00, interval: 2024-01-16 08:00, schedule: cost, claimed_cost: energy}
cases:
  - case: a cost above the thresholds is made whole only as far as PJM approved it
    # 100 MW at $900 and 100 MW at $3,000, or at the limit.
    given:
      units: {unit: &units [NO-CLAIM, REFUSED, UNVERIFIED, APPROVED, IN-PART, PENDING, SOAK-ONLY], soak_opt_out: yes}
      unit_hours: {unit: *units, da_mw: 200}
      offers: {unit: *units, basis: cost, curve: 100@900 200@3000, no_load_cost: 0}
      intervals: {unit: *units, actual_mw: 200}
      cost_claims:
        - unit: [REFUSED, UNVERIFIED, APPROVED, IN-PART, PENDING]
          incurred_price: [3000, 3000, 3000, 2500, 3000]
          verified_at_dispatch: [yes, no, no, no, yes]
          claim_eligible: [no, no, yes, yes, null]
        - {unit: SOAK-ONLY, claimed_cost: soak, incurred_price: 3000, claim_eligible: yes}
    expect:
      - unit: *units
        committed_rate: &rates [290000, 290000, 190000, 390000, 340000, unknown, 290000]
        final_rate: *rates
        day_ahead_energy_rate: *rates

  - case: an offer above its cap is made whole at the cap
    given:
      units: {unit: &fleet [UNBACKED, BACKED, PART-BACKED, PAST-THE-HARD-CAP, PUMPED], soak_opt_out: yes, pumped_hydro_optimized: [no, no, no, no, yes]}
      unit_hours: {unit: *fleet, da_mw: 10, committed_on_schedule: price}
      offers:
        - {unit: *fleet, schedule: price, basis: market, curve: [10@1500, 10@1500, 10@1500, 10@2500, 10@5], no_load_cost: 0}
        - {unit: *fleet, basis: cost, curve: [10@100, 10@1500, 10@1200, 10@2500, 10@0]}
      intervals: {unit: *fleet, actual_mw: 10}
    expect:
      - {unit: *fleet, day_ahead_energy_rate: &capped [10000, 15000, 12000, 20000, 0], final_rate: *capped}

  - case: the same limits hold for soak costs
    given:
      unit_hours: {unit: &soakers [NO-CLAIM, APPROVED, SCREENED, PASSES, MARKET], da_mw: 10, committed_on_schedule: [cost, cost, cost, cost, price]}
      offers:
        - {unit: *soakers, basis: cost, soak_cost: [3000, 3000, 1500, 1500, 1200], soak_cost_passes_screen: [null, null, no, yes, null]}
        - {unit: MARKET, schedule: price, basis: market, soak_cost: 1500}
      intervals: {unit: *soakers, actual_mw: 10, priced_as_soak: yes}
      cost_claims:
        - {unit: APPROVED, claimed_cost: soak, incurred_price: 3000, claim_eligible: yes}
        - {unit: [NO-CLAIM, APPROVED], incurred_price: 3000, claim_eligible: yes}
    expect:
      - unit: *soakers
        committed_rate: &soak_rates [20000, 30000, 10000, 15000, 12000]
        final_rate: *soak_rates
        day_ahead_soak_rate: *soak_rates

  - case: a cost-based offer is made whole at no more than its cost plus the adder
    # 10 MW at $40, and 10 MW at $100 or at the cap: $55 on a cost of $50, and $88 on one of $80.
    given:
      units: {unit: &costed [ABOVE, WITHIN, NO-COST, UPDATED, APPROVED, REFUSED], soak_opt_out: yes}
      unit_hours: {unit: *costed, da_mw: 20, committed_at: 2024-01-15 13:30}
      offers: {unit: *costed, basis: cost, curve: 10@40 20@100, no_load_cost: 0, incremental_cost: [50, 95, null, 50, 50, 50]}
      offer_updates:
        - unit: [UPDATED, REFUSED]
          submitted_at: 2024-01-16 01:00
          update_allowed: yes
        - {unit: [UPDATED, REFUSED], submitted_at: 2024-01-16 02:00, new_incremental_cost: 90, update_allowed: no}
        - {unit: UPDATED, submitted_at: 2024-01-16 03:00, new_incremental_cost: 80, update_allowed: yes}
      cost_claims:
        - {unit: [APPROVED, REFUSED], incurred_price: 3000, verified_at_dispatch: yes, claim_eligible: [yes, no]}
        - {unit: REFUSED, claimed_cost: soak, incurred_price: 3000, claim_eligible: yes}
      intervals: {unit: *costed, actual_mw: 20}
    expect:
      - unit: *costed
        committed_rate: &supported [950, 1400, 1400, 1280, 1400, 950]
        final_rate: *supported
        day_ahead_energy_rate: *supported
