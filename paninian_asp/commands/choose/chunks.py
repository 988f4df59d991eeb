"""A treebank's sentence in other chunks than it came with. The parser itself keeps to those that it is given."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from paninian_asp.core.pins import GroupPin, LemmaPin, Pin, Relation
from paninian_asp.core.sentence import CHUNK_TAG, Sentence, Token
from paninian_asp.grammar.model import NONE
from paninian_asp.io.formats.conll import CLAUSE_FEATURES
from paninian_asp.parsing.analysis.given import given_words
from paninian_asp.parsing.analysis.pinned import lemma_and_category
from paninian_asp.parsing.pipeline import Pipeline

from .accepted import Accepted

_OF_A_CHUNK = (CHUNK_TAG, *CLAUSE_FEATURES)  # the features that its head bears for it


class _Chunk(NamedTuple):
    head: int
    words: tuple[int, ...]
    chunk_tag: str
    vibhakti: str = ""
    lemma: str = ""  # of its head, if that is to change
    tag: str = ""
    category: str = ""


def can_regroup(sentence: Sentence) -> bool:
    """Where a file has one row for each chunk, the other words are not there to move."""
    return not sentence.is_chunked or sentence.layout != "heads"


def as_accepted(sentence: Sentence, tree: Accepted, answers: Sequence[Pin]) -> Sentence:
    """A word keeps the file's lemma and tag, unless the annotator chose others."""
    chunks, chosen = [], {pin.word for pin in answers if isinstance(pin, LemmaPin) and not pin.forbidden}
    for group in tree.reading.groups:
        lemma, category, *_ = group.head_tag
        chunk = _Chunk(group.head, group.words, tree.kinds[group.kind].chunk or group.kind, group.vibhakti)
        analysed = chunk._replace(lemma=lemma, tag=tree.categories[category].tag, category=category)
        chunks.append(analysed if group.head in chosen else chunk)
    return _in_chunks(sentence, chunks)


def as_pinned(sentence: Sentence, pins: Sequence[Pin], pipeline: Pipeline) -> Sentence:
    """Joined, split, headed and analysed as the pins say."""
    if not sentence.is_chunked or not pins:
        return sentence
    grammar, words, old = pipeline.grammar, given_words(sentence, pipeline.morphology), sentence.chunks()
    wanted = [pin for pin in pins if not pin.forbidden]
    named = {word for pin in wanted if isinstance(pin, Relation) for word in (pin.word, pin.head)}
    lemmas = {pin.word: lemma_and_category(pin, grammar) for pin in wanted if isinstance(pin, LemmaPin)}

    def category(word: int) -> str:
        return lemmas.get(word, ("", ""))[1] or words[word - 1].analyses[0].category

    def aptness(word: int) -> tuple[bool, bool, bool, bool]:
        is_marker = grammar.categories[category(word)].marker
        return word in named or word in lemmas, word in old, not is_marker, category(word) in grammar.kinds_headed_by

    def chunk(members: tuple[int, ...]) -> _Chunk:
        head = max(members, key=aptness)
        kinds = [grammar.kinds[name] for name in grammar.kinds_headed_by.get(category(head), ())]
        tags = [tag for kind in kinds or grammar.kinds.values() if kinds or not kind.heads for tag in kind.chunks]
        own = sentence.tokens[head - 1].chunk_tag
        is_kept = own in tags or not tags or (head in old and head not in lemmas)
        return _Chunk(head, members, own if is_kept else tags[0])

    chunks = map(chunk, _regrouped(old.values(), pins if can_regroup(sentence) else ()))
    return _in_chunks(sentence, [_analysed(own, *lemmas.get(own.head, ("", "")), pipeline) for own in chunks])


def _analysed(chunk: _Chunk, lemma: str, category: str, pipeline: Pipeline) -> _Chunk:
    tags = pipeline.grammar.categories[category].tags if category else ()
    return chunk._replace(lemma=lemma, tag="".join(tags[:1]), category=category)


def _regrouped(chunks: Iterable[list[int]], pins: Sequence[Pin]) -> list[tuple[int, ...]]:
    groups = list(map(tuple, chunks))
    for pin in sorted((pin for pin in pins if isinstance(pin, GroupPin)), key=lambda pin: not pin.forbidden):
        met = [own for own in groups if any(pin.word <= word <= pin.other for word in own)]
        if pin.forbidden:
            met = [own for own in met if {pin.word, pin.other} <= {*own}]
            made = [part for own in met for part in (own[: own.index(pin.other)], own[own.index(pin.other) :])]
        else:
            made = [tuple(sorted(sum(met, ())))] * bool(met)
        groups = sorted({*groups}.difference(met).union(made))
    return groups


def _in_chunks(sentence: Sentence, chunks: Iterable[_Chunk]) -> Sentence:
    """A chunk that stays keeps its arcs, and one that has its former head keeps its name."""
    old, tokens = sentence.chunks(), list(sentence.tokens)
    for chunk in chunks:
        head = _reanalysed(tokens[chunk.head - 1], chunk)
        if head is tokens[chunk.head - 1] and old.get(chunk.head) == list(chunk.words):
            continue
        tokens[chunk.head - 1] = head
        former = [sentence.tokens[word - 1] for word in chunk.words if word in old]
        kept = next((own for own in former if own.chunk == head.chunk and own.chunk_tag == chunk.chunk_tag), None)
        taken = {own.chunk for own in (*tokens, *sentence.tokens)}
        name = kept.chunk if kept else next(_free_names(chunk.chunk_tag, taken))
        of_chunk = {key: value for key, value in (kept.features if kept else {}).items() if key in _OF_A_CHUNK}
        for word in chunk.words:
            own, is_head = tokens[word - 1], word == chunk.head
            features = _of_a_word(own.features, chunk.vibhakti * is_head) | (of_chunk if is_head else {})
            tokens[word - 1] = replace(own, chunk=name, heads_chunk=is_head, features=features, head=None, label="")
    return replace(sentence, tokens=tokens, raw=[]) if tokens != sentence.tokens else sentence


def _reanalysed(token: Token, chunk: _Chunk) -> Token:
    """Under another tag, the old features no longer hold."""
    if chunk.tag not in ("", token.tag):
        return replace(
            token, lemma=chunk.lemma, tag=chunk.tag, features={"cat": chunk.category}, upos="", ud_features=""
        )
    return token if chunk.lemma in ("", token.lemma) else replace(token, lemma=chunk.lemma)


def _free_names(tag: str, taken: set[str]) -> Iterator[str]:
    return (name for number in count(1) if (name := tag + str(number) * (number > 1)) not in taken)


def _of_a_word(features: dict[str, str], vibhakti: str) -> dict[str, str]:
    """A head's `vib` has the markers of its whole chunk after its own suffix."""
    kept = {name: value for name, value in features.items() if name not in _OF_A_CHUNK}
    if suffix := features.get("vib", "").partition("_")[0]:
        markers = vibhakti.split("_")[suffix != NONE :] if vibhakti not in ("", NONE) else []
        kept["vib"] = "_".join([suffix, *markers])
    return kept
