format: 1
rule_set: fuel_related_costs
title: Total Fuel Related Cost
source: PJM Manual 15, Cost Development Guidelines, Revision 47
status: in force from 2025-10-01
in_force_from: 2025-10-01
needs: [cost_inputs]

determinations:
  cost_schedule:
    for_each: cost_inputs
    label: the schedule is a cost-based one
    working: yes
    cite: Manual 15 §2.3
    says: Costs are worked out for every schedule but one that is offered only as market-based.
    is: not any(over listed offers) or any(basis is not known or basis is cost over listed offers)

  allowance_cost:
    for_each: cost_inputs
    label: cost of emission allowances
    working: yes
    cite: Manual 15 §2.2.5
    rules:
      approved:
        says: A unit may count the SO2, CO2 and NOx allowances that it needs.
        then: so2_allowance_cost + co2_allowance_cost + nox_allowance_cost
      expired:
        overrides: approved
        says: After the approval of its emission rates runs out, it may count none.
        when:
          - emission_rates_approved_until is known
          - day > emission_rates_approved_until
        then: 0

  fuel_cost_parts:
    for_each: cost_inputs
    label: fuel, allowances and adders together
    working: yes
    cite: Manual 15 §2.2.3
    says: Fuel, emission allowances, and the maintenance and operating adders for each MMBtu add up.
    is: fuel_price + allowance_cost + fuel_maintenance_adder + fuel_operating_adder

  barred_gas_charges:
    for_each: cost_inputs
    label: pipeline charges that an offer may not hold
    needs: [penalties_in_fuel_cost or barred_balancing_in_fuel_cost]
    cite: Manual 15 §2.2.2
    says: An offer may not hold penalties for unauthorized gas, or balancing for ratable takes or a change of ownership.
    is: penalties_in_fuel_cost + barred_balancing_in_fuel_cost

  total_fuel_related_cost:
    for_each: cost_inputs
    label: Total Fuel Related Cost
    needs: [fuel_price or penalties_in_fuel_cost or barred_balancing_in_fuel_cost]
    cite: Manual 15 §2.2.3
    gap: A market-based schedule is not built from costs.
    rules:
      as_one_figure:
        says: The seller's figure is used, less any barred pipeline charges in it.
        when: cost_schedule
        then: fuel_related_cost - barred_gas_charges
      from_its_parts:
        overrides: as_one_figure
        says: With no total given, its parts are added up, less any barred pipeline charges in them.
        when:
          - cost_schedule
          - fuel_related_cost is not known
          - fuel_price is known
        then: fuel_cost_parts - barred_gas_charges

  penalties_kept_out:
    for_each: cost_inputs
    label: the fuel cost holds no barred pipeline charges
    needs: [penalties_in_fuel_cost or barred_balancing_in_fuel_cost]
    cite: Manual 15 §2.2.2
    finding: no
    finding_only: yes
    amounts: [barred_gas_charges]
    answers:
      yes: the fuel cost holds no barred pipeline charges
      no: the fuel cost HOLDS pipeline penalties or barred balancing charges
    says: Pipeline penalties and barred balancing charges stay out of a cost-based offer.
    is: barred_gas_charges <= 0

checks:
  fuel_cost_agrees_with_its_parts:
    for_each: cost_inputs
    needs: [fuel_related_cost, fuel_price]
    cite: Manual 15 §2.2.3
    says: A Total Fuel Related Cost that was typed in is the sum of its parts.
    always: fuel_related_cost = fuel_cost_parts

  barred_charges_not_negative:
    for_each: cost_inputs
    needs: [penalties_in_fuel_cost or barred_balancing_in_fuel_cost]
    says: The pipeline charges in a fuel cost are not below zero.
    always: penalties_in_fuel_cost >= 0 and barred_balancing_in_fuel_cost >= 0

  turbine_maintenance_not_in_fuel:
    for_each: cost_inputs
    needs: [fuel_maintenance_adder, technology]
    cite: Manual 15 §6.2.2
    warning: yes
    says: A combustion turbine's maintenance goes in its start, no-load and peak costs, and not in its fuel cost.
    when: technology is one of (frame_ct, aero_ct)
    always: fuel_maintenance_adder = 0
