"""What people bring from spreadsheets and from other countries: it works, or they are told the spelling."""

from datetime import date, timedelta

import pytest
from little_rules import compiled, one_formula, outcomes

from tariff_engine import TariffError, explain_result
from tariff_engine.cli.main import main

CHRISTMAS = "25 Dec observed on the next weekday, december 26 observed on the next weekday"
EASTERS = ["1954-04-18", "1981-04-19", "2000-04-23", "2008-03-23", "2024-03-31", "2038-04-25", "2285-03-22"]


def holidays(written, year):
    days = compiled(f"business_days: {{except: [sat, sun, {written}]}}").calendar.business_days
    return sorted(day.strftime("%m-%d") for day in days.holidays_in(year))


@pytest.mark.parametrize("easter", [date.fromisoformat(it) for it in EASTERS])
def test_holidays_that_follow_easter(easter):
    expected = [(easter + timedelta(days=days)).strftime("%m-%d") for days in (-2, 1, 39, 50, 60)]
    written = "Good Friday, easter monday, ascension day, whit monday, 60 days after Easter"
    assert holidays(written, easter.year) == expected


@pytest.mark.parametrize(
    ("year", "expected"), [(2020, ["12-25", "12-28"]), (2021, ["12-27", "12-28"]), (2022, ["12-26", "12-27"])]
)
def test_two_holidays_never_move_to_one_weekday(year, expected):
    assert holidays(CHRISTMAS, year) == expected


@pytest.mark.parametrize("engine", ["rete", "columnar"])
@pytest.mark.parametrize("sign", ["€", "£", "m³", "°F"])
def test_a_measure_may_be_a_sign(engine, sign):
    formula = f"size * 2 {sign}/MW + 1{sign} + 3 MW/{sign} * 1 {sign} * 1 {sign}/MW"
    assert outcomes(engine, "units", formula, f"measures: [{sign}]", units=[{"unit": "A", "size": 5}]) == ["14"]


@pytest.mark.parametrize(
    ("step", "hints"),
    [
        ("2", ["For 2 places, write 0.01. If the step is meant, write 2.0."]),
        ("0", ["For 0 places, write 1."]),
        ("-2", ["For -2 places, write 100."]),
        ("1", []),
        ("2.0", []),
    ],
)
def test_a_step_that_looks_like_a_number_of_places_gets_a_warning(step, hints):
    program = compiled(one_formula("units", f"round(size / 1 MW, {step})"))
    assert [it.hint for it in program.warnings if "places" in it.message] == hints


@pytest.mark.parametrize(
    ("formula", "hint"),
    [
        ("built + 30", "Did you mean 30 days?"),
        ("built > 1/2/2024", "Write a date as 2024-01-31"),
        ("built > '2024-01-02'", "Write a date as 2024-01-31"),
        ("size between 1 MW and 2 MW", "LOW <= X <= HIGH"),
        ("10 % of size", "10 % * X"),
        ("5 €", "measures: [€]"),
        ("DATEDIF(built, built, 'm')", "whole months"),
        ("NETWORKDAYS(built, built)", "is a business day"),
    ],
)
def test_the_error_gives_the_spelling(formula, hint):
    with pytest.raises(TariffError) as caught:
        compiled(one_formula("units", formula))
    assert hint in caught.value.problems[0].hint


def test_a_case_that_is_right_in_another_unit_is_told_so(tmp_path, capsys):
    (tmp_path / "a.yaml").write_text("tables: {sites: {keys: [site], facts: {use: {type: kWh}}}}")
    (tmp_path / "b.yaml").write_text(one_formula("sites", "use * 2"))
    (tmp_path / "b.cases.yaml").write_text("- {case: c, given: {sites: {site: A, use: 7}}, expect: {x: 14}}")
    assert main(["test", str(tmp_path)]) == 1
    assert "That would be right in kWh" in capsys.readouterr().out


def test_a_share_is_explained_in_its_own_steps():
    program = compiled(one_formula("units", "share(100 $, size, 0.01 $)"))
    units = [{"unit": name, "size": 1} for name in "ABC"]
    text = explain_result(program, {"units": units}, "x", unit="A").text()
    assert "rounding, so that the shares add up" in text
    assert "the share rounded down = $33.33" in text
    assert "fixed amount" not in text
