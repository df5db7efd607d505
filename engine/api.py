"""The Python API: read facts, evaluate and explain. docs/api.md is its manual."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any

from tariff_yaml.model.program import Program
from tariff_yaml.variants import including

from .answers import Result, Results, result_of
from .evaluators.evaluation import Engine, evaluate_batches, names_to_report
from .explain.chosen_result import ChosenResult, choose_result
from .explain.contradictions import broken_checks
from .facts.load import facts_from_data, load_facts
from .facts.options import ReadOptions
from .facts.store.tables import Facts
from .output.terminal.explanation import explanation_text
from .runs.defaults import without_defaults

Location = str | PathLike[str]
FactSource = Facts | Location | Iterable[Any] | Mapping[str, Any]
"""Facts already read, files, folders and recognised frames, or a mapping from each table to its rows or its frame."""


class Explanation:
    """Why a result is what it is. `str` gives the tree that `tariff explain` prints."""

    def __init__(self, subject: ChosenResult) -> None:
        self.result: Result = result_of(subject.program, subject.determination.name, subject.row, subject.cell)
        self._tree = subject.tree()

    def __str__(self) -> str:
        return self.text()

    def text(self, depth: int | None = None, width: int = 120) -> str:
        return explanation_text(self._tree, depth, width)

    def to_dict(self) -> dict[str, Any]:
        """As `tariff explain --format json` prints it."""
        return self._tree.to_dict()


def read_facts(program: Program, source: FactSource, options: ReadOptions | None = None) -> Facts:
    """Read and check facts once, to use them several times."""
    if isinstance(source, Facts):
        return source
    if isinstance(source, Mapping):
        return facts_from_data(program, source, options=options or ReadOptions())
    return load_facts(program, source, options or ReadOptions())


def evaluate(
    program: Program,
    facts: FactSource,
    *,
    only: Iterable[str] = (),
    engine: Engine | None = None,
    defaults: bool = True,
) -> Results:
    """The determinations named in `only`, or else those that `tariff run` would report.

    With `defaults=False`, a result that needs a default is unknown.
    """
    read = read_facts(program, facts)
    names = names_to_report(program, read, asked := names_in(only))
    broken = broken_checks(program, read, asked, engine)
    program = program if defaults else without_defaults(program, read)
    return Results(program, names, evaluate_batches(program, read, names, engine), broken)


def explain_result(
    program: Program, facts: FactSource, name: str, /, *, defaults: bool = True, **keys: object
) -> Explanation:
    """Explain the result at the only row that has these keys."""
    program, read = including(program, [name]), read_facts(program, facts)
    return Explanation(choose_result(program if defaults else without_defaults(program, read), read, name, keys))


def names_in(only: Iterable[str]) -> list[str]:
    return [only] if isinstance(only, str) else list(only)
