"""The grammar's violations as suspects, in a teacher's words."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from paninian_asp.core.reading import Reading, Violation
from paninian_asp.grammar.agreement import Govern
from paninian_asp.parsing.parse import Parse
from paninian_asp.text.asides import BULLETS, aside
from paninian_asp.text.spelling import shape
from paninian_asp.text.wrapping import has_stop

from .suspect import UNPARSED, Suspect

_PLAIN = {
    "no frame in the sentence has a place for": "the sentence has no place for",
    "fits no word group where it stands": "does not belong where it stands",
    "has no demand for": "does not take",
}


def violations(result: Parse, reading: Reading) -> Iterator[Suspect]:
    """One for each broken rule, though it may take several words to mend."""
    for _, grouped in groupby(reported(result, reading), lambda own: own.ways or id(own)):
        first = (same := list(grouped))[0]
        ways = first.ways() if first.ways else tuple((repair,) for repair in first.repairs)
        words = tuple(dict.fromkeys([*(word for own in same for word in own.words[:1]), *first.words[1:]]))
        yield Suspect(first.rule, words, in_plain_words(result, first), ways, is_agreed=True, is_sure=len(ways) == 1)


def reported(result: Parse, reading: Reading) -> Sequence[Violation]:
    """Several that nothing mends tell of the grammar's limits, and count as one.

    Each unknown word is reported, as that is what the user can act on.
    """
    found, stated = reading.violations, result.grammar.agreement.rules
    unknown = {(group.head,) for group in reading.groups if group.head_tag.guessed}
    lost = [item for item in found if item.rule not in stated and not item.repairs]
    if found and (verbs := _pressed_into_service(result, reading)) is not None:
        return [item for item in found if item not in lost and verbs.isdisjoint(item.words)]
    if len(lost := [item for item in lost if item.rule != "stray_word" or item.words not in unknown]) > 1:
        message = f"the grammar cannot follow this sentence: {lost[0].message}"
        return [Violation(UNPARSED, lost[0].words, message), *(item for item in found if item not in lost)]
    return found


def _pressed_into_service(result: Parse, reading: Reading) -> set[int] | None:
    """The words that were read as verbs for want of any, in a line that needs no verb. None for any other line.

    A heading, a salutation, a date, an item or a signature has no sure verb, and is not set as a sentence.
    """
    text, first, grammar = result.text, result.words[0], result.grammar
    if not result.search or (has_stop(text) and ":" not in text and first not in BULLETS and not aside(first)):
        return None
    words, kinds = result.search.choices.words, grammar.kinds
    finite = {at for own in reading.groups if kinds[own.kind].finite for at in own.words if at <= len(words)}
    uses = (words[at - 1].analyses for at in finite)
    if not grammar.reserved.isdisjoint(word.key for word in words):  # such a vibhakti calls for a verb
        return None
    if any(own and all(use.features.suffix and not use.guessed for use in own) for own in uses):
        return None
    if max((at for at, word in enumerate(words, 1) if shape(word.key) == "word"), default=0) in finite:
        return set()  # it may be a sentence that lacks its stop
    return finite | {at for own in reading.groups if kinds[own.kind].verbal for at in own.words}


def in_plain_words(result: Parse, violation: Violation) -> str:
    """With no label codes, and no word of frames or groups."""
    text, grammar = violation.message, result.grammar
    if isinstance(grammar.agreement.rules.get(violation.rule), Govern) and len(violation.words) > 1:
        noun, verb = (result.forms[word - 1] for word in violation.words[:2])
        for word, form in violation.repairs[:1]:
            if word != violation.words[0] and form:
                return f"the verb {verb} wants {form} after {noun} here, and not {result.words[word - 1]}"
    for term, plain in _PLAIN.items():
        text = text.replace(term, plain)
    text = re.sub(rf" \((?:{'|'.join(map(re.escape, grammar.labels))})\)", "", text)
    unnamed = [re.escape(label) for label in grammar.labels if not grammar.label_name(label)]
    return (
        re.sub(rf"\b(?:(a)n?|(its|one|the|no)) (?:{'|'.join(unnamed)})(?![\w-])", r"\1\2 dependent", text)
        if unnamed
        else text
    )
