"""Formula text to syntax, by the grammar in formula.lark."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import lru_cache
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
_UNIT_WORD = "(?:[A-Za-z]+)"
_ODD_UNIT = re.compile(r"(?![0-9])[\w€£¥¢₹°]+")
_SPREADSHEET_HINTS = [
    (r"^\s*=", "A formula does not start with =."),
    (r"==", "Write = or `is` to compare."),
    (r"(?i)\b(business|working|work) ?days?\b", "Write `DATE + 10 business days` or `DATE is a business day`."),
    (r"(?i):\d\d ?[ap]\.?m\b", "Write times on the 24-hour clock, such as 17:00."),
    (r"=[<>]", "Write <= or >=."),
    (r"\*\*", "Write a power with ^."),
    (r"&|\|", "Write `and` or `or`."),
    (r"(?i)\bif\s*\([^()]*[,;]", "Write `if CONDITION then VALUE else VALUE`."),
    (r"(?i)(?<!\w)(and|or)\s*\([^()]*[,;]", "Write `A and B` or `A or B`."),
    (r"\b(AND|OR|NOT|IF|THEN|ELSE|IS|OVER|WHERE|If|Then|Else)\b", "Write the language's own words in lower case."),
    (
        r"\$?\b[A-Z]{1,3}\$?\d+:\$?[A-Z]|\$[A-Z]{1,3}\$\d|\w!\$?[A-Z]",
        "Name a fact, as in sum(FACT over TABLE), not a cell.",
    ),
    (r"[€£¥¢₹]", "Declare the currency, as in `measures: [€]`, and write it after the number: 5 €."),
    (r"(?i)\bbetween\b", "Write `LOW <= X <= HIGH`."),
    (r"%\s*of\b", "Write `10 % * X`."),
    (r"\b\d+[eE]\d", "Write the number out in full."),
    (r";", "Put commas between values."),
    (r"[“”‘’]", 'Put straight quotes around text: "like this".'),
    (r"(?s)\bif\b(?!.*\belse\b)", "Every `if` needs `then` and `else`."),
    (r"(?<!\d)\.\d", "Write a 0 before the decimal point."),
    (r"\d,\d", "Write a decimal point, not a comma."),
    (r"(^|[(,*/])\s*\+", "Leave out a + in front of a value."),
]
_QUOTED = re.compile(r""""[^"]*"|'[^']*'""")
_DOLLARS_FIRST = re.compile(r"\$\s*(\d+(?:,\d{3}\b)*(?:\.\d+)?)((?:/[A-Za-z]\w*)*)")
_THOUSANDS = re.compile(r"(?<![\w.:])\d{1,3}(?:,\d{3}|, 0\d\d)+(?:\.\d+)?(?!\d)")
_CALL_OPENS = re.compile(r"(?:\w|\bof )\($")


class _Refused(Exception):
    """Its arguments are the message, the hint, and the start and end of what is meant."""


def parse(formula: Scalar, measures: Collection[str] = ()) -> Syntax:
    """`measures` are the declared units. Only they can tell the unit in `5 $/m3` from the name in `5 $/x3`."""
    if not formula.strip():
        raise refusal("the formula is empty", formula.place, "Write a value, a name or a calculation.")
    if len(formula) > MOST_CHARACTERS:
        raise refusal(f"the formula is over {MOST_CHARACTERS:,} characters", formula.place, "Name some of its parts.")
    odd_units = tuple(sorted(str(it) for it in measures if not (it.isascii() and it.isalpha()) and it in formula))
    try:
        return _parse_text(str(formula), odd_units)
    except _Refused as error:
        message, hint, start, end = error.args
        raise refusal(message, formula.place_of(start, end), hint) from None
    except UnexpectedInput as error:
        raise _unreadable(formula, error) from None


@lru_cache(maxsize=16)
def _grammar(odd_units: tuple[str, ...]) -> Lark:
    def build() -> bytes:
        text, tables = Path(__file__).with_name("formula.lark").read_text(encoding="utf-8"), BytesIO()
        spelt = "".join(f"{unit}|" for unit in odd_units if _ODD_UNIT.fullmatch(unit))
        text = text.replace(rf"{_UNIT_WORD}\b", rf"(?:{spelt}[A-Za-z]+)(?!\w)")
        Lark(text, start="formula", parser="lalr", propagate_positions=True).save(tables)
        return tables.getvalue()

    return Lark.load(BytesIO(cached((("grammar", lark_version), odd_units), bytes, build)))


@lru_cache(maxsize=8192)
def _parse_text(text: str, odd_units: tuple[str, ...]) -> Syntax:
    bare = _QUOTED.sub(lambda quoted: "'" * len(quoted[0]), text)
    if dollars := _DOLLARS_FIRST.search(bare):
        hint = f"Write the unit after the number: {dollars[1].replace(',', '')} ${dollars[2]}."
        raise _Refused("did not expect `$` here", hint, dollars.start(), dollars.start() + 1)
    if number := next(_ambiguous_numbers(bare), None):
        hint = (
            f"Write {re.sub('[, ]', '', number[0])}, without commas. Between two values, put a space after the comma."
        )
        raise _Refused(f"`{number[0]}` could be one number or several", hint, *number.span())
    return _syntax(_grammar(odd_units).parse(text), 0)


def _ambiguous_numbers(text: str) -> Iterator[re.Match[str]]:
    """Digits with commas, but not a call's only comma, as in max(0,100 - x), nor `one of (100,200,300)`."""
    opened, bracket_of, commas = [-1], {}, Counter[int]()
    for mark in re.finditer("[(),]", text):
        if mark[0] == ",":
            bracket_of[mark.start()] = opened[-1]
            commas[opened[-1]] += 1
        elif mark[0] == "(":
            opened.append(mark.start())
        elif opened[1:]:
            opened.pop()
    for number in _THOUSANDS.finditer(text):
        bracket = bracket_of[text.index(",", number.start())]
        before = text[max(bracket - 3, 0) : bracket + 1]
        a_list = commas[bracket] == (number[0].count(",") if before.endswith(("of (", "of(")) else 1)
        if not (a_list and _CALL_OPENS.search(before)) or re.search(", ?0", number[0]):
            yield number


def _unreadable(formula: Scalar, error: UnexpectedInput) -> TariffError:
    bare = _QUOTED.sub("''", formula)
    hint = next((hint for pattern, hint in _SPREADSHEET_HINTS if re.search(pattern, bare)), "")
    if bare.count("(") != bare.count(")"):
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
    span = tree.meta.start_pos, tree.meta.end_pos
    if depth > MOST_DEPTH:
        hint = "Name some of its parts. Each + or * in a row counts as a level."
        raise _Refused(f"the formula is nested over {MOST_DEPTH} deep", hint, *span)

    def inner(child: Any) -> Syntax:
        return _syntax(child, depth + 1)

    parts: list[Any] = tree.children
    match str(tree.data), parts:
        case "quantity", [token]:
            unit = token.lstrip("0123456789.")
            return syntax.Quantity(*span, token[: len(token) - len(unit)], " ".join(unit.split()))
        case "date", [token]:
            return syntax.Date(*span, str(token))
        case "clock", [token]:
            return syntax.Clock(*span, str(token))
        case "business_day", [subject, negated, _]:
            return syntax.BusinessDayTest(*span, inner(subject), bool(negated))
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
        # Spreadsheets and mathematics read these two in opposite ways.
        case "minus", [_, Tree(data="power")]:
            raise _Refused("a minus before a power can be read two ways", "Write -(x ^ 2) or (-x) ^ 2.", *span)
        case "power", [_, Tree(data="power")]:
            raise _Refused("a power of a power can be read two ways", "Write (x ^ 2) ^ 3 or x ^ (2 ^ 3).", *span)
        case "power", [Tree(data="quantity", children=[token]), _] if not str(token).replace(".", "").isdigit():
            raise _Refused("this power could be of the unit alone", "Write (5 MW) ^ 2, or 5 MW*MW.", *span)
        case "power", [base, exponent]:
            return syntax.Arithmetic(*span, "^", inner(base), inner(exponent))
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
            return syntax.OnDay(*span, syntax.Clock(clock.start_pos, clock.end_pos, str(clock)), inner(day))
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
