import shlex
import subprocess
import sys

import pytest

from tariff_engine import __version__
from tariff_engine.cli.main import COMMANDS, full_parser


@pytest.mark.parametrize("command", COMMANDS)
def test_each_help_has_examples_that_parse(tariff, command):
    status, out, _ = tariff(command, "--help")
    examples = [line.strip() for line in out.partition("example:")[2].splitlines() if line.startswith("  tariff")]
    assert status == 0
    assert any(example.startswith(f"tariff {command}") for example in examples)
    for example in examples:
        full_parser().parse_args(shlex.split(example.partition(" > ")[0], comments=True)[1:])


def test_version_completion_and_a_misspelt_command(tariff):
    assert tariff("--version").out == f"tariff {__version__}\n"
    assert "--without" in tariff("--completion", "bash").out
    assert tariff("rn") == (2, "", "there is no command named rn\nDid you mean run?\n")


def test_no_command_loads_polars_before_it_runs():
    script = "import sys; from tariff_engine.cli.main import full_parser; full_parser(); print('polars' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "False\n"


def test_the_demo_has_a_finding_in_each_area_and_explains_one(tariff, tmp_path):
    status, out, err = tariff("demo", "--out", tmp_path / "storm")
    assert (status, err) == (0, "")
    for name in ("energy_price_compliant", "following_dispatch_in_soak", "unauthorized_gas_use", "real_time_suspended"):
        assert f"tariff explain {name}" in out
    assert "$1,072.85/MWh" in out  # (1,240.60 + 905.10) / 2
    assert "given, offers.csv line 21" in out
    # HARBOR-ST: $60,000 to start, 121.5 MWh of soak at $255 and 8 h at $39,600, less $260,385 of revenue.
    assert "$147,397.50" in out
    unknown = [
        line for line in tariff("run", tmp_path / "storm", "--format", "jsonl").out.splitlines() if '"unknown"' in line
    ]
    assert len(unknown) == 4 and all('"rt_hourly_lmp"' in line for line in unknown)  # Two nodes, two suspended hours.
    assert tariff("demo", "--out", tmp_path / "storm").status == 2


def test_list_shows_determinations_and_amendments_and_the_details_of_a_name(tariff):
    out = tariff("list", "--without", "soak-time").out
    assert "energy_price_cap" in out
    assert "soak-time (off)" in out
    assert "soak_cost_eligible" not in out
    assert "overrides standard" in tariff("list", "energy_price_cap").out
    assert "one of market, cost" in tariff("list", "offers").out
    assert "$2,000/MWh" in tariff("list", "hard_offer_cap").out
    assert "Did you mean offers?" in tariff("list", "ofers").err


def test_the_shipped_rules_check_without_a_warning(tariff):
    assert tariff("check")[::2] == (0, "")
