"""Every mistake in a rule file is reported with its place, its cause and a way out."""

import pytest
from little_rules import compiled, one_formula

from tariff_yaml import TariffError


def problems(*texts, **switches):
    with pytest.raises(TariffError) as caught:
        compiled(*texts, **switches)
    return caught.value.problems


@pytest.mark.parametrize(
    ("table", "formula", "underlined", "message", "hint"),
    [
        ("offers", "price > size", "price > size", "cannot compare $/MWh with MW", "size is in MW (tables.yaml:9)"),
        ("units", "size > 5", "size > 5", "cannot compare MW with a plain number", "Did you mean 5 MW?"),
        ("units", "1 + (size + lead_time)", "size + lead_time", "cannot add h to MW", "lead_time is in h"),
        ("units", "tested_at + 2 days", "tested_at + 2 days", "cannot add days to an instant", "day_of"),
        ("units", "2 * siez", "siez", "nothing is named siez", "Did you mean size?"),
        ("units", "fuel is gaz", "gaz", "gaz is not one of gas, oil", "Did you mean gas?"),
        ("units", "fuel > gas", "fuel > gas", "has no order", "`is`"),
        ("units", "size and fast", "size", "this is MW, but yes/no is needed", "Compare"),
        ("units", "-fast", "fast", "a number is needed", "fast is yes/no"),
        ("units", "if fast then size else built", "if fast then size else built", "cannot mix MW with a date", "built"),
        ("units", "output", "output", "output has a value for each interval", "max(output over intervals)"),
        ("units", "hour", "hour", "a row of units has no hour", "unit"),
        ("units", "warming", "warming", "a span of time", "during warming"),
        ("units", "maximum(size, size)", "maximum", "no function named maximum", "Did you mean max?"),
        ("units", "abs(size, size)", "abs(size, size)", "abs cannot take 2 values", "abs(x)"),
        ("units", "abs(size over intervals)", "abs(size over intervals)", "takes no `over`", "plain values"),
        ("offers", "price_at(curve)", "price_at(curve)", "cannot take 1 value", "a curve, MW"),
        ("units", "sum(output)", "sum(output)", "not how sum is written", "sum(X over TABLE)"),
        ("units", "sum(output over interval)", "interval", "no table named interval", "Did you mean intervals?"),
        ("units", "sum(size over units)", "sum(size over units)", "only with itself", "per KEY"),
        ("units", "sum(output over intervals per hour)", "hour", "a row of units has no hour", "It has"),
        ("starts", "sum(output over intervals)", "sum(output over intervals)", "which intervals", "during SPAN"),
        ("starts", "sum(output over intervals during warmup)", "warmup", "not a span", "Did you mean warming?"),
        ("units", "previous(size)", "previous(size)", "is not a period", "intervals, hours or days"),
        ("unit_hours", "next(run_length(alert))", "run_length(alert)", "cannot be read at another row", "its own"),
        ("unit_hours", "price at (shedule = unit)", "shedule", "not a key", "Did you mean schedule?"),
        ("units", "size > 5 MWs", "5 MWs", "`MWs` is not a unit", "Did you mean"),
        ("units", "size > $5", "$", "did not expect `$`", "unit after the number"),
        ("units", "size == size", "=", "did not expect `=`", "= or `is`"),
        ("units", "IF(fast, 1, 2)", "IF", "no function named IF", "if CONDITION then"),
        ("units", "min(size, 1,000 MW)", "1,000", "one number or several", "Write 1000,"),
        ("units", "max(2,500, 3)", "2,500", "one number or several", "a space after the comma"),
        ("units", "max(1, 000, 3)", "1, 000", "one number or several", "Write 1000,"),
        ("units", "3 is one of (1,000, 2)", "1,000", "one number or several", "Write 1000,"),
        ("offers", "min(price, $1,250.50/MWh)", "$", "did not expect `$`", "1250.50 $/MWh"),
        ("units", "=size", "=", "did not expect `=`", "does not start with ="),
        ("units", "SUM(size, size)", "SUM", "no function named SUM", "or A + B"),
        ("units", "SUMIFS(size)", "SUMIFS", "no function named SUMIFS", "sum(X over TABLE where CONDITION)"),
        ("units", "IF(fast; 1; 2)", ";", "did not expect `;`", "if CONDITION then"),
        ("units", "fast AND old", "AND", "did not expect `AND`", "lower case"),
        ("units", "round(size, 2)", "2", "a step, not a number of places", "0.01 MW"),
        ("units", "size ** 2", "*", "did not expect `*`", "with ^"),
        ("units", "size +", "+", "stops too soon", "A value must follow"),
        ("units", "abs(size", "e", "stops too soon", "brackets"),
        ("units", "built > 2024-02-30", "2024-02-30", "is not a date", "year-month-day"),
        ("units", "25:00 on built", "25:00", "not a time of day", "24:00"),
        ("units", "1" * 21, "1" * 21, "too many digits", "20 before"),
        ("units", "x + 1", "x", "x depends on itself: x → x", "Break the circle"),
    ],
)
def test_mistakes_in_formulas(table, formula, underlined, message, hint):
    (problem,) = problems(one_formula(table, formula))
    place = problem.place
    assert (place.file, place.line) == ("a.yaml", 5)
    assert place.excerpt[place.column - 1 :][: place.width] == underlined
    assert message in problem.message
    assert hint in problem.hint


HEAD = "rule_set: r\ndeterminations:\n  x:\n    for_each: units\n"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (HEAD + "    is: 1\n    lable: a\n", 6, "`lable` does not belong in `x`"),
        (HEAD + "    is: 1\n    is: 2\n", 6, "is appears twice"),
        (HEAD + "    says: a: b\n", 5, "not valid YAML"),
        (HEAD + "\tis: 1\n", 5, "not valid YAML"),
        (HEAD + "    is: 1\n  x_rule: {for_each: units, is: 1}\n", 6, "the output column for the rule"),
        (HEAD + "    label: a\n", 3, "x has no formula"),
        (HEAD + "    is: [1]\n", 5, "must be a single value"),
        (HEAD + "    is: 1\n    finding: no\n", 6, "`finding` is for a yes/no"),
        (HEAD + "    is: fast\n    finding: maybe\n", 6, "cannot be `maybe`"),
        (HEAD + "    is: size\n    type: h\n", 5, "this is MW, but h is needed"),
        (HEAD + "    is: 1\n    needs: [interval]\n", 6, "no table or column named interval"),
        (HEAD + "    is: 1\n    amendment: none\n", 6, "no amendment named none"),
        (HEAD + "    rules:\n      a: {when: fast}\n", 6, "`a` has no `then`"),
        (HEAD + "    rules:\n      a: {then: 1, overrides: c}\n", 6, "x has no rule named c"),
        (HEAD + "    rules:\n      a: {then: 1, overrides: a}\n", 6, "a overrides itself"),
        (HEAD + "    rules:\n      a: {then: 1, from: 2024-01-01}\n", 6, "a row of units has no day"),
        (HEAD + "    rules:\n      a: {then: size}\n      b: {then: fast}\n", 7, "another rule of x gives MW"),
        ("rule_set: r\ndeterminations:\n  x: {is: 1}\n", 3, "no determination x to add rules to"),
        ("rule_set: r\ndeterminations:\n  size: {for_each: units, is: 1}\n", 3, "a determination and of a fact"),
        ("rule_set: r\ndeterminations:\n  my cap: {for_each: units, is: 1}\n", 3, "cannot be a name"),
        ("determinations:\n  x: {for_each: units, is: 1}\n", 1, "no `rule_set`"),
        ("format: 2\nsomething: new\n", 1, "format 2 is not one that this release knows"),
        ("- case: a\n", 1, "not a rule file"),
        ("parameters:\n  p: {value: 1 + 1}\n", 2, "not a constant"),
        ("parameters:\n  p:\n    values:\n    - {value: 1}\n    - {value: 2, from: 2024-01-01}\n", 5, "two values"),
        ("tables:\n  t: {keys: [hour, day]}\n", 2, "the keys of t overlap"),
        ("tables:\n  t: {facts: {a: {type: MW}}}\n", 2, "no table named t"),
        ("tables:\n  units: {facts: {a: {type: megawatt}}}\n", 2, "not a type or a unit"),
        ("tables:\n  units: {facts: {a: {type: MW, default: yes}}}\n", 2, "the default is yes/no"),
        ("tables:\n  p: {points_of: size}\n", 2, "not a curve fact"),
        ("rows:\n  node_hours: {each: [units, hours]}\n", 2, "do not make up the keys"),
        ("spans:\n  s: {for_each: starts, from: start, until: size}\n", 2, "this needs instant"),
        ("repeal: [x.y]\n", 1, "no x.y to repeal"),
        (
            "rule_set: r\nlookups:\n  l: {for_each: units, match: [size], columns: [size, y], "
            "rows: {a: [any, 1], b: [any]}}\n",
            3,
            "1 cells for 2",
        ),
    ],
)
def test_mistakes_in_files(text, line, message):
    (problem,) = problems(text)
    assert (problem.place.file, problem.place.line) == ("a.yaml", line)
    assert message in problem.message
    assert problem.hint


def test_all_errors_come_at_once_and_none_is_an_echo_of_another():
    found = problems(
        """
        rule_set: a
        determinations:
          first: {for_each: units, is: siez}
          echo: {for_each: units, is: first + broken}
          second:
            for_each: units
            rules:
              one: {when: [size > 1, fast > 1], then: 1}
              two: {then: 2, citee: x}
        """,
        "rule_set: b\ndeterminations:\n  broken: {for_each: units, is: [\n",
    )
    assert [(problem.place.file, problem.place.line) for problem in found] == [
        *[("a.yaml", line) for line in (3, 8, 8, 9)],
        ("b.yaml", 4),
    ]


def test_a_message_shows_the_line_and_underlines_the_fault_in_a_folded_formula():
    (problem,) = problems(one_formula("units", ">\n      size +\n      2 * siez"))
    assert str(problem) == "a.yaml:7:11: nothing is named siez\n    2 * siez\n        ^^^^\nDid you mean size?"


def test_a_circle_through_rows_is_refused():
    text = (
        one_formula("hours", "count(over node_hours) > 0") + "rows:\n  node_hours: {each: [nodes, hours], where: x}\n"
    )
    assert "x depends on itself" in problems(text)[0].message


def test_control_characters_in_a_rule_file_do_not_reach_the_terminal():
    (problem,) = problems(HEAD + '    is: 1\n    "\\e[31m": a\n')
    assert "\x1b" not in str(problem)


def test_unused_parameters_and_missing_citations_are_warnings():
    program = compiled(one_formula("units", "1") + "parameters:\n  spare: {value: 1, cite: §1}\n")
    assert [warning.message for warning in program.warnings] == [
        "no rule uses the parameter spare",
        "the rule x has no citation",
    ]
