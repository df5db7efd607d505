"""A case set against rules: the Program that it asks for, its facts, and what it expects."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from tariff_yaml import Program, TariffError, compile_files
from tariff_yaml.problems import did_you_mean, placed, refusal
from tariff_yaml.variants import including

from ..evaluators.rowwise.evaluator import RowEvaluator
from ..evaluators.rowwise.listing import Listing
from .cases import Case
from .expectations import Expectation, expectations_of
from .given import facts_of


class Variants:
    """One folder's rules under each choice of amendments, compiled once. `program` has the choice to start from."""

    def __init__(self, program: Program, compile: Callable[..., Program] = compile_files) -> None:
        self.program, self._compile = program, compile
        self._compiled = {program.amendments_on: program}

    def switched(self, with_: Iterable[str], without: Iterable[str], from_defaults: bool = False) -> Program:
        amendments = self.program.amendments
        defaults = frozenset(name for name, found in amendments.items() if found.on_by_default)
        on = (defaults if from_defaults else self.program.amendments_on).difference(without).union(with_)
        if on not in self._compiled:
            self._compiled[on] = self._compile(self.program.files, self.program.folders, on - defaults, defaults - on)
        return self._compiled[on]

    def for_case(self, case: Case) -> Program:
        """A case's own switches prevail, and stand alone where they cannot go with the starting choice."""
        for name in sorted(case.with_ | case.without):
            if name not in self.program.amendments:
                hint = did_you_mean(name, self.program.amendments, "`tariff list` shows them.")
                raise refusal(f"there is no amendment named {name}", name.place, hint)
            if name in case.with_ & case.without:
                raise refusal(f"{name} is switched both on and off", name.place, "Keep one of them.")
        on, off = list(map(str, case.with_)), list(map(str, case.without))
        try:
            return self.switched(on, off)
        except TariffError:
            with placed(case.place):
                return self.switched(on, off, from_defaults=True)


@dataclass(frozen=True)
class Trial:
    case: Case
    program: Program
    listing: Listing
    expectations: tuple[Expectation, ...]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(it.determination.name for it in self.expectations))


def prepare(case: Case, variants: Variants) -> Trial:
    """Raises TariffError where the case names what is not there."""
    program = including(variants.for_case(case), [name for row in case.expect for name in row])
    listing = Listing(program, facts_of(case, program))
    return Trial(case, program, listing, tuple(expectations_of(case, RowEvaluator(program, listing))))
