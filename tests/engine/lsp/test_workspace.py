from pathlib import Path

import pytest

from tariff_engine.services.language.hints import hover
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
