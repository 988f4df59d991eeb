"""A sentence's plausible readings, decoded, with their probabilities, differences and questions."""

from dataclasses import replace
from typing import NamedTuple

from ..analysis.words import in_written_lexicon
from ..reading import Difference, Question, Reading
from ..solve.decode import decode
from .differences import said
from .probability import chances
from .rewording import Reread, Rewording
from .sieve import Sifted


class Report(NamedTuple):
    readings: list[Reading]
    questions: list[Question]
    is_cut: bool


def report(sentence: Sifted, reread: Reread | None) -> Report:
    search, further = sentence.search, sentence.further
    grammar, words = sentence.variants.grammar, [token.form for token in search.choices.sentence.tokens]
    found = [sentence.first, *(item.found for item in further)]
    shares, arcs = chances(search, found)
    # Only the written lexicon can inflect a word, and each draft costs a parse.
    can_reword = further and sentence.variants.is_short and search.choices.given is None
    reread = reread if can_reword and in_written_lexicon(search.choices.words, grammar) else None
    rewordings = [
        Rewording(search, item).text(reread) if reread and len(item.variants) == 1 else "" for item in further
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
