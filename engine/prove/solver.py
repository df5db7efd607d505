"""Asking Z3. Its effort is counted in steps, not seconds, so every run gives the same answers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextvars import ContextVar
from fractions import Fraction
from time import monotonic
from typing import Any

import z3

from .formulas import FALSE, TRUE, Formulas

LIGHT_EFFORT, FULL_EFFORT = 100_000, 1_500_000
# A last resort, for the few procedures of Z3 that do not count their steps.
_MILLISECONDS = 20_000


class OutOfTime(Exception):
    """The deadline has passed."""


class Deadline:
    """When all solving must stop. Another thread may bring it forward."""

    def __init__(self, seconds: float) -> None:
        self._end = monotonic() + seconds
        self.context: z3.Context | None = None

    def check(self) -> None:
        if monotonic() >= self._end:
            raise OutOfTime

    def expire(self) -> None:
        self._end = 0
        if self.context:
            self.context.interrupt()


DEADLINE: ContextVar[Deadline | None] = ContextVar("deadline", default=None)


class Solver:
    """It can be asked only about the `wanted` formulas, which must all be built before it is."""

    def __init__(self, formulas: Formulas, wanted: Iterable[str], effort: int = FULL_EFFORT) -> None:
        names = list(dict.fromkeys(wanted))
        # Z3 hands back only what is asserted, so each is wrapped in an assertion that is then taken apart.
        text = "\n".join([*formulas.lines, *(f"(assert (= {name} {name}))" for name in names)])
        context = z3.Context()
        parsed = list(z3.parse_smt2_string(text, ctx=context))
        stated = len(parsed) - len(names)
        self._terms = {name: wrapped.arg(0) for name, wrapped in zip(names, parsed[stated:], strict=True)}
        self._solver = z3.SimpleSolver(ctx=context)
        self._solver.set(rlimit=effort, timeout=_MILLISECONDS, ctrl_c=False)
        for fact in parsed[:stated]:
            z3.Z3_solver_assert(context.ref(), self._solver.solver, fact.as_ast())
        self._model: Any = None

    def possible(self, *truths: str) -> bool | None:
        """Whether they can all hold. None if Z3 gave up."""
        if FALSE in truths:
            return False
        if deadline := DEADLINE.get():
            deadline.context = self._solver.ctx
            deadline.check()
        answer = self._solver.check([self._terms[truth] for truth in truths if truth != TRUE])
        if deadline and answer == z3.unknown:
            deadline.check()
        if answer == z3.sat:
            self._model = self._solver.model()
        return None if answer == z3.unknown else bool(answer == z3.sat)

    def prefer(self, goal: str, wishes: Sequence[str], tries: int) -> None:
        """Move to an answer that also meets as many as it can of the wishes, giving up the later ones first."""
        kept = [wish for wish in dict.fromkeys(wishes) if wish not in (TRUE, FALSE, goal)]
        for _ in range(tries):
            if (possible := self.possible(goal, *kept)) or not kept:
                return
            if possible is None:
                kept = kept[: len(kept) // 2]
                continue
            core = {term.get_id() for term in self._solver.unsat_core()}
            kept.remove(next((wish for wish in reversed(kept) if self._terms[wish].get_id() in core), kept[-1]))

    def truth(self, name: str) -> bool:
        """In the last answer found."""
        return bool(z3.is_true(self._model.eval(self._terms[name], model_completion=True)))

    def number(self, name: str) -> Fraction:
        value = self._model.eval(self._terms[name], model_completion=True)
        value = value.approx(18) if z3.is_algebraic_value(value) else value
        return Fraction(value.as_fraction()) if z3.is_rational_value(value) else Fraction(0)
