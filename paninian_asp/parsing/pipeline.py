"""A loaded grammar, and the way from a sentence to its parse."""

import threading
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin, Relation
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import DEFAULT_GRAMMAR, grammar_digest, load_grammar, portable_name
from paninian_asp.text import tokens

from .analysis.frames import FrameBuilder
from .analysis.given import Given, given_groups, given_words
from .analysis.grouper import Grouper
from .analysis.language import foreign_text
from .analysis.morphology import Morphology
from .analysis.tags import retagged
from .analysis.words import WordReader, as_joined
from .parse import Parse
from .solve.program import Program
from .solve.search import Search, together
from .solve.window import Choices

if TYPE_CHECKING:
    from .ranking.costs import Ranker

MAX_WORDS = 400
DEFAULT_TIMEOUT = 10.0
BATCH = 64  # sentences whose best readings are sought together

_loaded: "WeakValueDictionary[object, Pipeline]" = WeakValueDictionary()  # by thread and grammar
_last = threading.local()


class Pipeline:
    """What `api.Parser` holds, and the commands are given. `name` is what another process loads the grammar by."""

    def __init__(self, grammar: str | Path = DEFAULT_GRAMMAR) -> None:
        self.grammar = load_grammar(grammar)
        self.morphology = Morphology(self.grammar)
        self.reader = WordReader(self.morphology)
        self.grouper = Grouper(self.grammar)
        self.frames = FrameBuilder(self.grammar)
        self.program = Program(self.frames, self.morphology)
        self.name, self.digest = portable_name(grammar), grammar_digest(grammar)
        _loaded[threading.get_ident(), self.name, self.digest] = self

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (self.name, self.digest)

    @cached_property
    def ranker(self) -> "Ranker | None":
        if self.grammar.model is None:
            return None
        from .ranking.costs import Ranker  # NumPy loads slowly, and a written grammar does without

        return Ranker(self.morphology)

    def parse(
        self,
        sentence: str | Sentence,
        *,
        strict: bool = False,
        pin: Iterable[str] = (),
        forbid: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
    ) -> Parse:
        return next(self.parse_all([sentence], strict=strict, pin=pin, forbid=forbid, timeout=timeout))

    def parse_all(
        self,
        sentences: Iterable[str | Sentence],
        *,
        strict: bool = False,
        pin: Iterable[str] = (),
        forbid: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
    ) -> Iterator[Parse]:
        pins = self.pins(pin, forbid)
        if timeout is not None and not timeout >= 0:
            raise InputError(f"timeout must be a number of seconds, or 0 for no limit, not {timeout}")
        timeout, waiting = timeout or None, map(self.sentence, sentences)
        reread = partial(self._searches, timeout=timeout)
        while batch := list(islice(waiting, BATCH)):
            searches = self._searches(batch, strict, timeout)
            together([search for search in searches if isinstance(search, Search)])
            results = [Parse(own, self.grammar, search, reread) for own, search in zip(batch, searches, strict=True)]
            for result in list(results):
                result.batch = results
                yield result.repinned(pins, strict) if pins else result

    def _searches(
        self, sentences: Sequence[Sentence], strict: bool = False, timeout: float | None = None
    ) -> list[Search | str]:
        return [
            sentence.placed(choices) if isinstance(choices, str) else Search(choices, self.program, (), strict, timeout)
            for sentence, choices in zip(sentences, self.choices(sentences), strict=True)
        ]

    def pins(self, pin: Iterable[str], forbid: Iterable[str]) -> list[Pin]:
        pins = [Pin.read(text) for text in _listed(pin)] + [Pin.read(text, forbidden=True) for text in _listed(forbid)]
        for item in pins:
            if isinstance(item, Relation) and item.label is not None and item.label not in self.grammar.labels:
                raise InputError(f"{item}: the grammar {self.grammar.name} has no label `{item.label}`")
        return list(dict.fromkeys(pins))

    def sentence(self, given: str | Sentence) -> Sentence:
        return tokens.one(given, self.reader)

    def choices(self, sentences: Sequence[Sentence]) -> list[Choices | str]:
        """What each sentence leaves open, or why it cannot be parsed."""
        read = [self.given(sentence) for sentence in sentences]
        sound = [given for given in read if not isinstance(given, str)]
        sound = [given._replace(words=as_joined(given.words)) for given in sound]
        costs = iter(self.ranker.costs(sound) if sound and self.ranker else ())
        return [
            given
            if isinstance(given, str)
            else Choices(*given, next(costs, None), self.grouper, self.frames, self.reader)
            for given in read
        ]

    def given(self, sentence: Sentence) -> Given | str:
        if sentence.error or not sentence.tokens:
            return sentence.error or "the sentence has no words"
        if len(sentence.tokens) > MAX_WORDS:
            return f"the sentence has {len(sentence.tokens):,} words, and the limit is {MAX_WORDS}"
        sentence = retagged(sentence, self.grammar)
        if sentence.is_chunked:
            words = self.reader.with_quotations(given_words(sentence, self.morphology))
            return Given(sentence, words, given_groups(sentence, words, self.grammar))
        words = self.reader.read(sentence, self.ranker.categories if self.ranker else None)
        return foreign_text(sentence, words, self.reader) or Given(sentence, words, None)


def _unpickled(name: str, digest: str) -> Pipeline:
    """A thread loads a grammar once, however many tasks bring it, and a forked worker inherits it."""
    key = threading.get_ident(), name, digest
    pipeline = _last.pipeline = _loaded[key] = _loaded.get(key) or Pipeline(name)
    return pipeline


def _listed(arcs: Iterable[str] | None) -> Iterable[str]:
    return [arcs] if isinstance(arcs, str) else arcs or ()
