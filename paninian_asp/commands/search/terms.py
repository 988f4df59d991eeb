"""The labels and words that a query names, and what may have been meant by one that the corpus lacks."""

from collections.abc import Collection, Iterable
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache
from typing import NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import ANY, NONE, Grammar
from paninian_asp.io.views.hits import SHARED
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.pipeline import Pipeline

ACTION, FILLER, VIBHAKTI, WORD = "action", "filler", "vibhakti", "word"
_NEAR, _MOST_SUGGESTED = 0.6, 3


class Term(NamedTuple):
    sort: str
    typed: str
    keys: tuple[str, ...]  # all that it stands for


@lru_cache(maxsize=1 << 15)
def key_of(grammar: Grammar, text: str) -> str:
    return " ".join(grammar.keys(text.split()))


def labels(grammar: Grammar, text: str, also: Collection[str] = ()) -> tuple[str, ...]:
    """Several are joined by `|`. A label may be given by its name, as karta."""
    if text == ANY:
        return tuple(grammar.karakas)
    known = {grammar.label_name(own): own for own in grammar.karakas} | {own: own for own in (*grammar.karakas, *also)}
    known.pop("", "")
    for name in text.split("|"):
        if name not in known:
            close = get_close_matches(name.lower(), known, _MOST_SUGGESTED)
            advice = f"did you mean {' or '.join(close)}? They are" if close else "they are"
            raise InputError(f"`{name}` is no karaka of a proposition; {advice} {', '.join(grammar.karakas)}")
    return tuple(known[name] for name in text.split("|"))


def vibhakti(pipeline: Pipeline, text: str) -> Term:
    grammar, parts = pipeline.grammar, text.replace("_", " ").split()
    if text in (NONE, SHARED):
        return Term(VIBHAKTI, text, (text,))
    spellings = (parts, [word.key for word in _read(pipeline, parts)])
    spelt = (pipeline.frames.spelt(grammar.vibhakti("_".join(own))) for own in spellings)
    return Term(VIBHAKTI, text, tuple({key_of(grammar, own): None for own in spelt}))


def lemma(pipeline: Pipeline, sort: str, text: str) -> Term:
    """It may be in roman letters. A known form that is no lemma, such as an infinitive, stands for its lemmas."""
    grammar, parts = pipeline.grammar, text.replace("_", " ").split()
    *mulas, last = _read(pipeline, parts)
    kinds = grammar.kinds_headed_by
    verbs = {name for name in kinds if any(grammar.kinds[kind].finite for kind in kinds[name])}
    known = [own for own in last.analyses if not own.guessed and (sort != ACTION or own.category in verbs)]
    written = [own for own in known if not own.seen] or known
    typed, lemmas = {last.key, *(own.spelling for own in known)} - {""}, grammar.keys([own.lemma for own in written])
    keys = typed.intersection(lemmas) or {*typed, *lemmas}
    found = (" ".join([*(word.key for word in mulas), key]) for key in sorted(keys))
    return Term(sort, text, tuple(dict.fromkeys([key_of(grammar, " ".join(parts)), *found])))


def _read(pipeline: Pipeline, parts: list[str]) -> list[Word]:
    if not parts:
        raise InputError("a lemma or vibhakti of the query is empty")
    return pipeline.reader.read(Sentence(list(map(Token, parts))), None)


@lru_cache(maxsize=1 << 15)
def likeness(term: Term, key: str) -> float:
    """0 unless it is near enough to be suggested."""
    ratio = max(SequenceMatcher(None, own, key).ratio() for own in term.keys)
    return ratio * (ratio >= _NEAR)


def advice(grammar: Grammar, term: Term, near: Iterable[str]) -> str:
    """`near` has the corpus's own words, the commonest first."""
    close = sorted(near, key=lambda own: -likeness(term, key_of(grammar, own)))[:_MOST_SUGGESTED]
    if not close and term.sort != VIBHAKTI:
        lemmas = {entry.lemma for entry in grammar.entries if not entry.seen}
        is_known = not set(term.keys).isdisjoint(grammar.keys(list(lemmas)))
        close = [] if is_known else get_close_matches(term.keys[-1], sorted(lemmas), 1, _NEAR)
    return f"the corpus has no {term.sort} `{term.typed}`" + f"; did you mean {' or '.join(close)}?" * bool(close)
