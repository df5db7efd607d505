"""Files whose shape once led to a wrong value or a wrong cause."""

from datetime import date

import openpyxl
import polars as pl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tariff_yaml import TariffError

HEADER, ROW = "node,hour,da_lmp", "A,2025-01-09 12:00,5"
READ = [("A", "2025-01-09 12:00-05", "5")]


@pytest.mark.parametrize(
    "foot",
    [
        "\nSource: compliance log",
        "Source:,compliance log",
        "End of Report",
        "* figures are preliminary",
        "\nKept by the desk\nNote: see the log",
        "These are the instructions that we had received by March",
    ],
)
@pytest.mark.parametrize(
    ("name", "text"), [("instructions.csv", "instruction,unit\nOI-1,A\n"), ("node_hours.csv", f"{HEADER}\n{ROW}\n")]
)
def test_a_footnote_is_left_out_with_a_note(folder, name, text, foot):
    assert len(folder.rows(name, f"{text}{foot}\n")) == 1
    assert folder.load().notes[0].endswith("as a remark.")


@pytest.mark.parametrize("last", ["Big Sandy 2,", "\nCT2,", "\nBig Sandy 2,7", "Source 1,", "#2,"])
def test_a_name_at_the_foot_is_no_footnote(folder, last):
    assert len(folder.rows("units.csv", f"unit,node\nCT1,7\n{last}\n")) == 2


@pytest.mark.parametrize(
    "top",
    [
        "Node,Hour,,\n,,DA LMP （$/MWh）,RT Hourly LMP",
        "Node,Hour,Prices,\n,,DA LMP,RT Hourly LMP",
        "Node,Hour,DA,RT Hourly\n,,LMP,LMP",
    ],
)
def test_a_header_in_two_rows(folder, top):
    assert folder.rows("node_hours.csv", f"{top}\n{ROW},6\n") == [(*READ[0], "6")]


def test_merged_cells_in_a_header_and_across_a_row(folder):
    book = openpyxl.Workbook()
    for row in (["Node", "Hour", "Prices"], [None, None, "DA LMP", "RT Hourly LMP"], ["A", "2025-01-09 12:00", 5]):
        book.active.append(row)
    for cells in ("A1:A2", "B1:B2", "C1:D1", "C3:D3"):
        book.active.merge_cells(cells)
    book.save(folder.path / "node_hours.xlsx")
    assert folder.rows_of(folder.load()) == [(*READ[0], "5")]


def test_dates_in_a_workbook_that_counts_from_1904(folder):
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    for row in (["instruction", "issued_at", "filed_on"], [44315, 44315.5, 44315], ["B", None, date(2025, 4, 30)]):
        book.active.append(row)
    book.save(folder.path / "instructions.xlsx")
    assert folder.rows_of(folder.load()) == [("44315", "2025-04-30 12:00-04", "2025-04-30"), ("B", None, "2025-04-30")]


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER},{'x' * 200_000}\n{ROW},1\n",
        f'Prices\n{HEADER},remark\n{ROW}, "{"x" * 200_000}"\n',
        f"{HEADER},remark\n{ROW},1{' ' * 20_000}x\n",
        "Prices\n" * 49 + f"{HEADER}\n{ROW}\n",
    ],
    ids=["heading", "cell", "spaces", "titles"],
)
def test_what_is_long_but_within_the_limits_is_read(folder, text):
    assert folder.rows("node_hours.csv", text.encode()) == READ


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"{HEADER},x\n{ROW},\n{ROW},{'x' * (13 << 20)}\n", ":3: the line is over the limit of 4,194,304 bytes"),
        (f"{HEADER},x\n" + f"{ROW},\n" * 20_000 + f"{ROW},{'x' * (5 << 20)}", ":20002: the line is over the limit"),
        ("x," * 2001 + f"{HEADER}\n", ":1: the row is over the limit of 2,000 columns"),
        ("," * 2005 + f"{HEADER}\n", ":1: the row is over the limit of 2,000 columns"),
        (HEADER + ",x" * 1990 + "\n" + "A,1\n" * 20_000, ":2: the rows from here on lack over the limit"),
        (HEADER + ",x" * 2001, ":1: the row is over the limit of 2,000 columns"),
        ("Prices\n" * 55 + f"{HEADER}\n{ROW}\n", ":56: the header is here, past the limit of 50 rows"),
        ("\n" * 55 + f"{HEADER}\n{ROW}\n", ":56: the header is here, past the limit of 50 rows"),
        (f"{HEADER}\n{ROW}{'x' * 200_000}\n", "has 200,001 characters, past the limit of 120 for a number"),
    ],
    ids=["line", "late line", "late key", "late headings", "short rows", "wide", "titles", "blank lines", "number"],
)
def test_a_limit_is_named_with_its_place(folder, text, said):
    assert said in folder.refusal("node_hours.csv", text.encode())


@pytest.mark.parametrize("ending", ["xlsx", "parquet"])
def test_every_format_has_the_limit_on_columns(folder, ending):
    frame = pl.DataFrame({"unit": ["A"], **{f"x{at}": [1] for at in range(2005)}, "node": [7]})
    (frame.write_excel if ending == "xlsx" else frame.write_parquet)(folder.path / f"units.{ending}")
    with pytest.raises(TariffError, match="over the limit of 2,000 columns"):
        folder.load()
