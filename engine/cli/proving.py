"""tariff check --prove"""

from __future__ import annotations

from tariff_yaml import Program

from ..output.terminal.proofs import proofs_text
from ..prove.prover import prove


def report_proofs(programs: list[Program], seconds: float, strict: bool) -> int:
    """The chosen Program comes first. Returns 1 if something was found or, if `strict`, left undecided."""
    proofs = prove(programs, seconds)
    print(f"\n{proofs_text(proofs, programs[0])}")
    return int(bool(proofs.examples or proofs.dead or (strict and (proofs.undecided or proofs.unfinished))))
