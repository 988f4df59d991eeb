"""CoNLL-U. The treebank's own features stand in MISC, under the names that UD Hindi gives them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from unicodedata import normalize
from urllib.parse import quote, unquote

from paninian_asp.core.sentence import CHUNK_TAG, Sentence, Token, spaced, surface
from paninian_asp.text.lines import SourceLine

from . import conll, feats

_TYPED_FORM = "TypedForm"  # percent-encoded, since MISC must be in NFC too
_TYPED_TEXT = "# typed_text = "
_OWN_FEATURES = (*conll.MORPHOLOGY, *conll.CLAUSE_FEATURES, "chunkType", CHUNK_TAG)
_MISC_NAMES = {name: name[0].upper() + name[1:] for name in _OWN_FEATURES}
_FEATURE_NAMES = {misc: name for name, misc in _MISC_NAMES.items()}
# MISC is free text, so only what would end an item, or the column, is escaped.
_NEEDS_ESCAPE = re.compile(r"[|\t\n]|\s\Z|(?<=\s)\s|%(?=(?:25)*(?:7C|09|0A|20|3D))")
_ESCAPE = re.compile("%(7C|09|0A|20|3D|25(?=(?:25)*(?:7C|09|0A|20|3D)))")
_ARCS = re.compile(r"^(\d+\t(?:[^\t\n]*\t){5})(\d+)\t([^\t\n]*)\t([^\t\n]*)", re.MULTILINE)  # HEAD, DEPREL and DEPS
_REPEATED = re.compile(r"#\d+$")  # after the name of an item that MISC has had before


def read(lines: Iterable[SourceLine]) -> Iterator[Sentence]:
    return conll.read_table(lines, "conllu", _read_row)


def _escape(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda match: quote(match[0] if match[0].isascii() else " "), text)


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "%" in text else text


def _items(misc: str) -> Iterator[tuple[str, str, str]]:
    """Each item's name as a feature, its value, and its text."""
    counts: Counter[str] = Counter()
    for item in misc.split("|") if misc else ():
        name, _, value = item.partition("=")
        name = _FEATURE_NAMES.get(name) or _unescape(name) or conll.BLANK
        counts[name] += 1
        yield name if counts[name] == 1 else f"{name}#{counts[name]}", _unescape(value), item


@lru_cache(maxsize=1 << 13)
def _features(misc: str) -> dict[str, str]:
    return {name: value for name, value, item in _items(misc) if item}


def _read_row(columns: list[str]) -> Token:
    _, form, lemma, upos, tag, ud_features, _, _, deps, misc = map(conll.filled, columns)
    features = dict(_features(misc))
    space_after = features.pop("SpaceAfter", "") != "No"
    token = Token(form or conll.BLANK, lemma, tag, features, features.pop("ChunkId", ""), space_after=space_after)
    token.upos, token.ud_features, token.deps, token.misc = upos, ud_features, deps, misc
    return token


def _misc(token: Token, layout: str) -> str:
    """Items that were read keep their place and spelling, unless their value has changed."""
    wanted = dict(token.features)
    if token.chunk:
        wanted["ChunkId"] = token.chunk
        if layout != "heads":
            wanted["chunkType"] = conll.chunk_role(token)
    if not token.space_after:
        wanted["SpaceAfter"] = "No"
    items = []
    for name, value, item in _items(token.misc):
        if name in wanted:
            new = wanted.pop(name)
            is_same = new == (value.partition(":")[0] if name == "chunkType" else value)
            items.append(item if is_same else _item(name, new))
        elif (
            not item
            or (name == "SpaceAfter" and value != "No")
            or (name in ("ChunkId", "chunkType") and not token.chunk)
        ):
            items.append(item)
    return "|".join([*items, *(_item(name, value) for name, value in wanted.items())])


def _item(name: str, value: str) -> str:
    name = _REPEATED.sub("", name)
    return _escape(_MISC_NAMES.get(name, name)).replace("=", "%3D") + (value and f"={_escape(value)}")


def write(sentence: Sentence, wanted: tuple[str, ...] = ()) -> str:
    """A sentence that was read from CoNLL-U comes out as it went in."""
    rows = []
    for word, token in enumerate(sentence.tokens, 1):
        rows += [line + "\n" for line in token.lines_before]
        tags, last_columns = [token.upos, token.tag, token.ud_features], [token.deps, _misc(token, sentence.layout)]
        rows.append(conll.row(word, token, tags, last_columns))
        rows += [line + "\n" for line in token.lines_after]
    return conll.metadata(sentence, wanted) + "".join(rows) + "\n"


def write_conforming(sentence: Sentence) -> str:
    """As the format demands: in NFC, with an id and a text that matches the words. What that changes is noted."""
    tokens = [_normalised(token) for token in sentence.tokens]
    typed, comments = normalize("NFC", " ".join(sentence.text.split())), sentence.comments
    _space_as_in(typed, tokens)
    text = normalize("NFC", spaced(tokens))
    if typed and typed != text and sentence.layout != "heads" and not any(_TYPED_TEXT in line for line in comments):
        comments = [*comments, _TYPED_TEXT + typed]
    text = sentence.text if sentence.layout == "heads" else text
    sentence = replace(sentence, tokens=tokens, text=text, comments=comments)
    return normalize("NFC", write(sentence, ("sent_id", "text")))


def without_copied_trees(texts: list[str]) -> list[str]:
    """UD wants DEPS in every sentence of a file or in none, and in none if it would only repeat the trees."""
    if any(row[4] != f"{row[2]}:{row[3]}" for text in texts for row in _ARCS.finditer(text)):
        return texts
    return [_ARCS.sub(rf"\1\2\t\3\t{conll.BLANK}", text) for text in texts]


def _normalised(token: Token) -> Token:
    form = normalize("NFC", " ".join(token.form.split())) or conll.BLANK
    lemma, tag = " ".join(token.lemma.split()), "_".join(token.tag.split())
    return replace(_with_form(token, form), lemma=lemma, tag=tag, ud_features=feats.mended(token.ud_features))


def unspaced(token: Token) -> Token:
    """UD allows no space in a word, but for those that it lists for a language."""
    return replace(_with_form(token, "".join(token.form.split())), lemma="".join(token.lemma.split()))


def _with_form(token: Token, form: str) -> Token:
    if form == token.form:
        return token
    typed = unquote(token.features.get(_TYPED_FORM, ""))
    is_noted = normalize("NFC", "".join(typed.split())) == normalize("NFC", "".join(form.split()))
    return replace(token, form=form, features=token.features | ({} if is_noted else {_TYPED_FORM: quote(token.form)}))


def _space_as_in(text: str, tokens: list[Token]) -> None:
    at = 0
    for form, _, token in list(surface(tokens)):
        if not text.startswith(form, at):
            return
        at += len(form)
        is_spaced = text.startswith(" ", at)
        if token and (at < len(text) or token is not tokens[-1]):
            token.space_after = is_spaced or at == len(text)
        at += is_spaced


def as_typed(sentence: Sentence) -> Sentence:
    """With the forms that `write_conforming` changed, for a format that can hold them."""
    tokens = []
    for token in sentence.tokens:
        typed = unquote(token.features.get(_TYPED_FORM, ""))
        if not re.search("[\t\n\r]", typed) and normalize("NFC", " ".join(typed.split())) == token.form:
            features = {name: value for name, value in token.features.items() if name != _TYPED_FORM}
            token = replace(token, form=typed, features=features)
        tokens.append(token)
    text = spaced(tokens) if sentence.text == spaced(sentence.tokens) else sentence.text
    return replace(sentence, tokens=tokens, text=text)
