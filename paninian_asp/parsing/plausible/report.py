"""A sentence's plausible readings, decoded, with their probabilities, differences and questions."""

from dataclasses import replace
from typing import NamedTuple

from paninian_asp.core.reading import Difference, Question, Reading
from paninian_asp.parsing.decode import decode_all
from paninian_asp.parsing.wording import Wording

from .differences import change
from .probability import chances
from .questions import arranged
from .rewording import Reread, reworded
from .sieve import Sifted


class Report(NamedTuple):
    readings: list[Reading]
    questions: list[Question]
    is_cut: bool


def report(sentence: Sifted, reread: Reread | None) -> Report:
    search, first, (further, parts, asked, is_cut) = sentence.search, sentence.first, arranged(sentence)
    grammar, words = search.choices.frames.grammar, search.choices.sentence.forms
    found = [own.found for own in (first, *further)]
    decoded = decode_all([(own, search.choices) for own in found], search.program)
    wording, *wordings = (Wording(reading, words, grammar) for reading in decoded)
    differences = {}
    for at in (at for answers in asked for at in answers):
        own = change(first, further[at], grammar)
        rewording = reworded(sentence, further[at], own, reread) if reread else ""
        differences[at] = Difference(
            own.kind, own.words, wordings[at].claims(further[at].means - first.means), rewording
        )
    questions = []
    for answers in asked:
        others = [differences[at] for at in answers]
        moved = tuple(sorted({word for item in others for word in item.words}))
        texts = wording.claims(first.means - further[answers[0]].means), *(item.text for item in others)
        questions.append(Question(others[0].kind, moved, (0, *(at + 1 for at in answers)), texts))
    shares, arcs = chances(search, found)
    readings = []
    for reading, share, combined in zip(decoded, shares, [[], *parts], strict=True):
        # A rewording settles one question, and so cannot stand for a combination.
        listed = tuple(differences[at]._replace(rewording="") if combined[1:] else differences[at] for at in combined)
        gloss = "; ".join([item.text for item in listed] or [item.answers[0] for item in questions]) or wording.doers()
        probabilities = {arc.dependent: arcs[arc] for arc in reading.arcs}
        readings.append(
            replace(reading, probability=share, probabilities=probabilities, differences=listed, gloss=gloss)
        )
    return Report(readings, questions, is_cut)
