"""Unsaved edits to rule files: kept on disk until they are saved or discarded, and saved without loss."""

from __future__ import annotations

import codecs
import difflib
import hashlib
import json
import re
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.documents import MOST_BYTES, read_text
from tariff_yaml.source.folders import REPLACEMENTS, yaml_files

from ..output.atomic import atomic_file, atomic_folder
from .folders import Folders

FORMAT = 1
DRAFTS_FILE = ".unsaved.json"

_FILE_NAME = re.compile(r"(\w[\w-]*/)*\w[\w.-]*\.ya?ml")
_EXTENDS = re.compile(r"""(?:^|[{,])\s*["']?extends["']?\s*:\s*([^\s#]*)""", re.MULTILINE)


class Draft(NamedTuple):
    """`base` is the saved text that the edit began from."""

    text: str
    base: str


@dataclass(frozen=True)
class Change:
    """What saving one file would do. `conflict` says that it has changed on disk since the edit began.

    `seal` is a hash of both texts, by which a save knows that this is what the user was shown.
    """

    name: str
    lines: Sequence[str]
    conflict: bool
    seal: str


class Drafts:
    """A file goes by its name: the path within the user's folder at which it is saved.

    So a file of the extended rules is named `replacements/…` even before it has been replaced, and is never written.
    `own` is None until the user has a folder. Whatever changes `unsaved`, or counts on its staying so, holds `lock`.
    """

    def __init__(self, own: Path | None, extended: Sequence[Path], folders: Folders) -> None:
        self.own, self.extended, self.folders = own, extended, folders
        self.unsaved = self._stored()
        self.lock = threading.RLock()

    def originals(self) -> list[tuple[str, Path]]:
        """The files of the extended rules, replaced or not. Of two with one name, the later is in force."""
        return [
            (f"{REPLACEMENTS}/{file.relative_to(folder).as_posix().removeprefix(f'{REPLACEMENTS}/')}", file)
            for folder in reversed(self.extended)
            for file in yaml_files(folder)
        ]

    def paths(self) -> dict[str, Path]:
        """Where each file is read from today. A file that exists only as a draft has the path that it will have."""
        found = dict(self.originals())
        if self.own:
            found |= {name: self.own / name for name in self.unsaved if name not in found}
            found |= {file.relative_to(self.own).as_posix(): file for file in yaml_files(self.own)}
        return found

    def path(self, name: str) -> Path:
        if not (path := self.paths().get(name)):
            raise refusal(f"there is no rule file {name}", hint="It may have been moved. Reload the page.")
        return self.folders.to_read(path)

    def _saved_text(self, name: str) -> str:
        return read_text(path) if (path := self.path(name)).exists() else ""

    def draft(self, name: str) -> Draft:
        """A file without edits is its own draft."""
        return self.unsaved.get(name) or Draft(saved := self._saved_text(name), saved)

    def revision(self, name: str) -> str:
        """A hash of its unsaved text, or nothing if it has none."""
        return hashlib.sha256(draft.text.encode()).hexdigest() if (draft := self.unsaved.get(name)) else ""

    def edit(self, name: str, draft: Draft) -> None:
        place = Place(name)
        if len(draft.text.encode(errors="replace")) > MOST_BYTES:
            raise refusal(f"the file would be over the limit of {MOST_BYTES:,} bytes", place, "Split it.")
        if re.search("[\ud800-\udfff]", draft.text):
            raise refusal("the text holds half of a character", place, "Delete what was last pasted.")
        if _EXTENDS.findall(draft.text) != _EXTENDS.findall(saved := self._saved_text(name)):
            hint = "It chooses the folders that are read. Undo this, or change it in another editor and start again."
            raise refusal("`extends` cannot be changed here", place, hint)
        others = {other: it for other, it in self.unsaved.items() if other != name}
        unchanged = draft.text in (saved, draft.base) and self.path(name).exists()
        self._keep(others if unchanged else others | {name: draft})

    def create(self, name: str, text: str) -> None:
        if len(name) >= 200 or not _FILE_NAME.fullmatch(name) or name.startswith(f"{REPLACEMENTS}/"):
            hint = "Use letters, digits, dashes and underscores, and end it with .yaml."
            raise refusal(f"a new file cannot be named {name}", hint=hint)
        if name.casefold() in map(str.casefold, self.paths()):
            raise refusal(f"there is a file named {name} already", hint="Choose another name.")
        self.folders.to_write(self._folder() / name)
        self._keep(self.unsaved | {name: Draft(text, "")})

    def discard(self, name: str) -> None:
        self._keep({other: draft for other, draft in self.unsaved.items() if other != name})

    def changes(self) -> list[Change]:
        """Each is set against the file as it is on disk now, so it shows all that a save would overwrite."""
        changes = []
        for name, draft in sorted(self.unsaved.items()):
            saved = self._saved_text(name)
            lines = list(difflib.unified_diff(saved.split("\n"), draft.text.split("\n"), lineterm=""))[2:]
            seal = hashlib.sha256(json.dumps([saved, draft.text]).encode()).hexdigest()
            changes.append(Change(name, lines, saved not in (draft.base, draft.text), seal))
        return changes

    def save(self, seals: Mapping[str, str], overwrite: bool) -> list[Path]:
        """Every file or none. `seals` are those of the changes that the user was shown."""
        folder, changes = self._folder(), self.changes()
        if seals != {change.name: change.seal for change in changes}:
            raise refusal("the files have changed since the difference was shown", hint="Look at it again.")
        if not overwrite and (conflict := next((it for it in changes if it.conflict), None)):
            hint = "Nothing was saved. Discard your edit, or choose to overwrite the other."
            raise refusal("this file has changed on disk since you began to edit it", Place(conflict.name), hint)
        # A link is saved where it leads, so that it stays a link.
        targets = {name: self.folders.to_write(folder / name).resolve() for name in self.unsaved}
        root = folder.resolve()
        with atomic_folder(folder) as scratch:
            for name, target in targets.items():
                file = scratch / (target.relative_to(root) if target.is_relative_to(root) else name)
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_bytes(_encoded_like(target, self.unsaved[name].text))
        self._keep({})
        return [folder / name for name in targets]

    def _folder(self) -> Path:
        if self.own is None:
            raise refusal("the shipped rules are never changed in place", hint="Make an overlay folder first.")
        return self.own

    def _keep(self, drafts: dict[str, Draft]) -> None:
        if drafts == self.unsaved:
            return
        file = self.folders.to_write(self._folder() / DRAFTS_FILE)
        if drafts:
            content = {"format": FORMAT, "files": {name: draft._asdict() for name, draft in drafts.items()}}
            with atomic_file(file) as scratch:
                scratch.write_text(json.dumps(content, indent=1), encoding="utf-8")
        else:
            file.unlink(missing_ok=True)
        self.unsaved = drafts

    def _stored(self) -> dict[str, Draft]:
        if self.own is None or not (file := self.folders.to_read(self.own / DRAFTS_FILE)).exists():
            return {}
        try:
            content = json.loads(file.read_bytes())
            if content["format"] == FORMAT and all(map(_is_inner_path, content["files"])):
                return {name: Draft(str(it["text"]), str(it["base"])) for name, it in content["files"].items()}
        except (ValueError, LookupError, TypeError, AttributeError):
            pass
        hint = "It is damaged, or a newer tariff wrote it. Move it away to start without them."
        raise refusal("the unsaved edits in this file cannot be read", Place(str(file)), hint)


def _is_inner_path(name: str) -> bool:
    return not Path(name).anchor and not any(part.startswith(".") for part in Path(name).parts)


def _encoded_like(file: Path, text: str) -> bytes:
    """In UTF-8, with the line ends and the byte order mark that the file has."""
    old = file.read_bytes() if file.is_file() else b""
    mark = codecs.BOM_UTF8 if old.startswith(codecs.BOM_UTF8) else b""
    return mark + (text.replace("\n", "\r\n") if b"\r\n" in old else text).encode()
