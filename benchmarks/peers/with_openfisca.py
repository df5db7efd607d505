"""The workload in OpenFisca: python with_openfisca.py FACTS OUT

Its shortest period is a day, so intervals are its persons and unit hours its households. Its floats have 32 bits.
"""

# mypy: disable-error-code="misc,no-untyped-def,no-untyped-call"
from __future__ import annotations

import sys
from pathlib import Path

import files
import numpy as np
import polars as pl
from openfisca_core.entities import build_entity
from openfisca_core.indexed_enums import Enum
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

MONTH = "2024-01"
PARAMETERS = {"min_share": 1.05, "max_share": 0.95, "margin": 5, "tolerance": 0.1, "far": 0.2, "floor": 5}

Interval = build_entity("interval", "intervals", "A five-minute interval", is_person=True)
Hour = build_entity("hour", "hours", "An hour of a unit", roles=[{"key": "member", "plural": "members"}])


class Formula(Enum):
    following = "Following dispatch"
    never_dispatchable = "Dispatchable in neither market"
    tripped = "Tripped"
    fixed_in_real_time = "Fixed in real time"
    self_scheduled_at_minimum = "Self-scheduled at its minimum"
    narrowed = "Narrowed limits"
    no_ramp_limit = "No ramp-limited output"
    far_off = "Far off dispatch"
    off_dispatch = "Off dispatch"


class limits_narrowed(Variable):
    value_type, entity, definition_period = bool, Hour, DateUnit.MONTH

    def formula(hour, period, parameters):
        law, low, high = parameters(period), hour("da_eco_min", period), hour("da_eco_max", period)
        raised = hour("rt_eco_min", period) > np.maximum(law.min_share * low, low + law.margin)
        return raised | (hour("rt_eco_max", period) < np.minimum(law.max_share * high, high - law.margin))


class has_ramp_limited_mw(Variable):
    value_type, entity, definition_period = bool, Interval, DateUnit.MONTH

    def formula(interval, period):
        return interval("dispatch_signal_available", period) & ~interval.hour("limits_narrowed", period)


class dispatched_mw(Variable):
    value_type, entity, definition_period = float, Interval, DateUnit.MONTH

    def formula(interval, period):
        signal = interval("dispatch_signal_available", period)
        return np.where(signal, interval("basepoint_mw", period), interval("lmp_desired_mw", period))


class at_minimum(Variable):
    value_type, entity, definition_period = bool, Interval, DateUnit.MONTH

    def formula(interval, period):
        low = interval("dispatched_mw", period) <= interval.hour("rt_eco_min", period)
        return interval.hour("self_scheduled", period) & low


def near(interval, target, share, period):
    return abs(interval("actual_mw", period) - interval(target, period)) <= share * abs(interval(target, period))


class following_dispatch(Variable):
    value_type, entity, definition_period = bool, Interval, DateUnit.MONTH

    def formula(interval, period, parameters):
        actual, basepoint, ramp = (interval(it, period) for it in ("actual_mw", "basepoint_mw", "ramp_limited_mw"))
        tolerance = parameters(period).tolerance
        between = (np.minimum(ramp, basepoint) <= actual) & (actual <= np.maximum(ramp, basepoint))
        on_ramp = interval("has_ramp_limited_mw", period) & (
            near(interval, "ramp_limited_mw", tolerance, period) | between
        )
        fixed = interval.hour("self_scheduled", period) & interval("fixed_gen", period)
        return (near(interval, "dispatched_mw", tolerance, period) | on_ramp) & ~(
            fixed | interval("at_minimum", period)
        )


class deviation_formula(Variable):
    value_type, entity, definition_period = Enum, Interval, DateUnit.MONTH
    possible_values, default_value = Formula, Formula.off_dispatch

    def formula(interval, period, parameters):
        desired, fixed, far = interval("lmp_desired_mw", period), interval("fixed_gen", period), parameters(period).far
        outside = (desired < interval.hour("rt_eco_min", period)) | (desired > interval.hour("rt_eco_max", period))
        tests = [
            interval("following_dispatch", period),
            fixed & ~interval.hour("da_dispatchable", period),
            interval("tripped", period),
            fixed,
            interval("at_minimum", period),
            interval.hour("limits_narrowed", period) & outside,
            ~interval("has_ramp_limited_mw", period),
            ~near(interval, "basepoint_mw", far, period) & ~near(interval, "ramp_limited_mw", far, period),
        ]
        return np.select(tests, range(len(tests)), len(tests))


class deviation_mw(Variable):
    value_type, entity, definition_period = float, Interval, DateUnit.MONTH

    def formula(interval, period):
        which, actual = interval("deviation_formula", period), interval("actual_mw", period)
        day_ahead = (which == Formula.never_dispatchable) | (which == Formula.tripped)
        day_ahead |= which == Formula.self_scheduled_at_minimum
        return actual - np.select(
            [which == Formula.following, day_ahead, which == Formula.off_dispatch],
            [actual, interval.hour("da_mw", period), interval("ramp_limited_mw", period)],
            interval("lmp_desired_mw", period),
        )


class assessed_deviation_mwh(Variable):
    value_type, entity, definition_period = float, Hour, DateUnit.MONTH

    def formula(hour, period, parameters):
        energy = hour.sum(abs(hour.members("deviation_mw", period))) / 12
        return np.where(energy < parameters(period).floor, 0, energy)


def main(facts: Path, out: Path) -> None:
    hours, intervals = files.read(facts)
    inputs = {Hour: hours.drop("unit", "hour"), Interval: intervals.drop("unit", "interval", "hour_row")}
    system = TaxBenefitSystem([Interval, Hour])
    values = {name: {"values": {"2018-01-01": {"value": value}}} for name, value in PARAMETERS.items()}
    system.parameters = ParameterNode("", data=values)
    system.add_variables(*Variable.__subclasses__())
    for entity, frame in inputs.items():
        for name, dtype in frame.schema.items():
            kind = {"value_type": dtype.to_python(), "entity": entity, "definition_period": DateUnit.MONTH}
            system.add_variable(type(name, (Variable,), kind | {"__module__": __name__}))

    builder = SimulationBuilder()
    builder.create_entities(system)
    for key, frame in (("interval", intervals), ("hour", hours)):
        builder.populations[key].ids, builder.populations[key].count = np.arange(frame.height), frame.height
    builder.populations["hour"].members_entity_id = intervals["hour_row"].to_numpy()
    simulation = builder.build(system)
    for frame in inputs.values():
        for column in frame:
            simulation.set_input(column.name, MONTH, column.to_numpy())

    formulas = pl.Series(list(Formula.__members__), dtype=pl.Categorical)
    by_interval = pl.DataFrame({it: simulation.calculate(it, MONTH) for it in ("following_dispatch", "deviation_mw")})
    by_interval = by_interval.with_columns(
        deviation_mw_rule=formulas.gather(np.asarray(simulation.calculate("deviation_formula", MONTH)))
    )
    assessed = pl.Series("assessed_deviation_mwh", simulation.calculate("assessed_deviation_mwh", MONTH))
    rule = pl.when(assessed > 0).then(pl.lit("assessed")).otherwise(pl.lit("under_the_floor"))
    files.write(out, hours, assessed.to_frame().with_columns(assessed_deviation_mwh_rule=rule), intervals, by_interval)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
