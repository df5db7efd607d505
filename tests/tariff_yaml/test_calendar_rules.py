"""What the calendar's formulas give on both evaluators, what is refused, and what the prover makes of them."""

import random
from datetime import UTC, datetime

import pytest
from agreement import assert_agreement
from little_rules import compiled, one_formula
from random_facts import Maker, Shape

from tariff_engine import TariffError, evaluate

TABLES = """
periods:
  month: {each: month}
  cycle: {each: month, begins: 15}
  delivery_year: {each: year, begins: 06-01}
  gas_day: {each: day, begins: "09:00", time_zone: America/Chicago}
  gas_month: {each: month, begins: "09:00", time_zone: America/Chicago}
business_days:
  except:
    - saturday
    - sunday
    - January 1, observed on the nearest weekday
    - last monday of may
    - june 19 from 2021
    - july 4 observed on monday if a sunday
    - fourth thursday of november
    - the day after the fourth Thursday in November
keys:
  start: {type: instant}
tables:
  notices:
    keys: [notice]
    facts: {sent: {type: date}, n: {type: number}, seen: {type: instant}, term: {type: months}, billed: {type: month}}
  starts: {keys: [start]}
  intervals: {keys: [interval], facts: {i: {type: number, default: 1}}}
  hours: {keys: [hour], facts: {h: {type: number, default: 1}, alert: {type: yes/no, default: no}}}
  days: {keys: [day], facts: {d: {type: number, default: 1}}}
  gas_days: {keys: [gas_day], facts: {g: {type: number, default: 1}}}
  gas_months: {keys: [gas_month]}
  months: {keys: [month], facts: {m: {type: number}}}
  cycles: {keys: [cycle]}
  years: {keys: [delivery_year], facts: {y: {type: number}}}
parameters:
  rate: {cite: x, values: [{value: 1, until: 2024-05-31}, {value: 2, from: 2024-06-01}]}
  odd_rate: {cite: x, values: [{value: 1, until: 2024-06-14}, {value: 2, from: 2024-06-15}]}
"""
AROUND = {
    "months": [{"month": "2023-12", "m": 5}, {"month": "2024-01", "m": 7}, {"month": "2024-02", "m": 0}],
    "years": [{"delivery_year": 2022, "y": 3}],
}


def rules(table, formula, settings=""):
    return compiled(one_formula(table, quoted(formula)), tables=settings + TABLES)


def quoted(formula):
    return "'" + formula + "'"


def result(table, formula, row, engine, settings=""):
    program = rules(table, formula, settings)
    keys = {key: row[key] for key in program.tables[table].key_names}
    facts = AROUND | {table: [*AROUND.get(table, ()), row]}
    record = evaluate(program, facts, only=["x"], engine=engine).one("x", **keys).record()
    return record["status"] if record["value"] is None else record["value"]


@pytest.mark.parametrize(
    ("formula", "sent", "expected"),
    [
        ("sent + 1 business day", "2024-11-27", "2024-12-02"),
        ("sent + 1 business day", "2024-11-23", "2024-11-25"),
        ("sent - 1 business day", "2024-05-28", "2024-05-24"),
        ("sent + 0 business days", "2024-11-23", "2024-11-23"),
        ("sent + n * 1 business day", "2021-12-30", "2022-01-04"),  # New Year's Day 2022 is kept on December 31.
        ("sent + 256 business days", "2023-12-31", "2024-12-31"),  # 262 weekdays less six holidays.
        ("sent + 10001 business days", "2024-01-01", "error"),
        ("sent + 99999999999999999999 business days", "2024-01-01", "error"),
        ("sent is a business day", "2020-06-19", True),
        ("sent is not a business day", "2024-06-19", True),
        ("sent is a business day", "2021-07-05", False),
        ("sent is a business day", "2020-07-03", True),
        ("sent + 1 month", "2023-01-31", "2023-02-28"),
        ("sent - 1 year", "2024-02-29", "2023-02-28"),
        ("term + sent", "2024-08-31", "2025-02-28"),
        ("sent + 8000 years", "2024-01-01", "error"),
        ("sent - 99999999999999999999 months", "2024-01-01", "error"),
        ("weekday_of(sent) is one of (saturday, sunday)", "2024-03-10", True),
        ("weekday_of(seen)", "2024-01-01", "sunday"),
        ("time_of(seen)", "2024-01-01", "1.5"),
        ("m at (month = sent)", "2024-01-31", "7"),
        ("m at (month = billed - 1 month)", "2024-01-31", "5"),
        ("y at (delivery_year = sent)", "2023-05-31", "3"),
        ("gas_day_of(seen)", "2024-01-01", "2024-11-02"),
        ("delivery_year_of(sent) is 2023", "2024-05-31", True),
        ("sent > billed", "2024-01-31", False),
    ],
)
def test_dates(engine, formula, sent, expected):
    row = {"notice": "A", "sent": sent, "n": 2, "seen": "2024-11-03T06:30Z", "term": "0.5 years", "billed": "Jan-24"}
    assert result("notices", formula, row, engine) == expected


@pytest.mark.parametrize(
    ("table", "key", "formula", "expected"),
    [
        ("hours", "2024-01-15 09:00", "gas_day", "2024-01-14"),
        ("hours", "2024-01-15 10:00", "gas_day", "2024-01-15"),
        ("hours", "2024-02-01 09:00", "gas_month", "2024-01"),
        ("hours", "2024-02-01 09:00", "count(over hours during gas_day so far)", "24"),
        ("starts", "2024-05-31 23:59", "delivery_year", "2023"),
        ("days", "2024-02-14", "cycle", "2024-01"),
        ("days", "2024-03-01", "sum(d over days during delivery_year so far)", "275"),
        ("gas_days", "2024-03-09", "sum(h over hours)", "23"),
        ("gas_days", "2024-11-02", "sum(i over intervals)", "300"),
        ("gas_days", "2024-11-02", "end_of(gas_day)", "2024-11-03T10:00:00-05:00"),
        ("gas_days", "2024-11-02", "start_of(gas_day + 2 days)", "2024-11-04T10:00:00-05:00"),
        ("gas_days", "2024-05-31", "rate", "1"),
        ("gas_months", "2024-02", "sum(g over gas_days)", "29"),
        ("months", "2024-03", "sum(h over hours)", "743"),
        ("months", "2024-03", "sum(g over gas_days during month)", "31"),
        ("months", "2024-01", "previous(m) - next(m)", "5"),
        ("months", "2024-01", "month >= 2023-12 and month < 2024-02 and month_of(month) is 1", True),
        ("months", "2024-01", "month + 14 days", "2024-01-15"),
        ("months", "2024-01", "sum(m over listed months during delivery_year so far)", "12"),
        ("months", "2024-02", "day_of(end_of(month)) - month", "29"),
        ("months", "2024-01", "latest_before(m over months)", "5"),
        ("months", "2024-06", "rate", "2"),
        ("months", "2024-06", "odd_rate at (day = month)", "1"),
        ("cycles", "2024-02", "sum(d over days)", "29"),
        ("years", "2023", "sum(d over days)", "366"),
        ("years", "2023", "sum(m over months)", "unknown"),
        ("years", "2023", "value(month at highest m over listed months)", "2024-01"),
        ("years", "2023", "previous(y) + rate", "4"),
        ("years", "2023", "end_of(delivery_year)", "2024-06-01T00:00:00-04:00"),
        ("years", "2023", "start_of(delivery_year) at (delivery_year = delivery_year * 1000)", "error"),
    ],
)
def test_periods(engine, table, key, formula, expected):
    name = "delivery_year" if table == "years" else table.removesuffix("s")
    assert result(table, formula, {name: key}, engine) == expected


@pytest.mark.parametrize(
    ("zone", "day", "hours", "start"),
    [
        ("Europe/Oslo", "2024-10-27", "25", "2024-10-27T00:00:00+02:00"),
        ("Asia/Kolkata", "2024-10-27", "24", "2024-10-27T00:00:00+05:30"),
        ("America/Santiago", "2024-09-08", "23", "2024-09-08T01:00:00-03:00"),  # Its clocks skip midnight.
    ],
)
def test_other_zones(engine, zone, day, hours, start):
    formulas = "sum(h over hours)", "hour_of(start_of(day) + 59 min)", "day_of(start_of(day))"
    found = [result("days", it, {"day": day}, engine, f"time_zone: {zone}") for it in formulas]
    assert found == [hours, start, day]


FORMULAS = {
    "intervals": ["time_of(interval)", "interval is a business day", "run_length(i > 1 per gas_day)", "g + m + y"],
    "hours": ["sum(h over hours during gas_day so far)", "run_end(alert per month)", "weekday_of(hour)"],
    "days": ["sum(g over gas_days during day)", "run_start(d > 0 per cycle)", "day - d * 1 business day"],
    "gas_days": ["sum(i over intervals)", "before_run(g, g > 1)", "count(over starts)", "gas_day + g * 1 month"],
    "months": ["sum(d over days)", "run_length(m > 0)", "after_run(m, m > 1)", "rank(by highest m per delivery_year)"],
    "years": ["max(m over listed months)", "run_end(y > 0)", "min(gas_day over listed gas_days during delivery_year)"],
    "notices": ["sent + n * 1 business day", "sent - term", "m at (month = seen)", "y at (delivery_year = n)"],
}


@pytest.mark.parametrize("settings", ["", "time_zone: Pacific/Auckland\ninterval: 30 min", "time_zone: Europe/Oslo"])
def test_the_evaluators_agree_on_random_facts(settings):
    lines = [
        f"  x_{table}_{number}: {{for_each: {table}, is: {quoted(formula)}}}\n"
        for table, formulas in FORMULAS.items()
        for number, formula in enumerate(formulas)
    ]
    program = compiled("rule_set: a\ndeterminations:\n" + "".join(lines), tables=settings + TABLES)
    for seed, day in enumerate([(2023, 11, 3), (2023, 5, 30), (2024, 2, 28), (2024, 4, 5)]):
        first = program.calendar.hour.holding(datetime(*day, tzinfo=UTC))
        shape = Shape(first, 80, 10, 10, 0, 0, random.Random(seed))
        assert assert_agreement(program, Maker(program, shape).facts())


@pytest.mark.parametrize(
    ("settings", "table", "formula", "message"),
    [
        ("", "days", "g", "g has a value for each gas_day"),
        ("", "days", "sum(g over gas_days)", "a gas_day may lie partly in one day"),
        ("", "months", "odd_rate", "odd_rate starts on 2024-06-15, partway through a month"),
        ("", "months", "month is 2024-13", "this is not a month"),
        ("", "days", "sum(d over days during year)", "year: {each: year}"),
        ("", "notices", "seen + 3 business days", "day_of(instant) gives a date"),
        ("", "notices", "sent + 3 working days", "DATE + 10 business days"),
        ("", "hours", "time_of(hour) < 25:00", "25:00 is not a time of day"),
        ("time_zone: America/Chicgo", "days", "1", "Did you mean America/Chicago?"),
        ("time_zone: EST", "days", "1", "`EST` is not a time zone"),
        ("time_zone: Australia/Lord_Howe", "days", "1", "change by part of an hour"),
        ("interval: 7 min", "days", "1", "divides the hour"),
    ],
)
def test_refusals(settings, table, formula, message):
    with pytest.raises(TariffError) as error:
        rules(table, formula, settings)
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("periods: {hour: {each: day}}", "hour is built in"),
        ("periods: {p: {each: year, begins: 02-29}}", "not every year can begin at `02-29`"),
        ("periods: {p: {each: month, begins: 31}}", "a day from 1 to 28"),
        ("periods: {p: {each: day, begins: 9}}", "a time of day"),
        ("business_days: {except: [saterday]}", "Did you mean saturday?"),
        ("business_days: {except: [february 30]}", "is not a day of the year"),
        ("business_days: {except: [thanksgiving day]}", "fourth thursday of november"),
        (one_formula("units", "built + 1 business day"), "no business days are declared"),
    ],
)
def test_refused_declarations(text, message):
    with pytest.raises(TariffError) as error:
        compiled(text)
    assert message in str(error.value)


def test_rules_that_are_extended_keep_their_interval(tariff, tmp_path):
    for name, text in (("first", "format: 1"), ("second", "extends: ../first\ninterval: 15 min")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "tariff.yaml").write_text(text)
    assert "differs from that of the rules it extends" in tariff("check", tmp_path / "second").err


@pytest.mark.parametrize(
    ("table", "key", "text"),
    [("months", "month", "2024-01-15"), ("months", "month", "2024"), ("years", "delivery_year", "2024/26"),
     ("years", "delivery_year", "2024-01-01"), ("gas_days", "gas_day", "2024-01-15 08:00")],
)  # fmt: skip
def test_a_key_that_is_not_the_beginning_of_its_period_is_refused(table, key, text):
    with pytest.raises(TariffError, match=f"is not (the beginning of )?a {key}"):
        evaluate(rules(table, "1"), {table: [{key: text}]})


def test_a_key_named_like_a_period_gets_a_warning_that_shows_the_declaration():
    [warning] = compiled("tables: {t: {keys: [unit, year]}}").warnings
    assert "year: {each: year}" in warning.hint
    assert not compiled("keys: {year: {type: text}}\ntables: {t: {keys: [unit, year]}}").warnings


def test_a_rule_set_keeps_its_own_meaning_for_the_calendar_s_words(engine, tmp_path):
    tables = """
measures: [month, year, business]
tables:
  t:
    keys: [month]
    facts:
      {friday: {type: yes/no}, a: {type: business}, periods: {type: $/year}, billing: {type: [months, years]},
       term_years: {type: number}}
"""
    formula = "if friday and billing is years then periods * 2 year * a / 1 business * term_years / 1 month else 0"
    (tmp_path / "t.csv").write_text("month,friday,a,periods,billing,Term (years)\nSome time,yes,3,10,years,2\n")
    found = evaluate(compiled(one_formula("t", formula), tables=tables), tmp_path, only=["x"], engine=engine).one("x")
    assert (found.keys, found.value, found.unit) == ({"month": "Some time"}, 120, "$/month")


@pytest.mark.parametrize(
    ("table", "first", "second", "verdict"),
    [
        ("days", "day is a business day", "weekday_of(day) is sunday", "Proved clean"),
        ("days", "day is not a business day", "weekday_of(day) is thursday", "conflict"),
        ("hours", "time_of(hour) < 06:00", "time_of(hour) >= 06:00", "Proved clean"),
        ("hours", "gas_day < day", "time_of(hour) >= 09:00", "conflict"),
        ("months", "month >= 2024-06", "month is 2024-06", "conflict"),
        ("months", "month > 2024-06", "month is 2024-06", "Proved clean"),
        ("notices", "sent + 1 month is 2024-02-29", "sent is 2024-01-31", "conflict"),
        ("notices", "sent + 5 business days < sent + 5 days", "n > 0", "never"),
    ],
)
def test_the_prover(tariff, tmp_path, table, first, second, verdict):
    two = f"rules: {{a: {{when: '{first}', then: 1}}, b: {{when: '{second}', then: 2}}}}"
    text = f"rule_set: a\ndeterminations:\n  x: {{for_each: {table}, cite: x, gap: Meant., {two}}}"
    (tmp_path / "tariff.yaml").write_text(text + TABLES[: TABLES.index("parameters")])
    outcome = tariff("check", tmp_path, "--prove")
    assert verdict in outcome.out + outcome.err
    assert ("Proved clean" in outcome.out) == (verdict == "Proved clean")
