"""A Doc's tokens and sentences, as the grammar has them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise

from spacy.tokens import Doc
from spacy.tokens import Token as SpacyToken

from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.io.formats.given import split
from paninian_asp.io.formats.reading import Language

Words = list[SpacyToken]  # one sentence's tokens, less white space
Span = tuple[int, int]  # of characters


def sentences(doc: Doc, language: Language, retokenize: bool) -> list[Words]:
    """A token's `is_sent_start` holds where it is set, and the grammar decides the rest."""
    preset = {token.idx: token.is_sent_start for token in doc if token.is_sent_start is not None}
    starts, text = {0, *(at for at, is_start in preset.items() if is_start)}, doc.text
    spans: list[Span] = []
    for start, end in pairwise([*sorted(starts), len(text)]):
        for span, is_first in _spans(text, start, end, language):
            spans.append(span)
            if is_first and preset.get(span[0], True):
                starts.add(span[0])
    if retokenize:
        _split(doc, sorted({at for span in spans for at in span}))
        _merge(doc, spans)
    found: list[Words] = []
    for token in doc:
        found += [[]] * (token.idx in starts)
        if any(letter.isprintable() and not letter.isspace() for letter in token.text):
            found[-1].append(token)
    return [words for words in found if words]


def as_sentence(words: Words) -> Sentence:
    ends = [after.idx > word.idx + len(word) for word, after in pairwise(words)] + [False]
    return Sentence([Token(word.text, space_after=space) for word, space in zip(words, ends, strict=True)])


def _spans(text: str, at: int, end: int, language: Language) -> Iterator[tuple[Span, bool]]:
    """Where each of the grammar's words stands, and whether it opens a sentence."""
    for sentence in split(text[at:end], language):
        for number, token in enumerate(sentence.tokens):
            if (start := text.find(token.form, at, end)) >= 0:
                at = start + len(token.form)
                yield (start, at), number == 0


def _split(doc: Doc, cuts: list[int]) -> None:
    with doc.retokenize() as retokenizer:
        for token in doc:
            start, end = token.idx, token.idx + len(token)
            if inside := cuts[bisect_right(cuts, start) : bisect_left(cuts, end)]:
                pieces = [token.text[a - start : b - start] for a, b in pairwise([start, *inside, end])]
                retokenizer.split(token, pieces, heads=[(token, 0)] * len(pieces))


def _merge(doc: Doc, spans: list[Span]) -> None:
    with doc.retokenize() as retokenizer:
        for start, end in spans:
            if (span := doc.char_span(start, end)) and len(span) > 1:
                retokenizer.merge(span)
