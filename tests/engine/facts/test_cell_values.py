from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from fractions import Fraction

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_engine.facts.cells.values import Locale, read_cell, read_key, read_python
from tariff_engine.facts.columns.numbers import CurveColumn, NumberColumn
from tariff_engine.facts.store.tables import to_stored
from tariff_yaml import TariffError
from tariff_yaml.model.calendar import DEFAULT_CALENDAR
from tariff_yaml.model.program import TableKey
from tariff_yaml.model.units import parse_unit
from tariff_yaml.model.values import CURVE, DATE, INSTANT, NUMBER, TEXT, YES_NO, Kind, Type


def quantity(unit):
    return Type(Kind.NUMBER, parse_unit(unit))


PRICE, MW, HOURS, PERCENT = map(quantity, ("$/MWh", "MW", "h", "%"))
CHOICE = Type(Kind.CHOICE, choices=("market", "cost", "none", "all_out"))


@pytest.mark.parametrize(
    ("text", "type", "number"),
    [
        ("$1,250.00", PRICE, "1250"),
        ("($12.00)", PRICE, "-12"),
        ("$ (12.00)", PRICE, "-12"),
        ("-$12.5/MWh", PRICE, "-12.5"),
        ("0.05 USD per kWh", PRICE, "50"),
        (" $ -   ", PRICE, "0"),
        ("−12", MW, "-12"),
        ("12-", MW, "-12"),
        ("1.2E+03", MW, "1200"),
        ("1\u00a0250.5", MW, "1250.5"),
        ("1500 kW", MW, "1.5"),
        ("90 min", HOURS, "1.5"),
        ("1:30", HOURS, "1.5"),
        ("25:00:36", HOURS, "25.01"),
        ("1h 20m", HOURS, "4/3"),
        ("2 hours", HOURS, "2"),
        ("90", quantity("min"), "1.5"),
        ("90", PERCENT, "0.9"),
        ("107%", NUMBER, "1.07"),
    ],
)
def test_the_number_meant(text, type, number):
    assert read_cell(text, type) == Fraction(number)


@pytest.mark.parametrize(
    ("text", "type", "said"),
    [
        ("5 MWh", MW, "is in MWh, but MW is expected"),
        ("$5", MW, "is in $"),
        ("2 days", HOURS, "is in days"),
        ("1:30", MW, "not a number"),
        ("1,25", MW, "decimal comma"),
        ("1,25,000", MW, "not a number"),
        ("(-5)", MW, "not a number"),
        ("10-20", MW, "not a number"),
        ("inf", MW, "not a number"),
        ("#DIV/0!", MW, "spreadsheet's error"),
        ("1" * 21, MW, "limit of 20 digits"),
        ("9" * 19, HOURS, "limit of 20 digits"),
        ("0." + "0" * 18 + "1", MW, "18 after"),
        ("1e999999999", MW, "limit"),
        ("9" * 100_000, MW, "limit"),
        ("maybe", YES_NO, "not yes or no"),
        ("markte", CHOICE, "Did you mean market?"),
        ("1.23457E+11", TEXT, "spreadsheet has rounded"),
        ("200@18 200@20", CURVE, "do not rise at point 2"),
        ("200@18 400", CURVE, "at point 2"),
        (" ".join(f"{mw}@1" for mw in range(21)), CURVE, "limit of 20 points"),
        ("2024-02-30", DATE, "not a day of the calendar"),
        ("9999-12-31", DATE, "outside the years"),
        ("1.2.2024", DATE, "--date-order"),
        ("2024-07-01 12:00 EST", INSTANT, "Eastern clocks do not show"),
        ("2024-07-01 12:00 XST", INSTANT, "zone that is not known"),
        ("2024-07-01 14", INSTANT, "not a date or time"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_cannot_be_read_says_why(text, type, said):
    with pytest.raises(TariffError) as caught:
        read_cell(text, type)
    assert said in str(caught.value)


def test_yes_no_and_choices_in_any_case():
    assert [read_cell(text, YES_NO) for text in ("Y", "TRUE", "1", "no", "0")] == [True, True, True, False, False]
    choices = [read_cell(text, CHOICE) for text in ("Market", "COST", "None", "All Out")]
    assert choices == ["market", "cost", "none", "all_out"]


@pytest.mark.parametrize("type", [MW, YES_NO, CHOICE, TEXT, DATE, INSTANT, CURVE], ids=str)
def test_blanks(type):
    assert {read_cell(text, type) for text in ("", " ", "N/A", "#N/A", "NULL")} == {None}


def test_names_keep_their_spelling():
    written = ["007", "51288.0", "51,288", "1.10", " ct 1 ", '="007"', "'=1+2", "NA"]
    assert [read_cell(text, TEXT) for text in written] == ["007", "51288", "51288", "1.10", "ct 1", "007", "=1+2", "NA"]


@pytest.mark.parametrize(
    "text",
    [
        "7/1/2023 16:00",
        "7/1/23 4:00:00 PM",
        "2023-07-01T16:00:00.000",
        "2023-07-01T20:00Z",
        "2023-07-02 01:30+0530",
        "2023-07-01 16:00 EDT",
        "Saturday, July 1, 2023 4 pm",
        "01JUL2023:16:00:00",
        "45108.6666666667",
    ],
)
def test_one_instant_in_many_spellings(text):
    assert read_cell(text, INSTANT) == datetime(2023, 7, 1, 20, tzinfo=UTC)


def test_an_instant_given_for_a_date_is_its_eastern_date():
    assert read_cell("2023-06-20T02:30:00Z", DATE) == read_cell("2023-06-19T00:00:00Z", DATE) == date(2023, 6, 19)


@pytest.mark.parametrize("text", ["200@18 400@20.5", "200 MW @ $18; 400 MW @ $20.50/MWh", "200@18,400@20.5"])
def test_curves(text):
    assert read_cell(text, CURVE) == ((200, 18), (400, Fraction("20.5")))


def test_keys():
    assert read_key("3.0", TableKey("point", NUMBER)) == 3
    for text, key in [
        ("", TableKey("unit", TEXT)),
        ("2024-01-01 10:05", TableKey("hour", INSTANT, DEFAULT_CALENDAR.hour)),
    ]:
        with pytest.raises(TariffError):
            read_key(text, key)


def test_python_values():
    values = [0.1 + 0.2, Decimal("1.10"), 7, Fraction(1, 8), float("nan"), None]
    assert [read_python(value, MW) for value in values] == [*map(Fraction, ("0.3", "1.1", "7", "1/8")), None, None]
    assert read_python(timedelta(minutes=20), HOURS) == read_python(Fraction(1, 3), HOURS) == Fraction(1, 3)
    assert read_python(datetime(2024, 1, 1), INSTANT) == datetime(2024, 1, 1, 5, tzinfo=UTC)
    assert read_python([(200, 18.5)], CURVE) == ((200, Fraction("18.5")),)
    for value in (True, float("inf"), 10**5000, [1], object()):
        with pytest.raises(TariffError):
            read_python(value, MW)


PIECES = [
    *"0123456789" * 2,
    *"-+.,eE$()@:/% TZ٣²",
    "00",
    "000000000",
    "e-",
    "min",
    "MW",
    "2024-03-10",
    "11/6/22",
    " 1:00",
]
cell_like = st.lists(st.sampled_from(PIECES), max_size=10).map("".join)


@settings(max_examples=500)
@given(st.text(max_size=30) | cell_like)
def test_any_text_is_a_value_or_a_refusal_with_a_way_out(text):
    for type in (PRICE, HOURS, PERCENT, YES_NO, CHOICE, TEXT, DATE, INSTANT, CURVE):
        try:
            read_cell(text, type)
        except TariffError as error:
            assert error.problems[0].hint


def one_by_one(texts, type, locale):
    found = []
    for text in texts:
        try:
            found.append((to_stored(read_cell(text, type, (), locale), type), False))
        except TariffError:
            found.append((None, True))
    return found


def as_a_column(read, texts):
    values, faults = read(pl.Series(texts, dtype=pl.String))
    return list(zip(values, [False] * len(texts) if faults is None else faults.is_not_null(), strict=True))


number_like = st.from_regex(
    r"\(?-?\$?[0-9]{0,4}([,.][0-9]{3})?([.,][0-9]{0,21})?(e-?[0-9]{1,2})?\)?( ?(h|%|kW))?", fullmatch=True
)


@settings(max_examples=150)
@given(
    st.lists(number_like | cell_like, min_size=1, max_size=4),
    st.sampled_from([PRICE, HOURS, PERCENT, quantity("kW"), quantity("MW*min")]),
    st.sampled_from([".", ",", None]),
)
def test_a_column_of_numbers_is_read_as_its_cells_are(texts, type, mark):
    locale = Locale(mark)
    assert as_a_column(NumberColumn(type, (), locale), texts) == one_by_one(texts, type, locale)


@pytest.mark.parametrize("text", ["1e-19", "1.5e-18", "1.23456789012E-8", "1000.0000000000000000001"])
def test_a_column_is_never_rounded_quietly(text):
    assert as_a_column(NumberColumn(MW, (), Locale()), ["0", text]) == [(0, False), (None, True)]


def test_a_long_column_of_curves_is_read_as_its_cells_are():
    texts = ["100.0@18.50 200@20", "9@1 10@-0.5", "10@1 9@2", "1@1 1.0@2", "01@1", "1@-0", "1.2.0@1", "1 @ 2", "x", ""]
    assert as_a_column(CurveColumn(Locale()), texts * 60) == one_by_one(texts, CURVE, Locale()) * 60
