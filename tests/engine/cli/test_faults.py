"""Commands that once ended well after something had gone wrong."""

import errno
import io
import os
import sys
from pathlib import Path

import pytest
from small_market import MARKET, edit, in_process_of_its_own, in_the_market, lay_out, words  # noqa: F401

from tariff_engine.cli.streams import Pipe
from tariff_engine.output import atomic
from tariff_yaml import cache

FAILING = "- case: wrong\n  given: {claims: {claim: C1, cost: 5}}\n  expect: {refund: 6}\n"


def into_closed_pipe(*arguments):
    reading, writing = os.pipe()
    os.close(reading)
    try:
        return in_process_of_its_own(*arguments, stdout=writing, stderr=writing).returncode
    finally:
        os.close(writing)


def test_a_failing_test_fails_behind_a_closed_pipe_and_writes_its_verdicts():
    Path("rules/market.cases.yaml").write_text(FAILING)
    assert into_closed_pipe("test", "rules", "--junit", "out.xml") == 1
    assert "<failure" in Path("out.xml").read_text()


def test_replay_and_reconcile_keep_their_verdicts_behind_a_closed_pipe(tariff):
    assert tariff("run", *MARKET, "--record", "run.json").status == 0
    Path("bill.csv").write_text("claim,refund\nC1,51\n")
    assert into_closed_pipe("reconcile", *MARKET, "--statement", "bill.csv", "--strict") == 1
    edit("facts/claims.csv", "50", "60")
    assert into_closed_pipe("replay", "run.json") == 1
    assert into_closed_pipe("run", "nowhere") == 2


@pytest.mark.parametrize("number", [errno.EPIPE, errno.EINVAL])
def test_a_closed_pipe_is_known_by_the_error_of_either_system(number):
    class Closed(io.RawIOBase):
        def write(self, data):
            raise OSError(number, os.strerror(number))

    pipe = Pipe(Closed())
    assert (pipe.write(b"abc"), pipe.reader_left) == (3, True)


def test_every_flipped_bit_in_the_cache_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    cache.cached("fine", str, lambda: "22.50")
    (file,) = (tmp_path / "cache").rglob("*.pickle")
    good = file.read_bytes()
    for at in range(len(good)):
        file.write_bytes(good[:at] + bytes([good[at] ^ 1]) + good[at + 1 :])
        assert cache.cached("fine", str, lambda: "22.50") == "22.50"


@pytest.mark.parametrize("name", ["market.cases.YAML", "market.cases.YML", "market.CASES.yaml"])
def test_cases_are_read_in_any_letter_case(tariff, name):
    Path("rules", name).write_text(FAILING)
    assert tariff("test", "rules").status == tariff("test", "rules/market.yaml").status == 1


def test_rules_are_read_in_any_letter_case(tariff):
    Path("rules/market.yaml").rename("rules/market.YAML")
    assert "refund" in tariff("run", *MARKET).out


@pytest.mark.parametrize("command", [("test", "rules"), ("check", "rules"), ("run", *MARKET)])
def test_a_file_that_notepad_named_is_named_in_a_warning(tariff, command):
    Path("rules/market.cases.yaml").write_text(FAILING.replace("6", "5"))
    Path("rules/more.cases.yaml.txt").write_text(FAILING)
    assert "more.cases.yaml.txt: warning: this file is not read" in tariff(*command).err


def test_a_file_that_is_open_in_excel_is_refused_before_the_work(tariff, monkeypatch):
    Path("report.xlsx").write_text("last week's")
    opening = Path.open

    def locked(path, mode="r", *arguments, **options):
        if path.name == "report.xlsx" and mode != "r":
            raise PermissionError(errno.EACCES, "Permission denied")
        return opening(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", locked)
    monkeypatch.setattr("tariff_engine.runs.run.Run.batches", lambda *_: pytest.fail("the work began"))
    status, _, error = tariff("run", *MARKET, "--out", "report.xlsx")
    assert (status, Path("report.xlsx").read_text()) == (2, "last week's")
    assert "open in Excel" in error


def test_on_windows_the_scratch_folder_asks_for_no_permissions_of_its_own(monkeypatch):
    modes, making = [], Path.mkdir
    monkeypatch.setattr(Path, "mkdir", lambda path, mode=0o777, **it: (modes.append(mode), making(path, mode, **it)))
    monkeypatch.setattr(sys, "platform", "win32")
    with atomic.atomic_file(Path("out.txt")) as scratch:
        scratch.write_text("x")
    assert set(modes) == {0o777}


LEVIES = """
rule_set: levies
amendment: peak
tables:
  buyers: {keys: [buyer], facts: {bought: {type: $}}}
determinations:
  levy: {for_each: buyers, cite: §8, total: charge, is: bought * 10 %}
  plant_levy: {for_each: claims, cite: §9, total: charge, is: 2 $}
"""


def test_diff_keeps_credits_and_charges_apart_and_nets_them_only_for_one_party(tariff):
    lay_out(hours=None, claims="claim,plant,cost\nC1,A,50\n", buyers="buyer,bought\nL,10000\n")
    Path("rules/levies.yaml").write_text(LEVIES)
    out = words(tariff("diff", *MARKET, "--with", "peak").out)
    assert "buyer L, charges $0 $1,000 +$1,000" in out
    assert "A, credits less charges $50 $53 +$3" in out
    assert "All credits $50 $55 +$5 All charges $0 $1,002 +$1,002" in out
    assert "All together" not in out
    for report in ("diff.html", "diff.xlsx"):
        assert tariff("diff", *MARKET, "--with", "peak", "--out", report).status == 0
    assert "All charges, changed or not" in Path("diff.html").read_text()
