"""Slips that may break no rule. The model proposes a change, and the grammar parses the sentence with it."""

from collections.abc import Iterator
from typing import NamedTuple

from paninian_asp.core.reading import Repair
from paninian_asp.parsing.solve.answers import Found

from .chances import Chances
from .page import Page
from .suspect import DOUBLED_WORD, POSTPOSITION, SOUND_ALIKE, WORD_FORM, Suspect

_LIKELY, _SURE = 0.15, 0.9
# The chance at which the model stands by each kind of change.
_AGREED = {SOUND_ALIKE: 0.5, DOUBLED_WORD: 0.8, WORD_FORM: 0.8, POSTPOSITION: 0.8}


class _Change(NamedTuple):
    rule: str
    message: str
    repair: Repair
    chance: float
    is_ruled_out: bool = False  # the grammar says that the word cannot stand as it is


def proposals(page: Page, is_lost: bool) -> Iterator[Suspect]:
    """With no model, a word that sounds alike is tried only where the grammar `is_lost`, and has no repair."""
    kinds = (_doubled, _alike, _mends) if page.chances or is_lost else (_doubled,)
    changes = [own for at in page.in_own_script for kind in kinds for own in kind(page, at)]
    changes = sorted((own for own in changes if own.chance >= _LIKELY or own.is_ruled_out), key=lambda own: -own.chance)
    before = page.search.first()
    assert before
    for change, after in zip(changes, page.mended([(own.repair,) for own in changes]), strict=True):
        by_grammar = change.is_ruled_out or (after is not None and _is_better(page, after, before))
        is_agreed = by_grammar and change.chance >= (_LIKELY if change.is_ruled_out else _AGREED[change.rule])
        if is_agreed or page.chances:
            clears, words = bool(after and not after.faults), (change.repair.word,)
            yield Suspect(
                change.rule,
                words,
                change.message,
                ((change.repair,),),
                is_agreed,
                change.chance >= _SURE,
                clears,
                (
                    round(change.chance, 2),
                    change.is_ruled_out,
                    before.answer.cost,
                    before.faults,
                    after and after.answer.cost,
                    after and after.faults,
                ),
            )


def _is_better(page: Page, after: Found, before: Found) -> bool:
    """With no model to say that the change is likely, only a fault that goes will do."""
    if after.faults != before.faults or not page.chances:
        return after.faults < before.faults
    return after.answer.cost <= before.answer.cost


def _chance(page: Page, repair: Repair) -> float:
    return page.chances.of_repair(repair) if page.chances else 1


def _doubled(page: Page, at: int) -> Iterator[_Change]:
    form, repair = page.forms[at - 1], Repair(at, "")
    if at > 1 and page.grammar.key(page.forms[at - 2]) == page.grammar.key(form):
        categories = {own.category for own in page.morphology.analyse(page.words[at - 1].key) if not own.seen}
        is_ruled_out = bool(categories) and categories <= page.grammar.slips.unrepeated
        # The model may blame either of the two.
        chance = _chance(page, repair) + _chance(page, Repair(at - 1, "")) if page.chances else float(is_ruled_out)
        yield _Change(DOUBLED_WORD, f"{form} is written twice", repair, chance, is_ruled_out)


def _alike(page: Page, at: int) -> Iterator[_Change]:
    form, slips = page.forms[at - 1], page.grammar.slips

    def glossed(word: str) -> str:
        return f"{word} (“{gloss}”)" if (gloss := slips.glosses.get(page.grammar.key(word))) else word

    for word in slips.homophones.get(page.grammar.key(form), ()):
        message = f"{glossed(form)} is written for {glossed(word)}, which sounds alike"
        yield _Change(SOUND_ALIKE, message, Repair(at, word), _chance(page, Repair(at, word)))


def _mends(page: Page, at: int) -> Iterator[_Change]:
    """Another form of the word, or a marker more, less or other."""
    chances: Chances | None = page.chances
    form, key = page.forms[at - 1], page.grammar.key(page.forms[at - 1])
    if chances and _is_marker(page, key) and key not in page.grammar.keys(page.forms[max(0, at - 2) : at + 1 : 2]):
        yield _Change(POSTPOSITION, f"{form} is not wanted here", Repair(at, ""), chances.of_repair(Repair(at, "")))
    for keys, chance in chances.endings(at, _LIKELY) if chances else ():
        first, *more = (form if own == key else page.speller.usual(own) for own in keys)
        if not all([first, *more]):
            continue
        repair = Repair(at, " ".join([first, *more]))
        if more:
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
