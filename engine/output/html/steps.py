"""Explanations packed for the page's script. A text or a branch that recurs is stored once."""

from __future__ import annotations

import json
from collections.abc import Hashable, Iterator
from typing import Any

from markupsafe import Markup

from tariff_yaml.problems import printable

from ...explain.statement import with_footnotes
from ...explain.steps import Step
from ...model.formatting import listed
from ...sources.excerpts import Excerpt, excerpts_behind
from .book import Book
from .naming import anchor, spaced

_MOST_IN_GIST = 4
_MOST_LINES = 120


class Steps:
    """A step is [text, look, origin, cite, link, says, [readings], [children]], each as an index.

    An answer is [title, step or -1, grounds or -1, the start of its command, the rest of it].
    Grounds are [[the rows of a statement], [notes], [passages]], and a row is [depth, kind, and its six cells].
    A passage is [cite, where it stands, caveat, and then each run's text and mark].
    """

    def __init__(self) -> None:
        self._texts: dict[Hashable, int] = {"": 0}
        self._steps: dict[Hashable, int] = {}
        self._answers: dict[Hashable, int] = {}
        self._grounds: dict[Hashable, int] = {}
        self.size = 0

    def answer(self, title: str, step: int, grounds: int, command: str) -> int:
        start, flag, rest = command.partition(" --at ")
        packed = self._text(title), step, grounds, self._text(start), self._text(flag + rest)
        return self._index(self._answers, packed)

    def grounds(self, book: Book, tree: Step) -> int:
        rows = tree.statement.rows(_MOST_LINES) if tree.statement else []
        cells, footnotes = with_footnotes(line for _, line in rows)
        packed = tuple((depth, *map(self._text, (it.kind, *row))) for (depth, it), row in zip(rows, cells, strict=True))
        notes = [" · ".join(footnotes)] * bool(footnotes)
        notes += [f"Reading: {reading}" for reading in (tree.statement.readings() if tree.statement else ())]
        notes += [f"Standing of the rules used: {'; '.join(map(str, tree.text_statuses))}."] * bool(tree.text_statuses)
        passages = tuple(map(self._passage, excerpts_behind(tree, book.library) if book.library else ()))
        return self._index(self._grounds, (packed, tuple(map(self._text, (*notes, *tree.remarks))), passages))

    def step(self, book: Book, tree: Step, within: str = "") -> int:
        """`within` is the determination whose rules the step is about."""
        within = tree.name if tree.kind == "determination" else within
        origin, children = source_of(tree)
        link = anchor(book.prefix + "rule", within, tree.rule) if tree.rule else ""
        link = anchor(book.prefix + "name", tree.name) if tree.kind == "parameter" else link
        texts = (tree.text, f"{tree.kind} {tree.mark or ''}", origin, tree.cite or tree.rule, link, tree.says)
        inner = tuple(self.step(book, child, within) for child in children)
        return self._index(self._steps, (*map(self._text, texts), tuple(map(self._text, tree.readings)), inner))

    def as_json(self) -> Markup:
        """Without a `<`, nothing in it can end its script element."""
        packed = {"texts": list(self._texts), "steps": list(self._steps), "answers": list(self._answers)}
        packed["grounds"] = list(self._grounds)
        return Markup(json.dumps(packed, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"))

    def _passage(self, it: Excerpt) -> tuple[int, ...]:
        about = f"{it.where} · for {listed(map(spaced, it.names), 4)}"
        return tuple(map(self._text, (it.cite, about, it.caveat, *(part for run in it.runs for part in run))))

    def _text(self, text: str) -> int:
        return self._index(self._texts, printable(text))

    def _index(self, table: dict[Hashable, int], item: Any) -> int:
        if item not in table:
            table[item] = len(table)
            self.size += len(str(item))
        return table[item]


def source_of(step: Step) -> tuple[str, list[Step]]:
    """Where a step's value comes from, and the steps to show under it.

    A step that rests on one fact carries that fact's origin, in place of a line for it.
    """
    children, source = step.children, step
    if step.kind in ("condition", "row", "rule") and (fact := step.only_fact()):
        children, source = [], fact
    if step.repeat or step.folded:
        return "explained elsewhere in this tree" if step.repeat else "the command below opens this", children
    return f"given, {source.origin}" if source.origin else "assumed" if source.assumed else "", children


def gist(tree: Step) -> str:
    """The few values nearest to a result: its figures where it has any, and otherwise its yeses and noes."""
    values = list(_values_under(tree))
    # A blank that a rule looked past would read as a doubt about the result.
    values = [step for step in values if not step.cell or step.cell.value is not None] or values
    figures = [step for step in values if not (step.cell and isinstance(step.cell.value, bool | str))]
    chosen = figures or [step for step in values if not step.assumed] or values
    texts = dict.fromkeys(step.text.replace(step.name, spaced(step.name), 1) for step in chosen)
    return " · ".join(list(texts)[:_MOST_IN_GIST])


def _values_under(step: Step) -> Iterator[Step]:
    """It looks through a yes/no to what settled that."""
    grounds = [child for child in step.children if child.kind not in ("rule", "note")]
    if step.kind == "aggregate":
        grounds = grounds[:1]
    elif step.kind == "determination":
        # The formula comes last and says most. A rule with no grounds decided because the others failed.
        grounds = [*grounds[-1:], *grounds[:-1]] or step.children
    for child in grounds:
        is_test = child.cell is not None and isinstance(child.cell.value, bool)
        if (child.cell is None and (child.kind != "aggregate" or child.mark)) or (is_test and child.children):
            yield from _values_under(child)
        elif not is_test or child.kind == "fact" or child.origin:
            yield child
