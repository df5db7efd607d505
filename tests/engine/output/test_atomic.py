"""Nothing is lost: an output appears whole or not at all, and never in place of an input."""

import os
import subprocess
from pathlib import Path

import pytest
from small_market import (
    MARKET,
    command,
    everything_in,
    in_process_of_its_own,
    in_the_market,  # noqa: F401
    lay_out,
    many_hours,
)

from tariff_engine.output import atomic as whole
from tariff_engine.runs.run import Run
from tariff_yaml import TariffError

posix = pytest.mark.skipif(os.name != "posix", reason="it needs POSIX signals, limits or links")
OUTPUTS = [
    ["--out", "out", "--format", "csv"],
    ["--out", "out", "--format", "parquet"],
    ["--out", "out.jsonl"],
    ["--out", "out.txt"],
]


@pytest.mark.parametrize("flags", OUTPUTS)
@pytest.mark.parametrize(("failure", "status"), [(TariffError("an overflow"), 2), (KeyboardInterrupt(), 130)])
def test_a_failure_part_way_leaves_things_as_they_were(tariff, monkeypatch, flags, failure, status):
    def one_batch(run, *options, review):
        yield next(every_batch(run, *options))
        raise failure

    every_batch = Run.batches
    for _ in ("with no earlier output", "with one"):
        before = everything_in(".")
        with monkeypatch.context() as patch:
            patch.setattr(Run, "batches", one_batch)
            assert tariff("run", *MARKET, "--with", "peak", *flags, "--record", "run.json").status == status
        assert everything_in(".") == before
        assert tariff("run", *MARKET, *flags, "--record", "run.json").status == 0


@posix
@pytest.mark.parametrize("signal", ["SIGINT", "SIGTERM"])
def test_a_signal_part_way_leaves_nothing(signal):
    scene = f"""
        import os, signal, time
        from tariff_engine.runs.run import Run
        def one_batch(run, *options, review, every_batch=Run.batches):
            yield next(every_batch(run, *options))
            os.kill(os.getpid(), signal.{signal})
            time.sleep(60)
        Run.batches = one_batch
        signal.signal(signal.SIGINT, signal.default_int_handler)
    """
    before = everything_in(".")
    done = in_process_of_its_own("run", *MARKET, "--format", "parquet", "--out", "new/out", first=scene)
    assert (done.returncode, done.stderr) == (130, "Interrupted.\n")
    assert everything_in(".") == before


@posix
@pytest.mark.parametrize("flags", [*OUTPUTS[:3], ["--record", "run.json"]])
def test_a_full_disk_keeps_the_earlier_output(tariff, flags):
    tariff("run", *MARKET, *flags)
    lay_out(hours=many_hours(3, 20))
    before = everything_in(".")
    scene = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500)); sys.dont_write_bytecode = True"
    done = in_process_of_its_own("run", *MARKET, *flags, first=scene)
    assert (done.returncode, done.stderr) == (
        2,
        f"{flags[1]}: cannot write: File too large\nNothing was changed there.\n",
    )
    assert everything_in(".") == before


@posix
def test_no_room_to_set_one_side_of_a_diff_aside():
    scene = """
        import resource
        from tariff_engine.audit import alignment
        alignment._BYTES_IN_MEMORY, sys.dont_write_bytecode = 1, True
        resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))
    """
    done = in_process_of_its_own("diff", *MARKET, "--with", "peak", first=scene)
    assert (done.returncode, done.stdout) == (2, "")
    assert "cannot set results aside: File too large" in done.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no /dev/full")
def test_a_full_device_is_named(tariff):
    for format in ("table", "jsonl", "csv", "parquet"):
        outcome = tariff("run", *MARKET, "--only", "pay", "--format", format, "--out", "/dev/full")
        assert (outcome.status, outcome.err) == (2, "/dev/full: cannot write: No space left on device\n")
    with open("/dev/full", "w") as full:
        done = in_process_of_its_own("run", *MARKET, stdout=full)
    assert (done.returncode, done.stderr) == (2, "standard output: No space left on device\n")


@posix
@pytest.mark.parametrize(("flags", "status"), [([], 0), (["--strict", "--record", "run.json"], 1)])
def test_a_closed_pipe_ends_quietly_and_the_verdict_and_record_still_cover_everything(tariff, flags, status):
    lay_out(hours=many_hours(3, 20))
    arguments = command("run", *MARKET, "--format", "jsonl", *flags)
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b'{"name"')
        process.stdout.close()
        said = process.stderr.read().decode()
    assert process.returncode == status
    if flags:
        assert said == "Recorded the run in run.json.\n--strict: 4,320 unknowns.\n"
        assert tariff("replay", "run.json").status == 0
    else:
        assert said == ""


MAPPING = "mappings:\n  mine:\n    table: claims\n    columns: {claim: Ticket, cost: Price}\n"
RECONCILE = ("reconcile", *MARKET, "--statement", "bill.csv")


@pytest.mark.parametrize(
    "arguments",
    [
        ("run", *MARKET, "--out", "facts"),
        ("run", *MARKET, "--out", "rules/../facts/", "--format", "parquet"),
        ("run", *MARKET, "--out", "facts/hours.csv"),
        ("run", *MARKET, "--out", "facts/report.xlsx"),
        ("run", "facts/hours.csv", "--rules", "rules", "--out", "facts"),
        ("run", *MARKET, "--out", "rules/market.yaml", "--format", "jsonl"),
        ("run", *MARKET, "--record", "facts/hours.csv"),
        ("run", *MARKET, "--record", "rules/peak.yaml"),
        ("run", *MARKET, "--mapping", "mine.yaml", "--record", "mine.yaml"),
        ("diff", "facts/hours.csv", "--rules", "rules", "--with", "peak", "--out", "facts/hours.csv"),
        ("diff", *MARKET, "--with", "peak", "--out", "rules/peak.yaml", "--format", "table"),
        (*RECONCILE, "--out", "bill.csv"),
        (*RECONCILE, "--out", "facts/claims.csv"),
        ("replay", "run.json", "--out", "run.json", "--format", "jsonl"),
        ("replay", "run.json", "--out", "facts"),
    ],
    ids=" ".join,
)
def test_no_input_is_overwritten(tariff, arguments):
    Path("bill.csv").write_text("claim,refund\nC1,1\n")
    Path("mine.yaml").write_text(MAPPING)
    if arguments[0] == "replay":
        tariff("run", *MARKET, "--record", "run.json")
    before = everything_in(".")
    outcome = tariff(*arguments)
    assert (outcome.status, "overwrite" in outcome.err) == (2, True)
    assert everything_in(".") == before


@posix
@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_nor_through_a_link(tariff, link):
    link(Path("facts/hours.csv").resolve(), "copy.csv")
    assert "would overwrite an input" in tariff("run", *MARKET, "--out", "copy.csv").err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--out", "a.jsonl", "--record", "a.jsonl"], "in the same place"),
        (["--out", "a.jsonl", "--record", "rules"], "this is a folder"),
        (["--out", "a.jsonl", "--record", "rules/peak.yaml/run.json"], "is not a folder"),
    ],
)
def test_a_record_that_cannot_be_written_is_refused_before_any_result_is(tariff, flags, message):
    outcome = tariff("run", *MARKET, *flags)
    assert (outcome.status, message in outcome.err, Path("a.jsonl").exists()) == (2, True, False)


def test_files_moved_into_a_folder_are_put_back_if_the_last_cannot_follow(monkeypatch):
    def settle(file, destination):
        if file.name == "plants.csv":
            raise OSError(28, "No space left on device")
        file.replace(destination)

    before = everything_in(".")
    monkeypatch.setattr(whole, "_settle", settle)
    with pytest.raises(TariffError, match="No space left"), whole.atomic_folder(Path("facts")) as folder:
        for name in ("hours.csv", "new.csv", "plants.csv"):
            (folder / name).write_text("new")
    assert everything_in(".") == before
