"""The calls about one result: its explanation, what if, what would reverse it, and making it a case."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from tariff_yaml.model.program import Program
from tariff_yaml.problems import Place, TariffError, refusal
from tariff_yaml.variants import including

from ...explain.chosen_result import ChosenResult, choose_result
from ...explain.flip import flips
from ...explain.statement import COLUMNS
from ...explain.steps import Step
from ...explain.tracing import Trace, type_of
from ...explain.what_if import WhatIf, trace_of, what_if
from ...model.formatting import record_value
from ...output.html.steps import source_of
from ...output.terminal.what_if import flips_text, what_if_text
from ...services.case_drafts import Proposal, confirmed, propose
from ...sources.excerpts import excerpts_behind
from ..desk import Desk
from ..jobs import Job
from .messages import Data

CASES_FILE = "confirmed.cases.yaml"
_HEADING = "# Results that were made cases in the workbench. Whoever added one confirmed its expected value.\n"
_STATEMENT_LINES = 400


def explain(desk: Desk, job: Job, side: str, name: str, at: dict[str, str], settings: list[str]) -> Data:
    """`side` says under which rules: saved, edited or compared. `settings` are as `--set` takes them."""
    subject, changed, trace = _traced(desk, job, side, name, at, settings)
    tree = (replace(subject, evaluator=trace) if changed else subject).tree()
    notes = [f"Assumed: {'; '.join(sorted({it.text for it in tree.rests_on}))}."] * bool(tree.rests_on)
    notes += [f"Standing of the rules used: {'; '.join(map(str, tree.text_statuses))}."] * bool(tree.text_statuses)
    try:
        library = desk.library(subject.program)
        passages = excerpts_behind(tree, library) if library else []
    except TariffError as error:
        passages = []
        notes.append(f"The source text could not be read: {error}")
    rows = [(depth, it.kind, it.cells) for depth, it in tree.statement.rows(_STATEMENT_LINES)] if tree.statement else []
    repeatable = side == "saved" and not changed and name in desk.sides[side].program.determinations
    return {
        "tree": _step(tree, subject.program, desk.rules.names()),
        "statement": {"columns": COLUMNS, "rows": rows} if rows else None,
        "notes": [*notes, *tree.remarks],
        "passages": [it.to_dict() | {"caveat": it.caveat} for it in passages],
        "what_if": changed and _without_flags(what_if_text(changed)),
        "facts": _facts(trace),
        "reversible": isinstance(trace.result.value, bool),
        "command": repeatable and desk.sides[side].explain_command(name, subject.row),
    }


def flip(desk: Desk, job: Job, side: str, name: str, at: dict[str, str], settings: list[str]) -> str:
    trace = _traced(desk, job, side, name, at, settings)[2]
    return _without_flags(flips_text(trace, flips(trace)))


def propose_case(desk: Desk, job: Job, side: str, name: str, at: dict[str, str], settings: list[str]) -> Proposal:
    if not desk.settings.defaults:
        raise refusal("a case is always run with the defaults", hint="Start the workbench without --no-defaults.")
    return propose(_traced(desk, job, side, name, at, settings)[2])


def add_case(desk: Desk, job: Job, text: str, name: str, title: str, expected: str) -> str:
    with desk.drafts.lock:
        drafts = desk.drafts
        case = confirmed(text, name, title, expected, desk.rules.edited())
        if any(it.title == " ".join(title.split()) for it in desk.rules.cases()[0]):
            raise refusal("there is a case with this title already", hint="Give this one another.")
        if CASES_FILE in drafts.paths():
            draft = drafts.draft(CASES_FILE)
            if not re.search(r"^- ", draft.text, re.MULTILINE) and re.search(r"^[^#\s]", draft.text, re.MULTILINE):
                raise refusal("this file is no longer a plain list of cases", Place(CASES_FILE), "Rename it.")
            drafts.edit(CASES_FILE, draft._replace(text=f"{draft.text.rstrip()}\n\n{case}"))
        else:
            drafts.create(CASES_FILE, f"{_HEADING}\n{case}")
    return CASES_FILE


def _traced(
    desk: Desk, job: Job, side: str, name: str, at: Mapping[str, str], settings: list[str]
) -> tuple[ChosenResult, WhatIf | None, Trace]:
    if side == "edited":
        desk.sides[side] = desk.run_under(desk.rules.edited(), job)
    if (run := desk.sides.get(side)) is None:
        raise refusal("these results are no longer loaded", hint="Reload the page.")
    program = including(run.program, [name])
    subject = choose_result(program if program.withdrawn else desk.as_asked(program, run.facts), run.facts, name, at)
    try:
        changed = what_if(subject, settings) if settings else None
    except TariffError as error:
        raise TariffError(*(replace(it, message=it.message.removeprefix("--set ")) for it in error.problems)) from None
    return subject, changed, changed.after if changed else trace_of(subject)


def _without_flags(text: str) -> str:
    return re.sub(r"; --format json lists all| To set one.*|^To set one row.*\n", "", text, flags=re.MULTILINE)


def _facts(trace: Trace) -> list[tuple[str, str]]:
    """What the result read from the files, or looked for there, with its value: the nearest first, blanks last."""
    facts: dict[str, str] = {}
    for entry in trace.entries():
        if not entry.name or entry.name in facts or entry == trace.root:
            continue
        if entry.name in trace.program.tables[entry.table].facts or trace.given(entry.table, entry.name, entry.row):
            value = record_value(trace.value(entry).value, type_of(trace.program, entry))
            facts[entry.name] = {True: "yes", False: "no"}[value] if isinstance(value, bool) else value or ""
    return sorted(facts.items(), key=lambda fact: not fact[1])


def _step(step: Step, program: Program, names: Mapping[str, str], within: str = "") -> Data:
    """`within` is the determination whose rules the step is about."""
    within = step.name if step.kind == "determination" else within
    found = program.determinations.get(within)
    written = program.parameters.get(step.name) if step.kind == "parameter" else found and found.rule(step.rule)
    place = written.place if written else None
    origin, children = source_of(step)
    return {
        "kind": step.kind,
        "text": step.text,
        "mark": step.mark,
        "says": step.says,
        "readings": step.readings,
        "origin": origin,
        "cite": step.cite or step.rule,
        "place": {"name": names[place.file], "line": place.line} if place and place.file in names else None,
        "children": [_step(child, program, names, within) for child in children],
    }
