"""Laws and checks. Each compiles to a yes/no determination, kept apart from the Program's own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..declarations.definitions import Entry
from ..declarations.names import Names, derived_name
from ..model.program import Determination, Invariant
from ..model.values import YES_NO
from ..problems import Problem, refusal
from ..source.rule_files import is_on, words
from .determinations import compile_determination
from .incremental import Reuse


def compile_invariants(
    kind: str,
    entries: Mapping[str, Entry],
    determinations: Mapping[str, Determination],
    names: Names,
    reuse: Reuse | None,
) -> tuple[dict[str, Invariant], list[Problem]]:
    """The laws or the checks in force, and a warning for each that is left out. `kind` is the word for one of them.

    A folder may repeal or redefine what those of the rules beneath it read. That is no error in the folder.
    """
    invariants, left_out, report = {}, [], names.report
    names.may_derive = True
    for name, entry in entries.items():
        before = len(report.problems)
        with report.carrying_on():
            invariants[name] = _invariant(kind, entry, determinations, names, reuse)
        if entry.parsed_file.file.layer and (problems := report.problems[before:]):
            del report.problems[before:]
            invariants.pop(name, None)
            message = f"the {kind} {name} does not fit this folder, and is left out: {problems[0].message}"
            left_out.append(Problem(message, problems[0].place, f"Write a {kind} of the same name, or repeal it."))
    names.may_derive = False
    return invariants, left_out


def _invariant(
    kind: str, entry: Entry, determinations: Mapping[str, Determination], names: Names, reuse: Reuse | None
) -> Invariant:
    name, fields = str(entry.name), entry.fields
    rival = names.definitions.checks.get(name) if kind == "law" else None
    if place := rival.name.place if rival else names.place_of(name):
        raise refusal(f"the {kind} {name} has a name that is taken", entry.name.place, f"See {place}. Rename one.")
    if reuse and (unchanged := reuse.invariant(entry)):
        return unchanged
    rule = {"then": fields["always"], "when": fields.get("when")}
    found = compile_determination(entry, names, [replace(entry, fields=rule, parent=entry)], YES_NO)
    copies = {
        it: replace(original, name=derived_name(it), working=True)
        for it, original in determinations.items()
        if (original.table, derived_name(it)) in found.reads
    }
    found = replace(
        found,
        label=words(fields, "says"),
        finding=False,
        answers=(f"the {kind} {name} is broken", f"the {kind} {name} holds"),
        gap="Its `when` does not hold.",
        needs=(*found.needs, *((it,) for it in copies if kind == "check")),
        uses=found.uses | {copy.name for copy in copies.values()},
    )
    return Invariant(found, tuple(copies.values()), is_on(fields.get("warning")))
