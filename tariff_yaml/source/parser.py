"""Formula text to syntax, by the grammar in formula.lark."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken
from lark import __version__ as lark_version

from ..cache import cached
from ..problems import TariffError, refusal
from . import syntax
from .documents import Scalar
from .syntax import Syntax

MOST_CHARACTERS = 5_000
MOST_DEPTH = 60

_SPELLINGS = {"−": "-", "×": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!=", "<>": "!="}
_HABITS = [
    (r"==", "Write = or `is` to compare."),
    (r"\$\s*\d", "Write the unit after the number, as in 1000 $/MWh."),
    (r"\d,\d{3}\b", "Write numbers without commas."),
    (r"&|\|", "Write `and` or `or`."),
    (r"(?i)\bif\s*\([^()]*,", "Write `if CONDITION then VALUE else VALUE`."),
    (r"\b(AND|OR|NOT|IF)\b", "Write the language's own words in lower case."),
    (r"^\s*=", "A formula does not start with =."),
    (r"(?s)\bif\b(?!.*\belse\b)", "Every `if` needs `then` and `else`."),
    (r"(?<!\d)\.\d", "Write a 0 before the decimal point."),
]


class _TooDeep(Exception):
    pass


def parse(formula: Scalar) -> Syntax:
    if not formula.strip():
        raise refusal("the formula is empty", formula.place, "Write a value, a name or a calculation.")
    if len(formula) > MOST_CHARACTERS:
        raise refusal(f"the formula is over {MOST_CHARACTERS:,} characters", formula.place, "Name some of its parts.")
    try:
        return _parse_text(str(formula))
    except _TooDeep:
        raise refusal(
            f"the formula is nested over {MOST_DEPTH} deep", formula.place, "Name some of its parts."
        ) from None
    except UnexpectedInput as error:
        raise _unreadable(formula, error) from None


@cache
def _grammar() -> Lark:
    def build() -> bytes:
        text, tables = Path(__file__).with_name("formula.lark").read_text(encoding="utf-8"), BytesIO()
        Lark(text, start="formula", parser="lalr", propagate_positions=True).save(tables)
        return tables.getvalue()

    return Lark.load(BytesIO(cached(("grammar", lark_version), bytes, build)))


@lru_cache(maxsize=8192)
def _parse_text(text: str) -> Syntax:
    return _syntax(_grammar().parse(text), 0)


def _unreadable(formula: Scalar, error: UnexpectedInput) -> TariffError:
    hint = next((hint for habit, hint in _HABITS if re.search(habit, formula)), "")
    if formula.count("(") != formula.count(")"):
        hint = "The brackets do not pair up."
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        end = len(formula.rstrip())
        return refusal("the formula stops too soon", formula.place_of(end - 1, end), hint or "A value must follow.")
    start = error.pos_in_stream or 0
    word = str(error.token) if isinstance(error, UnexpectedToken) else formula[start]
    hint = hint or "Look for a missing operator or value just before it. Names join their words with _."
    return refusal(f"did not expect `{word}` here", formula.place_of(start, start + len(word)), hint)


def _name(token: Token) -> syntax.Name:
    return syntax.Name(token.start_pos or 0, token.end_pos or 0, str(token))


def _syntax(tree: Tree[Token], depth: int) -> Syntax:
    if depth > MOST_DEPTH:
        raise _TooDeep
    span = tree.meta.start_pos, tree.meta.end_pos

    def inner(child: Any) -> Syntax:
        return _syntax(child, depth + 1)

    parts: list[Any] = tree.children
    match str(tree.data), parts:
        case "quantity", [token]:
            unit = token.lstrip("0123456789.")
            return syntax.Quantity(*span, token[: len(token) - len(unit)], unit.strip())
        case "date", [token]:
            return syntax.Date(*span, str(token))
        case "text", [token]:
            return syntax.Text(*span, token[1:-1])
        case "inapplicable", _:
            return syntax.Inapplicable(*span)
        case "name" | "this" as kind, [token]:
            return syntax.Name(*span, str(token), this=kind == "this")
        case "group", [child]:
            return inner(child)
        case "arithmetic", [left, operator, right]:
            return syntax.Arithmetic(*span, _SPELLINGS.get(operator, str(operator)), inner(left), inner(right))
        case "minus", [_, operand]:
            return syntax.Minus(*span, inner(operand))
        case "comparison", _:
            sides = [inner(side) for side in parts[::2]]
            tests = [
                syntax.Comparison(left.start, right.end, _SPELLINGS.get(operator, str(operator)), left, right)
                for left, operator, right in zip(sides, parts[1::2], sides[1:], strict=False)
            ]
            if len(tests) == 1:
                return replace(tests[0], start=span[0], end=span[1])
            return syntax.Logic(*span, "and", tuple(tests))
        case "same", [left, negated, right]:
            return syntax.Comparison(*span, "!=" if negated else "=", inner(left), inner(right))
        case "status", [subject, negated, status]:
            return syntax.StatusTest(*span, inner(subject), str(status), bool(negated))
        case "one_of", [subject, negated, *options]:
            return syntax.OneOf(*span, inner(subject), tuple(inner(option) for option in options), bool(negated))
        case "negated", [operand]:
            return syntax.Not(*span, inner(operand))
        case "both" | "either" as kind, _:
            return syntax.Logic(*span, "and" if kind == "both" else "or", tuple(inner(part) for part in parts))
        case "conditional", [condition, then, otherwise]:
            return syntax.Conditional(*span, inner(condition), inner(then), inner(otherwise))
        case "otherwise", [first, fallback]:
            return syntax.Otherwise(*span, inner(first), inner(fallback))
        case "on_day", [clock, day]:
            return syntax.OnDay(*span, syntax.Text(clock.start_pos, clock.end_pos, str(clock)), inner(day))
        case "at", [subject, *bindings]:
            pairs = tuple((_name(binding.children[0]), inner(binding.children[1])) for binding in bindings)
            return syntax.At(*span, inner(subject), pairs)
    function, arguments, orders, over, per, when, where = parts
    ordering = orders.children if orders else []
    during = when.children if when and when.data == "during" else None
    return syntax.Call(
        *span,
        function=_name(function),
        arguments=tuple(inner(argument) for argument in arguments.children),
        orders=tuple(
            (inner(by), word.endswith("highest")) for word, by in zip(ordering[::2], ordering[1::2], strict=True)
        ),
        over=_name(over.children[1]) if over else None,
        listed=bool(over and over.children[0]),
        per=tuple(_name(key) for key in per.children) if per else (),
        between=(inner(when.children[0]), inner(when.children[1])) if when and not during else None,
        during=inner(during[0]) if during else None,
        so_far=bool(during and during[1]),
        where=inner(where.children[0]) if where else None,
    )
