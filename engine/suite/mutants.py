"""Small changes to the rules, of the kind that a slip of the hand or a misreading makes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from fractions import Fraction
from functools import partial
from typing import Any

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression, Fold, Op, children, with_children
from tariff_yaml.model.program import DatedValue, ParameterDefinition, Rule
from tariff_yaml.model.values import YES_NO, Kind, Type, Value
from tariff_yaml.problems import Place

from ..model.formatting import show
from .rule_parts import Inventory, Site, conditions_of, quoted, rule_title, site_of

_PAIRS: list[tuple[Any, Any]] = [
    (Op.LESS, Op.AT_MOST),
    (Op.GREATER, Op.AT_LEAST),
    (Op.MIN, Op.MAX),
    (Op.ADD, Op.SUBTRACT),
    (Op.ROUND_DOWN, Op.ROUND_UP),
]
_OTHER_OP = dict(_PAIRS) | {second: first for first, second in _PAIRS}
_OTHER_FOLD = {Fold.MIN: Fold.MAX, Fold.MAX: Fold.MIN, Fold.ANY: Fold.ALL, Fold.ALL: Fold.ANY}
_DAY = timedelta(days=1)

_Change = Callable[[Any], Expression]
_Edit = Callable[[Rule], Rule | None]


@dataclass(frozen=True)
class Mutant:
    """`subject` and `change` name it, whatever line it moves to.

    `edit` is for each rule that holds `site`, and gives None to take the rule away.
    """

    subject: str
    change: str
    place: Place
    site: Site
    edit: _Edit


def mutants_of(inventory: Inventory) -> list[Mutant]:
    made = [mutant for parameter in inventory.parameters for mutant in _of_parameter(parameter)]
    made += [mutant for key, rule in inventory.rules.items() for mutant in _of_rule(rule_title(key), rule)]
    # The compiler copies some parts, and a lookup table's row serves each of its columns.
    distinct = {(it.site, it.place, it.change): it for it in reversed(made)}.values()
    mutants = []
    alike: Counter[tuple[str, str]] = Counter()
    for mutant in sorted(distinct, key=lambda it: (it.place.file, it.place.line, it.place.column, it.change)):
        alike[mutant.subject, mutant.change] += 1
        count = alike[mutant.subject, mutant.change]
        mutants.append(mutant if count == 1 else replace(mutant, change=f"{mutant.change} ({count})"))
    return mutants


def _of_rule(subject: str, rule: Rule) -> Iterator[Mutant]:
    def changing(node: Expression, words: str, change: _Change, where: Expression | None = None) -> Mutant:
        return Mutant(subject, words, (where or node).source.place, site_of(node), _rewriting(site_of(node), change))

    if rule.overrides:
        site = site_of((*rule.conditions, rule.then)[0])
        yield Mutant(subject, "drop the exception", rule.place, site, lambda it: None if it.place == rule.place else it)
    for condition in rule.conditions:
        edit = partial(_without_condition, rule.place, site_of(condition))
        yield Mutant(subject, f"drop {quoted(condition)}", condition.source.place, site_of(condition), edit)
    for condition in conditions_of(rule):
        yield changing(condition, f"reverse {quoted(condition)}", _reversed)
    for node in rule.nodes():
        for words, change, where in _changes(node):
            yield changing(node, words, change, where)
    parents = {id(child): node for node in rule.nodes() for child in children(node)}
    for node in rule.nodes():
        if isinstance(node, ex.Literal) and node.value is not None and not node.source.implied:
            parent = parents.get(id(node))
            if node.type.kind is Kind.CHOICE and isinstance(parent, ex.Apply):
                continue  # Reversing the comparison tests the same thing.
            for value in _near(node.value, node.type, clock=":" in node.source.text):
                shown = _clock(value) if ":" in node.source.text else show(value, node.type)
                words = f"{quoted(node)} becomes {shown}" + (f" in {quoted(parent)}" if parent else "")
                yield changing(node, words, partial(replace, value=value))


def _changes(node: Expression) -> Iterator[tuple[str, _Change, Expression]]:
    """The words for each change to one node, the change, and the part to point at."""
    if isinstance(node, ex.Or) and node.operands[1:] and node.operands[0].source.implied:
        for index, test in enumerate(node.operands):
            *_, option = children(test)
            yield f"drop {quoted(option)} from {quoted(node)}", partial(_without_operand, index), option
        return
    if node.source.implied:
        return
    within = f"in {quoted(node)}"
    match node:
        case ex.Apply() if node.op in _OTHER_OP and not any(it.source.implied for it in node.operands):
            yield f"{node.op} becomes {_OTHER_OP[node.op]} {within}", partial(replace, op=_OTHER_OP[node.op]), node
        case ex.And() | ex.Or():
            yield f"{'and becomes or' if isinstance(node, ex.And) else 'or becomes and'} {within}", _other_logic, node
            for index, operand in enumerate(node.operands):
                yield f"drop {quoted(operand)}", partial(_without_operand, index), operand
        case ex.Aggregate() if node.fold in _OTHER_FOLD and not node.value.source.implied:
            other = _OTHER_FOLD[node.fold]
            yield f"{node.fold} becomes {other} {within}", partial(replace, fold=other), node
    if isinstance(node, ex.Aggregate | ex.Running):
        if not node.where.source.implied:
            always = ex.Literal(True, type=YES_NO, source=node.where.source)
            yield f"drop where {quoted(node.where)}", partial(replace, where=always), node.where
        for index, order in enumerate(node.order):
            words = "highest {0} becomes lowest {0}" if order.descending else "lowest {0} becomes highest {0}"
            yield words.format(quoted(order.by)), partial(_other_order, index), order.by


def _of_parameter(parameter: ParameterDefinition) -> Iterator[Mutant]:
    name, type = parameter.name, parameter.type
    for dated in parameter.values:
        changes = {
            f"{show(dated.value, type)} becomes {show(value, type)}": partial(_with_value, dated, value)
            for value in _near(dated.value, type)
        }
        # Only inward: outward, the neighbouring value may hide the change.
        for word, op, day, step in (
            ("from", Op.AT_LEAST, dated.first_day, 1),
            ("until", Op.AT_MOST, dated.last_day, -1),
        ):
            if day and date.min < day < date.max:
                changes[f"{word} {day} becomes {day + step * _DAY}"] = partial(_with_day, op, day, day + step * _DAY)
        for words, change in changes.items():
            yield Mutant(name, words, dated.place, name, _rewriting(name, partial(_throughout, change)))


def _near(value: Value, type: Type, clock: bool = False) -> Sequence[Value]:
    """One up and one down in the last digit, the days on either side, or another answer."""
    match value:
        case bool():
            return [not value]
        case Fraction():
            number = value / type.unit.scale
            places = next((places for places in range(19) if 10**places % number.denominator == 0), 0)
            step = Fraction(1, 60) if clock else type.unit.scale / 10**places
            return [value + step, value - step]
        case date() if date.min < value < date.max:
            return [value + _DAY, value - _DAY]
        case str() if value in type.choices:
            return [choice for choice in type.choices if choice != value][:1]
    return []


def _clock(hours: Any) -> str:
    return "{:02}:{:02}".format(*divmod(int(hours * 60) % (24 * 60), 60))


def _rewriting(site: Site, change: _Change) -> _Edit:
    def rewritten(node: Expression) -> Expression:
        return change(node) if site_of(node) == site else with_children(node, rewritten)

    return lambda rule: replace(rule, conditions=tuple(map(rewritten, rule.conditions)), then=rewritten(rule.then))


def _without_condition(place: Place, site: Site, rule: Rule) -> Rule:
    kept = tuple(it for it in rule.conditions if site_of(it) != site or rule.place != place)
    return replace(rule, conditions=kept)


def _reversed(node: Expression) -> Expression:
    return ex.Apply(Op.NOT, (node,), type=YES_NO, source=node.source)


def _other_logic(node: ex.And | ex.Or) -> Expression:
    return (ex.Or if isinstance(node, ex.And) else ex.And)(node.operands, type=YES_NO, source=node.source)


def _without_operand(index: int, node: ex.And | ex.Or) -> Expression:
    return replace(node, operands=node.operands[:index] + node.operands[index + 1 :])


def _other_order(index: int, node: ex.Aggregate | ex.Running) -> Expression:
    orders = (replace(order, descending=order.descending != (at == index)) for at, order in enumerate(node.order))
    return replace(node, order=tuple(orders))


def _throughout(change: _Change, node: Expression) -> Expression:
    return change(with_children(node, partial(_throughout, change)))


def _with_value(dated: DatedValue, value: Value, node: Expression) -> Expression:
    return replace(node, value=value) if isinstance(node, ex.Literal) and node.source.place == dated.place else node


def _with_day(op: Op, day: date, moved: date, node: Expression) -> Expression:
    match node:
        case ex.Apply(operands=(today, ex.Literal() as bound)) if node.op is op and bound.value == day:
            return replace(node, operands=(today, replace(bound, value=moved)))
    return node
