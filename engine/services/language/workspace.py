"""A rules folder as an editor sees it: the files on disk, under the edits that are not yet saved."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from tariff_yaml import Program, TariffError
from tariff_yaml.compiler import compile_program
from tariff_yaml.problems import Problem, did_you_mean, refusal
from tariff_yaml.source.documents import read_text
from tariff_yaml.source.folders import gather, role_of, shipped_folder, short_path, yaml_files
from tariff_yaml.variants import compile_switched

from ...suite.cases import parse_cases
from ..checking import check_rules
from .symbols import Symbol, symbols_in


class Diagnosis(NamedTuple):
    """`program` is None if there are errors in the rules."""

    errors: list[Problem]
    warnings: list[Problem]
    program: Program | None


class Workspace:
    """Lines and columns count from 1, in characters. `program` is the last that compiled, which hints draw on."""

    def __init__(self, folder: Path | None = None, with_: Iterable[str] = (), without: Iterable[str] = ()) -> None:
        self.folder, self.with_, self.without = folder or shipped_folder(), tuple(with_), tuple(without)
        self.unsaved: dict[Path, str] = {}
        self.program: Program | None = None
        self._symbols: dict[Path, tuple[Symbol, ...]] = {}

    def edit(self, path: Path, text: str | None) -> None:
        """None goes back to the file on disk."""
        if text is None:
            self.unsaved.pop(path.resolve(), None)
        else:
            self.unsaved[path.resolve()] = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")

    def text(self, path: Path) -> str:
        return self.unsaved[path] if (path := path.resolve()) in self.unsaved else read_text(path)

    def diagnose(self, every_amendment: bool = True) -> Diagnosis:
        """What `tariff check` reports, and mistakes in the cases being edited.

        Without `every_amendment` it is quicker: it reads no recipes, and switches only the amendments that the edited
        files name.
        """
        unsaved = dict(self.unsaved)
        errors = [
            it for path, text in unsaved.items() if role_of(path.name) == "cases" for it in self._cases(path, text)
        ]
        try:
            self.program = program = compile_program(*gather(self.folder, unsaved), self.with_, self.without, laws=True)
            if every_amendment:
                from ...laws.recipes import read_recipes  # It loads Polars, which the first diagnostics do not need.

                read_recipes(program)
            named = re.findall(r"amendment['\"]? *:(.*)", "\n".join(unsaved.values()))
            only = None if every_amendment else set(re.findall(r"[\w-]+", " ".join(named)))
            return Diagnosis(errors, check_rules(program, compile_switched(program, only)), program)
        except TariffError as error:
            return Diagnosis([*error.problems, *errors], [], None)

    def symbols(self) -> Iterator[Symbol]:
        """A file that is not valid YAML for the moment keeps the names that it last had."""
        for path, text in self._texts().items():
            if (found := symbols_in(str(path), text)) is not None:
                self._symbols[path] = found
            yield from self._symbols.get(path, ())

    def symbol_at(self, path: Path, line: int, column: int) -> Symbol | None:
        found = symbols_in(str(path.resolve()), self.text(path)) or ()
        on_line = (it for it in found if it.place.line == line)
        return next((it for it in on_line if 0 <= column - it.place.column <= len(it.name)), None)

    def references(self, symbol: Symbol) -> list[Symbol]:
        """Its definitions and uses, or nothing for a word that no file defines."""
        found = [it for it in self.symbols() if it.means(symbol)]
        return found if any(it.defines for it in found) else []

    def definitions(self, symbol: Symbol) -> list[Symbol]:
        """There are several where an amendment or an overlay replaces one."""
        return [it for it in self.references(symbol) if it.defines]

    def rename(self, symbol: Symbol, name: str) -> list[Symbol]:
        """The places to write the new name. Raises TariffError if the rules would then mean something else."""
        places = self.references(symbol)
        if not places:
            raise refusal(f"{symbol.name} is not defined by these rules")
        if not re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII):
            raise refusal(f"`{name}` cannot be a name", hint="Use letters, digits and _, and start with a letter.")
        if taken := next((it for it in self.symbols() if it.means(symbol._replace(name=name))), None):
            raise refusal(f"{name} is already in use", taken.place, "Choose another name.")
        if other := next((it for it in places if not Path(it.place.file).is_relative_to(self.folder.resolve())), None):
            raise refusal(f"{symbol.name} belongs to rules outside this folder", other.place, "It keeps its name.")
        if errors := self.diagnose().errors:
            raise refusal("mend the errors before renaming", errors[0].place, errors[0].message)
        renamed = Workspace(self.folder, self.with_, self.without)
        renamed.unsaved = dict(self.unsaved)
        for place in sorted((it.place for it in places), key=lambda it: -it.column):
            lines = renamed.text(Path(place.file)).split("\n")
            line, start = lines[place.line - 1], place.column - 1
            lines[place.line - 1] = line[:start] + name + line[start + len(symbol.name) :]
            renamed.edit(Path(place.file), "\n".join(lines))
        if errors := renamed.diagnose().errors:
            raise refusal(f"after this rename, {errors[0].message}", errors[0].place, "Nothing was changed.")
        return places

    def _texts(self) -> dict[Path, str]:
        texts: dict[Path, str] = {}
        with suppress(TariffError):  # The diagnosis reports a file that cannot be read.
            files, folders = gather(self.folder, dict(self.unsaved))
            texts |= {Path(file.path).resolve(): file.text for file in files}
            cases = (path for it in folders for path in yaml_files(Path(it)) if role_of(path.name) == "cases")
            texts |= {path: read_text(path) for path in cases}
        return texts | self.unsaved

    def _cases(self, path: Path, text: str) -> list[Problem]:
        try:
            parse_cases(text, short_path(path))
        except TariffError as error:
            return list(error.problems)
        defined = {it.name for it in self.symbols() if it.defines} | {"point"}
        survivors = text.count("\n", 0, found.start()) if (found := re.search(r"(?m)^survivors:", text)) else len(text)
        return [
            Problem(f"nothing is named {it.name}", it.place, did_you_mean(it.name, defined))
            for it in symbols_in(str(path), text) or ()
            if it.name not in defined and it.place.line <= survivors
        ]
