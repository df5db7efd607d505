"""Times whose zone is in another column, and may differ from row to row."""

from __future__ import annotations

from collections.abc import Callable
from datetime import tzinfo

import polars as pl

from ..cells.numbers import quoted
from ..cells.values import is_blank, trimmed
from ..cells.zones import Season, zone_named
from ..formats.frames import as_text
from .spellings import Read

Reader = Callable[[pl.DataFrame], Read]

_HINT = "Write one such as UTC, Eastern, -05:00 or America/Chicago."


class ZonedColumn:
    """`home` is the rules' zone, and `reader_for` makes the reader of the times in a zone."""

    def __init__(self, column: int, home: tzinfo, reader_for: Callable[[tzinfo], Reader]) -> None:
        self.column, self.home, self.reader_for = str(column), home, reader_for
        self.readers = {home: reader_for(home)}

    def __call__(self, frame: pl.DataFrame) -> Read:
        texts = as_text(frame[self.column]).fill_null("")
        zones = {text: zone_named(trimmed(text)) for text in texts.unique()}
        # Among rows in other zones, a blank could be one of theirs.
        all_home = all((it.clocks if isinstance(it, Season) else it) in (None, self.home) for it in zones.values())
        groups: dict[tzinfo, list[str]] = {self.home: []}
        unknown = {}
        for text, zone in zones.items():
            groups.setdefault(zone or self.home, []).append(text)
            if zone is None and not is_blank(text):
                unknown[text] = f"its time zone {quoted(text)} is not known\n{_HINT}"
            elif zone is None and not all_home:
                unknown[text] = f"its time zone is blank, and other rows are in other zones\n{_HINT}"
        parts = []
        for zone, spellings in groups.items():
            if zone not in self.readers:
                self.readers[zone] = self.reader_for(zone)
            positions = texts.is_in(spellings).arg_true()
            values, faults = self.readers[zone](frame[positions])
            part = pl.DataFrame({"at": positions, "value": values})
            parts.append(part.with_columns(fault=pl.lit(faults, pl.String)))
        read = pl.concat(parts).sort("at")
        doubt = pl.lit(texts.replace_strict(unknown, default=None, return_dtype=pl.String))
        read = read.select(
            value=pl.when(doubt.is_null()).then("value"),
            fault=pl.when(pl.col("value").is_not_null() & doubt.is_not_null()).then(doubt).otherwise("fault"),
        )
        return Read(read["value"], read["fault"] if read["fault"].count() else None)
