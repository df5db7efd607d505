"""Text, Word and PDF files as runs of words that are plain, inserted or struck. A form feed ends a page."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, Literal, NamedTuple
from zipfile import ZipFile

from tariff_yaml.problems import Place, TariffError, refusal
from tariff_yaml.source.documents import read_text

Mark = Literal["plain", "inserted", "struck"]
_Box = tuple[float, float, float, float]

ENDINGS = (".txt", ".md", ".docx", ".pdf")
MOST_BYTES = 100_000_000
MOST_CHARACTERS = 5_000_000
_THICKEST_LINE = 2.5
_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_WORD_BREAKS = {"p": "\n\n", "br": "\n", "cr": "\n", "tab": "\t", "noBreakHyphen": "-"}


class Run(NamedTuple):
    text: str
    mark: Mark = "plain"


def read_runs(path: Path) -> list[Run]:
    place, ending = Place(str(path)), path.suffix.lower()
    if ending not in ENDINGS:
        raise refusal("this is not a text, Word (.docx) or PDF file", place, "Save it as one of those.")
    if path.stat().st_size > MOST_BYTES:
        raise refusal(f"the file is over the limit of {MOST_BYTES:,} bytes", place, "Split it.")
    runs, size = [], 0
    try:
        for run in {".docx": _word, ".pdf": _pdf}.get(ending, _text)(path):
            runs.append(run)
            if (size := size + len(run.text)) > MOST_CHARACTERS:
                raise refusal(f"the text is over the limit of {MOST_CHARACTERS:,} characters", place, "Split it.")
    except TariffError:
        raise
    except Exception as error:  # Each library has errors of its own for a damaged or locked file.
        hint = "It may be damaged, or locked with a password. Open it and save a copy."
        raise refusal(f"cannot read this as a {ending} file: {error}", place, hint) from None
    if not any(run.text.strip() for run in runs):
        hint = "It looks like a scan. Run it through text recognition (OCR), or use the publisher's own file."
        raise refusal("there is no text in this file", place, hint if ending == ".pdf" else "")
    return runs


def _text(path: Path) -> Iterator[Run]:
    yield Run(read_text(path, MOST_BYTES))


def _word(path: Path) -> Iterator[Run]:
    """python-docx's own `text` leaves out both sides of a tracked change, so this walks the XML."""
    import docx

    with ZipFile(path) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_BYTES:
            raise refusal(
                f"unpacked, the file is over the limit of {MOST_BYTES:,} bytes", Place(str(path)), "Split it."
            )
    body = docx.Document(str(path)).element.body

    def is_set(run: Any, *styles: str) -> bool:
        found = (run.find(f"{_WORD}rPr/{_WORD}{style}") for style in styles)
        return any(it is not None and it.get(f"{_WORD}val") not in ("0", "false", "none") for it in found)

    by_hand = any(is_set(run, "strike", "dstrike") for run in body.iter(f"{_WORD}r"))

    def walk(element: Any, mark: Mark) -> Iterator[Run]:
        name = str(element.tag).rpartition("}")[2]
        if name in ("del", "moveFrom") or (name == "r" and is_set(element, "strike", "dstrike")):
            mark = "struck"
        elif mark == "plain" and (name in ("ins", "moveTo") or (by_hand and name == "r" and is_set(element, "u"))):
            mark = "inserted"
        if name in ("t", "delText"):
            yield Run(element.text or "", mark)
        for child in element if name not in ("pPr", "Fallback") else ():
            yield from walk(child, mark)
        if name in _WORD_BREAKS:
            yield Run(_WORD_BREAKS[name])

    return walk(body, "plain")


def _pdf(path: Path) -> Iterator[Run]:
    """A strike is a thin line across the letters. Only where there is one does an underline mean an insertion."""
    import pypdfium2

    with pypdfium2.PdfDocument(path) as document:
        texts, lines, redline = [], [], False
        for page in document:
            letters = page.get_textpage()
            texts.append(letters.get_text_range())
            lines.append(list(_thin_lines(page, pypdfium2.raw)))
            if not redline and (crossing := _crossing(letters, lines[-1])):
                redline = any(it.mark == "struck" for it in _letters(letters, crossing, pypdfium2.raw))
        for number, (text, drawn) in enumerate(zip(texts, lines, strict=True)):
            marked = redline and drawn
            runs = _letters(document[number].get_textpage(), drawn, pypdfium2.raw) if marked else [Run(text)]
            for mark, run in groupby(runs, lambda it: it.mark):
                yield Run(_hyphenated("".join(it.text for it in run)), mark)
            yield Run("\n\f")


def _crossing(letters: Any, lines: list[_Box]) -> list[_Box]:
    """The lines that pass through some text. Going letter by letter is slow, and most lines only rule a table."""
    boxes = [letters.get_rect(at) for at in range(letters.count_rects() if lines else 0)]
    return [
        (left, low, right, high)
        for left, low, right, high in lines
        if any(it[1] < (low + high) / 2 < it[3] and left < it[2] and it[0] < right for it in boxes)
    ]


def _hyphenated(text: str) -> str:
    """PDFium has codes of its own for a hyphen at the end of a line."""
    return text.replace("\r", "").replace("\x02", "-\n").replace("\ufffe", "-\n")


def _thin_lines(page: Any, raw: Any) -> Iterator[_Box]:
    for shape in page.get_objects(filter=[raw.FPDF_PAGEOBJ_PATH]):
        left, bottom, right, top = box = shape.get_bounds()
        if top - bottom <= _THICKEST_LINE < right - left:
            yield box
    for number in range(raw.FPDFPage_GetAnnotCount(page)):
        note, box = raw.FPDFPage_GetAnnot(page, number), raw.FS_QUADPOINTSF()
        height = {raw.FPDF_ANNOT_STRIKEOUT: 0.45, raw.FPDF_ANNOT_UNDERLINE: 0.1}.get(raw.FPDFAnnot_GetSubtype(note))
        for part in range(raw.FPDFAnnot_CountAttachmentPoints(note) if height else 0):
            raw.FPDFAnnot_GetAttachmentPoints(note, part, box)
            level = box.y3 + (box.y1 - box.y3) * height
            yield box.x1, level, box.x2, level
        raw.FPDFPage_CloseAnnot(note)


def _letters(letters: Any, lines: list[_Box], raw: Any) -> Iterator[Run]:
    x, baseline = ctypes.c_double(), ctypes.c_double()
    mark: Mark = "plain"
    for index in range(letters.count_chars()):
        letter = chr(raw.FPDFText_GetUnicode(letters, index))
        if not letter.isspace():
            raw.FPDFText_GetCharOrigin(letters, index, x, baseline)
            mark = "plain"
            if near := [it for it in lines if it[0] - 20 < x.value < it[2] and abs(it[1] - baseline.value) < 20]:
                left, bottom, right, top = letters.get_charbox(index, loose=True)
                across = (it for it in near if it[0] <= (left + right) / 2 <= it[2])
                heights = [((it[1] + it[3]) / 2 - baseline.value) / ((top - bottom) or 1) for it in across]
                if any(0.12 < it < 0.45 for it in heights):
                    mark = "struck"
                elif any(-0.22 < it < 0.02 for it in heights):
                    mark = "inserted"
        yield Run(letter, mark)
