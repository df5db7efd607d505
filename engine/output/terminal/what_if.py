"""What a change does to a result, and which changes would reverse it, as text and as records."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from tariff_yaml.model.values import Kind
from tariff_yaml.problems import printable

from ...evaluators.rowwise.reader import At
from ...explain.builder import answer
from ...explain.flip import PRICE_TYPE, Flip, Flips, highest_price
from ...explain.flip_search import Edge
from ...explain.terms import filled_in
from ...explain.tracing import Entry, Trace, seen_keys, type_of
from ...explain.what_if import Change, Setting, WhatIf
from ...model.cells import Cell, Status
from ...model.formatting import counted, record, record_keys, record_value, show, show_cell, show_row

_ROWS_SHOWN = 3
_FEW_CHANGES = 20
_NAMES_SHOWN = 15
_RELATIONS = {(1, True): ">=", (1, False): ">", (-1, True): "<=", (-1, False): "<"}
_NUMBER_WORDS = {">=": "at least", ">": "above", "<=": "at most", "<": "below"}
_TIME_WORDS = {">=": "no earlier than", ">": "after", "<=": "no later than", "<": "before"}


def what_if_text(what_if: WhatIf) -> str:
    before, after = what_if.before, what_if.after
    lines = [line for setting, entries in what_if.edits for line in _setting_lines(what_if, setting, entries)]
    lines += ["", f"Before: {_answer(before, before.result)}", f"After:  {_answer(after, after.result)}"]
    lines += ["The result is the same."] if before.result == after.result else []
    counts: Counter[str] = Counter()
    branch: list[str] = []
    changes = list(what_if.changes())
    most = len(changes) if len(changes) <= _FEW_CHANGES else 1
    for change in changes:
        counts[change.entry.name] += 1
        branch += _change_lines(what_if, change) if counts[change.entry.name] <= most else []
    if left := len(changes) - sum(min(count, most) for count in counts.values()):
        branch.append(f"  … and {left:,} more in other rows; --format json lists all")
    return printable("\n".join([*lines, *(["", "What changed:", *branch] if branch else [])]))


def what_if_record(what_if: WhatIf) -> dict[str, Any]:
    trace = what_if.before

    def side(entry: Entry, cell: Cell) -> dict[str, Any]:
        return {"value": _plain(trace, entry, cell.value), "status": cell.status.value, "rule": cell.rule}

    edits = ((entry, setting.value) for setting, entries in what_if.edits for entry in entries)
    return {
        "before": record(trace.program, trace.root.name, trace.root.row, trace.result),
        "set": [_address(trace, entry) | {"value": _plain(trace, entry, value)} for entry, value in edits],
        "changed": [
            _address(trace, it.entry) | {"before": side(it.entry, it.before), "after": side(it.entry, it.after)}
            for it in what_if.changes()
        ],
    }


def flips_text(trace: Trace, flips: Flips) -> str:
    program, root = trace.program, trace.root
    lines = [f"{show_row(program.tables[root.table], root.row)}: {_answer(trace, trace.result)}", ""]
    if flips.found:
        lines.append(f"Any one of these would reverse it, so that {_answer(trace, Cell(not trace.result.value))}:")
    else:
        lines.append(f"No single change {'that was tried ' if flips.untried else ''}reverses it.")
    for name in dict.fromkeys(flip.entry.name for flip in flips.found):
        own = sorted((flip for flip in flips.found if flip.entry.name == name), key=lambda flip: flip.distance)
        entries = list(dict.fromkeys(flip.entry for flip in own))
        lines += [f"  {_flip_words(trace, flip)}" for flip in own if flip.entry in entries[:_ROWS_SHOWN]]
        if more := len(entries[_ROWS_SHOWN:]):
            lines.append(f"  … or {name} in {counted(more, 'more row')}; --format json lists all")
    lines += ["Each was confirmed by running it."] if flips.found else []
    elsewhere = {flip.entry.name for flip in flips.found} | {entry.name for entry in flips.untried}
    if steady := _names(entry for entry in flips.steady if entry.name not in elsewhere):
        lines += ["", f"No change to one of these alone was found to reverse it: {steady}."]
    if flips.untried:
        left = f"{len(flips.untried):,} of {_names(flips.untried)}"
        lines += ["", f"It rests on too many cells to try all. Left: {left}."]
    return printable("\n".join(lines))


def flips_record(trace: Trace, flips: Flips) -> dict[str, Any]:
    def bound(flip: Flip, edge: Edge, direction: int) -> dict[str, Any]:
        relation = {"relation": _RELATIONS[direction, edge.included]}
        if isinstance(flip.example, tuple):
            return relation | {"of": "highest_price", "value": record_value(edge.at, PRICE_TYPE)}
        return relation | {"value": _plain(trace, flip.entry, edge.at)}

    def one(flip: Flip) -> dict[str, Any]:
        example = _plain(trace, flip.entry, flip.example)
        fields = bound(flip, flip.edge, flip.direction) if flip.edge else {"relation": "=", "value": example}
        fields |= {"limit": bound(flip, flip.limit, -flip.direction)} if flip.limit else {}
        now = _plain(trace, flip.entry, flip.now.value)
        return _address(trace, flip.entry) | fields | {"now": now, "example": example, "text": _flip_words(trace, flip)}

    return {"flips": list(map(one, flips.found)), "untried": [_address(trace, entry) for entry in flips.untried]}


def _setting_lines(what_if: WhatIf, setting: Setting, entries: Sequence[Entry]) -> Iterator[str]:
    before, name, table = what_if.before, setting.name, setting.table
    read = [
        it for trace in (before, what_if.after) for it in trace.entries() if (it.table, it.name) == (table.name, name)
    ]
    if entries:
        type = type_of(before.program, entries[0])
        value = "blank" if setting.value is None else show(setting.value, type)
        if len(entries) == 1:
            there = before.exists(table.name, entries[0].row)
            was = f"it was {show_cell(before.value(entries[0]), type)}" if there else f"a new row of {table.name}"
            yield f"Set {name} to {value} for {show_row(table, entries[0].row)} ({was})."
        else:
            yield f"Set {name} to {value} in all {len(entries):,} rows of {table.name} that the result reads."
    if not read:
        yield f"The result does not read {name} here, so setting it changes nothing."
    elif len(entries) > 1 or not set(entries) & set(read):
        keys = record_keys(table, read[0].row)
        seen = seen_keys(before, before.root)
        apart = [key for key, value in zip(table.key_names, read[0].row, strict=True) if seen.get(key) != value]
        named = ",".join(f"{key}={keys[key]}" for key in apart or keys)
        opening = "To set one row" if len(entries) > 1 else f"The result reads {name} only in other rows. To set one"
        yield f'{opening}, write --set "{name}[{named}]=…".'


def _change_lines(what_if: WhatIf, change: Change) -> Iterator[str]:
    program, entry, margin = what_if.before.program, change.entry, "  " * (change.depth + 1)
    type, determination = type_of(program, entry), program.determinations.get(entry.name)
    before, after = (show_cell(cell, type) for cell in (change.before, change.after))
    yield f"{margin}{_label(what_if.before, entry)}: {f'{before} → {after}' if before != after else f'still {after}'}"
    if determination is None or Status.GIVEN in (change.before.status, change.after.status):
        return
    old, new = (determination.rule(cell.rule) for cell in (change.before, change.after))
    if old == new:
        return
    if len(determination.rules) > 1:
        now = [f'decided by "{new.name}"' + (f" ({new.cite})" if new.cite else "")] if new else []
        was = [f'no longer{"" if new else " decided"} by "{old.name}"'] if old else []
        yield f"{margin}· {', '.join(now + was)}"
    at, said, traces = At(entry.table, entry.row), set(), (what_if.before, what_if.after)
    applied_before, applied_after = (trace.candidates(determination, at) for trace in traces)
    for rule in determination.rules:
        for condition in rule.conditions if applied_before.get(rule.name) != applied_after.get(rule.name) else ():
            earlier, later = (trace.read(condition, at) for trace in traces)
            if earlier.value != later.value and condition not in said:
                said.add(condition)
                verdict = "now holds" if later.value else "now fails" if later.settled else "now cannot be decided"
                yield f"{margin}· {verdict}: {filled_in(what_if.after, condition, at)}"


def _flip_words(trace: Trace, flip: Flip) -> str:
    type, curve = type_of(trace.program, flip.entry), flip.now.value if isinstance(flip.now.value, tuple) else None
    type = PRICE_TYPE if curve else type
    words = _NUMBER_WORDS if type.kind is Kind.NUMBER else _TIME_WORDS
    edges = [(edge, way) for edge, way in ((flip.edge, flip.direction), (flip.limit, -flip.direction)) if edge]
    bounds = [
        f"{words[_RELATIONS[way, edge.included]]} {show(edge.at, type)}"
        for edge, way in sorted(edges, key=lambda bound: -bound[1])
    ]
    example = highest_price(flip.example) if isinstance(flip.example, tuple) else flip.example
    needed = " and ".join(bounds) if edges and flip.edge != flip.limit else show(example, type)
    if curve:
        moved = f"the prices of {_label(trace, flip.entry)} move together until the highest"
        return f"if {moved} is {needed} (now {show(highest_price(curve), type)})"
    return f"if {_label(trace, flip.entry)} is {needed} (now {show_cell(flip.now, type)})"


def _label(trace: Trace, entry: Entry) -> str:
    """A name, with the keys that the row in question does not make plain."""
    table, seen = trace.program.tables[entry.table], seen_keys(trace, trace.root)
    others = [
        show(value, key.type) for key, value in zip(table.keys, entry.row, strict=True) if seen.get(key.name) != value
    ]
    return f"{entry.name} ({' · '.join(others)})" if others else entry.name


def _answer(trace: Trace, cell: Cell) -> str:
    return answer(trace.program.determinations[trace.root.name], cell)


def _address(trace: Trace, entry: Entry) -> dict[str, Any]:
    unit = str(type_of(trace.program, entry).unit) or None
    return {"name": entry.name, "keys": record_keys(trace.program.tables[entry.table], entry.row), "unit": unit}


def _plain(trace: Trace, entry: Entry, value: Any) -> str | bool | None:
    return record_value(value, type_of(trace.program, entry))


def _names(entries: Iterable[Entry]) -> str:
    names = list(dict.fromkeys(entry.name for entry in entries))
    others = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + f" and {others} others" * (others > 0)
