import pytest
from shop import ON_AND_BELOW, RULES, case, formula, shop, write


@pytest.fixture
def uncovered(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(cases, rules=RULES, path="."):
        shop(tmp_path, cases, rules)
        outcome = tariff("test", path, "--coverage")
        lines = [line.strip() for line in outcome.out.partition("Not covered:")[2].splitlines() if line[:1] == " "]
        assert "Coverage: " in outcome.out
        assert outcome.status == bool(lines)
        return lines

    return run


def test_both_sides_cover_a_threshold(uncovered):
    assert uncovered(ON_AND_BELOW) == []


def test_a_row_that_nothing_is_expected_of_does_not_count(uncovered):
    assert uncovered(case("{order: [A, B], amount: [50, 1]}", "{order: A, postage: 0}")) == [
        "shop.yaml:9  postage.standard: never decides a result",
        "shop.yaml:11  postage.free: never fails to apply",
        "shop.yaml:13  postage.free: never false: amount >= free_from",
    ]


def test_a_failing_case_a_given_result_and_an_unknown_do_not_count(uncovered):
    cases = ON_AND_BELOW.replace("[0, 4]", "[0, 5]") + case("{order: A, amount: 1, postage: 4}", "{postage: 4}")
    lines = uncovered(cases + case("{order: A}", "{postage: unknown}"))
    assert "shop.yaml:13  postage.free: never true or false: amount >= free_from" in lines


@pytest.mark.parametrize(
    ("text", "result", "never"),
    [
        ("urgent or amount > 5 $", "yes", ["true: urgent", "false: amount > 5 $"]),
        ("urgent and amount > 5 $", "no", ["true: urgent", "true or false: amount > 5 $"]),
        ("if not urgent then 1 else 2", "1", ["true: urgent"]),
        ("kind is one of (book, toy)", "yes", ["false: kind is one of (book, toy)"]),
        ("kind is not one of (book, toy)", "no", ["true: kind is not one of (book, toy)"]),
        ("amount is not known", "no", ["true: amount is not known"]),
        ("amount otherwise 0", "10", []),
        ("count(over tills where takings > 0)", "1", ["false: takings > 0"]),
    ],
)
def test_conditions_inside_formulas(uncovered, text, result, never):
    given = "{order: A, amount: 10, kind: toy}, tills: {till: T, interval: 2024-01-01 00:00, takings: 1}"
    lines = uncovered(case(given, f"{{x: {result}}}"), formula(text))
    assert lines == [f"shop.yaml:3  x: never {words}" for words in never]


@pytest.mark.parametrize("amendments", ["sale", "[sale, members]"])
def test_rules_of_amendments_that_are_off_count(uncovered, amendments):
    rules = RULES + f"      cheap: {{amendment: {amendments}, overrides: free, then: 1 $}}\n"
    assert uncovered(ON_AND_BELOW, rules) == ["shop.yaml:15  postage.cheap: never decides a result"]
    assert uncovered(ON_AND_BELOW + case("{order: A}", "{postage: 1}") + f"  with: {amendments}", rules) == []


def test_a_path_narrows_the_rules_that_count(uncovered, tmp_path):
    write(tmp_path, {"other/other.yaml": formula("amount").replace("shop", "other")})
    assert uncovered(ON_AND_BELOW) == ["other/other.yaml:3  x: never decides a result"]
    assert uncovered(ON_AND_BELOW, path="shop.cases.yaml") == []
