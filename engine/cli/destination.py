"""Where a command's results go and in what form: `--format` and `--out`. Its remarks go to standard error."""

from __future__ import annotations

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from tariff_yaml.problems import Place, refusal

from ..output.atomic import atomic_file, refuse_unwritable
from ..output.terminal.screen import Screen, one_line

_ENDINGS = {
    ".txt": "table",
    ".jsonl": "jsonl",
    ".ndjson": "jsonl",
    ".csv": "csv",
    ".parquet": "parquet",
    ".html": "html",
    ".htm": "html",
    ".xlsx": "xlsx",
}
REPORTS = ("html", "xlsx")


def add_output_arguments(parser: ArgumentParser, formats: Sequence[str], out_help: str) -> None:
    parser.add_argument("--format", choices=formats, help="(default: what --out's ending says, or else table)")
    parser.add_argument("--out", metavar="PATH", help=out_help)


def print_note(*remarks: str) -> None:
    for remark in dict.fromkeys(remarks):
        print(one_line(remark), file=sys.stderr)


@dataclass(frozen=True)
class Destination:
    """With no path it is standard output. A `folder` takes a file for each table."""

    format: str
    path: Path | None = None
    folder: bool = False

    @property
    def streams_to_screen(self) -> bool:
        return self.path is None and self.format != "table" and sys.stdout.isatty()

    @property
    def is_report(self) -> bool:
        """A report explains and charts its results, which takes facts that the results do not."""
        return self.format in REPORTS

    def protect(self, inputs: Iterable[str | Path]) -> None:
        """Refuse before the work, and not after it."""
        if self.path:
            refuse_unwritable(self.path, inputs)

    def refuse_facts_folder(self, facts: Iterable[str]) -> None:
        """Results left among the facts would be read by the next run as given, and hide any change in the rules."""
        if self.path is None or self.format in ("table", "html"):
            return
        folder = self.path if self.folder else self.path.parent
        if folder.is_dir() and any(Path(path).is_dir() and folder.samefile(path) for path in facts):
            message = "results written among the inputs could overwrite them, or be read as facts by the next run"
            raise refusal(message, Place(str(self.path)), "Choose a place outside the facts folder.")

    @contextmanager
    def stream(self) -> Iterator[IO[bytes]]:
        if self.path is None:
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        else:
            with atomic_file(self.path) as scratch, scratch.open("wb") as out:
                yield out

    def report(self, write: Callable[[Path], Iterable[str] | None]) -> None:
        """`write` fills a file, and may have warnings to give."""
        assert self.path is not None
        with atomic_file(self.path) as scratch:
            warnings = list(write(scratch) or ())
        print_note(*(f"warning: {warning}" for warning in warnings))

    def announce(self) -> None:
        if self.path:
            print_note(f"Wrote {self.path}.")

    def show(self, draw: Callable[[Screen], None]) -> None:
        screen = Screen() if self.path else Screen.fitting(sys.stdout)
        draw(screen)
        with self.stream() as out:
            out.write(str(screen).encode(errors="backslashreplace"))


def destination_from(arguments: Namespace, formats: Sequence[str], folders: bool = False) -> Destination:
    """`formats` are those that the command can write, reports included."""
    stated, out = arguments.format, arguments.out
    if out in (None, "-", "/dev/stdout"):
        if stated == "parquet":
            raise refusal("Parquet cannot be printed", hint="Add --out DIR.")
        return Destination(stated or "table")
    if not out.strip():
        raise refusal("--out is empty", hint="Name a file or a folder.")
    path, place = Path(out), Place(out)
    is_folder = path.is_dir() or out.endswith(("/", os.sep))
    implied = None if is_folder else _ENDINGS.get(path.suffix.lower())
    if implied in formats and (stated in (None, implied) or (stated == "table" and implied in REPORTS)):
        return Destination(str(implied), path)
    if stated and implied not in (None, "table"):
        raise refusal(f"this name does not suit --format {stated}", place, "Change the ending or the format.")
    is_new_name = not path.exists() and not implied and (stated or not path.suffix)
    if folders and ((is_folder and stated != "table") or (is_new_name and stated in (None, "csv", "parquet"))):
        return Destination(stated or "csv", path, folder=True)
    if is_folder:
        raise refusal("this is a folder, and a file is to be written", place, "Name a file.")
    if stated is None:
        endings = ", ".join(ending for ending, format in _ENDINGS.items() if format in formats)
        raise refusal("the name does not say what to write", place, f"End it with one of {endings}, or add --format.")
    return Destination(stated, path)
