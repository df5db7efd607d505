"""Everything that `tariff check` looks for in rules that compile."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from tariff_yaml import Program, TariffError
from tariff_yaml.model.program import Determination
from tariff_yaml.model.values import Kind
from tariff_yaml.problems import Problem
from tariff_yaml.source.documents import parse_document
from tariff_yaml.source.folders import skipped_files
from tariff_yaml.variants import Switched, with_laws

from ..facts.mapping.mappings import check_mappings

# A finding that is worded like this is expected to move money, so `finding` alone does not excuse it.
_ABOUT_PAYMENT = re.compile(r"\b(bar(s|red)?|(in)?eligib\w+|forfeit\w*|entitle\w*|(dis)?qualifi\w+|payable|unpaid)\b")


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
        *_unread_conditions(programs),
    ]


def _cut_at_hash(program: Program) -> Iterator[Problem]:
    for file in (it for it in program.files if re.search(r" #\w", it.text)):
        try:
            parse_document(file.text, file.path, strict=True)
        except TariffError as error:
            yield from error.problems


def _unread_conditions(programs: Sequence[Program]) -> list[Problem]:
    """A warning for each yes/no that reaches no amount in any of these, which are one folder under its amendments."""
    read = {name for program in programs for name in _accounted_for(program)}
    unread = {
        name: found
        for program in programs
        for name, found in program.determinations.items()
        if found.type.kind is Kind.YES_NO and name not in read
    }
    hint = "Read it in the amounts that it governs. If it governs none, add `finding_only: yes`."
    return [Problem(f"no amount reads {name}, so it changes no payment", it.place, hint) for name, it in unread.items()]


def _accounted_for(program: Program) -> Iterator[str]:
    every = program.determinations.values()
    amounts = [found.name for found in every if _is_amount(found)]
    if not amounts:
        yield from program.determinations
    marked = [found.name for found in every if found.finding_only]
    yield from (found.name for found in program.needed_for([*amounts, *marked]))
    # Whatever else is reported for its own sake excuses the conditions behind it, unless they speak of payment.
    # Where nothing is totalled the rules settle no account, so any yes/no may be there for its own sake.
    settles = any(found.total for found in every)
    plain = [found for found in every if not (found.working or (settles and found.type.kind is Kind.YES_NO))]
    reported = [found.name for found in (*plain, *(it for it in every if it.finding is not None))]
    for found in program.needed_for(reported):
        if not _ABOUT_PAYMENT.search(f"{found.name} {found.label}".replace("_", " ").lower()):
            yield found.name


def _is_amount(found: Determination) -> bool:
    """A reported total, or a reported figure in dollars, such as a credit or a price."""
    return found.type.kind is Kind.NUMBER and not found.working and (found.total or ("$", 1) in found.type.unit.powers)
