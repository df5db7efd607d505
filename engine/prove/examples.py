"""Facts on which something happens: found by the solver or among the written cases, and confirmed by running them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import chain
from pathlib import Path

from tariff_yaml.model.program import Program
from tariff_yaml.model.values import Point, Value
from tariff_yaml.problems import TariffError
from tariff_yaml.source.documents import read_text
from tariff_yaml.source.folders import role_of, yaml_files

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.listing import Listing
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell, Row
from ..suite.cases import Case, parse_cases
from ..suite.given import facts_of
from ..suite.small_facts import SmallFacts, evaluator_of, shrink
from ..suite.writing import case_text, run_case_text
from .flaws import Deciding, Question
from .formulas import TooLarge
from .model_facts import ModelFacts
from .small_world import Size, SmallWorld
from .world import Scope

FROM_FACTS = (Size(2, 3, True), Size(3, 26, True))
FROM_GIVEN = (Size(1, 3, False), Size(2, 26, False), Size(12, 300, False))
# How many cells may be run in all to cut one example down.
_CELLS_RUN = 10_000
_MOST_ROUNDED = 11
_ROUND_NUMBERS = (100, 50, 10, 500, 1000, 5000, 5, 2, 1)


@dataclass(frozen=True)
class Example:
    program: Program
    question: Question
    small_facts: SmallFacts
    row: Row

    @property
    def at(self) -> At:
        return At(self.question.determination.table, self.row)

    @property
    def given(self) -> list[str]:
        """The determinations that it gives, in place of the facts behind them."""
        return sorted({entry.name for entry in self.small_facts} & self.program.determinations.keys())

    def confirmed(self) -> bool:
        evaluator = evaluator_of(self.program, self.small_facts)
        return evaluator.exists(self.at.table, self.row) and self.question.seen(evaluator, self.at)

    def case(self, title: str) -> str:
        name = self.question.determination.name
        cell = evaluator_of(self.program, self.small_facts).cell(self.at.table, name, self.row)
        return case_text(self.program, title, self.small_facts, name, self.row, Cell(cell.value, cell.status))


def examples(scope: Scope, question: Question, sizes: tuple[Size, ...], plainest: bool = False) -> Iterator[Example]:
    for size in sizes:
        try:
            world = SmallWorld(scope, question.determination, size)
            facts = ModelFacts(world, question.condition(world))
        except TooLarge:
            continue
        found = (Example(scope.program, question, small_facts, row) for small_facts, row in facts.answers(plainest))
        yield from filter(Example.confirmed, found)


def example_to_show(whole: Scope, near: Scope, question: Question) -> Example | None:
    """A short one that still shows the same once it is written as a case and read back."""
    found = chain(
        examples(whole, question, FROM_FACTS, plainest=True), examples(near, question, FROM_GIVEN, plainest=True)
    )
    return next(filter(_survives_writing, map(_tidied, found)), None)


def _tidied(example: Example) -> Example:
    small_facts, _ = shrink(
        example.small_facts, lambda fewer: replace(example, small_facts=fewer).confirmed(), _CELLS_RUN
    )
    example = replace(example, small_facts=small_facts)
    for entry, value in small_facts.items() if len(small_facts) <= _MOST_ROUNDED else ():
        columns = example.program.columns(entry.table)
        for rounder in _rounder(value, columns[entry.name].unit.scale) if entry.name else ():
            if (changed := replace(example, small_facts={**example.small_facts, entry: rounder})).confirmed():
                example = changed
                break
    return example


def _rounder(value: Value | None, scale: Fraction) -> Iterator[Value]:
    """The solver likes 0, 1 and the edges of ranges. These are likelier values, then rounder ones nearby."""
    if isinstance(value, tuple) and len(value) == 1:
        price = value[0].price
        yield from ((Point(Fraction(100), it),) for it in (*_rounder(price, scale), price) if isinstance(it, Fraction))
    if isinstance(value, Fraction):
        shown = value / scale
        if shown in (0, 1):
            yield from (number * scale for number in _ROUND_NUMBERS)
        for step in (Fraction(10) ** power for power in range(len(str(abs(int(shown)))) - 1, -3, -1)):
            if shown % step == 0:
                return
            yield from (it * step * scale for it in (shown // step + 1, shown // step) if it)


def _survives_writing(example: Example) -> bool:
    try:
        return run_case_text(example.program, example.case("an example")).passed
    except TariffError:
        return False


class WrittenCases:
    """The cases beside the rules, as evidence that a rule can decide.

    Only their facts are used. A case that cannot be read is passed over, for `tariff test` to report.
    """

    def __init__(self, folders: tuple[str, ...]) -> None:
        self.folders = folders
        self._parsed: dict[Path, tuple[Case, ...]] = {}

    def show(self, program: Program, question: Deciding) -> bool:
        table = question.determination.table
        for case in self._expecting(question.determination.name):
            with suppress(TariffError):
                evaluator = RowEvaluator(program, Listing(program, facts_of(case, program)))
                if any(question.seen(evaluator, At(table, row)) for row in sorted(evaluator.rows.of(table))):
                    return True
        return False

    def _expecting(self, name: str) -> Iterator[Case]:
        for path in (path for path, text in self._texts.items() if name in text):
            with suppress(TariffError):
                self._parsed[path] = self._parsed.get(path) or parse_cases(self._texts[path], str(path)).cases
            yield from (case for case in self._parsed.get(path, ()) if any(name in row for row in case.expect))

    @cached_property
    def _texts(self) -> dict[Path, str]:
        texts = {}
        files = (path for folder in self.folders for path in yaml_files(Path(folder)))
        for path in (path for path in files if role_of(path.name) == "cases"):
            with suppress(TariffError):
                texts[path] = read_text(path)
        return texts
