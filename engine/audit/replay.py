"""A recorded run made again, and what differs from the record."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal, NamedTuple

from tariff_yaml import load_rules
from tariff_yaml.model.program import Program
from tariff_yaml.problems import Place, Problem, TariffError, refusal
from tariff_yaml.source.folders import shipped_folder, short_path

from ..evaluators.evaluation import Engine
from ..facts.formats.files import find_files
from ..facts.load import load_facts
from ..facts.store.tables import Facts
from ..runs.commands import run_arguments
from ..runs.defaults import without_defaults
from ..runs.run import Run, Stage, file_hash
from .diff import Diff
from .digests import Digest, Digester
from .record import Record, mapping_files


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
        return [RowDifference(it, old.get(it), new.get(it)) for it in _differing(old, new)]

    @property
    def parts(self) -> dict[str, list[str]]:
        """For each key that the hashes are split by, the values under which something differs."""
        old, new = self.recorded.parts, self.now.parts if self.now else {}
        return {key: _differing(old.get(key, {}), new.get(key, {})) for key in old | new}


@dataclass(frozen=True)
class Verdict:
    """
    rules: how the rules that were run differ from the recorded ones; None where the recorded ones were run.
    diff: what those differences do to the determinations that came out otherwise.
    """

    record: Record
    files: Sequence[str]
    digests: Mapping[str, Digest]
    inputs: Sequence[FileDifference]
    results: Sequence[ResultDifference]
    rules: Sequence[FileDifference] | None
    diff: Diff | None

    @property
    def reproduced(self) -> bool:
        return not (self.inputs or self.results or self.record.edited)


class Replay:
    """`run` is the recorded one, with `today`'s rules and the facts at `paths` if those are given."""

    def __init__(
        self, record: Record, today: Program | None, paths: Sequence[str], engine: Engine | None, stage: Stage
    ) -> None:
        program = today or record.program()
        self._record, self._today, self._engine = record, today, engine
        self._paths = paths or _find_inputs(record)
        self._arguments = self._explain_arguments(program)
        self.run = self._run(program, [name for name in record.results if name in program.determinations], stage)
        self.digester = Digester(program, self.run.names)

    def newcomers(self) -> list[str]:
        """Files in the recorded folders that are not read."""
        used = {Path(path).resolve() for path in self._paths}
        return [str(file) for file in find_files(self._record.facts_folders()).files if file.resolve() not in used]

    def verdict(self, stage: Stage) -> Verdict:
        """Once the digester has seen every batch of the run."""
        record, digests = self._record, self.digester.digests()
        mappings = mapping_files(self.run.facts, record.reading)
        hashes = {file: digest for file, digest in self.run.input_hashes.items() if file not in mappings}
        results = [
            ResultDifference(name, recorded, now)
            for name, recorded in record.results.items()
            if (now := digests.get(name)) is None or (now.values, now.rules) != (recorded.values, recorded.rules)
        ]
        rules = list(_rule_differences(record, self._today)) if self._today else None
        diff = None
        if rules and (names := tuple(it.name for it in results if it.now and not it.same_values)):
            # The record has only hashes of most rows, but its rules can work them out again.
            diff = Diff(self._run(record.program(), names, stage), replace(self.run, names=names), "Today's rules")
            diff.gather(stage)
        return Verdict(record, list(hashes), digests, _input_differences(record, hashes), results, rules, diff)

    def _run(self, program: Program, names: Sequence[str], stage: Stage) -> Run:
        facts = self._read(program, stage)
        program = without_defaults(program, facts) if self._record.no_defaults else program
        return Run(program, facts, tuple(names), self._engine, self._record.asked, self._arguments)

    def _read(self, program: Program, stage: Stage) -> Facts:
        """With the recorded options, and the recorded mappings unless the facts that were named bring their own."""
        record, found = self._record, find_files(self._paths)
        brought = {path.name for path in found.mappings}
        with tempfile.TemporaryDirectory(prefix="tariff-") as scratch:
            mappings = {
                Path(scratch, f"recorded-{at}.mapping.yaml"): text
                for at, (name, text) in enumerate(record.mappings, 1)
                if name not in brought
            }
            for path, text in mappings.items():
                path.write_bytes(text.encode(errors="replace"))
            options = replace(record.reading, mappings=(*record.reading.mappings, *map(str, mappings)))
            try:
                facts = load_facts(program, self._paths, options, progress=stage("Reading"))
            except TariffError as error:
                differences = _input_differences(record, {str(file): file_hash(file) for file in found.files})
                changed = [it.file for it in differences if it.how == "changed"]
                causes = (Problem("this input has changed since the run was recorded", Place(file)) for file in changed)
                raise TariffError(*causes, *error.problems) from None
        return replace(facts, files=tuple(file for file in facts.files if Path(file) not in mappings))

    def _explain_arguments(self, program: Program) -> tuple[str, ...]:
        """The nearest that another command can come: it has no way to use the rules and mappings inside a record."""
        record = self._record
        folder = record.rules_folder.find(record.path) if record.rules_folder else None
        if program.folders:
            folder = Path(short_path(Path(program.folders[0])))
        if folder and folder.resolve() == shipped_folder().resolve():
            folder = None
        moved = (name for name, it in program.amendments.items() if record.amendments.get(name) != it.on_by_default)
        reading = replace(record.reading, mappings=(*record.reading.mappings, *(name for name, _ in record.mappings)))
        return run_arguments(self._paths, reading, (folder, *record.switches(moved)), not record.no_defaults)


def todays_rules(record: Record, folder: Path | None) -> Program:
    """Those in `folder`, or else where the run had its own, with the amendments as they were."""
    if not folder and record.rules_folder:
        folder = record.rules_folder.find(record.path)
        if folder is None:
            place = Place(record.rules_folder.typed)
            raise refusal("the rules folder of the recorded run is missing", place, "Name it with --rules DIR.")
    return load_rules(folder, *record.switches(load_rules(folder).amendments))


def _find_inputs(record: Record) -> list[str]:
    """Where each recorded file is now."""
    found = {location.typed: location.find(record.path) for location, _ in record.inputs}
    hint = f"If the facts have moved, name them: tariff replay {record.path} FACTS"
    if lost := [typed for typed, path in found.items() if not (path and path.is_file())]:
        raise TariffError(*(Problem("this input of the recorded run is missing", Place(it), hint) for it in lost))
    return list(map(str, found.values()))


def _input_differences(record: Record, hashes: Mapping[str, str]) -> list[FileDifference]:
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


def _rule_differences(record: Record, program: Program) -> Iterator[FileDifference]:
    old, new = ({(file.layer, file.name): file.text for file in files} for files in (record.rules, program.files))
    for file in _differing(old, new):
        yield FileDifference(file[1], "is new" if file not in old else "changed" if file in new else "is missing")


def _differing(old: dict[Any, str], new: dict[Any, str]) -> list[Any]:
    return [key for key in sorted(old | new) if old.get(key) != new.get(key)]


def _fields(line: str) -> tuple[tuple[str, ...], str]:
    *keys, value, status = map(_unescaped, line.split("\t"))
    return tuple(keys), f"{value} (given)" if status == "given" else value or status.replace("_", " ")


def _unescaped(field: str) -> str:
    with suppress(ValueError):
        return str(json.loads(f'"{field}"'))
    return field
