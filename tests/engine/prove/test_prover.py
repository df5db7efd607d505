import pytest
from little_rules import TABLES, compiled

from tariff_engine.prove.flaws import Conflict, Gap, ZeroDivisor
from tariff_engine.prove.prover import prove
from tariff_engine.suite.writing import run_case_text

STEPS = """
  energy: {for_each: unit_hours, is: sum(output * 5 min over intervals)}
  cheapest: {for_each: unit_hours, is: min(price over offers where usable)}
  length: {for_each: hours, is: run_length(outage)}
  margin: {for_each: units, is: if fast then size - 10 MW else not applicable}
"""


def rules(table, *lines, gap=False):
    head = f"rule_set: a\ndeterminations:{STEPS}  x:\n    for_each: {table}\n" + "    gap: Intended.\n" * gap
    return head + "    rules:\n" + "".join(f"      {line}\n" for line in lines)


def two_rules(table, first, second, gap=False):
    return compiled(rules(table, f"a: {{when: '{first}', then: 1}}", f"b: {{when: '{second}', then: 2}}", gap=gap))


def formula(table, text):
    return compiled(rules(table, f"a: {{then: '{text}'}}"))


def found(program):
    proofs = prove([program])
    assert proofs.undecided == []
    for example in proofs.examples:
        assert run_case_text(program, example.case("as printed")).passed
    return [type(example.question) for example in proofs.examples] + [dead.rule.name for dead in proofs.dead]


@pytest.mark.parametrize(
    ("table", "first", "second", "flaws"),
    [
        ("units", "size < 100 MW", "size >= 100 MW", []),
        ("units", "size <= 100 MW", "size >= 100 MW", [Conflict]),
        ("units", "size < 100 MW", "size > 100 MW", [Gap]),
        ("units", "fuel is gas", "fuel is oil", []),
        ("units", "margin > 0", "margin <= 0", [Gap]),
        ("units", "margin is applicable", "not fast", []),
        ("units", "size is not known", "size is known", []),
        ("units", "size is not known or not fast", "fast", [Conflict]),
        ("units", "round(size, 1 MW) >= 5 MW", "size < 4.5 MW", []),
        ("units", "round_up(size, 1 MW) >= 5 MW", "size < 4.5 MW", [Conflict]),
        ("units", "built + 30 days < 2024-03-01", "built >= 2024-01-31", []),
        ("units", "year_of(built) < 2020", "built > 2020-01-01", [Gap]),
        ("intervals", "day <= 2023-06-01", "day >= 2023-06-01", [Conflict]),
        ("intervals", "output > previous(output)", "previous(output) > output", [Gap]),
        ("intervals", "any(over starts during warming)", "output > 0", [Conflict, Gap]),
        ("unit_hours", "energy <= 5 MWh", "energy >= 5 MWh", [Conflict]),
        ("unit_hours", "count(over offers) < 7", "count(over offers) >= 8", [Gap]),
        ("unit_hours", "count(over offers) <= 6", "count(over offers) >= 7", []),
        ("node_hours", "length <= 6 h or not outage", "length > 6 h", []),
        ("node_hours", "length <= 6 h or not outage", "length > 24 h", [Gap]),
        ("offers", "highest_price(curve) >= lmp", "highest_price(curve) <= lmp", [Conflict]),
    ],
)
def test_conflicts_and_gaps(table, first, second, flaws):
    assert found(two_rules(table, first, second)) == flaws


def test_rules_that_agree_or_override_do_not_conflict():
    agreeing = rules("units", "a: {when: size <= 5 MW, then: 5 MW}", "b: {when: size >= 5 MW, then: size}")
    overriding = rules("units", "a: {then: 1}", "b: {when: fast, then: not applicable, overrides: a}")
    assert found(compiled(agreeing)) == found(compiled(overriding)) == []


def test_a_declared_gap_is_not_reported():
    assert found(two_rules("units", "size < 1 MW", "size > 1 MW", gap=True)) == []


@pytest.mark.parametrize(
    ("table", "never"),
    [
        ("units", "size > 5 MW and size < 2 MW"),
        ("units", "margin > 0 and size < 10 MW"),
        ("units", "size is not known and size > 0"),
        ("unit_hours", "count(over intervals where output > 0) > 12"),
        ("unit_hours", "sum(abs(output) over intervals) < 0"),
        ("unit_hours", "max(price over offers) < min(price over offers)"),
        ("offers", "usable and price < cheapest"),
        ("offers", "price_at(curve, 5 MW) > highest_price(curve)"),
        ("hours", "length < 1 h"),
        ("unit_days", "month_of(day) > 12"),
    ],
)
def test_a_rule_that_can_never_apply(table, never):
    assert found(compiled(rules(table, f"a: {{when: '{never}', then: 1}}", gap=True))) == ["a"]


def test_a_rule_that_is_always_overridden_is_dead_unless_an_amendment_frees_it():
    base = rules("units", "a: {when: size > 9 MW, then: 1}", gap=True)
    wider = "rule_set: b\namendment: wide\namendments: {wide: {title: Wide}}\n"
    wider += "determinations: {x: {rules: {b: {when: size > 5 MW, then: 2, overrides: a}}}}"
    on = compiled(base, wider, with_=["wide"])
    (dead,) = prove([on]).dead
    assert (dead.rule.name, [rule.name for rule in dead.overridden_by]) == ("a", ["b"])
    assert prove([on, compiled(base, wider)]).dead == []


@pytest.mark.parametrize(
    ("table", "text", "possible"),
    [
        ("intervals", "output / scheduled", True),
        ("intervals", "if scheduled = 0 then 0 else output / scheduled", False),
        ("intervals", "if scheduled < 0 then 0 else output / scheduled", True),
        ("intervals", "output / scheduled > 1 and scheduled > 0", False),
        ("intervals", "scheduled = 0 or output / scheduled > 1", False),
        ("intervals", "output / max(scheduled, 1 MW)", False),
        ("units", "round(size, margin)", True),
        ("hours", "1 h / length", False),
        ("unit_hours", "sum(1 MW / output over intervals where output > 0)", False),
        ("unit_hours", "sum(1 MW / output over intervals where output >= 0)", True),
        ("unit_hours", "share(100 $, scheduled, 0.01 $ per hour)", True),
        ("units", "if sum(size over units per node) = 0 then 0 else share(100 $, size, 1 $ per node)", False),
    ],
)
def test_division_by_zero(table, text, possible):
    assert found(formula(table, text)) == [ZeroDivisor] * possible


def test_a_rule_s_conditions_guard_its_division():
    assert found(compiled(rules("units", "a: {when: size > 0, then: 1 MW / size}", gap=True))) == []


def test_a_flaw_that_no_typed_number_shows_is_undecided():
    proofs = prove([two_rules("units", "size * 3 < 1 MW", "size * 3 > 1 MW")])
    assert (proofs.examples, [type(it.question) for it in proofs.undecided]) == ([], [Gap])


def test_a_long_run_is_given_rather_than_built():
    (example,) = prove([two_rules("hours", "length <= 100 h", "length >= 100 h", gap=True)]).examples
    assert example.given == ["length"]


def test_the_command_prints_a_case_that_can_be_pasted(tariff, tmp_path):
    (tmp_path / "tables.yaml").write_text(TABLES)
    text = rules("units", "small: {when: size <= 100 MW, then: 1 $}")
    (tmp_path / "a.yaml").write_text(text + "      large: {when: size > 100 MW, then: 2 $}\n")
    assert "Proved clean" in tariff("check", tmp_path, "--prove").out

    (tmp_path / "a.yaml").write_text(text + "      large: {when: size >= 100 MW, then: 2 $}\n")
    status, out, _ = tariff("check", tmp_path, "--prove")
    assert status == 1
    assert 'a.yaml:11:7: the rules "large" and "small" of x can both apply and disagree' in out
    assert "{unit: unit_1, size: 100}" in out
    (tmp_path / "a.cases.yaml").write_text(out[out.index("    - case:") : out.index("Found 1 conflict.")])
    assert tariff("test", tmp_path).status == 0


def test_a_flaw_that_an_amendment_brings_names_it_and_switches_it_on(tariff, tmp_path):
    amendment = "rule_set: b\namendment: wide\namendments: {wide: {title: Wide}}\n"
    (tmp_path / "tables.yaml").write_text(TABLES)
    (tmp_path / "a.yaml").write_text(rules("units", "a: {then: 1}"))
    (tmp_path / "b.yaml").write_text(amendment + "determinations: {x: {rules: {b: {when: fast, then: 2}}}}")
    first, second = (tariff("check", tmp_path, "--prove") for _ in range(2))
    assert first == second
    assert "(under --with wide)" in first.out
    assert "with: [wide]" in first.out
