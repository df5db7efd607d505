"""An explanation as text: its statement, its tree of steps, and what it rests on."""

from __future__ import annotations

import sys
from collections import Counter
from dataclasses import dataclass, field, replace

from ...explain.statement import COLUMNS, Line, with_footnotes
from ...explain.steps import Step
from ...model.formatting import counted
from .screen import Branch, Screen

_MARKS = {"holds": "✓ ", "fails": "✗ ", "open": "? ", None: ""}
_COMFORTABLE_STEPS = 90
_COMFORTABLE_LINES = 60
_USUAL_LINE_DEPTH = 3
_LEAST_DEPTH = 2
_ROWS_OPENED = 1


def explanation_text(tree: Step, depth: int | None = None, width: int = 120, everything: bool = False) -> str:
    """`depth` is how many determinations deep to open. Left out, it is as deep as stays short.

    `everything` also lists the readings and the defaults that had no say.
    """
    readings = set(tree.readings_with_a_say())
    statement, brief = tree.statement, tree.periodic and depth is None
    if brief:  # The statement takes the place of the formula, and of the steps under it.
        drawing = _Drawing(0, set())
        root = drawing.of(replace(tree, children=[it for it in tree.children if it.mark == "holds"]))
    else:
        root, drawing = _fitted(tree, depth, readings)
    hints = ["Steps marked … open with --depth N, or --depth all."] * (drawing.folded and not brief)
    hints += ["--depth N, or --depth all, shows every line and the steps behind them."] * brief

    def drawn(deepest: int | None, sources: bool = True) -> str:
        screen = Screen(width)
        screen.tree(root._replace(branches=[]) if statement and not brief else root)
        if statement:
            screen.blank()
            _draw_statement(screen, statement.rows(deepest=deepest))
        if statement and not brief:
            screen.blank()
            screen.tree(Branch("Step by step", "", [], root.branches))
        screen.blank()
        for note in _notes(tree, drawing.said, everything, sources or everything) + hints:
            screen.line(note, hanging=True)
        return str(screen).rstrip("\n")

    if not (statement and brief):
        return drawn(None)
    depths: list[int | None] = [None, *range(max(it for it, _ in statement.rows()) + 1, 1, -1)]
    for deepest in depths:
        few = len(statement.rows(deepest=deepest)) < _COMFORTABLE_LINES
        for sources in (True, False) if few else ():
            if (text := drawn(deepest, sources)).count("\n") < _COMFORTABLE_LINES:
                return text
    return drawn(_USUAL_LINE_DEPTH)


def _draw_statement(screen: Screen, rows: list[tuple[int, Line]]) -> None:
    cells, footnotes = with_footnotes(line for _, line in rows)
    table = [COLUMNS, *cells]
    used = [at for at in range(len(COLUMNS)) if any(row[at] for row in table[1:])]
    right = [place for place, at in enumerate(used) if COLUMNS[at] in ("Quantity", "Price", "Amount")]
    screen.table(([row[at] for at in used] for row in table), 2, right, [0, *(depth for depth, _ in rows)])
    screen.line("  ".join(footnotes), 2, "dim")


def _notes(tree: Step, said: set[object], everything: bool, sources: bool) -> list[str]:
    assumed = sorted({it.text for it in tree.rests_on})
    notes = [f"Assumed: {'; '.join(assumed)}."] * bool(assumed)
    notes += [f"Reading for {name}: {it}" for it, name in tree.readings_with_a_say().items() if it not in said]
    if len(text_statuses := tree.text_statuses) > 1 or any(it.source for it in text_statuses):
        told = dict.fromkeys(str(it if sources else it._replace(source="")) for it in text_statuses)
        notes.append(f"Standing of the rules used: {'; '.join(told)}.")
    notes += tree.remarks
    rest = (len(tree.idle_readings), "other reading"), (len(tree.idle_defaults), "other default")
    if everything:
        notes += [f"Reading for {name}, with no direct say: {it}" for it, name in tree.idle_readings.items()]
        notes += [f"Defaults with no say: those of {', '.join(tree.idle_defaults)}."] * bool(tree.idle_defaults)
    elif words := " and ".join(counted(*it) for it in rest if it[0]):
        notes.append(f"{words} of these rules had no direct say; --all-readings lists them.")
    return notes


def _fitted(tree: Step, depth: int | None, readings: set[str]) -> tuple[Branch, _Drawing]:
    if depth is not None:
        drawing = _Drawing(depth, readings, every_row=True, every_failed_rule=True)
        return drawing.of(tree), drawing
    figures = {it.determination.name for it in tree.statement.used if it.role == "figure"} if tree.statement else set()
    kept_open = _ways_to(tree, figures)
    drawing = _Drawing(sys.maxsize, readings, kept_open, every_failed_rule=True)
    root = drawing.of(tree)
    if drawing.steps <= _COMFORTABLE_STEPS:
        return root, drawing
    drawing = _Drawing(_LEAST_DEPTH, readings, kept_open)
    root = drawing.of(tree)
    while drawing.cut_short:
        deeper = _Drawing(drawing.depth + 1, readings, kept_open)
        larger = deeper.of(tree)
        if deeper.steps > _COMFORTABLE_STEPS:
            break
        root, drawing = larger, deeper
    return root, drawing


def _ways_to(step: Step, names: set[str]) -> set[int]:
    """The ids of the steps that lead to the first working of each of these determinations, which it takes off."""
    found = step.kind == "determination" and step.name in names and bool(step.children)
    names -= {step.name} if found else set()
    below = {it for child in step.children if names for it in _ways_to(child, names)}
    return below | {id(step)} if found or below else below


@dataclass
class _Drawing:
    """Which steps to show. `readings` are those to tell beside their steps. `kept_open` holds ids of steps."""

    depth: int
    readings: set[str]
    kept_open: set[int] = field(default_factory=set)
    every_row: bool = False
    every_failed_rule: bool = False
    steps: int = 0
    cut_short: bool = False
    folded: bool = False
    said: set[object] = field(default_factory=set)

    def of(self, tree: Step) -> Branch:
        note = "; ".join(filter(None, (_margin_note(tree), tree.text_status and f"text: {tree.text_status}")))
        return Branch(tree.text, note, *self._below(tree, 1))

    def _below(self, step: Step, level: int) -> tuple[list[str], list[Branch]]:
        """What a step says, and the steps under it."""
        children = [child for child in step.children if not self._is_spent(child)]
        readings = [it for it in step.readings if it in self.readings and it not in self.said]
        says = [step.says] if step.mark != "fails" and (step.kind != "rule" or step.children) else []
        prose = [it for it in says if it and it not in self.said] + [f"Reading: {reading}" for reading in readings]
        self.said.update(prose, readings)
        rows, branches, alike = Counter[object](), list[Branch](), list[Step]()
        chosen = any(child.kind == "row" and id(child) in self.kept_open for child in children)
        for child in children:
            # Rows that came out alike are alike underneath, so only the first of each sort is opened.
            # One sort is the row that gave the aggregate its value.
            sort = child.mark, bool(child.cell and step.cell and child.cell.value == step.cell.value)
            rows[sort] += child.kind == "row"
            closed = child.kind == "row" and rows[sort] > _ROWS_OPENED and not self.every_row
            if chosen and child.kind == "row":
                closed = id(child) not in self.kept_open
            closed |= step.kind == "rule" and step.mark == "fails" and not self.every_failed_rule
            if not (closed and child.kind == "row"):
                alike = []
            elif alike and (child.mark, child.cell) == (alike[-1].mark, alike[-1].cell) and child.mark != "fails":
                alike.append(child)
                branches[-1] = Branch(_MARKS[child.mark] + _one_line_for(alike), "", [], [])
                self.folded = True
                continue
            else:
                alike = [child]
            branches.append(self._step(child, level, closed))
        return prose, branches

    def _step(self, step: Step, level: int, closed: bool) -> Branch:
        self.steps += 1
        self.said.add(_identity(step))
        text, note = _MARKS[step.mark] + step.text, _margin_note(step)
        children, failed = step.children, step.kind == "rule" and step.mark == "fails"
        # A step that rests on one fact carries that fact's origin, in place of a line for it.
        if (failed or step.kind in ("condition", "row")) and (fact := step.only_fact()):
            note, children = _margin_note(fact), []
        elif failed and level > 1 and not self.every_failed_rule:
            closed = True
        children = [child for child in children if not self._is_spent(child)]
        level += step.kind == "determination"
        too_deep = level > self.depth and id(step) not in self.kept_open
        if step.folded or (children and (closed or too_deep)):
            text, children, self.folded = f"{text} …", [], True
            self.cut_short |= too_deep and not closed
        if children or (step.kind == "determination" and not (closed or too_deep)):
            return Branch(text, note, *self._below(step, level))
        return Branch(text, note, [], [])

    def _is_spent(self, step: Step) -> bool:
        """Its value is in the formula above it, and its origin or its reasons have been given once."""
        return not step.mark and (step.kind in ("fact", "parameter") or step.repeat) and _identity(step) in self.said


def _one_line_for(rows: list[Step]) -> str:
    """Closed rows that follow one another with the same value."""
    (first, *_), (last, colon, value) = (
        it.text.rpartition(": ") if ": " in it.text else (it.text, "", "") for it in (rows[0], rows[-1])
    )
    return f"{len(rows)} rows, from {first} to {last}{colon}{value}{' each' * bool(value)} …"


def _identity(step: Step) -> tuple[object, ...]:
    return step.name, step.row, step.cell


def _margin_note(step: Step) -> str:
    if step.origin:
        return f"given, {step.origin}"
    return "assumed" if step.assumed else "explained elsewhere in this tree" if step.repeat else step.cite
