"""Finding the files of a rules folder, and of the folders that it extends."""

from __future__ import annotations

import re
from importlib.util import find_spec
from pathlib import Path

from ..model.program import RuleFile
from ..problems import Place, TariffError, did_you_mean, refusal
from .documents import Fields, Scalar, parse_document, read_text

ROOT_FILE = "tariff.yaml"
_ENDINGS = (".yaml", ".yml")


def shipped_folder() -> Path:
    spec = find_spec("tariff_rules")
    if spec is None or spec.origin is None:
        raise refusal("the shipped rules are not installed", hint="Install the package again, or use --rules.")
    return Path(spec.origin).parent


def root_of(path: Path) -> Path | None:
    """The rules folder that a file or subfolder belongs to: the nearest one with a tariff.yaml."""
    path = path.resolve()
    return next((folder for folder in (path, *path.parents) if (folder / ROOT_FILE).is_file()), None)


def role_of(name: str) -> str:
    """`cases`, `mapping` or `rules`, from a YAML file's name."""
    role = Path(name).with_suffix("").suffix[1:]
    return role if role in ("cases", "mapping") else "rules"


def yaml_files(folder: Path) -> list[Path]:
    """Every YAML file below a folder, apart from hidden ones. A single file stands for itself."""
    if folder.is_file():
        return [folder]
    found = (path for path in folder.rglob("*") if path.suffix in _ENDINGS and path.is_file())
    return sorted(path for path in found if not any(part.startswith(".") for part in path.relative_to(folder).parts))


def short_path(path: Path) -> str:
    """A path as messages show it: from the current folder when it is below it."""
    path, here = path.resolve(), Path.cwd().resolve()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)


def gather(folder: Path) -> tuple[tuple[RuleFile, ...], tuple[str, ...]]:
    """The rule files and column mappings of each layer, and each layer's folder."""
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
        layer = [
            RuleFile(len(folders), _name_within(path, folder), short_path(path), read_text(path))
            for path in yaml_files(folder)
            if role_of(path.name) != "cases"
        ]
        if not layer:
            raise refusal(f"{folder} holds no rule files", named_at, "Rule files end in .yaml.")
        files += layer
        folders.append(str(folder.resolve()))
        extended = _extended(layer)
        if extended is None:
            return tuple(files), tuple(folders)
        named_at = extended.place
        folder = shipped_folder() if extended == "shipped" else Path(named_at.file).parent / extended


def _name_within(path: Path, folder: Path) -> str:
    return path.name if path == folder else path.relative_to(folder).as_posix()


def _extended(layer: list[RuleFile]) -> Scalar | None:
    found: list[Scalar] = []
    for file in layer:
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
