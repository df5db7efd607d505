"""Finding a bar or an eligibility that no amount reads, so that it stops no payment."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ..model.program import Determination, Program
from ..model.values import Kind
from ..problems import Problem

# A finding that is worded like this is expected to move money, so `finding` alone does not excuse it.
_ABOUT_PAYMENT = re.compile(r"\b(bar(s|red)?|(in)?eligib\w+|forfeit\w*|entitle\w*|(dis)?qualifi\w+|payable|unpaid)\b")


def unread_conditions(programs: Sequence[Program]) -> list[Problem]:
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
