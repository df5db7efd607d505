"""Standard output and error that outlast their reader, so that `| head` changes no verdict and loses no file."""

from __future__ import annotations

import errno
import io
import sys
from typing import Any, TextIO

# Windows reports a write to a closed pipe as an invalid argument.
_READER_LEFT = (errno.EPIPE, errno.EINVAL)


class Pipe(io.RawIOBase):
    """Discards what is written once the reader has left."""

    def __init__(self, raw: io.RawIOBase) -> None:
        self._raw, self.reader_left = raw, False

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._raw.fileno()

    def write(self, data: Any) -> int | None:
        try:
            return memoryview(data).nbytes if self.reader_left else self._raw.write(data)
        except OSError as error:
            if error.errno not in _READER_LEFT:
                raise
            self.reader_left = True
            return self.write(data)


def prepare_streams() -> None:
    """Records are UTF-8 whatever the locale."""
    sys.stdout, sys.stderr = _prepared(sys.stdout, line_buffering=False), _prepared(sys.stderr, line_buffering=True)


def reader_left() -> bool:
    pipe = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    return isinstance(pipe, Pipe) and pipe.reader_left


def _prepared(stream: TextIO, line_buffering: bool) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream.isatty():
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        return stream
    pipe = io.BufferedWriter(Pipe(io.FileIO(stream.fileno(), "w", closefd=False)))
    return io.TextIOWrapper(pipe, "utf-8", "backslashreplace", line_buffering=line_buffering or stream.write_through)
