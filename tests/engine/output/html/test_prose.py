import html
import re

import pytest
from little_rules import compiled, one_formula

from tariff_engine.output.html.book import Book
from tariff_engine.output.html.prose import in_words


@pytest.mark.parametrize(
    ("table", "formula", "words"),
    [
        ("units", "size - (size - 5 MW) * 2", "size − (size − 5 MW) × 2"),
        ("units", "size - (size + size)", "size − (size + size)"),
        ("units", "abs(size) + size", "(the absolute value of size) + size"),
        ("units", "1 MW < size <= 2000 MW", "size is above 1 MW and is at most 2,000 MW"),
        ("units", "built < 2020-01-01", "built is before 2020-01-01"),
        ("units", "max(built, 2020-01-01)", "the later of built and 2020-01-01"),
        ("units", "not (fast and old)", "it is not so that (fast is yes and old is yes)"),
        ("units", "fast or fuel is not gas", "at least one of these holds: • fast is yes • fuel is not gas"),
        ("units", "if fast then 1 else 2", "• if fast is yes: 1 • otherwise: 2"),
        ("unit_hours", "count(over offers where usable)", "the number of offers where usable is yes"),
        ("unit_hours", "run_length(alert)", "the length of the unbroken run in which alert is yes"),
        (
            "unit_hours",
            "value(schedule at lowest price over offers)",
            "schedule among the offers, taken at the lowest price",
        ),
        (
            "starts",
            "sum(output * 5 min over intervals during warming)",
            "the sum of (output × 5 min) over the intervals during warming (from start until ready at)",
        ),
    ],
)
def test_a_formula_reads_as_words_with_its_grouping_kept(table, formula, words):
    program = compiled(one_formula(table, formula))
    markup = str(in_words(Book(program), program.determinations["x"].rules[0].then))
    assert html.unescape(re.sub("<[^>]*>", "", markup.replace("<li>", " • "))).strip() == words


def test_a_choice_is_not_linked_to_a_fact_of_the_same_name():
    rules = "tables: {units: {facts: {gas: {type: MW}}}}\n" + one_formula("units", "fuel is gas")
    program = compiled(rules)
    markup = in_words(Book(program), program.determinations["x"].rules[0].then)
    assert re.findall('href="(.*?)"', markup) == ["#name-fuel"]
