"""Columns of numbers against Python's fractions, with digits enough to outgrow 128 bits."""

import math
import operator
from decimal import Decimal
from fractions import Fraction

import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_engine.evaluators.columnar.arrays import arithmetic
from tariff_engine.evaluators.columnar.arrays.cells import OVERFLOW, Cells
from tariff_engine.evaluators.columnar.arrays.masks import Mask
from tariff_engine.evaluators.columnar.arrays.quotients import Numbers, fixed, slack_of, spread
from tariff_engine.evaluators.columnar.arrays.ranges import Ranges
from tariff_engine.evaluators.columnar.storage import from_decimals
from tariff_engine.facts.store.tables import NUMBER, to_decimal

ROWS = 3


def decimals(whole_digits, places):
    most = 10 ** (whole_digits + places) - 1
    return st.lists(st.integers(-most, most).map(lambda it: Fraction(it, 10**places)), min_size=ROWS, max_size=ROWS)


short = decimals(3, 2)
columns = short | decimals(1, 0) | decimals(4, 14) | decimals(2, 18) | decimals(12, 6) | decimals(20, 18)
formulas = st.recursive(
    columns | columns.map(lambda column: column[0]),
    lambda inner: st.tuples(st.sampled_from(["+", "-", "*", "/", "if"]), inner, inner),
    max_leaves=6,
)


def loaded(fractions):
    return from_decimals(pl.Series([to_decimal(it) for it in fractions], dtype=NUMBER))


def exactly(number, size=ROWS):
    def each(integers):
        return [integers.data] * size if integers.constant is not None else integers.data.to_list()

    return [
        Fraction(top, under * number.scale) for top, under in zip(each(number.top), each(number.under), strict=True)
    ]


def worked_out(formula):
    """The column, and the true value of each row: None after a division by zero or an overflow."""
    if not isinstance(formula, tuple):
        return (loaded(formula), formula) if isinstance(formula, list) else (Numbers.of(formula), [formula] * ROWS)
    sign, (left, lefts), (right, rights) = formula[0], *map(worked_out, formula[1:])
    failed = Mask(False)
    if sign == "if":
        result, truths = left.where(Mask(pl.Series([True, False, True])), right), [lefts[0], rights[1], lefts[2]]
    else:
        if sign == "/":
            result, failed = arithmetic.divide(left, right)
        else:
            result = {"+": arithmetic.add, "-": arithmetic.subtract, "*": arithmetic.multiply}[sign](left, right)
        plain = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": lambda a, b: a / b if b else None}[sign]
        truths = [None if None in pair else plain(*pair) for pair in zip(lefts, rights, strict=True)]
    cells = Cells(result)
    lost = (failed | cells.lack[OVERFLOW]).series(ROWS)
    return cells.values or Numbers.of(0), [None if gone else it for it, gone in zip(truths, lost, strict=True)]


def assert_within_slack(number, truths):
    slacks = spread(slack_of(number), len(truths))
    for got, truth, slack in zip(exactly(number, len(truths)), truths, slacks, strict=True):
        assert truth is None or abs(got - truth) <= slack


@given(columns)
def test_facts_are_loaded_exactly(column):
    assert exactly(loaded(column)) == column


def test_a_long_number_late_in_a_column_keeps_its_digits():
    column = [Fraction(1)] * 100 + [Fraction(1, 10**18)]
    assert exactly(loaded(column), 101) == column


@settings(max_examples=400)
@given(formulas)
def test_a_result_is_exact_or_within_its_slack_or_marked_as_overflow(formula):
    number, truths = worked_out(formula)
    assert_within_slack(number, truths)
    assert_within_slack(fixed(number), truths)


@given(short, short, short)
def test_everyday_numbers_stay_exact(first, second, third):
    number, _ = worked_out(("+", ("/", ("*", first, second), third), ("/", second, first)))
    assert number.slack is None


@settings(max_examples=200)
@given(formulas, formulas)
def test_a_comparison_is_right_or_says_that_it_is_too_close_to_call(first, second):
    (left, lefts), (right, rights) = worked_out(first), worked_out(second)
    less, overflowed = arithmetic.compare(operator.lt, left, right)
    for got, lost, a, b in zip(less.series(ROWS), overflowed.series(ROWS), lefts, rights, strict=True):
        assert lost or None in (a, b) or got == (a < b)


@given(columns, columns)
def test_quotients_round_as_fractions_do(tops, bottoms):
    number, truths = worked_out(("/", tops, bottoms))
    ways = {"down": math.floor, "up": math.ceil, "nearest": lambda it: to_decimal(it, 0)}
    for rounding, plain in ways.items():
        whole = arithmetic.to_integer(number, rounding)
        for got, lost, truth in zip(exactly(whole), whole.overflowed().series(ROWS), truths, strict=True):
            assert truth is None or lost or got == plain(truth)


def test_a_rounded_third_leaves_its_whole_in_doubt():
    third = fixed(arithmetic.divide(loaded([1, 2, 4]), Numbers.of(3))[0])
    millions = arithmetic.multiply(third, Numbers.of(3_000_000))
    assert exactly(millions)[0] == Fraction(Decimal("999999.999999999999"))
    assert arithmetic.compare(operator.eq, millions, loaded([1_000_000, 2_000_000, 4_000_000]))[1].everywhere
    assert arithmetic.to_integer(millions, "down").overflowed().everywhere


def test_a_sum_that_would_wrap_is_an_overflow():
    huge = arithmetic.over_one_scale(loaded([Fraction(9 * 10**36 + 1, 10**18)] * 40), 40)
    ends = pl.Series([1, 40], dtype=pl.UInt32)
    totals = Ranges(pl.Series([0, 0], dtype=pl.UInt32), ends, 40).total(huge)
    assert totals.overflowed().series(2).to_list() == [False, True]
    assert exactly(totals, 2)[0] == Fraction(9 * 10**36 + 1, 10**18)
