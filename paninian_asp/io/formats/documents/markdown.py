"""Markdown: CommonMark with tables, footnotes and the other common extensions."""

import re
from collections.abc import Iterator
from typing import Any

from pyromark import Options, events_with_range

from .html import Page
from .prose import CODE, Prose

_EXTENSIONS = (
    Options.ENABLE_TABLES
    | Options.ENABLE_FOOTNOTES
    | Options.ENABLE_STRIKETHROUGH
    | Options.ENABLE_TASKLISTS
    | Options.ENABLE_HEADING_ATTRIBUTES
    | Options.ENABLE_MATH
    | Options.ENABLE_GFM
    | Options.ENABLE_DEFINITION_LIST
    | Options.ENABLE_WIKILINKS
)
# The library's own option would also drop prose between two rules further down.
FRONT_MATTER = re.compile(
    r"(?s)---[ \t]*\n(?=(?:#[^\n]*\n)*[^\s:]+:).*?\n(?:---|\.\.\.)[ \t]*$|\+\+\+\n.*?\n\+\+\+$", re.M
)
_INLINE = frozenset({"Emphasis", "Strong", "Strikethrough", "Link"})
_NO_PROSE = frozenset({"CodeBlock", "Image"})
_CONTINUATION_BYTES = bytes(range(0x80, 0xC0))


def read(source: str, prose: Prose) -> None:
    page, skipped = Page(prose), 0
    markup: list[tuple[int, int]] = []  # the lines of a block of HTML
    for kind, value, start, end in _events(source):
        if kind in ("Start", "End") and value in _NO_PROSE:
            skipped += 1 if kind == "Start" else -1
        if skipped:
            continue
        match kind, value:
            case "Text", _:
                page.add(value, start)
            case (("Code" | "InlineMath" | "DisplayMath"), _):
                page.add(CODE, start)
            case "SoftBreak", _:
                page.add("\n", start)
            case "HardBreak", _:
                page.break_line(start)
            case "InlineHtml", _:
                page.feed(source[start:end], start)
            case "Html", _:
                markup.append((start, end))
            case "End", "Image":
                page.add(" ", start)
            case "End", "HtmlBlock" if markup:
                page.feed(_without_margins(source, markup), markup[0][0])
                page.end_block()
                markup = []
            case (("Start" | "End" | "Rule"), _) if value not in _INLINE:
                page.end_block()
    page.close()


def _events(source: str) -> Iterator[tuple[str, Any, int, int]]:
    """Each with its text or its tag's name. The library counts bytes, and these count characters."""
    reached = front.end() if (front := FRONT_MATTER.match(source)) else 0
    body = source[reached:]
    content, offsets, last = body.encode(), {}, 0
    events: Any = list(events_with_range(body, options=_EXTENSIONS))
    for byte in sorted({byte for _, span in events for byte in span.values()}):
        reached += len(content[last:byte].translate(None, _CONTINUATION_BYTES))
        offsets[byte], last = reached, byte
    for event, span in events:
        kind, value = (event, "") if isinstance(event, str) else next(iter(event.items()))
        yield (
            kind,
            next(iter(value)) if isinstance(value, dict) else value,
            offsets[span["start"]],
            offsets[span["end"]],
        )


def _without_margins(source: str, lines: list[tuple[int, int]]) -> str:
    """With spaces for the marks of a quotation or a list that the lines stand in."""
    ends = [lines[0][0], *(end for _, end in lines)]
    return "".join(source[start:end].rjust(end - last) for (start, end), last in zip(lines, ends, strict=False))
