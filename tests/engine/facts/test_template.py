import json
from datetime import datetime

import openpyxl

from tariff_engine.facts.load import load_facts
from tariff_engine.output.files.template import Template, template_for, write_folder


def values(outcome):
    assert outcome.status == 0, outcome.err
    return [json.loads(line)["value"] for line in outcome.out.splitlines()]


def test_a_workbook_filled_in_runs(tariff, tmp_path):
    path = tmp_path / "facts.xlsx"
    assert tariff("template", "energy_price_compliant", "--out", path).status == 0
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == ["Read me", "offers", "units"]
    assert [cell.value for cell in book["offers"][1]] == ["unit", "hour", "schedule", "basis", "curve"]
    lists = [rule.formula1 for rule in book["offers"].data_validations.dataValidation if rule.type == "list"]
    assert lists == ['"market,cost"']
    book["offers"].append(["CT1", datetime(2024, 1, 1), "price", "market", "100@2000.01"])
    book.save(path)
    outcome = tariff("run", path, "--only", "energy_price_compliant", "--format", "jsonl")
    assert values(outcome) == [False]
    assert "warning" not in outcome.err


def test_a_folder_filled_in_runs(tariff, tmp_path):
    assert tariff("template", "filing_deadline", "--out", tmp_path / "facts").status == 0
    assert "terminated_at" in (tmp_path / "facts" / "README.txt").read_text(encoding="utf-8")
    with (tmp_path / "facts" / "instructions.csv").open("a") as file:
        file.write("OI-1,2023-01-01 12:00\n")
    assert values(tariff("run", tmp_path / "facts", "--only", "filing_deadline", "--format", "jsonl")) == ["2023-05-01"]


def test_every_heading_of_every_template_is_read_back(shipped, tmp_path):
    template = template_for(shipped, list(shipped.determinations))
    write_folder(Template(("all",), template.tables), tmp_path, tmp_path)
    facts = load_facts(shipped, [tmp_path])
    assert (len(facts.files), facts.warnings) == (len(template.tables), ())
    assert all(note.endswith("has no rows.") for note in facts.notes)


def test_every_determination_has_somewhere_to_list_its_rows(shipped):
    for name, found in shipped.determinations.items():
        table = shipped.tables[found.table]
        listed = [table for table, _ in template_for(shipped, [name]).tables]
        made = {table.name for table in listed} | {implied.table for table in listed for implied in table.implies}
        made |= {table.name for combination in table.combinations if made.issuperset(combination.tables)}
        assert (table.points_of.table if table.points_of else table.name) in made, name


def test_a_template_never_replaces_one_that_may_be_filled_in(tariff, tmp_path):
    for out, kept in [("facts.xlsx", "facts.xlsx"), (".", "offers.csv")]:
        (tmp_path / kept).write_text("my work")
        assert tariff("template", "energy_price", "--out", tmp_path / out).status == 2
        assert (tmp_path / kept).read_text() == "my work"
