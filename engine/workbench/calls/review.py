"""The calls of the Review tab: the overview, pages of findings and results, totals, charts and downloads."""

from __future__ import annotations

import shutil
from collections import Counter
from fractions import Fraction
from pathlib import Path
from typing import Literal

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import refusal

from ...audit.digests import Digester
from ...audit.record import record_json
from ...facts.store.tables import Facts
from ...model.cells import Cell
from ...model.formatting import cite_of, record_keys, show, show_cell
from ...output.atomic import atomic_file
from ...output.html import charts as plot
from ...output.html.book import Book
from ...output.html.naming import sentence, spaced
from ...output.html.run_page import write_run_page
from ...output.html.series import pick_series
from ...runs.provenance import days_covered
from ...runs.rows import show_rounded
from ...runs.summary import Tally, Total, missing_words
from ...runs.text_status import amendments_sentence, status_sentence
from ...services.intake import why_lacking
from ...services.stored import Showing
from ..desk import Desk
from ..jobs import Job
from .messages import Data, finding_title

PAGE = 50
_MISSING_SHOWN = 25
_FILES = {"report": "report.html", "workbook": "report.xlsx", "record": "run.json"}
_DOWNLOADS_KEPT = 6


def review(desk: Desk, job: Job) -> Data:
    stored = desk.load(job).results
    run, summary = stored.run, stored.summary
    tallies = [tally for tally in summary.tallies.values() if tally.valued or tally.unsettled]
    idle = [tally for tally in tallies if summary.had_no_facts(tally)]
    tallies = [tally for tally in tallies if tally not in idle]
    return {
        "days": days_covered(run),
        "key": summary.grouping.key,
        "groups": sorted(stored.groups),
        "found": sum(len(tally.episodes) for tally in tallies),
        "fine": sum(tally.fine for tally in tallies if tally.determination.finding is not None),
        "unsettled": sum(tally.unsettled for tally in tallies),
        "findings": [_described(run.program, tally) for tally in summary.findings()],
        "determinations": [_described(run.program, it) for it in sorted(tallies, key=lambda it: it.determination.name)],
        "idle": [tally.determination.name for tally in idle],
        "missing": _missing(run.program, run.facts, tallies or idle),
        "checks": run.broken_checks,
        "assumed": [(it.text, it.label, count) for it, count, _ in summary.defaults.most_used()],
        "standing": [status_sentence(run.program, run.names), amendments_sentence(run.program)],
        "remarks": summary.remarks(),
        "tables": [(name, table.height) for name, table in run.facts.tables.items()],
        "warnings": run.facts.warnings,
        "notes": run.facts.notes,
    }


def _described(program: Program, tally: Tally) -> Data:
    found = tally.determination
    return {
        "name": found.name,
        "title": sentence(spaced(found.name)),
        "label": found.label,
        "finding": found.finding is not None and finding_title(found),
        "episodes": len(tally.episodes),
        "valued": tally.valued,
        "unsettled": tally.unsettled,
        "missing": missing_words(program, [tally]),
        "number": found.type.kind is Kind.NUMBER,
    }


def _missing(program: Program, facts: Facts, tallies: list[Tally]) -> list[Data]:
    """The facts and tables that unknown results wait for, the most wanted first."""
    homes = {name: (table.name, table.label) for name, table in program.tables.items()}
    homes |= {it.name: (it.table, it.label) for it in program.determinations.values()}
    homes |= {it.name: (it.table, it.label) for table in program.tables.values() for it in table.facts.values()}
    wanted = sum((tally.missing for tally in tallies), Counter[str]()).most_common(_MISSING_SHOWN)
    missing = []
    for name, count in wanted:
        table, label = homes.get(name, ("", ""))
        remark = why_lacking(program, facts, table, name)
        missing.append({"name": name, "table": table, "label": label, "results": count, "remark": remark})
    return missing


def findings(desk: Desk, job: Job, name: str, group: str, search: str, offset: int) -> Data:
    """A page of the findings of one determination, or with no name of all."""
    stored = desk.loaded.results
    program = stored.run.program
    tallies = [it for it in stored.summary.findings() if name in ("", it.determination.name)]
    names = [tally.determination.name for tally in tallies]
    count, episodes = stored.findings(names, group, search, range(offset, offset + PAGE))
    dollars = max((it.rank(program)[0] for tally in tallies for it in tally.episodes.largest(1)), default=Fraction(0))
    rows = []
    for episode in episodes:
        found = program.determinations[episode.name]
        rows.append(
            {
                "name": found.name,
                "at": record_keys(program.tables[found.table], episode.row),
                "title": finding_title(found),
                "where": episode.where(program),
                "size": episode.size(program),
                "share": int(100 * episode.rank(program)[0] / dollars) if dollars else 0,
                "cite": cite_of(found, episode.cell.rule),
            }
        )
    return {"count": count, "page": PAGE, "rows": rows}


def results(
    desk: Desk, job: Job, name: str, group: str, search: str, showing: Showing, largest: bool, offset: int
) -> Data:
    stored = desk.loaded.results
    if name not in stored.run.names:
        raise refusal(f"{name} is not among these results")
    found = stored.run.program.determinations[name]
    table = stored.run.program.tables[found.table]
    count, page = stored.page(name, group, search, showing, largest, range(offset, offset + PAGE))
    rows = [
        {
            "name": name,
            "at": record_keys(table, row),
            "keys": [show(value, key.type) for key, value in zip(table.keys, row, strict=True)],
            "value": show_cell(cell, found.type),
            "look": _look(cell, found),
            "missing": sorted(cell.missing),
            "cite": cite_of(found, cell.rule) or ("given" if cell.value is not None and not cell.rule else ""),
        }
        for _, row, cell in page
    ]
    return {"count": count, "page": PAGE, "keys": table.key_names, "rows": rows}


def _look(cell: Cell, found: Determination) -> str:
    if not cell.settled:
        return "doubt"
    return "quiet" if cell.value is None else "bad" * (cell.value is found.finding)


def totals(desk: Desk, job: Job, name: str, group: str, offset: int) -> Data:
    """With a name, that total by group, the largest first. Otherwise every total, of one group or of all."""
    summed = [it for it in desk.loaded.results.summary.tallies.values() if it.determination.total]
    parts: list[tuple[Determination, str | None, Total | None]]
    if name:
        named = (it for it in summed if it.determination.name == name)
        parts = [(it.determination, *part) for it in named for part in it.by_group.items() if group in ("", part[0])]
    else:
        parts = [(it.determination, group, it.by_group.get(group) if group else it.total) for it in summed]
    filled = [(found, own, total) for found, own, total in parts if total and (total.counted or total.unsettled)]
    filled.sort(key=lambda it: (str(it[0].type.unit), not it[2].counted, -abs(it[2].amount), it[1] or ""))
    largest = {found.type.unit: abs(total.amount) for found, _, total in reversed(filled)}
    rows = [
        {
            "name": found.name,
            "label": found.label,
            "group": own,
            "charge": found.charge,
            "amount": show_rounded(total.amount, found.type) if total.counted else "",
            "share": int(100 * abs(total.amount) / (largest[found.type.unit] or 1)),
            "counted": total.counted,
            "unsettled": total.unsettled,
        }
        for found, own, total in filled[offset : offset + PAGE]
    ]
    return {"count": len(filled), "page": PAGE, "rows": rows}


def charts(desk: Desk, job: Job, group: str) -> Data:
    run = desk.loaded.results.run
    book, figures, remarks = Book(run.program), [], []
    for picked in pick_series(run, group or None, job.stage("Drawing")):
        title = picked.chart.title or sentence(spaced(picked.chart.name))
        shading = spaced(picked.chart.when.source.text) if picked.chart.when else ""
        figures += [vars(figure) | {"title": title, "shading": shading} for figure in plot.figures_of(book, picked)]
        if picked.candidates > len(picked.drawn):
            remarks.append(f"{title}: {len(picked.drawn)} of {picked.candidates:,} are drawn.")
    frame = {"width": plot.WIDTH, "height": plot.HEIGHT, "left": plot.LEFT, "right": plot.RIGHT, "bottom": plot.BOTTOM}
    return {"figures": figures, "frame": frame, "remarks": remarks}


def download(desk: Desk, job: Job, kind: Literal["report", "workbook", "record"]) -> Data:
    """What `tariff run` writes for the loaded facts and the saved rules."""
    loaded, warnings = desk.up_to_date(), list[str]()
    run, folder = loaded.results.run, Path(desk.downloads.name)
    for old in sorted(folder.iterdir(), key=lambda it: int(it.name))[:-_DOWNLOADS_KEPT]:
        shutil.rmtree(old, ignore_errors=True)
    batches = loaded.results.batches(job.stage(f"Writing the {kind}"))
    with atomic_file(folder / str(job.number) / _FILES[kind]) as file:
        if kind == "report":
            write_run_page(run, batches, file, desk.library(run.program))
        elif kind == "workbook":
            from ...output.excel.run import write_workbook

            warnings = write_workbook(run, batches, file, desk.library(run.program))
        else:
            digester = Digester(run.program, run.names)
            for batch in batches:
                digester.add(batch)
            # Where the browser will put it is not known. Replay also tries each input's absolute path.
            place = desk.settings.folder / _FILES[kind]
            text = record_json(run, digester.digests(), place, loaded.listing.paths, loaded.reading, loaded.rules)
            file.write_bytes(text.encode(errors="backslashreplace"))
    return {"file": job.number, "name": _FILES[kind], "warnings": warnings}
