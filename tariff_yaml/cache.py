"""Compiled Programs kept on disk, so that a command starts without parsing and validating every file again."""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

_KEPT = 100
_T = TypeVar("_T")


def cached(inputs: object, kind: type[_T], compile: Callable[[], _T]) -> _T:
    """What these inputs compile to. The cache is only ever a short cut: any fault in it means compiling again."""
    try:
        file = _folder() / f"{_fingerprint(inputs)}.pickle"
    except (OSError, RuntimeError):
        return compile()
    with suppress(Exception):
        checksum, _, pickled = file.read_bytes().partition(b"\n")
        if checksum == _checksum(file, pickled) and isinstance(compiled := pickle.loads(pickled), kind):
            return compiled
    compiled = compile()
    with suppress(OSError, RecursionError):
        partial = file.with_suffix(f".{os.getpid()}.partial")
        pickled = pickle.dumps(compiled, pickle.HIGHEST_PROTOCOL)
        partial.write_bytes(_checksum(file, pickled) + b"\n" + pickled)
        partial.replace(file)
        ours = [*file.parent.glob("*.pickle"), *file.parent.glob("*.partial")]
        for old in sorted(ours, key=lambda path: path.stat().st_mtime)[:-_KEPT]:
            old.unlink()
    return compiled


def _checksum(file: Path, pickled: bytes) -> bytes:
    """A damaged pickle can load without complaint and hold another number."""
    return hashlib.sha256(file.name.encode() + pickled).hexdigest().encode()


def _folder() -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    folder = Path(home, "tariff", "programs")
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    # Unpickling runs code, so nobody else may be able to write here.
    if hasattr(os, "getuid") and (folder.stat().st_uid != os.getuid() or folder.stat().st_mode & 0o022):
        raise PermissionError(folder)
    return folder


def _fingerprint(inputs: object) -> str:
    digest = hashlib.sha256(repr((sys.version, inputs)).encode(errors="backslashreplace"))
    for path in sorted(it for it in Path(__file__).parent.rglob("*.*") if it.suffix in (".py", ".lark", ".json")):
        digest.update(path.read_bytes())
    return digest.hexdigest()
