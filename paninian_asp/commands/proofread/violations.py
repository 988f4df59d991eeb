"""The grammar's violations as suspects, in a teacher's words and with the repairs that the model bears out."""

import re
from collections.abc import Iterator
from itertools import groupby
from math import prod

from paninian_asp.core.reading import Violation
from paninian_asp.grammar.agreement import Govern
from paninian_asp.text.asides import BULLETS, aside
from paninian_asp.text.wrapping import has_stop

from .page import Page
from .suspect import UNPARSED, Suspect, Way

_AGREED, _SURE = 0.3, 0.8
_FAR_BEHIND = 0.02  # a repair that is so much less likely than the first is not offered
_PLAIN = {
    "no frame in the sentence has a place for": "the sentence has no place for",
    "fits no word group where it stands": "does not belong where it stands",
    "has no demand for": "does not take",
}


def violations(page: Page) -> Iterator[Suspect]:
    """One for each broken rule, though it may take several words to mend."""
    for _, grouped in groupby(_reported(page), lambda own: own.ways or id(own)):
        first, *others = same = list(grouped)
        ways = first.ways() if first.ways else tuple((repair,) for repair in first.repairs)
        words = tuple(dict.fromkeys([*(word for own in same for word in own.words[:1]), *first.words[1:]]))
        yield _weighed(page, Suspect(first.rule, words, _plainly(page, first), ways, True, len(ways) == 1))


def _weighed(page: Page, suspect: Suspect) -> Suspect:
    if not (chances := page.chances):
        return suspect

    def likelihood(way: Way) -> float:
        return float(prod(map(chances.of_repair, way)) ** (1 / len(way)))

    ways = sorted(suspect.ways, key=likelihood, reverse=True)
    ways = [way for way in ways if likelihood(way) >= _FAR_BEHIND * likelihood(ways[0])]
    best = likelihood(ways[0]) if ways else 0
    chance = max(
        map(chances.of_slip, {*suspect.words[:1], *(edit.word for way in ways[:1] for edit in way)}), default=0
    )
    return suspect._replace(
        ways=tuple(ways),
        is_agreed=chance >= _AGREED,
        is_sure=best >= _SURE,
        debug=(round(chance, 2), round(best, 2), [round(chances.of_slip(w), 2) for w in suspect.words]),
    )


def _reported(page: Page) -> list[Violation]:
    """Several that nothing mends tell of the grammar's limits, and count as one.

    Each unknown word is reported, as that is what the user can act on.
    """
    found, stated = page.reading.violations, page.grammar.agreement.rules
    unknown = {(group.head,) for group in page.reading.groups if group.head_tag.guessed}
    lost = [item for item in found if item.rule not in stated and not item.repairs]
    if found and (verbs := _false_verbs(page)) is not None:
        return [item for item in found if item not in lost and verbs.isdisjoint(item.words)]
    if len(lost := [item for item in lost if item.rule != "stray_word" or item.words not in unknown]) > 1:
        whole = Violation(
            UNPARSED, lost[0].words, f"the grammar cannot follow this sentence: {_plainly(page, lost[0])}"
        )
        return [whole, *(item for item in found if item not in lost)]
    return list(found)


def _false_verbs(page: Page) -> set[int] | None:
    """The words that the parser pressed into service as verbs, in a line that needs none. None for a sentence.

    A heading, a salutation, a date, an item or a signature has no sure verb, and is not set as a sentence.
    """
    text, first = page.result.text, page.forms[0]
    if has_stop(text) and ":" not in text and first not in BULLETS and not aside(first):
        return None
    verbs = {word for own in page.reading.groups if page.grammar.kinds[own.kind].finite for word in own.words}
    typed = [page.words[word - 1] for word in verbs if word <= len(page.words)]
    has_verb = any(all(own.features.suffix and not own.guessed for own in word.analyses) for word in typed)
    return None if has_verb else verbs


def _plainly(page: Page, violation: Violation) -> str:
    """With no label codes, and no word of frames or groups."""
    text = violation.message
    if isinstance(page.grammar.agreement.rules.get(violation.rule), Govern) and len(violation.words) > 1:
        noun, verb = (page.result.forms[word - 1] for word in violation.words[:2])
        for word, form in violation.repairs[:1]:
            if word != violation.words[0] and form:
                return f"{verb} wants {form} after {noun} here, and not {page.forms[word - 1]}"
    for term, plain in _PLAIN.items():
        text = text.replace(term, plain)
    return re.sub(rf" \((?:{'|'.join(map(re.escape, page.grammar.labels))})\)", "", text)
