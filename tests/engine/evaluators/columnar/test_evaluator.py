from concurrent.futures import CancelledError
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from threading import Event

import polars as pl
import pytest
from agreement import Cuts, assert_agreement, results
from little_rules import compiled, one_formula

from tariff_engine.evaluators.columnar import aggregates, slicing
from tariff_engine.evaluators.columnar.evaluator import evaluate
from tariff_engine.evaluators.rete import network
from tariff_engine.facts.load import facts_from_data
from tariff_engine.facts.store.tables import FactTable, to_decimal
from tariff_yaml.problems import TariffError

MIDNIGHT = datetime(2024, 1, 1, 5, tzinfo=UTC)


def values(table, formula, **data):
    program = compiled(one_formula(table, formula))
    return [row["x"] for row in results(program, facts_from_data(program, data), ["x"], "columnar")[table]]


def intervals(outputs, unit="A"):
    times = (MIDNIGHT + timedelta(minutes=5 * step) for step in range(len(outputs)))
    return [{"unit": unit, "interval": time, "output": output} for time, output in zip(times, outputs, strict=True)]


def units(*sizes):
    return [{"unit": f"U{number:04}", "size": size} for number, size in enumerate(sizes)]


def test_twelfths_reach_a_threshold():
    hours = intervals([4] * 6 + [6] * 6 + [4] * 6 + [6] * 5 + ["5.999999999999999999"])
    assert values("unit_hours", "sum(output * 5 min over intervals) >= 5 MWh", intervals=hours) == [True, False]


def test_halves_round_away_from_zero_after_a_division():
    rounded = values("units", "round(size / 3 * 1.5, 0.01 MW)", units=units("0.01", "-0.01", "0.009999999999999999"))
    assert rounded == [Decimal("0.01"), Decimal("-0.01"), 0]


def test_a_sum_of_quotients_with_many_divisors_still_lands_on_its_threshold():
    # 1/(1×2) + 1/(2×3) + … + 1/(999×1000) is 0.999, and no common denominator fits.
    rows = intervals([number * (number + 1) for number in range(1, 1000)])
    total = "sum(1 MW / output over listed intervals)"
    assert values("units", total, intervals=rows) == [Decimal("0.999")]
    assert values("units", f"{total} = 0.999 and round_down({total}, 0.001) = 0.999", intervals=rows) == [True]
    assert values("units", f"{total} < 0.99900000000001", intervals=rows) == [True]


def test_long_numbers_multiply_to_eighteen_places():
    size = "1234.567890123456789012"
    [got] = values("units", "size * size * size / (1 MW * 1 MW)", units=units(size))
    assert abs(got - to_decimal(Fraction(size) ** 3)) < Decimal("1e-11")


def test_an_overflow_names_the_determination():
    with pytest.raises(TariffError, match="arithmetic overflow in x"):
        values("units", "size * size / 1 MW", units=units(1, 10**10))


def test_an_overflow_that_a_condition_rules_out_is_none():
    formula = "if size < 1000 MW then size * size * size * size / (1 MW * 1 MW * 1 MW) else 0"
    assert values("units", formula, units=units("0.5", 10**15)) == [Decimal("0.0625"), 0]


def test_the_largest_result_is_kept():
    size = "99999999999999999999.999999999999999999"
    assert values("units", "size", units=units(size, f"-{size}")) == [Decimal(size), Decimal(f"-{size}")]


@pytest.mark.parametrize("formula", ["built + 4000000 days", "date(2023, 2, 30 * size / 1 MW)"])
def test_a_date_that_cannot_be_is_an_error(formula):
    program = compiled(one_formula("units", formula))
    facts = facts_from_data(program, {"units": [{"unit": "A", "built": "2020-01-01", "size": 1}]})
    assert results(program, facts, ["x"], "columnar")["units"][0]["x:status"] == "error"


def test_spans_with_no_known_end_do_not_pair_every_interval_with_every_start(monkeypatch):
    sizes, make = [], aggregates.Pairs.__init__

    def counted(pairs, *arguments):
        make(pairs, *arguments)
        sizes.append(pairs.size)

    monkeypatch.setattr(aggregates.Pairs, "__init__", counted)
    starts = [{"unit": "A", "start": MIDNIGHT + timedelta(hours=1 + 8 * day)} for day in range(10)]
    warming = values("intervals", "any(over starts during warming)", intervals=intervals([1] * 1000), starts=starts)
    assert warming == [False] * 12 + [None] * 988
    assert sum(sizes) == 55


def test_large_facts_go_a_slice_at_a_time_in_key_order(monkeypatch):
    program = compiled(one_formula("intervals", "output / sum(output over listed intervals per interval)"))
    facts = facts_from_data(program, {"intervals": [row for unit in "DBCA" for row in intervals([1, 3], unit)]})
    monkeypatch.setattr(slicing, "SLICE_ROWS", 2)
    read, rows = [], FactTable.compact_rows
    monkeypatch.setattr(FactTable, "compact_rows", lambda *asked: read.append(asked[2]) or rows(*asked))
    heard = []
    frames = [batch.frame for batch in evaluate(program, facts, ["x"], progress=lambda *step: heard.append(step))]
    assert [frame["unit"].to_list() for frame in frames] == [list("AABB"), list("CCDD")]
    assert pl.concat(frames)["x"].to_list() == [Decimal("0.25")] * 8
    assert heard == [(1, 2), (2, 2)]
    assert set(map("".join, read)) == {"AB", "CD"}


@pytest.mark.skipif(not network.available(), reason="durable-rules cannot load")
@pytest.mark.parametrize("cut", [Cuts(), Cuts(1)])
def test_keys_far_apart_in_time_are_still_found(cut):
    tables = """
    keys: {first: {type: instant}, second: {type: instant}, third: {type: instant}}
    tables:
      triples: {keys: [name, first, second, third], facts: {amount: {type: number}}}
    """
    program = compiled(one_formula("triples", "amount at (first = second, second = first)"), tables=tables)
    times = [datetime(1995, 1, 1, tzinfo=UTC), datetime(2060, 1, 1, tzinfo=UTC)]
    rows = [
        {"name": name, "first": first, "second": second, "third": third, "amount": first.year - second.year}
        for name in "AB"
        for first, second, third in [times + times[:1], times[::-1] + times[:1], times + times[1:]]
    ]
    found = assert_agreement(program, facts_from_data(program, {"triples": rows}), cut)["triples"]
    assert [row["x"] for row in found] == [65, None, -65] * 2


def test_giving_up_on_the_results_stops_the_passes_that_slices_started():
    abandoned = Event()
    outer = slicing.in_parallel(str, range(100), abandoned)
    assert next(outer) == "0"
    outer.close()
    with pytest.raises(CancelledError):
        list(slicing.in_parallel(str, range(100), abandoned))
