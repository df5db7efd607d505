"""Compiling determinations in the order that they use one another, and refusing circles."""

from __future__ import annotations

from graphlib import CycleError, TopologicalSorter

from ..declarations.names import Names, NotYetTyped
from ..model.program import Determination
from ..problems import Place
from .determinations import compile_determination
from .incremental import Reuse, words_in

LONGEST_CHAIN = 100


def compile_in_order(names: Names, reuse: Reuse | None) -> dict[str, Determination]:
    compiled: dict[str, Determination] = {}
    written = names.definitions.determinations
    likely = (
        reuse.earlier.determinations
        if reuse and reuse.earlier.determinations.keys() & written
        else _likely_order(names)
    )
    for first in [*(name for name in likely if name in written), *written]:
        waiting = [first] if first not in compiled and first not in names.failed else []
        while waiting:
            name = waiting[-1]
            try:
                with names.report.carrying_on():
                    unchanged = reuse and reuse.determination(name)
                    compiled[name] = unchanged or compile_determination(names.definitions.determinations[name], names)
                    names.types[name] = compiled[name].type
            except NotYetTyped as needed:
                if needed.name not in waiting:
                    waiting.append(needed.name)
                    continue
                _report_circle([*waiting[waiting.index(needed.name) :], needed.name], needed.source.place, names)
            if name not in compiled:
                names.failed.add(name)
            waiting.pop()
    return _sorted(compiled, names)


def _likely_order(names: Names) -> list[str]:
    """Each after those that its formulas seem to name, so that few have to wait and be compiled again."""
    written = names.definitions.determinations
    named = {name: [word for word in words_in(name, names) if word in written and word != name] for name in written}
    try:
        return list(TopologicalSorter(named).static_order())
    except CycleError:
        return []


def _sorted(compiled: dict[str, Determination], names: Names) -> dict[str, Determination]:
    uses = {name: sorted(found.uses & compiled.keys()) for name, found in sorted(compiled.items())}
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:  # Formulas have no circle by now, but `rows` can close one.
        circle = error.args[1][::-1]
        _report_circle(circle, compiled[circle[0]].place, names)
        return compiled
    depth: dict[str, int] = {}
    for name in order:
        depth[name] = 1 + max((depth[used] for used in uses[name]), default=0)
        if depth[name] == LONGEST_CHAIN + 1:
            message = f"{name} ends a chain of over {LONGEST_CHAIN} determinations"
            names.report.add(message, compiled[name].place, "Merge some of the steps.")
    return {name: compiled[name] for name in order}


def _report_circle(circle: list[str], place: Place, names: Names) -> None:
    hint = "Break the circle. For a value that builds up over time, use `during … so far`."
    names.report.add(f"{circle[0]} depends on itself: {' → '.join(circle)}", place, hint)
