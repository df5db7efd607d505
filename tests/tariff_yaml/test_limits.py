"""Any text at all gives a value or an error with its position, and the stated limits hold."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from little_rules import TABLES, compiled, manual_examples, one_formula

from tariff_yaml import TariffError, load_rules
from tariff_yaml.compiler import compile_program
from tariff_yaml.model.program import RuleFile
from tariff_yaml.source.documents import parse_document

YAML_PIECES = [
    *"\n\t :-?[]{},&*!|>'\"#%@`a1é",
    "\n  ",
    ": ",
    "- ",
    "&a ",
    "*a",
    "<<: ",
    "---\n",
    "!!int ",
    "\x00",
    "\ud800",
    "\x85",
]
WORDS = """( ) ( ) , + - * / < = . size output fast fuel gas hour day unit this curve price built 0 1.5 MW % $ min days
11:00 2024-01-01 "a" if then else and or not is known applicable one of otherwise on at lowest by over listed per from
until during so far where sum( any( value( count( max( round( share( rank( run( run_length( previous( end_of( price_at(
^ tiered( latest_before( intervals offers unit_hours starts warming"""


def assert_positioned(error):
    assert all(problem.place.line >= 1 and problem.place.column >= 1 for problem in error.problems), str(error)


def compile_or_refuse(*texts):
    files = tuple(RuleFile(0, f"{number}.yaml", f"{number}.yaml", text) for number, text in enumerate(texts))
    try:
        assert compile_program(files, (), (), ()).files == files
    except TariffError as error:
        assert all(problem.place for problem in error.problems), str(error)
        assert_positioned(error)


@settings(max_examples=400)
@given(st.text() | st.lists(st.sampled_from(YAML_PIECES)).map("".join))
def test_any_text_is_a_document_or_a_positioned_error(text):
    try:
        assert parse_document(text, "f.yaml").place.file == "f.yaml"
    except TariffError as error:
        assert_positioned(error)


@settings(max_examples=400)
@given(st.text(max_size=30) | st.lists(st.sampled_from(WORDS.split()), max_size=12).map(" ".join))
def test_any_formula_compiles_or_is_a_positioned_error(formula):
    quoted = '"' + formula.encode("unicode_escape").decode().replace('"', '\\"') + '"'
    compile_or_refuse(one_formula("unit_hours", quoted), TABLES)


@settings(max_examples=120)
@given(st.data())
def test_any_slip_in_a_real_rule_file_compiles_or_is_a_positioned_error(data):
    files = [example for example in manual_examples() if not example.startswith("- case")]
    number = data.draw(st.integers(0, len(files) - 1))
    words = files[number].split(" ")
    at = data.draw(st.sampled_from([index for index, word in enumerate(words) if word]))
    words[at] = data.draw(st.sampled_from([*words, "[]", "{}", "[a]\n", "{a: b}\n", "\n"]))
    files[number] = " ".join(words)
    compile_or_refuse(*files)


def test_scalars_keep_their_spelling():
    assert parse_document("[no, on, 14:05, 010, 1.10, null, 2024-01-01]", "f") == [
        "no", "on", "14:05", "010", "1.10", "null", "2024-01-01",
    ]  # fmt: skip


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 30))
CHAIN = "rule_set: r\ndeterminations:\n  d0: {for_each: units, is: size}\n" + "".join(
    f"  d{n}: {{for_each: units, is: d{n - 1}}}\n" for n in range(1, 101)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[" * 41 + "]" * 41, "nested more than 40 deep"),
        (BOMB, "over 500,000 values"),
        ("a: &a [*a]", "names no earlier"),
        (one_formula("units", "(" * 2000 + "1" + ")" * 2000), "nested over 60 deep"),
        (one_formula("units", "1 + " * 2000 + "1"), "over 5,000 characters"),
        (one_formula("units", "share(1 MW, " * 9 + "size" + ", 1 MW)" * 9), "too large"),
        (CHAIN, "chain of over 100"),
    ],
    ids=["nesting", "aliases", "circular alias", "depth", "length", "expansion", "chain"],
)
def test_limits(text, message):
    with pytest.raises(TariffError, match=message):
        compiled(text)


@pytest.mark.parametrize(
    ("opening", "core", "closing"), [("abs(", "size", ")"), ("round(", "size", ", 1 MW)"), ("-", "size", "")]
)
def test_a_formula_compiles_at_the_deepest_nesting_allowed(opening, core, closing):
    assert str(compiled(one_formula("units", opening * 59 + core + closing * 59)).determinations["x"].type) == "MW"


@pytest.mark.parametrize(
    ("opening", "closing"), [("(fast = ", " = fast)"), ("(", " otherwise fast)"), ("(", " is one of (yes, no))")]
)
def test_a_formula_that_doubles_at_each_level_is_refused_before_it_has(opening, closing):
    with pytest.raises(TariffError, match="over 20,000 parts"):
        compiled(one_formula("units", opening * 28 + "fast" + closing * 28))


def test_a_file_over_the_size_limit_is_refused(tmp_path):
    (tmp_path / "big.yaml").write_text("#" * 2_000_001)
    with pytest.raises(TariffError, match="over the limit of 2,000,000 bytes"):
        load_rules(tmp_path)
