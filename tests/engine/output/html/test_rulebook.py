from pathlib import Path

import pytest
from page_market import PROSE, Page, write_market

from tariff_engine.output.html.book import full_book
from tariff_engine.output.html.rulebook.citations import falls_in
from tariff_engine.output.html.rulebook.examples import Examples
from tariff_engine.output.html.rulebook.page import rulebook_page
from tariff_engine.output.html.rulebook.sections import encodings, sections_markdown
from tariff_yaml import load_rules


def stray_citations(book):
    """Each rule or parameter whose citation falls in no listed section, with that citation."""
    rules = ((it, version.written) for it in book.provisions.values() for version in it.clauses)
    cited = {(f"{it.name}.{rule.name}", rule.cite) for it, rule in rules}
    for name, versions in book.parameters.items():
        cited |= {(name, dated.cite) for version in versions.values() for dated in version.written.values}
    return sorted(
        (name, cite) for name, cite in cited if not any(falls_in(cite, it.cite) for it in book.program.sections)
    )


@pytest.fixture
def page(tariff, tmp_path):
    assert tariff("docs", *write_market(tmp_path)[1:], "--out", tmp_path / "book").status == 0
    return Page(tmp_path / "book" / "index.html")


@pytest.fixture(scope="module")
def book(shipped):
    return full_book(shipped)


@pytest.fixture(scope="module")
def examples(book):
    return Examples(book)


def test_a_provision_has_its_citation_exception_reading_and_parameter(page):
    assert "Hydro relief Act §1A with relief only without winter" in page.text
    assert "When the unit is hydro Then it is 2 × soft cap Exception to standard" in page.text
    assert "Reading Hydro includes pumped storage." in page.text
    assert ["Soft cap only without winter", "$1,000/MWh", "Act §1(a)"] in page.rows


def test_amendments_that_are_off_are_there_too(page):
    assert ["Soft cap", "$1,800/MWh", "Act §1(b)"] in page.rows
    assert "Audited with audit (off) with winter (off)" in page.text
    assert "Adds audited Changes cap, soft cap" in page.text


def test_lookups_cases_pictures_and_facts(page):
    assert ["small", "< 30 MW", "2 h"] in page.rows
    assert "A cent over the cap" in page.text and "curve 10@1000.01" in page.text
    assert "What within cap depends on" in page.values("aria-label")
    assert ["hydro the unit is hydro", "yes/no", "assumed no", "cap, audited"] in page.rows


def test_text_in_rule_files_stays_text(page, tmp_path):
    assert f"An offer is capped. {PROSE}" in page.text
    assert [tag for tag, _ in page.tags].count("script") == 1
    assert not page.broken_links()
    assert str(tmp_path) not in page.source


def test_the_table_of_sections(tariff, tmp_path):
    lines = tariff("docs", *write_market(tmp_path)[1:], "--sections").out.splitlines()
    cases = "1 case in caps.cases.yaml"
    assert lines[-5:-3] == [
        f"| Act §1(b) | The cap | Encoded | `cap` (`standard`)<br>Parameters: `soft_cap` |  | {cases} |",
        f"| Act §1A | Relief | Encoded | `cap` (`hydro_relief`) | Hydro includes pumped storage. | {cases} |",
    ]
    assert r"| Refunds \| &lt;/script&gt;" in lines[-3] and "Encoded in part: Interest is left out." in lines[-3]
    assert "| Not encoded: The source gives no rule. |" in lines[-2]
    assert "| Unaccounted for |" in lines[-1]
    strays = stray_citations(full_book(load_rules(tmp_path / "rules")))
    assert ("energy.energy", "Act §3") in strays and "cap.standard" not in dict(strays)


def test_a_malformed_case_file_leaves_no_rulebook(tariff, tmp_path):
    rules = write_market(tmp_path)[1:]
    (tmp_path / "rules" / "caps.cases.yaml").write_text("- case: [")
    outcome = tariff("docs", *rules, "--out", tmp_path / "book")
    assert outcome.status == 2 and "caps.cases.yaml" in outcome.err
    assert not (tmp_path / "book").exists()


def test_the_shipped_rulebook_has_every_provision_and_no_broken_link(book, examples, tmp_path):
    (tmp_path / "index.html").write_bytes(rulebook_page(book, examples))
    page = Page(tmp_path / "index.html")
    ids = page.values("id")
    assert {f"name-{name}" for program in book.programs for name in program.determinations} <= set(ids)
    assert len(ids) == len(set(ids))
    assert not page.broken_links()


def test_every_shipped_section_is_encoded_or_excused(book, examples):
    rows = [row for text in encodings(book, examples).values() for row in text]
    assert rows
    assert [row.section.cite for row in rows if row.state == "unaccounted for"] == []


def test_every_shipped_citation_falls_in_a_section(book):
    assert stray_citations(book) == []


def test_the_page_of_sections_is_current(book, examples):
    written = (Path(__file__).parents[4] / "docs" / "sections.md").read_text(encoding="utf-8")
    current = written == sections_markdown(encodings(book, examples))
    assert current, "Run: tariff docs --sections > docs/sections.md"
