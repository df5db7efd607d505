"""A statement: someone else's values for some determinations, to set beside ours."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from os import PathLike
from pathlib import Path

from tariff_yaml.model.program import Determination, Program
from tariff_yaml.problems import Place, Problem, TariffError, did_you_mean, refusal

from .cells.values import is_blank, trimmed
from .columns.layouts import Layout, RowFilter
from .columns.sheet_reading import SheetReading
from .formats.files import sheets_of
from .formats.frames import as_text
from .formats.headings import Header, has_words, squashed
from .formats.sheets import Sheet, one_line_each
from .gathering import Gathering
from .mapping.headers import match_header, types_of
from .mapping.recognition import Recogniser
from .options import DEFAULTS, ReadOptions
from .store.stamps import stamp_of
from .store.tables import Facts

_VALUE_HEADINGS = ("value", "amount", "billed", "billed_amount", "billed_value", "statement")
_NAME_HEADINGS = ("name", "determination")


def load_statement(
    program: Program,
    path: str | PathLike[str],
    options: ReadOptions = DEFAULTS,
    names: Iterable[str] = (),
    mappings: Iterable[Path] = (),
) -> Facts:
    """Tables that hold only keys and determinations: those in `names`, or all that the file gives.

    The file has a column named after each determination; or a `name` column and a `value` or `amount` column; or
    just the value column, where a single name in `names`, or the file's own name, says what it is.
    Or a column mapping reads it: one in `options`, in the files `mappings`, or among the rules.
    """
    path, asked = Path(path), [program.determination(name) for name in dict.fromkeys(names)]
    wanted = asked or list(program.determinations.values())
    stamp, recogniser, gathering = stamp_of(path), Recogniser(program, [*options.mappings, *mappings]), Gathering()
    recognised = False
    with sheets_of(path, options.encoding) as sheets:
        for sheet in sheets:
            for layout in _layouts(sheet, wanted, bool(asked), recogniser):
                recognised = True
                sheet.warnings.extend(f"{sheet.title}: {warning}." for warning in layout.warnings)
                for frame, _ in SheetReading(sheet, layout, options, program.measures).batches():
                    gathering.add(layout.table, types_of(program, layout.table), sheet, frame)
    if not recognised:
        keys = f" ({', '.join(program.tables[asked[0].table].key_names)})" if len(asked) == 1 else ""
        what = " or ".join(found.name for found in asked) or "any determination"
        hint = f"It needs the determination's keys{keys} and a column of values headed with its name, or a --mapping."
        raise refusal(f"the statement gives no values of {what}", Place(str(path)), hint)
    return Facts(
        {name: gathering.table(name) for name in list(gathering.piles)},
        (str(path), *recogniser.stamps),
        one_line_each(note for sheet in sheets for note in sheet.notes),
        one_line_each(warning for sheet in sheets for warning in sheet.warnings),
        {str(path): stamp, **recogniser.stamps},
    )


def _layouts(sheet: Sheet, wanted: list[Determination], asked: bool, recogniser: Recogniser) -> Iterator[Layout]:
    program = recogniser.program
    if mapped := recogniser.by_mapping(sheet, recogniser.chosen, None):
        yield from _with_only_wanted(mapped, wanted)
        return
    incomplete = None
    for header in recogniser.headers(sheet):
        layouts = list(_under_header(header, sheet, wanted, asked, program))
        lacking = [(found, layout) for found, layout in layouts if layout.missing_keys]
        if layouts and not lacking:
            yield from (layout for _, layout in layouts)
            return
        incomplete = incomplete or next((entry for entry in lacking if len(entry[1].header.cells) > 1), None)
    if theirs := list(_with_only_wanted(recogniser.by_mapping(sheet, recogniser.shipped, None), wanted)):
        yield from theirs
    elif incomplete:
        found, layout = incomplete
        message = f"there is no column {' or '.join(layout.missing_keys)}, which {found.name} needs"
        raise refusal(message, sheet.place(layout.header.line), f"Its keys are {', '.join(layout.table.key_names)}.")


def _with_only_wanted(mapped: list[Layout], wanted: list[Determination]) -> Iterator[Layout]:
    for layout in mapped:
        for found in wanted:
            if found.table == layout.table.name and found.name in layout.sources:
                names = (*layout.table.key_names, found.name)
                yield replace(layout, sources={name: layout.sources[name] for name in names})


def _under_header(
    header: Header, sheet: Sheet, wanted: list[Determination], asked: bool, program: Program
) -> Iterator[tuple[Determination, Layout]]:
    headings = [squashed(cell) for cell in header.cells]
    headed = [found for found in wanted if any(heading.startswith(squashed(found.name)) for heading in headings)]
    layouts = [(found, layout) for found in headed if (layout := _layout(header, found, found.name, program))]
    if layouts:
        yield from layouts
        return
    naming = next((headings.index(heading) for heading in _NAME_HEADINGS if heading in headings), None)
    filters: dict[str, tuple[RowFilter, ...]] = {}
    if naming is not None and any(heading.startswith(_VALUE_HEADINGS) for heading in headings):
        filters = _by_name_column(sheet, header, naming, program, strict=not asked)
    if filters:
        chosen = [found for found in wanted if found.name in filters]
    elif asked and len(wanted) == 1:
        chosen = wanted
    else:
        titled = [found for found in wanted if has_words(f"{sheet.part} {sheet.stem}", found.name)]
        chosen = sorted(titled, key=lambda found: len(found.name))[-1:]
    for found in chosen:
        tried = (_layout(header, found, heading, program) for heading in _VALUE_HEADINGS)
        if layout := next(filter(None, tried), None) or _only_other_column(header, found, program):
            yield found, replace(layout, filters=filters.get(found.name, ()))


def _layout(header: Header, found: Determination, heading: str, program: Program) -> Layout | None:
    table = program.tables[found.table]
    keys = {key.name: key.type for key in table.keys}
    layout = match_header(table, keys | {heading: found.type}, header, program.measures)
    if heading not in layout.sources:
        return None
    sources = {found.name if name == heading else name: source for name, source in layout.sources.items()}
    return replace(layout, types=keys | {found.name: found.type}, sources=sources)


def _only_other_column(header: Header, found: Determination, program: Program) -> Layout | None:
    table = program.tables[found.table]
    keyed = match_header(table, {key.name: key.type for key in table.keys}, header, program.measures)
    if keyed.missing_keys or len(keyed.unused) != 1:
        return None
    return _layout(header, found, keyed.unused[0].partition("(")[0].strip(), program)


def _by_name_column(
    sheet: Sheet, header: Header, column: int, program: Program, strict: bool
) -> dict[str, tuple[RowFilter, ...]]:
    """For each determination that the column names, the filter that picks its rows."""
    known = {squashed(name): name for name in program.determinations}
    spellings: dict[str, list[str]] = {}
    texts = {
        text for rows in sheet.rows(header, None) for text in as_text(rows.frame[str(column)]).drop_nulls().unique()
    }
    strange = []
    for text in sorted(texts):
        if squashed(text) in known:
            spellings.setdefault(known[squashed(text)], []).append(text)
        elif not is_blank(text) and not has_words(text, "total"):
            strange.append(trimmed(text))
    if strange and strict and (spellings or squashed(header.cells[column]) != "name"):
        place = sheet.place(header.line)
        raise TariffError(
            *(
                Problem(f"there is no determination named {text}", place, did_you_mean(text, program.determinations))
                for text in strange[:5]
            )
        )
    return {name: (RowFilter(column, tuple(found), keep=True, noted=False),) for name, found in spellings.items()}
