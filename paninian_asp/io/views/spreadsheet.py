"""CSV that a spreadsheet opens as it was meant."""

import csv
import io
from collections.abc import Iterable, Sequence

from .hits import Hit
from .text import printable

_BYTE_ORDER_MARK = "\ufeff"  # without it, Excel takes UTF-8 for a code page
_FORMULA = ("=", "+", "-", "@")
_COLUMNS = "file line id sentence verb verb_word tam label filler filler_word vibhakti phrase probability".split()


def header(names: Sequence[str] = _COLUMNS) -> str:
    return _BYTE_ORDER_MARK + rows([names])


def rows(cells: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_as_text(printable(str(cell))) for cell in row] for row in cells)
    return text.getvalue()


def _as_text(cell: str) -> str:
    return "'" + cell if cell.lstrip().startswith(_FORMULA) else cell


def karaka_rows(hit: Hit, even_without: bool = False) -> str:
    """A row for each karaka. A proposition that has none gets a row only if it is wanted `even_without`."""
    whole = hit.file, hit.line or "", hit.id, hit.text, hit.proposition.lemma, hit.proposition.verb, hit.tam
    chance = "" if hit.probability is None else f"{hit.probability:.3f}"
    karakas: list[Sequence[object]] = [(own.label, own.lemma, own.word, *own[3:]) for own in hit.fillers]
    return rows((*whole, *own, chance) for own in karakas or [("",) * 5] * even_without)
