"""What shows that a file is still the one that was read."""

from __future__ import annotations

from pathlib import Path

from tariff_yaml.problems import Place, refusal

Stamp = tuple[int, ...]


def stamp_of(file: str | Path) -> Stamp:
    """The time of the last change of status is in it, since a program can put the time of the last write back."""
    try:
        status = Path(file).stat()
    except OSError:
        return ()
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def check_unchanged(file: str, stamp: Stamp) -> None:
    if stamp_of(file) != stamp:
        raise refusal("the file changed while it was in use", Place(file), "Finish saving it, and run this again.")
