"""The groups that pins speak of, and those that they call for where no rule makes one."""

from collections.abc import Iterable, Iterator, Sequence

from paninian_asp.core.pins import GroupPin, LemmaPin, Pin, Relation
from paninian_asp.grammar.model import Grammar

from .groups import STRAY, Grouping, own_morphemes
from .morphology import Analysis
from .words import Word

_TAKEN_IN = 400  # more than a stray word costs, so that the analyses of a whole group come first


def lemma_and_category(pin: LemmaPin, grammar: Grammar) -> tuple[str, str]:
    """A category may follow the lemma, after a slash."""
    lemma, _, category = pin.lemma.rpartition("/")
    return (lemma, category) if lemma and category in grammar.categories else (pin.lemma, "")


def has_lemma(group: Grouping, pin: LemmaPin, grammar: Grammar) -> bool:
    return group.head == pin.word and _is_named(group.analysis, pin, grammar)


def _is_named(analysis: Analysis, pin: LemmaPin, grammar: Grammar) -> bool:
    """The pin's lemma may be given in WX."""
    lemma, category = lemma_and_category(pin, grammar)
    wanted = {grammar.key(lemma), *[grammar.key(grammar.from_wx(lemma))] * lemma.isascii()}
    return category in ("", analysis.category) and grammar.key(analysis.lemma) in wanted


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


def forced(
    groups: list[Grouping], strays: list[Grouping], words: list[Word], pins: Sequence[Pin], grammar: Grammar
) -> list[Grouping]:
    """Strays that have what the pins ask and none of the rules' `groups` has, so that the fault can be shown."""
    wanted = [pin for pin in pins if not pin.forbidden]
    pool, made = [*groups, *strays], list[Grouping]()
    for first, last in _spans([pin for pin in wanted if isinstance(pin, GroupPin)]):
        if not any(first in own.words and last in own.words and keeps_to(own, pins, grammar) for own in groups):
            made += _cheapest(own for own in _joined(pool, strays, first, last) if keeps_to(own, pins, grammar))
    for pin in (pin for pin in wanted if isinstance(pin, LemmaPin)):
        if not any(has_lemma(group, pin, grammar) for group in [*groups, *made]):
            made += [_with_lemma(group, pin, words, grammar) for group in [*pool, *made] if group.head == pin.word]
    return made


def _spans(pins: list[GroupPin]) -> list[tuple[int, int]]:
    """A group has no holes, so pins that overlap ask for one."""
    spans: list[tuple[int, int]] = []
    for first, last in sorted((pin.word, pin.other) for pin in pins):
        if spans and first <= spans[-1][1]:
            first, last = spans[-1][0], max(last, spans.pop()[1])
        spans.append((first, last))
    return spans


def _joined(pool: list[Grouping], strays: list[Grouping], first: int, last: int) -> Iterator[Grouping]:
    """Each group that meets the span takes in the span's other words, and maybe the group at its other end."""
    alone = {word: own for stray in strays for word, own in zip(stray.words, stray.analyses, strict=True)}
    for group in (own for own in pool if own.words[0] <= last and first <= own.words[-1]):
        ends = [own for own in pool if {first, last} & {*own.words} and set(own.words).isdisjoint(group.words)]
        for other in (group, *ends):
            analyses = alone | {
                word: use for own in (other, group) for word, use in zip(own.words, own.analyses, strict=True)
            }
            words = tuple(range(min(first, *group.words, *other.words), max(last, *group.words, *other.words) + 1))
            cost = group.cost + (other.cost if other is not group else _TAKEN_IN)
            yield group._replace(words=words, analyses=tuple(map(analyses.__getitem__, words)), rule=STRAY, cost=cost)


def _cheapest(groups: Iterable[Grouping]) -> Iterable[Grouping]:
    """Of those that differ only in the words that were taken in."""
    dearest_first = sorted(groups, key=lambda own: -own.cost)
    return {(own.words, own.head, own.kind, own.morphemes, own.analysis): own for own in dearest_first}.values()


def _with_lemma(group: Grouping, pin: LemmaPin, words: list[Word], grammar: Grammar) -> Grouping:
    """A category that the pin names brings the word's own analysis, if it has one, and a kind that it can head."""
    lemma, category = lemma_and_category(pin, grammar)
    head = group.analysis._replace(lemma=lemma, category=category or group.analysis.category, guessed=True)
    if category:
        head = next((own for own in words[pin.word - 1].analyses if _is_named(own, pin, grammar)), head)
        if group.kind not in (kinds := grammar.kinds_headed_by.get(category, [group.kind])):
            group = group._replace(kind=next(iter(kinds)), morphemes=own_morphemes(grammar, head))
    analyses = (head if word == group.head else own for word, own in zip(group.words, group.analyses, strict=True))
    return group._replace(analyses=tuple(analyses), rule=STRAY)
