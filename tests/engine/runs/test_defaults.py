"""Which defaults a result rests on, and what becomes of it without them."""

import json

import openpyxl
import pytest
from hypothesis import given, note, settings
from hypothesis import strategies as st
from little_rules import TABLES, compiled, one_formula
from random_facts import Maker, shapes
from random_rules import TABLES as RANDOM_TABLES
from random_rules import Writer

from tariff_engine import evaluate, explain_result, read_facts
from tariff_engine.runs.run import Run
from tariff_engine.runs.summary import Summary

HOURS = [f"2024-01-01 0{hour}:00" for hour in range(4)]


def counts(program, facts, engine=None):
    run = Run(program, read_facts(program, facts), ("x",), engine)
    summary = Summary(run)
    for batch in run.batches(review=True):
        summary.add(batch)
    return {it.name: count for it, count, _ in summary.defaults.most_used()}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("old or alert", {"old": 1, "alert": 1}),
        ("old or fast", {}),
        ("old and not fast", {}),
        ("old and alert", {"old": 1}),
        ("if fast then size else (if old then 1 MW else 2 MW)", {}),
        ("if old then alert else outage", {"old": 1, "outage": 1}),
        ("old is known", {"old": 1}),
        ("sum(price over offers where usable and not old)", {"old": 1}),
        ("sum(price over offers where not usable and not old)", {}),
        ("any(price > 0 or old over offers)", {}),
        ("count(over starts)", {"starts": 1}),
        ("run_length(not alert and scheduled > 0) is known", {}),
    ],
)
def test_a_default_counts_only_where_it_has_a_say(engine, formula, expected):
    program = compiled(one_formula("unit_hours", formula))
    facts = {
        "units": [{"unit": "A", "fast": True, "size": 5}],
        "offers": [{"unit": "A", "hour": HOURS[0], "schedule": "s", "price": 7, "usable": True}],
    }
    assert counts(program, facts, engine) == expected
    assert {it.split()[0] for it in explain_result(program, facts, "x").to_dict()["rests_on"]} == set(expected)
    strict = evaluate(program, facts, only="x", engine=engine, defaults=False).one("x")
    assert set(expected) <= set(strict.missing)
    if not expected and "known" not in formula:
        assert strict == evaluate(program, facts, only="x").one("x")


def test_a_blank_hour_that_ends_a_run_has_a_say_in_all_of_it(engine):
    program = compiled(one_formula("hours", "run_length(outage)"))
    rows = [{"hour": hour, "outage": it} for hour, it in zip(HOURS, [False, True, True, None], strict=True)]
    assert counts(program, {"hours": rows}, engine) == {"outage": 2}
    rows[-1]["outage"] = False
    assert counts(program, {"hours": rows}, engine) == {}


def test_an_exception_that_fails_by_default_has_a_say_unless_it_changes_nothing(engine):
    program = compiled("""
        rule_set: a
        determinations:
          x:
            for_each: units
            rules:
              usual: {then: size}
              aged: {overrides: usual, when: old, then: 0}
              quick: {overrides: aged, when: fast, then: 9 MW}
    """)
    rows = [("A", 5, False), ("B", 6, False), ("none", 0, False), ("overridden", 5, True)]
    units = [{"unit": unit, "size": size, "fast": fast} for unit, size, fast in rows]
    assert counts(program, {"units": [*units, {"unit": "given", "x": 1}]}, engine) == {"old": 2}


def test_a_table_with_no_rows_says_that_there_are_none():
    program, facts = compiled(one_formula("units", "count(over starts)")), {"units": [{"unit": "A"}], "starts": []}
    assert counts(program, facts) == {}
    assert evaluate(program, facts, only="x", defaults=False).one("x").value == 0


@settings(max_examples=20, derandomize=True)
@given(st.randoms(), shapes)
def test_doing_without_defaults_never_changes_a_value(dice, shape):
    note(text := Writer(dice).rule_file(3))
    program = compiled(text, tables=RANDOM_TABLES)
    facts, names = Maker(program, shape, 20).facts(), list(program.determinations)
    usual, strict = (evaluate(program, facts, only=names, defaults=it) for it in (True, False))
    for name in names:
        values = {tuple(it.keys.values()): it.value for it in usual.of(name)}
        assert all(it.value in (None, values[tuple(it.keys.values())]) for it in strict.of(name))


def test_every_output_tells_of_a_default_and_a_record_keeps_the_flag(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "tables.yaml").write_text(TABLES)
    (tmp_path / "rules" / "x.yaml").write_text(one_formula("units", "if old then 0 else size"))
    (tmp_path / "units.csv").write_text("unit,size,old\nA,1,\nB,2,\nC,3,no\n")
    words = "units.csv", "--rules", "rules"
    assert "2 results old is no of x" in " ".join(tariff("run", *words).out.split())
    assert "assumed that old is no (2 results)" in tariff("run", *words, "--format", "csv").err
    tariff("run", *words, "--out", "a.xlsx")
    assert ("old is no", "2 results, of x") in [row[:2] for row in openpyxl.load_workbook("a.xlsx")["Summary"].values]
    strict = tariff("run", *words, "--no-defaults", "--format", "jsonl", "--record", "run.json")
    assert [json.loads(line).get("missing") for line in strict.out.splitlines()] == [["old"], ["old"], None]
    assert tariff("replay", "run.json", "--format", "jsonl")[:2] == (0, strict.out)
    assert "--no-defaults --at unit=A" in tariff("run", *words, "--no-defaults").out
    assert "x is unknown without old" in tariff("explain", "x", *words, "--at", "unit=A", "--no-defaults").out
