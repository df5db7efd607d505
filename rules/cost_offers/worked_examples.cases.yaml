# The examples of Manual 15, from their own inputs. It prints prices to the cent and hourly costs to the dollar, hence
# the tolerances. Where a printed figure does not follow from §2, the title gives it and the case expects that of §2,
# worked out by hand. The prices on the curves are the printed ones.
format: 1
at: {unit: A, day: 2025-10-01, hour: 2025-10-01 08:00, schedule: fuel}
given:
  offers: {basis: cost, performance_factor: 1.02}
cases:
  - case: §2.9 allows adders of $80, $100, $50 and none, whether its last cost is $2,005 or $2,010
    at: {schedule: [a, b, c, d, e]}
    given:
      cost_inputs: {heat_slope: 0, heat_curvature: 0, fuel_related_cost: 0, energy_adders: [800, 1100, 1950, 2005, 2010]}
      offers: {basis: cost, curve: [100@880, 200@1200, 300@2000, 400@2005, 400@2010]}
    expect:
      - {point: 1, point_cost_cap: [880, 1200, 2000, 2005, 2010], cost_offer_supported: yes}

  - case: B.2 stepped prints $141.91 and a no-load cost of $4,380, which leaves out its $0.15 adder
    tolerance: 0.005
    given:
      cost_inputs: &steam
        {no_load_heat: 306.744, heat_slope: 9.6894, heat_curvature: 0.00156391, fuel_price: 14, fuel_maintenance_adder: 0.15}
      offers: {curve: 50@141.91 160@144.59 310@150.46 410@156.10 525@160.95 550@164.11}
    expect:
      - {point: 1 .. 6, point_heat_input: [795.12, 1897.08, 3460.75, 4542.29, 5824.73, 6109.00]}
      - {point: 1 .. 6, point_cost: [140.976, 144.59, 150.46, 156.10, 160.95, 164.11]}
      - {allowed_no_load_cost: 4427.24}

  - case: B.2 without its adder gives the printed no-load cost
    tolerance: 0.5
    given:
      cost_inputs: {no_load_heat: 306.744, fuel_price: 14}
    expect:
      - {allowed_no_load_cost: 4380}

  - case: B.2 sloped is as printed, though it has no point at 0 MW
    tolerance: 0.005
    given:
      cost_inputs: *steam
      offers: {sloped: yes, curve: 50@142.10 160@147.07 310@153.84 410@158.36 525@163.55 550@164.68}
    expect:
      - {point: 1 .. 6, point_cost: [142.10, 147.07, 153.84, 158.36, 163.55, 164.68]}
      - {cost_offer_supported: yes, cost_offer_well_shaped: no}

  # The peak factor of 4 with which B.3 computes makes $300 an hour, which is $225 more than at base load.
  - case: B.3 stepped prints $18.61 and a no-load cost of $2,359, having moved $75 an hour into the first step
    tolerance: 0.005
    given:
      cost_inputs: &turbine
        no_load_heat: 578.23
        heat_slope: 0.8122
        heat_curvature: 0.0498
        fuel_related_cost: 4
        hourly_adders: 75
        base_load_mw: 90
        peak_adders: 225
      offers: {curve: 70@18.61 90@35.82 100@64.42}
    expect:
      # Printed as 879.02, 1054.57 and 1157.28, which the printed coefficients do not quite give.
      - {point: 1 .. 3, point_heat_input: [879.104, 1054.708, 1157.45]}
      - {point: 1 .. 3, point_cost: [17.54, 35.82, 64.42]}
      - {allowed_no_load_cost: 2434.18}

  - case: B.3 prints $64.42 at peak, which its stated peak factor of 3 does not give
    tolerance: 0.005
    given:
      cost_inputs:
        {no_load_heat: 578.23, heat_slope: 0.8122, heat_curvature: 0.0498, fuel_related_cost: 4, base_load_mw: 90, peak_adders: 150}
      offers: {curve: 70@18.61 90@35.82 100@64.42}
    expect:
      - {point: 3, point_cost: 56.92, point_supported: no}

  - case: B.3 sloped prints $32.83, with $75 an hour in it, and a no-load cost of $1,363.30 worked back from that
    tolerance: 0.005
    given:
      cost_inputs: *turbine
      offers: {sloped: yes, curve: 70@32.83 90@39.89 100@66.45}
    expect:
      - {point: 1 .. 3, point_cost: [31.76, 39.89, 66.45]}
      - {allowed_no_load_cost: 2434.18}

  # B.4 states a factor of 1, but its totals have $150 an hour from 270 MW. Its $32.72 is the average cost at 300 MW.
  - case: B.4 stepped prints $22.48, $26.06, $31.87 and $32.72, and a no-load cost of $1,274 without its $75
    tolerance: 0.005
    given:
      cost_inputs: &combined_cycle
        {no_load_heat: 312.36, heat_slope: 4.5164, heat_curvature: 0.0078, fuel_related_cost: 4, hourly_adders: 75}
      offers: {curve: 105@22.48 135@26.06 270@31.87 300@32.72}
    expect:
      - {point: 1 .. 4, point_heat_input: [872.58, 1064.23, 2100.41, 2369.28]}
      - {point: 1 .. 4, point_cost: [21.77, 26.06, 31.32, 36.57]}
      - {allowed_no_load_cost: 1349.43}

  - case: B.4 sloped prints $25.82, $27.02, $36.17 and $37.52, and a no-load cost of $924.03 worked back from the first
    tolerance: 0.005
    given:
      cost_inputs: *combined_cycle
      offers: {sloped: yes, curve: 105@25.82 135@27.02 270@36.17 300@37.52}
    expect:
      - {point: 1 .. 4, point_cost: [25.11, 27.02, 35.61, 37.52]}
      - {allowed_no_load_cost: 1349.43}

  # With the adder in the no-load cost, the steps rise, and B.5's adjustment is not needed.
  - case: B.5 stepped prints $46.14 and a no-load cost of $972 without its adder, which it raises to $1,007.76
    tolerance: 0.005
    given:
      cost_inputs: &gas_steam
        {no_load_heat: 238.232, heat_slope: 10.7195, heat_curvature: 0.000148321, fuel_price: 4, fuel_maintenance_adder: 0.15}
      offers: {curve: 50@45.42 160@45.51 310@45.67 410@45.83 525@45.96 550@46.05, no_load_cost: 1007.76}
    expect:
      - {point: 1 .. 6, point_heat_input: [774.58, 1957.15, 3575.53, 4658.16, 5906.85, 6178.82]}
      - {point: 1 .. 6, point_cost: [45.41, 45.51, 45.67, 45.83, 45.96, 46.05]}
      - {allowed_no_load_cost: 1008.44, no_load_cost_supported: yes}

  - case: B.5 sloped is as printed to within a cent, but for a no-load cost of $1,007.30 worked back from 50 MW
    tolerance: 0.01
    given:
      cost_inputs: *gas_steam
      offers: {sloped: yes, curve: 50@45.43 160@45.58 310@45.76 410@45.89 525@46.03 550@46.06}
    expect:
      - {point: 1 .. 6, point_cost: [45.43, 45.58, 45.76, 45.89, 46.03, 46.06]}
      - {allowed_no_load_cost: 1008.44}

  - case: B.6, a block at peak, is as printed
    tolerance: 0.005
    given:
      cost_inputs: *turbine
      offers: {curve: 100@50.22, no_load_cost: 0}
    expect:
      - {point: 1, point_cost: 50.22}
      - {allowed_no_load_cost: 0, cost_offer_supported: yes, cost_offer_well_shaped: yes}

  - case: B.6's turbine as a block at base load bears no peak adder
    given:
      cost_inputs: *turbine
      offers: {curve: 90@48, no_load_cost: 0}
    expect:
      # (1,054.708 MMBtu/h × $4.08 + $75) / 90 MW
      - {point: 1, point_cost: 48.646762667}

  - case: §6.6.4 spreads 3 × $17.86 an hour over a peak pickup of 5 MW, and later steps bear none of it
    tolerance: 0.005
    given:
      cost_inputs: {base_load_mw: 50, peak_adders: 53.58}
      offers: {curve: 50@1 55@1 60@1}
    expect:
      - {point: 1 .. 3, point_adders: [0, 10.72, 0]}
