"""What the pages of `run`, `diff` and `reconcile` share: lists of results that unfold, within a limit of size."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from tariff_yaml.model.clock import zone_name
from tariff_yaml.model.program import Determination, Fact

from ...explain.for_reports import MOST_WORK, Asked, explanations
from ...facts.store.tables import key_dtype
from ...model.cells import CONFLICT_JOINER, Cell, Row, Status
from ...model.formatting import cite_of, show, show_cell
from ...runs.grouping import Grouping
from ...runs.provenance import Provenance, days_covered, provenance_of, rules_hash
from ...runs.run import Run
from ...runs.summary import Summary
from ...runs.text_status import status_and_amendments
from ...sources.library import Library
from .book import Book
from .markup import render
from .naming import anchor, sentence, spaced
from .steps import Steps, gist

MOST_BYTES = 19_000_000
MOST_GROUPS = 3_000
_MOST_STEP_BYTES = 8_000_000
_IN_VIEW = 8
_MOST_ALL_EXPLAINED = 500
_FEW_EXPLAINED = 3


class Entry(NamedTuple):
    """A cell of a list. `look` is a class of the style sheet, and `note` a quieter second line."""

    text: str
    look: str = ""
    note: str = ""
    link: str = ""


@dataclass(eq=False)
class Side:
    """A run as a page shows it. `names` are the determinations that it has something to say of."""

    run: Run
    names: Collection[str]
    title: str = ""
    prefix: str = ""
    deciding: Mapping[str, Collection[str]] | None = None
    summary: Summary | None = None
    library: Library | None = None

    @cached_property
    def book(self) -> Book:
        return Book(self.run.program, prefix=self.prefix, library=self.library)

    @cached_property
    def provenance(self) -> Provenance:
        return provenance_of(self.run, self.names, self.deciding, self.summary)

    @cached_property
    def defined(self) -> set[str]:
        """The names that the page has to define: the determinations behind its results, and all that they read."""
        needed = [found.name for found in self.run.program.needed_for(self.names)]
        return {*needed, *(name for it in needed for name in self.book.provisions[it].inputs)}

    @property
    def facts(self) -> list[Fact]:
        return [fact for name, fact in self.book.facts.items() if name in self.defined]

    @property
    def text_status(self) -> str:
        return status_and_amendments(self.run.program, self.names)

    def keys(self, name: str, row: Row, group: str | None) -> list[Entry]:
        """A row that belongs to its group only through a reference names that too."""
        table = self.run.program.tables[self.run.program.determinations[name].table]
        looks = ("time" if not isinstance(value, str) else "key" for value in row)
        first, *rest = (Entry(show(it, key.type), look) for key, it, look in zip(table.keys, row, looks, strict=True))
        return [first._replace(note="" if group is None or group in row else group), *rest]

    def key_headings(self, found: Determination) -> list[Entry]:
        return [Entry(sentence(spaced(key))) for key in self.run.program.tables[found.table].key_names]

    def groups(self, found: Determination, rows: Sequence[Row], key: str | None = None) -> list[str | None]:
        schema = {it.name: key_dtype(it) for it in self.run.program.tables[found.table].keys}
        frame = pl.DataFrame(rows, schema, orient="row")
        return Grouping(self.run.program, self.run.facts, key).of(found.table, frame).to_list()

    def citation(self, found: Determination, cell: Cell) -> Entry:
        if cell.status is Status.GIVEN or not cell.rule:
            return Entry("given" if cell.status is Status.GIVEN else "", "cite")
        link = anchor(self.prefix + "rule", found.name, cell.rule.split(CONFLICT_JOINER)[0])
        return Entry(cite_of(found, cell.rule) or cell.rule, "cite", link=link)


@dataclass(eq=False)
class Line:
    """`subjects` are the results that it unfolds into. With `gist_at`, that entry's note is the figures behind it.

    One that `pays` adds to a total, and is explained before the others of its list.
    """

    entries: list[Entry]
    group: str | None
    subjects: list[tuple[Side, Asked]]
    gist_at: int | None = None
    pays: bool = False
    answers: list[int] = field(default_factory=list)
    explained: bool = False


@dataclass(eq=False)
class Block:
    """A list of `lines`, out of `count` that there are. `rest` says how to get the others."""

    kind: str
    title: str
    name: str
    count: int
    summary: str
    columns: list[Entry]
    lines: list[Line]
    rest: str
    says: str = ""


def value_entry(cell: Cell | None, found: Determination | None, look: str = "number") -> Entry:
    if cell is None or found is None:
        return Entry("no such row" if found else "not in these rules", f"{look} quiet")
    if cell.value is not None:
        return Entry(show_cell(cell, found.type), look)
    note = f"without {', '.join(sorted(cell.missing))}" if cell.missing else cell.rule or ""
    return Entry(show_cell(cell, found.type), f"{look} {'quiet' if cell.settled else 'doubt'}", note)


def write_report(
    path: Path,
    template: str,
    sides: Sequence[Side],
    lists: Callable[[int], Sequence[Sequence[Block]]],
    further_inputs: Mapping[str, str] | None = None,
    **context: Any,
) -> None:
    """`lists(n)` gives each section's blocks, the weightiest section first, with one nth of their usual rows."""
    hashes = {file: digest for side in sides for file, digest in side.run.input_hashes.items()}
    context |= {
        "hashes": hashes | dict(further_inputs or {}),
        "rule_hashes": [rules_hash(side.run.program) for side in sides],
        "zone": zone_name(sides[-1].run.program.calendar.zone),
        "days": days_covered(sides[-1].run),
        "most_groups": MOST_GROUPS,
    }
    for shrink in (1, 2, 4, 16, 64, 256, 4096):
        sections = lists(shrink)
        blocks = [block for section in sections for block in section]
        lines = [line for block in blocks for line in block.lines]
        steps = _explain(sides, lines, _by_priority(sections), shrink)
        counts = sum(it.count for it in blocks), len(lines), sum(line.explained for line in lines)
        page = render(
            "report", template, sides=sides, sections=sections, counts=counts, steps=steps, shrink=shrink, **context
        )
        if len(page) <= MOST_BYTES:
            break
    path.write_bytes(page)


def _by_priority(sections: Sequence[Sequence[Block]]) -> list[Line]:
    """The rows in view in the first section, the top of every other list, and then the rest. Lists take turns.

    Where the other lists are long, most of their rows are routine, and only a few of each are worth the wait.
    """

    def in_turn(blocks: Iterable[Block], most: int | None) -> Iterator[Line]:
        lists = (sorted(it.lines, key=lambda line: not line.pays)[:most] for it in blocks)
        return (line for lines in zip_longest(*lists) for line in lines if line)

    first, others = sections[0], [block for section in sections[1:] for block in section]
    few = None if sum(len(block.lines) for block in others) <= _MOST_ALL_EXPLAINED else _FEW_EXPLAINED
    rounds = (
        (first, _IN_VIEW),
        (others, 1),
        (first, 8 * _IN_VIEW),
        (others, few or _IN_VIEW),
        (first, None),
        (others, few),
    )
    return list(dict.fromkeys(line for blocks, most in rounds for line in in_turn(blocks, most)))


def _explain(sides: Sequence[Side], lines: Sequence[Line], chosen: Sequence[Line], shrink: int) -> Steps:
    steps, found = Steps(), dict[tuple[Side, Asked], tuple[tuple[int, int], str]]()
    for number, side in enumerate(sides, 1):
        wanted = [asked for line in chosen for own, asked in line.subjects if own is side]
        for asked, tree in explanations(side.run, wanted, MOST_WORK // len(sides) // shrink):
            found[side, asked] = (steps.step(side.book, tree), steps.grounds(side.book, tree)), gist(tree)
            if steps.size > _MOST_STEP_BYTES * number // len(sides) // shrink:
                break
    for line in lines:
        line.explained = all(subject in found for subject in line.subjects)
        for side, asked in line.subjects:
            step, figures = found.get((side, asked), ((-1, -1), ""))
            line.answers.append(steps.answer(side.title, *step, side.run.explain_command(*asked)))
            if line.gist_at is not None:
                line.entries[line.gist_at] = line.entries[line.gist_at]._replace(note=figures)
    return steps
