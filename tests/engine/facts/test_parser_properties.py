"""Any text gives the right value or a clear error. TARIFF_EXAMPLES=20000 runs these long."""

import io
import os
import zipfile
from contextlib import ExitStack, suppress
from datetime import datetime, timedelta, timezone
from fractions import Fraction
from functools import cache
from xml.sax.saxutils import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.utils import get_column_letter

from tariff_engine.facts.cells.values import Locale, read_cell
from tariff_engine.facts.formats.files import open_sheets
from tariff_engine.facts.formats.headings import Header
from tariff_engine.facts.load import load_facts
from tariff_engine.facts.mapping.headers import match_header, types_of
from tariff_yaml import TariffError, load_rules

EXAMPLES = int(os.environ.get("TARIFF_EXAMPLES", "60"))
often, sometimes = settings(max_examples=EXAMPLES), settings(max_examples=EXAMPLES // 4)

PIECES = [*"0123456789 .,:;-+/@$%()[]*'\"=#eETZ\t\n−٣²", "00", "24", "2024", "1900", "9999", "11/03/2024", "2024-03-10"]
PIECES += ["pm", "jan", "EST", "UTC", "min", "h", "MW", "kW", " per ", "hour", "ending", "HE", "e99", "da_lmp", "node"]
JUNK = st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=20)
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


# Not fixtures, since Hypothesis prints a failing test's arguments in full.
shipped = cache(load_rules)


@cache
def types():
    return {str(type): type for table in shipped().tables.values() for type in types_of(shipped(), table).values()}


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("properties")


@often
@given(JUNK, st.sampled_from([".", ",", None]), st.sampled_from([True, False, None]))
def test_any_cell_is_read_or_refused_with_a_way_out(text, mark, day_first):
    for type in types().values():
        try:
            read_cell(text, type, (), Locale(mark, day_first))
        except TariffError as error:
            assert error.problems[0].hint


@often
@given(
    st.integers(0, 10**15),
    st.integers(0, 6),
    st.sampled_from(["{}", "${}", "{} $/MWh", " USD {} ", "-{}", "(${})", "−{}", "{}-", "-${}"]),
    st.sampled_from([",.", ".,", " ,", "'.", "_."]),
)
def test_a_number_reads_back_however_it_is_dressed(digits, places, dress, marks):
    whole, part = divmod(digits, 10**places)
    text = f"{whole:,}".replace(",", marks[0].strip("_")) + (f"{marks[1]}{part:0{places}}" if places else "")
    sign = -1 if set(dress) & set("-−(") else 1
    assert read_cell(dress.format(text), types()["$/MWh"], (), Locale(marks[1])) == sign * Fraction(digits, 10**places)


@often
@given(
    st.dictionaries(st.integers(0, 10**6), st.integers(-(10**6), 10**6), min_size=1, max_size=20),
    st.sampled_from([" ", ", ", ";", " | ", "\n", ","]),
    st.sampled_from(["{}@{}", "{} @ {}", "{} MW@${}"]),
)
def test_a_curve_reads_back(points, between, form):
    text = between.join(form.format(f"{mw / 10:.1f}", f"{price / 100:.2f}") for mw, price in sorted(points.items()))
    right = [(Fraction(mw, 10), Fraction(price, 100)) for mw, price in sorted(points.items())]
    assert [tuple(point) for point in read_cell(text, types()["curve"])] == right


@often
@given(
    st.datetimes(datetime(1971, 1, 1), datetime(2068, 12, 30)),
    st.integers(-24, 24),
    st.sampled_from(["%Y-%m-%d", "%m/%d/%Y", "%m/%d/%y", "%d-%b-%Y", "%B %d, %Y", "%a %Y/%m/%d", "%Y%m%d"]),
    st.sampled_from([" %H:%M%z", "T%H:%M:00.000%z", " %I:%M %p %z", " " * 150 + "%H:%M UTC%z"]),
)
def test_an_instant_reads_back(moment, half_hours, day, clock):
    moment = moment.replace(second=0, microsecond=0, tzinfo=timezone(timedelta(minutes=30 * half_hours)))
    assert read_cell(moment.strftime(day + clock), shipped().columns("instructions")["issued_at"]) == moment


@often
@given(st.data(), st.sampled_from([" ", "_", "-", "  ", "."]), st.sampled_from([str.upper, str.title, str.lower]))
def test_a_heading_finds_its_own_column(data, between, case):
    table = shipped().tables[data.draw(st.sampled_from(sorted(shipped().tables)))]
    columns = types_of(shipped(), table)
    names = data.draw(st.lists(st.sampled_from(sorted(columns)), unique=True, min_size=1, max_size=8))
    header = Header(tuple(f" {case(name.replace('_', between))}" for name in names))
    layout = match_header(table, columns, header, shipped().measures)
    assert {name: source.column for name, source in layout.sources.items()} == {n: at for at, n in enumerate(names)}


@sometimes
@given(st.lists(JUNK | st.sampled_from(["node", "hour", "Hour Ending", "Date", "Time Zone"]), max_size=5), st.data())
def test_any_file_is_read_or_refused_with_its_place(scratch, header, data):
    cells = JUNK | st.sampled_from(["11/03/2024 02*", "2024-01-01 05:00", "EST", "5", ""])
    rows = data.draw(st.lists(st.lists(cells, min_size=len(header), max_size=len(header)), max_size=3))
    path = scratch / "node_hours.csv"
    path.write_text("\n".join(map(",".join, [header, *rows])), encoding="utf-8")
    try:
        load_facts(shipped(), [path])
    except TariffError as error:
        assert all(problem.place.file == str(path) for problem in error.problems)


def workbook(sheet, prolog="", strings="", prefix="", encoding="utf-8", properties=""):
    """Written without a library, so that it can be spelt as no library would."""

    def part(root, content):
        text = f'<{root} xmlns{prefix and ":" + prefix}="{MAIN}" xmlns:r="{RELATIONS}">{content}</{root}>'
        return text.replace("<", f"<{prefix}:").replace(f"<{prefix}:/", f"</{prefix}:") if prefix else text

    def relations(**targets):
        listed = "".join(f'<Relationship Id="{k}" Type="{RELATIONS}/{k}" Target="{t}"/>' for k, t in targets.items())
        return f"<Relationships>{listed}</Relationships>"

    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("_rels/.rels", relations(officeDocument="/xl/book.xml"))
        archive.writestr("xl/_rels/book.xml.rels", relations(worksheet="../one.xml", sharedStrings="text.xml"))
        sheets = f'{properties}<sheets><sheet name="units" r:id="worksheet"/></sheets>'
        archive.writestr("xl/book.xml", part("workbook", sheets))
        archive.writestr("xl/text.xml", part("sst", strings))
        archive.writestr("one.xml", (prolog + part("worksheet", sheet)).encode(encoding))
    return file.getvalue()


def cells_in(path, content):
    path.write_bytes(content)
    with ExitStack() as stack:
        (sheet,) = open_sheets(path, None, stack)
        batches = [rows for header in sheet.headers[:1] for rows in sheet.rows(header, None)]
        return [list(row[:-1]) for rows in batches for row in rows.frame.iter_rows()]


@sometimes
@given(
    st.lists(st.lists(st.none() | st.integers(-99, 10**9) | st.text("a<&é' 1", min_size=1), min_size=3, max_size=3)),
    st.sampled_from(["", "x"]),
    st.sampled_from(["utf-8", "utf-16"]),
    st.booleans(),
    st.booleans(),
)
def test_a_worksheet_reads_back_however_its_xml_is_spelt(scratch, rows, prefix, encoding, addressed, shared):
    strings, lines = [], []
    for line, row in enumerate([["a", "b", "c"], *rows], 1):
        cells = []
        for column, value in enumerate(row, 1):
            at = f" r='{get_column_letter(column)}{line}'" * addressed
            if isinstance(value, str):
                runs = f"<r><t>{escape(value[0])}</t></r>\n<r><t>{escape(value[1:])}</t></r><rPh><t>no</t></rPh>"
                stored = f"t='s'><v>{len(strings)}</v>" if shared else f"t='inlineStr'><is>{runs}</is>"
                strings.append(f"<si>{runs}</si>")
                cells.append(f"<c{at} {stored}</c>")
            elif value is not None or not addressed:
                cells.append(f"<c{at}/>" if value is None else f"<c{at}>\n <f>1+1</f>\n <v>{value}</v>\n</c>")
        lines.append(f"<row>{''.join(cells)}</row>")
    content = workbook(f"<sheetData>{''.join(lines)}</sheetData>", "", "".join(strings), prefix, encoding)
    right = [[None if value is None else str(value) for value in row] for row in rows if row != [None] * 3]
    assert cells_in(scratch / "a.xlsx", content) == right


HEAD = '<sheetData><row r="1"><c t="str"><v>unit</v></c><c t="str"><v>node</v></c></row>'
VALUES = st.sampled_from(["", "0", "-1", "A2", "B2", "A2:B9", "XFD2", "B2:A1", "1e999", "9" * 400, "s", "b", "d", "x"])


@sometimes
@given(st.lists(VALUES, min_size=7, max_size=7), st.integers(0, 900), st.binary(max_size=3))
def test_a_damaged_workbook_is_read_or_refused(scratch, values, at, damage):
    sheet = '<dimension ref="{}"/>' + HEAD + '<row r="{}"><c r="{}" t="{}" s="{}"><v>{}</v></c></row></sheetData>'
    content = workbook((sheet + '<mergeCells><mergeCell ref="{}"/></mergeCells>').format(*values))
    (scratch / "units.xlsx").write_bytes(content[:at] + damage + content[at + len(damage) :])
    try:
        assert set(load_facts(shipped(), [scratch / "units.xlsx"]).tables) <= {"units"}
    except TariffError as error:
        assert "units.xlsx" in str(error)


@pytest.mark.parametrize(
    ("sheet", "prolog", "said"),
    [
        ("&b;", '<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>', "document type declaration"),
        ("<a>" * 100_000, "", "limit of 100 levels"),
        (f"{HEAD}<row><c><v>{'1' * 5_000_000}", "", "limit of 4,194,304 bytes"),
        (f'{HEAD}<row><c t="str"><v>A</v></c><c r="BYE2"><v>1</v></c></row></sheetData>', "", "row 2: .* 2,000 col"),
    ],
    ids=["entities", "nesting", "cell", "columns"],
)
def test_a_workbook_past_a_limit(scratch, sheet, prolog, said):
    with pytest.raises(TariffError, match=said):
        cells_in(scratch / "a.xlsx", workbook(sheet, prolog))


def test_merged_cells_and_formulas_under_prefixed_tags(scratch):
    rows = '<row><c t="str"><v>A</v></c><c><v>5</v></c></row><row><c t="str"><v>B</v></c></row>'
    rows += '<row><c t="str"><v>C</v></c><c><f>1+1</f></c></row></sheetData>'
    content = workbook(f'{HEAD}{rows}<mergeCells><mergeCell ref="B2:B3"/></mergeCells>', prefix="x")
    assert cells_in(scratch / "a.xlsx", content) == [["A", "5"], ["B", "5"], ["C", "#NOT_CALCULATED!"]]


@pytest.mark.parametrize("filler", [" ", "1", "1 ", "(", "@", ",", "a_", "\u0301\u0316", "-", "1,", "$ ", " per"])
def test_a_long_cell_is_no_harder_than_its_length(filler):
    """Work that grew with the square of this length would take many minutes, and so could not pass unnoticed."""
    text = f"1{filler * 300_000}x"
    table = shipped().tables["node_hours"]
    assert not match_header(table, types_of(shipped(), table), Header((text,)), shipped().measures).sources
    read = []
    for type in {type.kind: type for type in types().values()}.values():
        with suppress(TariffError):
            read.append(read_cell(text, type))
    assert all(isinstance(value, str) for value in read)
