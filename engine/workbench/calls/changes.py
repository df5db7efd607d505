"""The calls that compare other rules with the saved ones: an edit, or another choice of amendments."""

from __future__ import annotations

from tariff_yaml import Program, compile_files
from tariff_yaml.model.program import Determination
from tariff_yaml.problems import TariffError
from tariff_yaml.variants import switches

from ...audit.diff import Change, Changes, Dollars
from ...model.cells import Cell
from ...model.formatting import counted, record_keys, show_cell, show_row
from ...output.terminal.diff import party_of, shown_sums
from ...output.terminal.laws import verdict_line
from ...output.terminal.suite import failure_line, failure_text
from ...services.impact import effect_of, run_affected_cases, try_affected_laws, variants_in_memory
from ..desk import Desk
from ..jobs import Job
from .messages import Data, finding_title

_GROUPS_SENT = 100
_FAILURES_DETAILED = 50


def amendments(desk: Desk, job: Job) -> list[Data]:
    program = desk.rules.saved().program
    return [
        {name: getattr(it, name) for name in ("name", "title", "status", "requires", "excludes")}
        | {"on": it.name in program.amendments_on}
        for it in program.amendments.values()
    ]


def compare(desk: Desk, job: Job, on: list[str]) -> Data:
    job.stage("Compiling the rules")
    saved = desk.loaded.results.run.program
    return _difference(desk, job, "compared", compile_files(saved.files, saved.folders, *switches(saved, on)))


def switch(desk: Desk, job: Job, on: list[str]) -> None:
    saved = desk.rules.saved().program
    compile_files(saved.files, saved.folders, *(chosen := switches(saved, on)))
    desk.rules.switches = chosen


def effect(desk: Desk, job: Job) -> Data:
    return _difference(desk, job, "edited", desk.rules.edited())


def _difference(desk: Desk, job: Job, side: str, program: Program) -> Data:
    run, before = desk.run_under(program, job), desk.loaded.results
    diff, findings = effect_of(before, run.program, run.facts, job.stage)
    desk.sides[side] = run
    either = {**before.run.program.determinations, **program.determinations}
    # A result that is unknown on both sides has not been seen to change.
    moved = {it.name for it in diff.changes}
    groups = [group for group in diff.dollars if moved & group.parts.keys()]
    return {
        "totals": [{"title": title.lower(), **_sums(part)} for title, part in diff.all_dollars.items() if groups],
        "groups": [
            {
                "name": party_of(diff, group),
                **_sums(group.total),
                "parts": [
                    {"label": either[name].label, **_sums(part)} for name, part in group.parts.items() if name in moved
                ],
            }
            for group in groups[:_GROUPS_SENT]
        ],
        "more_groups": len(groups[_GROUPS_SENT:]),
        "findings": [
            {"title": finding_title(either[name]), "before": old, "after": new} for name, (old, new) in findings.items()
        ],
        "changes": [
            {
                "name": it.name,
                "label": either[it.name].label,
                "count": it.changed,
                "examples": [_example(it, one) for one in it.examples],
            }
            for it in diff.changes
        ],
    }


def _sums(dollars: Dollars) -> dict[str, str]:
    return dict(zip(("before", "after", "change", "note"), shown_sums(dollars), strict=True))


def _example(changes: Changes, change: Change) -> Data:
    def shown(cell: Cell | None, found: Determination | None) -> str:
        return show_cell(cell, found.type) if cell and found else "none"

    return {
        "at": record_keys(changes.table, change.row),
        "row": show_row(changes.table, change.row),
        "before": shown(change.before, changes.before),
        "after": shown(change.after, changes.after),
        "side": change.after is not None,
    }


def cases(desk: Desk, job: Job) -> Data:
    job.stage("Reading the cases")
    new, names = variants_in_memory(desk.rules.edited()), desk.rules.names()
    every, edited = desk.rules.cases()
    try:
        old = desk.rules.saved()
    except TariffError:
        old, edited = new, every  # The edit mends rules that did not compile.
    report: Data = {"failures": [], "tried": 0, "all": len(every), "note": ""}
    for verdict, already in run_affected_cases(every, edited, old, new, job.stage("Running the cases")):
        failures = report["failures"]
        if not verdict.passed:
            case, detailed = verdict.case, len(failures) < _FAILURES_DETAILED
            failure = {"title": case.title, "why": failure_line(verdict), "already": already}
            failure["detail"] = failure_text(verdict, 90).partition("\n")[2] if detailed else ""
            failures = [*failures, failure | {"name": names.get(case.place.file), "line": case.place.line}]
        job.so_far = report = report | {"failures": failures, "tried": report["tried"] + 1}
    return report


def laws(desk: Desk, job: Job) -> Data:
    new, names = desk.rules.edited(), desk.rules.names()
    if not new.law_names:
        return {"all": 0}
    report, already = try_affected_laws(desk.rules.saved().program, new, job.stage("Trying the laws"))
    described = [
        {
            "title": it.says or it.name,
            "why": f"{it.name}: {verdict_line(it)}",
            "detail": it.breach.case if it.breach else "",
            "already": it.name in already,
            "name": names.get(it.place.file),
            "line": it.place.line,
        }
        for it in report.verdicts
        if it.broken
    ]
    idle = [it.name for it in report.verdicts if not it.applied]
    note = f"They were tried on {counted(report.days, 'made-up day')}."
    note += f" None of those tests {', '.join(idle)}." if idle else ""
    return {"failures": described, "tried": len(report.verdicts), "all": len(new.law_names), "note": note}
