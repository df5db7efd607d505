from pathlib import Path

import pytest

from tariff_engine.services.language.hints import completions, hover
from tariff_engine.services.language.workspace import Workspace
from tariff_yaml import TariffError


def test_every_use_that_the_compiler_resolves_is_a_known_reference(shipped):
    symbols = list(Workspace().symbols())
    defined = {it.name for it in symbols if it.defines}
    assert defined >= {
        *shipped.tables,
        *shipped.parameters,
        *(it for _, it in shipped.determinations["filing_timely"].reads),
    }
    for symbol in symbols:
        assert symbol.place.excerpt[symbol.place.column - 1 :].startswith(symbol.name), symbol.place


def test_a_shipped_name_is_described_but_not_renamed_from_an_overlay(tmp_path):
    (tmp_path / "tariff.yaml").write_text("extends: shipped\n")
    workspace, mine = Workspace(tmp_path), tmp_path / "mine.yaml"
    formula = "  twice: {for_each: offers, cite: §1, is: 2 * energy_price_cap}"
    workspace.edit(mine, f"rule_set: mine\r\ndeterminations:\r\n{formula}\r\n")
    assert workspace.diagnose(every_amendment=False).errors == []
    symbol = workspace.symbol_at(mine, 3, formula.index("energy") + 3)
    hint = hover(workspace, symbol)
    assert (hint.detail, "§1.10.1A" in hint.documentation) == ("$/MWh, for each row of offers", True)
    assert Path(workspace.definitions(symbol)[0].place.file).name == "energy.yaml"
    with pytest.raises(TariffError, match="outside this folder"):
        workspace.rename(symbol, "cap")
    assert not mine.exists()


def test_a_misspelt_name_in_a_case_is_marked(tmp_path):
    workspace = Workspace()
    workspace.edit(tmp_path / "a.cases.yaml", "- case: a\n  given: {units: {unit: A}}\n  expect: {energy_prise: 1}\n")
    (error,) = workspace.diagnose(every_amendment=False).errors
    assert (error.place.line, error.place.column, error.hint) == (3, 12, "Did you mean energy_price?")


LOANS = """\
rule_set: loans
tables:
  loans:
    keys: [member]
    facts: {fee: {type: $}}
determinations:
  owed: {for_each: loans, cite: §1, is: 2 * fee}
checks:
  fee_is_positive: {for_each: loans, says: A fee is above zero., always: fee > 0 $}
recipes:
  one_loan:
    at: {member: M}
    choose: {fee: [1 $, 2 $]}
    given:
      loans:
        - {fee: fee}
    events:
      dear:
        given:
          loans:
            - {fee: 9 $}
"""


@pytest.fixture
def loans(tmp_path):
    (tmp_path / "loans.yaml").write_text(LOANS, encoding="utf-8")
    return Workspace(tmp_path), tmp_path / "loans.yaml"


@pytest.mark.parametrize(
    ("name", "lines"), [("fee", [5, 7, 9, 13, 16, 16, 21]), ("member", [4, 12]), ("loans", [3, 7, 9, 15, 20])]
)
def test_a_rename_reaches_into_recipes(loans, name, lines):
    workspace, _ = loans
    symbol = next(it for it in workspace.symbols() if it.name == name)
    assert sorted(it.place.line for it in workspace.rename(symbol, "other")) == lines


def test_a_mistake_in_a_recipe_is_marked(loans):
    workspace, path = loans
    workspace.edit(path, LOANS.replace("{fee: 9 $}", "{fees: 9 $}"))
    (error,) = workspace.diagnose().errors
    assert (error.place.line, error.message) == (21, "loans has no column fees")


def test_a_check_is_offered_to_a_case_and_not_to_a_formula(loans):
    workspace, path = loans
    workspace.edit(cases := path.with_name("a.cases.yaml"), "- case: a\n  expect: {")
    assert "fee_is_positive" in {it.name for it in completions(workspace, cases, 2, 12)}
    in_formula = {it.name for it in completions(workspace, path, 7, LOANS.split("\n")[6].index("fee") + 1)}
    assert in_formula & {"fee", "fee_is_positive"} == {"fee"}


def test_no_shipped_case_is_marked_when_it_is_opened():
    workspace = Workspace()
    for path in workspace.folder.rglob("*.cases.yaml"):
        workspace.edit(path, workspace.text(path))
    assert workspace.diagnose(every_amendment=False).errors == []
