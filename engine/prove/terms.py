"""A cell as the solver sees it, and the language's logic on such cells."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tariff_yaml.model.values import Kind, Type

from .formulas import FALSE, TRUE, Formulas


class Term(NamedTuple):
    """`value` means something only where `present` holds. Unknown, conflict and error are all neither of the two."""

    value: str
    present: str = TRUE
    inapplicable: str = FALSE


class Logic(Formulas):
    def settled(self, term: Term) -> str:
        return self.any(term.present, term.inapplicable)

    def holds(self, term: Term) -> str:
        return self.all(term.present, term.value)

    def fails(self, term: Term) -> str:
        """As a condition, where not applicable counts as no."""
        return self.any(term.inapplicable, self.all(term.present, self.no(term.value)))

    def all_hold(self, terms: Sequence[Term]) -> Term:
        holds = self.all(*map(self.holds, terms))
        if all(self.settled(term) == TRUE for term in terms):
            return Term(holds)
        return Term(holds, self.any(holds, *map(self.fails, terms)))

    def any_holds(self, terms: Sequence[Term]) -> Term:
        holds = self.any(*map(self.holds, terms))
        return Term(holds, self.any(holds, self.all(*map(self.settled, terms))))

    def needing(self, operands: Sequence[Term], result: Term) -> Term:
        """A result that needs every operand."""
        present = self.all(*(operand.present for operand in operands))
        inapplicable = self.any(*(operand.inapplicable for operand in operands), self.all(present, result.inapplicable))
        return Term(result.value, self.all(present, result.present), inapplicable)

    def only_if(self, condition: str, term: Term) -> Term:
        """The term, or else an unknown."""
        return Term(term.value, self.all(condition, term.present), self.all(condition, term.inapplicable))

    def agree(self, left: Term, right: Term) -> str:
        same = self.all(left.present, right.present, self.equal(left.value, right.value))
        return self.any(same, self.all(left.inapplicable, right.inapplicable))

    def either(self, condition: str, then: Term, otherwise: Term, type: Type) -> Term:
        sorts = ("Bool" if type.kind is Kind.YES_NO else "Real", "Bool", "Bool")
        return Term(*(self.choose(condition, *parts) for parts in zip(then, otherwise, sorts, strict=True)))

    def branch(self, condition: Term, then: Term, otherwise: Term, type: Type) -> Term:
        decided = self.settled(condition)
        decided = decided if decided == TRUE else self.any(decided, self.agree(then, otherwise))
        return self.only_if(decided, self.either(self.holds(condition), then, otherwise, type))

    def not_applicable(self, type: Type) -> Term:
        return Term(FALSE if type.kind is Kind.YES_NO else self.zero, FALSE, TRUE)
