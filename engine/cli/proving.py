"""tariff check --prove"""

from __future__ import annotations

from tariff_yaml import Program

from ..output.terminal.proofs import proofs_text
from ..prove.prover import prove


def report_proofs(programs: list[Program]) -> int:
    """The chosen Program comes first. Returns 1 if something was found; an undecided question is not a finding."""
    proofs = prove(programs)
    print(f"\n{proofs_text(proofs, programs[0])}")
    return int(bool(proofs.examples or proofs.dead))
