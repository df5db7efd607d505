"""An amount of money taken apart into the items that add up to it, by following its formulas.

Sums and differences split. A product hands its other factor down, so that each item ends as a price times a quantity.
A determination on the way becomes a heading. statement.py then folds the items of equal periods together.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from datetime import datetime
from fractions import Fraction
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from tariff_yaml.model import expressions as ex
from tariff_yaml.model.expressions import Expression, Fold, Op
from tariff_yaml.model.program import Determination, Rule
from tariff_yaml.model.units import DAYS, DOLLARS, HOURS, MW, PRICE
from tariff_yaml.model.values import NUMBER, Kind, Type

from ..evaluators.rowwise.curves import cost_between
from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.folds import in_order, takes_part
from ..evaluators.rowwise.reader import At
from ..model.cells import Cell
from ..model.formatting import show
from ..runs.spans import span_of
from .terms import filled_in, one_line, terms

_MW, _PRICE = Type(Kind.NUMBER, MW), Type(Kind.NUMBER, PRICE)
_AMOUNTS = (DOLLARS, DOLLARS / HOURS, DOLLARS / DAYS)
_LONGEST_AGGREGATE = 60
_ROUNDINGS = (Op.ROUND, Op.ROUND_DOWN, Op.ROUND_UP)

Role = Literal["line", "figure", "test", "exception"]


class Used(NamedTuple):
    """A rule that gave a line, a figure on one, the answer to a test on the way, or an exception behind those."""

    determination: Determination
    rule: Rule
    role: Role

    @property
    def key(self) -> tuple[str, str, Role]:
        return self.determination.name, self.rule.name, self.role

    @property
    def readings(self) -> list[str]:
        """A test's own reading is about all its rules, so that it may be about one that had no say."""
        own = self.determination.reading if self.role in ("line", "figure") else ""
        return [reading for reading in (own, self.rule.reading) if reading]


class Factor(NamedTuple):
    """`text` is its formula, and `filled` the same with the values of its parts."""

    value: Fraction
    type: Type
    text: str = ""
    filled: str = ""
    divides: bool = False

    @property
    def is_time(self) -> bool:
        return self.type.unit == HOURS and not self.divides


class Heading(NamedTuple):
    """Items under equal `key`s are shown together. What stands under a `compared` heading is not added."""

    key: Hashable
    label: str
    sign: int
    name: str = ""
    compared: bool = False
    adjusts: bool = False
    settles: bool = False
    """It is a floor or a cap on a whole sum, as opposed to one on each period."""
    rank: Fraction = Fraction(0)
    """Orders it among its fellows. Equals come as the formulas have them."""


class Item(NamedTuple):
    """`amount` is `price` times `quantity`, the product of `factors`, with `sign`.

    The last of `headings` is the item itself.
    """

    headings: tuple[Heading, ...] = ()
    sign: int = 1
    factors: tuple[Factor, ...] = ()
    span: tuple[datetime, datetime] | None = None
    cite: str = ""
    used: tuple[Used, ...] = ()
    consulted: tuple[tuple[Used, ...], ...] = ()
    price: Factor = Factor(Fraction(0), NUMBER)
    quantity: Fraction = Fraction(1)
    amount: Fraction = Fraction(0)

    def priced(self, price: Factor) -> Item:
        return self._replace(price=price, amount=self.sign * self.quantity * price.value)

    def times(self, factor: Factor) -> Item:
        quantity = self.quantity / factor.value if factor.divides else self.quantity * factor.value
        return self._replace(factors=(factor, *self.factors), quantity=quantity)

    def under(self, key: Hashable, label: str, name: str = "", **traits: Any) -> Item:
        return self._replace(headings=(*self.headings, Heading((key, self.sign), label, self.sign, name, **traits)))


class Itemizer:
    """Each method takes `way`, an item with no price yet, which says how the formula at hand was reached."""

    def __init__(self, evaluator: RowEvaluator) -> None:
        self.evaluator, self.program = evaluator, evaluator.program
        self._alike: dict[Hashable, tuple[Used, ...]] = {}
        self._behind: dict[tuple[str, At, Role], tuple[Used, ...]] = {}

    def of_result(self, name: str, at: At) -> list[Item]:
        return list(self._column(name, at, Item(span=span_of(self.program.tables[at.table], at.row))))

    def _items(self, node: Expression, at: At, way: Item) -> Iterator[Item]:
        match node:
            case ex.If() if (holds := self.evaluator.read(node.condition, at)).settled:
                way = self._consulting(node.condition, at, way)
                return self._items(node.then if holds.value else node.otherwise, at, way)
            case ex.Apply(op=Op.CALL) if node.source.implied:  # A tier, or a row of a lookup.
                return self._items(node.operands[0], at, way.under(node.source.text, node.source.text))
            case ex.Apply(op=Op.CALL | Op.ARGUMENT):
                return self._items(node.operands[0], at, way)
            case ex.Outer() if at.outer:
                return self._items(node.operand, at.outer, way)
            case ex.Apply(op=Op.MULTIPLY | Op.DIVIDE):
                return self._product(node, at, way)
            case _ if node.type.unit not in _AMOUNTS:
                pass
            case ex.Apply(op=Op.ADD, operands=(ex.Apply(op=Op.ROUND_DOWN) as share, _)) if share.source.implied:
                return self._adjusted(node, share.operands[0], "rounding, so that the shares add up", at, way)
            case ex.Apply(op=Op.ADD | Op.SUBTRACT | Op.NEGATE):
                *added, last = node.operands
                ways = [*[way] * len(added), way if node.op is Op.ADD else way._replace(sign=-way.sign)]
                return (it for part, how in zip([*added, last], ways, strict=True) for it in self._items(part, at, how))
            case ex.Apply(op=Op.MAX | Op.MIN) if not all(isinstance(it, ex.Literal) for it in node.operands):
                return self._choice(node, at, way)
            case ex.Apply() if node.op in _ROUNDINGS:
                return self._adjusted(node, node.operands[0], "rounding, as the rule says", at, way)
            case ex.Apply(op=Op.COST_BETWEEN):
                return self._curve(node, at, way)
            case ex.Column():
                return self._column(node.name, At(node.table, at.row), way)
            case ex.Lookup():
                return self._column(node.name, At(node.table, tuple(self.evaluator.values(node.keys, at))), way)
            case ex.Aggregate(fold=Fold.SUM | Fold.PICK) if not any(it.is_time for it in way.factors):
                return self._rows(node, At(at.table, at.row), way)
        return self._priced(self._factor(node, at), id(node), self._consulting(node, at, way, "figure"))

    def _column(self, name: str, at: At, way: Item) -> Iterator[Item]:
        found, cell = self.program.determinations.get(name), self.evaluator.cell(at.table, name, at.row)
        declared = found or self.program.tables[at.table].facts[name]
        way = way.under(name, declared.label or name.replace("_", " "), name)
        assert isinstance(cell.value, Fraction)
        whole = Factor(cell.value, declared.type)
        if not (found and (rule := found.rule(cell.rule)) and self.evaluator.exists(at.table, at.row)):
            return self._priced(whole, name, way)
        using = way.cite
        way = way._replace(cite=rule.cite or way.cite, used=(*way.used, Used(found, rule, "line")))
        if rule.overrides and rule.says and isinstance(rule.then, ex.Literal):  # An exception, such as a forfeit.
            return iter([way.under(rule.name, rule.says).priced(whole)])
        inside = way
        for condition in rule.conditions:
            inside = self._consulting(condition, at, inside)
        items = list(self._items(rule.then, at, inside))
        if using and len(items) == 1 and items[0].factors == way.factors:
            return iter([items[0]._replace(cite=using)])  # It only fetched a figure for the rule that uses it.
        offset = way.sign < 0 or not all(it.is_time for it in way.factors)
        if offset and any(it.settles for item in items for it in item.headings[len(way.headings) :]):
            # Another credit, which has a statement of its own. Its name says what to ask for.
            if not way.factors and (spans := [item.span for item in items if item.span]):
                way = way._replace(span=(min(spans)[0], max(end for _, end in spans)))
            text = "" if found.label == name.replace("_", " ") else name
            return self._priced(whole._replace(text=text, filled=text), name, way)
        return iter(items)

    def _product(self, node: ex.Apply, at: At, way: Item) -> Iterator[Item]:
        money, other = node.operands
        if node.op is Op.MULTIPLY and dict(money.type.unit.powers).get("$", 0) <= 0:
            money, other = other, money
        way = self._consulting(other, at, way, "figure")
        factor = self._factor(other, at)._replace(divides=node.op is Op.DIVIDE)
        return self._items(money, at, way.times(factor))

    def _rows(self, node: ex.Aggregate, at: At, way: Item) -> Iterator[Item]:
        table, matched = self.program.tables[node.table], {match.key for match in node.matches}
        members = self.evaluator.members(node, at, tuple(self.evaluator.criteria(node, at)))
        members = [member for member in members if takes_part(node.fold, member)]
        for member in in_order(members, node.order)[:1] if node.fold is Fold.PICK else members:
            value: Any = member.value.value
            if member.row is None:
                absent = way.under(id(node), f"periods with no row in {node.table}") if value else way
                yield from self._priced(Factor(value * member.weight, node.type), id(node), absent)
                continue
            inner, here = At(node.table, member.row, at), way
            if node.fold is Fold.SUM:
                keys = zip(table.keys, member.row, strict=True)
                if own := [show(it, key.type) for key, it in keys if key.name not in matched and not key.period]:
                    here = here.under(tuple(own), " · ".join(own))
                here = here._replace(span=span_of(table, member.row) or way.span)
            yield from self._items(node.value, inner, self._consulting(node.where, inner, here))

    def _choice(self, node: ex.Apply, at: At, way: Item) -> Iterator[Item]:
        """The operand that won, any constant floor or cap that it met, and the others for comparison."""
        rivals = [it for it in node.operands if not isinstance(it, ex.Literal)]
        taken = (max if node.op is Op.MAX else min)(rivals, key=lambda it: self._number(it, at))
        limit = show(self._number(node, at), node.type)
        words = f"raised to {limit}, the least allowed" if node.op is Op.MAX else f"cut to {limit}, the most allowed"
        items = list(self._adjusted(node, taken, words, at, way))
        for rival in (it for it in rivals if it is not taken):
            label = f"not taken, being no {'higher' if node.op is Op.MAX else 'lower'}"
            items += self._items(rival, at, way.under(id(rival), label, compared=True))
        # A choice between whole sums is told by itself. One made period by period is folded like any other item.
        settles = any(item.span != way.span for item in items)
        key = id(node), id(taken), self._number(node, at) != self._number(taken, at), settles and at.row
        heading, depth = way.under(key, "", settles=settles).headings, len(way.headings)
        return (item._replace(headings=(*heading, *item.headings[depth:])) for item in items)

    def _adjusted(self, node: Expression, before: Expression, words: str, at: At, way: Item) -> Iterator[Item]:
        yield from self._items(before, at, way)
        if change := self._number(node, at) - self._number(before, at):
            yield from self._priced(Factor(change, node.type), id(node), way.under(words, words, adjusts=True))

    def _curve(self, node: ex.Apply, at: At, way: Item) -> Iterator[Item]:
        """An item for each step of the curve."""
        values: Any = self.evaluator.values(node.operands, at)
        curve, start, end, sloped = values
        way = self._consulting(node, at, way, "figure")
        way = way.under(id(node), f"energy on {one_line(node.operands[0].source.text)}")
        edges = [start, *(point.mw for point in curve if min(start, end) < point.mw < max(start, end)), end]
        for low, high in pairwise(sorted(edges, reverse=end < start)) if start != end else ():
            top = next((point.mw for point in curve if point.mw >= max(low, high)), None)
            label = "beyond the last point" if top is None else f"{'slope' if sloped else 'step'} to {show(top, _MW)}"
            price = Factor(cost_between(curve, low, high, sloped) / (high - low), _PRICE)
            step = way.times(Factor(high - low, _MW))
            step = step.under(label, label + ", at its average price" * sloped, rank=top or max(low, high))
            yield from self._priced(price, label, step)

    def _priced(self, price: Factor, key: Hashable, way: Item) -> Iterator[Item]:
        """Nothing for a zero, unless it is the price of some quantity."""
        if way.quantity and (price.value or price.type.unit not in _AMOUNTS):
            yield way.under(key, "").priced(price)

    def _factor(self, node: Expression, at: At) -> Factor:
        if isinstance(node, ex.Literal):
            return Factor(self._number(node, at), node.type)
        text = filled = one_line(node.source.text)
        if isinstance(node, ex.Aggregate) and len(text) > _LONGEST_AGGREGATE:
            text = filled = f"{text.partition(' over ')[0]} over …)"
        if isinstance(node, ex.Apply | ex.If):
            filled = filled_in(self.evaluator, node, at)
            if isinstance(node, ex.If) or node.op in (Op.ADD, Op.SUBTRACT):
                text, filled = (it if it.startswith("(") and it.endswith(")") else f"({it})" for it in (text, filled))
        return Factor(self._number(node, at), node.type, text, filled)

    def _number(self, node: Expression, at: At) -> Fraction:
        value = self.evaluator.read(node, at).value
        assert isinstance(value, Fraction)
        return value

    def _consulting(self, node: Expression, at: At, way: Item, role: Role = "test") -> Item:
        """Note the rules behind what a formula names."""
        used = [rules for named in self._named(node, at) if (rules := self._rules_behind(*named, role))]
        return way._replace(consulted=(*way.consulted, *used)) if used else way

    def _named(self, node: Expression, at: At) -> Iterator[tuple[str, At]]:
        for term in () if isinstance(node, ex.Literal) else terms(self.evaluator, node, at):
            if isinstance(term, ex.Column | ex.Lookup) and term.name in self.program.determinations:
                row = at.row if isinstance(term, ex.Column) else self.evaluator.values(term.keys, at)
                if not isinstance(row, Cell):
                    yield term.name, At(term.table, row)

    def _rules_behind(self, name: str, at: At, role: Role) -> tuple[Used, ...]:
        """The rule that decided, and any exception that applied further down, short of the rows of aggregates."""
        if (name, at, role) not in self._behind:
            found, used = self.program.determinations[name], list[Used]()
            rule = found.rule(self.evaluator.cell(at.table, name, at.row).rule)
            if rule and self.evaluator.exists(at.table, at.row):
                used += [Used(found, rule, role)] if role != "exception" or rule.overrides else []
                named = (it for node in (*rule.conditions, rule.then) for it in self._named(node, at))
                used += (it for each in named for it in self._rules_behind(*each, "exception"))
            distinct = {it.key: it for it in used}
            # Most periods rest on the same rules, and sharing one tuple lets a statement look at it once.
            self._behind[name, at, role] = self._alike.setdefault(tuple(distinct), tuple(distinct.values()))
        return self._behind[name, at, role]
