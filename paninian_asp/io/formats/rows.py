"""Text that stands in rows, each with its id: CSV, TSV and JSON Lines."""

import csv
import json
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence
from paninian_asp.text.escapes import DOUBLED_QUOTES, JSON_ESCAPES
from paninian_asp.text.lines import LONGEST_LINE, SourceLine
from paninian_asp.text.places import Places
from paninian_asp.text.scripts import script_of
from paninian_asp.text.wrapping import has_stop

from .plain import Passage, Piece, pieced

ROW_FORMATS = ("csv", "tsv", "jsonl")
SAMPLE = 50  # rows that the delimiter, the header and the text's column are told from
_DELIMITERS = "\t;,|"
_LINES_A_ROW, _TITLE_ROWS = 1000, 6
_TEXT_NAME = re.compile(r"text|sentences?|content|body|utterance", re.IGNORECASE)
_ID_NAME = re.compile(r"(?i:(?:\w*[\W_])?(?:id|key|no\.?|number)|#)|\w+I[Dd]")
_ID = re.compile(r"(?=.*\d)[\w.:/#-]{1,64}")
_NAME = re.compile(r"[A-Za-z_#][\w#.-]*(?: [\w.()-]+)?|", re.ASCII)
_GOES_ON = re.compile(r" |\d+ ")  # after the comma of "1947, when" or of "10,000 people"
_JSON_STRING = re.compile(r'"((?:[^"\\]++|\\.)*+)"(\s*:)?')  # with a colon, a field's name
_OF_RESULT = {"text", "status", "words", "readings"}
_RESULT_START = re.compile(r'\{(?:"\w+": (?:\d+|"(?:[^"\\]++|\\.)*+"), )*?"text": "(?:[^"\\]++|\\.)*+"')


class Row(NamedTuple):
    cells: dict[str, str]  # by the name of the column, or else its number
    lines: list[SourceLine]
    fault: str = ""
    is_result: bool = False  # of `parse`


def is_json_row(line: str) -> bool:
    return re.match(r'\s*\{\s*"[^"]*"\s*:', line) is not None


def looks_like_table(lines: Sequence[SourceLine]) -> bool:
    """Prose has commas too, so a table must show a header, or else an id in each row."""
    delimiter, width = _shape(lines)
    every = [cells for cells, _ in _cells(lines, delimiter)]
    rows = [cells for cells in every if len(cells) == width]
    if width < 2 or not any(len(cell.split()) > 1 for cells in rows for cell in cells):
        return False
    if any(_TEXT_NAME.fullmatch(cell) or _ID_NAME.fullmatch(cell) for cell in rows[0]) and _is_header(
        rows[0], rows[1:]
    ):
        return True
    is_prose = delimiter != "\t" and (len(rows) < 2 or any(_GOES_ON.match(cells[1]) for cells in rows))
    below = rows[delimiter == "\t" and _is_header(rows[0], rows[1:]) :]
    has_ids = any(all(map(_ID.fullmatch, cells)) for cells in zip(*below, strict=True))
    return has_ids and rows == every and not is_prose


def read(lines: Iterable[SourceLine], format: str, column: str | None) -> Iterator[Passage | Sentence]:
    """Each row's text, or a sentence with the reason why it has none."""
    rows = _json_rows(lines, column) if format == "jsonl" else _table_rows(iter(lines), column)
    sample = list(islice(rows, SAMPLE))
    sound = [row for row in sample if not row.fault]
    column = _text_column(sound, column) if sound else ""
    id_column = _id_column(sound, column)
    for row in chain(sample, rows):
        first, id = row.lines[0], " ".join(row.cells.get(id_column, "").split())
        if row.fault or column not in row.cells:
            error = row.fault or f"the row has no text in `{column}`"
            yield Sentence([], " ".join(line.text for line in row.lines), id, place=first.place, error=error)
        elif (text := row.cells[column]).strip():
            line = _before_words(first.text) if row.is_result else first.text
            pieces = _json_pieces(line, column) if format == "jsonl" else _cell_pieces(row, column)
            fault, record = max(line.fault for line in row.lines), first.text * row.is_result
            yield _placed(pieces, row.lines)._replace(text=text, fault=fault, id=id, record=record)


def _cells(lines: Iterable[SourceLine], delimiter: str) -> Iterator[tuple[list[str], list[SourceLine]]]:
    """A line whose quotes are not those of CSV has them as part of its text."""
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_LINE))
    rest, returned, taken = iter(lines), deque[SourceLine](), list[SourceLine]()

    def texts() -> Iterator[str]:
        while len(taken) < _LINES_A_ROW and (line := returned.popleft() if returned else next(rest, None)):
            taken.append(line)
            yield line.text + "\n"

    while True:
        try:
            if (cells := next(csv.reader(texts(), delimiter=delimiter, strict=True), None)) is None:
                return
            is_sound = delimiter != "\t" or not taken[1:] or "\t" not in "".join(cells)
        except csv.Error:
            is_sound = False
        if not is_sound:
            returned.extendleft(reversed(taken[1:]))
            cells, taken[1:] = taken[0].text.split(delimiter), []
        if cells and any(map(str.strip, cells)):
            yield cells, taken[:]
        taken.clear()


def _shape(lines: Sequence[SourceLine]) -> tuple[str, int]:
    """The delimiter that gives most rows one number of cells, and that number."""
    shapes = [(0.5, "\0", 1)]
    for delimiter in _DELIMITERS:
        rows = [cells for cells, _ in _cells(lines, delimiter)]
        widths = Counter(len(cells) for cells in rows)
        width, count = max(widths.items(), key=lambda item: (item[1] - (item[0] < 2), -item[0]), default=(1, 0))
        if rows[1:] and len(rows[0]) > 1 and all(map(_NAME.fullmatch, rows[0])) and width >= len(rows[0]):
            width, count = len(rows[0]), len(rows)  # a header settles it
        if width > 1 and not (delimiter == "|" and not any(cells[-1].strip() for cells in rows)):  # typed for a danda
            shapes.append((count / len(rows), delimiter, width))
    return max(shapes, key=lambda shape: shape[0])[1:]


def _is_header(cells: list[str], others: list[list[str]]) -> bool:
    names = [cell.strip() for cell in cells]
    if any(_TEXT_NAME.fullmatch(name) for name in names):
        return True
    if (
        not others
        or any(map(_ID.fullmatch, names[:1]))
        or any(name.split()[3:] or has_stop(name) and script_of(name) for name in names)
    ):
        return False
    # A column of ids or of Indian text, under a cell that is neither.
    return any(
        (all(map(_ID.fullmatch, below)) and not _ID.fullmatch(name))
        or (all(map(script_of, below)) and bool(_NAME.fullmatch(name)))
        for name, *below in zip(names, *others, strict=True)
    )


def _table_rows(lines: Iterator[SourceLine], column: str | None) -> Iterator[Row]:
    start = list(islice(lines, 4 * SAMPLE))
    start = start[1:] if start and re.fullmatch("sep=.", start[0].text) else start  # a spreadsheet's hint
    delimiter, width = _shape(start)
    whole = [(cells, own) for cells, own in _cells(start, delimiter) if len(cells) == width] or [([], start)]
    wanted = None if (column or "0").isdecimal() else column
    named = (row for row in whole[:_TITLE_ROWS] if any(c == wanted or _TEXT_NAME.fullmatch(c) for c in row[0]))
    first, top = next(named, whole[0])
    is_header = wanted in [cell.strip() for cell in first] or _is_header(first, [cells for cells, _ in whole[1:]])
    header = first if is_header else None
    names = [str(at) for at in range(1, width + 1)]
    names = [
        cell.strip() if cell.strip() and first.count(cell) == 1 else names[at]
        for at, cell in enumerate(header or names)
    ]
    for cells, own in _cells(chain(start, lines), delimiter):
        if header and own[0].place < top[0].place:
            yield Row({}, own, "the row stands above the table's header")
        elif len(cells) < width or any(map(str.strip, cells[width:])):
            advice = f"is a cell with `{delimiter}` not in quotes? --from text reads prose".replace("`\t`", "a tab")
            yield Row({}, own, f"expected {width} cells, found {len(cells)}; {advice}")
        elif cells != header:
            yield Row(dict(zip(names, cells, strict=False)), own)


def _json_rows(lines: Iterable[SourceLine], column: str | None) -> Iterator[Row]:
    for line in filter(lambda own: own.text.strip(), lines):
        try:
            fields = json.loads(line.text, strict=False)
            is_result = column in (None, "text") and isinstance(fields, dict) and fields.keys() >= _OF_RESULT
            cells = {name: fields[name] for name in ("id", "text") if name in fields} if is_result else fields
            row = Row(dict(_fields(cells, "")), [line], is_result=is_result)
        except (ValueError, RecursionError) as error:
            row = Row({}, [line], f"the line is not JSON ({getattr(error, 'msg', 'too deep')})")
        yield row


def _before_words(result: str) -> str:
    """As `parse` writes a result, its text comes first, and the long rest need not be read again."""
    start = _RESULT_START.match(result)
    return start[0] + "}" if start else result


def _fields(value: Any, path: str) -> Iterator[tuple[str, str]]:
    """A nested field is named by its path, as in `post.text`."""
    if isinstance(value, dict):
        for name, own in value.items():
            yield from _fields(own, f"{path}.{name}" if path else name)
    elif isinstance(value, list):  # the items of one field are its lines
        lines: dict[str, list[str]] = {}
        for name, text in (field for item in value for field in _fields(item, path)):
            lines.setdefault(name, []).append(text)
        yield from ((name, "\n".join(own)) for name, own in lines.items())
    elif isinstance(value, str | int | float) and not isinstance(value, bool) and value == value:  # NaN is no text
        yield path or "text", str(value).encode(errors="replace").decode()


def _text_column(rows: list[Row], wanted: str | None) -> str:
    """The one that is asked for, or named as text, or else the only one with sentences in it."""
    names = list(dict.fromkeys(name for row in rows for name in row.cells))
    listed, place = ", ".join(f"`{name}`" for name in names), rows[0].lines[0].place
    if wanted is not None:
        numbered = names[int(wanted) - 1 : int(wanted)] if wanted.isdecimal() and len(wanted) < 9 else []
        found = [name for name in names if name == wanted] or [n for n in names if n.lower() == wanted.lower()]
        if not (found or numbered):
            raise InputError(f"there is no column `{wanted}`; the columns are {listed}", place)
        return (found or numbered)[0]
    cells = {name: [cell for row in rows if (cell := row.cells.get(name, "")).strip()] for name in names}
    words = {name: [len(re.findall(r"(?<!\S)[^\s\d]+", cell)) for cell in cells[name]] for name in names}
    indian = [name for name in names if any(map(script_of, cells[name]))]
    prose = [name for name in names if max(words[name], default=0) > 1] or indian
    # Beside a translation, but not where the Indian text may be only names.
    sentences = [name for name in prose if name in indian and sum(words[name]) > 2 * len(words[name])]
    prose = sentences if sentences == [name for name in prose if name in indian] != [] else prose
    named = [name for name in names if _TEXT_NAME.fullmatch(name.split(".")[-1]) and (name in prose or not prose)]
    for found in (named, prose, names):
        if len(found) == 1:
            return found[0]
    raise InputError(f"it is not plain which column has the text; give --column with one of {listed}", place)


def _id_column(rows: list[Row], text_column: str) -> str:
    names = [name for name in (rows[0].cells if rows else ()) if name != text_column]
    named = sorted(filter(_ID_NAME.fullmatch, names), key=lambda name: name.lower() != "id")
    distinct = (name for name in names[:1] if len({row.cells.get(name) for row in rows}) == len(rows))
    return next(chain(named, (own for own in distinct if _ID.fullmatch(rows[0].cells[own].strip()))), "")


def _placed(pieces: Iterable[Piece], lines: list[SourceLine]) -> Passage:
    """From a cell's pieces, by their offsets in its row."""
    places = Places("\n".join(line.text for line in lines))

    def place(offset: int) -> tuple[int, int]:
        line, column = places.place(offset)
        return lines[line - 1].place.line, column

    return pieced(pieces, lines[0].place.file, place)


def _cell_pieces(row: Row, column: str) -> Iterator[Piece]:
    """The cells before it are measured, since one of them may have the same words."""
    typed, offset = "\n".join(line.text for line in row.lines), 0
    for name, cell in row.cells.items():
        is_quoted = typed.startswith(f'"{DOUBLED_QUOTES.write(cell)}"', offset)
        spelt = DOUBLED_QUOTES.write(cell) if is_quoted else cell
        offset += is_quoted
        if name != column:
            offset += len(spelt) + is_quoted + 1
            continue
        for line in re.finditer(".*\n?", spelt):
            start = offset + line.start()
            yield from DOUBLED_QUOTES.pieces(line[0], start) if is_quoted else [(line[0], start)]
        return


def _json_pieces(line: str, field: str) -> Iterator[Piece]:
    """The row is read once more with each string's offset in its place, to learn which strings the field has."""
    offsets = _JSON_STRING.sub(lambda string: string[0] if string[2] else f'"@{string.start()}"', line)
    for item in dict(_fields(json.loads(offsets, strict=False), ""))[field].split("\n"):
        string = _JSON_STRING.match(line, int(item[1:])) if item.startswith("@") else None
        yield from JSON_ESCAPES.pieces(string[1], string.start(1)) if string else [(item, max(0, line.find(item)))]
        yield "\n", string.end(1) if string else 0
