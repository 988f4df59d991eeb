"""A sentence's plausible readings, decoded, with their probabilities, differences and questions."""

from dataclasses import replace
from typing import NamedTuple

from paninian_asp.core.reading import Difference, Question, Reading
from paninian_asp.parsing.decode import decode

from .differences import said
from .probability import chances
from .rewording import Reread, Rewording
from .sieve import Further, Sifted


class Report(NamedTuple):
    readings: list[Reading]
    questions: list[Question]
    is_cut: bool


def report(sentence: Sifted, reread: Reread | None) -> Report:
    search, further = sentence.search, sentence.further
    grammar, words = sentence.variants.grammar, [token.form for token in search.choices.sentence.tokens]
    found = [sentence.first, *(item.found for item in further)]
    shares, arcs = chances(search, found)
    rewordings = [
        Rewording(search, item).text(reread) if reread and _can_reword(sentence, item) else "" for item in further
    ]
    readings = []
    changes = [(), *(item.variants for item in further)]
    for own, share, variants, reworded in zip(found, shares, changes, ["", *rewordings], strict=True):
        reading = decode(own, search.choices, search.program)
        differences = (
            Difference(variant.kind, tuple(sorted(variant.moved)), said(variant, reading, words, grammar), reworded)
            for variant in variants
        )
        probabilities = {arc.dependent: arcs[arc] for arc in reading.arcs}
        readings.append(replace(reading, probability=share, probabilities=probabilities, differences=(*differences,)))
    questions = []
    for answers in sentence.questions:
        variant, others = further[answers[0]].variants[0], [readings[at + 1].differences[0] for at in answers]
        moved = tuple(sorted({word for item in others for word in item.words}))
        texts = said(variant, readings[0], words, grammar), *(item.text for item in others)
        questions.append(Question(variant.kind, moved, (0, *(at + 1 for at in answers)), texts))
    return Report(readings, questions, sentence.is_cut)


def _can_reword(sentence: Sifted, reading: Further) -> bool:
    """Only the written lexicon can inflect a word, and each draft costs a parse."""
    choices = sentence.search.choices
    is_written = all(any(not (item.seen or item.guessed) for item in word.analyses) for word in choices.words)
    return is_written and sentence.variants.is_short and choices.given is None and len(reading.variants) == 1
