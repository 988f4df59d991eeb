"""The parser: a loaded grammar, and the way from a sentence to its result."""

import threading
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar
from weakref import WeakValueDictionary

from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import DEFAULT_GRAMMAR, grammar_digest, load_grammar, portable_name
from paninian_asp.io.formats.files import are_paths, listed, read_files
from paninian_asp.io.formats.reading import read_sentences
from paninian_asp.text import tokens
from paninian_asp.text.lines import STDIN, read_lines, text_lines

from .analysis.frames import FrameBuilder
from .analysis.given import Given, given_groups, given_words
from .analysis.grouper import Grouper
from .analysis.language import foreign_text
from .analysis.morphology import Morphology
from .analysis.tags import retagged
from .analysis.words import WordReader
from .parse import Result
from .solve.program import Program
from .solve.search import Search, together
from .solve.window import Choices

if TYPE_CHECKING:
    from .ranking.costs import Ranker

MAX_WORDS = 400
DEFAULT_TIMEOUT = 10.0
BATCH = 64  # sentences whose best readings are sought together
Paths = str | PathLike[str] | Iterable[str | PathLike[str]]  # files and folders
_loaded: "WeakValueDictionary[object, BaseParser[Any]]" = WeakValueDictionary()  # by thread, class and grammar
_last = threading.local()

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
        self._name, self._digest = portable_name(grammar), grammar_digest(grammar)
        _loaded[threading.get_ident(), type(self), self._name, self._digest] = self

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (type(self), self._name, self._digest)

    @cached_property
    def _ranker(self) -> "Ranker | None":
        if self._grammar.model is None:
            return None
        from .ranking.costs import Ranker  # NumPy loads slowly, and a written grammar does without

        return Ranker(self._morphology)

    def sentences(self, text: str, *, one_per_line: bool = False, reflow: bool | None = None) -> Iterator[Sentence]:
        """Split running text into sentences. Unless `reflow` is given, lines that look wrapped are joined."""
        if not isinstance(text, str):
            raise InputError(_no_text(text))
        return read_sentences(text_lines(text, "text"), self._reader, "text", one_per_line, reflow)

    def read(
        self,
        path: Paths,
        format: str | None = None,
        *,
        one_per_line: bool = False,
        reflow: bool | None = None,
        column: str | int | None = None,
    ) -> Iterator[Sentence]:
        """Stream the sentences of files and folders, whose format is detected unless given."""
        files, name = (
            listed([path] if isinstance(path, str | PathLike) else path),
            None if column is None else str(column),
        )
        yield from read_files(
            files, lambda file: read_sentences(read_lines(file), self._reader, format, one_per_line, reflow, None, name)
        )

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
        return next(self.parse_all([self._sentence(sentence)], strict=strict, pin=pin, forbid=forbid, timeout=timeout))

    def parse_all(
        self,
        sentences: PathLike[str] | Iterable[str | Sentence],
        *,
        strict: bool = False,
        pin: Iterable[str] = (),
        forbid: Iterable[str] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
    ) -> Iterator[_Result]:
        """Parse many sentences, in order. With a learned grammar this is faster than one by one."""
        pins = self._pins(pin, forbid)
        if timeout is not None and not timeout >= 0:
            raise InputError(f"timeout must be a number of seconds, or 0 for no limit, not {timeout}")
        timeout, waiting = timeout or None, self._split(sentences)
        reread = partial(self._search_alone, timeout=timeout)
        while batch := list(islice(waiting, BATCH)):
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

    def _split(self, text: object) -> Iterator[Sentence]:
        """Running text, a file by its name, or items that are each a sentence or a `Path`."""
        if isinstance(text, PathLike) or (isinstance(text, str) and text != STDIN and are_paths([text])):
            yield from self.read(text)
        elif isinstance(text, str):
            yield from self.sentences(text)
        elif isinstance(text, bytes) or hasattr(text, "columns") or not isinstance(text, Iterable):
            raise InputError(_no_text(text))  # a data frame would give the names of its columns
        else:
            for line, item in enumerate(text, 1):
                yield from self.read(item) if isinstance(item, PathLike) else [self._sentence(item, line)]

    def _sentence(self, given: object, line: int = 1) -> Sentence:
        if isinstance(given, Sentence):
            return given
        if not isinstance(given, str):
            return Sentence([], error=_no_text(given))
        text = given.encode(errors="replace").decode()
        return next(tokens.sentences(text, self._reader, False, ((0, line, 1),)), Sentence([], text))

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


def _unpickled(kind: type[BaseParser[Any]], name: str, digest: str) -> BaseParser[Any]:
    """A thread loads a grammar once, however many tasks bring it, and a forked worker inherits it."""
    key = threading.get_ident(), kind, name, digest
    parser = _last.parser = _loaded[key] = _loaded.get(key) or kind(name)
    return parser


def _no_text(value: object) -> str:
    advice = "; `Parser.read` reads a file" * isinstance(value, PathLike)
    return f"expected text, found {repr(value)[:40].splitlines()[0]} ({type(value).__name__}){advice}"


def _listed(arcs: Iterable[str]) -> Iterable[str]:
    return [arcs] if isinstance(arcs, str) else arcs
