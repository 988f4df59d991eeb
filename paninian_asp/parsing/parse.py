"""What became of one sentence. Readings are found as they are asked for."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count, islice
from typing import Any, Literal, Self

from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.core.reading import Question, Reading
from paninian_asp.core.sentence import NULL, Sentence
from paninian_asp.grammar.model import Grammar

from .analysis.frames import FrameBuilder
from .analysis.grouper import UNBOUNDED
from .decode import decode, decode_all
from .plausible.report import Report, report
from .plausible.rewording import Reread
from .plausible.sieve import Sifted, sift
from .solve.search import Search
from .wording import Wording

_SIFTED_TOGETHER = 64
Status = Literal["ok", "relaxed", "no_parse", "timeout", "error"]


class Parse:
    """What `api.Result` holds, and the commands are given. That class describes the calls that the two share."""

    keeps_inner_arcs = False  # those of the input, within its chunks

    def __init__(
        self, sentence: Sentence, grammar: Grammar, search: Search | str, reread: Reread | None = None
    ) -> None:
        """A text in place of the search says why the sentence cannot be parsed. `reread` parses other wordings."""
        self.sentence, self.grammar, self.reread = sentence, grammar, reread
        self.search = None if isinstance(search, str) else search
        self._error = search if isinstance(search, str) else ""
        self._readings: list[Reading] = []
        self.sifting: Sifted | None = None
        self.batch: list[Parse] = []  # those that are searched with it, until their faults are worded

    @property
    def text(self) -> str:
        return self.sentence.text

    @property
    def words(self) -> list[str]:
        return [token.form for token in self.sentence.tokens]

    @property
    def frames(self) -> FrameBuilder:
        assert self.search, "only a result that has a reading is asked"
        return self.search.choices.frames

    @cached_property
    def forms(self) -> list[str]:
        """The words as a reader is shown them, with the gaps of the best reading."""
        return Wording(self.best, self.words, self.grammar).forms if self.best else self.words

    @property
    def readings(self) -> Iterator[Reading]:
        for at in count():
            if not (found := self._listed(at + 1)[at:]):
                return
            yield found[0]

    def top(self, number: int | None) -> list[Reading]:
        if number is None and self.search and (exact := self.search.exactly()) is not self.search:
            self.search, self._readings = exact, []
        return list(self.readings) if number is None else self._listed(number)[:number]

    def plausible(self) -> list[Reading]:
        return list(self._plausible.readings)

    def questions(self) -> list[Question]:
        return list(self._plausible.questions)

    @property
    def is_cut(self) -> bool:
        return self._plausible.is_cut

    @property
    def best(self) -> Reading | None:
        return next(self.readings, None)

    @property
    def status(self) -> Status:
        if self.search is None:
            return "error"
        best = self.search.first()
        return "timeout" if self.search.stopped else "no_parse" if not best else "relaxed" if best.faults else "ok"

    @property
    def message(self) -> str:
        if self.search is None or self.status != "no_parse":
            return self.search.stopped if self.search else self._error
        if not (culprits := self.search.culprits):
            return "the grammar licenses no reading"
        listed = " and ".join(map(str, culprits))
        return f"{listed} contradict each other" if len(culprits) > 1 else f"no reading satisfies {listed}"

    @property
    def proved(self) -> bool:
        return self.status != "error" and bool(self.search and self.search.is_proved)

    @property
    def complete(self) -> bool:
        return bool(self.search and self.search.is_exhausted())

    def count(self, most: int = 1000) -> tuple[int, bool]:
        return self.search.count(most) if self.search else (0, False)

    def program(self, *, relaxed: bool = False, ranked: bool = False) -> str:
        if self.search is None:
            raise InputError(self._error)
        choices, pins, faults = self.search.choices, self.search.pins, None if relaxed else 0
        window = choices.window(UNBOUNDED, faults, pins) if ranked else choices.everything(faults, pins)
        return self.search.program.text(window, pins, ranked)

    def to_dict(self, top: int | None = 1, *, plausible: bool = False) -> dict[str, Any]:
        return self.record(self.plausible() if plausible else self.top(top))

    def record(self, readings: list[Reading]) -> dict[str, Any]:
        words: list[dict[str, Any]] = [{"id": at, "form": form} for at, form in enumerate(self.words, 1)]
        for fields, word in zip(words, self.search.choices.words if self.search else (), strict=False):
            fields |= word.flags
        last = max((reading.groups[-1].head for reading in readings), default=0)
        words += [{"id": at, "form": NULL, "inserted": True} for at in range(len(words) + 1, last + 1)]
        record: dict[str, Any] = {"id": self.sentence.id} if self.sentence.id else {}
        if self.sentence.file and self.sentence.place:
            record |= {"file": self.sentence.file, "line": self.sentence.place.line}
        record |= {"text": self.text, "status": self.status, "proved": self.proved}
        if readings and readings[0].probability is not None:
            questions = [
                item._asdict() | {name: list(getattr(item, name)) for name in item._fields[1:]}
                for item in self.questions()
                if max(item.readings) < len(readings)
            ]
            is_cut = self.is_cut or len(readings) < len(self._plausible.readings)
            record |= {"complete": self._are_all(readings), "cut": is_cut, "questions": questions}
        else:
            record |= {"complete": self.complete and len(readings) == len(self._readings)}
        record |= {"message": self.message} if self.message else {}
        record |= {"warnings": list(self.sentence.warnings)} if self.sentence.warnings else {}
        return record | {"words": words, "readings": [reading.to_dict() for reading in readings]}

    @property
    def pins(self) -> tuple[Pin, ...]:
        return self.search.pins if self.search else ()

    @cached_property
    def _plausible(self) -> Report:
        sift_together([self])
        return report(self.sifting, self.reread) if self.sifting else Report([], [], is_cut=False)

    def shown(self, top: int | None, plausible: bool) -> list[Reading]:
        return self.plausible()[:top] if plausible else self.top(top)

    def _are_all(self, readings: list[Reading]) -> bool:
        """Under a model that would take a search of the whole graph, and is left unsaid."""
        is_written = self.search is not None and self.search.choices.costs is None
        return is_written and self.count(len(readings) + 1) == (len(readings), True)

    def _word_faults(self, search: Search) -> None:
        """Of the whole batch's best readings, since the judge gives many reasons as soon as one."""
        batch, self.batch[:] = list(self.batch), []
        bests = {own: (own.search.best, own.search.choices) for own in batch if own.search and own.search.best}
        faulty = {own: pair for own, pair in bests.items() if pair[0].faults}
        for own, reading in zip(faulty, decode_all(list(faulty.values()), search.program), strict=True):
            own._readings.append(reading)

    def _listed(self, number: int) -> list[Reading]:
        if self.search and self.batch:
            self.search.first(number)
            self._word_faults(self.search)
        while self.search and len(self._readings) < number:
            found = self.search.further(number) if self._readings else self.search.first(number)
            if found is None:
                break
            self._readings.append(decode(found, self.search.choices, self.search.program))
        return self._readings

    def repinned(self, pins: Sequence[Pin], strict: bool) -> Self:
        """The same sentence under other pins, without analysing it again."""
        search: Search | str = self.search.under(pins, strict) if self.search else self._error
        for pin in pins if self.search else ():
            if self.search and pin.last > self.search.choices.last_id:
                search = self.sentence.placed(f"{pin}: the sentence has only {len(self.sentence.tokens)} words")
        return type(self)(self.sentence, self.grammar, search, self.reread)


def sift_together(results: Iterable[Parse]) -> None:
    """Finds the plausible readings of one parser's results in one go, which is faster than each alone."""
    searches = {result: result.search for result in results if result.search and not result.sifting}
    waiting = {result: search for result, search in searches.items() if search.first()}
    for result, own in zip(waiting, sift(list(waiting.values())), strict=True):
        result.sifting = own


def sifted(results: Iterable[Parse]) -> Iterator[Parse]:
    """The same results, sifted a batch at a time."""
    waiting = iter(results)
    while batch := list(islice(waiting, _SIFTED_TOGETHER)):
        sift_together(batch)
        yield from batch
