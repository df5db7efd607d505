"""What one person waits for: a command to start, an explanation, a report, and the answer to an edit."""

from __future__ import annotations

import shutil

from bench import TARIFF, Bench, answer, deviation_run, script, to_parquet
from timing import Command, Timing, in_turns, timed, typical
from workbench_calls import edit_to_dollars, opened, waited

SMALL_FLEET = 12
MAKE_WHOLE = "balancing_operating_reserve_credit"


def start_up(bench: Bench) -> None:
    facts = bench.work / "one-row"
    facts.mkdir()
    (facts / "intervals.csv").write_text("unit,interval,actual_mw,basepoint_mw\nU1,2024-01-01 00:00,100,100\n")
    run = deviation_run(facts)
    first = typical([timed(run, {"XDG_CACHE_HOME": str(bench.work / f"cache-{n}")}) for n in "123"])
    timed(run)
    later = typical([timed(run) for _ in range(9)])
    for when, timing in (("compiled rules cached", later), ("first run after a rule changes", first)):
        bench.wait(f"Start-up, {when}", timing, 0.5)


def explaining(bench: Bench) -> None:
    facts = bench.facts("whole_market", min(SMALL_FLEET, bench.units))
    explain: Command = [TARIFF, "explain", MAKE_WHOLE, facts, "--at=unit=U00003", "--at=day=2024-01-10"]
    commands: dict[str, Command] = {
        "only": [*to_parquet(facts), "--only", MAKE_WHOLE],
        "explain": explain,
        "set": [*explain, "--set", "no_load_cost=500"],
        "parquet": to_parquet(facts),
        "report": [TARIFF, "run", facts, "--out", bench.work / "report.html"],
    }
    seconds = {name: timing.seconds for name, timing in in_turns(commands, min(3, bench.rounds)).items()}
    bench.ratio("Explaining a day's make-whole, against `run --only` for it", seconds["explain"], seconds["only"], 1.2)
    bench.ratio("The same with `--set`", seconds["set"], seconds["only"], 2)
    bench.ratio("The HTML report, against the run to Parquet", seconds["report"], seconds["parquet"], 3)


def editing(bench: Bench) -> None:
    cold = [
        timed([TARIFF, "check"], {"XDG_CACHE_HOME": str(bench.work / f"cold-{n}")}) for n in range(min(3, bench.rounds))
    ]
    seconds, check = answer(script("in_process", "editing", bench.demo(), str(bench.rounds))), typical(cold).seconds
    bench.ratio("From an edit to its first diagnostics, against a cold `check`", seconds["quick"], check, 0.1)
    bench.ratio("The same with every amendment tried", seconds["full"], check, 0.1)
    bench.wait("The dollar effect of an edit on the demo", Timing(seconds["effect"], 0, 0), 1)


def session(bench: Bench) -> None:
    seconds = answer(script("in_process", "session", bench.demo(), str(bench.rounds)))
    if "rete start" not in seconds:
        bench.goals.append(["A session on the Rete network", "not installed", "not run"])
        return
    for step, what in (("start", "A session's start"), ("change", "One change in a session")):
        against = f"{what} on the Rete network, against the plain agenda"
        bench.ratio(against, seconds[f"rete {step}"], seconds[f"plain {step}"], None)


def commands(bench: Bench) -> None:
    rules, fleet = bench.work / "rules", bench.fleet(2 * bench.units)
    timed([TARIFF, "init", rules])

    def after_an_edit() -> Timing:
        with (rules / "dispatch" / "following.yaml").open("a") as file:
            file.write("# Edited.\n")
        return timed([TARIFF, "check", rules])

    def usual(*words: object) -> Timing:
        return typical([timed([TARIFF, *map(str, words)]) for _ in range(bench.rounds)])

    small = usual("explain", "unauthorized_gas_use", bench.demo(), "--at", "action=overrun")
    bench.wait("`explain` on the demo", small, 1.5)
    large = usual("explain", "deviation_mw", fleet, "--at=unit=U00001", "--at=interval=2024-01-17T10:05")
    bench.wait(f"`explain` on a month of {2 * bench.units:,} units", large, 5)
    bench.wait("`check` after an edit", typical([after_an_edit() for _ in range(bench.rounds)]), 2)
    bench.wait("`check` again", usual("check", rules), 2)
    shutil.rmtree(fleet)


def proofs(bench: Bench) -> None:
    timed([TARIFF, "init", rules := bench.work / "rules-to-prove"])
    bench.wait("`check --prove`", timed([TARIFF, "check", rules, "--prove"]), 30)
    bench.wait("`test --mutate` on settlement", timed([TARIFF, "test", rules / "settlement", "--mutate"]), 120)


def workbench(bench: Bench) -> None:
    with opened(TARIFF, bench.demo(), bench.work / "workbench") as call:
        bench.wait("Workbench, from an edit to its dollars on the demo", edit_to_dollars(call, bench.rounds), 1)
    with opened(TARIFF, bench.fleet(bench.units), bench.work / "workbench-month") as call:
        bench.wait(f"Workbench, loading a month of {bench.units:,} units", waited(call, "review"), 60)
        page = waited(call, "findings", name="", group="", search="", offset=0)
        bench.wait("Workbench, a page of that month's findings", page, 2)
