"""What tells some readings apart, as pins that a user can be asked about."""

from collections.abc import Iterator, Sequence
from math import exp

from paninian_asp.core.pins import ArcPin, GroupPin, KarakaPin, LemmaPin, Pin
from paninian_asp.core.reading import Arc, Reading
from paninian_asp.grammar.model import UNATTACHED
from paninian_asp.io.views.text import printable
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.plausible.probability import COST_OF_E
from paninian_asp.parsing.wording import Wording


def weights(readings: Sequence[Reading]) -> list[float]:
    """Each reading's share of the set's probability."""
    odds = [item.probability or exp((readings[0].cost - item.cost) / COST_OF_E) for item in readings]
    total = sum(odds)
    return [item / total for item in odds]


def open_pins(readings: Sequence[Reading]) -> dict[Pin, list[int]]:
    """Each pin that some of the readings have and some lack, with the indexes of those that have it.

    Lemmas come first, then arcs, groups and karakas: of two pins that part the same readings, the first is plainer.
    """
    having: dict[Pin, list[int]] = {}
    for pins in (_lemmas, _arcs, _groups, _karakas):
        for at, reading in enumerate(readings):
            for pin in pins(reading):
                having.setdefault(pin, []).append(at)
    lemmas = [pin.word for pin in having if isinstance(pin, LemmaPin)]
    return {
        pin: own
        for pin, own in having.items()
        if len(own) < len(readings) and not (isinstance(pin, LemmaPin) and lemmas.count(pin.word) == 1)
    }


def best_question(readings: Sequence[Reading]) -> Pin | None:
    """The pin whose answer best halves the readings' weight; None if nothing tells them apart."""
    shares, having = weights(readings), open_pins(readings)
    return min(having, key=lambda pin: round(abs(sum(shares[at] for at in having[pin]) - 0.5), 9), default=None)


def pin_in_words(pin: Pin, readings: Sequence[Reading], result: Parse) -> str:
    """As the first of the readings that has it would put it."""
    reading = readings[open_pins(readings).get(pin, [0])[0]]
    return printable(Wording(reading, result.words, result.grammar).pin(pin))


def arc_pin(arc: Arc) -> ArcPin:
    """The label of a group that found no place is not the grammar's, and cannot be pinned."""
    return ArcPin(arc.dependent, None if arc.label == UNATTACHED else arc.label, arc.head)


def _lemmas(reading: Reading) -> Iterator[Pin]:
    return (LemmaPin(own.head, own.head_tag.lemma) for own in reading.groups if len(own.head_tag.lemma.split()) == 1)


def _arcs(reading: Reading) -> Iterator[Pin]:
    return map(arc_pin, reading.arcs)


def _groups(reading: Reading) -> Iterator[Pin]:
    return (GroupPin(word, word + 1) for group in reading.groups for word in group.words[:-1])


def _karakas(reading: Reading) -> Iterator[Pin]:
    return (KarakaPin(own.word, own.label, item.verb) for item in reading.propositions for own in item.karakas)
