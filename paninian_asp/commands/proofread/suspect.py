"""A possible slip, before it is known whether to accuse the writer of it."""

from typing import NamedTuple

from paninian_asp.core.reading import Repair

Way = tuple[Repair, ...]  # one repair, word by word

SPELLING, SOUND_ALIKE, DOUBLED_WORD = "spelling", "sound_alike", "doubled_word"
WORD_FORM, POSTPOSITION, UNPARSED = "word_form", "postposition", "unparsed"
RULES = (SPELLING, SOUND_ALIKE, DOUBLED_WORD, WORD_FORM, POSTPOSITION, UNPARSED)


class Suspect(NamedTuple):
    rule: str
    words: tuple[int, ...]  # the first is the one at fault
    message: str
    ways: tuple[Way, ...]  # likeliest first
    is_agreed: bool  # by the grammar and the model, or by a grammar that has no model
    is_sure: bool = False  # that the first way is the right one
    clears: bool = False  # that way leaves the sentence with no violation

    @property
    def changed(self) -> set[int]:
        return {edit.word for way in self.ways[:1] for edit in way} or set(self.words[:1])
