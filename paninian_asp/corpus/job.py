"""What a worker does with a batch of sentences, on this machine or another."""

import threading
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import NamedTuple

from ..parser import BATCH, Parser
from ..result import Result, sifted
from ..sentence import Sentence
from ..views.render import View

Batch = list[tuple[int, Sentence]]  # each sentence with its number in the input
WORKER_DIED = "the worker process died on this sentence (out of memory, or killed)"
_loaded = threading.local()


class Outcome(NamedTuple):
    status: str
    has_reading: bool
    message: str
    text: str


@dataclass(frozen=True)
class Job:
    grammar: str
    view: View
    strict: bool = False
    pin: tuple[str, ...] = ()
    forbid: tuple[str, ...] = ()
    timeout: float | None = None

    @property
    def parser(self) -> Parser:
        """Loaded once for each thread; a forked worker inherits it."""
        if getattr(_loaded, "grammar", None) != self.grammar:
            _loaded.parser, _loaded.grammar = Parser(self.grammar), self.grammar
        parser: Parser = _loaded.parser
        return parser

    def run(self, batch: Batch) -> Iterator[Outcome]:
        sentences = [sentence for _, sentence in batch]
        results = self.parser.parse_all(
            sentences, strict=self.strict, pin=self.pin, forbid=self.forbid, timeout=self.timeout
        )
        results = sifted(results) if self.view.sifts else results
        for (number, _), result in zip(batch, results, strict=True):
            yield self._outcome(result, number)

    def failed(self, number: int, sentence: Sentence, cause: str) -> Outcome:
        return self._outcome(self.parser.parse(replace(sentence, error=cause)), number)

    def _outcome(self, result: Result, number: int) -> Outcome:
        text = self.view.render(result, number, self.parser._grammar)
        return Outcome(result.status, result.best is not None, result.message, text)


def batches(numbered: Iterable[tuple[int, Sentence]]) -> Iterator[Batch]:
    waiting = iter(numbered)
    while batch := list(islice(waiting, BATCH)):
        yield batch
