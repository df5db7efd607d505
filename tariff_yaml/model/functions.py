"""The functions of plain values, each declared once. The evaluators and the prover implement them by `Op`."""

from __future__ import annotations

from typing import NamedTuple

from .expressions import Op
from .units import DOLLARS, HOURS, MW, PRICE
from .values import CURVE, DATE, INSTANT, NUMBER, TIME_OF_DAY, WEEKDAY, YES_NO, Kind, Type

_MW, _PRICE, _COST = (Type(Kind.NUMBER, unit) for unit in (MW, PRICE, DOLLARS / HOURS))


class Function(NamedTuple):
    """None is any one unit, the same throughout. A last yes/no may be left out. `words` are the rulebook's."""

    takes: tuple[Type | None, ...]
    gives: Type | None
    words: str


# A formula calls each by its Op's value.
FUNCTIONS: dict[str, Function] = {
    Op.ABS: Function((None,), None, "the absolute value of {}"),
    Op.ROUND: Function((None, None), None, "{} rounded to the nearest {}"),
    Op.ROUND_DOWN: Function((None, None), None, "{} rounded down to a multiple of {}"),
    Op.ROUND_UP: Function((None, None), None, "{} rounded up to a multiple of {}"),
    Op.INTERVAL_OF: Function((INSTANT,), INSTANT, "the interval that holds {}"),
    Op.HOUR_OF: Function((INSTANT,), INSTANT, "the hour that holds {}"),
    Op.DAY_OF: Function((INSTANT,), DATE, "the operating day of {}"),
    Op.TIME_OF: Function((INSTANT,), TIME_OF_DAY, "the time of day at {}"),
    Op.WEEKDAY_OF: Function((DATE,), WEEKDAY, "the day of the week of {}"),
    Op.YEAR_OF: Function((DATE,), NUMBER, "the year of {}"),
    Op.MONTH_OF: Function((DATE,), NUMBER, "the month of {}"),
    Op.DATE: Function((NUMBER, NUMBER, NUMBER), DATE, "the date in year {}, month {}, day {}"),
    Op.HIGHEST_PRICE: Function((CURVE,), _PRICE, "the highest price on {}"),
    Op.HIGHEST_MW: Function((CURVE,), _MW, "the highest MW on {}"),
    Op.POINT_COUNT: Function((CURVE,), NUMBER, "the number of points on {}"),
    Op.POINT_MW: Function((CURVE, NUMBER), _MW, "the MW on {} at point number {}"),
    Op.POINT_PRICE: Function((CURVE, NUMBER), _PRICE, "the price on {} at point number {}"),
    Op.PRICE_AT: Function((CURVE, _MW, YES_NO), _PRICE, "the price on {} at {}"),
    Op.MW_AT: Function((CURVE, _PRICE, YES_NO), _MW, "the most MW that {} offers at {}"),
    Op.COST_BETWEEN: Function((CURVE, _MW, _MW, YES_NO), _COST, "the hourly cost under {} from {} to {}"),
}
ON_CURVES = frozenset(Op(name) for name, function in FUNCTIONS.items() if function.takes[0] == CURVE)
