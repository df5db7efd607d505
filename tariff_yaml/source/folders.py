"""Finding the files of a rules folder, and of the folders that it extends."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from ..model.program import RuleFile
from ..problems import Place, Problem, TariffError, did_you_mean, refusal
from .documents import Fields, Scalar, parse_document, read_text

ROOT_FILE = "tariff.yaml"
REPLACEMENTS = "replacements"
_ROOT_IN_ANY_CASE = "".join(f"[{letter}{letter.upper()}]" for letter in ROOT_FILE)
_ENDINGS = (".yaml", ".yml")
_MISNAMED = re.compile(r".*\.(ya?ml(\.txt|\s+|\.)|yam|ymal|yalm)", re.IGNORECASE)


def shipped_folder() -> Path:
    spec = find_spec("tariff_rules")
    if spec is None or spec.origin is None:
        raise refusal("the shipped rules are not installed", hint="Install the package again, or use --rules.")
    return Path(spec.origin).parent


def root_of(path: Path) -> Path | None:
    """The rules folder that a file or subfolder belongs to: the nearest one with a tariff.yaml."""
    path = path.resolve()
    return next((folder for folder in (path, *path.parents) if any(folder.glob(_ROOT_IN_ANY_CASE))), None)


def role_of(name: str) -> str:
    """`cases`, `mapping` or `rules`, from a YAML file's name."""
    role = Path(name).with_suffix("").suffix[1:].lower()
    return role if role in ("cases", "mapping") else "rules"


def yaml_files(folder: Path) -> list[Path]:
    """Every YAML file below a folder, apart from hidden ones. A single file stands for itself."""
    if folder.is_file():
        return [folder]
    return [path for path in _below(folder) if path.suffix.lower() in _ENDINGS and path.is_file()]


def skipped_files(folder: Path) -> Iterator[Problem]:
    """What someone may take for part of the rules, though it is not read."""
    for path in _below(folder):
        if _MISNAMED.fullmatch(path.name):
            yield Problem("this file is not read", Place(short_path(path)), "Rename it so that it ends in .yaml.")
        elif path.is_symlink() and (not path.exists() or (path.is_dir() and yaml_files(path))):
            yield Problem("this link is not followed", Place(str(path)), "Move the files here, or use `extends`.")


def _below(folder: Path) -> list[Path]:
    found = []
    for parent, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [Path(parent, name) for name in (*folders, *files) if not name.startswith(".")]
    return sorted(found)


def short_path(path: Path) -> str:
    """A path as messages show it: from the current folder when it is below it."""
    path, here = path.resolve(), Path.cwd().resolve()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)


def gather(folder: Path, unsaved: Mapping[Path, str] | None = None) -> tuple[tuple[RuleFile, ...], tuple[str, ...]]:
    """The rule files and column mappings of each layer, and each layer's folder.

    `unsaved` has an editor's text for some files, by resolved path. They need not exist on disk.
    """
    files: list[RuleFile] = []
    folders: list[str] = []
    named_at: Place | None = None
    while True:
        if not folder.exists():
            near = [str(path) for path in folder.parent.glob("*")]
            hint = did_you_mean(str(folder), near, "Name a folder of YAML rule files.")
            raise refusal(f"there is no rules folder {folder}", named_at, hint)
        if str(folder.resolve()) in folders:
            raise refusal(f"{folder} extends itself", named_at, "Remove one `extends`.")
        layer = list(_layer(len(folders), folder, unsaved or {}))
        if not layer:
            empty = Problem(f"{folder} holds no rule files", named_at, "Rule files end in .yaml.")
            raise TariffError(empty, *skipped_files(folder))
        files += layer
        folders.append(str(folder.resolve()))
        extended = _extended(layer)
        if extended is None:
            return _with_replacements(files), tuple(folders)
        named_at = extended.place
        folder = shipped_folder() if extended == "shipped" else Path(named_at.file).parent / extended


def _with_replacements(files: list[RuleFile]) -> tuple[RuleFile, ...]:
    """`replacements/NAME` stands exactly where the extended rules have NAME, so their amendments still apply to it."""
    kept: list[RuleFile] = []
    for file in reversed(files):
        folder, _, name = file.name.partition("/")
        below = (at for at, it in enumerate(kept) if it.name == name and it.layer > file.layer)
        if folder != REPLACEMENTS or (at := max(below, default=None)) is None:
            kept.append(file)
        else:
            kept[at] = replace(kept[at], path=file.path, text=file.text)
    return tuple(reversed(kept))


def _layer(number: int, folder: Path, unsaved: Mapping[Path, str]) -> Iterator[RuleFile]:
    top = folder.resolve()
    edited = {folder / path.relative_to(top): text for path, text in unsaved.items() if path.is_relative_to(top)}
    for path in sorted({*yaml_files(folder), *edited}):
        if role_of(path.name) != "cases":
            name = path.name if path == folder else path.relative_to(folder).as_posix()
            yield RuleFile(number, name, short_path(path), edited[path] if path in edited else read_text(path))


def _extended(layer: list[RuleFile]) -> Scalar | None:
    found: list[Scalar] = []
    for file in layer:
        if file.name.startswith(f"{REPLACEMENTS}/") or "extends" not in file.text:
            continue
        if role_of(file.name) == "rules" and re.search(r"\bextends[\"']?\s*:", file.text):
            try:
                document = parse_document(file.text, file.path)
            except TariffError:
                continue  # The compiler reports it with the rest.
            if isinstance(document, Fields) and isinstance(document.get("extends"), Scalar):
                found.append(document["extends"])
    if other := next((name for name in found if name != found[0]), None):
        raise refusal("a folder can extend only one other", other.place, f"It is also named at {found[0].place}.")
    return found[0] if found else None
