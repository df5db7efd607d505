"""What the cases leave untested, in words."""

from __future__ import annotations

from tariff_yaml.problems import Place, printable

from ...model.formatting import counted
from ...suite.coverage import Coverage
from ...suite.mutants import Mutant
from ...suite.mutation import Mutation
from ...suite.writing import yaml_scalar


def coverage_text(coverage: Coverage) -> str:
    untested = sorted(
        coverage.untested_rules + coverage.untested_conditions, key=lambda it: (it.place.file, it.place.line)
    )
    lines = [f"  {_line(it.place)}  {it.subject}: {it.words}" for it in untested]
    rules = _share(coverage.rules - len(coverage.untested_rules), coverage.rules, "rule")
    conditions = _share(coverage.conditions - len(coverage.untested_conditions), coverage.conditions, "condition")
    return printable("\n".join([*_section("Not covered:", lines), f"Coverage: {rules} and {conditions}."]))


def mutation_text(mutation: Mutation) -> str:
    listed = [line for mutant, it in mutation.listed for line in (_change(mutant), f"      {it.reason}")]
    stale = [
        f"  {_line(it.place)}  {it.subject}: {it.change}\n      "
        + (f'The case "{case.title}" notices it now.' if case else "The rules offer no such change now.")
        for it, case in mutation.stale
    ]
    advice = "Add a case that tells each from the rule. If none can, list it with its reason in a file of cases:"
    tally = f"Mutation: the cases notice {_share(mutation.noticed, mutation.tried, 'change')}."
    if mutation.unlisted or mutation.listed:
        tally += f" Survivors: {len(mutation.listed):,} listed, {len(mutation.unlisted):,} not listed."
    lines = [
        *_section("Survivors that are listed with a reason:", listed),
        *_section("Listed survivors to remove:", stale),
        *_section("Changes that no case notices:", [_change(mutant) for mutant in mutation.unlisted]),
        *_section(advice, [_entry(mutant) for mutant in mutation.unlisted[:1]]),
    ]
    return printable("\n".join([*lines, tally]))


def _entry(mutant: Mutant) -> str:
    return f"  survivors:\n    - in: {mutant.subject}\n      change: {yaml_scalar(mutant.change)}\n      reason:"


def _section(heading: str, lines: list[str]) -> list[str]:
    return [heading, *lines, ""] if lines else []


def _change(mutant: Mutant) -> str:
    return f"  {_line(mutant.place)}  {mutant.subject}: {mutant.change}"


def _line(place: Place) -> str:
    return f"{place.file}:{place.line}"


def _share(part: int, whole: int, noun: str) -> str:
    """Rounded down, so that 100% means all."""
    tenths = 1000 * part // whole if whole else 1000
    return f"{part:,} of {counted(whole, noun)} ({tenths // 10}{f'.{tenths % 10}' if tenths % 10 else ''}%)"
