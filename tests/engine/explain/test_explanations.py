import json
import re

import pytest
from little_rules import TABLES, compiled, manual_examples, one_formula

from tariff_engine import evaluate, explain_result, read_facts
from tariff_engine.evaluators.rowwise import slices
from tariff_engine.evaluators.rowwise.evaluator import RowEvaluator
from tariff_engine.explain import chosen_result
from tariff_yaml.source.folders import shipped_folder

RULES = """
rule_set: fees
status: proposed
parameters:
  limit: {value: 10 MW, cite: §1}
determinations:
  fee:
    for_each: units
    reading: Size is taken at the nameplate.
    rules:
      usual: {cite: §1, says: Every unit pays a dollar., then: 1 $}
      large: {overrides: usual, cite: §2, says: A large unit pays by size., when: size > limit, then: size * 2 $/MW}
      aged: {overrides: large, cite: §3, when: old, then: 0}
      on_oil: {overrides: usual, cite: §4, when: fuel is oil, then: 5 $}
  revenue: {for_each: unit_hours, cite: §5, is: sum(output * 5 min over intervals) * lmp}
  fleet_share: {for_each: unit_hours, cite: §6, is: scheduled / sum(scheduled over unit_hours per hour)}
"""


@pytest.fixture
def explain(tariff, tmp_path):
    rules, facts = tmp_path / "rules", tmp_path / "facts"
    rules.mkdir()
    facts.mkdir()
    (rules / "tables.yaml").write_text(TABLES)
    (rules / "fees.yaml").write_text(RULES, encoding="utf-8")
    (facts / "units.csv").write_text("unit,size,fuel,node\nA,10.5,gas,N\nB,11,oil,N\n[/bold],1,,N\n")
    (facts / "unit_hours.csv").write_text("unit,hour,scheduled\nA,2024-01-01 00:00,1\nB,2024-01-01 00:00,3\n")
    (facts / "node_hours.csv").write_text("node,hour,lmp\nN,2024-01-01 00:00,30\n")
    rows = "".join(f"{unit},2024-01-01 00:{minute:02},6\n" for unit in "AB" for minute in range(0, 60, 5))
    (facts / "intervals.csv").write_text("unit,interval,output\n" + rows.replace("B,2024-01-01 00:35,6\n", ""))
    return lambda name, *arguments: tariff("explain", name, facts, "--rules", rules, *arguments)


def test_the_tree_has_the_answer_the_rule_its_facts_and_the_rules_that_did_not_apply(explain, engine, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    status, out, err = explain("fee", "--at", "unit=A", "--engine", engine)
    assert (status, err) == (0, "")
    assert re.sub(r" {4,}", "  <- ", out).splitlines() == [
        "A: fee is $21  <- §2; text: proposed",
        "   A large unit pays by size.",
        "   Reading: Size is taken at the nameplate.",
        "",
        "  Line   Quantity  Price  Amount  Cite",
        "  size  <- 10.5 MW  $2/MW  $21.00  1",
        "  Total  <- $21.00  1",
        "  [1]\N{NO-BREAK SPACE}§2",
        "",
        "Step by step",
        "├─ ✓ size 10.5 MW > limit 10 MW",
        "│  ├─ size = 10.5 MW  <- given, units.csv line 2",
        "│  └─ limit = 10 MW  <- §1",
        "├─ size 10.5 MW * 2 $/MW = $21",
        '├─ overrides "usual" ($1)  <- §1',
        '├─ ✗ "aged" does not apply: old is no  <- assumed',
        '└─ ✗ "on_oil" does not apply: fuel is gas, not oil  <- given, units.csv line 2',
        "",
        "Assumed: old is no.",
    ]


def test_json_holds_the_record_and_the_steps(explain):
    tree = json.loads(explain("fee", "--at", "unit=A", "--format", "json").out)
    assert (tree["value"], tree["status"], tree["rule"], tree["cite"]) == ("21", "determined", "large", "§2")
    assert tree["children"][0]["children"][0]["origin"] == "units.csv line 2"
    assert tree["assumptions"] == ["old is no"]


def test_a_conflict_shows_both_rules(explain):
    out = explain("fee", "--at", "unit=B").out
    assert '"large" applies, and gives $22' in out
    assert '"on_oil" applies, and gives $5' in out


def test_an_unknown_names_the_fact_and_the_missing_interval(explain):
    assert explain("fee", "--at", "unit=[/bold]").out.startswith("[/bold]: fee is unknown without fuel")
    assert "no row for 2024-01-01 00:35 EST" in explain("revenue", "--at", "unit=B").out


def test_depth_all_opens_every_row(explain):
    assert explain("revenue", "--at", "unit=A").out.count("intervals.csv line") == 1
    assert explain("revenue", "--at", "unit=A", "--depth", "all").out.count("intervals.csv line") == 12


def test_a_narrow_terminal_is_respected(explain, monkeypatch):
    monkeypatch.setenv("COLUMNS", "50")
    assert max(map(len, explain("revenue", "--at", "unit=A").out.splitlines())) <= 50


@pytest.mark.parametrize(
    ("at", "message"),
    [
        ([], "3 rows of units match. Choose one:\n  --at unit=A\n  --at unit=B\n  --at 'unit=[/bold]'"),
        (["--at", "unit=b"], "The nearest are:\n  --at unit=B\n"),
        (["--at", "name=A"], "a row of units has no key name"),
        (["--at", "unit=A", "--at", "unit=B"], "two values"),
    ],
)
def test_an_at_that_does_not_pick_one_row_lists_the_candidates(explain, at, message):
    status, out, err = explain("fee", *at)
    assert (status, out) == (2, "")
    assert message in err


@pytest.mark.parametrize(("name", "answer"), [("revenue", "is $180"), ("fleet_share", "is 0.25")])
def test_reading_a_slice_of_large_files_gives_the_same_explanation(explain, monkeypatch, name, answer):
    whole = explain(name, "--at", "unit=A")
    monkeypatch.setattr(chosen_result, "_LARGE_BYTES", 0)
    assert explain(name, "--at", "unit=A") == whole
    assert answer in whole.out


def test_a_division_by_zero_is_pointed_out():
    program = compiled(one_formula("units", "1 + size / (size - size)"))
    assert "size / (size - size) divides by zero" in str(
        explain_result(program, {"units": [{"unit": "A", "size": 1}]}, "x")
    )


def test_every_construct_of_the_manual_explains_with_the_result_that_a_run_gives():
    program = compiled(*(example for example in manual_examples() if not example.startswith("- case")), tables="")
    hour = "2024-01-01 00:00"
    facts = {
        "offers": [{"unit": unit, "hour": hour, "schedule": "s", "basis": "cost", "curve": "1@2 3@4"} for unit in "AB"],
        "unit_hours": [{"unit": unit, "hour": hour, "scheduled": 1} for unit in "AB"],
        "starts": [{"unit": "A", "start": hour, "ready_at": "2024-01-01 00:10"}],
        "intervals": [{"unit": "A", "interval": hour, "output": 1}],
    }
    results = list(evaluate(program, facts, only=program.determinations))
    assert {result.name for result in results} == set(program.determinations)
    for result in results:
        explanation = explain_result(program, facts, result.name, **result.keys)
        assert explanation.result == result
        assert explanation.to_dict()["children"]


def test_unpacking_only_what_is_reached_gives_every_result_of_the_shipped_rules(shipped, monkeypatch):
    facts = read_facts(shipped, shipped_folder() / "demo" / "facts")
    monkeypatch.setattr(slices, "_FEW_ROWS", 0)
    firsts = {result.name: result for result in evaluate(shipped, facts) if result.value is not None}
    assert len(firsts) > 15
    for name, result in firsts.items():
        evaluator, found = RowEvaluator(shipped, slices.SlicedListing(shipped, facts)), shipped.determinations[name]
        row = tuple(chosen_result.read_keys(shipped.tables[found.table], result.keys).values())
        tree = chosen_result.ChosenResult(shipped, evaluator, found, row).tree()
        assert tree.record.items() >= result.record().items()


def test_the_row_that_gave_an_aggregate_its_value_is_opened():
    program = compiled(one_formula("unit_hours", "min(price * 2 over offers)"))
    rows = [{"unit": "A", "hour": "2024-01-01 00:00", "schedule": name, "price": 9 - n} for n, name in enumerate("abc")]
    assert "price $7/MWh * 2 = $14/MWh" in str(explain_result(program, {"offers": rows}, "x"))


@pytest.mark.parametrize(("year", "cite"), [(2022, "§1"), (2023, "§2"), (2024, "§3")])
def test_a_parameter_cites_the_value_in_force_where_an_earlier_one_is_equal(year, cite):
    parameter = """
parameters:
  cap:
    values:
      - {value: 10 MW, until: 2022-12-31, cite: §1}
      - {value: 20 MW, from: 2023-01-01, until: 2023-12-31, cite: §2}
      - {value: 10 MW, from: 2024-01-01, cite: §3}
"""
    program = compiled(one_formula("unit_hours", "cap") + parameter)
    facts = {"unit_hours": [{"unit": "A", "hour": f"{year}-06-01 00:00"}]}
    [step] = explain_result(program, facts, "x").to_dict()["children"]
    assert step["cite"] == cite
