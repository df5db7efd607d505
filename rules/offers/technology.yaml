format: 1
rule_set: technology_classes
title: Kinds of unit that the tariff treats alike
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  runs_as_combustion_turbine:
    for_each: unit_days
    label: the unit is a combustion turbine, or a combined cycle unit running as one
    working: yes
    cite: OA Schedule 1 §3.2.3(n)
    says: A combined cycle unit in combustion turbine mode is treated as a combustion turbine.
    is: technology is one of (frame_ct, aero_ct) or (technology is combined_cycle and not combined_cycle_mode)

  runs_as_steam_unit:
    for_each: unit_days
    label: the unit is steam-electric, or a combined cycle unit in combined cycle mode
    working: yes
    cite: OA Schedule 1 §3.2.3(n); OA Schedule 1 §3.2.3B(j)
    says: A combined cycle unit in combined cycle mode is treated as a steam-electric unit.
    reading: Oil, gas, coal, nuclear, waste and biomass boilers are all steam-electric.
    is: >
      technology is one of (oil_or_gas_steam, subcritical_coal, supercritical_coal, nuclear, waste_or_biomass)
      or (technology is combined_cycle and combined_cycle_mode)
