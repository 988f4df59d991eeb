"""Shakti Standard Format, with chunks in brackets or with a row and an arc for each word."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ..errors import InputError, Place
from ..sentence import Sentence, Token, spaced
from .chunk_heads import chunk_head
from .conll import CLAUSE_FEATURES, MORPHOLOGY, chunk_role, extra_columns, settle_chunks, take_extra_columns
from .source import SourceLine

ROOT_LABEL = "main"
OPENING = re.compile(r"\s*<\s*Sentence\b", re.IGNORECASE)
_CLOSING = re.compile(r"\s*<\s*/\s*Sentence\s*>", re.IGNORECASE)
_ROW = re.compile(r"\s*(\d+(\.\d+)*\s|\)\))")
# The treebank writes name=''' for a quote, so a value ends only at a quote that a space or > follows.
_ATTRIBUTE = re.compile(r"""\s*([^\s='"<>]+)\s*=\s*(?:'(.*?)'|"(.*?)"|([^\s'">]+))(?=\s|/?>)""")
_ENTITY = re.compile(r"&#(\d{1,5});")
_IN_VALUE = re.compile(r"['\t\n\r]|&(?=#\d)")
_IN_FIELD = re.compile(r"[',\t\n\r]|&(?=#\d)")
_IN_NAME = re.compile(r"""[\s='"<>]|&(?=#\d)""")
_IN_COLUMN = re.compile(r"\s|^\((?=\($)|^\)(?=\)$)|^<(?=fs)|&(?=#\d)")
_CHUNK_KEYS = (*CLAUSE_FEATURES, "troot", "mtype", "coref")
_OF_CHUNK = "chunk."  # before the name of any other attribute of a bracket
_ARC_KEYS = ("drel", "dmrel")


def _escape(text: str, special: re.Pattern[str] = _IN_VALUE) -> str:
    return special.sub(lambda match: f"&#{ord(match[0])};", text)


def _unescape(text: str) -> str:
    def letter(match: re.Match[str]) -> str:
        return match[0] if 0xD800 <= int(match[1]) <= 0xDFFF else chr(int(match[1]))

    return _ENTITY.sub(letter, text) if "&" in text else text


def _attributes(markup: str, start: int, place: Place) -> dict[str, str]:
    """Values are still escaped."""
    found = {}
    while match := _ATTRIBUTE.match(markup, start):
        found[_unescape(match[1])] = match[2] or match[3] or match[4] or ""
        start = match.end()
    rest = markup[start:].strip().removeprefix("/")
    if rest.startswith(">|"):
        found["alternatives"] = _escape(rest[2:])
    elif rest != ">":
        raise InputError(f"expected name='value' or >, found `{rest[:30]}`", place)
    return found


def read(lines: Iterable[SourceLine]) -> Iterator[Sentence]:
    last: Sentence | None = None  # held back, as the document's footer goes with it
    outside: list[str] = []
    for block in _blocks(lines, outside):
        if last:
            yield last
        last = Sentence([], format="ssf", place=block[0].place, before=outside[:])
        outside.clear()
        try:
            _Reader(last).fill(block)
        except InputError as error:
            last.tokens, last.error, last.place = [], error.cause, error.place
            last.raw = [line.text for line in block]
    if last:
        last.after = outside
        yield last


def _blocks(lines: Iterable[SourceLine], outside: list[str]) -> Iterator[list[SourceLine]]:
    block: list[SourceLine] = []
    for line in lines:
        if OPENING.match(line.text) and block:
            yield block
            block = []
        if not line.text.strip():
            continue
        if block or OPENING.match(line.text) or _ROW.match(line.text):
            block.append(line)
        else:
            outside.append(line.text.rstrip())
        if block and _CLOSING.match(line.text):
            yield block
            block = []
    if block:
        yield block


@dataclass
class _Chunk:
    tag: str
    attributes: dict[str, str]
    place: Place
    tokens: list[Token] = field(default_factory=list)


class _Reader:
    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.places: list[Place] = []
        self.chunks: list[_Chunk] = []
        self.depth = 0

    def fill(self, block: list[SourceLine]) -> None:
        sentence = self.sentence
        for _, place, fault in block:
            if fault:
                raise InputError(fault, place)
        if not (opening := OPENING.match(block[0].text)):
            raise InputError("this row stands outside any <Sentence>", block[0].place)
        attributes = _attributes(block[0].text, opening.end(), block[0].place)
        sentence.attributes = {name: _unescape(value) for name, value in attributes.items()}
        sentence.id, sentence.text = sentence.attributes.pop("id", ""), sentence.attributes.pop("text", "")
        sentence.comments = [line for line in sentence.attributes.pop("comments", "").split("\n") if line]
        if not _CLOSING.match(block[-1].text):
            raise InputError("the sentence has no </Sentence>", block[0].place)
        for text, place, _ in block[1:-1]:
            self._row(text, place)
        if self.depth:
            raise InputError("this (( has no ))", self.chunks[-1].place)
        if not sentence.tokens:
            raise InputError("the sentence has no words", block[0].place)
        sentence.text = sentence.text or spaced(sentence.tokens)
        self._link()

    def _row(self, text: str, place: Place) -> None:
        columns, mark, markup = text.partition("\t<fs") if "\t<fs" in text else text.partition(" <fs")
        fields = columns.split("\t") if "\t" in columns else columns.split()
        fields = [item.strip(" ") for item in fields]
        if "".join(fields) == "))" or fields[1:2] == ["))"]:
            if not self.depth or not self.chunks[-1].tokens:
                raise InputError("this chunk has no words" if self.depth else "this )) closes no chunk", place)
            self.depth -= 1
            return
        if not _ROW.match(text) or len(fields) < 2 or not fields[1] or any(fields[3:]):
            raise InputError("expected an address, a word or ((, a tag and <fs ...>", place)
        attributes = _attributes(markup, 0, place) if mark else {}
        tag = _unescape("".join(fields[2:3]))
        if fields[1] == "((":
            if self.depth:
                raise InputError("a chunk opens inside another; is a )) missing?", place)
            self.chunks.append(_Chunk(tag, {name: _unescape(value) for name, value in attributes.items()}, place))
            self.depth = 1
            return
        token = _token(_unescape(fields[1]), tag, attributes, place)
        self.sentence.tokens.append(token)
        self.places.append(place)
        if self.depth:
            self.chunks[-1].tokens.append(token)

    def _link(self) -> None:
        sentence, tokens = self.sentence, self.sentence.tokens
        ids = {id(token): word for word, token in enumerate(tokens, 1)}
        named = {}
        for word, (token, usual) in enumerate(zip(tokens, _usual_names(tokens), strict=True), 1):
            named[token.features.get("name", usual)] = word
            if token.features.get("name") == usual:
                del token.features["name"]
        for token, place in zip(tokens, self.places, strict=True):
            _attach(token, token.features, named, place)
        if self.chunks:
            self._link_chunks(ids, named)
        else:
            settle_chunks(sentence, self.places)
        tops = [token for token in tokens if token.head is None and (token.heads_chunk or not token.chunk)]
        if len(tops) == 1 or any(token.head is not None for token in tokens):
            for token in tops[: len(tops) == 1]:
                token.head, token.label = 0, ROOT_LABEL

    def _link_chunks(self, ids: dict[int, int], words: dict[str, int]) -> None:
        self.sentence.layout = "brackets"
        heads: dict[str, int] = {}
        tags: Counter[str] = Counter()
        for chunk in self.chunks:
            tags[chunk.tag] += 1
            name = chunk.attributes.pop("name", "") or chunk.tag + str(tags[chunk.tag]) * (tags[chunk.tag] > 1)
            if name in heads or not name:
                raise InputError(f"two chunks are named {name}" if name else "the chunk has no tag", chunk.place)
            for token in chunk.tokens:
                token.chunk = name
            named = words.get(chunk.attributes["head"]) if "head" in chunk.attributes else None
            marked = [token for token in chunk.tokens if ids[id(token)] == named]
            head = marked[0] if marked and chunk.attributes.pop("head") else chunk_head(chunk.tokens)
            head.heads_chunk, heads[name] = True, ids[id(head)]
        for token, place in zip(self.sentence.tokens, self.places, strict=True):
            token.features.pop("chunkType", "")
            if not token.heads_chunk and not any(token is member for chunk in self.chunks for member in chunk.tokens):
                raise InputError("this word is in no chunk, though others in its sentence are", place)
        for chunk, word in zip(self.chunks, heads.values(), strict=True):
            head = self.sentence.tokens[word - 1]
            _attach(head, chunk.attributes, heads, chunk.place)
            for name, value in chunk.attributes.items():
                head.features[name if name in _CHUNK_KEYS else _OF_CHUNK + name] = value


def _token(form: str, tag: str, attributes: dict[str, str], place: Place) -> Token:
    abbreviated = attributes.pop("af", "," * len(MORPHOLOGY)).rsplit(",", len(MORPHOLOGY))
    if len(abbreviated) <= len(MORPHOLOGY):
        raise InputError(f"af needs {len(MORPHOLOGY) + 1} comma-separated fields, and has {len(abbreviated)}", place)
    lemma, *values = map(_unescape, abbreviated)
    features = {name: value for name, value in zip(MORPHOLOGY, values, strict=True) if value}
    features |= {name: _unescape(value) for name, value in attributes.items()}
    role, _, chunk = features.pop("chunkType", "").partition(":")
    chunk = features.pop("chunkId", "") or chunk
    features |= {"chunkType": role} if role else {}
    return take_extra_columns(Token(form, lemma, tag, features, chunk))


def _attach(token: Token, attributes: dict[str, str], names: dict[str, int], place: Place) -> None:
    for key in _ARC_KEYS:
        if arc := attributes.pop(key, ""):
            label, colon, name = arc.partition(":")
            if colon and name not in names:
                raise InputError(f"{key}='{arc}' names nothing in this sentence", place)
            token.head, token.label = names[name] if colon else 0, label
            token.features |= {"arc": key} if key != _ARC_KEYS[0] else {}


def _usual_names(tokens: list[Token]) -> list[str]:
    """A word's name is its form, numbered from its second occurrence."""
    names: dict[str, None] = {}
    for token in tokens:
        name, number = token.form, 1
        while name in names:
            number += 1
            name = f"{token.form}{number}"
        names[name] = None
    return list(names)


def _markup(attributes: dict[str, str]) -> str:
    return "".join(f" {_escape(name, _IN_NAME)}='{_escape(value)}'" for name, value in attributes.items())


def _arc(token: Token, names: list[str], rest: dict[str, str]) -> dict[str, str]:
    key = rest.pop("arc") if rest.get("arc") in _ARC_KEYS else _ARC_KEYS[0]
    if token.head is None or token.head > len(names) or (token.head == 0 and token.label == ROOT_LABEL):
        return {}
    return {key: f"{token.label}:{names[token.head - 1]}" if token.head else token.label}


def _word_row(address: str, token: Token, rest: dict[str, str], own: dict[str, str]) -> str:
    values = [_escape(rest.pop(name, ""), _IN_FIELD) for name in MORPHOLOGY]
    abbreviated = f" af='{','.join([_escape(token.lemma), *values])}'" if token.lemma or any(values) else ""
    columns = [address, _escape(token.form, _IN_COLUMN), _escape(token.tag, _IN_COLUMN)]
    return "\t".join([*columns, f"<fs{abbreviated}{_markup(own | rest | extra_columns(token))}>"])


def write(sentence: Sentence) -> str:
    tokens = sentence.tokens
    names = [token.features.get("name", usual) for token, usual in zip(tokens, _usual_names(tokens), strict=True)]
    names = names if len(set(names)) == len(names) else _usual_names(tokens)
    bracketed = sentence.layout == "brackets" and sentence.has_unbroken_chunks
    header = {"id": sentence.id} | ({"text": sentence.text} if sentence.text != spaced(tokens) else {})
    header |= sentence.attributes | ({"comments": "\n".join(sentence.comments)} if sentence.comments else {})
    rows = _bracketed_rows(sentence, names) if bracketed else _flat_rows(sentence, names)
    before, after = (sentence.before, sentence.after) if sentence.format == "ssf" else ([], [])
    return "\n".join([*before, f"<Sentence{_markup(header)}>", *rows, "</Sentence>", "", *after]) + "\n"


def _flat_rows(sentence: Sentence, names: list[str]) -> Iterator[str]:
    for word, token in enumerate(sentence.tokens, 1):
        rest = {name: value for name, value in token.features.items() if name != "name"}
        own = (
            _arc(token, names, rest)
            | {"name": names[word - 1]}
            | ({"chunkId": token.chunk} if token.heads_chunk else {})
        )
        if token.chunk and sentence.layout != "heads":
            own["chunkType"] = f"{chunk_role(token)}:{token.chunk}"
        yield _word_row(str(word), token, rest, own)


def _bracketed_rows(sentence: Sentence, names: list[str]) -> Iterator[str]:
    tokens = sentence.tokens
    for number, (head, words) in enumerate(sentence.chunks().items(), 1):
        top = tokens[head - 1]
        of_word = {
            name: value
            for name, value in top.features.items()
            if name not in _CHUNK_KEYS and not name.startswith(_OF_CHUNK)
        }
        of_chunk = {name.removeprefix(_OF_CHUNK): value for name, value in top.features.items() if name not in of_word}
        marked = {"head": names[head - 1]} if chunk_head([tokens[word - 1] for word in words]) is not top else {}
        own = {"name": top.chunk} | _arc(top, [token.chunk for token in tokens], of_word) | marked | of_chunk
        yield f"{number}\t((\t{_escape(top.chunk.rstrip('0123456789'), _IN_COLUMN)}\t<fs{_markup(own)}>"
        for inner, word in enumerate(words, 1):
            token = tokens[word - 1]
            rest = {
                name: value for name, value in (of_word if word == head else token.features).items() if name != "name"
            }
            arc = {} if word == head else _arc(token, names, rest)
            yield _word_row(f"{number}.{inner}", token, rest, arc | {"name": names[word - 1]})
        yield "\t))"
