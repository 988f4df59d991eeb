"""HTML, as a whole page or within Markdown."""

from collections.abc import Iterator
from html import unescape
from html.parser import HTMLParser
from typing import NamedTuple

from paninian_asp.text.escapes import ENTITIES
from paninian_asp.text.places import Places

from .prose import CODE, Prose, is_note_mark

BLOCKS = frozenset(
    """address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption
    figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p
    section select summary table tbody td tfoot th thead title tr ul""".split()
)
_CODE = frozenset("code kbd samp tt var math".split())
_UNSEEN = frozenset("del rp rt".split())  # deleted text, and glosses above the line
_LISTINGS = frozenset("pre listing xmp textarea".split())
_NO_PROSE = _LISTINGS | {"script", "style", "template", "svg", "iframe"}


class MarkupError(Exception):
    def __init__(self, cause: str, offset: int) -> None:
        super().__init__(cause)
        self.offset = offset


class _Event(NamedTuple):
    kind: str  # "start", "end" or "text"
    value: str  # a tag's name, or text with its entities read
    offset: int


class _Events(HTMLParser):
    def __init__(self, source: str) -> None:
        super().__init__()
        self.events: list[_Event] = []
        self._places = Places(source.replace("\ufeff", " "))

    @property
    def reached(self) -> int:
        line, column = self.getpos()
        return self._places.offset(line, column + 1)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.events.append(_Event("start", tag, self.reached))

    def handle_endtag(self, tag: str) -> None:
        self.events.append(_Event("end", tag, self.reached))

    def handle_data(self, data: str) -> None:
        self.events.append(_Event("text", data, self.reached))


class Page:
    """Passes on to `prose` what the open tags let through."""

    def __init__(self, prose: Prose) -> None:
        self._prose = prose
        self._skipped: list[_Event] = []  # the tag whose content is not read, and any of its kind within it
        self._is_raised = False

    def add(self, text: str, offset: int) -> None:
        if not self._skipped and not (self._is_raised and is_note_mark(text)):
            self._prose.add(text, offset)

    def break_line(self, offset: int) -> None:
        if not self._skipped:
            self._prose.break_line(offset)

    def end_block(self) -> None:
        """A tag of running text ends with its block, closed or not."""
        if not self._skipped or self._skipped[0].value not in _NO_PROSE:
            self._skipped, self._is_raised = [], False
            self._prose.end_block()

    def feed(self, source: str, offset: int = 0) -> None:
        for event in _events(source, offset):
            if event.kind == "text" and not self._skipped and source.startswith("<!--", event.offset):
                raise MarkupError("a comment is never closed, so the text after it is not read", offset + event.offset)
            if event.kind == "text":
                for piece in _pieces(event.value, source, event.offset):
                    self.add(piece[0], offset + piece[1])
            else:
                self._tag(event._replace(offset=offset + event.offset))

    def close(self) -> None:
        if self._skipped and (tag := self._skipped[0]).value in _NO_PROSE:
            raise MarkupError(f"<{tag.value}> is never closed, so the text after it is not read", tag.offset)

    def _tag(self, event: _Event) -> None:
        name, opens = event.value, event.kind == "start"
        if self._skipped and name == self._skipped[0].value:
            self._skipped = [*self._skipped, event] if opens else self._skipped[:-1]
        elif name in BLOCKS:
            self.end_block()
        elif name == "br":
            self.break_line(event.offset)
        elif name == "sup":
            self._is_raised = opens
        elif name == "img":
            self.add(" ", event.offset)
        elif opens and name in _NO_PROSE and not (self._skipped and self._skipped[0].value in _NO_PROSE):
            if name in _LISTINGS:
                self.end_block()
            self._skipped = [event]
        elif opens and not self._skipped and (name in _CODE or name in _UNSEEN):
            self.add(CODE * (name in _CODE), event.offset)
            self._skipped = [event]


def read(source: str, prose: Prose) -> None:
    page = Page(prose)
    page.feed(source)
    page.close()


def _events(source: str, offset: int) -> Iterator[_Event]:
    parser = _Events(source)
    try:
        parser.feed(source)
        parser.close()
    except (AssertionError, ValueError):  # as it refuses `<![x]>`, or an entity of thousands of digits
        yield from parser.events
        raise MarkupError("this is not HTML, so the text after it is not read", offset + parser.reached) from None
    yield from parser.events


def _pieces(text: str, source: str, offset: int) -> Iterator[tuple[str, int]]:
    """The parser gives text with its entities read, and not how long it was."""
    end = source.find("<", offset)
    spelt = source[offset : end if end >= 0 else None]
    return ENTITIES.pieces(spelt, offset) if unescape(spelt) == text else iter([(text, offset)])
