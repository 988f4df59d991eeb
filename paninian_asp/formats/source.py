"""Lines of text from a file or stdin, whatever its compression, Unicode encoding and line ends."""

import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO, TYPE_CHECKING, NamedTuple

from ..errors import InputError, Place

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

MAX_LINE_BYTES = 1_000_000
STDIN = "-"
_SNIFFED = 512
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"%PDF": "a PDF",
    b"PK\x03\x04": "a zip archive or an office document",
    b"BZh9": "bzip2",
    b"\xfd7zXZ": "xz",
}
_UNDECODED = re.compile("[\ud800-\udfff]")
# A word may have quotes of its own, so only cells that no word could be are taken as quoted.
_QUOTED_CELL = re.compile(r'(?:^|(?<=\t))"(?=""|,"|(?<=^")[#<]|<fs|[^\t"]*[|=])((?:[^"\t]|"")+)"(?=\t|$)')
_QUOTED_ID = re.compile(r'"[\d.-]*"\t')  # then every cell of the row is quoted
_ANY_QUOTED_CELL = re.compile(r'(?:^|(?<=\t))"((?:[^"\t]|"")*)"(?=\t|$)')
_BAD_BYTES = "paninian-asp-mark"
codecs.register_error(_BAD_BYTES, lambda error: ("\udcff", getattr(error, "end", 0)))


class SourceLine(NamedTuple):
    text: str
    place: Place
    fault: str = ""


class _Rewound(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, start: bytes, rest: IO[bytes] | gzip.GzipFile) -> None:
        self._start, self._read = start, getattr(rest, "read1", rest.read)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view = memoryview(buffer)
        data = self._start[: len(view)] or self._read(len(view))
        self._start = self._start[len(data) :]
        view[: len(data)] = data
        return len(data)


def read_lines(path: str | Path) -> Iterator[SourceLine]:
    """Lines without their ends. One that cannot be read comes with its fault, and reading goes on."""
    name = "stdin" if path == STDIN else str(path)
    try:
        with ExitStack() as files:
            stream: IO[bytes] | gzip.GzipFile
            stream = sys.stdin.buffer if path == STDIN else files.enter_context(open(path, "rb"))
            start = stream.read(_SNIFFED)
            if start.startswith(b"\x1f\x8b"):
                stream = gzip.GzipFile(fileobj=io.BufferedReader(_Rewound(start, stream)))
                start = stream.read(_SNIFFED)
            encoding = _encoding(start, Place(name))
            yield from _lines(io.TextIOWrapper(io.BufferedReader(_Rewound(start, stream)), encoding, _BAD_BYTES), name)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"the gzip file is damaged or cut short ({error})", Place(name)) from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}", Place(name)) from None


def text_lines(text: str, name: str) -> Iterator[SourceLine]:
    return _lines(io.StringIO(text, newline=None), name)


def unquoted(lines: Iterable[SourceLine]) -> Iterator[SourceLine]:
    """A spreadsheet that saves a table puts quotes round a cell with a quote or a comma, and doubles those in it."""
    for line in lines:
        if '"' in line.text:
            cells = _ANY_QUOTED_CELL if _QUOTED_ID.match(line.text) else _QUOTED_CELL
            line = line._replace(text=cells.sub(lambda cell: cell[1].replace('""', '"'), line.text))
        yield line


def _encoding(start: bytes, place: Place) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for magic, kind in _NOT_TEXT.items():
        if start.startswith(magic):
            raise InputError(f"this is {kind}, not text; save it as UTF-8 text", place)
    # Without a mark, UTF-16 shows by its high bytes: 0 for ASCII, and 9 to 13 for the Indian scripts.
    for high, encoding in ((start[1::2], "utf-16-le"), (start[0::2], "utf-16-be")):
        if len(high) > 1 and b"\0" in high and sum(map(high.count, (0, *range(9, 14)))) > 0.8 * len(high):
            return encoding if start.count(0) < 0.6 * len(start) else "utf-32-" + encoding[-2:]
    if start.count(0) > 1:
        raise InputError("this is a binary file, not text", place)
    return "utf-8"


def _lines(stream: IO[str], name: str) -> Iterator[SourceLine]:
    number = 0
    while line := stream.readline(MAX_LINE_BYTES + 1):
        number += 1
        place = Place(name, number)
        text = line.rstrip("\n\x1a").lstrip("\ufeff")
        if len(text) * 4 > MAX_LINE_BYTES and len(text.encode(errors="replace")) > MAX_LINE_BYTES:
            while line and not line.endswith("\n"):
                line = stream.readline(MAX_LINE_BYTES)
            fault = f"the line is longer than the limit of {MAX_LINE_BYTES:,} bytes"
            yield SourceLine(_UNDECODED.sub("\ufffd", text[:80]) + "…", place, fault)
        elif _UNDECODED.search(text):
            fault = "the line is not valid Unicode (ISCII, a legacy font or a code page?); save the file as UTF-8"
            yield SourceLine(_UNDECODED.sub("\ufffd", text), place, fault)
        else:
            yield SourceLine(text, place)
