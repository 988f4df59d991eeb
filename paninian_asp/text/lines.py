"""Lines of text from a file or stdin, whatever its compression, Unicode encoding and line ends."""

import codecs
import gzip
import io
import lzma
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from importlib import import_module
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, NamedTuple

from paninian_asp.core.errors import InputError, Place

from .scripts import script_of
from .spelling import DAMAGED

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

LONGEST_LINE = 100_000_000  # characters, since a line is held whole
STDIN = "-"
_SNIFFED = 2048
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_COMPRESSED = {rb"\x1f\x8b": "gzip", rb"BZh[1-9]1AY": "bz2", rb"\xfd7zXZ": "lzma"}
_ZIP = b"PK\x03\x04"
_NOT_TEXT = {
    rb"%PDF": "a PDF",
    rb"(?:\xef\xbb\xbf)?\s*\{\\rtf": "an RTF document",
    _ZIP: "a zip archive or an office document",
    rb"\xd0\xcf\x11\xe0": "an office document",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a binary image",
}
_CONTROL_BYTES = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f\x7f]")
_ISCII_WORD = re.compile(rb"(?:[\xa4-\xb2\xb3-\xd8]\xe9?[\xda-\xe8]?[\xa1-\xa3]?){2,}")
_UNDECODED = re.compile("[\ud800-\udfff]")
# A word may have quotes of its own, so only cells that no word could be are taken as quoted.
_QUOTED_CELL = re.compile(r'(?:^|(?<=\t))"(?=""|,"|(?<=^")[#<]|<fs|[^\t"]*[|=])((?:[^"\t]|"")+)"(?=\t|$)')
_QUOTED_ID = re.compile(r'"[\d.-]*"\t')  # then every cell of the row is quoted
_ANY_QUOTED_CELL = re.compile(r'(?:^|(?<=\t))"((?:[^"\t]|"")*)"(?=\t|$)')
_BAD_BYTES = "paninian-asp-mark"
_FIRST_SURROGATE = 0xD800


def _marked(error: UnicodeError) -> tuple[str, int]:
    """One surrogate stands for the bad bytes, and tells how many they are."""
    assert isinstance(error, UnicodeDecodeError)
    return chr(_FIRST_SURROGATE + error.end - error.start), error.end


codecs.register_error(_BAD_BYTES, _marked)


class SourceLine(NamedTuple):
    """Under a `fault`, the replacement character stands for what could not be read."""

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


class Unpacked(NamedTuple):
    """An open file, less any compression. One in text mode has no `start`."""

    stream: Any
    name: str
    start: bytes | None

    def lines(self) -> Iterator[SourceLine]:
        """Without their ends. One that cannot be read comes with its fault, and reading goes on."""
        if self.start is None:
            return _lines(self.stream, self.name)
        return _lines(io.TextIOWrapper(self.stream, _encoding(self.start, Place(self.name)), _BAD_BYTES), self.name)


def read_lines(path: str | Path) -> Iterator[SourceLine]:
    with opened(path) as file:
        yield from file.lines()


@contextmanager
def opened(path: str | Path) -> Iterator[Unpacked]:
    name = "stdin" if path == STDIN else str(path)
    try:
        with nullcontext(sys.stdin.buffer) if path == STDIN else open(path, "rb") as file, unpacked(file, name) as own:
            yield own
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}", Place(name)) from None


@contextmanager
def unpacked(stream: Any, name: str) -> Iterator[Unpacked]:
    """Of an open file, in text or in binary mode."""
    try:
        if isinstance(stream.read(0), str):
            yield Unpacked(stream, name, None)
            return
        start = stream.read(_SNIFFED)
        for magic, module in _COMPRESSED.items():
            if re.match(magic, start):
                stream = import_module(module).open(io.BufferedReader(_Rewound(start, stream)))
                start = stream.read(_SNIFFED)
        yield Unpacked(io.BufferedReader(_Rewound(start, stream)), name, start)
    except (gzip.BadGzipFile, EOFError, zlib.error, lzma.LZMAError) as error:
        raise InputError(f"the compressed file is damaged or cut short ({error})", Place(name)) from None
    except UnicodeDecodeError as error:
        raise InputError(f"cannot be read as {error.encoding}; give its path in place of it", Place(name)) from None


def is_zip(start: bytes | None) -> bool:
    return start is not None and start.startswith(_ZIP)


def decoded(content: bytes, name: str) -> tuple[str, str]:
    """A whole file with the characters that its lines count, and its encoding."""
    encoding = _encoding(content, Place(name))
    return content.decode(encoding, _BAD_BYTES), encoding


def byte_length(text: str, encoding: str) -> int:
    """Of a stretch of what `decoded` gave."""
    return len(text.encode(encoding, "ignore")) + sum(ord(bad) - _FIRST_SURROGATE for bad in _UNDECODED.findall(text))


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
    start = start[:_SNIFFED]
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for magic, kind in _NOT_TEXT.items():
        if re.match(magic, start):
            raise InputError(f"this is {kind}, not text; save it as UTF-8 text", place)
    # Without a mark, UTF-16 shows by its high bytes: 0 for ASCII, and 9 to 13 for the Indian scripts.
    for high, encoding in ((start[1::2], "utf-16-le"), (start[0::2], "utf-16-be")):
        if len(high) > 1 and b"\0" in high and sum(map(high.count, (0, *range(9, 14)))) > 0.8 * len(high):
            return encoding if start.count(0) < 0.6 * len(start) else "utf-32-" + encoding[-2:]
    text = start.decode(errors="replace")
    undecoded, controls = text.count(DAMAGED), len(_CONTROL_BYTES.findall(start))
    if start.count(0) > 1 or (undecoded and controls > max(1, len(start) / 50)):
        raise InputError("this is a binary file, not text", place)
    if undecoded and not script_of(text) and sum(map(len, _ISCII_WORD.findall(start))) > len(start) / 3:
        raise InputError("this looks like ISCII, not Unicode; convert it to UTF-8 first", place)
    return "utf-8"


def _lines(stream: io.TextIOBase, name: str) -> Iterator[SourceLine]:
    number = 0
    while line := stream.readline(LONGEST_LINE):
        number += 1
        place = Place(name, number)
        text = line.rstrip("\r\n\x1a").lstrip("\ufeff")
        if len(line) == LONGEST_LINE:
            while line and not line.endswith("\n"):
                line = stream.readline(LONGEST_LINE)
            yield SourceLine(DAMAGED, place, f"the line is longer than the limit of {LONGEST_LINE:,} characters")
        elif _UNDECODED.search(text):
            fault = "the line is not valid Unicode (ISCII, a legacy font or a code page?); save the file as UTF-8"
            yield SourceLine(_UNDECODED.sub(DAMAGED, text), place, fault)
        else:
            yield SourceLine(text, place)
