"""The parts of a formula that gave it its value, and the formula with their values filled in."""

from __future__ import annotations

from collections.abc import Iterator

from tariff_yaml import expressions as ex
from tariff_yaml.expressions import Expression, Op
from tariff_yaml.values import Kind

from ..rowwise.reader import At
from ..rowwise.worksheet import Worksheet
from ..wording import show_cell

COMPARISONS = (Op.EQUAL, Op.UNEQUAL, Op.LESS, Op.AT_MOST, Op.GREATER, Op.AT_LEAST)
Named = ex.Column | ex.Lookup | ex.Parameter | ex.Outer
Ranging = ex.Aggregate | ex.RunEdge | ex.Running
_ARITHMETIC = (Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE, Op.NOT, *COMPARISONS)


def deciding_parts(sheet: Worksheet, node: Expression, at: At) -> list[Expression]:
    """The operands that mattered: the one no of an `and`, the branch that an `if` took."""
    match node:
        case ex.And(operands=operands) | ex.Or(operands=operands):
            decisive = isinstance(node, ex.Or)
            cells = ((operand, sheet.read(operand, at)) for operand in operands)
            found = next((operand for operand, cell in cells if cell.settled and bool(cell.value) is decisive), None)
            return [found] if found else list(operands)
        case ex.If():
            condition = sheet.read(node.condition, at)
            if condition.settled:
                return [node.condition, node.then if condition.value else node.otherwise]
    return list(ex.children(node))


def terms(sheet: Worksheet, node: Expression, at: At) -> Iterator[Named | Ranging]:
    """The names and aggregates behind a formula's value."""
    if isinstance(node, Named | Ranging):
        yield node
    else:
        for part in deciding_parts(sheet, node, at):
            yield from terms(sheet, part, at)


def filled_in(sheet: Worksheet, node: Expression, at: At) -> str:
    """The formula as written, with a value after each name, function and side of a comparison that mattered."""
    whole = node.source
    notes: dict[int, list[str]] = {}

    def visit(part: Expression, parent: Expression | None) -> None:
        if not isinstance(part, Named | Ranging):
            for inner in deciding_parts(sheet, part, at):
                visit(inner, parent if part.source.implied else part)
        end = part.source.start + len(part.source.text) - whole.start
        written_here = not part.source.implied and whole.text[:end].endswith(part.source.text)
        if written_here and parent is not None and (note := _note(sheet, part, parent, at)) not in notes.get(end, ()):
            notes.setdefault(end, []).append(note)

    visit(node, None)
    text = whole.text
    for end in sorted(notes, reverse=True):
        text = text[:end] + "".join(notes[end]) + text[end:]
    return one_line(text)


def one_line(text: str) -> str:
    return " ".join(text.split())


def _note(sheet: Worksheet, part: Expression, parent: Expression, at: At) -> str:
    compared = isinstance(parent, ex.Apply) and parent.op in COMPARISONS
    is_name = part.source.text.removeprefix("this.").isidentifier()
    is_function = isinstance(part, ex.Apply) and part.op not in _ARITHMETIC
    if isinstance(part, ex.Literal) or not (is_name or is_function or compared or isinstance(part, Named | Ranging)):
        return ""
    cell = sheet.read(part, at)
    # `basis is market` already says what the basis is.
    if (
        compared
        and part.type.kind is Kind.CHOICE
        and ex.Literal(cell.value, type=part.type, source=part.source) in (ex.children(parent))
    ):
        return ""
    if part.type.kind is Kind.CURVE:
        return ""
    shown = show_cell(cell, part.type)
    if not is_name:
        return f" [= {shown}]"
    return f" {shown}" if part.type.kind is Kind.NUMBER and cell.value is not None else f" ({shown})"
