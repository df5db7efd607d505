"""Output that appears whole or not at all, and never in place of an input."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from tariff_yaml.problems import Place, refusal

_CLOSE_IT = "If it is open in Excel or another program, close it and try again."


@contextmanager
def atomic_file(path: Path, inputs: Iterable[str | Path] = ()) -> Iterator[Path]:
    """Yield a scratch path to write to. It takes the place of `path` only if the block ends well."""
    refuse_unwritable(path, inputs)
    if path.exists() and not path.is_file():
        with _writing(path, ""):
            yield path  # A device or a pipe cannot be replaced, only written to.
        return
    target = path.resolve()
    with _scratch(path, target.parent) as scratch:
        yield scratch / target.name
        _settle(scratch / target.name, target)


@contextmanager
def atomic_folder(path: Path, inputs: Iterable[str | Path] = ()) -> Iterator[Path]:
    """Yield a scratch folder to fill. Its files move into `path` only if the block ends well; others there stay."""
    if path.exists() and not path.is_dir():
        raise refusal("this is a file, and a folder is to be written", Place(str(path)), "Name a folder.")
    target, inputs = path.resolve(), list(inputs)
    with _scratch(path, target if target.exists() else target.parent) as scratch:
        filled = scratch / "filled"
        filled.mkdir()
        yield filled
        moves = {file: target / file.relative_to(filled) for file in sorted(filled.rglob("*")) if file.is_file()}
        for destination in moves.values():
            refuse_unwritable(destination, inputs)
        if not target.exists():
            for file in moves:
                _flush(file)
            filled.rename(target)
            return
        _move_together(moves, scratch)


def refuse_unwritable(path: Path, inputs: Iterable[str | Path] = ()) -> None:
    """What can be told about a file before any work is spent on it."""
    place = Place(str(path))
    if path.is_dir():
        raise refusal("this is a folder, and a file is to be written", place, "Name a file.")
    if path.exists() and any(Path(file).exists() and path.samefile(file) for file in inputs):
        raise refusal("writing here would overwrite an input", place, "Choose another place for the output.")
    nearest = next(part for part in (path, *path.absolute().parents) if part.exists())
    if nearest != path and not nearest.is_dir():
        raise refusal(f"cannot write: {nearest} is not a folder", place, "Choose another place.")
    if not os.access(nearest, os.W_OK):
        raise refusal(
            f"cannot write: {'it' if nearest == path else nearest} is read-only", place, "Choose another place."
        )
    if path.is_file():
        with _writing(path, ""):
            path.open("r+b").close()  # Windows refuses this while another program has the file open.


@contextmanager
def _scratch(path: Path, parent: Path) -> Iterator[Path]:
    """A hidden folder beside the output, so that moving from it is one step."""
    made = [folder for folder in (parent, *parent.parents) if not folder.exists()]
    try:
        with _writing(path, "Nothing was changed there."):
            parent.mkdir(parents=True, exist_ok=True)
            scratch = parent / f".tariff-{os.urandom(8).hex()}"
            # On Windows, mode 0o700 gives the folder an owner-only access list, which files keep when they move out.
            scratch.mkdir(0o777 if sys.platform == "win32" else 0o700)
            try:
                yield scratch
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
    except BaseException:
        for folder in made:
            with suppress(OSError):
                folder.rmdir()
        raise


@contextmanager
def _writing(path: Path, hint: str) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        raise refusal(f"cannot write: {error.strerror}", Place(str(path)), f"{_CLOSE_IT} {hint}".strip()) from None
    except OSError as error:
        raise refusal(f"cannot write: {error.strerror or error}", Place(str(path)), hint) from None


def _move_together(moves: dict[Path, Path], scratch: Path) -> None:
    """Put every file in place, or put back those that were there."""
    started: list[tuple[Path, Path]] = []
    try:
        for number, (file, destination) in enumerate(moves.items()):
            destination.parent.mkdir(parents=True, exist_ok=True)
            earlier = scratch / f"earlier-{number}"
            if destination.exists():
                try:
                    os.link(destination, earlier)
                except OSError:
                    shutil.copy2(destination, earlier)
            started.append((destination, earlier))
            _settle(file, destination)
    except BaseException:
        for destination, earlier in started:
            with suppress(OSError):
                earlier.replace(destination) if earlier.exists() else destination.unlink()
        raise


def _settle(file: Path, destination: Path) -> None:
    _flush(file)
    if destination.exists():
        shutil.copymode(destination, file)
    file.replace(destination)


def _flush(file: Path) -> None:
    # Some file systems report a full disk only now.
    with file.open("r+b") as written:
        os.fsync(written.fileno())
