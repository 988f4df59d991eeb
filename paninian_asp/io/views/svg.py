"""Readings as a picture that stands alone, for a handout. page/draw.js lays out the same arcs on a screen.

No font is at hand to measure, so widths are generous estimates. Styles are attributes, which word processors read too.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, tostring

from paninian_asp.core.reading import Reading
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.wording import Wording
from paninian_asp.text.scripts import display_width

from .text import group_text, printable, status_text

_BOX, _GAP, _STEP, _MARGIN, _TIP, _BEND, _LINE = 36, 14, 24, 12, 6, 9, 26
_WORDS, _LABELS, _REMARKS = 18, 12, 14  # font sizes
_INK, _ARC, _NEW, _BAD = "#1f2933", "#2b5797", "#b45309", "#b91c1c"
_LONGEST_NAME = 14  # characters over an arc
_FONTS = "'Noto Sans', 'Noto Sans Devanagari', 'Noto Sans Telugu', 'Nirmala UI', sans-serif"
_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
_SIZE = re.compile(r'<svg [^>]*?width="(\d+)" height="(\d+)"')


@dataclass(eq=False)
class _Arc:
    dependent: int
    head: int
    text: str
    colour: str
    is_shared: bool
    start: float = 0  # where it leaves its head's box
    end: float = 0
    level: int = 0

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def half(self) -> float:
        """Of the label's width."""
        return _width(self.text, _LABELS) / 2 + 5

    @property
    def extent(self) -> tuple[float, float]:
        edges = self.start, self.end, self.middle - self.half, self.middle + self.half
        return min(edges), max(edges)


def picture(result: Parse, readings: Sequence[Reading]) -> str:
    """A whole document on one line. Further readings stand below the first, and their new arcs are orange."""
    sheet = _Sheet()
    sheet.line(result.text, _WORDS, _INK)
    if result.message:
        sheet.line(status_text(result), _REMARKS, _BAD)
    for rank, reading in enumerate(readings, 1):
        if len(readings) > 1:
            sheet.line(f"Reading {rank}" + f": {reading.gloss}" * bool(reading.gloss), _REMARKS, _INK)
        forms = Wording(reading, result.words, result.grammar).forms
        sheet.tree({own.head: group_text(own, forms) for own in reading.groups}, _arcs(result, reading, readings[0]))
        for violation in reading.violations:
            sheet.line(violation.message, _REMARKS, _BAD)
    width, height = round(sheet.width + _MARGIN), round(sheet.height + _MARGIN)
    return f"{_opening(width, height)}{tostring(sheet.root, 'unicode')}</svg>\n"


def stacked(pictures: Iterable[str]) -> Iterator[str]:
    """The pictures of several sentences as one document."""
    sized = [(own, int(size[1]), int(size[2])) for own in pictures if (size := _SIZE.match(own))]
    if len(sized) == 1:
        yield sized[0][0]
        return
    yield _opening(max((width for _, width, _ in sized), default=0), sum(height for *_, height in sized)) + "\n"
    top = 0
    for own, _, height in sized:
        yield f'<g transform="translate(0 {top})">{own.rstrip()}</g>\n'
        top += height
    yield "</svg>\n"


def _opening(width: int, height: int) -> str:
    size = f'width="{width}" height="{height}"'
    tag = f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}" font-family="{_FONTS}">'
    return f'{tag}<rect {size} fill="#fff"/>'


def _width(text: str, size: int) -> float:
    return size * (0.6 if text.isascii() else 0.72) * display_width(text)


def _arcs(result: Parse, reading: Reading, first: Reading) -> list[_Arc]:
    known = {arc[:3] for arc in (*first.arcs, *first.shared)}

    def drawn(word: int, head: int, label: str, is_shared: bool) -> _Arc:
        named = f"{label} {result.grammar.label_name(label)}".strip()
        text = named if head and len(named) <= _LONGEST_NAME else label
        colour = _ARC if (word, head, label) in known else _NEW
        return _Arc(word, head, text, colour if is_shared or word in reading.licences else _BAD, is_shared)

    return [*(drawn(*arc, False) for arc in reading.arcs), *(drawn(*arc[:3], True) for arc in reading.shared)]


def _place_ends(arcs: list[_Arc], boxes: dict[int, tuple[float, float]]) -> None:
    """They are spread over each box, so that nested arcs do not cross."""
    for word, (middle, width) in boxes.items():
        own = [(arc.head and 1 / (arc.head - word), arc) for arc in arcs if arc.dependent == word]
        own += [(1 / (arc.dependent - word), arc) for arc in arcs if arc.head == word]
        for at, (_, arc) in enumerate(sorted(own, key=lambda pair: pair[0])):
            x = middle + min(10, (width - 12) / len(own)) * (at - (len(own) - 1) / 2)
            arc.start = x if arc.head in (word, 0) else arc.start
            arc.end = x if arc.dependent == word else arc.end


def _place_levels(arcs: list[_Arc]) -> int:
    """Each arc takes the level above all the shorter ones that it or its label would touch. Gives the highest."""
    placed: list[tuple[float, float, int]] = []
    for arc in sorted(arcs, key=lambda arc: (not arc.head, arc.extent[1] - arc.extent[0])):
        left, right = arc.extent
        arc.level = 1 + max((level for start, end, level in placed if start < right and left < end), default=0)
        placed.append((left, right, arc.level))
    return max((arc.level for arc in arcs), default=0)


class _Sheet:
    """It grows downwards."""

    def __init__(self) -> None:
        self.root, self.width, self.height = Element("g"), 0.0, 0.0

    def _add(self, tag: str, text: str = "", **attributes: str | float) -> None:
        spelt = {
            name.replace("_", "-"): own if isinstance(own, str) else f"{own:.1f}" for name, own in attributes.items()
        }
        SubElement(self.root, tag, spelt).text = _NOT_IN_XML.sub("\ufffd", printable(text))

    def line(self, text: str, size: int, colour: str) -> None:
        self.width, self.height = max(self.width, _MARGIN + _width(text, size)), self.height + _LINE
        self._add("text", text, x=_MARGIN, y=self.height, font_size=size, fill=colour)

    def tree(self, groups: dict[int, str], arcs: list[_Arc]) -> None:
        boxes, x = {}, float(_MARGIN)
        for head, text in groups.items():
            width = 16 + max(_width(text, _WORDS), *(2 * arc.half + 2 * _GAP for arc in arcs if arc.dependent == head))
            boxes[head], x = (x + width / 2, width), x + width + _GAP
        above, below = ([arc for arc in arcs if arc.is_shared == wanted] for wanted in (False, True))
        _place_ends(above, boxes)
        _place_ends(below, boxes)
        top = self.height + 2 * _MARGIN + _STEP * _place_levels(above)
        self.width, self.height = max(self.width, x - _GAP), top + _BOX + _STEP * _place_levels(below) + _MARGIN
        for head, (middle, width) in boxes.items():
            corner = {"x": middle - width / 2, "y": top}
            self._add("rect", "", **corner, width=width, height=_BOX, rx=6, fill="#f5f7fa", stroke="#cbd2d9")
            self._add("text", groups[head], x=middle, y=top + 24, font_size=_WORDS, fill=_INK, text_anchor="middle")
        for draw in (self._arrow, self._label):  # so that no line runs over a label
            for arc in arcs:
                base, way = (top + _BOX, 1) if arc.is_shared else (top, -1)
                draw(arc, base, base + way * _STEP * arc.level)

    def _arrow(self, arc: _Arc, base: float, y: float) -> None:
        start, end, way = round(arc.start), round(arc.end), 1 if arc.is_shared else -1
        bend, foot = max(-_BEND, min(_BEND, (end - start) // 2)), y - way * _BEND
        arch = f"M{start},{base} V{foot} Q{start},{y} {start + bend},{y} H{end - bend} Q{end},{y} {end},{foot}"
        path, dashes = f"{arch if arc.head else f'M{end},{y}'} V{base + way * _TIP}", "2 4" if arc.is_shared else "none"
        self._add("path", d=path, fill="none", stroke=arc.colour, stroke_width=1.4, stroke_dasharray=dashes)
        self._add("path", d=f"M{end},{base} l-4,{way * (_TIP + 2)} h8 z", fill=arc.colour)

    def _label(self, arc: _Arc, base: float, y: float) -> None:
        self._add("rect", x=arc.middle - arc.half, y=y - 9, width=2 * arc.half, height=18, fill="#fff")
        self._add("text", arc.text, x=arc.middle, y=y + 4, font_size=_LABELS, fill=arc.colour, text_anchor="middle")
