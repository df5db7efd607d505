"""Explaining what ranges over rows: aggregates, runs and running sums. Long ones fold to the rows that mattered."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import islice
from typing import TYPE_CHECKING, Any

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Fold

from ..evaluators.rowwise.folds import Member, in_order, takes_part
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell, Row
from ..model.formatting import counted, show, show_cell
from .steps import Step
from .terms import Ranging, equation, one_line

if TYPE_CHECKING:
    from .builder import Builder

_FEW = 4
_MOST_OPENED = 200


def explain_range(builder: Builder, node: Ranging, at: At) -> Step:
    at = At(at.table, at.row)
    cell = builder.evaluator.read(node, at)
    step = Step("aggregate", equation(one_line(node.source.text), cell, node.type), cell=cell)
    if next(builder.ranges_opened) >= _MOST_OPENED:  # Aggregates within aggregates multiply.
        return step
    match node:
        case ex.Aggregate():
            step.children = _aggregate(builder, node, at, cell)
        case ex.RunEdge():
            step.children = _run_edge(builder, node, at)
        case ex.Running():
            step.children = _running(builder, node, at)
    return step


def _aggregate(builder: Builder, node: ex.Aggregate, at: At, result: Cell) -> list[Step]:
    evaluator = builder.evaluator
    bounds = (node.window.start, node.window.end) if node.window else ()
    steps = builder.steps([*(match.outer for match in node.matches), *bounds], at)
    criteria = evaluator.criteria(node, at)
    if isinstance(criteria, Cell):
        return steps
    members = evaluator.members(node, at, criteria)
    rows = [member for member in members if member.row is not None]
    taking_part = [member for member in rows if takes_part(node.fold, member)]
    present = {member.row: member for member in rows if evaluator.exists(node.table, member.row or ())}
    counting = sum(member.row in present for member in taking_part)
    steps.append(Step("note", _extent(builder, node, criteria, list(present.values()), counting)))
    mattered = taking_part if len(taking_part) <= _FEW else _mattered(node, taking_part, result)
    left_out = [member for member in rows if not takes_part(node.fold, member)]
    worth_listing = len(left_out) <= _FEW and not (node.fold is Fold.ANY and result.value)
    shown = mattered[: builder.rows_shown] + (left_out if worth_listing else [])
    fixed = {match.key for match in node.matches}
    steps += [_member(builder, node, member, at, fixed) for member in sorted(shown, key=lambda it: it.row or ())]
    listed = {member.row for member in shown}
    if rest := [member for member in taking_part if member.row not in listed]:
        text = f"… and {counted(len(rest), 'more row')}" if shown else f"{counted(len(rest), 'row')} not shown"
        values: list[Any] = [member.value.value for member in rest]
        if node.fold in (Fold.SUM, Fold.AVERAGE) and all(_settled(member) for member in rest):
            text += f", adding up to {show(sum(values, Fraction(0)), node.value.type)}"
        steps.append(Step("note", text))
    blanks = [member for member in members if member.row is None]
    period = builder.program.tables[node.table].period
    if node.complete and period and (count := len(period.numbers(*criteria[-2:])) - len(present)):
        absent = (row for row in evaluator.periods(node, criteria) if row not in present)
        note = Step("note", f"{node.table} has no row for {_periods_named(builder, node, absent, count)}; ")
        if len(rows) > len(present):
            note.text += f"read as blank rows, {len(taking_part) - counting or 'none'} of them taking part"
        elif not takes_part(node.fold, blank := blanks.pop(0)):
            note.text += "they do not count"
            note.children = _assumed_for_blanks(builder, node)
        else:
            value = show_cell(blank.value, node.value.type)
            note.text += f"each counts as {value}" if blank.belongs.value else "each is unknown"
            note.children = _assumed_for_blanks(builder, node) if _settled(blank) else []
        steps.append(note)
    for stray in blanks:
        lacking = ", ".join(sorted(stray.belongs.missing))
        steps.append(Step("note", f"{counted(stray.weight, 'row')} of {node.table} with no {lacking} may belong here"))
    return steps


def _extent(builder: Builder, node: ex.Aggregate, criteria: Row, rows: Sequence[Member], taking_part: int) -> str:
    table = builder.program.tables[node.table]
    text = f"saw {counted(len(rows), 'row')} of {node.table}"
    if rows and table.period and not node.complete and all(match.key != table.period for match in node.matches):
        index = table.key_names.index(table.period)
        text += f" in {counted(len({member.row[index] for member in rows if member.row}), table.period)}"
    if node.complete and not node.window and any(match.outer.type.period for match in node.matches):
        start, end = (show(it, node.complete[0].type) for it in criteria[-2:])
        text += f" from {start} until {end}"
    if window := node.window:
        start, end = criteria[len(node.matches) :][:2]
        since = "before" if isinstance(window.start, ex.Literal) else f"from {show(start, window.start.type)} until"
        text += f" {since} {show(end, window.end.type)}"
    return text if taking_part == len(rows) else f"{text}; {taking_part or 'none'} of them taking part"


def _settled(member: Member) -> bool:
    return all(cell.settled for cell in (member.belongs, member.value, *member.order))


def _mattered(node: ex.Aggregate, members: list[Member], result: Cell) -> list[Member]:
    """The rows to show, the most telling first."""
    if not result.settled and (node.complete or not all(map(_settled, members))):
        return [member for member in members if not _settled(member)]
    sure = [member for member in members if member.belongs.value]
    if node.fold is Fold.PICK:
        return in_order([member for member in sure if all(cell.settled for cell in member.order)], node.order)[:1]
    if node.fold in (Fold.SUM, Fold.AVERAGE, Fold.COUNT):
        values: list[tuple[Any, Member]] = [(member.value.value or 0, member) for member in sure]
        return [member for _, member in sorted(values, key=lambda pair: -abs(pair[0]))]
    return [member for member in sure if member.value.value == result.value] or members


def _member(builder: Builder, node: ex.Aggregate | ex.Running, member: Member, at: At, fixed: set[str]) -> Step:
    assert member.row is not None
    inner = At(node.table, member.row, at)
    keys = list(zip(builder.program.tables[node.table].keys, member.row, strict=True))
    label = " · ".join(show(value, key.type) for key, value in [it for it in keys if it[0].name not in fixed] or keys)
    step = Step("row", label, table=node.table, row=member.row, cell=member.value)
    covering = node.covering if isinstance(node, ex.Aggregate) else None
    if covering:
        start, end = (show_cell(builder.evaluator.read(it, inner), it.type) for it in (covering.start, covering.end))
        step.text += f" (from {start} until {end})"
        step.children += builder.steps([covering.start, covering.end], inner)
    if not isinstance(node.where, ex.Literal):
        step.children.append(builder.condition(node.where, inner))
    if member.belongs.value is False:
        step.text, step.mark = f"{step.text} is left out", "fails"
        return step
    step.mark = None if member.belongs.value else "open"
    if not node.value.source.implied or not isinstance(node.value, ex.Literal):
        step.text += f": {show_cell(member.value, node.value.type)}"
    for part in (node.value, *(order.by for order in node.order)):
        step.children += builder.formula(part, inner)
    return step


def _periods_named(builder: Builder, node: ex.Aggregate, rows: Iterable[Row], count: int) -> str:
    index, key = next((index, key) for index, key in enumerate(builder.program.tables[node.table].keys) if key.period)
    named = [show(row[index], key.type) for row in islice(rows, builder.rows_shown)]
    return ", ".join(named) + f" and {count - len(named):,} more" * (count > len(named))


def _assumed_for_blanks(builder: Builder, node: ex.Aggregate) -> list[Step]:
    facts = builder.program.tables[node.table].facts
    read = {it.name for part in (node.value, node.where) for it in ex.walk(part) if isinstance(it, ex.Column)}
    steps = []
    for name, fact in facts.items():
        if name in read and fact.default is not None and (shown := show(fact.default, fact.type)):
            record = {"name": name, "status": "assumed", "shown": shown}
            steps.append(Step("fact", f"{name} = {shown}", record=record, assumed=True, name=name))
    return steps


def _run_edge(builder: Builder, node: ex.RunEdge, at: At) -> list[Step]:
    evaluator, table = builder.evaluator, builder.program.tables[node.table]
    steps = [builder.condition(node.condition, at)]
    if not evaluator.read(node.condition, at).value:
        return steps
    beside = evaluator.neighbour(node, at.row)
    while (
        beside and evaluator.exists(node.table, beside) and evaluator.read(node.condition, At(node.table, beside)).value
    ):
        beside = evaluator.neighbour(node, beside)
    if beside is None:
        cut = "at midnight" if node.within == "day" else f"with the {node.within}"
        return [*steps, Step("note", f"the run is cut {cut}")]
    index, key = next((index, key) for index, key in enumerate(table.keys) if key.period)
    label = f"the {key.name} {'after' if node.end else 'before'}, {show(beside[index], key.type)}"
    if evaluator.exists(node.table, beside):
        border = [builder.condition(node.condition, At(node.table, beside))]
        return [*steps, Step("row", label, border, table=node.table, row=beside)]
    blank = show_cell(evaluator.read(node.condition, At(node.table, beside)), node.condition.type)
    return [*steps, Step("note", f"{label}, has no row in {node.table}; for a blank row the condition is {blank}")]


def _running(builder: Builder, node: ex.Running, at: At) -> list[Step]:
    evaluator = builder.evaluator
    group = evaluator.values(node.groups, at)
    members = [] if isinstance(group, Cell) else evaluator.ranked(node, group)
    fixed = {key.source.text for key in node.groups}
    if all(member.row != at.row for member in members):
        return [_member(builder, node, evaluator.member(node, at), at, fixed)]
    if unplaced := [member for member in members if not all(it.settled for it in (member.belongs, *member.order))]:
        steps = [_member(builder, node, member, at, fixed) for member in unplaced[: builder.rows_shown]]
        for step in steps:
            if isinstance(lacking := evaluator.values(node.groups, At(node.table, step.row)), Cell):
                step.text += f" has no {', '.join(sorted(lacking.missing))}, so it may belong here"
        return steps
    ordered = in_order(members, node.order)
    upto = ordered[: 1 + next(index for index, member in enumerate(ordered) if member.row == at.row)]
    shown = ([member for member in upto if not _settled(member)] or upto)[-builder.rows_shown :]
    text = f"this row is number {len(upto):,} of {len(ordered):,}"
    steps = [_member(builder, node, member, at, fixed) for member in shown]
    if all(map(_settled, upto)):
        earlier: list[Any] = [member.value.value for member in upto[: -len(shown)]]
        so_far = sum(earlier, Fraction(0))
        text += f"; the first {len(earlier):,} add up to {show(so_far, node.type)}" if earlier else ""
        for step, member in zip(steps, shown, strict=True):
            assert isinstance(member.value.value, Fraction)
            so_far += member.value.value
            place = ", ".join(show_cell(cell, it.by.type) for cell, it in zip(member.order, node.order, strict=True))
            step.text += f" at {place}, making {show(so_far, node.type)}"
            step.cell = member.value._replace(value=so_far)
    return [Step("note", text), *steps]
