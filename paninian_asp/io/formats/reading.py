"""One way in for every format, which is told from the content."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Protocol

from paninian_asp.core.errors import InputError, Place, require
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.ud import UPOS
from paninian_asp.text.lines import SourceLine, Unpacked, is_zip, unquoted
from paninian_asp.text.tokens import Vocabulary

from . import conll, conllu, plain, rows, ssf, subtitles
from .chunks import as_tagged
from .documents import reading as documents
from .ssf_markup import BRACKET_ROW

_TREEBANKS = ("conll", "conllu", "ssf")
INPUT_FORMATS = ("text", *_TREEBANKS, *rows.ROW_FORMATS, "srt", *documents.MARKED_UP, documents.DOCX)
_TABLE_READERS = {"conll": conll.read, "conllu": conllu.read}
_SENTENCE_TAG = re.compile(r"(?:^\"?|>)\s*<\s*Sentence(?=[\s>]|$)", re.IGNORECASE)
_UPOS = {*UPOS, conll.BLANK}
# With spaces for tabs, a row differs from prose that starts with a number by having a blank column or features.
_SPACED_ROW = r"\s*1(?=.*(?: _(?: |$)|\w[|=]\w))(?: +\S+){5} +(?:\d+|_) +[!-~]+(?: +\S+){2}\s*$"
_TABLE_ROW = re.compile(rf"\s*\d+(?:[-.]\d+)?(?:\t[^\t]*){{4}}|{_SPACED_ROW}")
_CONLL_ROW = re.compile(rf"\s*\d+\t[^\t ]+(?:\t[^\t]*){{4}}\t(?:\d+|_)\t[!-~]+(?:$|(?:\t[^\t]*){{2}})|{_SPACED_ROW}")
_JSON_DOCUMENT = re.compile(r'\s*(?:\[\s*(?:\{\s*"|"[^"]*"\s*[,\]])|\{\s*"[^"]*"\s*:)')
_LONGEST_ROW = 100_000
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


def read_file(
    file: Unpacked,
    vocabulary: Language,
    format: str | None = None,
    one_per_line: bool = False,
    reflow: bool | None = None,
    column: str | None = None,
) -> Iterator[Sentence]:
    if is_zip(file.start) and format in (None, documents.DOCX):
        _refuse_column(column, documents.DOCX, Place(file.name))
        return documents.read_docx(file.stream.read(), file.name, vocabulary, one_per_line, reflow)
    if format == documents.DOCX:
        raise InputError("this is not a .docx file; without --from, its format is detected", Place(file.name))
    return read_sentences(file.lines(), vocabulary, format, one_per_line, reflow, None, column)


def read_sentences(
    lines: Iterable[SourceLine],
    vocabulary: Language | None,
    format: str | None = None,
    one_per_line: bool = False,
    reflow: bool | None = None,
    tags: Tags | None = None,
    column: str | None = None,
) -> Iterator[Sentence]:
    """Without a vocabulary to split text by, only treebanks are read."""
    require("format", format, INPUT_FORMATS)
    rest = iter(lines)
    seen = list(islice(rest, rows.SAMPLE))
    if not (first := next((line for line in chain(seen, rest) if line.text.strip()), None)):
        return
    seen = seen if first in seen else [first, *islice(rest, rows.SAMPLE)]
    is_named, format = bool(format), format or _detect(first, seen, rest, column)
    is_guessed = not (is_named or one_per_line) and format == "text" and documents.looks_like_markdown(seen)
    lines = chain(seen, rest)
    _refuse_column(column, format, first.place)
    if format in _TREEBANKS:
        yield from _read_treebank(lines, format, vocabulary.tags if vocabulary else tags)
    elif not vocabulary:
        raise InputError("this is not a treebank: expected CoNLL-X, CoNLL-U or SSF", first.place)
    elif is_guessed:
        for at, sentence in enumerate(documents.read(lines, "markdown", vocabulary, one_per_line, reflow)):
            sentence.warnings += [documents.GUESSED] * (at == 0)
            yield sentence
    elif format in documents.MARKED_UP:
        yield from documents.read(lines, format, vocabulary, one_per_line, reflow)
    elif format == "text":
        yield from plain.read(lines, vocabulary, one_per_line, reflow)
    elif format == "srt":
        yield from plain.split(subtitles.read(lines, vocabulary.cues), vocabulary, one_per_line, False)
    else:
        for row in rows.read(lines, format, column):
            if isinstance(row, Sentence):
                yield row
                continue
            for at, sentence in enumerate(plain.split([row], vocabulary, one_per_line, reflow)):
                sentence.record, sentence.is_repeated = row.record, bool(at and row.record)
                yield sentence


def _refuse_column(column: str | None, format: str, place: Place) -> None:
    if column and format not in rows.ROW_FORMATS:
        raise InputError(f"--column is for CSV, TSV and JSON Lines, and this is read as {format}", place)


def _read_treebank(lines: Iterable[SourceLine], format: str, tags: Tags | None) -> Iterator[Sentence]:
    """An unknown tag is warned about where it first occurs."""
    too_long = f"the line is longer than the limit of {_LONGEST_ROW:,} characters"
    lines = unquoted(
        line if len(line.text) <= _LONGEST_ROW else SourceLine(line.text[:80] + "…", line.place, too_long)
        for line in lines
    )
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


def _detect(first: SourceLine, seen: list[SourceLine], rest: Iterator[SourceLine], column: str | None) -> str:
    """Any further lines that it looks at are added to `seen`."""
    if named := documents.named_format(first.place.file):
        return named
    ending = first.place.file.lower().removesuffix(".gz").rpartition(".")[2]
    start = [line._replace(text=line.text[:_LONGEST_ROW]) for line in seen]
    if any(subtitles.TIMES.match(line.text) for line in start[: None if ending in ("srt", "vtt") else 8]):
        return "srt"
    if rows.is_json_row(first.text):
        return "jsonl"
    if _JSON_DOCUMENT.match("".join(line.text[:80] for line in start)):
        raise InputError("this is one JSON document; save it as JSON Lines, with one object a line", first.place)
    if ending in ("jsonl", "ndjson"):
        return "jsonl"
    format = _treebank_format(seen, rest)
    has_conll_row = any(_CONLL_ROW.match(line.text) for line in unquoted(start))
    if format == "ssf" or (format != "text" and has_conll_row):
        return format
    if not column and documents.is_page(start):
        return "html"
    return "csv" if column or ending in ("csv", "tsv") or rows.looks_like_table(start) else format


def _treebank_format(seen: list[SourceLine], rest: Iterator[SourceLine]) -> str:
    in_markup, in_prose, format = False, False, "text"
    for count, line in enumerate(chain(seen[:], rest), 1):
        seen += [line] if count > len(seen) else []
        line = line._replace(text=line.text[:_LONGEST_ROW])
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
        if count > _LOOKAHEAD:
            return "ssf" if any(item.text.lstrip().lower().startswith("<document") for item in seen[:3]) else format
        if count > _TITLE_LINES and not (in_markup or _MAY_PRECEDE.match(line.text)):
            break
    return format


def _table_format(columns: list[str]) -> str:
    features, misc = "".join(columns[5:6]), "".join(columns[9:10])
    if re.search(r"(?:^|\|)(?:cat|chunkId)-", features):
        return "conll"
    return "conllu" if columns[3] in _UPOS or "=" in features + misc or not columns[0].strip().isdigit() else "conll"
