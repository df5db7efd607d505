"""Whether a citation falls in a section of a source text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from string import ascii_lowercase, ascii_uppercase

_NUMBER = r"\d\w*(?:\.\w+)*"
_LEVELS = r"(?:\([\w-]+\))"
_REFERENCE = re.compile(rf"(?P<sign>[§¶])[§¶]? ?(?P<number>{_NUMBER})(?P<levels>{_LEVELS}*)")
_FURTHER = re.compile(
    rf"(?:(?P<range> ?[-–—] ?| to | through )|,? and |, ?)"
    rf"(?:[§¶]? ?(?P<number>{_NUMBER})(?! [a-z]+\b(?<! and)(?<! to)(?<! through))|(?=\())(?P<levels>{_LEVELS}*)"
)
_PAGES = re.compile(r"(?P<name>.*[^\Ws])s? (?P<pages>\d{1,3}(?:(?:[-–]|, | and )\d{1,3})+)")
_ONES = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = [tens + ones for tens in ("", "x", "xx", "xxx") for ones in _ONES][1:]
_DIGITS = [str(number) for number in range(1, 1000)]


def falls_in(citation: str, section: str) -> bool:
    """Either may list several sections, or a range of them."""
    return any(_within(part).search(single) for part in singles(section) for single in singles(citation))


@cache
def singles(citation: str) -> tuple[str, ...]:
    """`Act §1(a)-(c); §2` is `Act §1(a)`, `Act §1(b)`, `Act §1(c)` and `Act §2`."""
    found: list[str] = []
    document = ""
    for part in filter(None, (" ".join(part.split()) for part in citation.split(";"))):
        if not _REFERENCE.search(part):
            found += _pages(part)
        while reference := _REFERENCE.search(part):
            before = re.sub(r"^,? ?(and )?", "", part[: reference.start()])
            document = before or document
            listed, part = _listed(reference, part)
            remark = "" if _REFERENCE.search(part) else part
            found += [f"{document}{reference['sign']}{it}{remark}" for it in listed]
    return tuple(found)


@cache
def _within(section: str) -> re.Pattern[str]:
    # §1.10.9 is neither §1.10.9A nor §1.10.9.1, and one defined term is not a longer one that begins with it.
    ending = r"(?!\w|[.-]\w)" if _REFERENCE.search(section) else r"(?!\w|[.-]\w| \w)"
    return re.compile(rf"(?<!\w){re.escape(section)}{ending}", re.IGNORECASE if "(" not in section else 0)


def _pages(part: str) -> Iterator[str]:
    """`slides 4-6` is `slide 4`, `slide 5` and `slide 6`."""
    yield part
    if listing := _PAGES.fullmatch(part):
        for first, last in re.findall(r"(\d+)(?:[-–](\d+))?", listing["pages"]):
            yield from (f"{listing['name']} {page}" for page in range(int(first), int(last or first) + 1))


def _listed(reference: re.Match[str], text: str) -> tuple[list[str], str]:
    """The reference and those that carry on from it, then the rest of the text."""
    paths, end = [_path(reference)], reference.end()
    while (further := _FURTHER.match(text, end)) and (further["number"] or further["levels"]):
        before, path = paths[-1], _path(further)
        if not further["number"]:
            depth = next((at for at in range(len(before) - 1, 0, -1) if _series(before[at], path[1], at)), 1)
            path = (*before[:depth], *path[1:])
        paths += [*(_between(before, path) if further["range"] else ()), path]
        end = further.end()
    return [number + "".join(f"({level})" for level in levels) for number, *levels in paths], text[end:]


def _path(reference: re.Match[str]) -> tuple[str, ...]:
    return (reference["number"] or "", *re.findall(r"\((.+?)\)", reference["levels"]))


def _series(first: str, last: str, depth: int) -> Sequence[str]:
    """The numbering that both belong to. Just below a section, (i) is a letter; deeper, it is a numeral."""
    letters = list(ascii_lowercase)
    choices = (_DIGITS, list(ascii_uppercase), *((letters, _ROMAN) if depth == 1 else (_ROMAN, letters)))
    return next((series for series in choices if first in series and last in series), ())


def _between(first: tuple[str, ...], last: tuple[str, ...]) -> list[tuple[str, ...]]:
    depth = next((at for at, (one, other) in enumerate(zip(first, last, strict=False)) if one != other), None)
    if depth is None:
        return []
    if depth:
        return [(*first[:depth], level) for level in _inside(first[depth], last[depth], depth)]
    stem, end = re.split(r"(?=(?:(?<!\d)\d+|\D)$)", last[0], maxsplit=1)
    if not first[0].startswith(stem):
        return []
    start = first[0].removeprefix(stem)
    return [(stem + level,) for level in (_inside(start, end, 0) if start else ["A", *_inside("A", end, 0)])]


def _inside(first: str, last: str, depth: int) -> Sequence[str]:
    series = _series(first, last, depth)
    return series[series.index(first) + 1 : series.index(last)] if series else ()
