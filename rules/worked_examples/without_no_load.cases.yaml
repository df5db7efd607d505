format: 1
at: {unit: U, node: N, hour: 2024-01-10 13:00, interval: 2024-01-10 13:00}
given:
  units: {node: N, maximum_output_mw: 100}
  unit_hours: {da_mw: 100, rt_eco_max: 100, avoided_start_cost: 0}
  offers: {schedule: gas, curve: 100@30, no_load_cost: 200}
  node_hours: {da_lmp: 45}
  node_intervals: {rt_lmp: 50}
  intervals: {actual_mw: 0, basepoint_mw: 0, lost_opportunity_eligible: yes}
cases:
  - case: under the tariff, staying offline also saves the no-load cost
    # $5,000 − ($3,000 + $200)
    expect:
      - {offline_rate: 1800}

  - case: under the amendment it saves only the energy
    # $5,000 − $3,000
    with: [offline-without-no-load]
    expect:
      - {offline_rate: 2000}
