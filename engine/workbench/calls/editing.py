"""The calls of the editor and the grids: reading, editing, hints, and saving."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Literal

from tariff_yaml.problems import Place, Problem, TariffError
from tariff_yaml.source.documents import as_list, parse_document, read_text
from tariff_yaml.source.folders import REPLACEMENTS, role_of

from ...output.atomic import atomic_folder
from ...services import grids as grid_edits
from ...services.language import hints
from ...suite.scaffold import amendment_name, overlay
from ..desk import Desk
from ..drafts import Draft
from ..jobs import Job
from .messages import Data, Objection, problem_data


def rule_files(desk: Desk, job: Job) -> list[Data]:
    drafts, own = desk.drafts, desk.drafts.own
    listed = [
        {
            "name": name,
            "shown": name.removeprefix(f"{REPLACEMENTS}/"),
            "own": bool(own and path.is_relative_to(own)),
            "unsaved": name in drafts.unsaved,
        }
        for name, path in drafts.paths().items()
    ]
    return sorted(listed, key=lambda it: str(it["shown"]).split("."))


def read(desk: Desk, job: Job, name: str) -> Data:
    with desk.drafts.lock:
        return {"name": name, **desk.drafts.draft(name)._asdict(), "revision": desk.drafts.revision(name)}


def edit(desk: Desk, job: Job, name: str, text: str, base: str, revision: str) -> str:
    """`revision` is that of the draft which the page last had. Returns the new one."""
    with desk.drafts.lock:
        if desk.drafts.revision(name) not in (revision, "") and desk.drafts.unsaved[name].text != text:
            raise Objection("edited elsewhere", Problem("this file has been edited in another tab", Place(name)))
        desk.drafts.edit(name, Draft(text, base))
        return desk.drafts.revision(name)


def create(desk: Desk, job: Job, name: str) -> None:
    rule_set = f"rule_set: {Path(name).stem.replace('-', '_').replace('.', '_').lower()}\nstatus: draft\n\n"
    starts = {"cases": "# Each case has `- case:`, `given:` and `expect:`.\n", "mapping": "format: 1\nmappings: {}\n"}
    with desk.drafts.lock:
        desk.drafts.create(name, starts.get(role_of(name), f"format: 1\n{rule_set}"))


def discard(desk: Desk, job: Job, name: str) -> None:
    with desk.drafts.lock:
        desk.drafts.discard(name)


def make_overlay(desk: Desk, job: Job) -> None:
    with desk.drafts.lock:
        if desk.drafts.own is None:
            with atomic_folder(desk.folders.to_write(desk.overlay)) as scratch:
                for name, text in overlay(amendment_name(desk.overlay)).items():
                    if not (desk.overlay / name).exists():
                        (scratch / name).parent.mkdir(parents=True, exist_ok=True)
                        (scratch / name).write_text(text, encoding="utf-8", newline="\n")
            desk.drafts.own = desk.overlay


def diagnose(desk: Desk, job: Job, depth: Literal["in force", "edited", "all"]) -> Data:
    """The rules in force; then also the laws, cases and amendments being edited; then all that `tariff check` tries.

    Warnings are of the user's own files alone.
    """
    rules = desk.rules
    try:
        rules.edited()
        errors, warnings = ([], []) if depth == "in force" else rules.workspace().diagnose(depth == "all")[:2]
    except TariffError as error:
        errors, warnings = list(error.problems), []
    names, own = {}, set()
    if errors or warnings:
        names, own = rules.names(), {it["name"] for it in rule_files(desk, job) if it["own"] or it["unsaved"]}

    def described(problems: Iterable[Problem], severity: str) -> list[Data]:
        return [
            problem_data(it) | {"severity": severity, "name": it.place and names.get(it.place.file)} for it in problems
        ]

    problems = described(errors, "error") + [it for it in described(warnings, "warning") if it["name"] in own]
    return {"problems": problems, "unsaved": len(desk.drafts.unsaved)}


def hover(desk: Desk, job: Job, name: str, line: int, column: int) -> Data | None:
    workspace = desk.rules.for_hints()
    symbol = workspace.symbol_at(desk.drafts.path(name), line, column)
    hint = hints.hover(workspace, symbol) if symbol else None
    return hint._asdict() if hint else None


def complete(desk: Desk, job: Job, name: str, line: int, column: int) -> list[Data]:
    found = hints.completions(desk.rules.for_hints(), desk.drafts.path(name), max(line, 1), max(column, 1))
    return [hint._asdict() for hint in found]


def definition(desk: Desk, job: Job, name: str, line: int, column: int) -> Data | None:
    workspace, names = desk.rules.workspace(), desk.rules.names()
    symbol = workspace.symbol_at(desk.drafts.path(name), line, column)
    places = [it.place for it in workspace.definitions(symbol) if it.place.file in names] if symbol else []
    # From one definition of a name that has several, this goes on to the next.
    here = next((at for at, it in enumerate(places) if (names[it.file], it.line) == (name, line)), -1)
    place = places[(here + 1) % len(places)] if places else None
    return {"name": names[place.file], "line": place.line, "column": place.column} if place else None


def grids(desk: Desk, job: Job, kind: Literal["parameters", "lookups"]) -> list[Data]:
    """The grids of every file. Each cell also has its `saved` text, so that the page can mark what is edited."""
    drafts, found = desk.drafts, []
    for name, path in sorted(drafts.paths().items(), key=lambda it: it[0].removeprefix(f"{REPLACEMENTS}/")):
        if role_of(name) != "rules":
            continue
        draft = drafts.unsaved.get(name) or Draft(text := read_text(desk.folders.to_read(path)), text)
        if f"{kind}:" not in draft.text:
            continue
        try:
            document = parse_document(draft.text, name)
            saved = document if draft.base == draft.text else parse_document(draft.base, name)
        except TariffError:
            continue  # The list of errors beside the grid says why.
        in_file = grid_edits.parameter_grids if kind == "parameters" else grid_edits.lookup_grids
        found += [vars(it) | {"file": name, "title": _title(document, name)} for it in in_file(document, saved)]
    return found


def _title(document: Any, name: str) -> str:
    title = " ".join(str(document.get("title", name)).split())
    amendments = ", ".join(map(str, as_list(document.get("amendment"))))
    return f"{title} (under {amendments})" if amendments else title


def set_cell(desk: Desk, job: Job, name: str, at: list[str | int], text: str) -> str:
    """Returns the value as the file now has it."""
    saved, program = desk.drafts.draft(name).base, desk.rules.workspace().program
    measures = program.measures if program else ()
    edited = _rewrite(desk, name, lambda old: grid_edits.with_cell(old, name, at, text, saved, measures))
    return grid_edits.text_at(parse_document(edited, name), at)


def copy_row(desk: Desk, job: Job, name: str, lookup: str, row: str, new: str) -> None:
    _rewrite(desk, name, lambda old: grid_edits.with_row_copied(old, name, lookup, row, new))


def remove_row(desk: Desk, job: Job, name: str, lookup: str, row: str) -> None:
    _rewrite(desk, name, lambda old: grid_edits.without_row(old, name, lookup, row))


def _rewrite(desk: Desk, name: str, change: Callable[[str], str]) -> str:
    with desk.drafts.lock:
        draft = desk.drafts.draft(name)
        desk.drafts.edit(name, draft._replace(text=(text := change(draft.text))))
        return text


def changes(desk: Desk, job: Job) -> list[Data]:
    with desk.drafts.lock:
        drafts, own = desk.drafts, desk.drafts.own or desk.overlay
        copied = "This saves your own copy of the file, which is then read in its place. The original is not changed."
        return [
            vars(it) | {"path": own / it.name, "remark": copied * (drafts.path(it.name) != own / it.name)}
            for it in drafts.changes()
        ]


def save(desk: Desk, job: Job, seals: dict[str, str], overwrite: bool) -> list[Path]:
    """Rules with errors stay drafts, since saving them would stop every run."""
    with desk.drafts.lock:
        if errors := desk.rules.workspace().diagnose(every_amendment=False).errors:
            raise TariffError(
                Problem("nothing was saved, because of these errors", hint="Your edits are kept."), *errors
            )
        return desk.drafts.save(seals, overwrite)
