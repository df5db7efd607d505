"""Numbers as people and spreadsheets write them."""

from __future__ import annotations

import re
from collections.abc import Collection
from fractions import Fraction

from tariff_yaml.model.units import (
    CALENDAR_UNITS,
    HOURS,
    KNOWN_UNITS,
    Unit,
    calendar_measures,
    measure_names,
    parse_unit,
)
from tariff_yaml.problems import TariffError, refusal

MOST_WHOLE_DIGITS = 20
MOST_PLACES = 18

SHOWS_POINT = r"\d\.(\d{1,2}|\d{4,})([^\d.,]|$)|(^|[^\d.,])(0?|\d{4,})\.\d|,\d{3}\.\d|\d,\d{3},\d{3}"
SHOWS_COMMA = r"\d,(\d{1,2}|\d{4,})([^\d.,]|$)|(^|[^\d.,])(0?|\d{4,}),\d|\.\d{3},\d|\d\.\d{3}\.\d{3}"

_LONGEST = 120
_PLAIN = re.compile(r"-?[0-9]{1,20}(\.[0-9]{1,18})?")
_PLAIN_FORMS = str.maketrans("−–‒‐‑﹣－．", "-------.")
_PARTS = re.compile(
    r"(?P<before>[-+($ ]*)(?P<digits>[.,]?[0-9](?:[0-9.,'’]| (?=[0-9]))*)(?:[eE](?P<power>[-+]?[0-9]+))?"
    r"(?P<after>[-) ]*)(?P<unit>[^()]*?)(?P<last>[) ]*)"
)
_DIGITS = {
    mark: re.compile(rf"([0-9]*|[1-9][0-9]{{0,2}}([{group} '’])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]*))?")
    for mark, group in (".,", ",.")
}
_CLOCK = re.compile(r"([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9]))?(?: ?h)?")
_HOURS_AND_MINUTES = re.compile(r"([0-9]{1,6}) ?(?:h|hrs?|hours?),? ?([0-5]?[0-9]) ?(?:m|mins?|minutes?)")
_UNIT_WORDS = {
    **{name.lower(): name for name in (*KNOWN_UNITS, *CALENDAR_UNITS)},
    **dict.fromkeys(("hr", "hrs", "hour", "hours"), "h"),
    **dict.fromkeys(("mins", "minute", "minutes"), "min"),
    **dict.fromkeys(("usd", "us$", "dollar", "dollars"), "$"),
    **dict.fromkeys(("percent", "pct"), "%"),
}


def read_unit(text: str, measures: Collection[str] = ()) -> Unit | None:
    """A unit in any letter case, and in words such as `USD per MWh` or `minutes`."""
    if len(text := " ".join(text.split())) > _LONGEST:
        return None
    parts = re.split(r" ?([*/]) ?", text.replace(" per ", "/"))
    # Case can tell one declared unit from another, as with mW and MW, so only a name for a unit may be in any case.
    names = measure_names(measures)
    known = {name.lower(): name for name, meaning in names.items() if name != meaning} | _UNIT_WORDS
    spelt = (part if part in names else known.get(part.lower(), part) for part in parts)
    unit = parse_unit("".join(spelt), measures)
    # In a file, `month` and `year` are ordinary words unless some column of the rules is measured in them.
    return unit if unit and calendar_measures([unit]) <= set(measures) else None


def read_number(text: str, unit: Unit, measures: Collection[str] = (), decimal_mark: str | None = ".") -> Fraction:
    """In base units. A bare number is in `unit`. With no `decimal_mark`, only a number that shows its own is read."""
    if decimal_mark == "." and _PLAIN.fullmatch(text):
        return Fraction(text) * unit.scale
    if len(text) > _LONGEST:
        if text[:_LONGEST].strip("0123456789.,-") == "":
            raise too_many_digits(text)
        raise too_long(text, _LONGEST, "a number")
    tidy = re.sub(r"^(?:USD|US\$)", "$", " ".join(text.translate(_PLAIN_FORMS).split()))
    if unit == HOURS and (clock := _CLOCK.fullmatch(tidy) or _HOURS_AND_MINUTES.fullmatch(tidy.lower())):
        return sum((Fraction(int(part or 0), 60**at) for at, part in enumerate(clock.groups())), Fraction())
    # The accounting format shows zero as a dash after the dollar sign.
    parts = _PARTS.fullmatch("$0" if tidy.replace(" ", "") == "$-" else tidy)
    if not parts:
        raise _not_a_number(text, unit)
    marks = (parts["before"] + parts["after"] + parts["last"]).replace(" ", "")
    signs = marks.replace("$", "", 1)
    if signs not in ("", "+", "-", "()"):
        raise _not_a_number(text, unit)
    size = _magnitude(parts["digits"], parts["power"], decimal_mark, text, unit)
    scale = _written_unit(parts["unit"], "$" in marks, unit, measures, text).scale
    return (-size if signs in ("-", "()") else size) * scale


def is_currency_sign(written: Unit, expected: Unit) -> bool:
    """Whether `written` is the bare dollar sign that a currency format puts on a price per MWh too."""
    return str(written) == "$" and ("$", 1) in expected.powers


def too_many_digits(text: str) -> TariffError:
    return refusal(
        f"{quoted(text)} is past the limit of {MOST_WHOLE_DIGITS} digits before the point and {MOST_PLACES} after",
        hint="Round it.",
    )


def too_long(text: str, limit: int, what: str) -> TariffError:
    message = f"{quoted(text)} has {len(text):,} characters, past the limit of {limit:,} for {what}"
    return refusal(message, hint="Mend the cell.")


def quoted(text: str) -> str:
    """A cell's text for a message: on one line, and not too long to read."""
    line = text[:61].replace("\n", "\\n")
    return f'"{line[:57]}…"' if len(text) > 60 else f'"{line}"'


def _magnitude(digits: str, power: str | None, decimal_mark: str | None, text: str, unit: Unit) -> Fraction:
    readings = {}
    for mark, pattern in _DIGITS.items():
        if found := pattern.fullmatch(digits):
            places = found[3] or ""
            readings[mark] = Fraction(int(re.sub(r"\D", "", found[1]) + places), 10 ** len(places))
    if not readings:
        raise _not_a_number(text, unit)
    if decimal_mark is None and len(set(readings.values())) > 1:
        raise refusal(
            f"{quoted(text)} could be a whole number with a thousands mark or a number with three decimals",
            hint="Say which with --decimal-mark point or --decimal-mark comma.",
        )
    if decimal_mark is not None and decimal_mark not in readings:
        written, expected = ("comma", "point") if decimal_mark == "." else ("point", "comma")
        raise refusal(
            f"{quoted(text)} has a decimal {written} where a decimal {expected} is expected",
            hint=f"Write them all with the same mark. If a CSV file does, use --decimal-mark {written}.",
        )
    if abs(int(power or 0)) > 99:
        raise too_many_digits(text)
    size = readings[decimal_mark or next(iter(readings))] * Fraction(10) ** int(power or 0)
    if size >= 10**MOST_WHOLE_DIGITS or 10**MOST_PLACES % size.denominator:
        raise too_many_digits(text)
    return size


def _written_unit(suffix: str, dollars: bool, unit: Unit, measures: Collection[str], text: str) -> Unit:
    spelling = suffix.removeprefix("per ") if dollars else suffix
    if dollars:
        spelling = "$" if spelling.upper() in ("", "USD") else f"$/{spelling.removeprefix('/')}"
    if not spelling:
        return unit
    written = read_unit("min" if spelling == "m" and unit == HOURS else spelling, measures)
    if written is None:
        raise _not_a_number(text, unit)
    if is_currency_sign(written, unit):
        return unit
    if written != unit:
        expected = str(unit) or "a plain number"
        raise refusal(f"{quoted(text)} is in {written}, but {expected} is expected", hint=f"Give it as {expected}.")
    return written


def _not_a_number(text: str, unit: Unit) -> TariffError:
    example = "1.5, 90 min or 1:30" if unit == HOURS else "1250.5"
    return refusal(f"{quoted(text)} is not a number", hint=f"Write it like {example}, or leave it blank if unknown.")
