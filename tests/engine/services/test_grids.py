import pytest

from tariff_engine.services.grids import lookup_grids, parameter_grids, with_cell, with_row_copied, without_row
from tariff_yaml import TariffError
from tariff_yaml.source.documents import parse_document

TEXT = """\
# The 𝒜 list, § 4.
parameters:
  cap: {label: 𝒜 cap, value: 1000 $/MWh, cite: §1}    # Since 2015.
  share:
    cite: §2
    values:
      - {value: 10 %, until: 2020-12-31}
      - {value: &later 12%, from: 2021-01-01, cite: "§2, as amended"}
  same: {value: *later}
lookups:
  limits:
    match: [size]
    columns: [size, limit, starts]
    rows:
      small: ["<= 29 MW", 2 h,   2]  # Turbines.
      large: ["> 29 MW",  3.5 h, 1]
"""
CAP, SMALL = ("parameters", "cap", "value"), ("lookups", "limits", "rows", "small")


def test_the_grids_have_every_value():
    document = parse_document(TEXT, "a.yaml")
    rows = [[it and it.text for it in row.cells] for row in parameter_grids(document, document)[0].rows]
    assert rows[:3] == [
        ["1000 $/MWh", None, None, "§1"],
        ["10 %", None, "2020-12-31", "§2"],
        ["12%", "2021-01-01", None, "§2, as amended"],
    ]
    [lookup] = lookup_grids(document, document)
    assert [[it.text for it in row.cells] for row in lookup.rows] == [
        ["<= 29 MW", "2 h", "2"],
        ["> 29 MW", "3.5 h", "1"],
    ]


@pytest.mark.parametrize(
    ("at", "typed", "old", "new"),
    [
        (CAP, "$1,500.50", "1000 $/MWh", "1500.50 $/MWh"),
        (CAP, "2 $/kWh", "1000 $/MWh", "2 $/kWh"),
        (("parameters", "cap", "cite"), "§1, note: #2}", "cite: §1}", 'cite: "§1, note: #2}"}'),
        (("parameters", "share", "values", 0, "value"), "-5", "10 %", "-5 %"),
        ((*SMALL, 1), "2.5", "2 h,   2", "2.5 h, 2"),
        ((*SMALL, 0), "<= 30 MW", '"<= 29 MW"', '"<= 30 MW"'),
        ((*SMALL, 2), "3", "2]", "3]"),
    ],
)
def test_an_edit_changes_its_cell_alone(at, typed, old, new):
    assert with_cell(TEXT, "a.yaml", at, typed) == TEXT.replace(old, new)


@pytest.mark.parametrize(
    ("at", "typed", "message"),
    [(CAP, " ", "blank"), (("parameters", "same", "value"), "1", "changed alone"), ((*SMALL, 3), "1", "no longer")],
)
def test_what_cannot_be_done_in_place_is_refused(at, typed, message):
    with pytest.raises(TariffError, match=message):
        with_cell(TEXT, "a.yaml", at, typed)


def test_rows_are_copied_and_removed():
    copied = with_row_copied(TEXT, "a.yaml", "limits", "large", "huge")
    assert copied == TEXT + '      huge:  ["> 29 MW",  3.5 h, 1]\n'
    assert without_row(copied, "a.yaml", "limits", "huge") == TEXT
    with pytest.raises(TariffError, match="cannot be named small"):
        with_row_copied(TEXT, "a.yaml", "limits", "large", "small")
