"""The files of facts that the workbench knows: those it was given, those brought to it, and the demo's."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.folders import role_of, shipped_folder, short_path

from ..facts.formats.files import TABULAR, find_files
from .folders import Folders

_BROUGHT_ENDINGS = (*TABULAR, ".txt", ".json", ".jsonl", ".ndjson", ".yaml", ".yml")
_UNSAFE_NAME = re.compile(r'^[.~ ]|^__|[\x00-\x1f\x7f/\\:*?"<>|\ud800-\udfff]|^(con|prn|aux|nul|com\d|lpt\d)\.', re.I)


@dataclass
class Listing:
    """`paths` and `left_out` are what `load_facts` takes. `barred` are links that lead out of bounds."""

    paths: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    left_out: list[Path] = field(default_factory=list)
    mappings: list[Path] = field(default_factory=list)
    barred: list[Path] = field(default_factory=list)
    gone: list[Path] = field(default_factory=list)

    @property
    def warnings(self) -> list[str]:
        barred = [f"{path} was not read: it leads outside the folders that were given." for path in self.barred]
        return barred + [f"{path} was not read: it is no longer there." for path in self.gone]

    @property
    def used(self) -> list[Path]:
        return [file for file in self.files if file not in self.left_out]


class FactFiles:
    """Files brought on an earlier day are listed but start unused, so that last month never joins this one unasked."""

    def __init__(self, given: Sequence[Path], brought: Path, folders: Folders) -> None:
        self.given, self.brought, self._folders = list(given), brought, folders
        self.demo = False
        self.unused: set[Path] = set()
        if not any(path.resolve() == brought.resolve() for path in given):
            named = {path.resolve() for path in given}
            self.unused = {it for it in self.listing().files if it.parent == brought and it.resolve() not in named}

    def listing(self) -> Listing:
        listing = Listing(gone=[path for path in self.given if not path.exists()])
        demo = [Path(short_path(shipped_folder() / "demo" / "facts"))] * self.demo
        for source in dict.fromkeys([*self.given, *demo, *[self.brought] * self.brought.is_dir()]):
            inner = list(_entries(source))
            barred = [path for path in inner or [source] if not self._folders.holds(path)]
            listing.barred += barred
            # A folder is read as the command line reads it, unless that would follow a link out of it.
            safe = (it for it in inner if it not in barred and it.suffix.lower() in _BROUGHT_ENDINGS)
            listing.paths += map(str, safe if barred else [source] * source.exists())
        found = find_files(listing.paths)
        listing.files, listing.mappings = list(found.files), found.mappings
        listing.left_out = [file for file in found.files if file in self.unused]
        return listing

    def known(self, path: str) -> Path:
        if Path(path) not in self.listing().files:
            raise refusal("this is not one of the workbench's files", Place(path), "Reload the page.")
        return Path(path)

    def place_for(self, name: str) -> Path:
        """Where a file that is brought under this name is kept."""
        if _UNSAFE_NAME.search(name) or len(name.encode()) > 200:
            hint = "Rename it, with letters, digits, spaces and dashes."
            raise refusal("a file cannot be kept under this name", Place(name[:200]), hint)
        if Path(name).suffix.lower() not in _BROUGHT_ENDINGS or (name.endswith("ml") and role_of(name) == "cases"):
            hint = "Bring CSV files, .xlsx workbooks, Parquet or JSON. Unpack an archive, and save .xls as .xlsx."
            raise refusal("this kind of file cannot be read as facts", Place(name), hint)
        return self._folders.to_write(self.brought / name)


def _entries(source: Path) -> Iterator[Path]:
    """All that reading a folder would look at."""
    for path in sorted(source.iterdir()) if source.is_dir() else ():
        if path.name.lower() == "facts" and path.is_dir() and not path.is_symlink():
            yield from _entries(path)
        elif not path.name.startswith((".", "~$", "__")):
            yield path
