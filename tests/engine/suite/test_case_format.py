import re
from pathlib import Path

import pytest
from shop import ON_AND_BELOW, RULES, case, formula, shop, write

from tariff_engine.model.cells import Status
from tariff_engine.suite import running

ORDER = "{order: A, amount: 10}"


@pytest.fixture
def run(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda cases, rules=RULES, *flags: tariff("test", shop(tmp_path, cases, rules), *flags)


def test_the_cases_in_the_manual(tariff, tmp_path):
    page = (Path(__file__).parents[3] / "docs" / "testing.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    outcome = tariff("test", write(tmp_path, {f"{at}.cases.yaml": text for at, text in enumerate(blocks)}))
    assert outcome.out.startswith(f"{''.join(blocks).count('- case:')} cases passed")


def test_a_case_may_state_a_tolerance_for_all_its_numbers(run):
    assert run(case(ORDER, "{postage: 4.01}") + "  tolerance: 0.01\n").status == 0
    assert "expected  $4.02 ± $0.01" in run(case(ORDER, "{postage: 4.02}") + "  tolerance: 0.01\n").out
    assert "must be 0 or more" in run(case(ORDER, "{postage: 4}") + "  tolerance: -1\n").out
    assert "not a percentage" in run(case(ORDER, "{postage: 4}") + "  tolerance: 1%\n").out


def test_a_failure_shows_expected_got_and_why(run, engine):
    outcome = run(case(ORDER, "{postage: 0}"), RULES, "--engine", engine)
    assert outcome.status == 1
    assert "FAILED shop.cases.yaml:1: one" in outcome.out
    assert "expected  $0\n    got       $4 by rule standard" in outcome.out
    assert '"free" does not apply' in outcome.out
    assert "shop.cases.yaml line 2" in outcome.out


@pytest.mark.parametrize(
    ("text", "given", "expected", "passes"),
    [
        ("amount / parts", "amount: 1, parts: 3", "0.333333333", True),
        ("amount / parts", "amount: 2, parts: 3", "0.666666667", True),
        ("amount / parts", "amount: 2, parts: 3", "0.66666667", False),
        ("amount", "amount: 1", "1.0000000001", False),
        ("amount", "amount: 1.0000000001", "1", False),
        ("amount", "amount: 1", "$1.00", True),
        ("amount", "amount: 1.005", "{value: 1, tolerance: 0.005}", True),
        ("amount", "amount: 0.9949", "{value: 1, tolerance: $0.005}", False),
        ("amount", "parts: 1", "{value: 0, tolerance: 5}", False),
        ("wait", "wait: 20 min", "20 min", True),
        ("amount", "amount: 0", "unknown", False),
        ("amount", "parts: 1", "0", False),
        ("amount", "parts: 1", "unknown", True),
        ("amount", "parts: 1", "not applicable", False),
        ("amount", "parts: 1", "{missing: amount}", True),
        ("amount", "parts: 1", "{value: unknown, missing: [amount, parts]}", False),
        ("amount / parts", "amount: 1, parts: 0", "error", True),
        ("amount / parts", "amount: 1, parts: 0", "unknown", False),
        ("if urgent then amount else not applicable", "amount: 1", "not applicable", True),
        ("urgent", "amount: 1", "no", True),
        ("urgent", "amount: 1", "not applicable", False),
        ("placed_at + 1 h", "placed_at: 2024-11-03 01:30 EDT", "2024-11-03 01:30 EST", True),
    ],
)
def test_how_results_compare(run, text, given, expected, passes):
    outcome = run(case(f"{{order: A, {given}}}", f"{{x: {expected}}}"), formula(text))
    assert outcome.status == (0 if passes else 1)
    assert passes or "expected  " in outcome.out


@pytest.mark.parametrize(
    ("rules", "expected", "status"),
    [
        (RULES, "{value: 0, rule: free}", 0),
        (RULES, "{value: 0, rule: standard}", 1),
        (RULES.replace("overrides: standard", ""), "conflict", 0),
        (RULES.replace("overrides: standard", ""), "{value: conflict, rule: [standard, free]}", 0),
    ],
)
def test_the_deciding_rule(run, rules, expected, status):
    assert run(case("{order: A, amount: 50}", f"{{postage: {expected}}}"), rules).status == status


@pytest.mark.parametrize(
    ("cases", "words"),
    [
        ("- case: one", "this case expects nothing"),
        (case(ORDER, ""), "this case expects nothing"),
        (case(ORDER, "[]"), "this case expects nothing"),
        (case(ORDER, "[{postage: 4}, {order: A}]"), "this row expects nothing"),
        (case(ORDER, "{order: B, postage: unknown}"), "orders has no row with order B"),
        (case("[]", "{postage: unknown}"), "orders has no row for postage"),
        (case("{order: [A, B], amount: 1}", "{postage: 4}"), "2 rows of orders fit this"),
        (case(ORDER, "{postag: 4}"), "Did you mean postage?"),
        (case(ORDER, "{amount: 10}"), "amount is a fact"),
        (case(ORDER, "{till: T, postage: 4}"), "postage has no key till"),
        (case(ORDER, "{postage: }"), "is blank"),
        (case(ORDER, "{postage: 4 MW}"), "postage: "),
        (case(ORDER, "{postage: {rule: standard}}"), "has no `value`"),
        (case(ORDER, "{postage: {value: 4, rule: standar}}"), "Did you mean standard?"),
        (case(ORDER, "{postage: {value: 4, rul: standard}}"), "`rul` does not belong"),
        (case(ORDER, "{postage: {value: 4, missing: amount}}"), "only an unknown"),
        (case("{order: A, amont: 1}", "{postage: unknown}"), "Did you mean amount?"),
        (case(ORDER, "{postage: 4}", "order"), "Did you mean orders?"),
        (case("{amount: 1}", "{postage: 4}"), "the row has no order"),
        (case("{order: A, amount: {a: 1}}", "{postage: 4}"), "must be a single value"),
        (case("{order: [], amount: 1}", "{postage: 4}"), "names no order"),
        (case(f"[{ORDER}, {{order: A, amount: 11}}]", "{postage: 4}"), "is $11 here but $10"),
        (case("{order: [A, B], amount: [1, 2, 3]}", "{postage: 4}"), "lists 3 values, but the keys name 2 rows"),
        (case("{day: 2024-01-02 .. 2024-01-01}", "{postage: 4}", "days"), "ends before it begins"),
        (case("{till: T, interval: 2024-01-01 00:00 .. 2025-01-01 00:00}", "{postage: 4}", "tills"), "50,000 rows"),
        (case("{till: T, interval: 2024-01-01 00:00 .. 00:07}", "{postage: 4}", "tills"), "interval: "),
        (ON_AND_BELOW + "  with: sail", "Did you mean sale?"),
        (ON_AND_BELOW + "  with: sale\n  without: sale", "both on and off"),
        (ON_AND_BELOW + "  at: {ordr: A}", "no table has a key named ordr"),
    ],
)
def test_a_case_never_passes_silently(run, cases, words):
    outcome = run(cases)
    assert outcome.status == 1
    assert re.search(r"\n  shop.cases.yaml:\d+:\d+: ", outcome.out)
    assert words in outcome.out


@pytest.mark.parametrize(
    ("cases", "words"),
    [
        ("- case: [", "not valid YAML"),
        ("hello", "the file must be"),
        ("- hello", "must be names with values"),
        ("- expect: []", "has no `case`"),
        ("- case: one\n  expects: []", "Did you mean expect?"),
        ("- case: one\n  given: [1]", "`given` must be"),
        ("case: one", "Did you mean cases?"),
        ("cases: 3", "`cases` must be a list"),
        ("format: 2\nnovelty: 1", "format 2 is not one that this release knows"),
        ("survivors: [{in: x, change: y, reason: }]", "needs a reason"),
    ],
)
def test_a_malformed_file(run, cases, words):
    outcome = run(cases)
    assert outcome.status == 2
    assert re.match(rf"shop.cases.yaml:\d+:\d+: .*{re.escape(words)}", outcome.err, re.DOTALL)
    assert "novelty" not in outcome.err


def test_runs_and_their_exceptions_across_a_clock_change(run):
    cases = """
    - case: the night the clocks go back
      at: {till: T}
      given:
        tills:
          - {interval: 2024-11-03 01:10 EST, takings: 100}
          - {interval: 2024-11-03 00:00 .. 02:55, takings: 1}
          - {interval: 2024-11-03 02:00 .. 02:10, takings: [2, null, 4]}
      expect:
        - {hour: 2024-11-03 00:00 .. 02:00, x: [12, 12, 111, unknown]}
    """
    assert "4 results checked" in run(cases, formula("sum(takings over tills)", "till_hours")).out


def test_a_case_prevails_over_what_the_file_shares(run):
    cases = """
    format: 1
    at: {order: A}
    with: sale
    given:
      orders: {amount: 10, parts: 2}
    cases:
      - {case: as shared, expect: {x: 10}}
      - {case: without the sale, without: sale, expect: {x: 20}}
      - {case: one cell differs, given: {orders: {order: [A, B], amount: 30}}, expect: {x: 30}}
      - {case: one cell is blank, given: {orders: {parts: null}}, without: sale, expect: {x: unknown}}
    """
    rules = formula("amount * parts").replace("}\n", ", rules: {half: {amendment: sale, overrides: x, then: amount}}}")
    assert run(cases, rules).out.startswith("4 cases passed")


@pytest.mark.parametrize("change", [{"rule": "standard"}, {"status": Status.GIVEN}, {"value": 1}])
def test_evaluators_that_differ_fail_even_on_a_row_that_is_not_expected(run, monkeypatch, change):
    honest = running.cell_in

    def cell_in(row, found):
        return honest(row, found)._replace(**change if row["order"] == "A" else {})

    monkeypatch.setattr(running, "cell_in", cell_in)
    outcome = run(case("{order: [A, B], amount: [50, 1]}", "{order: B, postage: 4}"))
    assert outcome.status == 1
    assert "the evaluators disagree on postage for A" in outcome.out


def test_without_the_rete_network_cases_run_on_the_other_evaluator(run, monkeypatch):
    monkeypatch.setattr(running.network, "available", lambda: False)
    assert run(ON_AND_BELOW).out.startswith("1 case passed on the columnar evaluator")
    assert run(ON_AND_BELOW, RULES, "--engine", "rete").status == 2
