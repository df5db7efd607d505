"""The rules that the workbench shows: as they are saved, and with the edits that are not."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from tariff_yaml import Program, TariffError, compile_files
from tariff_yaml.compiler import compile_program
from tariff_yaml.source.documents import read_text
from tariff_yaml.source.folders import gather, role_of, shipped_folder, short_path, yaml_files

from ..facts.store.stamps import stamp_of
from ..services.impact import variants_in_memory
from ..services.language.workspace import Workspace
from ..suite.cases import Case, parse_cases
from ..suite.running import Variants
from .drafts import Draft, Drafts

_parsed_cases = lru_cache(maxsize=1024)(parse_cases)


class RuleFiles:
    """`switches` are --with and --without."""

    def __init__(self, drafts: Drafts, switches: tuple[Sequence[str], Sequence[str]]) -> None:
        self._drafts, self.switches = drafts, switches
        # Side by side, each would compile everything. In turn, the second compiles only what differs.
        self._compiling = threading.Lock()
        self._workspace = Workspace()
        self._saved: tuple[object, Variants] | None = None
        self._edited: tuple[object, Program] | None = None

    def stamps(self) -> object:
        """A value that changes whenever a saved file or a switch does."""
        return [(file, stamp_of(file)) for file in self._on_disk()], *map(tuple, self.switches)

    def saved(self) -> Variants:
        """The rules as on disk now. The same object comes back until a file or a switch changes."""
        if (saved := self._saved) and saved[0] == self.stamps():
            return saved[1]
        with self._compiling:
            key = self.stamps()
            if (saved := self._saved) is None or saved[0] != key:
                self._check_bounds()
                # The cache on disk is quicker at first, and compiling only what changed is quicker after that.
                compile = compile_files if saved is None else compile_program
                program = compile(*gather(self._drafts.own or shipped_folder()), *self.switches)
                saved = self._saved = key, variants_in_memory(program)
            return saved[1]

    def workspace(self) -> Workspace:
        """The editor's view, with the drafts and the switches as they are now."""
        self._check_bounds()
        with self._drafts.lock:
            workspace, paths = self._workspace, self._drafts.paths()
            workspace.folder = self._drafts.own or shipped_folder()
            workspace.with_, workspace.without = map(tuple, self.switches)
            workspace.unsaved = {paths[name].resolve(): draft.text for name, draft in self._drafts.unsaved.items()}
        return workspace

    def for_hints(self) -> Workspace:
        """Hints draw on the last rules that compiled, so some must have been tried."""
        if self._workspace.program is None:
            with suppress(TariffError):
                self.edited()
        return self.workspace()

    def edited(self) -> Program:
        """The rules with the drafts. Laws and other amendments are not compiled, so that the dollars need not wait."""
        with self._drafts.lock:
            key = self.stamps(), self._drafts.unsaved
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
        with self._drafts.lock:
            paths, drafts, folder = self._drafts.paths(), self._drafts.unsaved, self._drafts.own

        def nearness(file: tuple[str, Path]) -> tuple[bool, bool]:
            beside = any(file[0].partition(".")[0] == edited.partition(".")[0] for edited in drafts)
            return beside, any(Path(file[0]).parent == Path(edited).parent for edited in drafts)

        def read(files: Iterable[tuple[str, Path]], unsaved: Mapping[str, Draft]) -> list[tuple[str, Case]]:
            found = []
            for name, path in sorted((it for it in files if role_of(it[0]) == "cases"), key=nearness, reverse=True):
                self._drafts.folders.to_read(path)
                text = unsaved[name].text if name in unsaved else read_text(path)
                found += [(name, case) for case in _parsed_cases(text, short_path(path)).cases]
            return found

        own = read((it for it in paths.items() if it[0] in drafts or (folder and it[1].is_relative_to(folder))), drafts)
        # A case of the extended rules gives way only to one with its title, even where its file is replaced.
        titles = {case.title for _, case in own}
        inherited = [case for _, case in read(self._drafts.originals(), {}) if case.title not in titles]
        return [case for _, case in own] + inherited, [case for name, case in own if name in drafts]

    def names(self) -> dict[str, str]:
        """The name of each file, by the paths that places give for it."""
        spellings = ((name, (short_path(path), str(path.resolve()))) for name, path in self._drafts.paths().items())
        return {path: name for name, paths in spellings for path in paths}

    def _on_disk(self) -> list[Path]:
        return [file for it in filter(None, [self._drafts.own, *self._drafts.extended]) for file in yaml_files(it)]

    def _check_bounds(self) -> None:
        for file in self._on_disk():
            if file.is_symlink():
                self._drafts.folders.to_read(file)
        if self._drafts.own:
            self._drafts.folders.to_read(self._drafts.own)
