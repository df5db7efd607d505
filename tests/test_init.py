import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from tariff_yaml import load_rules
from tariff_yaml.source.folders import role_of, shipped_folder, yaml_files


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_copy_has_the_same_rules_and_cases_and_nothing_else(tariff, tmp_path, shipped):
    assert tariff("init", "mine").status == 0
    mine, source = tmp_path / "mine", shipped_folder()
    copied = {path.relative_to(mine) for path in contents(mine) if not path.relative_to(mine).parts[0].startswith(".")}
    rules = {path.relative_to(source) for path in yaml_files(source) if source / "demo" not in path.parents}
    assert copied == rules | {Path("pins.json")}
    assert (mine / "pins.json").read_bytes() == (source / "pins.json").read_bytes()
    for name in rules:
        assert (mine / name).read_text("utf-8").partition("\n")[2] == (source / name).read_text("utf-8")
    assert list(load_rules(mine).determinations) == list(shipped.determinations)


@pytest.mark.parametrize("flags", [(), ("--overlay",)])
def test_each_file_names_a_schema_in_the_folder(tariff, tmp_path, flags):
    tariff("init", "mine", *flags)
    settings = json.loads((tmp_path / "mine/.vscode/settings.json").read_text("utf-8"))["yaml.schemas"]
    schemas = {(tmp_path / "mine" / name).resolve() for name in settings}
    for schema in schemas:
        Draft7Validator.check_schema(json.loads(schema.read_text("utf-8")))
    for file in yaml_files(tmp_path / "mine"):
        named = re.match(r"# yaml-language-server: \$schema=(\.\S+)\n", file.read_text("utf-8"))[1]
        assert (file.parent / named).resolve() in schemas
        assert named.endswith(f"{role_of(file.name)}.schema.json")


def test_an_editor_finds_no_fault_in_a_new_overlay(tariff, tmp_path):
    tariff("init", "mine", "--overlay")
    for file in yaml_files(tmp_path / "mine"):
        schema = json.loads((tmp_path / f"mine/.schemas/{role_of(file.name)}.schema.json").read_text("utf-8"))
        assert not list(Draft7Validator(schema).iter_errors(yaml.safe_load(file.read_text("utf-8"))))


@pytest.mark.parametrize(
    ("folder", "amendment"), [("Winter Cap", "winter-cap"), ("soak-time", "my-soak-time"), ("2025", "my-2025")]
)
def test_an_overlay_is_an_empty_amendment_that_is_on(tariff, shipped, folder, amendment):
    assert tariff("init", folder, "--overlay").status == 0
    program = load_rules(folder)
    assert program.amendments_on == shipped.amendments_on | {amendment}
    assert list(program.determinations) == list(shipped.determinations)


@pytest.mark.parametrize("present", ["mine", "mine/notes.txt", "mine/.vscode/settings.json", "tariff.yaml"])
def test_nothing_is_overwritten_or_mixed_with_other_rules(tariff, tmp_path, present):
    (tmp_path / present).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / present).write_text("precious")
    before = contents(tmp_path)
    outcome = tariff("init", "mine", "--overlay")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith("mine: ")
    assert contents(tmp_path) == before


def test_a_new_repository_is_empty_enough(tariff, tmp_path):
    (tmp_path / ".gitignore").write_text("*.csv")
    assert tariff("init", ".", "--overlay").status == 0
    assert (tmp_path / "tariff.yaml").exists()
    assert (tmp_path / ".gitignore").read_text() == "*.csv"
