"""Pins on a made-up set of by-laws, read from text, Word and PDF."""

import json
import re
import textwrap
from html import escape
from pathlib import Path

import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from fpdf import FPDF

from tariff_engine.sources.readers import read_runs

RULES = """
rule_set: club
tables:
  boats: {keys: [boat], facts: {length: {type: number}, late: {type: days}}}
parameters:
  daily_fee: {value: 3 $/days, cite: §2}
  longest: {value: 12, cite: §1}
determinations:
  may_moor: {for_each: boats, cite: §1, is: length <= longest}
  fee: {for_each: boats, cite: §2, is: late * daily_fee}
"""
PARAGRAPHS = [
    "(a) A boat may moor at the inner quay when its length over all is no more than 12 metres, fenders included.",
    "(b) A member who leaves a berth late owes the club a fee. The fee is $3 for each day or part of a day. "
    "The harbour master keeps the record of departures, and that record is final.",
    "(c) The club flag is flown on the first Sunday of the season, weather permitting, from the north mast.",
]
TEXT = "\n".join(textwrap.fill(it, 60) for it in PARAGRAPHS)
W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def saved(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")
    return Path(name).parent


def parts(text):
    return [(it[1:-1], it[0]) if it[:1] in "[{" else (it, "") for it in re.split(r"(\[.*?\]|\{.*?\})", text) if it]


def word(name, paragraphs, tracked=True):
    """[struck] and {inserted}."""
    document = docx.Document()
    for text in paragraphs:
        paragraph = document.add_paragraph()
        for words, mark in parts(text):
            if mark and tracked:
                change, tag = ("del", "delText") if mark == "[" else ("ins", "t")
                paragraph._p.append(
                    parse_xml(f"<w:{change} {W}><w:r><w:{tag}>{escape(words)}</w:{tag}></w:r></w:{change}>")
                )
            else:
                font = paragraph.add_run(words).font
                font.strike, font.underline = mark == "[", mark == "{"
    document.save(name)


def pdf(name, paragraphs):
    document = FPDF()
    for number, text in enumerate(paragraphs, 1):
        document.add_page()
        document.set_font("Helvetica", size=11)
        document.write(6, f"Harbour club by-laws, sheet {number}\n")
        for words, mark in parts(text):
            document.set_font("Helvetica", {"[": "S", "{": "U", "": ""}[mark], 11)
            document.write(6, words)
    document.output(name)


@pytest.fixture(autouse=True)
def pinned(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saved("rules/club.yaml", RULES)
    saved("old/bylaws.txt", TEXT)
    Path("new").mkdir()
    for name, quote in [("§1", "inner quay"), ("§2", "A member who ... a fee"), ("daily_fee", "The fee is $3 ...")]:
        assert tariff("sources", "old", "--rules", "rules", "--pin", name, "--quote", quote).status == 0


@pytest.fixture
def against(tariff):
    def run(older="old"):
        status, out, _ = tariff("sources", older, "--against", "new", "--rules", "rules", "--format", "jsonl")
        return status, {it["name"]: (it["status"], it.get("change")) for it in map(json.loads, out.splitlines())}

    return run


def test_pins_hold_none_of_the_words_and_the_uncited_passage_is_named(tariff):
    assert not re.search("quay|member|moor", Path("rules/pins.json").read_text(encoding="utf-8"))
    status, out, _ = tariff("sources", "old", "--rules", "rules")
    assert (status, "3 of 3 pinned passages hold" in out, "(c) The club flag" in out) == (0, True, True)
    assert "inner quay" not in out


@pytest.mark.parametrize(
    "text",
    [
        textwrap.fill(TEXT, 23),
        "BY-LAWS\nAdopted at the annual meeting\n\f" + TEXT.replace("\n", "\r\n"),
        TEXT.replace("late owes", "late\nHarbour club - Page 2 of 3\nowes"),
        TEXT.replace("north mast", "south mast").replace("is final", "is open to appeal"),
    ],
)
def test_layout_and_changes_elsewhere_are_no_change(against, text):
    saved("new/bylaws.txt", text)
    assert against() == (0, {})


def test_a_changed_figure_names_only_what_rests_on_its_sentence(against, tariff):
    saved("new/bylaws-2027.txt", "A cover page\n" + textwrap.fill(TEXT.replace("$3", "$30"), 40))
    change = "The fee is [-$3-] {+$30+} for each day or part of a day."
    assert against() == (1, {"daily_fee": ("changed", change)})
    status, out, _ = tariff("sources", "new", "--rules", "rules")
    assert (status, "It now reads: The fee is $30" in out, "Review: daily_fee" in out) == (1, True, True)


@pytest.mark.parametrize(
    ("old", "new", "names"),
    [
        ("a fee. The", "a fee. Guests owe none. The", ["fee"]),
        ("is final.", "is final. It is waived in a gale.", ["daily_fee"]),
        ("The fee is", "Except in winter, the fee is", ["daily_fee"]),
        ("included.", "included. Dinghies may not.", ["longest", "may_moor"]),
    ],
)
def test_words_added_to_a_pinned_paragraph_name_the_passage_that_they_qualify(against, old, new, names):
    saved("new/bylaws.txt", "\n".join(PARAGRAPHS).replace(old, new))
    status, found = against()
    assert (status, sorted(found)) == (1, names)
    assert "{+" in found[names[0]][1]


def test_a_new_paragraph_is_shown_but_names_no_rule(tariff):
    saved("new/bylaws.txt", TEXT.replace("(c)", "(bb) No fee is due on a holiday.\n(c)"))
    status, out, _ = tariff("sources", "old", "--against", "new", "--rules", "rules")
    assert (status, "(bb) No fee is due on a holiday." in out, "Review" in out) == (0, True, False)


@pytest.mark.parametrize("header", ["- {} -", "{}", "Harbour club by-laws, draft"])
def test_headers_without_page_breaks_are_no_change(against, header):
    lines = textwrap.wrap(TEXT, 11, break_long_words=False)
    pages = ("\n".join([header.format(at // 10 + 1), *lines[at : at + 10]]) for at in range(0, len(lines), 10))
    saved("new/bylaws.txt", "\n".join(pages))
    assert against() == (0, {})


def test_a_change_in_either_of_two_copies_counts(against):
    for folder in ("old", "new"):
        word(f"{folder}/bylaws.docx", PARAGRAPHS)
    saved("new/bylaws.txt", TEXT.replace("$3", "$4"))
    assert [*against()[1]] == ["daily_fee"]


def test_a_pin_by_name_does_not_follow_a_new_name_or_citation(tariff):
    for old, new in [("daily_fee", "day_rate"), ("3 $/days, cite: §2", "4 $/days, cite: §9")]:
        saved("rules/club.yaml", RULES.replace(old, new))
        _, out, error = tariff("sources", "old", "--rules", "rules")
        assert "no rule has these pins: daily_fee under §2" in error
    assert "Not pinned: 1" in out


def test_square_brackets_pin_just_those_words(tariff, against):
    assert tariff("sources", "old", "--rules", "rules", "--pin", "longest", "--quote", "[than 12 metres]").status == 0
    saved("new/bylaws.txt", TEXT.replace("inner", "outer"))
    assert [*against()[1]] == ["may_moor"]


@pytest.fixture
def redline():
    """A copy that strikes and inserts words of one passage, with markup for text, and has lost another."""
    saved("facts/boats.csv", "boat,length,late\nGull,9,2\n")
    text = "A member who leaves a berth [late]{<b>after noon</b>} owes the club a fee. The fee is $3 for each day"
    word("new/bylaws.docx", [f"(b) {text} or part of a day."])


def test_an_explanation_shows_each_passage_once_with_its_marks(tariff, redline):
    command = "explain", "fee", "facts", "--rules", "rules", "--sources"
    out = " ".join(tariff(*command, "old").out.split())
    assert "§2 (bylaws.txt, line 3), for fee and daily_fee (b) A member who leaves a berth late owes" in out
    assert (out.count("The fee is $3"), "inner quay" in out) == (1, False)
    changed, same = json.loads(tariff(*command, "new", "--format", "json").out)["passages"]
    assert (changed["status"], changed["names"], same["status"], same["names"]) == (
        "changed",
        ["fee"],
        "same",
        ["daily_fee"],
    )
    assert "[-late-]{+<b>after noon</b>+}" in changed["text"]
    assert "not found in your copy" in tariff("explain", "may_moor", *command[2:], "new").out


@pytest.mark.parametrize(("command", "page"), [("run facts --out r.html", "r.html"), ("docs --out b", "b/index.html")])
def test_a_page_shows_passages_as_text_and_only_when_asked(tariff, redline, command, page):
    assert tariff(*command.split(), "--rules", "rules", "--sources", "new").status == 0
    text = Path(page).read_text(encoding="utf-8")
    assert "<del>late</del><ins>&lt;b&gt;after noon&lt;/b&gt;</ins>" in text
    assert ("<b>after" in text, "not found in your copy" in text) == (False, True)
    tariff(*command.split(), "--rules", "rules")
    assert "A member" not in Path(page).read_text(encoding="utf-8")


def test_a_workbook_has_a_sheet_of_passages(tariff, redline):
    assert tariff("run", "facts", "--rules", "rules", "--sources", "new", "--out", "r.xlsx").status == 0
    rows = {row[0]: row for row in openpyxl.load_workbook("r.xlsx")["Source text"].values}
    assert rows["daily_fee"][4:6] == ("The fee is $3 for each day or part of a day.", "bylaws.docx, paragraph 1")
    assert ("[-late-]" in rows["fee"][4], rows["longest"][6]) == (True, "not found in your copy")


def test_a_passage_that_went(against):
    saved("new/bylaws.txt", "\n".join(PARAGRAPHS[1:]))
    status, found = against()
    assert (status, {name: it[0] for name, it in found.items()}) == (1, {"longest": "gone", "may_moor": "gone"})


def test_a_twin_elsewhere_does_not_hide_a_change(against):
    twin = "\n(d) Visitors pay as members do. The fee is $3 for each day or part of a day. They pay in advance."
    saved("twins/bylaws.txt", TEXT + twin)
    saved("new/bylaws.txt", TEXT.replace("$3", "$4") + twin)
    assert [*against("twins")[1]] == ["daily_fee"]


@pytest.mark.parametrize(
    ("name", "write"),
    [("bylaws.docx", word), ("bylaws.docx", lambda *it: word(*it, tracked=False)), ("bylaws.pdf", pdf)],
)
def test_word_and_pdf_hold_the_same_pins_and_their_redlines_are_told_apart(against, name, write):
    write(f"new/{name}", PARAGRAPHS)
    assert against() == (0, {})
    write(
        f"new/{name}",
        [it.replace("12 m", "[12]{14} m").replace(" or part of a day", "[ or part of a day]") for it in PARAGRAPHS],
    )
    marked = [(it.text.strip(), it.mark) for it in read_runs(Path("new", name)) if it.mark != "plain"]
    assert marked == [("12", "struck"), ("14", "inserted"), ("or part of a day", "struck")]
    status, found = against()
    assert (status, sorted(found)) == (1, ["daily_fee", "longest", "may_moor"])
    assert "[-12-] {+14+} metres" in found["longest"][1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["scan.pdf"], "It looks like a scan"),
        (["broken.docx"], "broken.docx: cannot read this as a .docx file"),
        (["odl"], "Did you mean old?"),
        (["old", "--against", "other"], "nothing in other is a copy"),
        (["old", "--pin", "fe", "--quote", "inner quay"], "Did you mean fee?"),
        (["old", "--pin", "fee", "--quote", "outer harbour"], "is in none of the passages"),
        (["old", "--pin", "fee", "--quote", "the club ..."], "is in 2 of the passages"),
    ],
)
def test_bad_input_is_refused_and_the_pins_stay(tariff, arguments, message):
    scan, before = FPDF(), Path("rules/pins.json").read_bytes()
    scan.add_page()
    scan.output("scan.pdf")
    Path("broken.docx").write_bytes(b"PK not a document")
    saved("other/minutes.txt", "The meeting opened at noon and closed soon after.")
    status, _, error = tariff("sources", *arguments, "--rules", "rules")
    assert (status, message in error, Path("rules/pins.json").read_bytes()) == (2, True, before)
