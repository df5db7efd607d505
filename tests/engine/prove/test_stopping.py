"""Proving always ends: by its time limit, or at Ctrl-C."""

import signal
import subprocess
import sys
import time

import pytest

HARD = """
rule_set: hard
tables:
  units: {keys: [unit], facts: {a: {type: number}, b: {type: number}, c: {type: number}}}
determinations:
""" + "".join(
    f"""  x{n}:
    for_each: units
    cite: s
    gap: Intended.
    rules:
      one: {{when: "round(a, 1) ^ 3 + round(b, 1) ^ 3 + round(c, 1) ^ 3 = {9 * n + 4}", then: 1}}
      two: {{when: "a * b * c > 1", then: 2}}
"""
    for n in range(30)
)


@pytest.fixture
def hard(tmp_path):
    (tmp_path / "hard.yaml").write_text(HARD, encoding="utf-8")
    return tmp_path


def test_what_the_time_limit_leaves_is_undecided_and_fails_only_if_strict(tariff, hard):
    outcome = tariff("check", hard, "--prove", "--time-limit", "0.3")
    assert outcome.status == 0
    assert "the time ran out before" in outcome.out
    assert "Proved clean" not in outcome.out
    assert tariff("check", hard, "--prove", "--time-limit", "0.3", "--strict").status == 1
    assert tariff("check", hard, "--prove", "--time-limit", "nan").status == 2


def test_strict_fails_on_a_warning(tariff, hard):
    assert tariff("check", hard, "--strict").status == 0
    (hard / "spare.yaml").write_text("parameters: {spare: {value: 1, cite: s}}", encoding="utf-8")
    assert (tariff("check", hard).status, tariff("check", hard, "--strict").status) == (0, 1)


@pytest.mark.skipif(sys.platform == "win32", reason="a child process cannot be sent Ctrl-C there")
def test_ctrl_c_exits_130(hard):
    start = (
        "import signal, sys; signal.signal(signal.SIGINT, signal.default_int_handler); import z3; "
        "from tariff_engine.cli.main import main; sys.exit(main())"
    )
    command = [sys.executable, "-u", "-c", start, "check", str(hard), "--prove"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        assert "No errors" in process.stdout.readline()
        time.sleep(2)  # Long enough to be inside the solver.
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[1] == "Interrupted.\n"
        assert process.returncode == 130
