"""The packed view of a set of readings: what they share, and where they part."""

from collections import Counter
from dataclasses import InitVar, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from paninian_asp.core.pins import ArcPin, Pin
from paninian_asp.core.reading import Arc, Reading
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import cut_text, how_many, percent, plural, printable, question_lines
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.wording import UNSAID

from .corpus.job import FAILED, Job, Outcome
from .questions import open_pins, pin_in_words, weights

_MOST_COUNTED = 2000


class Alternative(NamedTuple):
    """One thing that a word is in some readings: a group with its arc, or (no arc) part of another group."""

    words: tuple[int, ...]
    arc: Arc | None
    readings: int
    weight: float


def alternatives(readings: list[Reading]) -> dict[int, list[Alternative]]:
    """For each word that heads a group in some reading, the weightiest first."""
    heads = sorted({group.head for reading in readings for group in reading.groups})
    counts: dict[int, Counter[tuple[tuple[int, ...], Arc | None]]] = {word: Counter() for word in heads}
    mass: dict[tuple[int, tuple[int, ...], Arc | None], float] = {}
    for reading, weight in zip(readings, weights(readings), strict=True):
        places = {
            word: (group.words, arc if word == group.head else None)
            for group, arc in zip(reading.groups, reading.arcs, strict=True)
            for word in group.words
        }
        for word in heads:
            place = places.get(word, ((), None))
            counts[word][place] += 1
            mass[word, *place] = mass.get((word, *place), 0) + weight
    return {
        word: sorted(
            (Alternative(*place, count, mass[word, *place]) for place, count in own.items()),
            key=lambda item: -item.weight,
        )
        for word, own in counts.items()
    }


def arc_text(arc: Arc, result: Parse) -> str:
    """As in "k1 karta of WORD [4]"."""
    name = f"{arc.label} {result.grammar.label_name(arc.label)}".strip()
    return f"{name} of {words_text((arc.head,), result)} [{arc.head}]" if arc.head else name


def words_text(words: tuple[int, ...], result: Parse) -> str:
    forms = result.forms
    return printable(" ".join(forms[word - 1] if word <= len(forms) else UNSAID for word in words))


@dataclass
class Packed:
    """Made from a result and how many of its best readings to pack; None packs all that are found in time."""

    result: Any
    top: int | None
    plausible: bool = False  # only those
    parse: InitVar[Parse | None] = None  # the result's own

    def __post_init__(self, parse: Parse | None) -> None:
        self._parse: Parse = parse or self.result.ambiguity(1)._parse
        self.readings = self._parse.shown(self.top, self.plausible)
        choices = alternatives(self.readings)
        self.certain = [options[0] for options in choices.values() if len(options) == 1]
        self.open = {word: options for word, options in choices.items() if len(options) > 1}

    @cached_property
    def _pins(self) -> list[tuple[Pin, str, list[int]]]:
        """Pins of other sorts, for the sets of readings that no arc picks out. Each comes with its wording."""
        having = open_pins(self.readings)
        told = {tuple(own) for pin, own in having.items() if isinstance(pin, ArcPin)}
        plainest = {tuple(own): pin for pin, own in reversed(having.items()) if tuple(own) not in told}
        return [
            (pin, pin_in_words(pin, self.readings, self._parse), list(own)) for own, pin in sorted(plainest.items())
        ]

    @cached_property
    def _counted(self) -> tuple[int, bool]:
        return self._parse.count(max(_MOST_COUNTED, len(self.readings) + 1))

    @property
    def count(self) -> int:
        """Of all readings, packed or not."""
        return self._counted[0]

    @property
    def exact(self) -> bool:
        return self._counted[1]

    @property
    def is_all(self) -> bool:
        return self.exact and self.count == len(self.readings)

    @property
    def scope(self) -> str:
        """Which readings the view speaks of."""
        result, number = self._parse, len(self.readings)
        if self.plausible:
            every = len(result.plausible())
            scope = f"{'all' if number == every else f'the best {number} of'} {plural(every, 'plausible reading')}"
        else:
            is_relaxed = any(reading.violations for reading in self.readings[:1])
            counted = how_many(self.count, self.exact).replace("reading", "relaxed " * is_relaxed + "reading")
            scope = f"the best {number:,} of {counted}" if not self.is_all else f"all {counted}"
        scope = scope.replace("all 1 ", "the only ")
        return scope + (f" under {', '.join(map(str, result.pins))}" if result.pins else "")

    def to_dict(self) -> dict[str, Any]:
        def shown(item: Alternative) -> dict[str, Any]:
            arc = item.arc._asdict() if item.arc else {"dependent": None, "head": None, "label": None}
            return {"words": list(item.words), **arc, "readings": item.readings, "weight": round(item.weight, 6)}

        record = self._parse.to_dict(1, plausible=self.plausible)
        del record["readings"], record["complete"]
        return record | {
            "scope": self.scope,
            "packed": len(self.readings),
            "count": self.count,
            "count_is_exact": self.exact,
            "certain": list(map(shown, self.certain)),
            "open": [{"word": word, "alternatives": list(map(shown, options))} for word, options in self.open.items()],
            "pins": [{"pin": pin.text, "text": text, "readings": own} for pin, text, own in self._pins],
        }

    def __str__(self) -> str:
        result = self._parse
        lines = [printable(result.text)]
        lines += [f"{result.status.replace('_', ' ').capitalize()}: {printable(result.message)}."] * bool(
            result.message
        )
        if self.readings:
            lines += [
                f"This view is of {self.scope}{'; --top N or --all packs others too' * self.plausible}.",
                *[cut_text(result)] * (self.plausible and result.is_cut),
                "",
                "In all of them:" if self.certain else "No arc is in all of them.",
            ]
        for item in self.certain:
            assert item.arc
            lines.append(f"  {words_text(item.words, result)} [{item.arc.dependent}]: {arc_text(item.arc, result)}")
        lines += ["", "Open:" if self.plausible else "Open, with each alternative's weight:"] * bool(self.open)
        for word, options in self.open.items():
            usual = options[0].words if options[0].arc else (word,)
            lines.append(f"  {words_text(usual, result)} [{word}]")
            lines += [self._line(item, usual) for item in options]
        lines += ["", "Open, though the arcs are the same:"] * bool(self._pins)
        lines += [
            f"  {text}  ({plural(len(own), 'reading')}; --pin '{printable(pin.text)}')" for pin, text, own in self._pins
        ]
        lines += ["", *question_lines(result)] if self.plausible and self.readings[1:] else []
        return "".join(line + "\n" for line in [*lines, ""])

    def _line(self, item: Alternative, usual: tuple[int, ...]) -> str:
        group = words_text(item.words, self._parse)
        share = "" if self.plausible else f"{percent(item.weight):>4}  "
        if item.arc is None:
            return f"    {share}{f'inside {group}' if group else 'absent'}  ({plural(item.readings, 'reading')})"
        regrouped = f", as {group}" * (item.words != usual)
        remark = f"{plural(item.readings, 'reading')}; --pin {item.arc}"
        return f"    {share}{arc_text(item.arc, self._parse)}{regrouped}  ({remark})"


@dataclass(frozen=True)
class Packing(Job):
    top: int | None = 100
    plausible: bool = False

    def outcome(self, result: Parse, number: int) -> Outcome:
        packed = Packed(result, self.top, self.plausible, result)
        text = json_line(packed.to_dict()) if self.format == "json" else str(packed)
        return Outcome(result.status, text, {FAILED: not packed.readings})
