"""The XML parts of a workbook, streamed through expat.

openpyxl's streaming reader shows neither merged cells nor whether a formula has a stored value, and both decide
whether a cell is blank. Names are compared without their namespace, so prefixed tags and Strict workbooks read alike.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS

from tariff_yaml.problems import Place, TariffError, refusal

from .text_blocks import MOST_LINE_BYTES

MOST_NESTING = 100
_CHUNK_BYTES = 1 << 16
_ESCAPED = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")

Element = tuple[str, str, dict[str, str], str]
"""The name of its parent, its own name, its attributes and its text."""


class Package:
    """What all the worksheets of a workbook share."""

    def __init__(self, path: str, archive: ZipFile) -> None:
        self.path, self.archive = path, archive
        self._names = {name.lower().replace("\\", "/"): name for name in self.archive.namelist()}
        main = next(part for kind, part in self._relations("").values() if kind == "officeDocument")
        self._parts = self._relations(main)
        self.worksheets: list[tuple[str, str]] = []
        self.dates_from_1904 = self.awaits_calculation = False
        for _, name, attributes, _ in self.elements(main):
            if name == "sheet":
                kind, part = self._parts[next(value for key, value in attributes.items() if key.endswith(" id"))]
                self.worksheets += [(attributes["name"], part)] * (kind == "worksheet")
            self.dates_from_1904 |= attributes.get("date1904") in ("1", "true")
            self.awaits_calculation |= attributes.get("fullCalcOnLoad") in ("1", "true")

    @cached_property
    def strings(self) -> list[str]:
        strings, runs = [], []
        for parent, name, _, text in self._elements_of_kind("sharedStrings"):
            if name == "t" and parent != "rPh":  # rPh is a guide to pronunciation.
                runs.append(text)
            elif name == "si":
                strings.append(unescaped("".join(runs)))
                runs.clear()
        return strings

    @cached_property
    def number_formats(self) -> list[str]:
        """For each style, by its number."""
        codes, styles = dict(BUILTIN_FORMATS), []
        for parent, name, attributes, _ in self._elements_of_kind("styles"):
            if (parent, name) == ("numFmts", "numFmt"):
                codes[int(attributes["numFmtId"])] = attributes.get("formatCode", "")[:255]
            elif (parent, name) == ("cellXfs", "xf"):
                styles.append(int(attributes.get("numFmtId", 0)))
        return [codes.get(style, "") for style in styles]

    def mentions(self, part: str, word: str) -> bool:
        """Whether parsing the part could find the word. Looking costs a hundredth of parsing."""
        with self.archive.open(self._names[part]) as file:
            tail = b""
            while chunk := file.read(_CHUNK_BYTES):
                if word.encode() in tail + chunk or b"\0" in chunk:
                    return True
                tail = chunk[-len(word) :]
        return False

    def elements(self, part: str) -> Iterator[Element]:
        """Each element as it closes, so children come before their parent."""
        closed: list[Element] = []
        inside: list[tuple[str, dict[str, str]]] = [("", {})]
        texts: list[str] = []

        def start(name: str, attributes: dict[str, str]) -> None:
            inside.append((name.rpartition(" ")[2], attributes))
            texts.clear()

        def end(_name: str) -> None:
            name, attributes = inside.pop()
            closed.append((inside[-1][0], name, attributes, "".join(texts)))
            texts.clear()

        def doctype(*_declaration: Any) -> None:
            # Entities can be declared only here, so none is ever expanded.
            raise self._refusal(part, "has a document type declaration, which no spreadsheet writes")

        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, doctype
        with self.archive.open(self._names[part]) as file:
            unclosed = 0
            while True:
                chunk = file.read(_CHUNK_BYTES)
                parser.Parse(chunk, not chunk)
                unclosed = 0 if closed else unclosed + len(chunk)
                if len(inside) > MOST_NESTING:
                    raise self._refusal(part, f"is nested past the limit of {MOST_NESTING} levels")
                if unclosed > MOST_LINE_BYTES:
                    raise self._refusal(part, f"has a cell or tag over the limit of {MOST_LINE_BYTES:,} bytes")
                yield from closed
                closed.clear()
                if not chunk:
                    return

    def _elements_of_kind(self, wanted: str) -> Iterator[Element]:
        part = next((part for kind, part in self._parts.values() if kind == wanted and part in self._names), None)
        return self.elements(part) if part else iter(())

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by its id."""
        folder, file = posixpath.split(part)
        return {
            found["Id"]: (
                found["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, found["Target"])).lstrip("/").lower(),
            )
            for _, name, found, _ in self.elements(posixpath.join(folder, "_rels", f"{file}.rels"))
            if name == "Relationship"
        }

    def _refusal(self, part: str, cause: str) -> TariffError:
        return refusal(f"the workbook's part {part} {cause}", Place(self.path), "Open it in Excel and save it again.")


def unescaped(text: str) -> str:
    """A workbook spells a control character as `_x000D_`."""
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
