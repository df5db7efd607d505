import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_engine.audit.alignment import Shape, side_by_side
from tariff_yaml.model.values import Kind

SHAPES = [Shape(table, ("name", "number"), (Kind.TEXT, Kind.NUMBER)) for table in ("one", "two")]
ROWS = st.sets(st.tuples(st.sampled_from(["A", "Z", "a", "é"]), st.integers(0, 3)))


@st.composite
def streams(draw, side):
    """Each table's rows in key order, cut anywhere, the tables alternating in any way."""
    left = {shape: sorted(draw(ROWS)) for shape in SHAPES}
    rows, frames = {(shape.table, *row) for shape in SHAPES for row in left[shape]}, []
    while waiting := [shape for shape in SHAPES if left[shape]]:
        shape, size = draw(st.sampled_from(waiting)), draw(st.integers(1, 6))
        some, left[shape] = left[shape][:size], left[shape][size:]
        frame = pl.DataFrame([(*row, f"{row}") for row in some], ["name", "number", side], orient="row")
        frames.append((shape, frame))
    return rows, frames


@settings(max_examples=60)
@given(streams("first"), streams("second"))
def test_every_row_of_either_side_comes_once_in_order_with_its_own_values(first, second):
    got = [
        (shape.table, row["name"], row["number"], row.get("first"), row.get("second"))
        for shape, frame in side_by_side(first[1], second[1])
        for row in frame.iter_rows(named=True)
    ]
    expected = [
        (*row, *(f"{row[1:]}" if row in side[0] else None for side in (first, second)))
        for row in sorted(first[0] | second[0])
    ]
    assert sorted(got, key=lambda row: row[0]) == expected
