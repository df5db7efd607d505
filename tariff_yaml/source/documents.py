"""YAML as people type it: every scalar keeps its spelling and its position, and a repeated key is an error."""

from __future__ import annotations

import codecs
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, TypeAlias, TypeGuard

import yaml

from ..model.expressions import Source
from ..problems import Place, Problem, TariffError, refusal
from .cut_values import check_commas, check_hash

MOST_BYTES = 2_000_000
MOST_NESTING = 40
MOST_VALUES = 500_000

_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Scalar(str):
    """A value as it was spelt. `block` is the file's text from the value's first character to its last."""

    place: Place
    block: str
    lines: list[str]

    def place_of(self, start: int, end: int) -> Place:
        """Where characters `start` to `end` of the value stand, allowing for quotes and folded lines."""
        before = self.block[: self._offsets[min(start, len(self))]]
        line = self.place.line + before.count("\n")
        column = len(before) - before.rfind("\n") if "\n" in before else self.place.column + len(before)
        return Place(self.place.file, line, column, end - start, _line(self.lines, line))

    @cached_property
    def _offsets(self) -> Sequence[int]:
        """For each character of the value, and for its end, the offset in `block`."""
        if self.block == self:
            return range(len(self) + 1)
        at, offsets = self.block.find("\n") + 1 if self.block[:1] in (">", "|") else 0, []
        for character in self:
            if not character.isspace() and (found := self.block.find(character, at)) >= 0:
                at = found + 1
            offsets.append(max(at - 1, 0))
        return [*offsets, at]


class _StandIn(Scalar):
    def place_of(self, start: int, end: int) -> Place:
        return self.place


def stand_in(text: str, original: Scalar | Items | Source) -> Scalar:
    """Text that the compiler wrote, with the position of the value that it was written from."""
    scalar = _StandIn(text)
    scalar.place = original.place
    return scalar


class Items(list[Any]):
    place: Place


class Fields(dict[str, Any]):
    """A mapping whose keys are Scalars too."""

    place: Place

    def key(self, name: str) -> Scalar:
        return next(key for key in self if key == name)  # type: ignore[return-value]


Document: TypeAlias = Scalar | Items | Fields


def read_text(path: Path, most_bytes: int = MOST_BYTES) -> str:
    """The text of a YAML file, in UTF-8, UTF-16 or Windows-1252 as editors save it."""
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise refusal(f"cannot read the file: {error.strerror}", place) from None
    if len(data) > most_bytes:
        raise refusal(f"the file is over the limit of {most_bytes:,} bytes", place, "Split it into several files.")
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if marked else ("utf-8-sig", "cp1252"):
        try:
            return data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
        except UnicodeDecodeError:
            continue
    raise refusal("the file is not text", place, "Save it as UTF-8.")


def as_list(value: Any) -> list[Any]:
    """One thing may stand for a list of one."""
    return [] if value is None else list(value) if isinstance(value, list) else [value]


def parse_document(text: str, file: str, most_values: int = MOST_VALUES, strict: bool = False) -> Document:
    """Read one YAML document. An empty one is an empty mapping.

    `strict` refuses `CT #1`, which YAML reads as CT. Stored rules, cases and mappings keep that reading.
    """
    try:
        return _Builder(text, file, most_values, strict).build()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
        place = Place(file, line, column, 1, _line(text.split("\n"), line))
        raise refusal(f"this is not valid YAML: {error.problem}", place, _syntax_hint(error, place)) from None
    except (yaml.YAMLError, UnicodeError):
        at = next(iter(yaml.reader.Reader.NON_PRINTABLE.finditer(text)), None)
        before = text[: at.start()] if at else ""
        place = Place(file, before.count("\n") + 1, len(before) - before.rfind("\n"))
        raise refusal("there is a character here that YAML does not allow", place, "Delete it.") from None


def _syntax_hint(error: yaml.MarkedYAMLError, place: Place) -> str:
    if "\t" in place.excerpt:
        return "Indent with spaces, not tabs."
    if "#" in place.excerpt and "flow" in str(error.context):
        return "Put quotes around a value that contains a #, or check the brackets."
    if "mapping values" in str(error.problem):
        return "Put quotes around a value that contains a colon and a space, or check the indentation."
    return "Check the indentation and the brackets, and put quotes around a value that starts with a symbol."


def _is_plain(node: Document) -> TypeGuard[Scalar]:
    return isinstance(node, Scalar) and node.block == node


def _line(lines: list[str], number: int) -> str:
    return lines[number - 1] if 0 < number <= len(lines) else ""


class _Builder:
    """Works from the parser's events, so that the limits hold before anything is nested or expanded."""

    def __init__(self, text: str, file: str, most_values: int, strict: bool) -> None:
        self.text, self.file, self.most_values, self.strict = text, file, most_values, strict
        self.lines = text.split("\n")
        self.events = yaml.parse(text, Loader=_Loader)
        self.anchors: dict[str, tuple[Document, int, int]] = {}
        self.values = 0
        self.deepest = 0
        self.problems: list[Problem] = []

    def build(self) -> Document:
        empty = Fields()
        empty.place = Place(self.file, 1, 1)
        documents: list[Document] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if documents:
                    raise refusal("a second document starts here", self.place(event), "Remove the --- line above.")
                documents.append(self.node(event, 1))
        if self.problems:
            raise TariffError(*self.problems)
        return documents[0] if documents and documents[0] != "" else empty

    def place(self, event: Any) -> Place:
        start, end = event.start_mark, event.end_mark
        width = end.column - start.column if end.line == start.line else 200
        return Place(self.file, start.line + 1, start.column + 1, width, _line(self.lines, start.line + 1))

    def count(self, values: int, depth: int, place: Place) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if depth > MOST_NESTING:
            raise refusal(f"this is nested more than {MOST_NESTING} deep", place, "Flatten it.")
        if self.values > self.most_values:
            raise refusal(f"the file holds or expands to over {self.most_values:,} values", place, "Split it.")

    def node(self, event: Any, depth: int) -> Document:
        place = self.place(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(f"*{event.anchor} names no earlier &{event.anchor}", place, "Quote it if it is text.")
            shared, values, height = self.anchors[str(event.anchor)]
            self.count(values, depth + height, place)
            return shared
        values_before, deepest_before, self.deepest = self.values, self.deepest, 0
        self.count(1, depth, place)
        built: Document
        if isinstance(event, yaml.ScalarEvent):
            built = Scalar(event.value)
            start: Any = event.start_mark
            end: Any = event.end_mark
            built.block, built.lines = self.text[start.index : end.index], self.lines
            if self.strict and self.text.startswith(" #", end.index) and not event.style:
                check_hash(built, _line(self.lines, end.line + 1), Place(self.file, end.line + 1, end.column + 2))
        else:
            members, is_list = self.members(depth), isinstance(event, yaml.SequenceStartEvent)
            if event.flow_style:
                check_commas([(it, it.place) if _is_plain(it) else None for it in members], is_list)
            built = Items(members) if is_list else self.mapping(members)
        built.place = place
        if event.anchor:
            self.anchors[event.anchor] = (built, self.values - values_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return built

    def members(self, depth: int) -> list[Document]:
        members = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            members.append(self.node(event, depth + 1))
        return members

    def mapping(self, members: list[Document]) -> Fields:
        fields, merged = Fields(), Fields()
        for key, value in zip(members[::2], members[1::2], strict=True):
            if not isinstance(key, Scalar):
                self.problems.append(Problem("a name must be plain text", key.place, "Remove the brackets."))
            elif key == "<<" and isinstance(value, Fields):
                merged.update(value)
            elif key in fields:
                hint = f"It is also on line {fields.key(key).place.line}. Keep one of them."
                self.problems.append(Problem(f"{key} appears twice", key.place, hint))
            else:
                fields[key] = value
        fields.update({key: value for key, value in merged.items() if key not in fields})
        return fields
