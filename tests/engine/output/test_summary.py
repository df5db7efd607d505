import shlex
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
from small_market import MARKET, edit, in_the_market, lay_out, many_hours, words  # noqa: F401

from tariff_engine.evaluators.columnar import batches
from tariff_engine.facts.load import load_facts
from tariff_engine.model.cells import Status
from tariff_engine.runs.commands import command_line
from tariff_engine.runs.run import Run
from tariff_engine.runs.summary import Summary, Total
from tariff_yaml import load_rules


def summarised(*names, **bounds):
    program = load_rules("rules")
    facts = load_facts(program, ["facts"])
    run = Run(program, facts, names)
    summary = Summary(run, **bounds)
    for batch in run.batches():
        summary.add(batch)
    return summary


def commands_in(text):
    return [shlex.split(line)[1:] for line in text.splitlines() if line.strip().startswith("tariff explain")]


def test_findings_come_first_then_totals_then_what_is_unknown(tariff, engine):
    outcome = tariff("run", *MARKET, "--engine", engine)
    text = words(outcome.out)
    expected = [
        "1 finding 1 of 5: output is OVER the limit (within_limit) B · 2024-01-01 05:00 EST 1 hour §2",
        "tariff explain within_limit facts --rules rules --at plant=B --at hour=2024-01-01T05:00",
        "3 of 5 output is within the limit within_limit (1 not determined)",
        "pay $1,390 without 1 not determined B $1,200 without 1 not determined A $190",
        "refund $120 (no plant) $70 A $50",
        "A · 2024-01-01 05:00 EST 33.333333333% §3",
        "within_limit: 1 of 5 unknown; missing mw",
        "No facts for: burn; missing fuel",
        "Status of the rules: proposed. Amendments on: none.",
    ]
    assert [part for part in expected if part not in text] == []
    assert text.startswith(expected[0])
    assert text.index("Totals") < text.index("Could not be determined")
    assert outcome.status == 0


def test_an_amendment_and_its_status_are_named(tariff):
    text = words(tariff("run", *MARKET, "--with", "peak").out)
    assert "Status of the rules: proposed; rejected for peak. Amendments on: peak." in text
    assert "tariff explain within_limit facts --rules rules --with peak" in text


def test_counts_take_in_every_row_though_few_are_kept(monkeypatch):
    monkeypatch.setattr(batches, "BATCH_ROWS", 17)
    lay_out(hours=many_hours(3, 2), plants="plant,limit\nP00,9\nP01,12\n")
    tallies = summarised("within_limit", "pay", most_findings=5, most_values=3).tallies
    check, pay = tallies["within_limit"], tallies["pay"]
    # Each plant runs through 1 to 12 MW four times, at $10.
    assert (check.found, check.fine, check.statuses[Status.UNKNOWN], check.missing) == (12, 84, 48, {"limit": 48})
    # The batches cut some of the four episodes in two.
    assert [(it.row[1].hour, it.periods) for it in check.episodes.largest()] == [(14, 3), (2, 3), (14, 3), (2, 3)]
    assert (len(pay.values), pay.extremes, pay.total) == (3, (10, 120), Total(Fraction(9360), 144, 0))
    assert pay.by_group == dict.fromkeys(["P00", "P01", "P02"], Total(Fraction(3120), 48, 0))


def test_a_long_run_has_a_short_summary_and_asking_shows_values(tariff):
    lay_out(hours=many_hours(30, 2), plants="plant,limit\n" + "".join(f"P{at:02},10\n" for at in range(30)))
    text = tariff("run", *MARKET).out
    assert len(text.splitlines()) < 40
    assert "in 240 of 1,440 hours: output is OVER" in text
    assert "loading 1,440 10% to 120%" in words(text)
    asked = words(tariff("run", *MARKET, "--only", "loading").out)
    assert "P00 · 2024-01-01 02:00 EST 30% §3" in asked
    assert "1,390 more" in asked


def test_a_total_of_unknowns_is_not_zero(tariff):
    lay_out(hours="plant,hour,mw,price\nA,2024-01-01 05:00,1,\nB,2024-01-01 05:00,1,3\n")
    assert "pay $3 without 1 not determined B $3 A unknown" in words(tariff("run", *MARKET).out)


def test_conflicts_and_errors_are_told_apart_from_unknowns(tariff):
    edit("rules/peak.yaml", "overrides: metered, ", "")
    edit("facts/plants.csv", "A,30", "A,0")
    text = words(tariff("run", *MARKET, "--with", "peak").out)
    assert "pay: 2 of 4 in conflict (doubled vs metered)" in text
    assert "loading: 3 of 5 in error" in text


def test_no_rows_is_not_passed_off_as_no_findings(tariff):
    lay_out(hours=None)
    assert tariff("run", *MARKET, "--only", "within_limit").out.startswith("Nothing to report")
    lay_out(plants=None)
    assert "No findings" not in tariff("run", *MARKET).out


@pytest.mark.parametrize(
    ("only", "status", "said"),
    [("refund", 0, ""), ("within_limit", 1, "1 finding and 1 unknown"), ("pay", 1, "1 unknown")],
)
@pytest.mark.parametrize("flags", [[], ["--format", "jsonl"], ["--format", "parquet", "--out", "out"]])
def test_strict(tariff, only, status, said, flags):
    outcome = tariff("run", *MARKET, "--only", only, "--strict", *flags)
    assert outcome.status == status
    assert said in outcome.err


@pytest.mark.parametrize("name", ["=1+2", "[/bold]", "<script>alert(1)</script>", "it's $(x); a", "-x"])
def test_any_name_is_shown_as_it_is_and_its_command_works(tariff, name):
    lay_out(plants=f"plant,limit\n{name},1\n", hours=f"plant,hour,mw\n{name},2023-11-05T01:00-05:00,2\n", claims=None)
    out = tariff("run", *MARKET).out
    assert f"{name} · 2023-11-05 01:00 EST" in out
    explained = tariff(*commands_in(out)[0])
    assert (explained.status, "OVER the limit" in explained.out) == (0, True)


def test_control_characters_in_facts_and_rules_never_reach_the_terminal(tariff):
    lay_out(plants='plant,limit\n"a\x1b[2J\nb",1\n', hours='plant,hour,mw\n"a\x1b[2J\nb",2024-01-01 05:00,2\n')
    edit("rules/market.yaml", "no: output is OVER the limit", 'no: "\\e[31m[red]OVER"')
    out = tariff("run", *MARKET).out
    assert "\\x1b[31m[red]OVER" in out
    assert all(line.isprintable() for line in out.split("\n"))


@pytest.mark.skipif(not shutil.which("bash"), reason="there is no bash")
def test_a_shell_reads_a_command_back_word_for_word():
    given = ["a b", "it's", "$HOME `x` !", "é\x1b[2J\n'\\n", "tab\there", "*"]
    line = command_line(["printf", "%s\\0", *given])
    assert line.isprintable()
    assert subprocess.run(["bash", "-c", line], capture_output=True, encoding="utf-8").stdout.split("\0")[:-1] == given


def test_a_rule_that_gives_no_figure_says_why(tariff):
    day = Path(__file__).parents[2] / "data" / "faults" / "provisions" / "steam_reduced_zero"
    reason = "A unit that is not flexible is paid for a reduction under §3.2.3(f), which the sources do not quote."
    text = words(tariff("run", day).out)
    assert f"reduced_output_credit: 1 of 1 unknown; missing credit_under_unquoted_rule {reason}" in text
    tariff("run", day, "--out", "report.html")
    page = Path("report.html").read_text(encoding="utf-8")
    assert f"without credit_under_unquoted_rule. {reason}" in page
    assert "Status of the rules, the commonest first: quoted from the tariff of 2020 · " in page


def test_episodes_count_offers_where_an_hour_has_several(tariff):
    Path("offers.csv").write_text(
        "unit,hour,schedule,basis,energy_price\n"
        + "".join(f"U,2024-01-01 0{at}:00,{it}\n" for at in "12" for it in ("gas,cost,50", f"price,market,10{at}0"))
    )
    text = words(tariff("run", "offers.csv", "--only", "energy_price_compliant").out)
    assert "1 episode, in 2 of 4 offers" in text
    assert "2 hours up to $20/MWh" in text
