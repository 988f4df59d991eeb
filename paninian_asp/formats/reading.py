"""One way in for every format, which is told from the content."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Protocol

from ..errors import InputError
from ..sentence import Sentence, Token
from ..text.tokens import Vocabulary
from . import conll, conllu, plain, ssf
from .chunks import as_tagged
from .source import SourceLine, unquoted
from .ssf_markup import BRACKET_ROW

INPUT_FORMATS = ("text", "conll", "conllu", "ssf")
_TABLE_READERS = {"conll": conll.read, "conllu": conllu.read}
_SENTENCE_TAG = re.compile(r"(?:^\"?|>)\s*<\s*Sentence(?=[\s>]|$)", re.IGNORECASE)
_UPOS = set("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X _".split())
_TABLE_ROW = re.compile(r"\s*\d+(?:[-.]\d+)?(?:\t[^\t]*){4}|\s*1(?: +\S+){5} +(?:\d+|_)(?: +\S+){3}\s*$")
_MAY_PRECEDE = re.compile(r"\s*(?:\"?[#<]|\d+\t|$)")
_LOOKAHEAD = 2000
_TITLE_LINES = 3  # a table under a title is still a table, and must not be parsed as prose


class Tags(Protocol):
    """What a reader asks of a grammar about tags."""

    def tags_of(self, token: Token) -> tuple[str, ...]: ...
    def warnings(self, token: Token) -> list[str]: ...


class Language(Vocabulary, Protocol):
    @property
    def tags(self) -> Tags: ...


def read_sentences(
    lines: Iterable[SourceLine],
    vocabulary: Language | None,
    format: str | None = None,
    one_per_line: bool = False,
    reflow: bool = False,
    tags: Tags | None = None,
) -> Iterator[Sentence]:
    """Without a vocabulary to split text by, only treebanks are read."""
    if format not in (None, *INPUT_FORMATS):
        raise InputError(f"unknown format `{format}`; use one of {', '.join(INPUT_FORMATS)}")
    rest = iter(lines)
    seen: list[SourceLine] = []
    format = format or _detect(rest, seen)
    if format != "text":
        yield from _read_treebank(chain(seen, rest), format, vocabulary.tags if vocabulary else tags)
    elif vocabulary:
        yield from plain.read(chain(seen, rest), vocabulary, one_per_line, reflow)
    elif first := next((line for line in seen if line.text.strip()), None):
        raise InputError("this is not a treebank: expected CoNLL-X, CoNLL-U or SSF", first.place)


def _read_treebank(lines: Iterable[SourceLine], format: str, tags: Tags | None) -> Iterator[Sentence]:
    """An unknown tag is warned about where it first occurs."""
    lines = unquoted(lines)
    sentences = (
        _TABLE_READERS[format](lines) if format != "ssf" else ssf.read(lines, tags.tags_of if tags else as_tagged)
    )
    warned: set[str] = set()
    for sentence in sentences:
        for warning in (warning for token in sentence.tokens for warning in tags.warnings(token)) if tags else ():
            if warning not in warned:
                warned.add(warning)
                sentence.warnings.append(warning)
        yield sentence


def _detect(lines: Iterator[SourceLine], seen: list[SourceLine]) -> str:
    in_markup, in_prose, format = False, False, "text"
    for line in lines:
        seen.append(line)
        if _SENTENCE_TAG.search(line.text) or BRACKET_ROW.match(line.text) or "\t<fs" in line.text:
            return "ssf"
        row = next(unquoted([line])).text
        # After prose, a numbered line with a few tabs may be prose too.
        in_prose = in_prose or not (_TABLE_ROW.match(row) or _MAY_PRECEDE.match(row))
        if format == "text" and _TABLE_ROW.match(row) and (not in_prose or row.count("\t") == conll.COLUMNS - 1):
            format = _table_format(row.split("\t" if "\t" in row else None))
            if not in_markup:  # a document's header may hold anything
                break
        in_markup = in_markup or line.text.lstrip().startswith("<")
        if len(seen) > _LOOKAHEAD:
            return "ssf" if any(item.text.lstrip().lower().startswith("<document") for item in seen[:3]) else format
        if len(seen) > _TITLE_LINES and not (in_markup or _MAY_PRECEDE.match(line.text)):
            break
    return format


def _table_format(columns: list[str]) -> str:
    features, misc = "".join(columns[5:6]), "".join(columns[9:10])
    if re.search(r"(?:^|\|)(?:cat|chunkId)-", features):
        return "conll"
    return "conllu" if columns[3] in _UPOS or "=" in features + misc or not columns[0].strip().isdigit() else "conll"
