"""Shakti Standard Format, with chunks in brackets or with a row and an arc for each word."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.sentence import CHUNK_TAG, Sentence, Token, spaced
from paninian_asp.text.lines import SourceLine

from .chunks import TagsOf, as_tagged, chunk_head
from .conll import CLAUSE_FEATURES, MORPHOLOGY, chunk_role, extra_columns, settle_chunks, take_extra_columns
from .ssf_brackets import ARC_KEYS, Bracket, Chunker
from .ssf_document import enclosure
from .ssf_markup import (
    ADDRESS,
    CLOSING,
    IN_COLUMN,
    IN_FIELD,
    OPENING,
    blocks,
    escape,
    read_attributes,
    unescape,
    write_attributes,
)

ROOT_LABEL = "main"
_IS_ADDRESS = re.compile(ADDRESS)
_FEATURE_STRUCTURE = re.compile(r"""[\t ]<(?: *fs(?=[\s>/])|(?= *[^\s='"<>]+ *=))""")
_CHUNK_KEYS = (*CLAUSE_FEATURES, "troot", "mtype", "coref")
_OF_CHUNK = "chunk."  # before the name of any other attribute of a bracket
_LABEL_PATH = re.compile("^vmod__(?:varg|adj)__")  # the guide lets a label spell out what it is a kind of
_DEEPEST = 100


def read(lines: Iterable[SourceLine], tags_of: TagsOf = as_tagged) -> Iterator[Sentence]:
    last: Sentence | None = None  # held back, as the document's footer goes with it
    outside: list[str] = []
    for number, block in enumerate(blocks(lines, outside), 1):
        around = enclosure(last.enclosure.own if last else (), outside, number)
        if last:
            yield last
        last = Sentence([], format="ssf", place=block[0].place, before=outside[:], enclosure=around)
        outside.clear()
        try:
            _Reader(last, block, tags_of).fill()
        except InputError as error:
            last.tokens, last.error, last.place = [], error.cause, error.place
            last.raw = [line.text for line in block]
    if last:
        last.after, last.enclosure = outside, last.enclosure._replace(is_last=True)
        yield last


class _Reader:
    def __init__(self, sentence: Sentence, block: list[SourceLine], tags_of: TagsOf) -> None:
        self.sentence, self.block, self.tags_of = sentence, block, tags_of
        self.places: list[Place] = []
        self.open = [Bracket("", {}, block[0].place)]  # the first is the sentence itself

    def fill(self) -> None:
        sentence, block = self.sentence, self.block
        for _, place, fault in block:
            if fault:
                raise InputError(fault, place)
        rows = self._rows()
        has_addresses = any(_IS_ADDRESS.fullmatch(line.text.split()[0]) and line.text.split()[1:] for line in rows[:1])
        for text, place, _ in rows:
            self._row(text, place, has_addresses)
        if len(self.open) > 1:
            raise InputError("this (( has no ))", self.open[-1].place)
        if not sentence.tokens:
            raise InputError("the sentence has no words", block[0].place)
        sentence.text = sentence.text or spaced(sentence.tokens)
        self._link()

    def _rows(self) -> list[SourceLine]:
        sentence, (first, place, _) = self.sentence, self.block[0]
        is_closed = CLOSING.match(self.block[-1].text)
        if not (opening := OPENING.match(first)):
            if is_closed or first.split()[0] not in ("0", "1", "1.", "(("):
                raise InputError("this row stands outside any <Sentence>", place)
            return self.block
        attributes = read_attributes(first, opening.end(), place)
        sentence.attributes = {name: unescape(value) for name, value in attributes.items()}
        sentence.id, sentence.text = sentence.attributes.pop("id", ""), sentence.attributes.pop("text", "")
        sentence.comments = [line for line in sentence.attributes.pop("comments", "").split("\n") if line]
        if not is_closed:
            raise InputError("the sentence has no </Sentence>", place)
        return self.block[1:-1]

    def _row(self, text: str, place: Place, has_addresses: bool) -> None:
        mark = _FEATURE_STRUCTURE.search(text)
        columns = text[: mark.start()] if mark else text
        fields = [item.strip(" ") for item in columns.strip().split("\t" if "\t" in columns.strip() else None)]
        if "))" in fields[:2]:
            if len(self.open) == 1 or not (self.open[-1].words or self.open[-1].inner):
                raise InputError("this chunk has no words" if self.open[1:] else "this )) closes no chunk", place)
            self.open.pop()
            return
        if has_addresses and fields[:1] != ["(("]:
            fields = fields[1:] if fields and _IS_ADDRESS.fullmatch(fields[0]) else []
        elif not (mark or "\t" in text or self.open[1:] or fields[0] == "(("):
            for form in fields:  # a heading may stand as plain text
                self._add(Token(unescape(form)), place)
            return
        if not fields or not fields[0] or any(fields[2:]):
            raise InputError("expected an address, a word or ((, a tag and <fs ...>", place)
        attributes = read_attributes(text, mark.end(), place) if mark else {}
        tag = unescape("".join(fields[1:2]))
        if fields[0] != "((":
            self._add(_token(unescape(fields[0]), tag, attributes, place), place)
        elif len(self.open) > _DEEPEST:
            raise InputError(f"chunks are nested more than {_DEEPEST} deep; is a )) missing?", place)
        else:
            self.open.append(Bracket(tag, {name: unescape(value) for name, value in attributes.items()}, place))
            self.open[-2].inner.append(self.open[-1])

    def _add(self, token: Token, place: Place) -> None:
        self.sentence.tokens.append(token)
        self.places.append(place)
        self.open[-1].words.append(len(self.places))

    def _link(self) -> None:
        sentence, tokens, (top,) = self.sentence, self.sentence.tokens, self.open
        usual_names = _usual_names(tokens)
        names = dict(zip(usual_names, range(1, len(tokens) + 1), strict=True))
        names |= {token.features["name"]: word for word, token in enumerate(tokens, 1) if "name" in token.features}
        for token, usual in zip(tokens, usual_names, strict=True):
            token.features.setdefault("name", usual)
        if top.inner:
            self._link_chunks(top, names)
        else:
            for token, place in zip(tokens, self.places, strict=True):
                _attach(token, token.features, names, place)
            settle_chunks(sentence, self.places)
        for token, usual in zip(tokens, usual_names, strict=True):
            if token.features["name"] == usual:
                del token.features["name"]
        tops = {at for at, item in enumerate(tokens, 1) if item.head is None and (item.heads_chunk or not item.chunk)}
        # A stop outside the chunks has no arc, and is no rival of the root.
        stops = {word for word in tops.intersection(top.words) if tokens[word - 1].chunk_tag == "BLK"}
        roots = tops - stops or tops
        if len(roots) == 1 and (len(tops) == 1 or any(token.head for token in tokens)):
            (root,) = roots
            for word in tops:
                token = tokens[word - 1]
                token.head, token.label = (0, ROOT_LABEL) if word == root else (root, "rsym")

    def _link_chunks(self, top: Bracket, words: dict[str, int]) -> None:
        tokens = self.sentence.tokens
        self.sentence.layout = "brackets"
        if top.words or any(bracket.inner for bracket in top.inner):
            self.sentence.raw = [line.text for line in self.block]
        chunks = Chunker(tokens, self.tags_of).chunks(top)
        heads = {0: 0} | {word: chunk.head for chunk in chunks for word in chunk.words}
        named = {name: chunk.head for chunk in chunks for name in chunk.names}
        words_first, chunks_first = named | words, words | named
        for token, place in zip(tokens, self.places, strict=True):
            token.features.pop("chunkType", "")
            _attach(token, token.features, words_first, place)
        for chunk in chunks:
            head = tokens[chunk.head - 1]
            _attach(head, chunk.attributes, chunks_first, chunk.place)
            if head.head is not None:  # an arc that names a word leads to that word's chunk
                head.head = heads[head.head]
            for name, value in chunk.attributes.items():
                head.features[name if name in _CHUNK_KEYS else _OF_CHUNK + name] = value


def _token(form: str, tag: str, attributes: dict[str, str], place: Place) -> Token:
    abbreviated = (attributes.pop("af", "") or "," * len(MORPHOLOGY)).rsplit(",", len(MORPHOLOGY))
    if len(abbreviated) <= len(MORPHOLOGY):
        raise InputError(f"af needs {len(MORPHOLOGY) + 1} comma-separated fields, and has {len(abbreviated)}", place)
    lemma, *values = map(unescape, abbreviated)
    features = {name: value for name, value in zip(MORPHOLOGY, values, strict=True) if value}
    features |= {name: unescape(value) for name, value in attributes.items()}
    # The guide's names for what `af` abbreviates.
    lemma = lemma or features.pop("root", "") or features.pop("lex", "")
    if "gend" in features and "gen" not in features:
        features["gen"] = features.pop("gend")
    role, _, chunk = features.pop("chunkType", "").partition(":")
    chunk = features.pop("chunkId", "") or chunk
    features |= {"chunkType": role} if role else {}
    return take_extra_columns(Token(form, lemma, tag, features, chunk))


def _attach(token: Token, attributes: dict[str, str], names: dict[str, int], place: Place) -> None:
    for key in ARC_KEYS:
        label, colon, name = attributes.get(key, "").partition(":")
        if "%" in name and name not in names:  # it leads into another sentence, and stays an attribute
            continue
        if arc := attributes.pop(key, ""):
            if colon and name not in names:
                raise InputError(f"{key}='{arc}' names nothing in this sentence", place)
            token.head, token.label = names[name] if colon else 0, _LABEL_PATH.sub("", label)
            token.features |= {"arc": key} if key != ARC_KEYS[0] else {}


def _usual_names(tokens: list[Token]) -> list[str]:
    """A word's name is its form, numbered from its second occurrence."""
    names: dict[str, None] = {}
    counts: Counter[str] = Counter()
    for token in tokens:
        name = token.form
        while name in names:
            counts[token.form] += 1
            name = f"{token.form}{counts[token.form] + 1}"
        names[name] = None
    return list(names)


def _arc(token: Token, names: list[str], rest: dict[str, str]) -> dict[str, str]:
    key = rest.pop("arc") if rest.get("arc") in ARC_KEYS else ARC_KEYS[0]
    if token.head is None or token.head > len(names) or (token.head == 0 and token.label == ROOT_LABEL):
        return {}
    return {key: f"{token.label}:{names[token.head - 1]}" if token.head else token.label}


def _word_row(address: str, token: Token, rest: dict[str, str], own: dict[str, str]) -> str:
    values = [escape(rest.pop(name, ""), IN_FIELD) for name in MORPHOLOGY]
    abbreviated = f" af='{','.join([escape(token.lemma), *values])}'" if token.lemma or any(values) else ""
    columns = [address, escape(token.form, IN_COLUMN), escape(token.tag, IN_COLUMN)]
    return "\t".join([*columns, f"<fs{abbreviated}{write_attributes(own | rest | extra_columns(token))}>"])


def write(sentence: Sentence) -> str:
    tokens = sentence.tokens
    names = [token.features.get("name", usual) for token, usual in zip(tokens, _usual_names(tokens), strict=True)]
    names = names if len(set(names)) == len(names) else _usual_names(tokens)
    bracketed = sentence.layout == "brackets" and sentence.has_unbroken_chunks
    header = {"id": sentence.id} | ({"text": sentence.text} if sentence.text != spaced(tokens) else {})
    header |= sentence.attributes | ({"comments": "\n".join(sentence.comments)} if sentence.comments else {})
    rows = _bracketed_rows(sentence, names) if bracketed else _flat_rows(sentence, names)
    return in_document(sentence, [f"<Sentence{write_attributes(header)}>", *rows, "</Sentence>"])


def in_document(sentence: Sentence, lines: list[str]) -> str:
    before, after = (sentence.before, sentence.after) if sentence.format == "ssf" else ([], [])
    return "\n".join([*before, *lines, "", *after]) + "\n"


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
        usual_head = chunk_head(top.chunk_tag, [tokens[word - 1] for word in words])
        marked = {} if usual_head is top else {"head": names[head - 1]}
        tag = of_word.pop(CHUNK_TAG, "") or top.chunk.rstrip("0123456789")
        own = {"name": top.chunk} | _arc(top, [token.chunk for token in tokens], of_word) | marked | of_chunk
        yield f"{number}\t((\t{escape(tag, IN_COLUMN)}\t<fs{write_attributes(own)}>"
        for inner, word in enumerate(words, 1):
            token = tokens[word - 1]
            rest = {
                name: value for name, value in (of_word if word == head else token.features).items() if name != "name"
            }
            arc = {} if word == head else _arc(token, names, rest)
            yield _word_row(f"{number}.{inner}", token, rest, arc | {"name": names[word - 1]})
        yield "\t))"
