"""What the person running a command says about their files."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    """Run records store these, so every field is plain JSON.

    mappings: paths of column mappings, or names of those that come with the rules. They are tried first.
    repeats_in_order: where clocks go back, the first row with a repeated time is the earlier one.
    date_order: `month-first` or `day-first`; None lets each file show it.
    decimal_mark: `point` or `comma`; None lets each file show it.
    encoding: of text files that are not Unicode; None is Windows-1252.
    """

    mappings: tuple[str, ...] = ()
    repeats_in_order: bool = False
    date_order: str | None = None
    decimal_mark: str | None = None
    encoding: str | None = None


DEFAULTS = ReadOptions()
