"""Median seconds of calls inside one process, as JSON: python in_process.py editing|session DEMO_FACTS ROUNDS"""

from __future__ import annotations

import gc
import json
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median
from unittest.mock import patch

from tariff_engine import Session, read_facts
from tariff_engine.evaluators.evaluation import names_to_report
from tariff_engine.evaluators.rete import chaining, network
from tariff_engine.evaluators.rete.agenda import PlainAgenda
from tariff_engine.runs.run import Run
from tariff_engine.services.impact import effect_of
from tariff_engine.services.language.workspace import Workspace
from tariff_engine.services.stored import StoredResults
from tariff_yaml import load_rules

SECONDS: dict[str, list[float]] = defaultdict(list)


@contextmanager
def clocked(name: str) -> Iterator[None]:
    began = time.perf_counter()
    yield
    SECONDS[name].append(time.perf_counter() - began)


def editing(demo: str, rounds: int) -> None:
    """Each edit gives the offer cap a value that it has not had, so that no answer is left from before."""
    workspace = Workspace()
    path, program = workspace.folder / "offer_caps" / "energy.yaml", workspace.diagnose().program
    assert program
    text, facts = workspace.text(path), read_facts(program, demo)
    before = StoredResults(Run(program, facts, tuple(names_to_report(program, facts))))
    for cap in range(1500, 1500 + 2 * rounds):
        workspace.edit(path, text.replace("value: 1000 $/MWh", f"value: {cap} $/MWh", 1))
        with clocked("full" if cap % 2 else "quick"):
            edited = workspace.diagnose(every_amendment=bool(cap % 2)).program
        assert edited
        assert edited.parameters["soft_offer_cap"].values[0].value == cap
        with clocked("effect"):
            effect_of(before, edited, facts, lambda _: lambda *_: None)


def session(demo: str, rounds: int) -> None:
    program = load_rules()
    facts = read_facts(program, demo)
    table = program.tables["intervals"]
    keys = facts.tables[table.name].frame.select(table.key_names).row(0, named=True)
    agendas = {"plain": PlainAgenda, **({"rete": network.Network} if network.available() else {})}
    for _ in range(min(3, rounds)):
        for name, agenda in agendas.items():
            with patch.object(chaining, "agenda_for", agenda):
                with clocked(f"{name} start"):
                    live = Session(program, facts)
                for output in range(41, 46):
                    with clocked(f"{name} change"):
                        live.correct(table.name, **keys, actual_mw=output)


if __name__ == "__main__":
    gc.set_threshold(100_000)  # As the tariff command does.
    {"editing": editing, "session": session}[sys.argv[1]](sys.argv[2], int(sys.argv[3]))
    print(json.dumps({name: median(seconds) for name, seconds in SECONDS.items()}))
