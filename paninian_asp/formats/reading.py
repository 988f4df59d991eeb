"""One way in for every format, which is told from the content."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from ..errors import InputError
from ..sentence import Sentence
from ..text.tokens import Vocabulary
from . import conll, conllu, plain, ssf
from .source import SourceLine

INPUT_FORMATS = ("text", "conll", "conllu", "ssf")
_TREEBANK_READERS = {"conll": conll.read, "conllu": conllu.read, "ssf": ssf.read}
_UPOS = set("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X _".split())
_TABLE_ROW = re.compile(r"\s*\d+(?:[-.]\d+)?(?:\t[^\t]*){4}|\s*1(?: +\S+){5} +(?:\d+|_)(?: +\S+){3}\s*$")
_MAY_PRECEDE = re.compile(r"\s*(?:[#<]|\d+\t|$)")
_LOOKAHEAD = 2000


def read_sentences(
    lines: Iterable[SourceLine],
    vocabulary: Vocabulary | None,
    format: str | None = None,
    one_per_line: bool = False,
    reflow: bool = False,
) -> Iterator[Sentence]:
    """Without a vocabulary to split text by, only treebanks are read."""
    if format not in (None, *INPUT_FORMATS):
        raise InputError(f"unknown format `{format}`; use one of {', '.join(INPUT_FORMATS)}")
    rest = iter(lines)
    seen: list[SourceLine] = []
    format = format or _detect(rest, seen)
    if format != "text":
        yield from _TREEBANK_READERS[format](chain(seen, rest))
    elif vocabulary:
        yield from plain.read(chain(seen, rest), vocabulary, one_per_line, reflow)
    elif any(line.text.strip() for line in seen):
        raise InputError("this is not a treebank: expected CoNLL-X, CoNLL-U or SSF", seen[-1].place)


def _detect(lines: Iterator[SourceLine], seen: list[SourceLine]) -> str:
    in_markup = False
    for line in lines:
        seen.append(line)
        if ssf.OPENING.match(line.text) or "\t<fs" in line.text:
            return "ssf"
        if _TABLE_ROW.match(line.text):
            return _table_format(line.text.split("\t" if "\t" in line.text else None))
        in_markup = in_markup or line.text.lstrip().startswith("<")
        if len(seen) > _LOOKAHEAD or not (in_markup or _MAY_PRECEDE.match(line.text)):
            break
    return "text"


def _table_format(columns: list[str]) -> str:
    features, misc = "".join(columns[5:6]), "".join(columns[9:10])
    if re.search(r"(?:^|\|)(?:cat|chunkId)-", features):
        return "conll"
    return "conllu" if columns[3] in _UPOS or "=" in features + misc or not columns[0].strip().isdigit() else "conll"
