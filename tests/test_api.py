import doctest
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from little_rules import compiled, one_formula

import tariff_engine
from tariff_engine import TariffError, evaluate


def test_the_examples_in_the_manual():
    page = Path(__file__).parents[1] / "docs" / "api.md"
    outcome = doctest.testfile(str(page), module_relative=False, optionflags=doctest.ELLIPSIS, encoding="utf-8")
    assert outcome.attempted > 10
    assert outcome.failed == 0


def test_every_exported_name_is_there_and_in_the_manual():
    page = (Path(__file__).parents[1] / "docs" / "api.md").read_text(encoding="utf-8")
    for name in tariff_engine.__all__:
        assert getattr(tariff_engine, name).__name__ == name
        assert name in page


@pytest.fixture
def results(engine):
    rows = [{"unit": unit, "day": date(2024, 1, 1)} for unit in "BA"]
    facts = {"unit_days": rows, "units": [{"unit": "A", "size": Decimal(2)}]}
    return evaluate(compiled(one_formula("unit_days", "size / 3")), facts, engine=engine)


def test_results_as_objects_and_as_a_frame(results):
    assert len(results) == 2
    assert results.one("x", unit="A").record() == {
        "name": "x",
        "keys": {"unit": "A", "day": "2024-01-01"},
        "value": "0.666666667",
        "unit": "MW",
        "status": "determined",
        "rule": "x",
        "cite": None,
    }
    assert results.frame("x").rows() == [
        ("A", date(2024, 1, 1), Decimal("0.666666666666666667"), "determined", "x"),
        ("B", date(2024, 1, 1), None, "unknown", "x"),
    ]


@pytest.mark.parametrize(
    ("name", "keys", "message"),
    [
        ("x", {}, "several rows"),
        ("x", {"unit": "C"}, "no row"),
        ("x", {"unti": "A"}, "Did you mean unit"),
        ("y", {}, "not among"),
    ],
)
def test_one_means_exactly_one(results, name, keys, message):
    with pytest.raises(TariffError, match=message):
        results.one(name, **keys)
