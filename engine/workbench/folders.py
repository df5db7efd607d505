"""The folders that the workbench was given, outside which it neither reads nor writes."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from tariff_yaml.problems import Place, refusal
from tariff_yaml.source.folders import shipped_folder


class Folders:
    """The roots are resolved once, so a link that is made or changed later cannot widen them."""

    def __init__(self, readable: Iterable[Path], writable: Iterable[Path]) -> None:
        self._shipped = _real(shipped_folder())
        self._writable = [_real(path) for path in writable]
        self._readable = [self._shipped, *self._writable, *map(_real, readable)]

    def holds(self, path: Path) -> bool:
        real = _real(path)
        return any(real.is_relative_to(root) for root in self._readable)

    def to_read(self, path: Path) -> Path:
        if not self.holds(path):
            hint = "It is a link, or lies behind one. Put a copy there, or name its folder to `tariff open`."
            raise refusal("this leads outside the folders that the workbench was given", Place(str(path)), hint)
        return path

    def to_write(self, path: Path) -> Path:
        real = _real(self.to_read(path))
        if real.is_relative_to(self._shipped) or not any(real.is_relative_to(root) for root in self._writable):
            hint = "It writes only in its own folder and in your rules folder."
            raise refusal("the workbench may not write here", Place(str(path)), hint)
        return path


def _real(path: Path) -> Path:
    # Unlike Path.resolve, this does not fail on a link that leads to itself.
    return Path(os.path.realpath(path))
