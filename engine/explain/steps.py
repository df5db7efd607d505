"""An explanation, as a tree of steps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from ..model.cells import Cell, Row

Kind = Literal["determination", "fact", "parameter", "condition", "formula", "aggregate", "row", "rule", "note"]
Mark = Literal["holds", "fails", "open"]

FORMAT = 1


@dataclass
class Step:
    """One step of an explanation. The root is a determination, and its `text` is the answer in words.

    kind: a `rule` is one that did not decide; a `row` is one row of the aggregate above it.
    text: the step on one line, with the values filled in.
    mark: for a condition, a rule or a row, whether it holds, fails or cannot be decided.
    record: name, keys, value, unit, status and so on, as in an output record.
    origin: for a given cell, its file and line.
    repeat: the same determination is opened elsewhere in the tree.
    folded: the tree was too large to open this one.
    text_status: for a determination, the status of the text that its rule comes from, such as proposed.
    table, name, row, cell: for a fact or a determination, what was read.
    """

    kind: Kind
    text: str
    children: list[Step] = field(default_factory=list)
    mark: Mark | None = None
    record: dict[str, Any] = field(default_factory=dict)
    rule: str = ""
    cite: str = ""
    says: str = ""
    readings: tuple[str, ...] = ()
    text_status: str = ""
    origin: str = ""
    assumed: bool = False
    repeat: bool = False
    folded: bool = False
    table: str = ""
    name: str = ""
    row: Row = ()
    cell: Cell | None = None

    def walk(self) -> Iterator[Step]:
        waiting = [self]
        while waiting:
            yield (step := waiting.pop())
            waiting += reversed(step.children)

    def assumptions(self) -> list[str]:
        """Each default that the result relies on, such as `tripped is no`."""
        return sorted({f"{step.name} is {step.record['shown']}" for step in self.walk() if step.assumed})

    def all_readings(self) -> list[str]:
        return list(dict.fromkeys(reading for step in self.walk() for reading in step.readings))

    def to_dict(self) -> dict[str, Any]:
        """As `--format json` prints it: the result's record, then the steps under `children`."""
        summary = {"assumptions": self.assumptions(), "all_readings": self.all_readings()}
        step = self.as_branch()
        return {"format": FORMAT} | {name: step[name] for name in step if name != "children"} | summary | step

    def as_branch(self) -> dict[str, Any]:
        names = ("mark", "rule", "cite", "says", "origin", "assumed", "repeat", "folded")
        details = {name: getattr(self, name) for name in names}
        details |= {"standing": self.text_status, "readings": list(self.readings)}
        details["children"] = [child.as_branch() for child in self.children]
        return self.record | {"kind": self.kind, "text": self.text} | {name: it for name, it in details.items() if it}
