"""YAML to Program."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from .cache import cached
from .model.program import Program, RuleFile
from .problems import TariffError
from .source.folders import gather, shipped_folder

__all__ = ["Program", "TariffError", "load_rules"]


def load_rules(
    folder: str | PathLike[str] | None = None, with_: Iterable[str] = (), without: Iterable[str] = ()
) -> Program:
    """Compile a rules folder, or the shipped rules, with some amendments switched on or off.

    Raises TariffError with every problem found.
    """
    return compile_files(*gather(shipped_folder() if folder is None else Path(folder)), with_, without)


def compile_files(
    files: tuple[RuleFile, ...],
    folders: tuple[str, ...] = (),
    with_: Iterable[str] = (),
    without: Iterable[str] = (),
    laws: bool = False,
) -> Program:
    """Compile rule files that are already in hand, such as another Program's."""
    on, off = (
        sorted({str(name) for name in ([names] if isinstance(names, str) else names)}) for names in (with_, without)
    )

    def compile() -> Program:
        from .compiler import compile_program

        return compile_program(files, folders, on, off, laws)

    return cached((files, folders, on, off, laws), Program, compile)
