"""The verdicts on laws, in words."""

from __future__ import annotations

from dataclasses import replace

from tariff_yaml.problems import printable

from ...laws.trying import LawReport, LawVerdict
from ...model.formatting import counted, listed
from .screen import Screen

_TERMS_SHOWN = 6


def verdict_line(verdict: LawVerdict) -> str:
    if verdict.broken:
        return f"It is broken on {verdict.broken:,} of the {counted(verdict.applied, 'day')} on which it applied."
    if verdict.applied:
        return f"It held on the {counted(verdict.applied, 'day')} on which it applied."
    if verdict.undecided:
        return f"It never applied: it was unknown on {counted(verdict.undecided, 'day')}, for want of facts."
    return "It never applied: its `when` held on no day."


def verdict_text(verdict: LawVerdict, width: int = 120) -> str:
    """What went wrong. Nothing, for a law that passed."""
    if verdict.passed:
        return ""
    screen, breach = Screen(width), verdict.breach
    screen.command(f"FAILED {replace(verdict.place, column=0)}: the law {verdict.name}")
    screen.line(verdict.says, 2)
    screen.line(verdict_line(verdict), 2)
    if breach is None:
        shared = "No such day breaks it alone. Add the keys that the days share to the recipe's `apart`."
        screen.line(shared if verdict.broken else "Add a recipe or an event that makes such a day, or more --days.", 2)
        return str(screen).rstrip()
    origin = f"from the recipe {breach.recipe}" if breach.recipe else "drawn at random"
    screen.line(f"One is {origin}{f', with {listed(breach.events)}' if breach.events else ''}. At {breach.where}:", 2)
    for step in [step for step in breach.why.children if step.mark != "holds"][:1]:
        screen.line(f"✗ {step.text}", 4)
        for term in (it for it in step.children[:_TERMS_SHOWN] if it.kind != "rule"):
            screen.line(term.text, 6)
    screen.line("Save this in a .cases.yaml file. `tariff test` then explains it, and fails until the law holds.", 2)
    return f"{screen}\n{printable(breach.case.rstrip())}"


def draw_laws(screen: Screen, report: LawReport) -> None:
    """How often each law applied, and the verdict on them all."""
    rows = [
        (it.name, f"{it.applied:,}", f"{it.broken:,}" if it.broken else "", "" if it.applied else "never applied")
        for it in report.verdicts
    ]
    screen.table(
        [("Law", "Days applied", "Broken" * any(it.broken for it in report.verdicts), ""), *rows], right={1, 2}
    )
    screen.blank()
    if report.at_random:
        screen.line(f"{counted(report.at_random, 'day')} had no recipe, and came from the types and constants.")
    if report.discarded:
        checks = listed(f"{name} ({count:,})" for name, count in report.discarded.items())
        screen.line(f"Days that broke a check were left out: {checks}.")
    laws, where = counted(len(report.verdicts), "law"), f"on {counted(report.days, 'day')} with seed {report.seed}"
    failed = sum(not it.passed for it in report.verdicts)
    screen.line(f"{failed:,} of {laws} failed {where}." if failed else f"{laws} held {where}.")
