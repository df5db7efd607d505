"""The rules that the workbench shows: as they are saved, and with the edits that are not."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from tariff_yaml import Program, TariffError, compile_files
from tariff_yaml.compiler import compile_program
from tariff_yaml.source.documents import read_text
from tariff_yaml.source.folders import gather, role_of, shipped_folder, short_path, yaml_files

from ..facts.store.stamps import stamp_of
from ..output.atomic import atomic_folder
from ..services.drafts import Drafts
from ..services.impact import variants_in_memory
from ..services.language.workspace import Workspace
from ..suite.cases import Case, parse_cases
from ..suite.running import Variants
from ..suite.scaffold import amendment_name, overlay
from .folders import Folders

_parsed_cases = lru_cache(maxsize=1024)(parse_cases)


class RuleFiles:
    """`own` is the user's folder, and `offer` is where an overlay would go while they have none.

    Whatever changes the drafts, or counts on their staying as they are, holds `lock`.
    """

    def __init__(
        self,
        own: Path | None,
        extended: Iterable[Path],
        offer: Path,
        switches: tuple[Iterable[str], Iterable[str]],
        folders: Folders,
    ) -> None:
        self.offer, self._extended, self._folders = offer, list(extended), folders
        self.drafts = Drafts(own, self._extended, folders.to_read, folders.to_write)
        self.lock = threading.RLock()
        # Side by side, each would compile everything. In turn, the second compiles only what differs.
        self._compiling = threading.Lock()
        self._workspace = Workspace(own, *switches)
        self._saved: tuple[object, Variants] | None = None
        self._edited: tuple[object, Program] | None = None

    @property
    def own(self) -> Path | None:
        return self.drafts.own

    @property
    def switches(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        return self._workspace.with_, self._workspace.without

    def switch(self, with_: Iterable[str], without: Iterable[str]) -> None:
        self._workspace.with_, self._workspace.without = tuple(with_), tuple(without)

    def stamps(self) -> object:
        """They change whenever a saved file or a switch does."""
        return [(file, stamp_of(file)) for file in self._on_disk()], self.switches

    def saved(self) -> Variants:
        """As on disk now. The same object comes back until a file or a switch changes."""
        if (saved := self._saved) and saved[0] == self.stamps():
            return saved[1]
        with self._compiling:
            key = self.stamps()
            if (saved := self._saved) is None or saved[0] != key:
                self._check_bounds()
                # The cache on disk is quicker at first, and compiling only what changed is quicker after that.
                compile = compile_files if saved is None else compile_program
                program = compile(*gather(self.own or shipped_folder()), *self.switches)
                saved = self._saved = key, variants_in_memory(program)
            return saved[1]

    def workspace(self) -> Workspace:
        """With the drafts as they are now."""
        self._check_bounds()
        with self.lock:
            self._workspace.unsaved = {path.resolve(): text for path, text in self.drafts.texts().items()}
        return self._workspace

    def for_hints(self) -> Workspace:
        """Hints draw on the last rules that compiled, so some must have been tried."""
        if self._workspace.program is None:
            with suppress(TariffError):
                self.edited()
        return self.workspace()

    def edited(self) -> Program:
        """With the drafts. Neither the laws nor other amendments are compiled, so that the dollars need not wait."""
        with self.lock:
            key = self.stamps(), self.drafts.drafts
            if self._edited is None or self._edited[0] != key:
                workspace = self.workspace()
                with self._compiling:
                    workspace.program = compile_program(*gather(workspace.folder, workspace.unsaved), *self.switches)
                self._edited = key, workspace.program
            return self._edited[1]

    def cases(self) -> tuple[list[Case], list[Case]]:
        """Every case in force, as `tariff test` chooses them; and those among them that are in an edited file.

        The nearest to an edited file come first, since they are the likeliest to break.
        """
        with self.lock:
            paths, drafts = self.drafts.paths(), self.drafts.drafts

        def nearness(name: str) -> tuple[bool, bool]:
            beside = any(name.partition(".")[0] == edited.partition(".")[0] for edited in drafts)
            return beside, any(Path(name).parent == Path(edited).parent for edited in drafts)

        paths = {name: paths[name] for name in sorted(paths, key=nearness, reverse=True)}
        files = {
            name: _parsed_cases(drafts[name].text if name in drafts else read_text(path), short_path(path)).cases
            for name, path in paths.items()
            if role_of(name) == "cases" and self._folders.to_read(path)
        }
        own = [name for name in files if name in drafts or (self.own and paths[name].is_relative_to(self.own))]
        cases = [case for name in own for case in files[name]]
        replaced = {case.title for case in cases}
        cases += [case for name in files if name not in own for case in files[name] if case.title not in replaced]
        return cases, [case for name in files if name in drafts for case in files[name]]

    def names(self) -> dict[str, str]:
        """The name of each file, by the paths that places give for it."""
        spellings = ((name, (short_path(path), str(path.resolve()))) for name, path in self.drafts.paths().items())
        return {path: name for name, paths in spellings for path in paths}

    def make_overlay(self) -> None:
        with self.lock:
            if self.own is None:
                files = overlay(amendment_name(self.offer))
                with atomic_folder(self._folders.to_write(self.offer)) as scratch:
                    for name, text in files.items():
                        if not (self.offer / name).exists():
                            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
                            (scratch / name).write_text(text, encoding="utf-8", newline="\n")
                self.drafts.own = self._workspace.folder = self.offer

    def _on_disk(self) -> list[Path]:
        return [file for folder in filter(None, [self.own, *self._extended]) for file in yaml_files(folder)]

    def _check_bounds(self) -> None:
        for file in self._on_disk():
            if file.is_symlink():
                self._folders.to_read(file)
        if self.own:
            self._folders.to_read(self.own)
