"""A document reduced to the characters that carry its meaning, so that layout never counts as a change."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import accumulate, groupby, pairwise
from pathlib import Path
from typing import NamedTuple

from tariff_yaml.problems import did_you_mean, refusal

from .readers import ENDINGS, Run

_FOLDED = str.maketrans("‘’‚“”„‐‑‒–—−", "'''\"\"\"------", "\u00ad\u200b\ufeff•●▪◦·\uf0b7\uf0a7")
_PAGE_MARK = re.compile(r"\W*(.{0,80}\b)?page\s+\d+(\s+of\s+\d+)?\W*|.{0,100}©.{0,40}|- ?0 ?-", re.IGNORECASE)
_LIST_ITEM = re.compile(r"\s*([-•●▪]\s|\(?\w{1,6}(-\d)?\)\s|\d+[A-Z]?(\.\d+[A-Z]?)+\s+[A-Z])")
_SENTENCE_END = re.compile(r"[.;:?!][\"'”’)]*(?=\s+\W?[A-Z(]|\s*$)")
_LETTERS = re.compile(r"([!-,.-~]+)|\S")
_AFTER_A_SIGN = frozenset("$0123456789")
_BROKEN_AT_HYPHEN = re.compile(r"(?<=\w-)\n *(?=\w)")
_LINE = re.compile(r"\S[^\n\f]*")
_SHORTEST_PAGE = 10
_EDGE_LINES = 3


class Span(NamedTuple):
    """Positions in a Document's `letters`."""

    start: int
    end: int


def stretches(spans: Iterable[Span], cited: Sequence[Span]) -> list[Span]:
    """The spans that overlap none of those `cited`, with neighbours joined."""
    found: list[Span] = []
    for start, end in spans:
        if not any(it.start < end and start < it.end for it in cited):
            follows = found and found[-1].end == start
            found.append(Span(found.pop().start if follows else start, end))
    return found


def letters_of(text: str) -> str:
    return Document(Path(), [Run(text)]).letters


class Document:
    """
    letters: the text without white space, hyphens, bullets, headers and footers, in lower case.
    furniture: those headers and footers, with each number as 0. Another copy's may be passed in, for a copy that has
        lost its page breaks.
    """

    def __init__(self, path: Path, runs: Sequence[Run], furniture: Iterable[str] = ()) -> None:
        self.path, self.runs = path, runs
        self.text = text = "".join(run.text for run in runs)
        self._run_ends = list(accumulate(len(run.text) for run in runs))
        self.furniture, spans = _furniture(text, furniture) if path.name else (set(), [])
        self._body = text = _blanked(text, spans)
        self._offsets: list[int] = []
        letters = []
        for found in _LETTERS.finditer(text):
            start, end = found.span()
            if found[1]:
                letters.append(found[1].lower())
                self._offsets += range(start, end)
            # A dash counts only as the sign of a number: elsewhere it comes and goes with lines and lists.
            elif (plain := _plain(found[0])) != "-" or text[end : end + 1] in _AFTER_A_SIGN:
                letters.append(plain)
                self._offsets += [start] * len(plain)
        self.letters = "".join(letters)

    @cached_property
    def accepted(self) -> Document:
        """The document with its struck words gone."""
        kept = [run for run in self.runs if run.mark != "struck"]
        return self if len(kept) == len(self.runs) else Document(self.path, kept, self.furniture)

    def passage(self, span: Span) -> list[Run]:
        """The text of a span, on one line and with its marks."""
        start, end = self._offsets[span.start], self._offsets[span.end - 1] + 1
        edges = [start, *(it for it in self._run_ends if start < it < end), end]
        parts = [(self.runs[bisect_right(self._run_ends, a)].mark, self._body[a:b]) for a, b in pairwise(edges)]
        joined = ((mark, "".join(text for _, text in run)) for mark, run in groupby(parts, lambda it: it[0]))
        return [Run(re.sub(r"\s+", " ", _BROKEN_AT_HYPHEN.sub("", text)), mark) for mark, text in joined]

    def words(self, span: Span) -> list[Span]:
        starts = [
            at
            for at in range(max(span.start, 0), min(span.end, len(self.letters)))
            if at <= max(span.start, 0) or self.letters[at] == ";" or self.gap_before(at).strip("-")
        ]
        return [Span(*it) for it in pairwise([*starts, min(span.end, len(self.letters))])]

    def gap_before(self, at: int) -> str:
        """What stands between a letter and the one before it."""
        return self._body[self._offsets[at - 1] + 1 : self._offsets[at]] if 0 < at < len(self.letters) else "\n"

    def where(self, span: Span) -> str:
        """A page or a line, as far as the file has them."""
        offset = self._offsets[span.start]
        if "\f" in self.text:
            return f"page {self.text.count(chr(12), 0, offset) + 1}"
        lines = self.text.count("\n", 0, offset)
        return f"paragraph {lines // 2 + 1}" if self.path.suffix.lower() == ".docx" else f"line {lines + 1}"

    @cached_property
    def paragraphs(self) -> list[Span]:
        """A list item, a heading, or a capital after a gap or a short line that ends a sentence, begins one."""
        lines, starts, offset, before, gap = self._body.split("\n"), [0], 0, "", False
        width = sorted(len(line.strip()) for line in lines)[len(lines) * 9 // 10]
        for line in lines:
            if words := line.strip():
                closed = before.endswith((".", ":")) and len(before) < width * 0.85
                if _LIST_ITEM.match(line) or ((gap or closed) and not words[0].islower()):
                    starts.append(bisect_left(self._offsets, offset))
                before = words
            offset, gap = offset + len(line) + 1, not words
        return [Span(*it) for it in pairwise([*starts, len(self.letters)]) if it[0] < it[1]]

    @cached_property
    def sentence_edges(self) -> list[int]:
        ends = (bisect_left(self._offsets, it.end()) for it in _SENTENCE_END.finditer(self._body))
        return sorted({*ends, *(edge for it in self.paragraphs for edge in it)})

    def around(self, span: Span, sentences: bool) -> Span:
        """The span widened to whole paragraphs, or to whole sentences."""
        edges = self.sentence_edges if sentences else [edge for it in self.paragraphs for edge in it]
        return Span(edges[bisect_right(edges, span.start) - 1], edges[bisect_left(edges, span.end)])

    def occurrences(self, letters: str) -> list[int]:
        found, at = [], -1
        while (at := self.letters.find(letters, at + 1)) >= 0:
            found.append(at)
        return found


def document_files(path: Path) -> list[Path]:
    """A file, or those below a folder."""
    if not path.exists():
        hint = did_you_mean(str(path), map(str, path.parent.glob("*")), "Name your copy of the source texts.")
        raise refusal(f"there is no file or folder {path}", hint=hint)
    if path.is_file():
        return [path]
    below = (it for it in sorted(path.rglob("*")) if it.suffix.lower() in (*ENDINGS, ".doc", ".rtf") and it.is_file())
    if not (files := [it for it in below if not it.name.startswith((".", "~$"))]):
        raise refusal(f"{path} holds no text, Word or PDF file")
    return files


def _blanked(text: str, spans: Iterable[tuple[int, int]]) -> str:
    parts, reached = [], 0
    for start, end in sorted(spans):
        if (start := max(start, reached)) < end:
            parts += [text[reached:start], re.sub(r"\S", " ", text[start:end])]
            reached = end
    return "".join([*parts, text[reached:]])


@cache
def _plain(character: str) -> str:
    return "".join(unicodedata.normalize("NFKC", character.translate(_FOLDED)).casefold().split())


def _furniture(text: str, known: Iterable[str]) -> tuple[set[str], list[tuple[int, int]]]:
    """Lines that name a page or a copyright, and those that keep coming back at the top or foot of pages."""
    spans = [] if "\f" in text else list(_lost_furniture(text, known))
    text = _blanked(text, spans)
    marks = [it for it in _LINE.finditer(text) if len(it[0]) < 300 and _PAGE_MARK.fullmatch(_masked(it))]
    # Without page breaks, the lines that number the pages show where they end.
    marks += [] if "\f" in text or len(marks) > 2 else _evenly_spaced(text)
    breaks = re.finditer("\f", text) if "\f" in text else marks
    edges = [0, *sorted(it.end() for it in breaks), len(text)]
    pages = [[*_LINE.finditer(text, start, end)] for start, end in pairwise(edges)]
    lines = [*marks, *_running_lines(pages)] if len(pages) > 2 else marks
    return {it for it in map(_masked, lines) if len(it.split()) > 2}, spans + [line.span() for line in lines]


def _evenly_spaced(text: str) -> list[re.Match[str]]:
    """A line that comes back at a steady distance, from one end of the text to the other, is on every page."""
    lines, places = [*_LINE.finditer(text)], defaultdict(list)
    for number, line in enumerate(lines):
        places[_masked(line)].append(number)
    for words, numbers in places.items():
        if len(numbers) < 3 or words.endswith((".", ";", ":", ",")) or (words != "0" and len(words.split()) < 3):
            continue
        gaps = [b - a for a, b in pairwise(numbers)]
        whole_pages = gaps[:-1] if numbers[-1] == len(lines) - 1 else gaps
        if min(whole_pages) >= max(_SHORTEST_PAGE, 0.8 * max(*gaps, numbers[0], len(lines) - numbers[-1])):
            return [lines[it] for it in numbers]
    return []


def _running_lines(pages: list[list[re.Match[str]]]) -> Iterator[re.Match[str]]:
    """Bare page numbers, and words that are at the edge of nearby pages and hardly anywhere else."""
    everywhere = Counter(_masked(line) for page in pages for line in page)
    outer: dict[str, list[tuple[int, re.Match[str]]]] = defaultdict(list)
    for number, page in enumerate(pages):
        yield from (it for it in page[:1] + page[-1:] if _masked(it).strip("- ") == "0")
        for line in dict.fromkeys(page[:_EDGE_LINES] + page[-_EDGE_LINES:]):
            outer[_masked(line)].append((number, line))
    for words, found in outer.items():
        often = len(found) >= max(2 if len(pages) < 5 else 3, everywhere[words] - 1)
        nearby = any(0 < b - a <= 2 for (a, _), (b, _) in pairwise(found))
        if often and nearby and len(words.split()) > 2 and re.search("[A-Za-z]{3}", words):
            yield from (line for _, line in found)


def _lost_furniture(text: str, known: Iterable[str]) -> Iterator[tuple[int, int]]:
    """Another copy's headers and footers, in a copy that has run them into its lines."""
    # The longest first, so that a line which is a part of another does not take it apart.
    lines = sorted(known, key=len, reverse=True)
    if patterns := [r"\s+".join(re.escape(word).replace("0", r"\d+") for word in line.split()) for line in lines]:
        yield from (it.span() for it in re.finditer("|".join(patterns), text))


def _masked(line: re.Match[str]) -> str:
    return re.sub(r"\d+", "0", " ".join(line[0].split()))


def redline_text(runs: Iterable[Run]) -> str:
    """As plain text, in the marks that `git diff --word-diff` uses."""
    forms = {"plain": "{}", "struck": "[-{}-]", "inserted": "{{+{}+}}"}
    marked = (
        text.replace(words, forms[mark].format(words), 1) if (words := text.strip()) else text for text, mark in runs
    )
    return "".join(marked)
