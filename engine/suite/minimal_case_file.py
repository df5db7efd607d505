"""A cases file with one more case, and everything that it had, comments included."""

from __future__ import annotations

import textwrap
from pathlib import Path

import yaml

from tariff_yaml.model.program import Program
from tariff_yaml.problems import Place, TariffError, refusal
from tariff_yaml.source.documents import read_text

from .cases import parse_cases
from .running import Variants, run_case

_CAUTION = "# The expected value is the engine's own. Check it against the tariff text, then remove this line.\n"


def with_case(path: Path, case: str, program: Program) -> str | None:
    """The file's new text, in which the case passes. None if it has this very case already."""
    old = read_text(path) if path.is_file() else ""
    if " ".join(case.split()) + " " in " ".join(old.split()) + " ":
        return None
    blank = all(line.lstrip().startswith("#") for line in old.splitlines() if line.strip())
    count = 0 if blank else len(parse_cases(old, str(path)).cases)
    line, indent = (len(old.splitlines()), 0) if blank else _end_of_cases(old, path)
    lines = old.splitlines(keepends=True)
    before, after = "".join(lines[:line]), "".join(lines[line:])
    added = textwrap.indent(_CAUTION + case, " " * indent)
    added = ("" if not before else "\n" if before.endswith("\n") else "\n\n") + added
    new = before + added + after
    try:
        cases = parse_cases(new, str(path)).cases
    except TariffError:
        cases = ()
    if len(cases) != count + 1:
        raise _cannot_add(path)
    if not run_case(cases[-1], Variants(program), ()).passed:
        hint = "Save it to a file of its own. Nothing was changed."
        raise refusal(
            "the facts or amendments that this file's cases share would change the result", Place(str(path)), hint
        )
    return new.replace("\n", "\r\n") if old and b"\r\n" in path.read_bytes() else new


def _end_of_cases(text: str, path: Path) -> tuple[int, int]:
    """How many lines come before the new case, and how far its dash is indented."""
    cases = yaml.compose(text, yaml.BaseLoader)
    if isinstance(cases, yaml.MappingNode):
        key, cases = next((pair for pair in cases.value if pair[0].value == "cases"), (None, None))
        if key and isinstance(cases, yaml.ScalarNode):
            return key.start_mark.line + 1, key.start_mark.column + 2
    if not isinstance(cases, yaml.SequenceNode) or cases.flow_style:
        raise _cannot_add(path)
    lines = text.splitlines()
    end = len(lines) if cases.end_mark.index >= len(text) else cases.end_mark.line
    # A comment just above the next field belongs to that field.
    while end < len(lines) and (not lines[end - 1].strip() or lines[end - 1].startswith("#")):
        end -= 1
    first = next(line for line in lines[cases.start_mark.line :] if line.lstrip().startswith("-"))
    return end, first.index("-")


def _cannot_add(path: Path) -> TariffError:
    hint = "Its cases must be a list, each starting with a dash. Nothing was changed."
    return refusal("cannot find where to add a case to this file", Place(str(path)), hint)
