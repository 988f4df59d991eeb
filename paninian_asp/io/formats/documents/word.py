"""Word's .docx. Its paragraphs stand for lines: first those of the body, then the notes, headers and footers."""

import io
import re
import zipfile
import zlib
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from paninian_asp.core.errors import InputError, Place, first_line, missing_extra
from paninian_asp.io.edits import Edit, edited

from .prose import CODE, Block, is_note_mark

try:
    from docx.opc.constants import RELATIONSHIP_TYPE
    from docx.opc.oxml import serialize_part_xml
    from docx.opc.packuri import PACKAGE_URI, PackURI
    from docx.oxml import parse_xml
    from docx.oxml.ns import qn
    from docx.oxml.xmlchemy import BaseOxmlElement as Element
    from lxml.etree import LxmlError
except ImportError:
    raise missing_extra("docx", "a .docx file") from None

_MOST_BYTES = 1_000_000_000  # unpacked
_SIDE_PARTS = (
    RELATIONSHIP_TYPE.FOOTNOTES,
    RELATIONSHIP_TYPE.ENDNOTES,
    RELATIONSHIP_TYPE.HEADER,
    RELATIONSHIP_TYPE.FOOTER,
)
_PARAGRAPH, _TEXT, _VALUE = map(qn, ("w:p", "w:t", "w:val"))
_LINE_BREAK = "\u2028"
_SIGNS = {qn("w:tab"): "\t", qn("w:ptab"): "\t", qn("w:noBreakHyphen"): "-", qn("w:sym"): " "}
_SIGNS |= {qn("w:br"): _LINE_BREAK, qn("w:cr"): _LINE_BREAK}
_FORMULA = qn("m:oMath")
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"  # a copy for older programs
_UNSEEN = {_PARAGRAPH, _FALLBACK, *map(qn, ("w:del", "w:moveFrom", "w:pPr", "w:rt"))}
_CODE_STYLE = re.compile(
    r"\bcode\b|sourcecode|codeblock|verbatim|preformatted|macro text|html (?:keyb|sample|typew)", re.I
)


class _Stretch(NamedTuple):
    offset: int
    text: str
    element: Element


class WordFile:
    """`text` has a line for each paragraph, and `blocks` what is to be read of each."""

    def __init__(self, content: bytes, name: str) -> None:
        self._content, self._name = content, name
        self._stretches, self.blocks = list[_Stretch](), list[Block]()
        with _readable(name), zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_BYTES:
                raise InputError(f"unpacked, this is larger than the limit of {_MOST_BYTES:,} bytes", Place(name))
            parts, styles = _parts(archive)
            self._roots = {part: parse_xml(archive.read(part)) for part in parts}
            if self._roots[parts[0]].tag != qn("w:document"):
                raise KeyError
            self._code_styles = {style for part in styles for style in _code_styles(parse_xml(archive.read(part)))}
        self.text = "".join(self._lines())

    def edited(self, edits: Iterable[Edit]) -> bytes:
        """New letters join the run of those that they replace or follow. A part with no edit keeps its bytes."""
        grouped: dict[int, list[Edit]] = {}
        for start, end, new in edits:
            at = bisect_right(self._stretches, start - (0 < start == end), key=lambda stretch: stretch.offset) - 1
            at += start == end and self._stretches[at].element.tag != _TEXT
            while at < len(self._stretches) and ((offset := self._stretches[at].offset) < end or new):
                grouped.setdefault(at, []).append(Edit(max(0, start - offset), end - offset, new))
                at, new = at + 1, ""
        for at, own in grouped.items():
            _rewrite(self._stretches[at].element, edited(self._stretches[at].text, own))
        changed = {self._stretches[at].element.getroottree().getroot() for at in grouped}
        parts = {part: serialize_part_xml(root) for part, root in self._roots.items() if root in changed}
        with _readable(self._name):
            return _repacked(self._content, parts) if parts else self._content

    def shown(self, edits: Iterable[Edit]) -> bytes:
        return edited(self.text, edits).encode()

    def _lines(self) -> Iterator[str]:
        offset = 0
        for paragraph in (own for root in self._roots.values() for own in root.iter(_PARAGRAPH) if _counts(own)):
            block: Block = []
            for element, text in _texts(paragraph):
                self._stretches.append(_Stretch(offset, text, element))
                seen = self._seen(element, text)
                block += [(seen, offset)] if seen and not (seen == CODE and block and block[-1][0] == CODE) else []
                offset += len(text)
                yield text
            if _property(paragraph, "w:pPr", "w:pStyle") not in self._code_styles:
                self.blocks.append(block)
            offset += 1
            yield "\n"

    def _seen(self, element: Element, text: str) -> str:
        run = element.getparent()
        if _property(run, "w:rPr", "w:rStyle") in self._code_styles:
            return CODE
        is_hidden = _property(run, "w:rPr", "w:vanish") in ("", "1", "true", "on")
        is_mark = _property(run, "w:rPr", "w:vertAlign") == "superscript" and text.strip() and is_note_mark(text)
        return "" if is_hidden or is_mark else text


@contextmanager
def _readable(name: str) -> Iterator[None]:
    try:
        yield
    except KeyError:
        cause = "this is a zip archive or an office document, but no whole .docx; save it as .docx or as UTF-8 text"
        raise InputError(cause, Place(name)) from None
    except (zipfile.BadZipFile, zlib.error, LxmlError, EOFError, ValueError, RuntimeError, AttributeError) as error:
        raise InputError(f"the .docx file is damaged or cut short ({first_line(error)})", Place(name)) from None


def _parts(archive: zipfile.ZipFile) -> tuple[list[str], list[str]]:
    """The names of the parts with text, and of those with styles. No other is opened, so a lost picture is no harm."""

    def linked(source: PackURI, *kinds: str) -> list[PackURI]:
        name = source.rels_uri.membername
        links = list(parse_xml(archive.read(name))) if name in archive.namelist() else []
        targets = (sorted(link.get("Target", "") for link in links if link.get("Type") == kind) for kind in kinds)
        return list(dict.fromkeys(PackURI.from_rel_ref(source.baseURI, own) for same in targets for own in same))

    if not (bodies := linked(PACKAGE_URI, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)):
        raise KeyError
    texts, styles = [bodies[0], *linked(bodies[0], *_SIDE_PARTS)], linked(bodies[0], RELATIONSHIP_TYPE.STYLES)
    return [part.membername for part in texts], [part.membername for part in styles]


def _code_styles(styles: Element) -> Iterator[str]:
    for style in styles.iter(qn("w:style")):
        if _CODE_STYLE.search(_property(style, "w:name") or ""):
            yield style.get(qn("w:styleId"), "")


def _property(element: Element | None, *path: str) -> str | None:
    found = None if element is None else element.find("/".join(map(qn, path)))
    return None if found is None else found.get(_VALUE, "")


def _counts(paragraph: Element) -> bool:
    """Word keeps the rule above the footnotes as a note of a special type."""
    is_rule = (
        _property(paragraph, "w:r", "w:separator") == "" or _property(paragraph, "w:r", "w:continuationSeparator") == ""
    )
    return not is_rule and next(paragraph.iterancestors(_FALLBACK), None) is None


def _texts(parent: Element) -> Iterator[tuple[Element, str]]:
    """Through links, fields and tracked insertions, but not into a text box, which has paragraphs of its own."""
    for element in parent:
        if element.tag == _TEXT:
            yield from [(element, re.sub("[\r\n\ufeff]", " ", element.text))] if element.text else []
        elif element.tag in _SIGNS or element.tag == _FORMULA:
            yield element, _SIGNS.get(element.tag, CODE)
        elif element.tag not in _UNSEEN:
            yield from _texts(element)


def _rewrite(element: Element, text: str) -> None:
    """In the copy that a text box has for older programs too. A tab or a break can only be left out."""
    if element.tag != _TEXT:
        element.tag, element.text = _TEXT, None
        element.attrib.clear()
        copies = []
    else:
        copies = _copies(element)
    for own in (element, *copies):
        own.text = text
        own.set(qn("xml:space"), "preserve")


def _copies(element: Element) -> list[Element]:
    for choice in element.iterancestors():
        if (fallback := choice.getnext()) is not None and fallback.tag == _FALLBACK:
            pairs = zip(choice.iter(_TEXT), fallback.iter(_TEXT), strict=False)
            return [copy for own, copy in pairs if own is element and copy.text == own.text]
    return []


def _repacked(content: bytes, parts: dict[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w") as new:
        for member in old.infolist():
            new.writestr(member, parts.get(member.filename) or old.read(member))
    return packed.getvalue()
