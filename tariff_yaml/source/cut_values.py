"""Values that YAML cuts short without a word: `$1,425` at its comma between brackets, and `CT #1` at its hash.

Lists such as `[100,200,300]` and comments such as `#see below` are sound YAML, so only what is plainly one value
is refused.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ..problems import Place, TariffError, refusal

_LONGEST = 200
_NAME = re.compile(r"[a-z][a-z0-9_]*")
_THOUSANDS = re.compile(r"(?<![\w.:/])[1-9][0-9]{0,2}$")
_GROUP = re.compile(r"[0-9]{3}(?![\w:/-])")
_WORDS = re.compile(r"(?!(?:yes|no|true|false)$)[^\W\d][\w .'&§()/-]*")
_NUMBERED = re.compile(r"#(?:[0-9]+(?:[-.][0-9]+)?[A-Za-z]?|[A-Z]{1,2}-?[0-9]+|[A-Z])(?: [A-Z0-9(]\S*)*(?: [a-z]+)?")

Plain = tuple[str, Place] | None
"""A value with no quotes, or None for anything else."""


def check_commas(members: Sequence[Plain], is_list: bool) -> None:
    """`members` stand between one pair of brackets. In braces they are a name, its value, a name and so on."""
    if is_list:
        pairs = [(left, right) for left, right in pairwise(members) if left and right and _gap(left, right)]
        spaced = any(_gap(*pair) > 1 for pair in pairs)
        for left, right in pairs:
            if _gap(left, right) == 1 and _is_one_number(left[0][-_LONGEST:], right[0], spaced):
                raise _cut_at_comma(left, right)
        return
    for value, name, following in zip(members[1::2], members[2::2], members[3::2], strict=False):
        if value and value[0] and name and following and not following[0] and not _NAME.fullmatch(name[0]):
            has_colon = name[1].excerpt.startswith(":", name[1].column - 1 + name[1].width)
            if not has_colon:
                raise _cut_at_comma(value, name)


def check_hash(value: str, line: str, place: Place) -> None:
    """`place` is that of a # one space after a value with no quotes."""
    rest = re.split(r"[,}\]]| +#", line[place.column - 1 :][:_LONGEST])[0].rstrip()
    if _NUMBERED.fullmatch(rest) and (_WORDS.fullmatch(value) if value else " " not in rest):
        whole = f"{value} {rest}".strip()[-_LONGEST:]
        hint = f'Write "{whole}" in quotes. If it is a comment, put a space after the #.'
        message = f"YAML takes {rest} for a comment, which leaves {value[-_LONGEST:] or 'no value'}"
        raise refusal(message, replace(place, width=len(rest), excerpt=line), hint)


def _gap(left: tuple[str, Place], right: tuple[str, Place]) -> int:
    """The characters between two values on a line, or 0 if they are on different lines."""
    return max(right[1].column - left[1].column - left[1].width, 0) if left[1].line == right[1].line else 0


def _is_one_number(left: str, right: str, others_spaced: bool) -> bool:
    thousands = _THOUSANDS.search(left)
    if not thousands or not _GROUP.match(right):
        return False
    return "$" in left or right.startswith("0") or (others_spaced and len(thousands[0]) < 3)


def _cut_at_comma(left: tuple[str, Place], right: tuple[str, Place]) -> TariffError:
    before, after = left[0][-_LONGEST:], right[0][:_LONGEST]
    whole = f"{before},{' ' * (_gap(left, right) != 1)}{after}"
    place = replace(left[1], column=left[1].column + left[1].width, width=1)
    return refusal(
        f"between brackets a comma ends a value, so {whole} would be read as {before}",
        place,
        f'Put the whole value in quotes, as in "{whole}". If they are two, put a space after each comma of a list, '
        "and a colon after each name.",
    )
