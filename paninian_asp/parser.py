"""The parser: a loaded grammar, and the way from a sentence to its result."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from .analysis.frames import FrameBuilder
from .analysis.given import Given, given_groups, given_words
from .analysis.grouper import Grouper
from .analysis.language import foreign_text
from .analysis.morphology import Morphology
from .analysis.tags import retagged
from .analysis.words import WordReader
from .errors import InputError
from .formats.reading import read_sentences
from .formats.source import read_lines, text_lines
from .grammar.loader import DEFAULT_GRAMMAR, load_grammar
from .pins import Pin
from .result import Result
from .sentence import Sentence
from .solve.program import Program
from .solve.search import Search, together
from .solve.window import Choices
from .text import tokens

if TYPE_CHECKING:
    from .ranking.costs import Ranker

MAX_WORDS = 400
DEFAULT_TIMEOUT = 10.0
BATCH = 64  # sentences whose best readings are sought together


_Result = TypeVar("_Result", bound=Result, covariant=True)


class BaseParser(Generic[_Result]):
    """`api.Parser` is this, with a call for each command and results that can show themselves."""

    _result: type[Any] = Result

    def __init__(self, grammar: str | Path = DEFAULT_GRAMMAR) -> None:
        self._grammar = load_grammar(grammar)
        self._morphology = Morphology(self._grammar)
        self._reader = WordReader(self._morphology)
        self._grouper = Grouper(self._grammar)
        self._frames = FrameBuilder(self._grammar)
        self._program = Program(self._frames, self._morphology)

    @cached_property
    def _ranker(self) -> "Ranker | None":
        if self._grammar.model is None:
            return None
        from .ranking.costs import Ranker  # NumPy loads slowly, and a written grammar does without

        return Ranker(self._morphology)

    def sentences(self, text: str) -> Iterator[Sentence]:
        """Split running text into sentences."""
        return read_sentences(text_lines(text, "text"), self._reader, "text")

    def read(self, path: str | Path, format: str | None = None) -> Iterator[Sentence]:
        """Stream the sentences of a text or treebank file, whose format is detected unless given."""
        return read_sentences(read_lines(path), self._reader, format)

    def parse(
        self,
        sentence: str | Sentence,
        *,
        strict: bool = False,
        pin: Iterable[str] = (),
        forbid: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
    ) -> _Result:
        """Parse one sentence. `pin` and `forbid` take arcs such as "1:k1:4"; a bad one raises InputError."""
        return next(self.parse_all([sentence], strict=strict, pin=pin, forbid=forbid, timeout=timeout))

    def parse_all(
        self,
        sentences: Iterable[str | Sentence],
        *,
        strict: bool = False,
        pin: Iterable[str] = (),
        forbid: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
    ) -> Iterator[_Result]:
        """Parse many sentences, in order. With a learned grammar this is faster than one by one."""
        pins = self._pins(pin, forbid)
        waiting = iter(self.sentences(sentences) if isinstance(sentences, str) else sentences)
        reread = partial(self._search_alone, timeout=timeout)
        while batch := [self._sentence(item) for item in islice(waiting, BATCH)]:
            searches = [
                sentence._placed(choices)
                if isinstance(choices, str)
                else Search(choices, self._program, (), strict, timeout)
                for sentence, choices in zip(batch, self._choices(batch), strict=True)
            ]
            together([search for search in searches if isinstance(search, Search)])
            for sentence, search in zip(batch, searches, strict=True):
                result = self._result(sentence, self._grammar, search, reread)
                yield result._repinned(pins, strict) if pins else result

    def _search_alone(self, sentence: Sentence, timeout: float | None) -> Search | str:
        (choices,) = self._choices([sentence])
        return choices if isinstance(choices, str) else Search(choices, self._program, timeout=timeout)

    def _pins(self, pin: Iterable[str], forbid: Iterable[str]) -> list[Pin]:
        pins = [Pin.read(text) for text in _listed(pin)] + [Pin.read(text, forbidden=True) for text in _listed(forbid)]
        for item in pins:
            if item.label is not None and item.label not in self._grammar.labels:
                raise InputError(f"{item}: the grammar {self._grammar.name} has no label `{item.label}`")
        return list(dict.fromkeys(pins))

    def _sentence(self, given: str | Sentence) -> Sentence:
        if isinstance(given, Sentence):
            return given
        text = given.encode(errors="replace").decode()
        return next(tokens.sentences(text, self._reader, split=False), Sentence([], text))

    def _choices(self, sentences: Sequence[Sentence]) -> list[Choices | str]:
        """What each sentence leaves open, or why it cannot be parsed."""
        read = [self._given(sentence) for sentence in sentences]
        sound = [given for given in read if not isinstance(given, str)]
        costs = iter(self._ranker.costs(sound) if sound and self._ranker else ())
        return [
            given
            if isinstance(given, str)
            else Choices(*given, next(costs, None), self._grouper, self._frames, self._reader)
            for given in read
        ]

    def _given(self, sentence: Sentence) -> Given | str:
        if sentence.error or not sentence.tokens:
            return sentence.error or "the sentence has no words"
        if len(sentence.tokens) > MAX_WORDS:
            return f"the sentence has {len(sentence.tokens):,} words, and the limit is {MAX_WORDS}"
        sentence = retagged(sentence, self._grammar)
        if sentence.is_chunked:
            words = self._reader.with_quotations(given_words(sentence, self._morphology))
            return Given(sentence, words, given_groups(sentence, words, self._grammar))
        words = self._reader.read(sentence, self._ranker.categories if self._ranker else None)
        return foreign_text(sentence, words, self._reader) or Given(sentence, words, None)


Parser = BaseParser[Result]


def _listed(arcs: Iterable[str]) -> Iterable[str]:
    return [arcs] if isinstance(arcs, str) else arcs
