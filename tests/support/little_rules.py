"""Small rule sets for tests of the language."""

import re
from pathlib import Path
from textwrap import dedent

from tariff_engine import evaluate
from tariff_yaml import compile_files
from tariff_yaml.model.program import RuleFile

TABLES = """
keys:
  start: {type: instant}
tables:
  units:
    keys: [unit]
    facts:
      node: {}
      size: {type: MW}
      fast: {type: yes/no}
      old: {type: yes/no, default: no}
      fuel: {type: [gas, oil]}
      lead_time: {type: h}
      built: {type: date}
      tested_at: {type: instant}
  unit_days: {keys: [unit, day]}
  unit_hours:
    keys: [unit, hour]
    facts:
      scheduled: {type: MW}
      alert: {type: yes/no, default: no}
  intervals:
    keys: [unit, interval]
    facts:
      output: {type: MW}
  offers:
    keys: [unit, hour, schedule]
    facts:
      curve: {type: curve}
      price: {type: $/MWh}
      usable: {type: yes/no}
  offer_points: {points_of: curve}
  starts:
    keys: [unit, start]
    facts:
      ready_at: {type: instant}
  nodes: {keys: [node]}
  node_hours:
    keys: [node, hour]
    facts:
      lmp: {type: $/MWh}
  hours:
    keys: [hour]
    facts:
      outage: {type: yes/no, default: no}
spans:
  warming: {for_each: starts, from: start, until: ready_at}
"""


def compiled(*texts, with_=(), without=(), tables=TABLES):
    """The texts are a.yaml, b.yaml and so on."""
    named = {f"{'abcdefghijkl'[number]}.yaml": dedent(text).lstrip("\n") for number, text in enumerate(texts)}
    files = tuple(RuleFile(0, name, name, text) for name, text in {**named, "tables.yaml": tables}.items())
    return compile_files(files, (), with_, without)


def one_formula(table, formula):
    """A rule file whose determination `x` has this formula, on its fifth line."""
    return f"rule_set: one\ndeterminations:\n  x:\n    for_each: {table}\n    is: {formula}\n"


def outcome(result):
    record = result.record()
    if record["status"] == "unknown":
        return f"? {' '.join(record['missing'])}"
    return record["status"] if record["value"] is None else record["value"]


def outcomes(engine, table, formula, *more_rules, **facts):
    program = compiled(one_formula(table, formula), *more_rules)
    return [outcome(result) for result in evaluate(program, facts, only=["x"], engine=engine)]


def manual_examples():
    pages = (Path(__file__).parents[2] / "docs" / name for name in ("language.md", "aggregates.md"))
    return re.findall(r"```yaml\n(.*?)```", "".join(it.read_text(encoding="utf-8") for it in pages), re.DOTALL)
