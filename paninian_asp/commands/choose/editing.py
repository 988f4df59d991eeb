"""Pins as an annotator's edits of one tree: those that hold it as it is, and those that give way to a change."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from paninian_asp.core.pins import ArcPin, GroupPin, KarakaPin, LemmaPin, Pin, Relation
from paninian_asp.core.reading import Reading
from paninian_asp.grammar.model import Grammar

from .dialogue import revised


def holding(reading: Reading, grammar: Grammar) -> list[Pin]:
    """Its arcs. A label that the grammar lacks is left open."""
    return [ArcPin(word, label if label in grammar.labels else None, head) for word, head, label in reading.arcs]


def telling(wanted: Reading, other: Reading) -> Iterator[Pin]:
    """What sets a reading apart from another with the same arcs."""
    rivals = {group.head: group for group in other.groups}
    for head, words, _, _, tags in wanted.groups:
        tag, rival = tags[words.index(head)], rivals.get(head)
        if words[1:] and (rival is None or rival.words != words):
            yield GroupPin(words[0], words[-1])
        if rival and rival.head_tag[:2] != tag[:2] and len(tag.lemma.split()) == 1:
            yield LemmaPin(head, f"{tag.lemma}/{tag.category}")
    karakas = {(own.word, own.label, item.verb) for item in wanted.propositions for own in item.karakas}
    for word, head, label in sorted({arc[:3] for arc in wanted.shared} - {arc[:3] for arc in other.shared}):
        yield from [KarakaPin(word, label, head)] * ((word, label, head) in karakas)


def edited(pins: Sequence[Pin], answer: Pin) -> list[Pin]:
    """With the answer, and without what no tree could have beside it."""
    kept = revised(pins, answer)[:-1]
    if isinstance(answer, GroupPin):
        kept = _parted(kept, answer) if answer.forbidden else _joined(kept, answer)
    elif not answer.forbidden and isinstance(answer, ArcPin | LemmaPin):
        kept = _headed_by(kept, answer.word, _span(kept, answer.word))
        if isinstance(answer, ArcPin) and answer.head is not None:
            kept = _headed_by(kept, answer.head, _span(kept, answer.head))
            kept = _hung([pin for pin in kept if not _is_rival(pin, answer)], answer.word, answer.head)
        elif answer == ArcPin(answer.word) and answer.word in _heads(kept):  # it only names the group's head
            return kept
    return list(dict.fromkeys([*kept, answer]))


def _is_rival(pin: Pin, answer: ArcPin) -> bool:
    return isinstance(pin, ArcPin) and not pin.forbidden and pin.word == answer.word


def _heads(pins: Sequence[Pin]) -> dict[int, int]:
    return {
        pin.word: pin.head for pin in pins if isinstance(pin, ArcPin) and not pin.forbidden and pin.head is not None
    }


def _span(pins: Sequence[Pin], word: int) -> range:
    """The words that are pinned into one group with this one."""
    first = last = word
    joins = [pin for pin in pins if isinstance(pin, GroupPin) and not pin.forbidden]
    for _ in joins:
        met = [end for pin in joins if pin.word <= last and first <= pin.other for end in (pin.word, pin.other)]
        first, last = min([first, *met]), max([last, *met])
    return range(first, last + 1)


def _parted(pins: list[Pin], cut: GroupPin) -> list[Pin]:
    """A join across the cut still holds on each side of it."""
    kept: list[Pin] = []
    for pin in pins:
        if isinstance(pin, GroupPin) and not pin.forbidden and pin.word <= cut.word and cut.other <= pin.other:
            kept += [GroupPin(*ends) for ends in ((pin.word, cut.word), (cut.other, pin.other)) if ends[0] < ends[1]]
        else:
            kept.append(pin)
    return kept


def _joined(pins: list[Pin], join: GroupPin) -> list[Pin]:
    """The first word whose arc leaves the new group heads it."""
    span = _span([*pins, join], join.word)
    kept = [
        pin for pin in pins if not (isinstance(pin, GroupPin) and pin.forbidden and {pin.word, pin.other} <= {*span})
    ]
    named = {word for pin in kept if not pin.forbidden for word in _named_as_heads(pin) if word in span}
    leaving = [word for word, head in _heads(kept).items() if word in span and not _leads_to(_heads(kept), head, span)]
    return _headed_by(kept, min(leaving or named), span) if named else kept


def _named_as_heads(pin: Pin) -> tuple[int, ...]:
    return (pin.word, pin.head or 0) if isinstance(pin, Relation) else (pin.word,) * isinstance(pin, LemmaPin)


def _leads_to(heads: dict[int, int], word: int, span: range) -> bool:
    return any(own in span for own in _upwards(heads, word))


def _upwards(heads: dict[int, int], word: int) -> list[int]:
    path = [word]
    while heads.get(path[-1], word) not in path:
        path.append(heads[path[-1]])
    return path


def _headed_by(pins: list[Pin], head: int, span: range) -> list[Pin]:
    """The arcs to and from the group's other words move to its head."""
    kept, has_arc = list[Pin](), head in _heads(pins)
    for pin in pins:
        is_moved = pin.word in span and pin.word != head
        if pin.forbidden or isinstance(pin, GroupPin):
            kept.append(pin)
        elif isinstance(pin, Relation) and pin.head in span:
            kept += [replace(pin, head=head)] * (pin.word not in span)
        elif isinstance(pin, ArcPin) and is_moved and not has_arc:
            kept.append(replace(pin, word=head))
            has_arc = True
        elif not is_moved:
            kept.append(pin)
    return kept


def _hung(pins: list[Pin], word: int, head: int) -> list[Pin]:
    """The former root is set free, or the arc by which the head hung below its new dependent."""
    heads = _heads(pins)
    below = _upwards(heads, head) if head else heads
    freed = [own for own in below if heads.get(own) == (word if head else 0)]
    return [pin for pin in pins if not (isinstance(pin, ArcPin) and not pin.forbidden and pin.word in freed)]
