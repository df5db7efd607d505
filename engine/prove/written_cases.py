"""The cases beside the rules, as evidence that a rule can decide."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from tariff_yaml.model.program import Program
from tariff_yaml.problems import TariffError
from tariff_yaml.source.documents import read_text
from tariff_yaml.source.folders import role_of, yaml_files

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.listing import Listing
from ..evaluators.rowwise.reader import At
from ..suite.cases import Case, parse_cases
from ..suite.given import facts_of
from .flaws import Deciding


class WrittenCases:
    """Only their facts are used. A case that cannot be read is passed over, for `tariff test` to report."""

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
