from datetime import date
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tariff_engine.laws.drawing import batches
from tariff_engine.laws.judging import Outcome, judge_alone, judge_together
from tariff_engine.laws.recipes import read_recipes
from tariff_engine.laws.trying import try_laws
from tariff_yaml import load_rules
from tariff_yaml.variants import with_laws

SHIFTS = """
rule_set: shifts
tables:
  worker_days: {keys: [worker, day]}
  worker_hours: {keys: [worker, hour], facts: {works: {type: yes/no}}}
  hours: {keys: [hour], facts: {strike: {type: yes/no, default: no}}}
determinations:
  pay: {for_each: worker_days, is: sum(10 $ over worker_hours where works and not strike)}
laws:
  a_day_has_24_hours: {for_each: worker_days, says: A., always: pay <= 240 $}
  nobody_strikes: {for_each: hours, says: B., always: not strike}
recipes:
  shift:
    apart: [worker]
    at: {worker: W}
    choose:
      begins: {from: start_of(day), to: start_of(day) + 2 h, step: 1 h}
    given:
      worker_hours:
        - {from: start_of(day), until: end_of(day), works: no}
        - {from: begins, until: end_of(day), works: yes}
    events:
      long_day: {on_day: end_of(day) - start_of(day) > 24 h}
      strike: {given: {hours: [{hour: begins, strike: yes}]}}
"""


def forget_children(folder):
    file = folder / "loans.yaml"
    file.write_text(file.read_text("utf-8").replace("when: age < adult_age", "when: age < adult_age - 5"), "utf-8")


@pytest.mark.parametrize("parts", [1, 2], ids=["at random", "from a recipe"])
def test_a_breach_becomes_a_case_that_fails_until_it_is_mended(tariff, library, manual, parts):
    folder = library(laws="\n".join(manual[:parts]))
    status, out, _ = tariff("test", folder, "--laws", "--days", 100)
    assert status == 0 and "1 law held" in out
    sound = (folder / "loans.yaml").read_bytes()
    forget_children(folder)
    status, out, _ = tariff("test", folder, "--laws", "--days", 100, "--junit", "laws.xml")
    assert status == 1 and "FAILED library/laws.yaml:2: the law children_owe_nothing" in out
    assert ElementTree.parse("laws.xml").getroot().get("failures") == "1"
    case = out[out.index("- case:") : out.index("\nLaw ")]
    assert case.count("{member:") == 3, "one member, one loan and the expectation"
    (folder / "found.cases.yaml").write_text(case, "utf-8")
    assert tariff("test", folder / "found.cases.yaml").status == 1
    (folder / "loans.yaml").write_bytes(sound)
    assert tariff("test", folder / "found.cases.yaml").status == 0


def test_a_law_that_never_applied_fails(tariff, library, manual):
    never = "laws: {old: {for_each: members, says: A., when: age > 90, always: yes}}"
    status, out, _ = tariff("test", library(laws=manual[1], never=never), "--laws", "--days", 20)
    assert status == 1 and "It never applied" in out


def test_days_that_break_a_check_are_left_out(library, manual):
    law = "laws: {in_order: {for_each: loans, says: A., always: returned_on >= borrowed_on}}"
    [unchecked] = try_laws(load_rules(library(law=law)), 50).verdicts
    assert not unchecked.passed
    report = try_laws(load_rules(library(checks=manual[0])), 50, only=["in_order"])
    [checked] = report.verdicts
    assert checked.passed and report.days + report.discarded["returned_after_borrowing"] == 50


def test_amendments_are_honoured(tariff, library):
    law = "laws: {free: {for_each: loans, says: A., when: kind is book, always: fine = 0}}"
    flags = "test", "--rules", library(law=law), "--laws", "--days", 60
    assert (tariff(*flags).status, tariff(*flags, "--with", "fine-free-books").status) == (1, 0)


def test_the_seed_decides_the_days(library, manual):
    program = load_rules(library(laws="\n".join(manual)))
    first, again, *others = (try_laws(program, 60, seed) for seed in (1, 1, 2, 3, 4))
    assert first == again and any(other.verdicts != first.verdicts for other in others)


@pytest.mark.parametrize("test", ["borrowed_on <= 9999-12-31", "borrowed_on >= 0001-01-01"])
def test_a_date_at_the_end_of_the_calendar_is_no_day_to_draw(tariff, library, test):
    law = f"laws: {{dated: {{for_each: loans, says: A., always: {test}}}}}"
    status, out, _ = tariff("test", library(law=law), "--laws", "--days", 30)
    assert status == 0 and "1 law held on 30 days" in out


def test_laws_cost_a_run_nothing(tariff, library):
    folder = library(law="laws: {a: {for_each: loans, says: A., always: no_such_name}}")
    assert tariff("run", folder / "facts", "--rules", folder).status == 0
    assert tariff("test", folder, "--laws").status == 2


def test_an_overlay_s_own_facts_are_laid_on_inherited_days(library, manual):
    library(laws="\n".join(manual))
    Path("over").mkdir()
    Path("over/tariff.yaml").write_text(
        "extends: ../library\ntables: {members: {facts: {exempt: {type: yes/no, default: no}}}}\n"
        "laws: {exempt_pay_nothing: {for_each: loans, says: A., when: exempt, always: fine = 0}}\n"
    )
    [verdict] = try_laws(load_rules("over"), 40, only=["exempt_pay_nothing"]).verdicts
    assert verdict.breach.recipe == "one_loan" and "exempt: yes" in verdict.breach.case


def test_days_judged_together_come_out_as_they_do_alone(tmp_path):
    (tmp_path / "tariff.yaml").write_text(SHIFTS)
    program = with_laws(load_rules(tmp_path))
    program, [recipe], names = program.including(program.laws), read_recipes(program), list(program.laws)
    [batch] = batches(program, recipe, 30, 0)
    together = judge_together(program, list(batch), recipe.apart, names)
    assert together == [judge_alone(program, day, names) for day in batch]
    assert {Outcome.HOLDS, Outcome.FAILS} <= {found[name] for found in together for name in names}


def test_a_breach_keeps_only_the_events_that_it_needs_on_the_earliest_date(tmp_path):
    (tmp_path / "tariff.yaml").write_text(SHIFTS)
    long_day, strike = (verdict.breach for verdict in try_laws(load_rules(tmp_path), 60).verdicts)
    assert (long_day.events, long_day.where) == (("long_day",), f"W · {date(2024, 11, 3)}")
    assert strike.events == ("strike",)


@pytest.mark.parametrize(
    "old, new, message",
    [
        ("days: 100", "days: many", "`many` is not a count"),
        ("days: 100", "dais: 100", "Did you mean days?"),
        ("{age: years}", "{aeg: years}", "members has no column aeg"),
        ("{age: years}", "{age: kept}", "but a plain number is needed"),
        ("kind: sort", "kind: map", "map is not one of book, film, tool"),
        ("[book, film, tool]", "[map]", "map is not one of book, film, tool"),
        ("member: M, item: I", "member: M", "the row has no item"),
        ("step: 1 day", "step: 0 days", "a step above 0"),
        ("{age: years}", "{age: years / (years - years)}", "cannot be worked out"),
        ("{kept: 400 days}", "{kept: 400 $}", "is needed"),
    ],
)
def test_a_mistake_in_a_recipe_is_named(tariff, library, manual, old, new, message):
    status, _, err = tariff("test", library(laws=manual[0], days=manual[1].replace(old, new)), "--laws")
    assert status == 2 and message in err and "days.yaml:" in err


def test_a_folder_without_laws_is_refused(tariff, library):
    status, _, err = tariff("test", library(), "--laws")
    assert status == 2 and "there are no laws here" in err
