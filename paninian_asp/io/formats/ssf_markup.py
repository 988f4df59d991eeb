"""The markup of SSF: attributes, escapes, and the document round the sentences."""

import re
from collections.abc import Iterable, Iterator

from paninian_asp.core.errors import InputError, Place
from paninian_asp.text.lines import SourceLine

OPENING = re.compile(r"\s*<\s*Sentence(?=[\s>]|$)", re.IGNORECASE)
CLOSING = re.compile(r"\s*<\s*/\s*Sentence\s*>", re.IGNORECASE)
ADDRESS = r"\d+(?:\.\d+)*\.?"
BRACKET_ROW = re.compile(rf"\s*(?:{ADDRESS}\s+)?\(\((?:\s+\w+\s*(?:<|$)|\t)")
IN_VALUE = re.compile(r"['\t\n\r]|&(?=#\d)")
IN_FIELD = re.compile(r"[',\t\n\r]|&(?=#\d)")
IN_COLUMN = re.compile(r"\s|^\((?=\($)|^\)(?=\)$)|^<(?=.)|&(?=#\d)")
_IN_NAME = re.compile(r"""[\s='"<>]|&(?=#\d)""")
_ROW = re.compile(rf"\s*(?:{ADDRESS}\s|\)\)|\(\()")
# The treebank writes name=''' for a quote, so a value ends only at a quote that a space or > follows.
_ATTRIBUTE = re.compile(
    r"""\s*([^\s='"<>]+)\s*=(?:\s*(?:'(.*?)'|"(.*?)"|[‘’](.*?)’|(<[^<>]*>)|([^\s'"<>][^\s>]*+)(?!\s*=))|)(?=\s|/?>)"""
)
_ENTITY = re.compile(r"&#(\d{1,5});")
_ELEMENT = re.compile(r"<\s*(/?)\s*([\w-]+)[^<>]*?(/?)>")
_CONTAINERS = ("document", "body", "tb", "p")
# A sentence's tag may share its line with other tags.
_BETWEEN_TAGS = re.compile(r"(?<=>)(?=\s*<\s*/?\s*Sentence[\s>])|(?<=</Sentence>)(?=\s*<)", re.IGNORECASE)


def escape(text: str, special: re.Pattern[str] = IN_VALUE) -> str:
    return special.sub(lambda match: f"&#{ord(match[0])};", text)


def unescape(text: str) -> str:
    def letter(match: re.Match[str]) -> str:
        return match[0] if 0xD800 <= int(match[1]) <= 0xDFFF else chr(int(match[1]))

    return _ENTITY.sub(letter, text) if "&" in text else text


def read_attributes(markup: str, start: int, place: Place) -> dict[str, str]:
    """Values are still escaped."""
    found = {}
    while match := _ATTRIBUTE.match(markup, start):
        found[unescape(match[1])] = next(filter(None, match.groups()[1:]), "")
        start = match.end()
    rest = markup[start:].strip().removeprefix("/")
    if rest.startswith(">") and rest[1:].lstrip().startswith("|"):
        found["alternatives"] = escape(rest.partition("|")[2].lstrip())
    elif rest != ">":
        raise InputError(f"expected name='value' or >, found `{rest[:30]}`", place)
    return found


def write_attributes(attributes: dict[str, str]) -> str:
    return "".join(f" {escape(name, _IN_NAME)}='{escape(value)}'" for name, value in attributes.items())


def blocks(lines: Iterable[SourceLine], outside: list[str]) -> Iterator[list[SourceLine]]:
    """The lines of each sentence. The others are added to `outside`."""
    block: list[SourceLine] = []
    elements: set[str] = set()  # the open ones that hold text, in which no line is a row
    for line in _parted(lines):
        text = line.text
        opens = OPENING.match(text)
        # Rows with no <Sentence> round them end at a blank line or at markup.
        if block and (opens or (not OPENING.match(block[0].text) and not _ROW.match(text) and not CLOSING.match(text))):
            yield block
            block = []
        if not text.strip():
            continue
        if block or opens or CLOSING.match(text) or (_ROW.match(text) and not elements):
            block.append(line)
            elements.clear()
        else:
            outside.append(text.rstrip())
            for closes, name, is_empty in _ELEMENT.findall(text.lower()):
                if name in _CONTAINERS[1:3] or (closes and name in ("head", "header")):
                    elements.clear()
                elif closes:
                    elements.discard(name)
                elif not is_empty and name not in _CONTAINERS:
                    elements.add(name)
        if block and CLOSING.match(text):
            yield block
            block = []
    if block:
        yield block


def _parted(lines: Iterable[SourceLine]) -> Iterator[SourceLine]:
    for line in lines:
        if line.text.lstrip().startswith("<"):
            yield from (line._replace(text=part) for part in _BETWEEN_TAGS.split(line.text))
        else:
            yield line
