"""A text file as blocks of whole lines in UTF-8, whatever its encoding and line ends."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from itertools import chain, islice, repeat
from pathlib import Path

from tariff_yaml.problems import Place, TariffError, refusal

BLOCK_BYTES = 12 << 20
MOST_LINE_BYTES = 4 << 20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_MOST_LINES_IN_A_CELL = 200
_UNDECODED = re.compile("[\udc80-\udcff]+")


def check_encoding(name: str | None) -> None:
    try:
        b"\n\n\n\n".decode(name or "utf-8", "ignore")
    except (LookupError, ValueError):
        raise refusal(f"there is no encoding named {name}", hint="Try one such as windows-1250 or mac-roman.") from None


def text_blocks(
    path: Path, encoding: str | None, notes: list[str], size: int | None = None, longest: int = MOST_LINE_BYTES
) -> Iterator[tuple[bytes, float]]:
    """Each block, with the share of the file read so far. Only the last may lack a line end."""
    carry, given = b"", 0
    for chunk, share in _chunks(path, encoding, size or BLOCK_BYTES):
        cut = len(chunk) if share == 1 else _last_line_end(chunk, carry)
        if not cut and share < 1:
            if len(carry) + len(chunk) <= longest + 1:
                carry += chunk
                continue
            cut = len(chunk)
        block, carry = carry + chunk[:cut], chunk[cut:]
        if b"\r" in block:
            block = block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        if fault := _fault(block, longest):
            # Lines are counted only now, which spares every sound file the work.
            earlier = islice(text_blocks(path, encoding, [], size, longest), given)
            line = sum(text.count(b"\n") for text, _ in earlier) + block.count(b"\n", 0, fault[0]) + 1
            raise refusal(fault[1], Place(str(path), line), fault[2])
        given += 1
        yield (block if block.isascii() else _as_utf8(block, path, notes)).removesuffix(b"\x1a"), share


def _fault(block: bytes, longest: int) -> tuple[int, str, str] | None:
    """Where the block stops being lines of text, with the cause and the way out."""
    if (at := block.find(b"\0")) >= 0:
        return at, "there is a NUL byte here, so the file is damaged or is not text", "Save it again as CSV."
    at = 0
    while len(block) - at > longest:
        if (end := block.rfind(b"\n", at, at + longest + 1)) < 0:
            return at, f"the line is over the limit of {longest:,} bytes", "Shorten it, or check its line ends."
        at = end + 1
    return None


def _chunks(path: Path, encoding: str | None, size: int) -> Iterator[tuple[bytes, float]]:
    """The first is smaller, because nothing else can start until it has been looked at."""
    total = path.stat().st_size
    with path.open("rb") as file:
        start = file.read(64)
        encoding = _marked(start) or encoding or "utf-8"
        at = len(codecs.BOM_UTF8) if start.startswith(codecs.BOM_UTF8) else 0
        decoder = None if encoding == "utf-8" else codecs.getincrementaldecoder(encoding)()
        for wanted in chain([size], repeat(2 * size)):
            # A chunk that stops at a line end becomes a block without being copied.
            file.seek(at + wanted)
            length = min(wanted + len(file.readline(1 << 16)), max(total - at, 0))
            file.seek(at)
            chunk = file.read(length)
            at += len(chunk)
            last = at >= total or not chunk
            try:
                yield (decoder.decode(chunk, last).encode() if decoder else chunk), 1 if last else at / total
            except UnicodeError:
                raise refusal(f"the file is not valid {encoding}", Place(str(path)), "Save it as UTF-8.") from None
            if last:
                return


def _marked(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for zeros, letters, encoding in ((start[1::2], start[::2], "utf-16-le"), (start[::2], start[1::2], "utf-16-be")):
        if zeros.count(0) * 2 > len(zeros) and 0 not in letters:
            return encoding
    return None


def _last_line_end(chunk: bytes, carry: bytes) -> int:
    """Just past the last line end that is outside quotes. A stray quote must not hold up the whole file."""
    mark = b"\n" if b"\n" in chunk else b"\r"
    last = cut = chunk.rfind(mark, 0, len(chunk) - chunk.endswith(b"\r")) + 1
    quotes = carry.count(b'"') + (chunk.count(b'"', 0, cut) if b'"' in chunk else 0)
    for _ in range(_MOST_LINES_IN_A_CELL):
        if quotes % 2 == 0 or not cut:
            return cut
        before = chunk.rfind(mark, 0, cut - 1) + 1
        quotes, cut = quotes - chunk.count(b'"', before, cut), before
    return last


def _as_utf8(block: bytes, path: Path, notes: list[str]) -> bytes:
    """Whatever is not UTF-8 is taken as Windows-1252, since files pasted together can hold both."""
    text = block.decode(errors="surrogateescape")
    if not _UNDECODED.search(text):
        return block
    try:
        data = _UNDECODED.sub(lambda found: found[0].encode(errors="surrogateescape").decode("cp1252"), text).encode()
    except UnicodeDecodeError:
        raise _unknown_encoding(path) from None
    # Western words have an accent here and there. A run of them is another script's code page.
    if re.search("[\udcc0-\udcff][\udc80-\udcff]{3}", text):
        raise _unknown_encoding(path)
    notes.append(f"{path} is not UTF-8 and was read as Windows-1252. --encoding names another.")
    return data


def _unknown_encoding(path: Path) -> TariffError:
    hint = "Save it again as CSV in UTF-8, or name its encoding with --encoding."
    return refusal("the file is not text in UTF-8, UTF-16 or Windows-1252", Place(str(path)), hint)
