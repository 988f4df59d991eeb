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
_AGREED_IF_WRITTEN = ((1.0, 0.005), (0.0, 0.7))  # the lexicon has this very word, so it is no name
_DOUBTED_ODDS, _DOUBTED_CHANCE = 2.0, 0.8
_SURE_ODDS, _SURE_CHANCE, _SURE_LEAD = 3.0, 0.65, 1.5
_HYPHEN, _VISARGA_AS_TYPED = "-", ":"
_FAR_BEHIND = 3.0  # a spelling that has so much lower odds than the first is not offered


def misspelt(page: Page) -> Iterator[Suspect]:
    for at in page.in_own_script:
        form, corrected = page.forms[at - 1], page.words[at - 1].corrected
        if listed := page.grammar.slips.misspelt.get(page.grammar.key(form)):
            yield _suspect(page, at, [listed], is_agreed=True, is_sure=True)
        elif corrected and "/" not in form:
            yield _read_past(page, at, corrected)
        elif page.chances:
            yield from _rare(page, page.chances, at)


def _read_past(page: Page, at: int, corrected: str) -> Suspect:
    """A name or a rare word may differ from a word by a nasal, but nobody means a sign that no letter bears."""
    form = page.forms[at - 1]
    is_possible = is_well_formed(plainly(form))
    if not page.chances:
        return _suspect(page, at, [corrected], not (is_possible and page.tags[at].guessed), is_sure=True)
    if _VISARGA_AS_TYPED in form:
        return _suspect(page, at, [corrected], is_agreed=False, is_sure=False)
    is_agreed = not is_possible or any(own.is_agreed for own in _rare(page, page.chances, at))
    return _suspect(page, at, [corrected], is_agreed, is_sure=True)


def _rare(page: Page, chances: Chances, at: int) -> Iterator[Suspect]:
    key, chance = page.grammar.key(page.forms[at - 1]), chances.of_mend(at, MISSPELT)
    meant = page.speller.meant(page.forms[at - 1])
    if is_written := page.morphology.is_written(key):  # then only a mark that its key levels may be wrong
        meant = [own for own in meant if page.grammar.key(own.form) == key]
    alike = page.grammar.keys(list(page.grammar.slips.homophones.get(key, ())))  # which only a parse tells apart
    meant = [own for own in meant if page.grammar.key(own.form) not in alike]
    odds = meant[0].odds if meant else -1e3
    floors = _AGREED_IF_WRITTEN if is_written else _AGREED
    is_agreed = any(odds >= least_odds and chance >= least_chance for least_odds, least_chance in floors)
    if _HYPHEN in page.forms[max(0, at - 2) : at + 1]:  # half of a compound is often no word by itself
        is_agreed = is_agreed and chance >= _DOUBTED_CHANCE
    if is_agreed or odds >= _DOUBTED_ODDS or chance >= _DOUBTED_CHANCE:
        is_ahead = all(odds - own.odds >= _SURE_LEAD for own in meant[1:])
        is_sure = is_ahead and (odds >= _SURE_ODDS or chance >= _SURE_CHANCE)
        yield _suspect(page, at, [own.form for own in meant if odds - own.odds < _FAR_BEHIND], is_agreed, is_sure)


def _suspect(page: Page, at: int, forms: Sequence[str], is_agreed: bool, is_sure: bool) -> Suspect:
    form = page.forms[at - 1]
    message = f"{form} is a misspelling of {forms[0]}" if is_agreed else f"{form} may be misspelt"
    return Suspect(SPELLING, (at,), message, tuple((Repair(at, own),) for own in forms), is_agreed, is_sure)
