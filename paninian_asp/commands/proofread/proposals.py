"""Slips that may break no rule. The model proposes a change, and the grammar parses the sentence with it."""

from collections.abc import Iterator
from typing import NamedTuple

from paninian_asp.core.reading import Repair
from paninian_asp.parsing.solve.answers import Found

from .page import Page
from .suspect import DOUBLED_WORD, POSTPOSITION, SOUND_ALIKE, WORD_FORM, Suspect

# The chance that a change needs where the grammar prefers the mended sentence, and where it is only no worse.
_AGREED = {SOUND_ALIKE: (0.2, 0.6), DOUBLED_WORD: (0.6, 0.9), WORD_FORM: (0.5, 0.9), POSTPOSITION: (0.9, 0.99)}
_PREFERRED, _NO_WORSE = 50, -10  # by how much its best reading is cheaper
_NOT_RULED_OUT, _DOUBTED, _SURE = 0.3, 0.5, 0.9


class _Change(NamedTuple):
    rule: str
    message: str
    repair: Repair
    chance: float
    is_required: bool = False  # the grammar says that the word cannot stand as it is


def proposals(page: Page, is_lost: bool) -> Iterator[Suspect]:
    """With no model, a word that sounds alike is tried only where the grammar `is_lost`, and has no repair."""
    kinds = (_doubled, _alike, _mends) if page.chances else (_doubled, _alike) if is_lost else (_doubled,)
    changes = [own for at in page.in_own_script for kind in kinds for own in kind(page, at)]
    changes = [own for own in changes if own.is_required or own.chance >= min(_DOUBTED, *_AGREED[own.rule])]
    changes.sort(key=lambda own: -own.chance)
    for change, after in zip(changes, page.mended([(own.repair,) for own in changes]), strict=True):
        is_agreed = change.is_required or (after is not None and _is_agreed(page, change, after))
        if is_agreed or (page.chances and change.chance >= _DOUBTED):
            said = change.rule, (change.repair.word,), change.message, ((change.repair,),)
            yield Suspect(*said, is_agreed, change.chance >= _SURE, clears=after is not None and not after.faults)


def _is_agreed(page: Page, change: _Change, after: Found) -> bool:
    """With no model to say that the change is likely, only a fault that goes will do."""
    before = page.search.first()
    assert before
    if after.faults > before.faults or not page.chances:
        return after.faults < before.faults
    gain, (preferred, no_worse) = before.answer.cost - after.answer.cost, _AGREED[change.rule]
    return (gain >= _PREFERRED and change.chance >= preferred) or (gain >= _NO_WORSE and change.chance >= no_worse)


def _doubled(page: Page, at: int) -> Iterator[_Change]:
    form, chances = page.forms[at - 1], page.chances
    if at > 1 and page.grammar.key(page.forms[at - 2]) == page.grammar.key(form):
        categories = {own.category for own in page.morphology.analyse(page.words[at - 1].key) if not own.seen}
        is_required = bool(categories) and categories <= page.grammar.slips.unrepeated
        # The model may blame either of the two.
        chance = sum(chances.of_repair(Repair(own, "")) for own in (at - 1, at)) if chances else float(is_required)
        is_required = is_required and chance >= _NOT_RULED_OUT
        yield _Change(DOUBLED_WORD, f"{form} is written twice", Repair(at, ""), chance, is_required)


def _alike(page: Page, at: int) -> Iterator[_Change]:
    form, slips = page.forms[at - 1], page.grammar.slips

    def glossed(word: str) -> str:
        return f"{word} (“{gloss}”)" if (gloss := slips.glosses.get(page.grammar.key(word))) else word

    for word in slips.homophones.get(page.grammar.key(form), ()):
        message, repair = f"{glossed(form)} is written for {glossed(word)}, which sounds alike", Repair(at, word)
        yield _Change(SOUND_ALIKE, message, repair, page.chances.of_repair(repair) if page.chances else 1)


def _mends(page: Page, at: int) -> Iterator[_Change]:
    """Another form of the word, or a marker more, less or other."""
    chances, form = page.chances, page.forms[at - 1]
    assert chances
    key, neighbours = page.grammar.key(form), page.forms[max(0, at - 2) : at - 1] + page.forms[at : at + 1]
    if _is_marker(page, key) and key not in page.grammar.keys(neighbours):
        yield _Change(POSTPOSITION, f"{form} is not wanted here", Repair(at, ""), chances.of_repair(Repair(at, "")))
    for keys, chance in chances.endings(at, _DOUBTED):
        first, *more = words = [form if own == key else page.speller.usual(own) for own in keys]
        repair = Repair(at, " ".join(words))
        if not all(words):
            continue
        if more and (fused := page.speller.usual("".join(keys))) and _lemmas(page, key) & _lemmas(page, "".join(keys)):
            yield _Change(POSTPOSITION, f"{form} needs {more[0]} after it", Repair(at, fused), chance)
        elif more:
            yield _Change(POSTPOSITION, f"{form} needs {more[0]} after it", repair, chance)
        elif _lemmas(page, key) & _lemmas(page, keys[0]):
            yield _Change(WORD_FORM, f"{form} does not suit the words round it, as {first} would", repair, chance)
        elif _is_marker(page, key) and _is_marker(page, keys[0]):
            yield _Change(POSTPOSITION, f"{form} is the wrong postposition here", repair, chance)


def _is_marker(page: Page, key: str) -> bool:
    categories = (page.grammar.categories[own.category] for own in page.morphology.analyse(key) if not own.seen)
    return any(own.marker and not own.auxiliary for own in categories)


def _lemmas(page: Page, key: str) -> set[tuple[str, str]]:
    known = page.morphology.analyse(key) if page.morphology.knows(key) else ()
    return {(own.category, page.grammar.key(own.lemma)) for own in known if not own.guessed}
