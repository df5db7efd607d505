from pathlib import Path

import openpyxl
import pytest

from tariff_engine import evaluate, load_rules

SHORT = """
checks:
  loans_are_renewed_once:
    {for_each: members, says: Few loans are renewed., warning: yes, always: sum(renewals over loans) <= 1}
"""


@pytest.fixture
def run(tariff, library, manual):
    """The book is 30 days late, so its fine stops at the highest, $5."""
    rules = library(checks=manual[0], short=SHORT)
    Path("f").mkdir()
    Path("f/members.csv").write_text("member,age\nAnn,30\n")

    def run(fine, *flags, returned="2025-02-21", renewals=0):
        row = f"Ann,Emma,book,2025-01-01,{returned},{renewals},{fine}"
        Path("f/loans.csv").write_text(f"member,item,kind,borrowed_on,returned_on,renewals,fine\n{row}\n")
        return tariff("run", "f", "--rules", rules, *flags)

    return run


def test_the_summary_gives_both_sources_and_strict_fails(run, engine):
    status, out, err = run(3, "--strict", "--engine", engine)
    assert out.startswith("1 contradiction in the facts")
    assert "fine = $3 (loans.csv line 2)" in out
    assert "derived(fine) = $5 (loans.csv line 2 and members.csv line 2)" in out
    assert (status, err) == (1, "--strict: 1 contradiction.\n")
    assert run(3).status == 0


@pytest.mark.parametrize("fine, returned", [(5, "2025-02-21"), ("", "2025-02-21"), (3, "")])
def test_a_check_that_holds_or_is_unknown_is_silent(run, fine, returned):
    status, out, err = run(fine, "--only", "fine", "--strict", returned=returned)
    assert status == 0 and "contradiction" not in out + err


def test_other_formats_report_on_standard_error_and_keep_their_records(run):
    _, out, err = run(3, "--only", "owed", "--format", "csv")
    assert out.splitlines() == ["member,owed,owed_rule", "Ann,3,owed"]
    assert err.startswith("contradiction: Ann · Emma: breaks the check typed_fine_agrees") and "$5" in err


def test_a_warning_does_not_fail_strict(run):
    status, out, _ = run("", "--strict", renewals=2)
    assert status == 0 and out.startswith("1 warning about the facts")


def test_the_reports_and_the_api_have_it(run):
    run(3, "--out", "r.html")
    run(3, "--out", "r.xlsx")
    assert "derived(fine) = $5" in Path("r.html").read_text("utf-8")
    assert any("derived(fine) = $5" in str(row) for row in openpyxl.load_workbook("r.xlsx").worksheets[0].values)
    [check] = evaluate(load_rules("library"), "f").broken_checks
    assert (check.name, check.count, check.first[0].keys) == ("typed_fine_agrees", 1, {"member": "Ann", "item": "Emma"})


def test_a_check_can_be_explained(run, tariff):
    run(3)
    out = tariff("explain", "typed_fine_agrees", "f", "--rules", "library").out
    assert "the check typed_fine_agrees is broken" in out


@pytest.mark.parametrize(
    "text, message",
    [
        ("checks: {a: {for_each: loans, says: A., always: fine}}", "but yes/no is needed"),
        ("checks: {a: {for_each: loans, says: A., always: age = derived(age)}}", "the name of one determination"),
        ("checks: {fine: {for_each: loans, says: A., always: yes}}", "the check fine has a name that is taken"),
        ("laws: {a: {for_each: loans, says: A., always: fien = 0}}", "Did you mean fine?"),
        ("laws: {a: {for_each: loans, says: A.}}", "has no `always`"),
        ("rule_set: r\ndeterminations: {a: {for_each: loans, is: derived(fine)}}", "only for checks and laws"),
    ],
)
def test_mistakes_are_named(tariff, library, text, message):
    status, _, err = tariff("check", library(more=text))
    assert status == 2 and message in err and "more.yaml:" in err


def test_an_overlay_may_repeal_what_an_inherited_check_reads(tariff, library):
    library(more="checks: {lends: {for_each: members, says: A., always: may_borrow}}")
    Path("over").mkdir()
    Path("over/tariff.yaml").write_text("extends: ../library\nrepeal: may_borrow\n")
    status, _, err = tariff("check", "over")
    assert status == 0 and "the check lends does not fit this folder" in err


@pytest.mark.parametrize(
    "name, fields, warned",
    [
        ("waived", "", True),
        ("waived", "finding: yes,", False),
        ("fine_barred", "finding: yes,", True),
        ("fine_barred", "finding_only: yes,", False),
    ],
)
def test_a_bar_that_no_amount_reads(tariff, library, name, fields, warned):
    text = f"rule_set: r\ndeterminations:\n  {name}: {{for_each: loans, cite: R, {fields} is: age > 80}}\n"
    assert (f"no amount reads {name}" in tariff("check", library(more=text)).err) is warned


def test_a_bar_that_only_an_amendment_reads_is_read(tariff, library):
    text = """
    rule_set: r
    determinations:
      fine_barred: {for_each: loans, cite: R, is: age > 80}
      fine: {rules: {old: {amendment: fine-free-books, cite: R, overrides: grace, when: fine_barred, then: 0}}}
    """
    assert tariff("check", library(more=text)).err == ""


def test_the_rulebook_has_the_laws_and_checks(tariff, library, manual):
    tariff("docs", "--rules", library(laws=manual[0]), "--out", "book")
    page = Path("book/index.html").read_text("utf-8")
    assert "A child owes nothing, however late the loans." in page and "Typed fine agrees" in page
