"""The cases, laid out for reading, and which provisions each one checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tariff_yaml.source.folders import role_of, yaml_files

from ....suite.cases import Case, read_cases
from ..book import Book


@dataclass(frozen=True)
class Grid:
    """Rows as they were written. `shared` has the cells that are the same in every row."""

    title: str
    shared: dict[str, str]
    columns: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Example:
    """`rule_set` is that of the rule file beside it, or else of the first result that it expects."""

    number: int
    case: Case
    file: str
    rule_set: str
    checks: tuple[str, ...]

    @property
    def at(self) -> dict[str, str]:
        return {key: _text(value) for key, value in self.case.at.items()}

    @property
    def given(self) -> list[Grid]:
        tables: dict[str, list[Mapping[str, Any]]] = {}
        for given in self.case.given:
            for table, rows in given.tables.items():
                tables.setdefault(table, []).extend(rows)
        return [_grid(table, rows) for table, rows in tables.items() if rows]

    @property
    def expected(self) -> list[Grid]:
        """Rows that name the same things go in one grid."""
        alike: dict[frozenset[str], list[Mapping[str, Any]]] = {}
        for row in self.case.expect:
            home = next((names for names in alike if names >= row.keys()), frozenset(row))
            alike.setdefault(home, []).append(row)
        return [_grid("", rows, fold=False) for rows in alike.values()]


class Examples:
    def __init__(self, book: Book) -> None:
        self._book = book
        beside = {Path(it.file).resolve().with_suffix(""): name for name, it in book.rule_sets.items()}
        self.all: list[Example] = []
        titles: set[str] = set()
        for folder in map(Path, book.program.folders):
            replaced = frozenset(titles)  # As in `tariff test`, an overlay's case replaces the one with its title.
            for file in (file for file in yaml_files(folder) if role_of(file.name) == "cases"):
                for case in (case for case in read_cases(file).cases if case.title not in replaced):
                    titles.add(case.title)
                    self._add(case, file.relative_to(folder), beside.get(file.with_suffix("").with_suffix("")))

    def _add(self, case: Case, file: Path, rule_set: str | None) -> None:
        provisions = self._book.provisions
        checks = tuple(dict.fromkeys(str(name) for row in case.expect for name in row if name in provisions))
        if checks:
            home = rule_set or provisions[checks[0]].determination.rule_set
            self.all.append(Example(len(self.all) + 1, case, file.as_posix(), home, checks))

    def within(self, rule_set: str) -> list[Example]:
        return [example for example in self.all if example.rule_set == rule_set]

    def checking(self, name: str) -> list[Example]:
        """The cases that expect a result of it; failing any, those of the nearest provisions that use it."""
        names, seen = {name}, {name}
        while names:
            if found := [example for example in self.all if names.intersection(example.checks)]:
                return found
            names = {user for it in names for user in self._book.used_by(it)} - seen
            seen |= names
        return []


def _grid(title: str, rows: Sequence[Mapping[str, Any]], fold: bool = True) -> Grid:
    cells = [{str(name): _text(cell) for name, cell in row.items()} for row in rows]
    names = list(dict.fromkeys(name for row in cells for name in row))
    shared = {name: cell for name, cell in cells[0].items() if fold and all(row.get(name) == cell for row in cells)}
    columns = [name for name in names if name not in shared]
    return Grid(title, shared, columns, [[row.get(name, "") for name in columns] for row in cells] if columns else [])


def _text(cell: Any) -> str:
    match cell:
        case str():
            return "blank" if cell in ("", "null") else cell.replace(" .. ", " to ")
        case Mapping():
            details = (
                f"{word} {_text(cell[it])}" for it, word in (("rule", "by"), ("missing", "without")) if it in cell
            )
            return " ".join([_text(cell.get("value", "unknown")), *details])
    return ", ".join(map(_text, cell))
