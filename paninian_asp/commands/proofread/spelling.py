"""Misspellings: those that the grammar lists, those that `parse` reads past, and rare words beside common ones."""

from collections.abc import Iterator, Sequence

from paninian_asp.core.reading import Repair
from paninian_asp.parsing.ranking.mends import MISSPELT
from paninian_asp.text.respelling import is_well_formed, plainly

from .chances import Chances
from .page import Page
from .suspect import SPELLING, Suspect

# The lexicon's least logarithmic odds and the model's least chance. The surer one is, the less the other need be.
_AGREED = ((3.6, 0.005), (2.0, 0.05), (1.0, 0.45), (0.0, 0.7))
_DOUBTED_ODDS, _DOUBTED_CHANCE = 2.0, 0.8
_SURE_ODDS, _SURE_CHANCE, _SURE_LEAD = 3.0, 0.65, 1.5
_FAR_BEHIND = 3.0  # a spelling that has so much lower odds than the first is not offered


def misspelt(page: Page) -> Iterator[Suspect]:
    for at in page.in_own_script:
        form, corrected = page.forms[at - 1], page.words[at - 1].corrected
        if listed := page.grammar.slips.misspelt.get(page.grammar.key(form)):
            yield _suspect(page, at, [listed], is_agreed=True, is_sure=True)
        elif corrected and "/" not in form:
            # A name may differ from a word by a nasal, but nobody means a sign that no letter bears.
            is_name = page.tags[at].guessed and is_well_formed(plainly(form))
            is_sure = not (page.chances and is_well_formed(plainly(form))) or any(
                own.is_agreed for own in _rare(page, page.chances, at)
            )
            yield _suspect(page, at, [corrected], is_agreed=not is_name, is_sure=is_sure)
        elif page.chances:
            yield from _rare(page, page.chances, at)


def _rare(page: Page, chances: Chances, at: int) -> Iterator[Suspect]:
    key, chance = page.grammar.key(page.forms[at - 1]), chances.of_mend(at, MISSPELT)
    meant = page.speller.meant(page.forms[at - 1])
    if page.morphology.is_written(key):  # then only a mark that its key levels may be wrong
        meant = [own for own in meant if page.grammar.key(own.form) == key]
    odds = meant[0].odds if meant else -1e3
    is_agreed = any(odds >= least_odds and chance >= least_chance for least_odds, least_chance in _AGREED)
    if is_agreed or odds >= _DOUBTED_ODDS or chance >= _DOUBTED_CHANCE:
        is_ahead = all(odds - own.odds >= _SURE_LEAD for own in meant[1:])
        is_sure = is_ahead and (odds >= _SURE_ODDS or chance >= _SURE_CHANCE)
        yield _suspect(page, at, [own.form for own in meant if odds - own.odds < _FAR_BEHIND], is_agreed, is_sure)


def _suspect(page: Page, at: int, forms: Sequence[str], is_agreed: bool, is_sure: bool) -> Suspect:
    form = page.forms[at - 1]
    message = f"{form} is a misspelling of {forms[0]}" if is_agreed else f"{form} may be misspelt"
    return Suspect(SPELLING, (at,), message, tuple((Repair(at, own),) for own in forms), is_agreed, is_sure)
