"""The parts of a formula that gave it its value, and the formula with their values filled in."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.business_days import BusinessDays
from tariff_yaml.model.expressions import Expression, Op
from tariff_yaml.model.values import Kind, Type

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell
from ..model.formatting import counted, listed, show_cell

COMPARISONS = (Op.EQUAL, Op.UNEQUAL, Op.LESS, Op.AT_MOST, Op.GREATER, Op.AT_LEAST)
Named = ex.Column | ex.Lookup | ex.Parameter | ex.Outer
Ranging = ex.Aggregate | ex.RunEdge | ex.Running
_OPPOSITES = dict(zip(COMPARISONS, ("≠", "=", ">=", ">", "<=", "<"), strict=True))
_STATUS_TEST = re.compile(r"(\w+) is (not )?(known|applicable)")
_ARITHMETIC = (Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE, Op.NOT, *COMPARISONS)


def deciding_parts(evaluator: RowEvaluator, node: Expression, at: At) -> list[Expression]:
    """The operands that mattered: the one no of an `and`, the branch that an `if` took."""
    match node:
        case ex.And(operands=operands) | ex.Or(operands=operands):
            decisive = isinstance(node, ex.Or)
            cells = ((operand, evaluator.read(operand, at)) for operand in operands)
            found = next((operand for operand, cell in cells if cell.settled and bool(cell.value) is decisive), None)
            return [found] if found else list(operands)
        case ex.If():
            condition = evaluator.read(node.condition, at)
            if condition.settled:
                return [node.condition, node.then if condition.value else node.otherwise]
    return list(ex.children(node))


def is_term(node: Expression) -> bool:
    """Whether it gets a step of its own."""
    return isinstance(node, Named | Ranging) or ex.depth_step(node) > 0


def terms(evaluator: RowEvaluator, node: Expression, at: At) -> Iterator[Expression]:
    """The names, aggregates and calls of named formulas behind a formula's value."""
    if is_term(node):
        yield node
    else:
        for part in deciding_parts(evaluator, node, at):
            yield from terms(evaluator, part, at)


def why_not(evaluator: RowEvaluator, node: Expression, at: At) -> str:
    """What is true instead of a condition that fails: `price $5 > cap $4` for `price <= cap`."""
    cell = evaluator.read(node, at)
    if isinstance(node, ex.And):
        return why_not(evaluator, deciding_parts(evaluator, node, at)[0], at)
    if isinstance(node, ex.Or) and not node.operands[0].source.implied:
        return ", and ".join(why_not(evaluator, operand, at) for operand in node.operands)
    if isinstance(node, Named | Ranging):
        return f"{one_line(node.source.text)} is {show_cell(cell, node.type)}"
    if isinstance(node, ex.Apply) and cell.value is False and not any(it.source.implied for it in node.operands):
        first, last = node.operands[0], node.operands[-1]
        written = one_line(first.source.text)
        if node.op is Op.NOT:
            return f"{written} is yes" if isinstance(first, Named) else filled_in(evaluator, first, at)
        if first.type.kind in (Kind.CHOICE, Kind.TEXT) and isinstance(last, ex.Literal):
            actual = f"{written} is {show_cell(evaluator.read(first, at), first.type)}"
            return f"{actual}, not {last.value}" if node.op is Op.EQUAL else actual
        if node.op in _OPPOSITES:
            sides = [filled_in(evaluator, side, at, node) for side in node.operands]
            return f"{sides[0]} {_OPPOSITES[node.op]} {sides[1]}"
    if match := _STATUS_TEST.fullmatch(one_line(node.source.text)):
        return f"{match[1]} is {'' if match[2] else 'not '}{match[3]}"
    return f"{filled_in(evaluator, node, at)} does not hold"


def filled_in(evaluator: RowEvaluator, node: Expression, at: At, within: Expression | None = None) -> str:
    """The formula as written, with a value after each name, function and side of a comparison that mattered."""
    whole = node.source
    notes: dict[int, dict[str, None]] = defaultdict(dict)  # By offset, the distinct notes in order.

    def visit(part: Expression, parent: Expression | None, depth: int = 0) -> None:
        if not isinstance(part, Named | Ranging) and (below := depth + ex.depth_step(part)) >= 0:
            for inner in deciding_parts(evaluator, part, at):
                visit(inner, parent if part.source.implied else part, below)
        end = part.source.start + len(part.source.text) - whole.start
        written_here = not depth and not part.source.implied and whole.text[:end].endswith(part.source.text)
        if written_here and parent is not None:
            notes[end][_value_note(evaluator, part, parent, at)] = None

    visit(node, within)
    text = whole.text
    for end in sorted(notes, reverse=True):
        text = text[:end] + "".join(notes[end]) + text[end:]
    return one_line(text)


def days_off(evaluator: RowEvaluator, node: Expression, at: At) -> Iterator[str]:
    """A note for each use of business days that gave the formula its value."""
    if evaluator.program.calendar.business_days is None or isinstance(node, Named | Ranging):
        return
    for part in deciding_parts(evaluator, node, at):
        yield from days_off(evaluator, part, at)
    if isinstance(node, ex.Apply) and isinstance(business_days := node.calendar, BusinessDays):
        day, result = (evaluator.read(it, at).value for it in (node.operands[0], node))
        if isinstance(day, date) and result is False:
            yield f"{day} is {business_days.reason(day)}"
        elif isinstance(day, date) and isinstance(result, date) and (skipped := _skipped(business_days, day, result)):
            yield f"not counted: {skipped}"


def equation(text: str, cell: Cell, type: Type) -> str:
    return f"{text} {'is' if cell.value is None else '='} {show_cell(cell, type)}"


def one_line(text: str) -> str:
    return " ".join(text.split())


def _skipped(business_days: BusinessDays, start: date, end: date) -> str:
    between = (min(start, end) + timedelta(days=count) for count in range(1, abs(end - start).days))
    closed = [day for day in between if not business_days.includes(day)]
    holidays = [day for day in closed if day.weekday() not in business_days.weekdays]
    weekends = [counted(len(closed) - len(holidays), "weekend day")] if len(closed) > len(holidays) else []
    return listed([*weekends, *(f"{day}, {business_days.reason(day)}" for day in holidays)])


def _value_note(evaluator: RowEvaluator, part: Expression, parent: Expression, at: At) -> str:
    compared = isinstance(parent, ex.Apply) and parent.op in COMPARISONS
    is_name = part.source.text.removeprefix("this.").isidentifier()
    is_function = isinstance(part, ex.Apply) and part.op not in _ARITHMETIC
    is_function |= part.source.text.startswith("latest_before") and isinstance(part, ex.If)
    if isinstance(part, ex.Apply) and part.op is Op.ABS and isinstance(part.operands[0], Named):
        return ""
    if isinstance(part, ex.Literal) or not (is_name or is_function or compared or isinstance(part, Named | Ranging)):
        return ""
    if part.source.text in evaluator.program.calendar.periods and not compared:
        return ""  # The row's own time is in the heading.
    cell = evaluator.read(part, at)
    as_literal = ex.Literal(cell.value, type=part.type, source=part.source)
    if compared and part.type.kind is Kind.CHOICE and as_literal in ex.children(parent):
        return ""  # `basis is market` already says what the basis is.
    if part.type.kind is Kind.CURVE:
        return ""
    shown = show_cell(cell, part.type)
    if isinstance(part, ex.Apply) and part.op is Op.YEAR_OF:
        shown = shown.replace(",", "")
    if not is_name:
        return f" [= {shown}]"
    return f" {shown}" if part.type.kind is Kind.NUMBER and cell.value is not None else f" ({shown})"
