"""The verdicts on cases, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from textwrap import indent

from tariff_yaml.model.program import Determination
from tariff_yaml.model.units import KNOWN_UNITS
from tariff_yaml.problems import printable

from ...evaluators.evaluation import Engine
from ...model.cells import Cell, Status
from ...model.formatting import counted, show, show_cell, show_row
from ...suite.expectations import Expectation
from ...suite.running import Disagreement, Miss, Verdict
from .explanation import explanation_text

_MOST_SHOWN = 10


def failure_text(verdict: Verdict, width: int = 120) -> str:
    parts = [str(problem) for problem in verdict.problems]
    parts += [_miss(miss, width - 4) for miss in verdict.misses]
    parts += [_disagreement(found) for found in verdict.disagreements]
    if len(parts) > _MOST_SHOWN:
        parts[_MOST_SHOWN:] = [f"And {len(parts) - _MOST_SHOWN:,} more."]
    heading = f"FAILED {replace(verdict.case.place, column=0)}: {verdict.case.title}"
    return printable("\n".join([heading, indent("\n\n".join(parts), "  ")]))


def failure_line(verdict: Verdict) -> str:
    """The first thing that went wrong."""
    if verdict.problems:
        return verdict.problems[0].message
    if not verdict.misses:
        return f"the evaluators disagree on {verdict.disagreements[0].determination.name}"
    expectation, got = verdict.misses[0].expectation, verdict.misses[0].got
    found = expectation.determination
    return f"{found.name}: expected {_expected(expectation)}, got {_result(got, found)}"


def tally_text(verdicts: Sequence[Verdict], engines: Sequence[Engine]) -> str:
    failed = sum(not verdict.passed for verdict in verdicts)
    where = "both evaluators" if len(engines) > 1 else f"the {engines[0]} evaluator"
    if failed:
        return f"{failed:,} of {counted(len(verdicts), 'case')} failed on {where}."
    results = sum(len(verdict.trial.expectations) for verdict in verdicts if verdict.trial)
    return f"{counted(len(verdicts), 'case')} passed on {where}, with {counted(results, 'result')} checked."


def _miss(miss: Miss, width: int) -> str:
    expectation = miss.expectation
    found, row = expectation.determination, show_row(miss.table, expectation.row)
    lines = [
        f"{found.name}{row and ' for '}{row} (line {expectation.place.line})",
        f"  expected  {_expected(expectation)}",
        f"  got       {_result(miss.got, found)}{f' on the {miss.engine} evaluator' if miss.engine else ''}",
        *_other_unit(miss),
    ]
    return "\n".join([*lines, "", indent(explanation_text(miss.tree, None, width), "  ")] if miss.tree else lines)


def _other_unit(miss: Miss) -> Iterator[str]:
    """A hint where the expected number would be right in a like unit, such as kWh for MWh."""
    found, wanted, got = miss.expectation.determination, miss.expectation.cell.value, miss.got.value
    if isinstance(wanted, Fraction) and isinstance(got, Fraction) and wanted != got:
        own = found.type.unit
        for name, unit in KNOWN_UNITS.items():
            if unit == own and wanted / own.scale * unit.scale == got:
                yield f'  That would be right in {name}. Add `type: "{name}"` to it, or write the unit here.'


def _disagreement(found: Disagreement) -> str:
    sides = {"row by row": found.row_by_row, "columnar": found.columnar}
    lines = [
        f"  {name:12}{_result(cell, found.determination) if cell else 'no such row'}" for name, cell in sides.items()
    ]
    heading = f"the evaluators disagree on {found.determination.name} for {show_row(found.table, found.row)}"
    return "\n".join([heading, *lines])


def _expected(expectation: Expectation) -> str:
    found, tolerance = expectation.determination, expectation.tolerance
    return _result(expectation.cell, found) + (f" ± {show(tolerance, found.type)}" if tolerance else "")


def _result(cell: Cell, determination: Determination) -> str:
    text = show_cell(cell, determination.type)
    if cell.missing:
        text += f" without {', '.join(sorted(cell.missing))}"
    if cell.status is Status.GIVEN:
        return f"{text} (given)"
    if cell.status is Status.CONFLICT and cell.rule:
        return f"{text}: {cell.rule}"
    return f"{text} by rule {cell.rule}" if cell.rule and cell.rule != determination.name else text
