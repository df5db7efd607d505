import json

import pytest
import yaml
from little_rules import TABLES, compiled, one_formula

from tariff_engine import read_facts
from tariff_engine.explain.chosen_result import choose_result
from tariff_engine.explain.flip import flips
from tariff_engine.explain.what_if import trace_of
from tariff_engine.output.terminal.what_if import flips_record

RULES = """
rule_set: a
parameters:
  cap: {value: 100 $/MWh, cite: §1}
determinations:
  allowed:
    for_each: offers
    rules:
      capped: {then: price <= cap, cite: §1}
      old_unit: {when: old, then: yes, overrides: capped, cite: §2}
  all_allowed: {for_each: unit_hours, is: all(allowed over offers)}
  in_band: {for_each: unit_hours, is: 90 % <= scheduled / size <= 110 %}
  exact: {for_each: unit_hours, is: scheduled = 77.7 MW}
  rounded: {for_each: unit_hours, is: "round(scheduled * 3 $/MW, 0.01 $) > 1000 $"}
  squared: {for_each: unit_hours, is: scheduled * scheduled > 60 MW * 60 MW}
  energy: {for_each: unit_hours, is: sum(output * 5 min over listed intervals)}
  enough: {for_each: unit_hours, is: energy >= 5 MWh}
  burns_oil: {for_each: units, is: fuel is oil}
  in_time: {for_each: units, is: day_of(tested_at) <= built + 30 days}
  ready: {for_each: units, is: "tested_at + lead_time < 12:00 on 2024-02-01"}
  long_outage: {for_each: hours, is: run_length(outage) >= 2 h}
  dear: {for_each: unit_hours, is: lmp > cap}
"""
FACTS = {
    "units": "unit,node,size,fuel,built,tested_at,lead_time\nA,N,100,gas,2024-01-01,2024-02-01 09:00,2\nB,M,1,oil,,,",
    "unit_hours": "unit,hour,scheduled\nA,2024-01-10 05:00,50",
    "offers": "unit,hour,schedule,price,usable\nA,2024-01-10 05:00,low,40,yes\nA,2024-01-10 05:00,high,150,yes",
    "intervals": "unit,interval,output\nA,2024-01-10 05:00,12\nA,2024-01-10 05:05,24",
    "hours": "hour,outage\n2024-01-10 05:00,yes",
    "node_hours": "node,hour,lmp\nN,2024-01-10 05:00,300\nM,2024-01-10 05:00,5",
}


@pytest.fixture
def explain(tariff, tmp_path):
    files = {"rules/tables.yaml": TABLES, "rules/a.yaml": RULES} | {f"facts/{it}.csv": FACTS[it] for it in FACTS}
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text + "\n", encoding="utf-8")

    def run(name, *more):
        at = {"allowed": ["--at", "schedule=high"], "long_outage": []}.get(name, ["--at", "unit=A"])
        return tariff("explain", name, tmp_path / "facts", "--rules", tmp_path / "rules", *at, *more)

    return run


def test_set_shows_before_after_and_the_rule_that_took_over(explain):
    out = explain("allowed", "--set", "old=yes").out
    assert "Before: allowed is no\nAfter:  allowed is yes" in out
    assert 'decided by "old_unit" (§2), no longer by "capped"' in out
    assert "given, --set" in out


def test_set_in_json_is_the_record_after_the_change(explain):
    record = json.loads(explain("allowed", "--set", "price=$0.09/kWh", "--format", "json").out)
    assert (record["name"], record["value"], record["before"]["value"]) == ("allowed", True, False)
    assert [(it["keys"]["schedule"], it["value"]) for it in record["set"]] == [("high", "90")]
    assert [it["name"] for it in record["changed"]] == ["allowed", "price"]


@pytest.mark.parametrize(
    ("settings", "energy"),
    [
        (["output=60"], "10"),
        (["output[interval=2024-01-10 05:05]=60"], "6"),
        (["output=60", "output[interval=2024-01-10 05:05]=0"], "5"),
        (["output[interval=2024-01-10 05:10]=12"], "4"),
        (["output="], None),
        (["energy=7 MWh"], "7"),
    ],
)
def test_set_in_a_finer_table(explain, settings, energy):
    arguments = [part for setting in settings for part in ("--set", setting)]
    assert json.loads(explain("energy", *arguments, "--format", "json").out)["value"] == energy


def test_set_follows_a_reference(explain):
    assert "After:  dear is no" in explain("dear", "--set", "node=M").out
    assert "After:  dear is no" in explain("dear", "--set", "lmp=100").out


def test_set_says_when_the_fact_is_not_read(explain):
    assert "does not read size" in explain("allowed", "--set", "size=1").out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--set", "prise=1"], "Did you mean price?"),
        (["--set", "price"], "Write FACT=VALUE"),
        (["--set", "price=5 MW"], "--set price:"),
        (["--set", "cap=1"], "is a parameter"),
        (["--set", "price[colour=red]=1"], "has no key colour"),
        (["--set", "price=1", "--set", "price=2"], "two values"),
        (["--set", "price=", "--flip"], "no answer to reverse"),
    ],
)
def test_bad_requests_are_refused(explain, arguments, words):
    status, out, err = explain("allowed", *arguments)
    assert (status, out) == (2, "")
    assert words in err


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("allowed", "if price is at most $100/MWh (now $150/MWh)"),
        ("allowed", "if old is yes (now no)"),
        ("all_allowed", "if price (high) is at most $100/MWh"),
        ("in_band", "if scheduled is at least 90 MW and at most 110 MW"),
        # 50 / 1.1 and 50 / 0.9
        ("in_band", "if size is at least 45.454545455… MW and at most 55.555555556… MW"),
        ("exact", "if scheduled is 77.7 MW"),
        # $1,000.005 rounds up, and is 3 × 333.335.
        ("rounded", "if scheduled is at least 333.335 MW (now"),
        ("squared", "if scheduled is above 60 MW"),
        ("squared", "if scheduled is below -60 MW"),
        ("enough", "if energy is at least 5 MWh (now 3 MWh)"),
        ("enough", "if output (2024-01-10 05:05 EST) is at least 48 MW"),
        ("burns_oil", "if fuel is oil (now gas)"),
        ("in_time", "if built is no earlier than 2024-01-02"),
        ("in_time", "if tested_at is before 2024-02-01 00:00 EST"),
        ("ready", "if tested_at is no earlier than 2024-02-01 10:00 EST"),
        ("ready", "if lead_time is at least 3 h (now 2 h)"),
        ("long_outage", "if outage (2024-01-10 06:00 EST) is yes"),
    ],
)
def test_flip(explain, name, line):
    assert line in explain(name, "--flip").out


def test_each_flip_s_example_reverses_the_result_when_set(explain):
    flips = json.loads(explain("in_band", "--flip", "--format", "json").out)["flips"]
    assert {flip["name"] for flip in flips} == {"scheduled", "size"}
    for flip in flips:
        assert "After:  in_band is yes" in explain("in_band", "--set", f"{flip['name']}={flip['example']}").out


def test_flip_needs_a_yes_or_no(explain):
    assert explain("energy", "--flip").status == 2


def test_a_saved_case_has_only_what_matters_and_passes(explain, tariff, tmp_path):
    file = tmp_path / "rules" / "a.cases.yaml"
    assert "check it against the tariff text" in explain("all_allowed", "--save-case", file).out
    explain("dear", "--save-case", file)
    first, second = (case["given"] for case in yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader))
    assert first == {"offers": [{"unit": "A", "hour": "2024-01-10 05:00", "schedule": "high", "price": "150"}]}
    assert (second["units"], len(second["node_hours"])) == ([{"unit": "A", "node": "N"}], 1)
    assert tariff("test", tmp_path / "rules").status == 0
    assert "has this case already" in explain("dear", "--save-case", file).out


OLD_CASE = "- case: old  # kept\n  given: {units: [{unit: C, fuel: oil}]}\n  expect: [{unit: C, burns_oil: yes}]"


@pytest.mark.parametrize(
    "old",
    [
        OLD_CASE,
        OLD_CASE.replace("\n", "\r\n") + "\r\n",
        "cases:\n  " + OLD_CASE.replace("\n", "\n  ") + "\n\n# The version.\nformat: 1\n",
        "# Nothing yet.\n",
    ],
)
def test_saving_keeps_every_line_of_the_file(explain, tariff, tmp_path, old):
    file = tmp_path / "rules" / "a.cases.yaml"
    file.write_bytes(old.encode())
    assert explain("allowed", "--save-case", file).status == 0
    new = iter(file.read_bytes().decode().split("\n"))
    assert all(line in new for line in old.removesuffix("\n").split("\n"))
    assert "allowed: {value: no, rule: capped}" in file.read_text(encoding="utf-8")
    assert tariff("test", tmp_path / "rules").status == 0


@pytest.mark.parametrize("old", ["not: [cases", "given: {units: [{unit: A, old: yes}]}\ncases:\n" + OLD_CASE])
def test_a_file_that_cannot_take_the_case_is_left_alone(explain, tmp_path, old):
    (file := tmp_path / "b.cases.yaml").write_text(old)
    assert explain("allowed", "--save-case", file).status == 2
    assert file.read_text() == old


def test_saving_never_overwrites_the_facts(explain, tmp_path):
    assert "overwrite an input" in explain("allowed", "--save-case", tmp_path / "facts" / "offers.csv").err


def test_flip_moves_the_prices_of_a_curve_together():
    # The area is 10 × $20 + 10 × $50 = $700/h. Taking $5 off both prices brings it to $600/h.
    program = compiled(one_formula("offers", "cost_between(curve, 0, 20 MW, no) <= 600 $/h"))
    facts = read_facts(
        program, {"offers": [{"unit": "A", "hour": "2024-01-01 00:00", "schedule": "s", "curve": "10@20 30@50"}]}
    )
    trace = trace_of(choose_result(program, facts, "x", {}))
    [flip] = flips_record(trace, flips(trace))["flips"]
    assert (flip["relation"], flip["of"], flip["value"], flip["example"]) == (
        "<=",
        "highest_price",
        "45",
        "10@15 30@45",
    )
