from decimal import Decimal

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_engine.facts.store.compact import NUMBER, PLACES, as_decimals, compact, stacked


def read(*texts):
    return compact(pl.Series("x", texts, dtype=pl.String))


@pytest.mark.parametrize(
    ("texts", "form", "integers"),
    [
        (["0", "-0.001", None, "1999999.999", "1e3"], pl.Int32, [0, -1, None, 1_999_999_999, 1_000_000]),
        (["0.000000", "2000000"], pl.Int64, [0, 2 * 10**12]),
        (["-3000000", "9999999.999999"], pl.Int64, [-3 * 10**12, 10**13 - 1]),
        (["0.0001", "1.000001"], pl.Int64, [100, 1_000_001]),
    ],
)
def test_the_narrowest_form_that_holds_them(texts, form, integers):
    assert (read(*texts).dtype, read(*texts).to_list()) == (form, integers)


@pytest.mark.parametrize(
    "text",
    ["0.0000001", "1.000000000001", "1000.0000000000000001", "1e-30", "1e-400", "1e8", "1e300", "nan", "-inf", "N/A"],
)
def test_what_no_narrow_form_holds_exactly_is_left(text):
    assert read("0", "1", text) is None
    assert read(text) is None


near_whole = st.builds(
    "{}{}.{}{}".format,
    st.sampled_from(["", "-"]),
    st.integers(0, 10**9),
    st.sampled_from(["0", "9"]).flatmap(lambda digit: st.integers(0, 12).map(lambda count: digit * count)),
    st.integers(0, 999),
)


@settings(max_examples=400)
@given(st.lists(near_whole | st.from_regex(r"-?[0-9]{1,7}(\.[0-9]{1,6})?(e-?[0-9])?", fullmatch=True), max_size=2))
def test_no_number_is_changed(texts):
    if (integers := read(*texts)) is not None:
        assert [Decimal(it).scaleb(-PLACES[integers.dtype]) for it in integers] == list(map(Decimal, texts))


def test_frames_of_different_forms_are_stacked_in_the_widest_and_keys_are_left():
    parts = [read("1.5"), read("0.000002"), pl.Series("x", [Decimal("1e-9")], NUMBER)]
    frames = [pl.DataFrame([pl.Series("point", [7]), part]) for part in parts]
    assert stacked(frames[:2]).rows() == [(7, 1_500_000), (7, 2)]
    assert stacked(frames).rows() == [(7, Decimal("1.5")), (7, Decimal("0.000002")), (7, Decimal("1e-9"))]
    assert as_decimals(frames[0], ["x"]).rows() == [(7, Decimal("1.5"))]
