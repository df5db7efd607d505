"""A recipe's formulas: the rule language, over the date and the values that have been chosen."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from typing import Any, NamedTuple

from tariff_yaml.declarations.constants import TRUTHS
from tariff_yaml.declarations.definitions import Definitions
from tariff_yaml.declarations.names import Names, Scope
from tariff_yaml.formula.calls import check_formula
from tariff_yaml.model import expressions as ex
from tariff_yaml.model.program import Fact, Program, Table, TableKey
from tariff_yaml.model.units import MW, PRICE
from tariff_yaml.model.values import DATE, TEXT, Kind, Point, Type, Value
from tariff_yaml.problems import Place, did_you_mean, refusal
from tariff_yaml.source.documents import Scalar, as_list, stand_in
from tariff_yaml.source.rule_files import Report

from ..evaluators.rowwise.reader import At, Beyond, Reader
from ..facts.store.tables import stored_per_base_unit
from ..model.cells import NOT_APPLICABLE, Cell

BLANK = "blank"
_TABLE = "the recipe"


class CellFormula(NamedTuple):
    """`parts` is one formula; for a curve, each point's MW and then its price; and for a blank, nothing."""

    type: Type
    parts: tuple[ex.Expression, ...]


class Compiler:
    """Checks formulas against the choices declared so far, which hide any parameters of the same names."""

    def __init__(self, program: Program, types: Mapping[Scalar, Type] | None = None) -> None:
        self.program, self.types = program, dict(types or {})

    def formula(self, written: Scalar, type: Type | None = None) -> ex.Expression:
        program = self.program
        facts = {str(name): Fact(str(name), _TABLE, it, "", None, name.place) for name, it in self.types.items()}
        table = Table(
            _TABLE, (TableKey("day", DATE, program.calendar.day),), "", facts, written.place, calendar=program.calendar
        )
        parameters = {name: found for name, found in program.parameters.items() if name not in facts}
        names = Names({_TABLE: table}, parameters, Definitions(), program.measures, Report())
        return check_formula(written, names, Scope(names.contexts[_TABLE]), type)

    def option(self, written: Scalar) -> ex.Expression:
        """One of a list to pick from, in which a word that names nothing is text."""
        named = written in (*self.types, *self.program.parameters, *TRUTHS, "day")
        return self.formula(written) if named or not written.isidentifier() else _text(written)

    def cell(self, written: Any, type: Type) -> CellFormula:
        if written == BLANK:
            return CellFormula(type, ())
        if type.kind is Kind.CURVE:
            return CellFormula(type, tuple(side for point in as_list(written) for side in self._point(point)))
        if not isinstance(written, Scalar):
            raise refusal("this must be a single value", written.place, "Put a list to pick from under `choose`.")
        if type.kind not in (Kind.TEXT, Kind.CHOICE):
            return CellFormula(type, (self.formula(written, type),))
        if written not in type.choices and (self.types.get(written) == TEXT or written.startswith("if ")):
            return CellFormula(type, (self.formula(written, TEXT),))
        _require_choice(str(written), type, written.place)
        return CellFormula(type, (_text(written),))

    def _point(self, written: Scalar) -> list[ex.Expression]:
        if written.count("@") != 1:
            raise refusal("this is not a point of a curve", written.place, "Write [100 MW @ 20 $/MWh, size @ price].")
        sides = zip(written.split("@"), (MW, PRICE), strict=True)
        return [self.formula(stand_in(side.strip(), written), Type(Kind.NUMBER, unit)) for side, unit in sides]


def _text(written: Scalar) -> ex.Literal:
    return ex.Literal(str(written), type=TEXT, source=ex.Source(written.place, written))


def _require_choice(text: str, type: Type, place: Place) -> None:
    if type.kind is Kind.CHOICE and text not in type.choices:
        raise refusal(f"{text} is not {type}", place, did_you_mean(text, type.choices, "Pick one."))


class Choices(Reader):
    """The date and the values chosen for one day."""

    def __init__(self, program: Program, day: date, values: Mapping[str, Any] | None = None) -> None:
        self.program, self.day, self.values = program, day, dict(values or {})
        self._at = At(_TABLE, (day,))

    def reach(self, node: Beyond, at: At) -> Cell:
        if isinstance(node, ex.Key):
            return Cell(self.day)
        if not isinstance(node, ex.Column):
            raise refusal("a recipe has no other rows to read", node.source.place, "Use its choices and `day`.")
        return NOT_APPLICABLE if self.values[node.name] is None else Cell(self.values[node.name])

    def value(self, formula: ex.Expression) -> Any:
        """None where it is not applicable."""
        if not (cell := self.read(formula, self._at)).settled:
            raise refusal("this cannot be worked out on some days", formula.source.place, "Is it a division by zero?")
        return cell.value

    def cell(self, formula: CellFormula) -> Value | None:
        values: list[Any] = [self.value(part) for part in formula.parts]
        if not values or None in values:
            return None
        place = formula.parts[0].source.place
        if formula.type.kind is not Kind.CURVE:
            if isinstance(values[0], str):
                _require_choice(values[0], formula.type, place)
            single: Value = _storable(values[0], formula.type)
            return single
        if values[::2] != sorted(set(values[::2])):
            raise refusal("the MW of this curve do not rise on some days", place, "Put its points in order.")
        numbers = [_storable(number, formula.parts[0].type) for number in values]
        return tuple(map(Point, numbers[::2], numbers[1::2]))


def _storable(value: Any, type: Type) -> Any:
    """A third cannot be typed into a file, so a day never holds one."""
    if not isinstance(value, Fraction) or value.denominator == 1:
        return value
    parts = stored_per_base_unit(type) * 10**6
    return Fraction(round(value * parts), parts)
