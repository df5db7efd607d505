"""An amount of money as a statement: lines with a period, a quantity and a price, which add up to the cent."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise
from typing import Any, Literal

from tariff_yaml.model.program import Determination
from tariff_yaml.model.units import DOLLARS, HOURS, PLAIN
from tariff_yaml.model.values import Kind, Type

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.reader import At
from ..model.formatting import decimal_text, show
from ..runs.spans import SpanWriter
from .statement_items import Heading, Item, Itemizer, Used

COLUMNS = ("Line", "Period", "Quantity", "Price", "Amount", "Cite")

_FEW_SPANS = 4
_PLACES = 4


@dataclass
class Line:
    """One line of a statement.

    kind: a `heading` has other lines under it. A `span` is a stretch of equal periods of the `item` before or above it.
        An `aside` is an amount that the rules compared and did not take, so it is not added.
    amount: exact, and negative for what is subtracted. `cents` of the lines under it add up to its own.
    name: the fact or determination that it is, if any.
    formula: how the quantity and the price were got, in the rule's own names.
    less: it is subtracted from the lines before it. One that `adjusts` brings them to a floor, a cap or a round figure.
    closed: it has lines under it that are not shown.
    """

    kind: Literal["heading", "item", "span", "aside", "rounding", "total"]
    label: str
    amount: Fraction
    lines: list[Line] = field(default_factory=list)
    period: str = ""
    quantity: str = ""
    price: str = ""
    cite: str = ""
    name: str = ""
    formula: str = ""
    less: bool = False
    adjusts: bool = False
    closed: bool = False

    @property
    def cents(self) -> Fraction:
        return Fraction(decimal_text(self.amount, 2))

    @property
    def shown(self) -> str:
        whole, part = divmod(int(abs(self.cents) * 100), 100)
        text = f"{'-' * (self.cents < 0)}${whole:,}.{part:02}"
        return f"[{text}]" if self.kind == "aside" else text

    @property
    def text(self) -> str:
        words = ": ".join(filter(None, (self.label, self.formula)))
        return (f"less {words}" if self.less and words else words) + " …" * self.closed

    @property
    def cells(self) -> tuple[str, ...]:
        """One for each of COLUMNS."""
        return self.text, self.period, self.quantity, self.price, self.shown, self.cite

    def rows(self, deepest: int | None, every_span: bool, depth: int = 0) -> Iterator[tuple[int, Line]]:
        """Itself and the lines under it, each with its depth."""
        yield depth, self
        if depth != deepest and (every_span or self.kind != "item" or not depth):
            for line in self.lines:
                yield from line.rows(deepest, every_span, depth + 1)

    def to_dict(self) -> dict[str, Any]:
        """Plain data. `amount` is to the cent, and `exact` has the places of a record."""
        fields = {name: getattr(self, name) for name in ("name", "period", "quantity", "price", "cite")}
        fields["lines"] = [line.to_dict() for line in self.lines]
        amounts = {"amount": decimal_text(self.cents), "exact": decimal_text(self.amount), "shown": self.shown}
        return {"kind": self.kind, "text": self.text} | amounts | {name: it for name, it in fields.items() if it}


@dataclass(frozen=True)
class Statement:
    """`used` holds the rules that gave its lines and their figures. `periodic` if it adds up periods.

    `items` is how many amounts were folded into it.
    """

    total: Line
    used: list[Used]
    periodic: bool
    items: int

    def rows(self, most: int | None = None, deepest: int | None = None) -> list[tuple[int, Line]]:
        """Its lines in order, each with its depth, and then the total. A line that is closed ends in dots.

        Beyond `most` lines, an item of many spans stays closed. With `deepest` it always does, and so does every line
        that far from the total.
        """
        rows = list(self.total.rows(deepest, every_span=deepest is None))
        if most is not None and len(rows) > most:
            rows = list(self.total.rows(deepest, every_span=False))
        shown = {id(line) for _, line in rows}
        lines = [(depth - 1, replace(it, closed=bool(it.lines) and id(it.lines[0]) not in shown)) for depth, it in rows]
        total = Line("total", "Total", self.total.amount, period=self.total.period, cite=self.total.cite)
        return [*lines[1:], (0, total)]

    def readings(self) -> dict[str, str]:
        """Each with the name of its determination."""
        return {reading: it.determination.name for it in self.used for reading in it.readings}


def statement_of(evaluator: RowEvaluator, found: Determination, at: At) -> Statement | None:
    """None for a result that is not dollars, has no value, or has no parts."""
    cell = evaluator.cell(at.table, found.name, at.row)
    if found.type.kind is not Kind.NUMBER or found.type.unit != DOLLARS or cell.value is None:
        return None
    rule = found.rule(cell.rule)
    items = Itemizer(evaluator).of_result(found.name, at)
    if not (rule and items) or (len(items) == 1 and not items[0].factors and len(items[0].headings) <= 2):
        return None
    spans = [item.span for item in items if item.span]
    total = _Folding(SpanWriter(evaluator.program, spans)).line(items, 0)
    consulted = {id(rules): rules for item in items for rules in item.consulted}
    used = {it.key: it for rules in (*(item.used for item in items), *consulted.values()) for it in rules}
    periodic = len(set(spans)) > 1
    return Statement(replace(total, cite=rule.cite), list(used.values()), periodic, len(items))


class _Folding:
    def __init__(self, writer: SpanWriter) -> None:
        self.writer = writer

    def line(self, items: Sequence[Item], depth: int) -> Line:
        """The line of items that share their headings as far as `depth`."""
        heading = items[0].headings[depth]
        if depth + 1 == len(items[0].headings):
            return self._item(heading, items)
        groups: dict[Hashable, list[Item]] = {}
        for item in items:
            groups.setdefault(item.headings[depth + 1].key, []).append(item)
        lines = []
        for group in sorted(groups.values(), key=lambda group: group[0].headings[depth + 1].rank):
            line, inner = self.line(group, depth + 1), group[0].headings[depth + 1]
            # A choice has no name of its own, so its lines take its place unless it sets them apart from others.
            apart = len(groups) > 1 and (inner.settles or any(it.kind == "aside" or it.adjusts for it in line.lines))
            if line.kind == "heading" and not line.label and not apart:
                lines += [it for it in line.lines if it.kind != "rounding"]
            else:
                lines.append(replace(line, less=line.less != (inner.sign != heading.sign), adjusts=inner.adjusts))
        lines.sort(key=lambda it: (it.kind == "aside", it.adjusts, it.less))
        alone = len(lines) == 1 and not lines[0].less
        if alone and (not heading.compared if lines[0].lines else depth):  # A heading and its one line become one.
            only = replace(lines[0], kind="aside") if heading.compared else lines[0]
            label = heading.label or only.label
            if heading.label and only.label and only.kind == "item" and not only.name:
                label += f"{':' if only.label[0].isupper() else ','} {only.label}"
            return replace(only, label=label, name=heading.name or only.name)
        lines = [it for line in lines for it in _unfolded(line)]
        added = [it for it in items if not any(inner.compared for inner in it.headings[depth + 1 :])]
        line = Line("aside" if heading.compared else "heading", heading.label, _sum(added), lines, name=heading.name)
        line.period = self.writer.text(it.span for it in added if it.span)
        own = (it for item in added for it in item.used if it.determination.name == heading.name)
        line.cite = "; ".join(dict.fromkeys(it.rule.cite for it in own if it.rule.cite))
        for each in lines:
            if not (each.label or each.formula or each.kind == "span"):
                each.label = "fixed amount" if each.kind == "item" else heading.label
        return _balanced(line)

    def _item(self, heading: Heading, items: Sequence[Item]) -> Line:
        stretches: list[list[Item]] = []
        for item in sorted(items, key=lambda it: it.span or ()):
            if stretches and _continues(stretches[-1][-1], item):
                stretches[-1].append(item)
            else:
                stretches.append([item])
        spans = [self._span(stretch) for stretch in stretches]
        if len(spans) == 1:
            return replace(spans[0], kind="item", label=heading.label, formula=_formula(items[0], filled=True))
        first = items[0]
        formula = _formula(stretches[0][0], filled=len(spans) <= _FEW_SPANS)
        for before, span in reversed(list(pairwise(spans))):
            span.formula = "" if span.formula == before.formula else span.formula
        line = Line("item", heading.label, _sum(items), spans, cite=first.cite, formula=formula)
        line.period = self.writer.text(it.span for it in items if it.span)
        if first.factors:
            unit = PLAIN
            for factor in first.factors:
                unit = unit / factor.type.unit if factor.divides else unit * factor.type.unit
            line.quantity = _figure(sum((it.quantity for it in items), Fraction(0)), Type(Kind.NUMBER, unit))
            prices = [it.price.value for it in items]
            line.price = " to ".join(dict.fromkeys(_figure(it, first.price.type) for it in (min(prices), max(prices))))
        return _balanced(line)

    def _span(self, items: Sequence[Item]) -> Line:
        first, count = items[0], len(items)
        time = next((it for it in first.factors if it.is_time), None)
        parts = [("×", str(count))] if count > 1 and not time else []
        for factor in sorted(first.factors, key=lambda it: (it.divides, it.is_time)):
            text = _duration(factor.value * count) if factor is time else _figure(factor.value, factor.type)
            parts.append(("÷" if factor.divides else "×", text))
        quantity = " ".join(word for part in parts for word in part)
        quantity = quantity.removeprefix("× ") if quantity.startswith("×") else quantity and f"1 {quantity}"
        compound = [it.filled for it in (*first.factors, first.price) if it.filled != it.text and not it.is_time]
        return Line(
            "span",
            "",
            _sum(items),
            period=self.writer.text((it.span for it in items if it.span), moment=count == 1 and not time),
            quantity=quantity,
            price=_figure(first.price.value, first.price.type) if quantity else "",
            cite=first.cite,
            formula="; ".join(compound),
        )


def with_footnotes(lines: Iterable[Line]) -> tuple[list[tuple[str, ...]], list[str]]:
    """The cells of these lines with numbers in place of their citations, and the citations by number."""
    numbers: dict[str, int] = {}
    rows = []
    for line in lines:
        cites = {numbers.setdefault(cite, len(numbers) + 1) for cite in line.cite.split("; ") if cite}
        rows.append((*line.cells[:-1], ",".join(map(str, sorted(cites)))))
    return rows, [f"[{number}]\N{NO-BREAK SPACE}{cite}" for cite, number in numbers.items()]


def _figure(value: Fraction, type: Type) -> str:
    """In full if it ends. Otherwise to a few places, with dots to say so."""
    text = show(value, type)
    if "…" not in text:
        return text
    number, unit = text.split("…")
    return f"{number[: number.index('.') + _PLACES + 1] if '.' in number else number}…{unit}"


def _unfolded(line: Line) -> list[Line]:
    """An item of a few spans needs no subtotal. The first of them takes its words."""
    spans = [replace(it, less=line.less, adjusts=line.adjusts) for it in line.lines if it.kind == "span"]
    if line.kind != "item" or not 0 < len(spans) <= _FEW_SPANS:
        return [line]
    return [replace(spans[0], kind="item", label=line.label, name=line.name, formula=line.formula), *spans[1:]]


def _duration(hours: Fraction) -> str:
    whole, minutes = divmod(hours * 60, 60)
    if minutes.denominator > 1 or hours < 0:
        return _figure(hours, Type(Kind.NUMBER, HOURS))
    return f"{whole:,} h" if not minutes else f"{minutes} min" if not whole else f"{int(hours * 60):,} min"


def _continues(before: Item, item: Item) -> bool:
    adjacent = before.span is not None and item.span is not None and before.span[1] == item.span[0]
    return adjacent and (before.price, before.factors) == (item.price, item.factors)


def _formula(item: Item, filled: bool) -> str:
    named = [it for it in (*item.factors, item.price) if it.text and not it.is_time]
    parts = (f"{'÷' if it.divides else '×'} {it.filled if filled else it.text}" for it in named)
    return " ".join(sorted(parts, key=lambda part: part[0] == "÷")).removeprefix("× ")


def _sum(items: Iterable[Item]) -> Fraction:
    alike = Counter((item.amount.numerator, item.amount.denominator) for item in items)
    return sum((Fraction(top * count, bottom) for (top, bottom), count in alike.items()), Fraction(0))


def _balanced(line: Line) -> Line:
    if rest := line.cents - sum(it.cents for it in line.lines if it.kind != "aside"):
        line.lines.append(Line("rounding", "rounding of the lines above to cents", rest))
    return line
