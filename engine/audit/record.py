"""A run record: all that it takes to repeat a run, apart from the facts, and the hashes that show whether it did."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from tariff_yaml import compile_files
from tariff_yaml.model.program import Program, RuleFile
from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.documents import read_text
from tariff_yaml.source.folders import role_of, short_path
from tariff_yaml.source.schema import read_schema

from .. import __version__
from ..facts.options import ReadOptions
from ..facts.store.tables import Facts
from ..runs.run import Run
from .digests import Digest, results_hash

FORMAT = 1
_MARK = "tariff_run_record"
_MOST_BYTES = 500_000_000


class Location(NamedTuple):
    """Three ways to a file, since it may be replayed from another folder or moved along with the record."""

    typed: str
    from_record: str
    absolute: str

    @classmethod
    def of(cls, path: str | Path, record: Path) -> Location:
        absolute = Path(path).parent.resolve() / Path(path).name
        try:
            from_record = Path(os.path.relpath(absolute, record.resolve().parent))
        except ValueError:  # It is on another drive.
            from_record = absolute
        return cls(Path(path).as_posix(), from_record.as_posix(), absolute.as_posix())

    def find(self, record: Path) -> Path | None:
        """The first of the three that exists. A copy that travelled with the record comes before the original."""
        beside = Path(os.path.normpath(record.resolve().parent / self.from_record))
        found = next((path for path in (beside, Path(self.absolute), Path(self.typed)) if path.exists()), None)
        # A link keeps its own name, since that is what says which table it holds.
        return found and Path(short_path(found.parent), found.name)


@dataclass(frozen=True)
class Record:
    """
    rules_folder: None for the shipped rules.
    folders: the folders among the facts that were named.
    reading: its mappings are the names of those that come with the rules.
    mappings: the user's own, as (file name, text).
    edited: whether the file no longer has the checksum that it was written with.
    """

    path: Path
    version: str
    recorded_at: str
    asked: bool
    rules_folder: Location | None
    folders: tuple[Location, ...]
    reading: ReadOptions
    amendments: Mapping[str, bool]
    inputs: tuple[tuple[Location, str], ...]
    results: Mapping[str, Digest]
    mappings: tuple[tuple[str, str], ...]
    rules: tuple[RuleFile, ...]
    edited: bool
    no_defaults: bool

    def switches(self, known: Iterable[str]) -> tuple[list[str], list[str]]:
        """The --with and --without that set these amendments as they were."""
        names = [name for name in known if name in self.amendments]
        return [it for it in names if self.amendments[it]], [it for it in names if not self.amendments[it]]

    def facts_folders(self) -> list[str]:
        """Where they are now."""
        return [str(path) for folder in self.folders if (path := folder.find(self.path))]

    def program(self) -> Program:
        return compile_files(self.rules, (), *self.switches(self.amendments))


def record_json(
    run: Run,
    digests: Mapping[str, Digest],
    path: Path,
    paths: Iterable[str],
    reading: ReadOptions,
    rules_folder: Path | None,
) -> str:
    """`path` is where the record will be, and `paths` are the facts as they were named."""
    program, mappings = run.program, mapping_files(run.facts, reading)
    content = {
        _MARK: "Check it with `tariff replay FILE`.",
        "format": FORMAT,
        "version": __version__,
        "recorded_at": datetime.now(run.program.calendar.zone).isoformat(timespec="seconds"),
        "options": {
            "only": list(run.names) if run.asked else [],
            "engine": run.engine or "columnar",
            "no_defaults": bool(program.withdrawn),
            "rules": rules_folder and Location.of(rules_folder, path)._asdict(),
            "folders": [Location.of(folder, path)._asdict() for folder in paths if Path(folder).is_dir()],
            "reading": asdict(reading) | {"mappings": [name for name in reading.mappings if not Path(name).exists()]},
        },
        "amendments": {name: name in program.amendments_on for name in program.amendments},
        "inputs": [
            {"location": Location.of(file, path)._asdict(), "sha256": digest}
            for file, digest in run.input_hashes.items()
            if file not in mappings
        ],
        "results_sha256": results_hash(digests),
        "results": {name: vars(digest) for name, digest in digests.items()},
        "mappings": [{"name": Path(file).name, "text": read_text(Path(file))} for file in mappings],
        "rules": [{"layer": file.layer, "name": file.name, "text": file.text} for file in program.files],
    }
    for file in mappings:
        run.facts.check_unchanged(file)
    return json.dumps(content | {"sha256": _checksum(content)}, indent=1, ensure_ascii=False) + "\n"


def mapping_files(facts: Facts, reading: ReadOptions) -> list[str]:
    """The user's column mappings among the files that were read. A record holds their text, as it does the rules'."""
    return [file for file in facts.files if file in reading.mappings or _is_mapping(Path(file))]


def read_record(path: Path) -> Record:
    content = _content(path)
    options = content["options"]
    rules = (RuleFile(file["layer"], file["name"], "", file["text"]) for file in content["rules"])
    return Record(
        path,
        content["version"],
        content["recorded_at"],
        bool(options["only"]),
        options["rules"] and Location(**options["rules"]),
        tuple(Location(**folder) for folder in options["folders"]),
        ReadOptions(**options["reading"] | {"mappings": tuple(options["reading"].get("mappings", ()))}),
        content["amendments"],
        tuple((Location(**file["location"]), file["sha256"]) for file in content["inputs"]),
        {name: Digest(**digest) for name, digest in content["results"].items()},
        tuple((file["name"], file["text"]) for file in content["mappings"]),
        tuple(replace(file, path=f"{path.name}/{'../' * min(file.layer, 9)}{file.name}") for file in rules),
        content.pop("sha256") != _checksum(content),
        options.get("no_defaults", False),
    )


def _content(path: Path) -> dict[str, Any]:
    import jsonschema  # Only a replay pays for loading it.

    place, hint = Place(str(path)), "`tariff run FACTS --record FILE` writes one."
    try:
        with path.open("rb") as file:
            content = json.loads(file.read(_MOST_BYTES))
    except OSError as error:
        raise refusal(f"cannot read the record: {error.strerror}", place, hint) from None
    except (ValueError, RecursionError):
        raise refusal("this is not a run record, or it has been cut short", place, hint) from None
    if not isinstance(content, dict) or _MARK not in content or type(content.get("format")) is not int:
        raise refusal("this is not a run record", place, hint)
    if content["format"] > FORMAT:
        message = f"this record is in format {content['format']}, and tariff {__version__} reads up to format {FORMAT}"
        raise refusal(message, place, "Replay it with a newer tariff.")
    schema = read_schema(Path(__file__).with_name("record.schema.json"))
    if fault := next(jsonschema.Draft202012Validator(schema).iter_errors(content), None):
        raise refusal(f"the record is damaged at {fault.json_path}: {fault.message[-120:]}", place, "Use a sound copy.")
    return content


def _is_mapping(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml") and role_of(path.name) == "mapping"


def _checksum(content: Mapping[str, Any]) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
