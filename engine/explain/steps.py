"""An explanation, as a tree of steps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from ..model.cells import Cell, Row
from ..runs.defaults import Assumption
from ..runs.text_status import TextStatus
from .statement import Statement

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

    Only the root has these:
    statement: for dollars, the lines that add up to them.
    text_statuses: how the texts stand of the rules that had a say.
    remarks: that the result is for a day before one of those texts took effect.
    rests_on: the defaults that had a say.
    idle_readings, idle_defaults: the others in the rules behind it; each reading with the name of its determination.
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
    statement: Statement | None = None
    text_statuses: tuple[TextStatus, ...] = ()
    remarks: tuple[str, ...] = ()
    rests_on: tuple[Assumption, ...] = ()
    idle_readings: dict[str, str] = field(default_factory=dict)
    idle_defaults: tuple[str, ...] = ()

    @property
    def periodic(self) -> bool:
        """Whether it has a statement that adds up periods, which then stands in for the steps under it."""
        return self.statement is not None and self.statement.periodic

    def walk(self) -> Iterator[Step]:
        waiting = [self]
        while waiting:
            yield (step := waiting.pop())
            waiting += reversed(step.children)

    def only_fact(self) -> Step | None:
        """The one fact that it rests on, if its text shows that fact's value."""
        match self.children:
            case [only] if only.kind == "fact" and only.cell and only.cell.value is not None:
                return only if only.record["shown"] in self.text else None
        return None

    def readings_with_a_say(self) -> dict[str, str]:
        """Those of the rules that gave the value, each with the name of its determination."""
        if self.statement and self.statement.periodic:
            return self.statement.readings()
        return {reading: step.name or step.rule for step in self.with_a_say() for reading in step.readings}

    def with_a_say(self) -> Iterator[Step]:
        """Like `walk`, but not into a rule that failed while another decided, or into a row that was left out."""
        yield self
        for child in () if self.periodic else self.children:
            if not (child.mark == "fails" and (child.kind == "row" or (child.kind == "rule" and self.rule))):
                yield from child.with_a_say()

    def to_dict(self) -> dict[str, Any]:
        """As `--format json` prints it: the result's record, then the steps under `children`."""
        summary = {
            "assumptions": sorted({f"{it.name} is {it.record['shown']}" for it in self.walk() if it.assumed}),
            "all_readings": list(dict.fromkeys(reading for it in self.walk() for reading in it.readings)),
            "rests_on": sorted({it.text for it in self.rests_on}),
            "readings_with_a_say": list(self.readings_with_a_say()),
            "standings": [{"status": it.status, "source": it.source} for it in self.text_statuses],
            "remarks": list(self.remarks),
            "statement": self.statement and self.statement.total.to_dict(),
        }
        step = self.as_branch()
        return {"format": FORMAT} | {name: step[name] for name in step if name != "children"} | summary | step

    def as_branch(self) -> dict[str, Any]:
        names = ("mark", "rule", "cite", "says", "origin", "assumed", "repeat", "folded")
        details = {name: getattr(self, name) for name in names}
        details |= {"standing": self.text_status, "readings": list(self.readings)}
        details["children"] = [child.as_branch() for child in self.children]
        return self.record | {"kind": self.kind, "text": self.text} | {name: it for name, it in details.items() if it}
