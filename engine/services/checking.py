"""Everything that `tariff check` looks for in rules that compile."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from tariff_yaml import Program, TariffError
from tariff_yaml.passes.unread import unread_conditions
from tariff_yaml.problems import Problem
from tariff_yaml.source.documents import parse_document
from tariff_yaml.source.folders import skipped_files
from tariff_yaml.variants import Switched, with_laws

from ..facts.mapping.mappings import check_mappings


def check_rules(program: Program, switched: Switched) -> list[Problem]:
    """The warnings. Raises TariffError for a mistake under another choice of amendments, or in a column mapping."""
    programs = [with_laws(program), *switched.programs]
    if problems := switched.problems + check_mappings(program):
        raise TariffError(*problems)
    skipped = [it for folder in program.folders for it in skipped_files(Path(folder))]
    return [
        *skipped,
        *_cut_at_hash(program),
        *dict.fromkeys(warning for it in programs for warning in it.warnings),
        *unread_conditions(programs),
    ]


def _cut_at_hash(program: Program) -> Iterator[Problem]:
    for file in (it for it in program.files if re.search(r" #\w", it.text)):
        try:
            parse_document(file.text, file.path, strict=True)
        except TariffError as error:
            yield from error.problems
