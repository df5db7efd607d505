"""What differs between a record and a run made from it."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from tariff_yaml.model.program import Program
from tariff_yaml.problems import Place, Problem, TariffError

from .digests import Digest
from .record import Record


class FileDifference(NamedTuple):
    file: str
    how: Literal["changed", "is missing", "is new"]
    recorded: str = ""
    now: str = ""


class RowDifference(NamedTuple):
    """Each side is the value as a record spells it, or else the status. None is no such row."""

    keys: tuple[str, ...]
    recorded: str | None
    now: str | None


@dataclass(frozen=True)
class ResultDifference:
    """`now` is None where the rules no longer have the determination."""

    name: str
    recorded: Digest
    now: Digest | None

    @property
    def same_values(self) -> bool:
        return self.now is not None and self.now.values == self.recorded.values

    @property
    def rows(self) -> list[RowDifference] | None:
        """The very rows, where they were few enough to be recorded."""
        if self.now is None or self.now.lines is None or self.recorded.lines is None:
            return None
        old, new = dict(map(_fields, self.recorded.lines)), dict(map(_fields, self.now.lines))
        return [RowDifference(it, old.get(it), new.get(it)) for it in sorted(old | new) if old.get(it) != new.get(it)]

    @property
    def parts(self) -> dict[str, list[str]]:
        """For each key that the hashes are split by, the values under which something differs."""
        now = self.now.parts if self.now else {}
        sides = {key: (self.recorded.parts.get(key, {}), now.get(key, {})) for key in self.recorded.parts | now}
        return {
            key: [it for it in sorted(old | new) if old.get(it) != new.get(it)] for key, (old, new) in sides.items()
        }


def find_inputs(record: Record) -> list[str]:
    """Where each recorded file is now."""
    found = {location.typed: location.find(record.path) for location, _ in record.inputs}
    hint = f"If the facts have moved, name them: tariff replay {record.path} FACTS"
    if lost := [typed for typed, path in found.items() if not (path and path.is_file())]:
        raise TariffError(*(Problem("this input of the recorded run is missing", Place(it), hint) for it in lost))
    return list(map(str, found.values()))


def input_differences(record: Record, hashes: Mapping[str, str]) -> list[FileDifference]:
    """Files are matched by their content, and those that are left by their names."""
    recorded = {digest for _, digest in record.inputs}
    unmatched = {file: digest for file, digest in hashes.items() if digest not in recorded}
    differences = []
    for location, digest in record.inputs:
        if digest not in hashes.values():
            file = next((file for file in unmatched if Path(file).name == Path(location.typed).name), None)
            if file:
                differences.append(FileDifference(file, "changed", digest, unmatched.pop(file)))
            else:
                differences.append(FileDifference(location.typed, "is missing", digest))
    return differences + [FileDifference(file, "is new", now=digest) for file, digest in unmatched.items()]


def rule_differences(record: Record, program: Program) -> Iterator[FileDifference]:
    old, new = ({(file.layer, file.name): file.text for file in files} for files in (record.rules, program.files))
    for file in sorted(old | new):
        if old.get(file) != new.get(file):
            yield FileDifference(file[1], "is new" if file not in old else "changed" if file in new else "is missing")


def result_differences(record: Record, digests: Mapping[str, Digest]) -> list[ResultDifference]:
    return [
        ResultDifference(name, recorded, now)
        for name, recorded in record.results.items()
        if (now := digests.get(name)) is None or (now.values, now.rules) != (recorded.values, recorded.rules)
    ]


def _fields(line: str) -> tuple[tuple[str, ...], str]:
    *keys, value, status = map(_unescaped, line.split("\t"))
    return tuple(keys), f"{value} (given)" if status == "given" else value or status.replace("_", " ")


def _unescaped(field: str) -> str:
    with suppress(ValueError):
        return str(json.loads(f'"{field}"'))
    return field
