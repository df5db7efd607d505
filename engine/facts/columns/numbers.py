"""Columns of numbers and curves. Polars reads the spellings that it reads exactly; `read_cell` reads the rest."""

from __future__ import annotations

from collections.abc import Collection
from decimal import Decimal

import polars as pl

from tariff_yaml.model.units import MW, PRICE
from tariff_yaml.model.values import CURVE, MOST_CURVE_POINTS, Kind, Type

from ..cells.curves import not_rising
from ..cells.numbers import MOST_PLACES, MOST_WHOLE_DIGITS
from ..cells.values import Locale
from ..formats.frames import as_text
from ..formats.headings import Header
from ..store.compact import compact
from ..store.tables import NUMBER, stored_per_base_unit, to_decimal
from .layouts import Source, unit_in
from .spellings import Read, cell_by_cell, completed, fault_text

_DIGITS = rf"[0-9]{{1,{MOST_WHOLE_DIGITS}}}(\.[0-9]{{1,{MOST_PLACES}}})?"
_GROUPED = rf"([1-9][0-9]{{0,2}}(,[0-9]{{3}}){{1,5}}(\.[0-9]{{1,{MOST_PLACES}}})?|{_DIGITS})"
_EITHER_MARK = r"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}([eE]|$)"
_SHORTEST = r"(0|-?(0\.[0-9]{0,17}[1-9]|[1-9][0-9]{0,19}(\.[0-9]{0,17}[1-9])?))"
_PLAIN_CURVE = rf"^{_SHORTEST}@{_SHORTEST}( {_SHORTEST}@{_SHORTEST}){{0,{MOST_CURVE_POINTS - 1}}}$"


class NumberColumn:
    def __init__(self, type: Type, measures: Collection[str], locale: Locale) -> None:
        self.mark = locale.decimal_mark
        self.dollars = r"(\$ *)?" if ("$", 1) in type.unit.powers else ""
        self.unit = "" if self.dollars else str(type.unit)
        self.factor = type.unit.scale * stored_per_base_unit(type)
        self.one_by_one = cell_by_cell(type, measures, locale)
        self.ordinary = self.mark == "." and self.factor == 1

    def compactly(self, column: pl.Series) -> Read:
        """In a narrow form, until a batch comes that cannot be."""
        if self.ordinary and column.dtype == pl.String and column.null_count() < len(column):
            if (values := compact(column)) is not None:
                return Read(values)
            self.ordinary = False
        return self(column)

    def __call__(self, column: pl.Series) -> Read:
        exact = column.dtype.is_integer() or (
            isinstance(column.dtype, pl.Decimal) and column.dtype.scale <= MOST_PLACES
        )
        if exact and (values := self.stored(column.cast(NUMBER, strict=False))).null_count() == column.null_count():
            return Read(values)
        texts = as_text(column)
        return completed(self.stored(self.plain(texts)), texts, self.decorated)

    def plain(self, texts: pl.Series) -> pl.Series:
        if self.mark == ",":
            texts = _where(texts.str.replace(",", ".", literal=True), ~texts.str.contains(".", literal=True))
        elif self.mark is None:
            texts = _where(texts, ~texts.str.contains(_EITHER_MARK))
        values = texts.cast(NUMBER, strict=False)
        # Polars rounds what has more than 18 places. That takes a long spelling, or an exponent and a tiny value.
        longest = texts.str.len_bytes().max()
        if not isinstance(longest, int) or longest < len("1e-19"):
            return values
        if longest <= MOST_PLACES + 1:
            tiny = Decimal(1).scaleb(longest - MOST_PLACES - len("1e-0"))
            if not texts.filter(values.is_between(-tiny, tiny)).str.contains("[eE]").any():
                return values
        return _where(values, texts.str.contains(rf"^-?{_DIGITS}$"))

    def decorated(self, texts: pl.Series) -> Read:
        """Spaces, dollar signs, thousands marks, brackets and the column's own unit, which can be on every cell."""
        tidy = texts.str.strip_chars(" ").str.strip_suffix(self.unit).str.strip_chars_end(" ")
        if self.mark == ",":
            tidy = tidy.str.replace_many([".", ","], [",", "."])
        elif self.mark is None:
            tidy = _where(tidy, ~tidy.str.contains("[.,]"))
        usual = tidy.str.contains(rf"^(-?{self.dollars}{_GROUPED}|\({self.dollars}{_GROUPED}\))$")
        bare = tidy.str.replace_many(["(", ")", "$", ",", " "], ["-", "", "", "", ""])
        return completed(self.stored(_where(bare, usual).cast(NUMBER, strict=False)), texts, self.one_by_one)

    def stored(self, values: pl.Series) -> pl.Series:
        """Scaled to what a table holds, or null where that might overflow or round."""
        if self.factor == 1:
            return values
        if 10**6 % self.factor.denominator or self.factor > 10**6:
            return values.clear(len(values))
        safe = (values.abs() < 10**12) & (values.round(12) == values)
        return _where(values, safe) * pl.Series([to_decimal(self.factor)], dtype=NUMBER)


class CurveColumn:
    def __init__(self, locale: Locale) -> None:
        self.quick = locale.decimal_mark == "."
        self.one_by_one = cell_by_cell(CURVE, (), locale)

    def __call__(self, column: pl.Series) -> Read:
        texts = as_text(column)
        if not self.quick or len(texts) < 500:
            return self.one_by_one(texts)
        distinct = texts.unique().drop_nulls()
        shortest = distinct.str.replace_all(r"(?:\.0+|(\.[0-9]*[1-9])0+)(@| |$)", "${1}${2}")
        good = shortest.str.contains(_PLAIN_CURVE) & ~distinct.str.contains(r"\.[0-9]*\.")
        mw = _where(shortest, good).str.replace_all("@[^ ]+", "").str.split(" ").cast(pl.List(NUMBER))
        good &= mw.list.eval(pl.element() > pl.element().shift()).list.all().fill_null(False)
        values = texts.replace_strict(distinct, _where(shortest, good), default=None, return_dtype=pl.String)
        return completed(values, texts, self.one_by_one)


class PointColumns:
    """Curves from a pair of columns for each point. A blank point is skipped; half of one is a fault."""

    def __init__(self, source: Source, header: Header, measures: Collection[str], locale: Locale) -> None:
        self.points = source.points
        self.headings = [cell.strip() for cell in header.cells]
        self.numbers: dict[int, NumberColumn] = {}
        for _, *pair in source.points:
            for at, unit in zip(pair, (MW, PRICE), strict=True):
                headed = unit_in(self.headings[at], measures)[1]
                type = Type(Kind.NUMBER, headed if headed and headed == unit else unit)
                self.numbers[at] = NumberColumn(type, measures, locale)

    def __call__(self, frame: pl.DataFrame) -> Read:
        reads = {at: number(frame[str(at)]) for at, number in self.numbers.items()}
        highest: pl.Series | None = None
        texts, faults = [], []
        for number, mw_at, price_at in self.points:
            mw, price = reads[mw_at].values, reads[price_at].values
            for at in (mw_at, price_at):
                if (unread := reads[at].faults) is not None:
                    faults.append(f"column {self.headings[at]}: " + unread)
            for half, other, at in ((mw, price, mw_at), (price, mw, price_at)):
                if (lone := half.is_null() & other.is_not_null()).any():
                    fault = f"column {self.headings[at]}: point {number} of the curve is half blank"
                    faults.append(_where(pl.repeat(f"{fault}\nGive both or neither.", len(lone), eager=True), lone))
            if highest is not None and (falls := mw <= highest).any():
                shown = fault_text(not_rising(number, "{}", "{}"))
                fault_of = pl.select(pl.format(shown, pl.lit(_shortest(mw)), pl.lit(_shortest(highest)))).to_series()
                faults.append(_where(f"column {self.headings[mw_at]}: " + fault_of, falls))
            highest = mw if highest is None else mw.zip_with(mw.is_not_null(), highest)
            texts.append(_shortest(mw) + "@" + _shortest(price))
        joined = pl.select(pl.concat_str(*map(pl.lit, texts), separator=" ", ignore_nulls=True)).to_series()
        first_faults = pl.select(pl.coalesce(*map(pl.lit, faults))).to_series() if faults else None
        return Read(_where(joined, joined != ""), first_faults)


def _shortest(values: pl.Series) -> pl.Series:
    return values.cast(pl.String).str.strip_chars_end("0").str.strip_suffix(".")


def _where(values: pl.Series, wanted: pl.Series) -> pl.Series:
    return pl.select(pl.when(wanted).then(values)).to_series()
