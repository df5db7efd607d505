"""One cell, read as the type that its column is declared with. Errors give the cause and the way out, but no place."""

from __future__ import annotations

import numbers
import re
import string
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, datetime, timedelta, tzinfo
from decimal import Decimal
from fractions import Fraction
from typing import Any

from tariff_yaml.model.program import TableKey
from tariff_yaml.model.units import HOURS, MW, PRICE
from tariff_yaml.model.values import Kind, Point, Type, Value
from tariff_yaml.problems import did_you_mean, refusal

from ...model.formatting import decimal_text
from .curves import checked_curve, read_curve
from .numbers import MOST_PLACES, MOST_WHOLE_DIGITS, quoted, read_number, too_many_digits
from .times import as_date, as_instant, on_grid, read_instant, read_moment, read_period

YES_WORDS = ("yes", "y", "true", "t", "1", "1.0", "on", "✓", "✔")
NO_WORDS = ("no", "n", "false", "f", "0", "0.0", "off")

# What the readers of files put in place of a cell that has no text.
NOT_CALCULATED = "#NOT_CALCULATED!"
NOT_SINGLE = "#NOT_SINGLE!"

_BLANK_TEXT = frozenset({"", "n/a", "#n/a", "null", "(null)", "nan", "<na>", "\\n", "(blank)"})
# These could be names, so they are blank only where the column is not text.
_BLANK = _BLANK_TEXT | {"na", "n.a.", "none", "nat", "nil", "-", "--", "–", "—", "unknown", "tbd"}
_SPREADSHEET_ERROR = re.compile(r"#(DIV/0!|REF!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|##+)")
_LOOK_ALIKES = {
    **dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060")),
    **dict.fromkeys(map(ord, "\u00a0\u202f\u2009"), " "),
    **{ord(narrow) + 0xFEE0: narrow for narrow in string.ascii_letters + string.digits},
}
_KEPT_AS_TEXT = re.compile(r"=\"(.*)\"|'([-+=@－＋＝＠0-9\t\r].*)")


@dataclass(frozen=True)
class Locale:
    """What a cell cannot say for itself, and its file or column must. None is what nothing has shown."""

    decimal_mark: str | None = "."
    day_first: bool | None = None
    zone: tzinfo | None = None


USUAL = Locale()


def read_cell(text: str, type: Type, measures: Collection[str] = (), locale: Locale = USUAL) -> Value | None:
    """The value, or None for a blank. A bare number is in the unit of the type."""
    text = trimmed(text)
    if type.kind is Kind.CHOICE and (choice := _choice(text, type)):
        return choice
    if text.lower() in (_BLANK_TEXT if type.kind is Kind.TEXT else _BLANK):
        return None
    if text == NOT_CALCULATED:
        raise refusal("the formula has not been worked out", hint="Open the workbook in Excel and save it.")
    if text == NOT_SINGLE:
        raise refusal("this is not a single value", hint="Give text, a number, yes or no, a date or a time.")
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise refusal(f"{quoted(text)} is a spreadsheet's error, not a value", hint="Mend the cell and save it again.")
    match type.kind:
        case _ if type.period:
            key = read_period(text, type.period, locale.day_first, locale.zone or type.zone)
            return Fraction(key) if isinstance(key, int) else key
        case Kind.NUMBER:
            return _storable(read_number(text, type.unit, measures, locale.decimal_mark), type, text)
        case Kind.YES_NO if text.lower() in YES_WORDS + NO_WORDS:
            return text.lower() in YES_WORDS
        case Kind.YES_NO:
            raise refusal(f"{quoted(text)} is not yes or no", hint="Write yes or no, or leave it blank.")
        case Kind.CHOICE:
            hint = did_you_mean(text.lower(), type.choices, "Write one of those, or leave it blank.")
            raise refusal(f"{quoted(text)} is not {type}", hint=hint)
        case Kind.DATE:
            return as_date(read_moment(text, locale.day_first), type.zone)
        case Kind.INSTANT:
            return read_instant(text, locale.day_first, locale.zone or type.zone)
        case Kind.CURVE:
            return read_curve(text, locale.decimal_mark)
        case Kind.TEXT:
            return _name(text)


def read_python(value: Any, type: Type, measures: Collection[str] = ()) -> Value | None:
    """A Python value as a cell. A float counts to 15 digits, and a datetime with no zone is in the type's."""
    if isinstance(value, str):
        return read_cell(value, type, measures)
    if value is None or value.__class__.__name__ in ("NAType", "NaTType"):
        return None
    if isinstance(value, Fraction) and type.kind is Kind.NUMBER:
        return _storable(value * type.unit.scale, type, "the fraction")
    if isinstance(value, datetime) and type.kind in (Kind.INSTANT, Kind.DATE) and not type.period:
        plain = datetime.combine(value.date(), value.timetz())
        return (as_instant if type.kind is Kind.INSTANT else as_date)(plain, type.zone)
    if isinstance(value, list | tuple) and type.kind is Kind.CURVE:
        return checked_curve(map(_point, value)) if value else None
    return read_cell(spelling(value), type, measures)


def read_key(value: Any, key: TableKey) -> Any:
    """A key's value: text, a date, an instant on its period's grid, or an int. It cannot be blank."""
    return as_key(read_python(value, key.type), key, str(value))


def as_key(value: Value | None, key: TableKey, text: str) -> Any:
    if value is None:
        raise refusal(f"the {key.name} is blank", hint="A row cannot be told from others without it. Fill it in.")
    if isinstance(value, datetime) and key.period:
        return on_grid(value, key.period, text)
    if isinstance(value, Fraction):
        if value.denominator != 1 or abs(value) >= 10**18:
            raise refusal(f"{quoted(text)} is not a whole number of up to 18 digits", hint="Write one such as 3.")
        return int(value)
    return value


def spelling(value: Any) -> str:
    """A Python value as the text that `read_cell` reads back. A float is as a spreadsheet shows it."""
    match value:
        case str():
            return value
        case bool():
            return "true" if value else "false"
        case numbers.Integral():
            if abs(int(value)) >= 10**100:
                raise too_many_digits("the number")
            return str(value)
        case Fraction():
            return decimal_text(value, MOST_PLACES)
        case numbers.Real():
            # Its own shortest text first, so that a 32-bit 0.1 is 0.1.
            shown = f"{float(str(value)):.15g}"
            return decimal_text(Fraction(shown), MOST_PLACES) if shown[-1].isdigit() else shown
        case timedelta():
            minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
            return f"{'-' if value < timedelta() else ''}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
        case date():
            return value.isoformat()
        case Decimal():
            return str(value)
    if hasattr(value, "item") and getattr(value, "shape", None) == ():
        return spelling(value.item())
    raise refusal(f"this {value.__class__.__name__} cannot be a cell's value", hint="Give a single value.")


def is_blank(text: str) -> bool:
    return trimmed(text).lower() in _BLANK


def trimmed(text: str) -> str:
    """Without the spaces around it, invisible marks, or the guard that keeps a spreadsheet from reading it."""
    text = (text if text.isascii() else _composed(text.translate(_LOOK_ALIKES))).strip()
    guarded = _KEPT_AS_TEXT.fullmatch(text) if text.startswith(("=", "'")) else None
    return (guarded[1] or guarded[2] or "").strip() if guarded else text


def _composed(text: str) -> str:
    """No name is so long, and putting a run of accents in order takes time that grows with its square."""
    return unicodedata.normalize("NFC", text) if len(text) <= 1000 else text


def _choice(text: str, type: Type) -> str | None:
    if text in type.choices:
        return text
    loose = re.sub(r"[\s_-]+", "_", text.lower())
    alike = [choice for choice in type.choices if re.sub(r"[\s_-]+", "_", choice.lower()) == loose]
    return alike[0] if len(alike) == 1 else None


def _name(text: str) -> str:
    """A name keeps its spelling, apart from what a spreadsheet does to one that looks like a number."""
    if scientific := re.fullmatch(r"[0-9]\.([0-9]{1,20})E\+([0-9]{2})", text):
        if int(scientific[2]) > len(scientific[1]):
            hint = "Format the column as text and fetch it again from its source."
            raise refusal(f"{quoted(text)} looks like a long identifier that a spreadsheet has rounded", hint=hint)
        return decimal_text(Fraction(text), MOST_PLACES)
    if re.fullmatch(r"[0-9]+\.0|[1-9][0-9]{0,2}(,[0-9]{3})+(\.0+)?", text):
        return text.partition(".")[0].replace(",", "")
    return text


def _point(pair: Any) -> Point:
    if isinstance(pair, list | tuple) and len(pair) == 2:
        mw, price = read_python(pair[0], Type(Kind.NUMBER, MW)), read_python(pair[1], Type(Kind.NUMBER, PRICE))
        if isinstance(mw, Fraction) and isinstance(price, Fraction):
            return Point(mw, price)
    raise refusal("a curve's point must be a pair of MW and price", hint='Or write the curve as "200@18 400@20".')


def _storable(number: Fraction, type: Type, text: str) -> Fraction:
    """What a table would hold for the number, so that a value means the same whichever way it comes in."""
    per_unit = 3600 if type.unit == HOURS else 1
    stored = number * per_unit
    if abs(stored) >= 10**MOST_WHOLE_DIGITS:
        raise too_many_digits(text)
    if 10**MOST_PLACES % stored.denominator == 0:
        return number
    return Fraction(decimal_text(stored, MOST_PLACES)) / per_unit
