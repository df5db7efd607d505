"""Rules and facts small enough to work out by hand, for tests of what the commands write. No key is named `unit`."""

import csv
import io
import json
import shutil
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

import pytest

RULES = """
rule_set: market
title: A small market
status: proposed
amendments:
  peak: {title: Double pay at high output}
tables:
  plants:
    keys: [plant]
    facts:
      limit: {type: MW}
  hours:
    keys: [plant, hour]
    facts:
      mw: {type: MW}
      price: {type: $/MWh}
      fuel: {type: MMBtu}
  claims:
    keys: [claim]
    facts:
      plant: {}
      cost: {type: $}
determinations:
  pay:
    for_each: hours
    total: yes
    gap: An idle plant is not paid.
    rules:
      metered: {cite: §1, when: mw != 0 MW, then: mw * 1 h * price}
  within_limit:
    for_each: hours
    cite: §2
    finding: no
    answers: {yes: output is within the limit, no: output is OVER the limit}
    is: mw <= limit
  loading: {for_each: hours, cite: §3, type: "%", is: mw / limit}
  burn: {for_each: hours, cite: §4, is: fuel * 2}
  refund: {for_each: claims, cite: §5, total: yes, is: cost}
"""

PEAK = """
rule_set: peak
status: rejected
amendment: peak
determinations:
  pay:
    rules:
      doubled: {cite: §6, overrides: metered, when: mw >= 10 MW, then: 2 * mw * 1 h * price}
  handling_fee: {for_each: claims, cite: §7, total: yes, is: cost * 10 %}
"""

MARKET = ("facts", "--rules", "rules")
PLANTS = "plant,limit\nA,30\nB,5\n"
HOURS = """plant,hour,mw,price
A,2024-01-01 05:00,10,20
A,2024-01-01 06:00,0,20
A,2024-07-01 05:00,4,-2.5
B,2024-01-01 05:00,12,100
B,2024-01-01 06:00,,100
"""
CLAIMS = "claim,plant,cost\nC1,A,50\nC2,,70\n"


@pytest.fixture(autouse=True)
def in_the_market(tmp_path, monkeypatch):
    """A test module that imports this runs each test in a fresh folder with `rules/` and `facts/`."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "120")
    lay_out()


def lay_out(**tables):
    """A table given as None is left out."""
    files = {"rules/market.yaml": RULES, "rules/peak.yaml": PEAK}
    tables = {"plants": PLANTS, "hours": HOURS, "claims": CLAIMS} | tables
    files |= {f"facts/{name}.csv": text for name, text in tables.items() if text is not None}
    shutil.rmtree("facts", ignore_errors=True)
    for name, text in files.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_bytes(text.encode())


def many_hours(plants, days, mw=lambda plant, day, hour: 1 + (plant + hour) % 12):
    rows = (
        f"P{plant:02},2024-01-{day:02} {hour:02}:00,{mw(plant, day, hour)},10\n"
        for plant in range(plants)
        for day in range(1, days + 1)
        for hour in range(24)
    )
    return "plant,hour,mw,price\n" + "".join(rows)


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_bytes(text.replace(old, new).encode())


def records(text):
    return [json.loads(line) for line in text.splitlines()]


def csv_rows(text):
    return list(csv.reader(io.StringIO(text, newline="")))


def words(text):
    """Terminal output with its wrapping and alignment taken out."""
    return " ".join(text.split())


def everything_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def command(*arguments, first=""):
    """The command line in a process of its own, after some Python that sets the scene."""
    program = f"import sys\n{dedent(first)}\nfrom tariff_engine.cli.main import main\nsys.exit(main())"
    return [sys.executable, "-c", program, *map(str, arguments)]


def in_process_of_its_own(*arguments, first="", **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run(command(*arguments, first=first), encoding="utf-8", timeout=120, **options)
