"""A corpus's arcs in the order in which an annotator should look at them: the least sure first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from heapq import nsmallest
from typing import Any, NamedTuple

from paninian_asp.core.reading import Arc
from paninian_asp.io.output import Finishing
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import percent, printable
from paninian_asp.parsing.parse import Parse

from .ambiguity import arc_text, words_text
from .corpus.job import FAILED, Job, Outcome, in_order, left_out, ranked


class Doubt(NamedTuple):
    """An arc of a sentence's first plausible reading."""

    probability: float
    number: int  # of the sentence, from 1
    arc: Arc
    place: str
    sentence: str
    claim: str

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"arc": self.arc._asdict(), "probability": round(self.probability, 4)}

    def __str__(self) -> str:
        where = f"{self.place}: " * bool(self.place) + f"sentence {self.number}"
        return printable(f"{percent(self.probability):>4}  {where}: {self.claim} ({self.arc})") + (
            f"\n      {printable(self.sentence)}\n"
        )


@dataclass(frozen=True)
class Doubting(Job):
    top: int | None = 50

    @property
    def sifts(self) -> bool:
        return True

    @property
    def finishing(self) -> Finishing:
        return partial(in_order, most=self.top)

    def outcome(self, result: Parse, number: int) -> Outcome:
        lines = (
            ranked([doubt.probability], json_line(doubt.to_dict()) if self.format == "json" else str(doubt))
            for doubt in doubts_of(result, number)
        )
        return Outcome(result.status, "".join(lines), {FAILED: result.best is None}, left_out(result, "parsed"))


def doubts(results: Iterable[Parse], most: int | None) -> list[Doubt]:
    """Only the `most` doubtful are kept in memory."""
    every = (doubt for number, result in enumerate(results, 1) for doubt in doubts_of(result, number))
    return sorted(every) if most is None else nsmallest(most, every)


def doubts_of(result: Parse, number: int = 1) -> Iterator[Doubt]:
    """Where a final stop hangs follows from the rest of the tree, and is no doubt of its own."""
    for reading in result.plausible()[:1]:
        for group, arc in zip(reading.groups, reading.arcs, strict=True):
            if arc.label not in result.grammar.upward_labels:
                claim = f"{words_text(group.words, result)} [{arc.dependent}] is {arc_text(arc, result)}"
                place = str(result.sentence.place or "")
                yield Doubt(reading.probabilities[arc.dependent], number, arc, place, result.text, claim)
