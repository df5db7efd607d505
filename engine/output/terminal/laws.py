"""The verdicts on laws, in words."""

from __future__ import annotations

from dataclasses import replace
from textwrap import indent

from tariff_yaml.problems import printable

from ...laws.trying import LawReport, LawVerdict
from ...model.formatting import counted, listed
from .explanation import explanation_text
from .screen import Screen

_DEPTH_SHOWN = 1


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
    lines = [verdict.says]
    if breach := verdict.breach:
        origin = f"the recipe {breach.recipe}" if breach.recipe else "facts drawn at random"
        lines += [f"One such day is from {origin}{f', with {listed(breach.events)}' if breach.events else ''}:", ""]
        lines += [explanation_text(breach.why, _DEPTH_SHOWN, width - 2), ""]
        lines += ["To keep it, save this in a .cases.yaml file:"]
    elif verdict.broken:
        lines += ["No such day breaks it alone. Add the keys that the days share to the recipe's `apart`."]
    else:
        lines += ["Add a recipe or an event that makes such a day, or try more --days."]
    heading = f"FAILED {replace(verdict.place, column=0)}: the law {verdict.name}"
    body = indent("\n".join([lines[0], verdict_line(verdict), *lines[1:]]), "  ")
    return printable("\n".join([heading, body, *(["", breach.case.rstrip()] if breach else [])]))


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
