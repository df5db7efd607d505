"""Facts on which something happens, found by the solver and confirmed by running them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain

from tariff_yaml.problems import TariffError
from tariff_yaml.program import Program
from tariff_yaml.values import Point, Value

from ..cells import Cell, Row
from ..explain.sketch import Sketch, cut_down, sheet_of, sketch_case
from ..rowwise.reader import At
from ..suite.writing import run_case_text
from .flaws import Question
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
    sketch: Sketch
    row: Row

    @property
    def at(self) -> At:
        return At(self.question.determination.table, self.row)

    @property
    def given(self) -> list[str]:
        """The determinations that it gives, in place of the facts behind them."""
        return sorted({entry.name for entry in self.sketch} & self.program.determinations.keys())

    def confirmed(self) -> bool:
        sheet = sheet_of(self.program, self.sketch)
        return sheet.exists(self.at.table, self.row) and self.question.seen(sheet, self.at)

    def case(self, title: str) -> str:
        name = self.question.determination.name
        cell = sheet_of(self.program, self.sketch).cell(self.at.table, name, self.row)
        return sketch_case(self.program, title, self.sketch, name, self.row, Cell(cell.value, cell.status))


def examples(scope: Scope, question: Question, sizes: tuple[Size, ...], plainest: bool = False) -> Iterator[Example]:
    for size in sizes:
        try:
            world = SmallWorld(scope, question.determination, size)
            facts = ModelFacts(world, question.condition(world))
        except TooLarge:
            continue
        found = (Example(scope.program, question, sketch, row) for sketch, row in facts.answers(plainest))
        yield from filter(Example.confirmed, found)


def example_to_show(whole: Scope, near: Scope, question: Question) -> Example | None:
    """A short one that still shows the same once it is written as a case and read back."""
    found = chain(
        examples(whole, question, FROM_FACTS, plainest=True), examples(near, question, FROM_GIVEN, plainest=True)
    )
    return next(filter(_survives_writing, map(_tidied, found)), None)


def _tidied(example: Example) -> Example:
    sketch, _ = cut_down(example.sketch, lambda fewer: replace(example, sketch=fewer).confirmed(), _CELLS_RUN)
    example = replace(example, sketch=sketch)
    for entry, value in sketch.items() if len(sketch) <= _MOST_ROUNDED else ():
        columns = example.program.columns(entry.table)
        for rounder in _rounder(value, columns[entry.name].unit.scale) if entry.name else ():
            if (changed := replace(example, sketch={**example.sketch, entry: rounder})).confirmed():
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
