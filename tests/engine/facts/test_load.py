import json
from decimal import Decimal
from pathlib import Path

import pytest

from tariff_engine.facts.load import facts_from_data, load_facts
from tariff_engine.facts.options import ReadOptions
from tariff_engine.facts.statements import load_statement
from tariff_yaml import TariffError
from tariff_yaml.source.documents import parse_document

PRICES = "node,hour,da_lmp\nN,2024-01-01 00:00,35\n"
HOUR = "2024-01-01 00:00-05"


def test_downloads_that_overlap_and_agree_are_one_row(folder):
    folder.write("node_hours (1).csv", PRICES.replace("35", "35.00") + "N,2024-01-01 01:00,36\n")
    assert folder.rows("node_hours.csv", PRICES) == [("N", HOUR, "35"), ("N", "2024-01-01 01:00-05", "36")]


def test_rows_that_disagree_are_both_named(folder):
    folder.write("node_hours_a.csv", PRICES)
    message = folder.refusal("node_hours_b.csv", "node,hour,da_lmp\n\nN,2024-01-01T05:00Z,35.01\n")
    assert message.startswith(
        "node_hours_b.csv:3: da_lmp of N · 2024-01-01 00:00 EST is $35.01/MWh here, "
        "but $35/MWh in node_hours_a.csv line 2"
    )


def test_files_give_different_columns_and_each_cell_keeps_its_origin(folder):
    paths = [folder.write("node_hours_da.csv", PRICES)]
    paths.append(folder.write("node_hours_rt.csv", "Title\nnode,hour,rt_hourly_lmp\nN,2024-01-01 00:00,40\n"))
    for order in (paths, paths[::-1]):
        facts = load_facts(folder.program, order)
        table = facts.tables["node_hours"]
        assert folder.rows_of(facts) == [("N", HOUR, "35", "40")]
        origins = [table.origin(table.frame.row(0, named=True), column) for column in table.columns]
        assert origins == ["node_hours_da.csv line 2", "node_hours_rt.csv line 3"]


def test_near_names_are_warnings_and_other_columns_a_note(folder):
    folder.write("gas_actions.csv", "instruction,action,waver,Remarks,Clerk,filed_on\nI,A,yes,,,\n")
    folder.write("ofers.csv", "unit,hour,schedule\n")
    facts = folder.load()
    warnings = "\n".join(facts.warnings)
    assert "column waver was not read. Did you mean waiver?" in warnings
    assert "column filed_on was not read. It belongs in the table instructions." in warnings
    assert "ofers.csv was not read" in warnings
    assert "Did you mean offers?" in warnings
    assert [note.partition(": ")[2] for note in facts.notes] == ["no rule uses the columns Remarks, Clerk."]


def test_keys_that_look_alike_are_a_warning(folder):
    folder.write("units.csv", "unit\n007\nct1\n")
    folder.write("unit_days.csv", "unit,day\n7,2024-01-01\nCT1,2024-01-01\n")
    assert [warning.partition(" count")[0] for warning in folder.load().warnings] == [
        "The unit 007 and the unit 7",
        "The unit CT1 and the unit ct1",
    ]


def test_a_folder_may_hold_other_things(folder):
    others = {"README.md": "#", "~$units.xlsx": "x", "expected.jsonl": '{"name": "x"}', "a.cases.yaml": "- case: x"}
    for name, text in others.items():
        folder.write(name, text)
    path = folder.write("Node Hours.CSV", PRICES)
    facts = folder.load()
    assert (facts.files, facts.warnings) == ((str(path),), ())


def test_nothing_to_read_is_refused(folder):
    with pytest.raises(TariffError, match="there are no facts"):
        folder.load()
    assert "no header row" in folder.refusal("units.csv", "")
    with pytest.raises(TariffError, match=r"Did you mean units\.csv"):
        load_facts(folder.program, [folder.path / "unit.csv"])


def test_a_file_that_cannot_be_opened_is_named_and_not_its_folder(folder, monkeypatch):
    def locked(path, *arguments, **options):
        raise PermissionError(13, "Permission denied", str(path))

    path = folder.write("node_hours.csv", PRICES)
    with monkeypatch.context() as patch, pytest.raises(TariffError) as caught:
        patch.setattr(Path, "open", locked)
        folder.load()
    assert str(caught.value).startswith(f"{path}: cannot read it: Permission denied")


def test_a_unit_whose_node_has_no_prices_keeps_its_rows(folder):
    folder.write("node_hours.csv", PRICES)
    folder.write("units.csv", "unit,node\nA,N\nB,elsewhere\n")
    assert folder.rows_of(folder.load(), "units") == [("A", "N"), ("B", "elsewhere")]


def test_a_blank_is_unknown_or_the_assumed_default(folder, tariff):
    folder.write("units.csv", "unit,pumped_hydro_optimized\nA,N/A\n")
    folder.write("offers.csv", "unit,hour,schedule,basis,curve\nA,2024-01-01 00:00,s,market,NULL\n")
    record = json.loads(tariff("run", folder.path, "--only", "energy_price", "--format", "jsonl").out)
    assert (record["status"], record["missing"]) == ("unknown", ["curve"])
    assert "assumed" in tariff("explain", "energy_price_cap", folder.path).out


def test_rows_from_yaml_keep_their_file_and_line(shipped):
    text = "offers:\n  - {unit: A, hour: 2024-01-01 00:00, schedule: s, soak_time: 20 min}\n"
    table = facts_from_data(shipped, parse_document(text, "a.cases.yaml")).tables["offers"]
    row = table.frame.row(0, named=True)
    assert (row["soak_time"], table.origin(row, "soak_time")) == (1200, "a.cases.yaml line 2")
    with pytest.raises(TariffError, match=r"a\.cases\.yaml:2:52: offers has no column soak_tim"):
        facts_from_data(shipped, parse_document(text.replace("soak_time", "soak_tim"), "a.cases.yaml"))


def test_rows_from_python_merge_or_disagree(folder):
    row = {"node": 1, "hour": "2024-01-01 00:00", "da_lmp": Decimal(35)}
    facts = facts_from_data(folder.program, {"node_hours": [row, row | {"da_lmp": 35.0}]})
    assert folder.rows_of(facts) == [("1", HOUR, "35")]
    with pytest.raises(TariffError, match=r"row 2: da_lmp .* is \$36/MWh here but \$35/MWh in row 1"):
        facts_from_data(folder.program, {"node_hours": [row, row | {"da_lmp": 36}]})


@pytest.mark.parametrize(
    ("name", "text", "names"),
    [
        ("bill.csv", "Instruction,Recoverable Cost ($)\nI,($5.00)\nTotal,-5", ()),
        ("bill.csv", "instruction,Amount,Remarks\nI,-5,", ["recoverable_cost"]),
        ("recoverable_cost.csv", "instruction,Billed\nI,-5", ()),
        ("bill.csv", "name,instruction,value\nrecoverable_cost,I,-5", ()),
        ("bill.jsonl", '{"name": "recoverable_cost", "keys": {"instruction": "I"}, "value": "-5"}', ()),
    ],
)
def test_statements(folder, name, text, names):
    facts = load_statement(folder.program, folder.write(name, text), names=names)
    assert facts.tables["instructions"].columns == ("recoverable_cost",)
    assert folder.rows_of(facts) == [("I", "-5")]


def test_a_statement_must_say_what_it_gives_and_for_which_row(folder):
    with pytest.raises(TariffError, match="gives no values of any determination"):
        load_statement(folder.program, folder.write("bill.csv", "instruction,amount\nI,5"))
    with pytest.raises(TariffError, match="no column instruction"):
        load_statement(folder.program, folder.write("bill.csv", "unit,recoverable_cost\nI,5"))


def test_a_statement_in_an_encoding_that_does_not_exist_is_refused(folder):
    path = folder.write("bill.csv", "instruction,recoverable_cost\nI,5")
    with pytest.raises(TariffError, match="there is no encoding named nope"):
        load_statement(folder.program, path, ReadOptions(encoding="nope"))
