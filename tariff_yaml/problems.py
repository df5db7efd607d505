"""Errors that name their place and their cause."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

_T = TypeVar("_T")
_R = TypeVar("_R")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


@dataclass(frozen=True)
class Place:
    """A position in a file. Lines and columns count from 1; 0 means there is none."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 1
    excerpt: str = ""

    def __str__(self) -> str:
        return ":".join([self.file, *(str(part) for part in (self.line, self.column) if part)])


@dataclass(frozen=True)
class Problem:
    message: str
    place: Place | None = None
    hint: str = ""

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.message}" if self.place else self.message]
        if self.place and self.place.excerpt.strip():
            lines += _underlined(self.place)
        if self.hint:
            lines.append(self.hint)
        return printable("\n".join(lines))


class TariffError(Exception):
    """Bad rules, facts or usage. The command line prints it and exits with status 2."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(problem) if isinstance(problem, str) else problem for problem in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n\n".join(str(problem) for problem in self.problems)


def refusal(message: str, place: Place | None = None, hint: str = "") -> TariffError:
    """An error with a single problem."""
    return TariffError(Problem(message, place, hint))


@contextmanager
def placed(place: Place | None = None, subject: str = "") -> Iterator[None]:
    """Give a position or a subject to an error that has none."""
    try:
        yield
    except TariffError as error:
        problem = error.problems[0]
        if problem.place:
            raise
        raise refusal(f"{subject}: {problem.message}" if subject else problem.message, place, problem.hint) from None


def try_each(work: Callable[[_T], _R], items: Iterable[_T]) -> list[_R]:
    """The result for each item. Raises TariffError with the problems of all that fail."""
    results: list[_R] = []
    problems: list[Problem] = []
    for item in items:
        try:
            results.append(work(item))
        except TariffError as error:
            problems += error.problems
    if problems:
        raise TariffError(*problems)
    return results


def did_you_mean(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A sentence that offers the nearest known name, or `otherwise` when none is near."""
    near = difflib.get_close_matches(name[:200], sorted(known), n=1, cutoff=0.6)
    return f"Did you mean {near[0]}?" if near else otherwise


def printable(text: str) -> str:
    """The text with its control characters spelt out, so that it cannot steer a terminal."""
    return _CONTROL.sub(lambda found: found.group().encode("unicode_escape").decode(), text)


def _underlined(place: Place) -> list[str]:
    line = place.excerpt.replace("\t", " ").rstrip()
    if not place.column:
        return [f"    {line.strip()[:160]}"]
    first = max(len(line) - len(line.lstrip()), place.column - 81)
    shown = line[first : first + 160]
    offset = max(place.column - 1 - first, 0)
    return [f"    {shown}", f"    {' ' * offset}{'^' * max(1, min(place.width, len(shown) - offset))}"]
