"""A rule set that has nothing to do with electricity runs with no change to the Python."""

import json
import re
import shlex
from pathlib import Path

import pytest

LIBRARY = Path(__file__).parents[1] / "examples" / "library"
COMMANDS = re.findall(r"^tariff (.*)", (LIBRARY / "README.md").read_text(encoding="utf-8"), re.MULTILINE)


def results(tariff, name, *flags):
    outcome = tariff("run", LIBRARY / "facts", "--rules", LIBRARY, "--only", name, "--format", "jsonl", *flags)
    assert outcome.status == 0
    return {record["keys"]["member"]: record["value"] for record in map(json.loads, outcome.out.splitlines())}


def test_who_owes_what(tariff, engine):
    # 101: a book at its $5 limit, and a tool 4 days late at $2. 103: 14 days at $0.25 and 3 at $2, less $5 paid.
    owed = {"Card 101": "13", "Card 102": "0", "Card 103": "4.5", "Card 104": None}
    assert results(tariff, "owed", "--engine", engine) == owed
    assert results(tariff, "may_borrow", "--engine", engine)["Card 101"] is False


def test_the_proposal_takes_away_fines_on_books(tariff, engine):
    owed = {"Card 101": "8", "Card 102": "0", "Card 103": "1", "Card 104": None}
    assert results(tariff, "owed", "--with", "fine-free-books", "--engine", engine) == owed


@pytest.mark.parametrize("command", COMMANDS)
def test_the_commands_in_its_readme(tariff, monkeypatch, command):
    monkeypatch.chdir(LIBRARY)
    outcome = tariff(*shlex.split(command))
    assert (outcome.status, outcome.err) == (0, "")
    assert ("(100%)" if command.startswith("test") else "Card 101") in outcome.out
