"""Files of cases, as they are written. Nothing here knows which rules they will meet."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tariff_yaml.problems import Place, TariffError, refusal
from tariff_yaml.source.documents import Document, Fields, Items, Scalar, as_list, parse_document, read_text
from tariff_yaml.source.folders import short_path
from tariff_yaml.source.schema import validate

CASES_SCHEMA_FILE = Path(__file__).with_name("cases.schema.json")


@dataclass(frozen=True)
class Given:
    """Rows by table, and the keys for those that leave them out."""

    tables: Mapping[str, list[Fields]]
    at: Mapping[str, Scalar | Items]


@dataclass(frozen=True)
class Case:
    """`given` holds the file's shared facts and then the case's own, which take precedence."""

    title: str
    place: Place
    with_: frozenset[Scalar]
    without: frozenset[Scalar]
    at: Mapping[str, Scalar | Items]
    given: tuple[Given, ...]
    expect: tuple[Fields, ...]
    tolerance: Scalar | None = None


@dataclass(frozen=True)
class Survivor:
    """A change to the rules that is listed, with its reason, as passing every case."""

    subject: str
    change: str
    reason: str
    place: Place


@dataclass(frozen=True)
class CaseFile:
    cases: tuple[Case, ...]
    survivors: tuple[Survivor, ...]


def read_cases(path: Path) -> CaseFile:
    return parse_cases(read_text(path), short_path(path))


def parse_cases(text: str, file: str) -> CaseFile:
    document = parse_document(text, file)
    _drop_empty_fields(document)
    if problems := validate(document, CASES_SCHEMA_FILE):
        newer_format = [it for it in problems if it.message.startswith("format")]
        raise TariffError(*(newer_format or problems))
    heading: Any = document if isinstance(document, Fields) else {"cases": document}
    cases = tuple(_case(fields, heading) for fields in heading.get("cases", ()))
    survivors = tuple(found for fields in heading.get("survivors", ()) for found in _survivors(fields))
    return CaseFile(cases, survivors)


def _drop_empty_fields(document: Document) -> None:
    """`expect:` with nothing after it is a case that expects nothing, not a malformed file."""
    cases = document.get("cases", ()) if isinstance(document, Fields) else document
    for fields in (document, *cases):
        for name in ("cases", "survivors", "given", "expect", "at", "with", "without"):
            if isinstance(fields, Fields) and fields.get(name) == "":
                del fields[name]


def _case(fields: Fields, heading: Mapping[str, Any]) -> Case:
    own_on, own_off = (frozenset(as_list(fields.get(name))) for name in ("with", "without"))
    on, off = (frozenset(as_list(heading.get(name))) - own_on - own_off for name in ("with", "without"))
    at = {**heading.get("at", {}), **fields.get("at", {})}
    given = tuple(
        Given({table: as_list(rows) for table, rows in source.get("given", {}).items()}, keys)
        for source, keys in ((heading, at | heading.get("at", {})), (fields, at))
    )
    title = " ".join(fields["case"].split())
    place = fields.key("case").place
    expect = tuple(as_list(fields.get("expect")))
    return Case(title, place, on | own_on, off | own_off, at, given, expect, fields.get("tolerance"))


def _survivors(fields: Fields) -> list[Survivor]:
    if not (reason := " ".join(fields["reason"].split())):
        raise refusal("a survivor needs a reason", fields.key("reason").place, "Say why no case can notice the change.")
    return [Survivor(str(fields["in"]), " ".join(it.split()), reason, it.place) for it in as_list(fields["change"])]
