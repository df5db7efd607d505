"""The parts of a rule that someone wrote, as opposed to those that the compiler spelt out."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression, Fold, Op
from tariff_yaml.model.program import Rule
from tariff_yaml.model.values import YES_NO

Site = Hashable

COMPARISONS = (Op.EQUAL, Op.UNEQUAL, Op.LESS, Op.AT_MOST, Op.GREATER, Op.AT_LEAST)

_LONGEST_QUOTATION = 100


def site_of(node: Expression) -> Site:
    """What identifies a piece of text across the copies that the compiler made, or a parameter across its uses."""
    if isinstance(node, ex.Parameter):
        return node.name
    source = node.source
    return source.place.file, source.place.line, source.place.column, source.text, source.implied, type(node).__name__


def quoted(node: Expression) -> str:
    text = " ".join(node.source.text.split())
    return text if len(text) <= _LONGEST_QUOTATION else text[: _LONGEST_QUOTATION - 3].rstrip() + "..."


def conditions_of(rule: Rule) -> list[Expression]:
    """The smallest yes/no parts: the rule's conditions, a yes/no result, and the tests inside its formulas."""
    integers = [*rule.conditions, rule.then, *(test for node in rule.nodes() for test in _tests_in(node))]
    found = {site_of(part): part for whole in integers if whole.type == YES_NO for part in _parts(whole)}
    return sorted(found.values(), key=lambda it: (it.source.place.line, it.source.place.column, it.source.start))


def _tests_in(node: Expression) -> tuple[Expression, ...]:
    match node:
        case ex.If() | ex.RunEdge():
            return (node.condition,)
        case ex.Aggregate(fold=Fold.ANY | Fold.ALL):
            return node.value, node.where
        case ex.Aggregate() | ex.Running():
            return (node.where,)
        case ex.And() | ex.Or():
            return node.operands
        case ex.Apply() if node.op in COMPARISONS:
            return (node,)
    return ()


def _parts(node: Expression) -> Iterator[Expression]:
    if node.source.implied or isinstance(node, ex.Literal | ex.Parameter):
        return
    match node:
        case ex.And(operands=inner) | ex.Or(operands=inner) | ex.Apply(op=Op.NOT, operands=inner):
            pass
        case ex.If() if not node.condition.source.implied:
            inner = node.then, node.otherwise
        case _:
            inner = ()
    # `is one of` and `is not known` are made of implied parts, and count as one condition each.
    if inner and not inner[0].source.implied:
        for part in inner:
            yield from _parts(part)
    else:
        yield node
