"""Rule files read and checked for shape. What is malformed is reported and set aside, so the rest can be checked."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ..model.program import RuleFile
from ..problems import Place, Problem, TariffError
from .documents import Fields, Scalar, parse_document
from .schema import RULES_SCHEMA_FILE, faults


class AlreadyReported(Exception):
    """This part cannot be compiled because of a problem that is reported elsewhere."""


@dataclass
class Report:
    """The problems so far, and the names that were set aside because of them."""

    problems: list[Problem] = field(default_factory=list)
    set_aside: set[str] = field(default_factory=set)

    def add(self, message: str, place: Place, hint: str) -> None:
        self.problems.append(Problem(message, place, hint))

    @contextmanager
    def carrying_on(self, *names: str) -> Iterator[None]:
        """Note a problem in the block, set these names aside, and go on after it."""
        try:
            yield
        except TariffError as error:
            self.problems += error.problems
            self.set_aside.update(names)
        except AlreadyReported:
            self.set_aside.update(names)

    def undefined(self, name: str, message: str, place: Place, hint: str) -> Exception:
        """The error for a name that is not defined, unless its definition was set aside."""
        return AlreadyReported() if name in self.set_aside else TariffError(Problem(message, place, hint))

    def raise_any(self) -> None:
        def position(problem: Problem) -> tuple[str, int, int]:
            return (problem.place.file, problem.place.line, problem.place.column) if problem.place else ("", 0, 0)

        if self.problems:
            raise TariffError(*sorted(dict.fromkeys(self.problems), key=position))


@dataclass(frozen=True)
class ParsedFile:
    file: RuleFile
    fields: Fields

    def section(self, name: str) -> list[tuple[Scalar, Any]]:
        return list(self.fields.get(name, {}).items())


def entries_in(parsed_files: Iterable[ParsedFile], section: str) -> list[tuple[Scalar, Any]]:
    """The names and fields under one heading, from every file."""
    return [entry for parsed_file in parsed_files for entry in parsed_file.section(section)]


def words(fields: Any, name: str, otherwise: str = "") -> str:
    """A field of prose, on one line."""
    return " ".join(fields.get(name, otherwise).split())


def is_on(flag: str | None) -> bool:
    return flag in ("yes", "true", "on")


def parse_file(file: RuleFile, report: Report) -> ParsedFile | None:
    fields, problems, set_aside = _read(file)
    report.problems += problems
    report.set_aside |= set_aside
    return None if fields is None else ParsedFile(file, fields)


@lru_cache(maxsize=512)
def _read(file: RuleFile) -> tuple[Fields | None, tuple[Problem, ...], frozenset[str]]:
    # Whatever looks like a definition, so that using it elsewhere is not reported as a second mistake.
    defining = re.findall(r"columns: *\[[^\]]*|(?<![\w-])[\w-]+(?=[\"']? *:)", file.text)
    every_name = frozenset(re.findall(r"[\w-]+", " ".join(defining)))
    try:
        document = parse_document(file.text, file.path)
    except TariffError as error:
        return None, error.problems, every_name
    found = list(faults(document, RULES_SCHEMA_FILE))
    problems = tuple(problem for _, problem in found)
    if not isinstance(document, Fields):
        hint = "A rule file holds names with values. A file of cases is named *.cases.yaml."
        return None, (Problem("this is not a rule file", document.place, hint),), frozenset()
    if newer := tuple(problem for path, problem in found if path == ("format",)):
        return None, newer, every_name
    for path, _ in found:
        _remove_entry(document, path)
    return document, problems, every_name if found else frozenset()


def _remove_entry(document: Fields, path: tuple[Any, ...]) -> None:
    """Take out the rule, the fact or the named entry that holds a fault."""
    depth = 4 if len(path) > 3 and path[2] in ("rules", "facts") else 2
    holder: Any = document
    for step in path[:depth][:-1]:
        if not isinstance(holder.get(step), Fields):
            holder.pop(step, None)
            return
        holder = holder[step]
    holder.pop(path[:depth][-1], None)
