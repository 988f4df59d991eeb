"""What a worker does with a batch of sentences, on this machine or another."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from heapq import nsmallest
from itertools import islice
from operator import itemgetter
from typing import ClassVar, NamedTuple

from paninian_asp.core.errors import GrammarError, require
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.output import Finishing
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.parse import Parse, sifted
from paninian_asp.parsing.pipeline import BATCH, DEFAULT_TIMEOUT, Pipeline

Batch = list[tuple[int, Sentence]]  # each sentence with its number in the input
WORKER_DIED = "the worker process died on this sentence (out of memory, or killed)"
FAILED = "failed"  # the count of sentences that make the exit status 1
UNREADABLE = "unreadable"  # and of files that could not be read, which make it 2
_GRACE = 10.0  # seconds past twice the time limit, after which a silent worker is stopped


class Outcome(NamedTuple):
    """What a sentence adds to the output and to the run's counts, and what is said of it on the side."""

    status: str
    text: str
    counts: Mapping[str, int] = {}
    messages: tuple[str, ...] = ()


@dataclass
class Tally:
    statuses: Counter[str] = field(default_factory=Counter)
    counts: Counter[str] = field(default_factory=Counter)

    def add(self, outcome: Outcome) -> None:
        self.statuses[outcome.status] += 1
        self.counts.update(outcome.counts)

    def __str__(self) -> str:
        counts = ", ".join(f"{count:,} {status}" for status, count in self.statuses.most_common())
        return f"{plural(self.statuses.total(), 'sentence')}: {counts}"


@dataclass(frozen=True)
class Job:
    """A command over a corpus. Its fields are all the options that bear on the output."""

    formats: ClassVar[tuple[str, ...]] = ("text", "json")  # the usual one first
    parses: ClassVar[bool] = True  # every sentence, so that it is sure to need the model
    pipeline: Pipeline
    format: str
    strict: bool = field(default=False, kw_only=True)
    pin: tuple[str, ...] = field(default=(), kw_only=True)
    forbid: tuple[str, ...] = field(default=(), kw_only=True)
    timeout: float | None = field(default=DEFAULT_TIMEOUT, kw_only=True)
    grammar_digest: str = field(init=False)

    def __post_init__(self) -> None:
        require("format", self.format or None, self.formats)
        pins = self.pipeline.pins(self.pin, self.forbid)  # a wrong arc is reported before any input is read
        vars(self).update(grammar_digest=self.pipeline.digest, timeout=self.timeout or None)
        vars(self).update(pin=tuple(item.text for item in pins if not item.forbidden))
        vars(self).update(forbid=tuple(item.text for item in pins if item.forbidden))

    @property
    def patience(self) -> float:
        """The seconds for which a worker may be silent."""
        return 2 * self.timeout + _GRACE if self.timeout else float("inf")

    @property
    def sifts(self) -> bool:
        """Whether it speaks of the plausible readings, which are found faster together."""
        return False

    @property
    def opening(self) -> str:
        return ""

    def closing(self, tally: Tally) -> str:
        return ""

    @property
    def revision(self) -> Callable[[list[str]], list[str]] | None:
        """What changes the texts of an input that is shorter than one batch, and so is seen whole."""
        return None

    @property
    def finishing(self) -> Finishing | None:
        return None

    @property
    def sources(self) -> list[str]:
        """The files that its options name, which the output must not replace."""
        return []

    def exit_status(self, tally: Tally) -> int:
        return 2 if tally.counts[UNREADABLE] else int(tally.counts[FAILED] > 0)

    def summary(self, tally: Tally, is_typed: bool) -> list[str]:
        """What is said on the side at the end."""
        return []

    @property
    def first_options(self) -> str:
        """What the one digest of a checkpoint of version 1 starts from, if the command had one."""
        return ""

    def heard(self, sentences: Iterable[Sentence], report: Callable[[str], None]) -> Iterator[tuple[Sentence, Outcome]]:
        """Each sentence's outcome, worked out in this process."""
        for batch in batches(enumerate(sentences, 1)):
            for (_, sentence), outcome in zip(batch, self.run(batch), strict=True):
                for message in outcome.messages:
                    report(message)
                yield sentence, outcome

    def run_elsewhere(self, batch: Batch) -> Iterator[Outcome]:
        """Another process may have loaded the grammar anew."""
        if self.pipeline.digest != self.grammar_digest:
            raise GrammarError(f"a worker's grammar {self.pipeline.name} is not the one that the run began with")
        return self.run(batch)

    def run(self, batch: Batch) -> Iterator[Outcome]:
        sentences = [sentence for _, sentence in batch]
        results = self.pipeline.parse_all(
            sentences, strict=self.strict, pin=self.pin, forbid=self.forbid, timeout=self.timeout
        )
        for (number, _), result in zip(batch, sifted(results) if self.sifts else results, strict=True):
            yield self.outcome(result, number)

    def outcome(self, result: Parse, number: int) -> Outcome:
        raise NotImplementedError

    def failed(self, number: int, sentence: Sentence, cause: str) -> Outcome:
        return next(self.run([(number, replace(sentence, error=cause))]))


def ranked(key: Sequence[float], text: str) -> str:
    """A line for `in_order` to sort."""
    return json.dumps([key, text]) + "\n"


def in_order(lines: Iterable[bytes], most: int | None = None) -> Iterator[str]:
    """The texts of `ranked` lines, by their keys. Only the first `most` are kept in memory."""
    records, key = map(json.loads, lines), itemgetter(0)
    return (text for _, text in (sorted(records, key=key) if most is None else nsmallest(most, records, key)))


def left_out(result: Parse, verb: str) -> tuple[str, ...]:
    """Says that a sentence got no reading, and so was not, say, "checked"."""
    message, place = result.message, str(result.sentence.place or "")
    located = message if message.startswith(place) else f"{place}: {message}"
    return () if result.best else (f"not {verb}: {located}",)


def reported(results: Iterable[Parse], verb: str, report: Callable[[str], None]) -> Iterator[Parse]:
    for result in results:
        for message in left_out(result, verb):
            report(message)
        yield result


def batches(numbered: Iterable[tuple[int, Sentence]]) -> Iterator[Batch]:
    waiting = iter(numbered)
    while batch := list(islice(waiting, BATCH)):
        yield batch
