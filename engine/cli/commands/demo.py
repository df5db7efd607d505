"""tariff demo"""

from __future__ import annotations

import json
import shutil
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariff_yaml import load_rules
from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.folders import shipped_folder, short_path

from ..options import add_engine_argument

SUMMARY = "Run a small made-up fleet through a winter storm, and explain a finding and a credit."
EXAMPLE = """
tariff demo
tariff demo --out storm
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="DIR", help="copy the demo's facts to a new folder, to try changes")
    add_engine_argument(parser, "columnar")


def run(arguments: Namespace) -> int:
    from ...explain.chosen_result import choose_result
    from ...facts.load import load_facts
    from ...output.terminal.explanation import explanation_text
    from ...output.terminal.screen import Screen
    from ...output.terminal.summary import draw_summary
    from ...runs.commands import command_line
    from ...runs.run import Run
    from ...runs.summary import Summary

    demo = shipped_folder() / "demo"
    script = json.loads((demo / "demo.json").read_text(encoding="utf-8"))
    folder = short_path(_copied(demo / "facts", arguments.out) if arguments.out else demo / "facts")
    program = load_rules()
    facts, names = load_facts(program, [folder]), tuple(script["report"])
    job = Run(program, facts, names, arguments.engine, arguments=(folder,))
    summary = Summary(job)
    for batch in job.batches(review=True):
        summary.add(batch)
    screen = Screen.fitting(sys.stdout)
    screen.line(script["story"])
    draw_summary(screen, job, summary)
    print(screen, end="")
    for wanted in script["explain"]:
        (screen := Screen.fitting(sys.stdout)).heading(wanted["heading"])
        tree = choose_result(program, facts, wanted["name"], wanted["at"]).tree(brief=True)
        print(f"\n{screen}{explanation_text(tree, width=screen.width)}")
    screen = Screen.fitting(sys.stdout)
    screen.heading("Next, the same facts as a report")
    screen.command(command_line(["tariff", "run", folder, "--out", "report.html"]), 2)
    print(f"\n{screen}", end="")
    return 0


def _copied(facts: Path, out: Path) -> Path:
    from ...output.atomic import atomic_folder

    if out.is_dir() and any(out.iterdir()):
        raise refusal("this folder is not empty", Place(str(out)), "Name a new one.")
    with atomic_folder(out) as scratch:
        for file in facts.glob("*.csv"):
            shutil.copyfile(file, scratch / file.name)
    return out
