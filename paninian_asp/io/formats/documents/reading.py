"""Telling a document with markup, and reading its sentences. No sentence runs out of its block."""

import re
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import PurePath

from paninian_asp.core.errors import Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats import plain
from paninian_asp.text.lines import SourceLine
from paninian_asp.text.places import Places
from paninian_asp.text.tokens import Vocabulary

from .html import BLOCKS, MarkupError
from .prose import Prose, passages

MARKED_UP = ("markdown", "html")
DOCX = "docx"
_ENDINGS = dict.fromkeys((".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd"), "markdown")
_ENDINGS |= dict.fromkeys((".html", ".htm", ".xhtml"), "html")
_WRAPPINGS = re.compile(r"(?:\.(?:gz|bz2|xz|upload))+$")  # the last is how the workbench keeps a file
_PAGE = re.compile(
    rf"(?:\s*+(?:<!--.*?-->|<\?xml[^>]*>))*+\s*<(?:!doctype\s+html|meta|script|style|pre|{'|'.join(BLOCKS)})[\s>]",
    re.IGNORECASE | re.DOTALL,
)
_MARKDOWN = re.compile(
    r"""^(?:```|~~~)[\w+-]*$ | ^\#{1,6}\ [^=\n]+\n\n | ^\|(?:\ *:?-+:?\ *\|)+$ | \A---\n[^\s:]+:
    | (?<![*_])(\*\*|__)[^\s*_][^*_\n]{0,200}(?<!\s)\1(?![*_]) | \[[^\[\]\n]{1,200}\]\([!-~]{1,500}\)
    | <(a|b|i|u|em|strong|span|code|mark)(?:\ [^<>\n]{0,200})?>[^\n]{0,500}</\2>""",
    re.MULTILINE | re.VERBOSE,
)
_SNIFFED = 2000  # characters of a line
GUESSED = "the text looks like Markdown, so its markup is not read as words; --from text reads it as it stands"


def named_format(file: str) -> str | None:
    return _ENDINGS.get(_ending(file))


def is_page(start: Sequence[SourceLine]) -> bool:
    return _PAGE.match(_sample(start)) is not None


def looks_like_markdown(start: Sequence[SourceLine]) -> bool:
    """Unless the file is named as plain text. Lines with no blank one between them may each be a sentence."""
    sample = _sample(start).strip()
    has_paragraphs = "\n" not in sample or "\n\n" in sample
    return _ending(start[0].place.file) != ".txt" and has_paragraphs and _MARKDOWN.search(sample) is not None


def read(
    lines: Iterable[SourceLine], format: str, vocabulary: Vocabulary, one_per_line: bool, reflow: bool | None
) -> Iterator[Sentence]:
    whole = list(lines)
    places, file = Places("\n".join(line.text for line in whole)), whole[0].place.file
    prose, unread = Prose(keeps_lines=not reflow and (one_per_line or reflow is False)), []
    try:
        import_module(f".{format}", __package__).read(places.text, prose)
    except MarkupError as error:
        unread = [Sentence([], place=Place(file, places.place(error.offset)[0]), error=str(error))]
    for passage in passages(prose.blocks, file, places.place, vocabulary.cues, max(line.fault for line in whole)):
        yield from plain.split([passage], vocabulary, one_per_line, reflow)
    yield from unread


def read_docx(
    content: bytes, file: str, vocabulary: Vocabulary, one_per_line: bool, reflow: bool | None
) -> Iterator[Sentence]:
    from .word import WordFile

    document = WordFile(content, file)
    for passage in passages(document.blocks, file, Places(document.text).place, vocabulary.cues):
        yield from plain.split([passage], vocabulary, one_per_line, reflow)


def _ending(file: str) -> str:
    return PurePath(_WRAPPINGS.sub("", file.lower())).suffix


def _sample(lines: Sequence[SourceLine]) -> str:
    return "\n".join(line.text[:_SNIFFED].rstrip() for line in lines)
