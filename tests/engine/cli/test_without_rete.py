"""Where durable-rules cannot load, the commands work on the columnar evaluator."""

import json
import subprocess
import sys
from pathlib import Path

from small_market import MARKET, in_process_of_its_own, in_the_market  # noqa: F401

EACH_COMMAND = """
import json, sys
sys.modules.update(durable=None, durable_rules_engine=None)
from tariff_engine.cli.main import main
print([main(arguments) for arguments in json.loads(sys.argv[1])])
"""
CASE = "- case: a claim\n  given: {claims: [{claim: C, cost: 5}]}\n  expect: [{claim: C, refund: 5}]\n"


def test_every_command_works_and_asking_for_rete_says_how_to_get_it():
    Path("bill.csv").write_text("claim,refund\nC1,50\n")
    Path("rules/market.cases.yaml").write_text(CASE)
    commands = [
        ["run", *MARKET, "--record", "run.json"],
        ["run", *MARKET, "--out", "report.html"],
        ["replay", "run.json"],
        ["diff", *MARKET, "--with", "peak"],
        ["reconcile", *MARKET, "--statement", "bill.csv"],
        ["explain", "refund", *MARKET, "--at", "claim=C1"],
        ["test", "--rules", "rules"],
        ["check", "rules"],
        ["demo"],
        ["run", *MARKET, "--engine", "rete"],
    ]
    done = subprocess.run(
        [sys.executable, "-c", EACH_COMMAND, json.dumps(commands)], capture_output=True, encoding="utf-8"
    )
    assert done.stdout.splitlines()[-1] == str([0] * 9 + [2]), done.stderr
    assert "pip install" in done.stderr


def test_writing_parquet_loads_nothing_that_it_does_not_need(tariff):
    tariff("run", *MARKET)  # This fills the cache of compiled rules.
    heavy = "rich", "jinja2", "openpyxl", "xlsxwriter", "z3", "lark", "durable_rules_engine"
    scene = f"import atexit; atexit.register(lambda: print(sorted(sys.modules.keys() & {heavy})))"
    done = in_process_of_its_own("run", *MARKET, "--format", "parquet", "--out", "out", first=scene)
    assert (done.returncode, done.stdout) == (0, "[]\n")
