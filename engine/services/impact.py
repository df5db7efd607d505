"""What a change to the rules does to results, cases and laws. Only what depends on the change is worked out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass
from typing import Any

from tariff_yaml.compiler import compile_program
from tariff_yaml.model.expressions import Source
from tariff_yaml.model.program import Program
from tariff_yaml.problems import Place, TariffError
from tariff_yaml.source.folders import role_of
from tariff_yaml.variants import switches, with_laws

from ..audit.diff import Diff
from ..evaluators.evaluation import names_to_report
from ..facts.store.tables import Facts
from ..laws.trying import LawReport, try_laws
from ..runs.run import Progress, Run, Stage
from ..suite.cases import Case
from ..suite.running import Variants, Verdict, run_case
from .stored import StoredResults

_NOT_EVALUATED = {
    "determinations", "parameters", "rule_sets", "amendments", "amendments_on", "sections", "charts", "files",
    "folders", "warnings", "law_names", "laws", "checks",
}  # fmt: skip
"""A Program's fields that reach a result through its determinations, or not at all. Any other might reach them all."""


def affected(old: Program, new: Program) -> set[str]:
    """The determinations of either whose results could differ, on the same facts."""
    shared = [it.name for it in fields(Program) if it.name not in _NOT_EVALUATED]
    if not all(_same(getattr(old, name), getattr(new, name)) for name in shared):
        return {*old.determinations, *new.determinations}
    names = old.determinations.keys() - new.determinations.keys()
    for name, found in new.determinations.items():
        if found.uses & names or not _same(old.determinations.get(name), found):
            names.add(name)
    return names


def _same(old: Any, new: Any) -> bool:
    """Whether they are equal, apart from where they were written."""
    if old is new or (isinstance(old, Place | Source) and isinstance(new, Place | Source)):
        return True
    if is_dataclass(old) and type(old) is type(new):
        return all(_same(getattr(old, it.name), getattr(new, it.name)) for it in fields(old))
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        return old.keys() == new.keys() and all(_same(old[key], new[key]) for key in old)
    if isinstance(old, tuple) and isinstance(new, tuple):
        return len(old) == len(new) and all(map(_same, old, new))
    return type(old) is type(new) and bool(old == new)


def read_alike(old: Program, facts: Facts, new: Program) -> bool:
    """Whether facts that were read under the old rules are what the new ones would read from the same files."""

    def mappings(program: Program) -> list[str]:
        return sorted(file.text for file in program.files if role_of(file.name) == "mapping")

    if not (_same(old.tables, new.tables) and _same(old.calendar, new.calendar) and mappings(old) == mappings(new)):
        return False
    for name, table in facts.tables.items():
        before, after = old.columns(name), new.columns(name)
        if not all(_same(before[column], after.get(column)) for column in table.columns):
            return False
    # A column that was passed over might be one that the new rules know.
    return new.determinations.keys() <= old.determinations.keys() or not (facts.notes or facts.warnings)


def effect_of(before: StoredResults, program: Program, facts: Facts, stage: Stage) -> tuple[Diff, dict[str, list[int]]]:
    """What `tariff diff` would find against the stored run, and each finding's count on both sides if it changes."""
    old = before.run
    reported = dict.fromkeys((*old.names, *names_to_report(program, facts)))
    reached = affected(old.program, program) if facts is old.facts else reported
    names = [name for name in reported if name in reached or name not in old.names]

    def worked_out(rules: Program, given: Facts) -> StoredResults:
        run = Run(rules, given, tuple(name for name in names if name in rules.determinations))
        return StoredResults(run, stage("Working out what changes"))

    after = worked_out(program, facts)
    # Both sides need whatever either reports, or a result that is merely reported anew would count as changed.
    if any(name in old.program.determinations and name not in old.names for name in names):
        before = worked_out(old.program, old.facts)
    diff = Diff(before.replayed(names), after.replayed(names), "", most_examples=20)
    diff.gather(lambda _: stage("Comparing"))
    counts = {name: [_found(before, name), _found(after, name)] for name in names}
    return diff, {name: count for name, count in counts.items() if count[0] != count[1]}


def _found(results: StoredResults, name: str) -> int:
    return tally.found if (tally := results.summary.tallies.get(name)) else 0


def variants_in_memory(program: Program) -> Variants:
    """Rules that are being typed would only crowd the cache on disk."""
    return Variants(program, compile_program)


def run_affected_cases(
    cases: Sequence[Case], edited: Iterable[Case], old: Variants, new: Variants, progress: Progress
) -> Iterator[tuple[Verdict, bool]]:
    """The verdict on each case that is `edited` or that the change can reach, and whether both rules fail it."""
    reach: dict[frozenset[str], set[str]] = {}
    written = {id(case) for case in edited}

    def is_reached(case: Case) -> bool:
        try:
            after, before = new.for_case(case), old.for_case(case)
        except TariffError:
            return True
        if after.amendments_on not in reach:
            reach[after.amendments_on] = affected(before, after)
        names = reach[after.amendments_on]
        gone = names - after.determinations.keys()
        given = (name for part in case.given for rows in part.tables.values() for row in rows for name in row)
        return any(names.intersection(row) for row in case.expect) or bool(gone and gone.intersection(given))

    for done, case in enumerate(cases):
        progress(done, len(cases))
        if (is_new := id(case) in written) or is_reached(case):
            verdict = run_case(case, new, ())
            yield verdict, not (verdict.passed or is_new or run_case(case, old, ()).passed)


def try_affected_laws(old: Program, new: Program, progress: Progress) -> tuple[LawReport, set[str]]:
    """The trial of the laws that the change can reach, and those among the broken that the old rules break too."""
    # Unlike with_laws, this keeps the edited rules out of the cache on disk.
    old, new = with_laws(old), compile_program(new.files, new.folders, *switches(new, new.amendments_on), laws=True)
    names = affected(old.including(old.laws), new.including(new.laws)) & new.laws.keys()
    recipes = [sorted(file.text for file in it.files if "recipes:" in file.text) for it in (old, new)]
    report = try_laws(new, progress=progress, only=names if recipes[0] == recipes[1] else None)
    broken = {verdict.name for verdict in report.verdicts if verdict.broken} & old.laws.keys()
    before = try_laws(old, progress=progress, only=broken).verdicts if broken else ()
    return report, {verdict.name for verdict in before if verdict.broken}
