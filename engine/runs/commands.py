"""Command lines that an output offers, for the reader to paste."""

from __future__ import annotations

import os
import re
import shlex
import subprocess
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

from tariff_yaml.model.program import TableKey
from tariff_yaml.model.values import Value
from tariff_yaml.problems import printable

from ..facts.options import ReadOptions
from ..model.formatting import record_value, typed_instant

RuleChoice = tuple[Path | None, Iterable[str], Iterable[str]]
"""The rules folder, and the amendments to switch on and to switch off."""


def run_arguments(paths: Iterable[str], reading: ReadOptions, rules: RuleChoice, defaults: bool) -> tuple[str, ...]:
    """The words that show another command the same facts and rules."""
    folder, with_, without = rules
    flags = [
        ("--rules", folder),
        *(("--with", name) for name in with_),
        *(("--without", name) for name in without),
        *(("--mapping", file) for file in reading.mappings),
        ("--date-order", reading.date_order),
        ("--decimal-mark", reading.decimal_mark),
        ("--encoding", reading.encoding),
    ]
    words = [f"./{path}" if path.startswith("-") else path for path in paths]
    for flag, value in flags:
        if value is not None:
            words += [f"{flag}={value}"] if str(value).startswith("-") else [flag, str(value)]
    return (*words, *["--repeats-in-order"] * reading.repeats_in_order, *["--no-defaults"] * (not defaults))


def at_flag(key: TableKey, value: Value | int) -> str:
    typed = typed_instant(value, key.type.zone, "T") if isinstance(value, datetime) else record_value(value, key.type)
    return command_line(["--at", f"{key.name}={typed}"])


def command_line(words: Iterable[str]) -> str:
    """The words as one line that is safe to paste into a shell."""
    return " ".join(map(_windows_word if os.name == "nt" else _shell_word, words))


def _shell_word(word: str) -> str:
    if printable(word) == word and not re.search("[\t\n]", word):
        return shlex.quote(word)
    spelt = re.sub(rb"[^\w=:./ -]", lambda found: b"\\x%02x" % found.group()[0], os.fsencode(word))
    return f"$'{spelt.decode()}'"


def _windows_word(word: str) -> str:
    quoted = subprocess.list2cmdline([printable(word)])
    return quoted if quoted.startswith('"') or re.fullmatch(r"[\w=:./\\+-]+", quoted) else f'"{quoted}"'
