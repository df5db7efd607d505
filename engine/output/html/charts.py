"""Charts as SVG geometry. It is all worked out in fractions, so a label is the figure itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from fractions import Fraction
from itertools import count
from math import ceil, floor

from tariff_yaml.model.clock import Period
from tariff_yaml.model.expressions import Expression
from tariff_yaml.model.units import MW, PRICE
from tariff_yaml.model.values import NUMBER, Kind, Type

from ...model.formatting import decimal_text, show
from .book import Book
from .naming import spaced
from .series import Picked, Sample, draws_points

WIDTH, HEIGHT = 520, 240
LEFT, RIGHT, TOP, BOTTOM = 58, 500, 24, 214
_MOST_TICKS = 6
_LONGEST_LABEL = 45
_MINUTES = (5, 15, 30, 60, 120, 180, 360, 720, 1440)
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_POWER, _PRICE = Type(Kind.NUMBER, MW), Type(Kind.NUMBER, PRICE)


@dataclass
class Figure:
    """`lines` have a label and a path. Ticks have a position and a label. `rows` are the same figures as a table."""

    subject: str
    group: str | None
    unit: str
    lines: list[tuple[str, str]] = field(default_factory=list)
    x_ticks: list[tuple[str, str]] = field(default_factory=list)
    y_ticks: list[tuple[str, str]] = field(default_factory=list)
    shaded: str = ""
    columns: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)


class _Axis:
    """From one round number to another, over these values."""

    def __init__(self, values: Iterable[Fraction], start: int, end: int) -> None:
        values = sorted(values)
        low, high = values[0], values[-1]
        if 0 < low * 2 <= high or low == high:
            low, high = min(low, Fraction(0)), max(high, Fraction(0))
        high += low == high
        steps = (factor * Fraction(10) ** power for power in count(-9) for factor in (1, 2, 5))
        self.step = next(it for it in steps if ceil(high / it) - floor(low / it) <= _MOST_TICKS)
        self.low, self.high = floor(low / self.step) * self.step, ceil(high / self.step) * self.step
        self._start, self._end = start, end

    def at(self, value: Fraction) -> str:
        return decimal_text(self._start + (self._end - self._start) * (value - self.low) / (self.high - self.low), 1)

    def ticks(self, type: Type = NUMBER) -> list[tuple[str, str]]:
        values = (self.low + self.step * number for number in range((self.high - self.low) // self.step + 1))
        return [(self.at(value), show(value, type)) for value in values]


def figures_of(book: Book, picked: Picked) -> list[Figure]:
    draw = _curve if picked.chart.curve else _over_time
    labels = [_label(book, line) for line in picked.chart.lines]
    return [draw(picked, labels, group, samples) for group, samples in picked.drawn]


def _label(book: Book, line: Expression) -> str:
    name = line.source.text
    return book.label(name) if book.defines(name) and 0 < len(book.label(name)) <= _LONGEST_LABEL else spaced(name)


def _subject(picked: Picked, sample: Sample, with_time: bool) -> list[str]:
    return [show(sample.keys[key.name], key.type) for key in picked.table.keys if with_time or not key.period]


def _curve(picked: Picked, labels: Sequence[str], group: str | None, samples: Sequence[Sample]) -> Figure:
    """On a table of points there is a sample for each point, and lines follow the curve. Otherwise they are levels."""
    sample, chart, by_point = samples[0], picked.chart, draws_points(picked.chart, picked.table)
    assert chart.curve is not None
    points = sample.curve
    values = [value for it in samples for value in it.values if value is not None]
    across = _Axis([Fraction(0), *(point.mw for point in points)], LEFT, RIGHT)
    up = _Axis([*(point.price for point in points), *values], BOTTOM, TOP)

    def path(prices: Sequence[Fraction]) -> str:
        step = "L{x} {y}" if sample.sloped else "V{y}H{x}"
        steps = (step.format(x=across.at(it.mw), y=up.at(price)) for it, price in zip(points, prices, strict=True))
        return f"M{LEFT} {up.at(prices[0])}" + "".join(steps)

    figure = Figure(" · ".join(_subject(picked, sample, True)[: -1 if by_point else None]), group, str(PRICE))
    prices = [point.price for point in points]
    figure.lines.append((f"{spaced(chart.curve.source.text)}, up to {show(max(prices), _PRICE)}", path(prices)))
    figure.columns, figure.rows = ["Output", "Price"], [[show(mw, _POWER), show(it, _PRICE)] for mw, it in points]
    for number, (name, line) in enumerate(zip(labels, chart.lines, strict=True)):
        known = [value for it in samples if (value := it.values[number]) is not None]
        if len(known) < (len(points) if by_point else 1):
            figure.lines.append((f"{name}: no value", ""))
        elif by_point:
            figure.lines.append((name, path(known)))
            figure.columns.append(name)
            for row, value in zip(figure.rows, known, strict=True):
                row.append(show(value, line.type))
        else:
            figure.lines.append((f"{name}: {show(known[0], line.type)}", f"M{LEFT} {up.at(known[0])}H{RIGHT}"))
    figure.x_ticks, figure.y_ticks = [*across.ticks()[:-1], across.ticks(_POWER)[-1]], up.ticks()
    return figure


def _over_time(picked: Picked, labels: Sequence[str], group: str | None, samples: Sequence[Sample]) -> Figure:
    chart, key = picked.chart, next(key for key in picked.table.keys if key.period)
    period, unit = key.period, chart.lines[0].type.unit
    assert period is not None
    times = [period.number(sample.keys[key.name]) for sample in samples]

    def x(moment: int) -> str:
        return decimal_text(LEFT + Fraction((RIGHT - LEFT) * (moment - times[0]), times[-1] - times[0] + 1), 1)

    up = _Axis((it / unit.scale for sample in samples for it in sample.values if it is not None), BOTTOM, TOP)
    span = " to ".join(dict.fromkeys(show(period.key(moment), key.type) for moment in (times[0], times[-1])))
    figure = Figure(" · ".join([*_subject(picked, samples[0], False), span]), group, str(unit))
    for number, label in enumerate(labels):
        # A value holds for its whole period, and a period without one is a gap.
        path, reached = "", None
        for moment, sample in zip(times, samples, strict=True):
            if (value := sample.values[number]) is not None:
                height = up.at(value / unit.scale)
                path += (f"V{height}" if reached == moment else f"M{x(moment)} {height}") + f"H{x(moment + 1)}"
                reached = moment + 1
        figure.lines.append((label + ("" if path else ": no values"), path))
    if chart.when:
        marked = (moment for moment, sample in zip(times, samples, strict=True) if sample.marked)
        figure.shaded = "".join(f"M{x(moment)} {TOP}H{x(moment + 1)}V{BOTTOM}H{x(moment)}Z" for moment in marked)
    edges = _round_times(period, range(times[0], times[-1] + 2))
    figure.x_ticks, figure.y_ticks = [(x(moment), _time_label(period, moment)) for moment in edges], up.ticks()
    figure.columns = [key.name, *labels]
    for moment, sample in zip(times, samples, strict=True):
        values = zip(sample.values, chart.lines, strict=True)
        shown = ("" if it is None else show(it, line.type) for it, line in values)
        figure.rows.append([show(period.key(moment), key.type), *shown])
    return figure


def _round_times(period: Period, edges: Sequence[int]) -> Sequence[int]:
    def on_the_clock(minutes: int) -> Iterator[int]:
        for moment in edges:
            local = period.key(moment).astimezone(period.zone) if period.step else datetime.min
            if not timedelta(hours=local.hour, minutes=local.minute) % timedelta(minutes=minutes):
                yield moment

    for minutes in _MINUTES:
        if len(chosen := list(on_the_clock(minutes))) <= _MOST_TICKS + 1:
            return chosen
    return chosen[:: -(-len(chosen) // _MOST_TICKS)]


def _time_label(period: Period, number: int) -> str:
    moment = period.key(number)
    if period.months:
        return str(moment)
    if period.step:
        moment = moment.astimezone(period.zone)
        if moment.hour or moment.minute:
            return f"{moment:%H:%M}"
    return f"{_MONTHS[moment.month - 1]} {moment.day}"
