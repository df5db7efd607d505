"""What a case expects, each at the one row that it names."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from tariff_yaml.model.program import Determination, Program, Table
from tariff_yaml.model.values import TEXT, Kind, Type, Value
from tariff_yaml.problems import Place, TariffError, did_you_mean, placed, refusal, try_each
from tariff_yaml.source.documents import Fields, as_list

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..facts.cells.numbers import MOST_PLACES
from ..facts.cells.values import read_cell
from ..model.cells import CONFLICT_JOINER, Cell, Row, Status
from ..model.formatting import record_value, show, show_row
from .cases import Case
from .shorthand import key_values, single, spread

STATUS_WORDS = {
    "unknown": Status.UNKNOWN,
    "not applicable": Status.NOT_APPLICABLE,
    "conflict": Status.CONFLICT,
    "error": Status.ERROR,
}
_DETAILS = ("value", "rule", "missing", "tolerance")
_ROWS_LISTED = 6


@dataclass(frozen=True)
class Expectation:
    """The `rule` and `missing` of `cell` are checked only where the case gave them."""

    determination: Determination
    row: Row
    cell: Cell
    place: Place
    tolerance: Fraction = Fraction(0)

    def met_by(self, got: Cell) -> bool:
        wanted = self.cell
        if wanted.value is None or got.value is None:
            same = wanted.status is got.status
        elif self.tolerance and isinstance(wanted.value, Fraction) and isinstance(got.value, Fraction):
            same = abs(wanted.value - got.value) <= self.tolerance
        else:
            same = _same_value(wanted.value, got.value, self.determination.type)
        return same and wanted.rule in (None, got.rule) and wanted.missing <= got.missing


def ends(number: Fraction) -> bool:
    """Whether it can be written out in full."""
    return not 10**MOST_PLACES % number.denominator


def _same_value(wanted: Value, got: Value, type: Type) -> bool:
    if isinstance(got, Fraction) and not ends(got / type.unit.scale):
        return record_value(wanted, type) == record_value(got, type)
    return wanted == got


def expectations_of(case: Case, evaluator: RowEvaluator) -> list[Expectation]:
    if not case.expect:
        raise refusal("this case expects nothing", case.place, "Add `expect:` with a determination and its result.")
    by_row = try_each(lambda row: list(_in_row(row, case, evaluator)), case.expect)
    return [expectation for found in by_row for expectation in found]


def _in_row(row: Fields, case: Case, evaluator: RowEvaluator) -> Iterator[Expectation]:
    program = evaluator.program
    _check_names(row, program)
    for name in (name for name in row if name in program.determinations):
        determination = program.determinations[name]
        table = program.tables[determination.table]
        keys = key_values(table.keys, row, case.at)
        positions = [table.key_names.index(key) for key in keys]
        rows: dict[Row, list[Row]] = {}
        for existing in evaluator.rows.of(table.name):
            rows.setdefault(tuple(existing[position] for position in positions), []).append(existing)
        for own, cells in spread(keys, {name: row[name]}):
            matches = rows.get(tuple(own.values()), [])
            if len(matches) != 1:
                raise _not_one_row(name, table, own, matches or list(evaluator.rows.of(table.name)), bool(matches), row)
            cell = _cell(cells[name], determination, program)
            tolerance = _tolerance(cells[name], case, determination, program)
            yield Expectation(determination, matches[0], cell, cells[name].place, tolerance)


def _tolerance(written: Any, case: Case, determination: Determination, program: Program) -> Fraction:
    """The result's own, or else the case's, which only numbers heed."""
    own = written.get("tolerance") if isinstance(written, Fields) else None
    if own is None and (case.tolerance is None or determination.type.kind is not Kind.NUMBER):
        return Fraction(0)
    text = single(case.tolerance if own is None else own, "tolerance")
    with placed(text.place, f"the tolerance of {determination.name}"):
        if determination.type.kind is not Kind.NUMBER:
            raise refusal("only a number can have one", hint="Remove it.")
        if "%" in text and str(determination.type) != "%":
            raise refusal("it is an amount, not a percentage", hint="Write it in the result's unit, such as 0.005.")
        tolerance = read_cell(text, determination.type, program.measures)
        if not isinstance(tolerance, Fraction) or tolerance < 0:
            raise refusal("it must be 0 or more", hint="Write how far off the result may be, such as 0.005.")
    return tolerance


def _check_names(row: Fields, program: Program) -> None:
    named = [program.determinations[name] for name in row if name in program.determinations]
    keys = [key for found in named for key in program.tables[found.table].key_names]
    for name in (row.key(name) for name in row if name not in program.determinations and name not in program.key_names):
        if any(name in table.facts for table in program.tables.values()):
            raise refusal(f"{name} is a fact, not a determination", name.place, "Move it under `given`.")
        hint = did_you_mean(name, [*program.determinations, *program.key_names], "`tariff list` shows them all.")
        if name in _DETAILS:
            hint = "Write it with the result, as in `NAME: {value: 5, rule: standard}`."
        elif row[name] == "":
            hint = "Inside { }, put quotes around a value that contains a comma."
        elif off := sorted(set(program.amendments) - program.amendments_on):
            hint += f" These amendments are off: {', '.join(off)}."
        raise refusal(f"there is no determination named {name}", name.place, hint)
    if not named:
        raise refusal("this row expects nothing", row.place, "Add a determination and its result.")
    for name in (row.key(name) for name in row if name not in program.determinations and name not in keys):
        raise refusal(
            f"{named[0].name} has no key {name}", name.place, f"Its keys are {', '.join(dict.fromkeys(keys))}."
        )


def _not_one_row(
    name: str, table: Table, keys: Mapping[str, Any], candidates: list[Row], several: bool, row: Fields
) -> TariffError:
    named = " and ".join(f"{key.name} {show(keys[key.name], key.type)}" for key in table.keys if key.name in keys)
    shown = [f"  {show_row(table, it)}" for it in sorted(candidates)[:_ROWS_LISTED]]
    if len(candidates) > _ROWS_LISTED:
        shown.append(f"  and {len(candidates) - _ROWS_LISTED:,} more")
    if several:
        differing = [key for at, key in enumerate(table.key_names) if len({it[at] for it in candidates}) > 1]
        message = f"{len(candidates):,} rows of {table.name} fit this, and {name} is expected of one"
        return refusal(message, row.place, "\n".join([f"Add {' and '.join(differing)} to choose among:", *shown]))
    hint = "\n".join(["Its rows are:", *shown]) if shown else "The facts under `given` make no row of it."
    return refusal(f"{table.name} has no row{named and ' with '}{named} for {name}", row.place, hint)


def _cell(written: Any, determination: Determination, program: Program) -> Cell:
    details: Mapping[Any, Any] = written if isinstance(written, Fields) else {"value": written}
    if stray := next((name for name in details if name not in _DETAILS), None):
        raise refusal(
            f"`{stray}` does not belong in a result", stray.place, "It may have: value, rule, missing, tolerance."
        )
    if "value" not in details and "missing" not in details:
        raise refusal("this result has no `value`", written.place, "Add `value:`.")
    cell = _result(details["value"], determination, program) if "value" in details else Cell(None, Status.UNKNOWN)
    missing = [single(name, "missing") for name in as_list(details.get("missing"))]
    if missing and cell.status is not Status.UNKNOWN:
        raise refusal("only an unknown result has `missing`", missing[0].place, "Remove it, or expect unknown.")
    rules = [single(name, "rule") for name in as_list(details.get("rule"))]
    for rule in rules:
        if not determination.rule(rule):
            names = [it.name for it in determination.rules]
            hint = did_you_mean(rule, names, f"Its rules are {', '.join(names)}.")
            raise refusal(f"{determination.name} has no rule named {rule}", rule.place, hint)
    return cell._replace(missing=frozenset(map(str, missing)), rule=CONFLICT_JOINER.join(sorted(rules)) or None)


def _result(written: Any, determination: Determination, program: Program) -> Cell:
    text = single(written, determination.name)
    status = STATUS_WORDS.get(text.lower().replace("_", " "))
    quoted_text = determination.type == TEXT and text.block.startswith(("'", '"'))
    if status and not quoted_text and text not in determination.type.choices:
        return Cell(None, status)
    with placed(text.place, determination.name):
        value = read_cell(text, determination.type, program.measures)
    if value is None:
        hint = f"Write a value, or one of: {', '.join(STATUS_WORDS)}."
        raise refusal(f"the result expected of {determination.name} is blank", text.place, hint)
    return Cell(value)
