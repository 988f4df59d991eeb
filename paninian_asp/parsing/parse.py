"""What became of one sentence. Readings are found as they are asked for."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count, islice
from typing import Any, Literal, Self, TypeVar

from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.core.reading import Question, Reading
from paninian_asp.core.sentence import NULL, Sentence
from paninian_asp.grammar.model import Grammar

from .analysis.grouper import UNBOUNDED
from .decode import decode
from .plausible.report import Report, report
from .plausible.rewording import Reread
from .plausible.sieve import Sifted, sift
from .solve.search import Search

_SIFTED_TOGETHER = 64
_Result = TypeVar("_Result", bound="Result")
Status = Literal["ok", "relaxed", "no_parse", "timeout", "error"]


class Result:
    """Made by `Parser.parse`. Iterating over it gives its readings, best first."""

    def __init__(
        self, sentence: Sentence, grammar: Grammar, search: Search | str, reread: Reread | None = None
    ) -> None:
        """A text in place of the search says why the sentence cannot be parsed. `reread` serves rewordings."""
        self.sentence, self._grammar, self._reread = sentence, grammar, reread
        self._search = None if isinstance(search, str) else search
        self._error = search if isinstance(search, str) else ""
        self._readings: list[Reading] = []
        self._sifted: Sifted | None = None

    @property
    def text(self) -> str:
        return self.sentence.text

    @property
    def words(self) -> list[str]:
        """The words as typed; the first has id 1."""
        return [token.form for token in self.sentence.tokens]

    @property
    def readings(self) -> Iterator[Reading]:
        for at in count():
            if not (found := self._listed(at + 1)[at:]):
                return
            yield found[0]

    def __iter__(self) -> Iterator[Reading]:
        return self.readings

    def top(self, number: int | None) -> list[Reading]:
        """The best `number` readings; with None, all that are found in time, in an order that is proved."""
        if number is None and self._search and (exact := self._search.exactly()) is not self._search:
            self._search, self._readings = exact, []
        return list(self.readings) if number is None else self._listed(number)[:number]

    def plausible(self) -> list[Reading]:
        """The readings that a speaker could mean, best first, with their probabilities and differences."""
        return list(self._plausible.readings)

    def questions(self) -> list[Question]:
        """The sentence's independent ambiguities."""
        return list(self._plausible.questions)

    @property
    def is_cut(self) -> bool:
        """Whether `plausible` leaves some out: those that answer several questions otherwise than the first does."""
        return self._plausible.is_cut

    @property
    def best(self) -> Reading | None:
        return next(self.readings, None)

    @property
    def status(self) -> Status:
        if self._search is None:
            return "error"
        best = self._search.first()
        return "timeout" if self._search.stopped else "no_parse" if not best else "relaxed" if best.faults else "ok"

    @property
    def message(self) -> str:
        """The cause of an error, of a timeout, or of there being no reading."""
        if self._search is None or self.status != "no_parse":
            return self._search.stopped if self._search else self._error
        if not (culprits := self._search.culprits):
            return "the grammar licenses no reading"
        listed = " and ".join(map(str, culprits))
        return f"{listed} contradict each other" if len(culprits) > 1 else f"no reading satisfies {listed}"

    @property
    def proved(self) -> bool:
        """Whether it is proved that no reading is better than the first, or that there is none."""
        return self.status != "error" and bool(self._search and self._search.is_proved)

    @property
    def complete(self) -> bool:
        """True only when no reading exists beyond those that have been asked for."""
        return bool(self._search and self._search.is_exhausted())

    def count(self, most: int = 1000) -> tuple[int, bool]:
        """How many readings there are, counting up to `most`, and whether that is all of them."""
        return self._search.count(most) if self._search else (0, False)

    def program(self, *, relaxed: bool = False, ranked: bool = False) -> str:
        """The logic program whose answer sets are the readings, for plain clingo."""
        if self._search is None:
            raise InputError(self._error)
        choices, pins, faults = self._search.choices, self._search.pins, None if relaxed else 0
        window = choices.window(UNBOUNDED, faults, pins) if ranked else choices.everything(faults, pins)
        return self._search.program.text(window, pins, ranked)

    def to_dict(self, top: int | None = 1, *, plausible: bool = False) -> dict[str, Any]:
        """The sentence as `--to json` prints it: its `top` readings, or else its plausible ones."""
        return self._record(self.plausible() if plausible else self.top(top))

    def _record(self, readings: list[Reading]) -> dict[str, Any]:
        words: list[dict[str, Any]] = [{"id": at, "form": form} for at, form in enumerate(self.words, 1)]
        for fields, word in zip(words, self._search.choices.words if self._search else (), strict=False):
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

    def __repr__(self) -> str:
        return f"<Result {self.status}: {self.text}>"

    @property
    def _pins(self) -> tuple[Pin, ...]:
        return self._search.pins if self._search else ()

    @cached_property
    def _plausible(self) -> Report:
        sift_together([self])
        return report(self._sifted, self._reread) if self._sifted else Report([], [], is_cut=False)

    def _shown(self, top: int | None, plausible: bool) -> list[Reading]:
        return self.plausible()[:top] if plausible else self.top(top)

    def _are_all(self, readings: list[Reading]) -> bool:
        """Under a model that would take a search of the whole graph, and is left unsaid."""
        is_written = self._search is not None and self._search.choices.costs is None
        return is_written and self.count(len(readings) + 1) == (len(readings), True)

    def _listed(self, number: int) -> list[Reading]:
        while self._search and len(self._readings) < number:
            found = self._search.further(number) if self._readings else self._search.first()
            if found is None:
                break
            self._readings.append(decode(found, self._search.choices, self._search.program))
        return self._readings

    def _repinned(self, pins: Sequence[Pin], strict: bool) -> Self:
        """The same sentence under other pins, without analysing it again."""
        search: Search | str = self._search.under(pins, strict) if self._search else self._error
        for pin in pins if self._search else ():
            if self._search and max(pin.dependent, pin.head or 0) > self._search.choices.last_id:
                search = self.sentence._placed(f"{pin}: the sentence has only {len(self.sentence.tokens)} words")
        return type(self)(self.sentence, self._grammar, search, self._reread)


def sift_together(results: Iterable[Result]) -> None:
    """Finds the plausible readings of one parser's results in one go, which is faster than each alone."""
    searches = {result: result._search for result in results if result._search and not result._sifted}
    waiting = {result: search for result, search in searches.items() if search.first()}
    for result, own in zip(waiting, sift(list(waiting.values())), strict=True):
        result._sifted = own


def sifted(results: Iterable[_Result]) -> Iterator[_Result]:
    """The same results, sifted a batch at a time."""
    waiting = iter(results)
    while batch := list(islice(waiting, _SIFTED_TOGETHER)):
        sift_together(batch)
        yield from batch
