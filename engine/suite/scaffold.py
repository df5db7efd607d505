"""The files of a new rules folder, set up so that an editor can help with them."""

from __future__ import annotations

import json
import re
from pathlib import Path, PurePosixPath

from tariff_yaml import load_rules
from tariff_yaml.source.documents import read_text
from tariff_yaml.source.folders import ROOT_FILE, role_of, shipped_folder, yaml_files
from tariff_yaml.source.schema import RULES_SCHEMA_FILE

from .cases import CASES_SCHEMA_FILE

SCHEMAS = {
    "rules": RULES_SCHEMA_FILE,
    "cases": CASES_SCHEMA_FILE,
    "mapping": Path(__file__).parents[1] / "facts" / "mapping" / "mapping.schema.json",
}

_OVERLAY_ROOT = """\
format: 1

# This folder is read on top of the rules that come with the program.
extends: shipped

amendments:
  {amendment}:
    title: The changes in this folder
    default: on
"""

_OVERLAY_RULES = """\
format: 1
rule_set: {rule_set}
status: draft
amendment: {amendment}

# Add `tables`, `parameters` and `determinations` below. `tariff list` shows the names that exist already.
# A parameter or a rule with one of those names replaces it, and `repeal` takes one away.
"""

_OVERLAY_CASES = """\
# Add cases below: each has `- case:` with a title, `given:` with the facts, and `expect:` with the results.
"""

_OWN_ROOT = """\
format: 1

# This file marks the top of the folder. Every other .yaml file in it holds rules, or cases if it ends in .cases.yaml.
# To use one of these settings, remove the # and the space in front of it.
#
# time_zone: America/New_York
# interval: 5 min
# periods: {month: {each: month}, delivery_year: {each: year, begins: 06-01}}
# business_days: {except: [saturday, sunday, fourth thursday of november, july 4 observed on the nearest weekday]}
"""

_OWN_RULES = """\
format: 1
rule_set: charges
title: My tariff
status: draft

# What you know. Each table is a file or a sheet, with a column for each key and each fact.
tables:
  site_days:
    keys: [site, day]
    facts:
      use: {type: MWh, label: energy used}

# What the text fixes.
parameters:
  rate: {value: 40 $/MWh, cite: §1}

# What follows from them.
determinations:
  charge:
    for_each: site_days
    label: charge for the day
    cite: §1
    says: Each MWh is charged at the rate.
    total: charge
    is: use * rate
"""

_OWN_CASES = """\
# Work out what to expect from the text, not from the program.
- case: a day's use is charged at the rate
  given:
    site_days: {site: A, day: 2025-01-15, use: 2.5}
  expect:
    - {site: A, charge: 100}
"""


def own_tariff() -> dict[str, str]:
    return _for_editors({ROOT_FILE: _OWN_ROOT, "rules.yaml": _OWN_RULES, "rules.cases.yaml": _OWN_CASES})


def copied_rules() -> dict[str, str]:
    """The text of each file, by its path in the new folder."""
    folder = shipped_folder()
    names = (file.relative_to(folder).as_posix() for file in yaml_files(folder))
    files = _for_editors({name: read_text(folder / name) for name in names if not name.startswith("demo/")})
    return files | {file.name: read_text(file) for file in folder.glob("*.json")}


def overlay(amendment: str) -> dict[str, str]:
    names = {"amendment": amendment, "rule_set": amendment.replace("-", "_")}
    files = {ROOT_FILE: _OVERLAY_ROOT, "changes.yaml": _OVERLAY_RULES, "changes.cases.yaml": _OVERLAY_CASES}
    return _for_editors({name: text.format_map(names) for name, text in files.items()})


def amendment_name(folder: Path) -> str:
    """After the folder, unless that is no name, or one that the shipped rules use."""
    name = "-".join(re.findall("[a-z0-9]+", folder.resolve().name.lower())) or "changes"
    shipped = load_rules()
    taken = {*shipped.amendments, *(it.replace("_", "-") for it in shipped.rule_sets)}
    taken |= {"yes", "no", "on", "off", "true", "false", "null"}
    return f"my-{name}" if name in taken or name[0].isdigit() else name


def _for_editors(files: dict[str, str]) -> dict[str, str]:
    """Each file names its schema for any editor with the YAML language server. The settings reach new files too."""
    homes = {role: f".schemas/{role}.schema.json" for role in SCHEMAS}
    patterns = {role: [f"*.{role}.yaml", f"*.{role}.yml"] for role in SCHEMAS if role != "rules"}
    patterns["rules"] = ["*.yaml", "*.yml", *(f"!{it}" for others in patterns.values() for it in others)]
    settings = {
        ".vscode/settings.json": {"yaml.schemas": {f"./{homes[role]}": patterns[role] for role in SCHEMAS}},
        ".vscode/extensions.json": {"recommendations": ["redhat.vscode-yaml"]},
    }
    made = {homes[role]: file.read_text(encoding="utf-8") for role, file in SCHEMAS.items()}
    made |= {name: json.dumps(content, indent=2) + "\n" for name, content in settings.items()}
    for name, text in files.items():
        up = "../" * (len(PurePosixPath(name).parts) - 1) or "./"
        made[name] = f"# yaml-language-server: $schema={up}{homes[role_of(name)]}\n{text}"
    return made
