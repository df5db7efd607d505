"""A proof tree as text."""

from __future__ import annotations

import sys
import textwrap
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from tariff_yaml.problems import printable

from ...explain.steps import Step

_MARKS = {"holds": "✓ ", "fails": "✗ ", "open": "? ", None: ""}
_COMFORTABLE_STEPS = 90
_LEAST_DEPTH = 2
_ROWS_OPENED = 1
_NARROWEST_TEXT = 24


def explanation_text(tree: Step, depth: int | None = None, width: int = 120) -> str:
    """`depth` is how many determinations deep to open. Left out, it is as deep as stays short."""
    if depth is not None:
        return _Drawing(depth, width, every_row=True, every_failed_rule=True).of(tree)
    whole = _Drawing(sys.maxsize, width, every_failed_rule=True)
    if (text := whole.of(tree)) and whole.steps <= _COMFORTABLE_STEPS:
        return text
    drawing = _Drawing(_LEAST_DEPTH, width)
    text = drawing.of(tree)
    while drawing.cut_short:
        drawing = _Drawing(drawing.depth + 1, width)
        deeper = drawing.of(tree)
        if drawing.steps > _COMFORTABLE_STEPS:
            break
        text = deeper
    return text


@dataclass
class _Drawing:
    depth: int
    width: int
    every_row: bool = False
    every_failed_rule: bool = False
    steps: int = 0
    cut_short: bool = False
    folded: bool = False
    said: set[object] = field(default_factory=set)

    def of(self, tree: Step) -> str:
        margin_note = "; ".join(filter(None, (_margin_note(tree), tree.text_status and f"text: {tree.text_status}")))
        lines = [*self._line("", "", tree.text, margin_note), *self._below(tree, "", 1)]
        notes = [f"Assumed: {'; '.join(assumptions)}."] if (assumptions := tree.assumptions()) else []
        unsaid = {reading: step.name for step in tree.walk() for reading in step.readings if reading not in self.said}
        notes += [f"Reading{f' for {name}' if name else ''}: {reading}" for reading, name in unsaid.items()]
        notes += ["Steps marked … open with --depth N, or --depth all."] * self.folded
        lines += [""] * bool(notes) + [line for note in notes for line in self._line("", "  ", note)]
        return "\n".join(lines)

    def _below(self, step: Step, indent: str, level: int) -> Iterator[str]:
        """What a step says, and the steps under it."""
        children = [child for child in step.children if not self._is_spent(child)]
        prose = [step.says] if step.mark != "fails" and (step.kind != "rule" or step.children) else []
        prose += [f"Reading: {reading}" for reading in step.readings if reading not in self.said]
        for sentence in filter(None, prose):
            if sentence not in self.said:
                margin = indent + ("│  " if children else "   ")
                yield from self._line(margin, margin, sentence)
        self.said.update(prose, step.readings)
        rows: Counter[object] = Counter()
        for number, child in enumerate(children, 1):
            # Rows that came out alike are alike underneath, so only the first of each sort is opened.
            # One sort is the row that gave the aggregate its value.
            sort = child.mark, bool(child.cell and step.cell and child.cell.value == step.cell.value)
            rows[sort] += child.kind == "row"
            closed = child.kind == "row" and rows[sort] > _ROWS_OPENED and not self.every_row
            closed |= step.kind == "rule" and step.mark == "fails" and not self.every_failed_rule
            yield from self._step(child, indent, number == len(children), level, closed)

    def _step(self, step: Step, indent: str, last: bool, level: int, closed: bool) -> Iterator[str]:
        self.steps += 1
        self.said.add(_identity(step))
        text, margin_note = _MARKS[step.mark] + step.text, _margin_note(step)
        children, failed = step.children, step.kind == "rule" and step.mark == "fails"
        # A step that rests on one fact carries that fact's origin, in place of a line for it.
        if (failed or step.kind in ("condition", "row")) and (fact := _only_fact(step)):
            margin_note, children = _margin_note(fact), []
        elif failed and level > 1 and not self.every_failed_rule:
            closed = True
        children = [child for child in children if not self._is_spent(child)]
        level += step.kind == "determination"
        too_deep = level > self.depth
        if step.folded or (children and (closed or too_deep)):
            text, children, self.folded = f"{text} …", [], True
            self.cut_short |= too_deep and not closed
        margin = indent + ("   " if last else "│  ")
        yield from self._line(indent + ("└─ " if last else "├─ "), margin + "  ", text, margin_note)
        if children or (step.kind == "determination" and not (closed or too_deep)):
            yield from self._below(step, margin, level)

    def _is_spent(self, step: Step) -> bool:
        """Its value is in the formula above it, and its origin or its reasons have been given once."""
        return not step.mark and (step.kind in ("fact", "parameter") or step.repeat) and _identity(step) in self.said

    def _line(self, first: str, rest: str, text: str, margin_note: str = "") -> list[str]:
        room = max(self.width - len(rest), _NARROWEST_TEXT)
        parts = textwrap.wrap(printable(text), room, break_on_hyphens=False) or [""]
        lines = [first + parts[0], *(rest + part for part in parts[1:])]
        if not (margin_note := " ".join(printable(margin_note).split())):
            return lines
        column = max(len(lines[-1]) + 3, min(self.width * 3 // 5, self.width - len(margin_note)))
        if column + len(margin_note) <= self.width:
            return [*lines[:-1], lines[-1].ljust(column) + margin_note]
        return [*lines, *(rest + part for part in textwrap.wrap(f"({margin_note})", room, break_on_hyphens=False))]


def _identity(step: Step) -> tuple[object, ...]:
    return step.name, step.row, step.cell


def _only_fact(step: Step) -> Step | None:
    match step.children:
        case [only] if only.kind == "fact" and only.cell and only.cell.value is not None:
            return only if only.record["shown"] in step.text else None
    return None


def _margin_note(step: Step) -> str:
    if step.origin:
        return f"given, {step.origin}"
    return "assumed" if step.assumed else "explained elsewhere in this tree" if step.repeat else step.cite
