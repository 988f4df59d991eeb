"""The groups that pins speak of, and those that they call for where no rule makes one."""

from collections.abc import Iterator, Sequence
from itertools import product

from paninian_asp.core.pins import GroupPin, LemmaPin, Pin, Relation
from paninian_asp.grammar.model import Grammar

from .groups import STRAY, Grouping


def has_lemma(group: Grouping, pin: LemmaPin, grammar: Grammar) -> bool:
    """The pin's lemma may be given in WX."""
    wanted = {grammar.key(pin.lemma), *[grammar.key(grammar.from_wx(pin.lemma))] * pin.lemma.isascii()}
    return group.head == pin.word and grammar.key(group.analysis.lemma) in wanted


def keeps_to(group: Grouping, pins: Sequence[Pin], grammar: Grammar) -> bool:
    """Whether a reading under the pins can have the group. It only narrows a window; asp/search/pins.lp decides."""
    for pin in pins:
        if isinstance(pin, Relation):
            is_kept = pin.forbidden or all(
                word == group.head or word not in group.words for word in (pin.word, pin.head)
            )
        elif isinstance(pin, GroupPin):
            held = sum(word in group.words for word in (pin.word, pin.other))
            is_kept = held != (2 if pin.forbidden else 1)
        else:
            assert isinstance(pin, LemmaPin)
            is_kept = pin.word not in group.words or has_lemma(group, pin, grammar) != pin.forbidden
        if not is_kept:
            return False
    return True


def forced(groups: list[Grouping], strays: list[Grouping], pins: Sequence[Pin], grammar: Grammar) -> list[Grouping]:
    """Strays that have what the pins ask and none of the rules' `groups` has, so that the fault can be shown."""
    wanted = [pin for pin in pins if not pin.forbidden]
    pool, made = [*groups, *strays], list[Grouping]()
    for first, last in _spans([pin for pin in wanted if isinstance(pin, GroupPin)]):
        if not any(first in group.words and last in group.words for group in groups):
            made += _joined(pool, {group.head: group for group in strays}, first, last)
    for pin in (pin for pin in wanted if isinstance(pin, LemmaPin)):
        if not any(has_lemma(group, pin, grammar) for group in [*groups, *made]):
            made += [_with_lemma(group, pin.lemma) for group in [*pool, *made] if group.head == pin.word]
    return made


def _spans(pins: list[GroupPin]) -> list[tuple[int, int]]:
    """A group has no holes, so pins that overlap ask for one."""
    spans: list[tuple[int, int]] = []
    for first, last in sorted((pin.word, pin.other) for pin in pins):
        if spans and first <= spans[-1][1]:
            first, last = spans[-1][0], max(last, spans.pop()[1])
        spans.append((first, last))
    return spans


def _joined(pool: list[Grouping], alone: dict[int, Grouping], first: int, last: int) -> Iterator[Grouping]:
    """The group at either end takes in the one at the other, and the words between."""
    ends = (
        [own for own in pool if word in own.words and other not in own.words]
        for word, other in ((first, last), (last, first))
    )
    for left, right in product(*ends):
        between = range(left.words[-1] + 1, right.words[0])
        if left.words[-1] < right.words[0] and all(word in alone for word in between):
            parts = [left, *map(alone.__getitem__, between), right]
            words, analyses = (
                sum(own, ()) for own in zip(*((part.words, part.analyses) for part in parts), strict=True)
            )
            for own in (left, right):
                yield own._replace(words=words, analyses=analyses, rule=STRAY, cost=left.cost + right.cost)


def _with_lemma(group: Grouping, lemma: str) -> Grouping:
    analyses = (
        own._replace(lemma=lemma, guessed=True) if word == group.head else own
        for word, own in zip(group.words, group.analyses, strict=True)
    )
    return group._replace(analyses=tuple(analyses), rule=STRAY)
