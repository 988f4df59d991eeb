"""Where sentences end: which dots belong to abbreviations, and which stops the sentence goes on past."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from .asides import Aside, aside
from .scripts import script_of
from .spelling import DANDA_LOOKALIKES, INVISIBLE, shape

STOPS = "।॥|.?!｜│۔？！"
_DOTS = (".", "॰")
_CLOSERS = "\"'”’)]}»"
_OPENERS = {"“": "”", "(": ")", "[": "]", "«": "»", '"': '"', "‘": "’", "'": "'"}
_BRACKETS = ("(", "[")
_BEFORE_SPEECH = (",", ":", "-", "—", "–", "ः", *_OPENERS)
_FONT_LETTER = re.compile(r" \?k|\.k(?![aeiouhry])")  # in a legacy font, these stops are halves of letters
_HALANT_CLASS = 9
_SPEAKER_WORDS = 16  # the longest clause that names the speaker of a quotation
_VERB_WORDS = 4  # and how near its end the verb of saying stands
_SHORT = 2  # syllables of an abbreviation that the lexicon lacks


class Cues(NamedTuple):
    """What the lexicon says of a word that bears on the end of a sentence."""

    known: bool = False
    abbreviation: bool = False
    ends_clause: bool = False
    function_word: bool = False
    postposition: bool = False  # and nothing else
    title: bool = False  # a name may follow it
    thing: bool = False  # a noun that no name follows
    resumes: bool = False
    reports: bool = False


Lookup = Callable[[str], Cues]


def abbreviated(line: str, spans: list[tuple[int, int]], cues: Lookup) -> list[tuple[int, int]]:
    """The spans of a line's tokens, with each abbreviation joined to its dot."""
    forms = [line[start:end].strip(INVISIBLE) for start, end in spans] + [""] * 3
    touches = [False] + [a[1] == b[0] for a, b in zip(spans, spans[1:], strict=False)] + [False] * 3
    has_danda = "।" in line
    joined: list[tuple[int, int]] = []
    dotted: set[int] = set()

    def has_dot(at: int) -> bool:
        return forms[at + 1] in _DOTS and touches[at + 1] and shape(forms[at]) == "word" and not aside(forms[at])

    def is_abbreviation(at: int) -> bool:
        word, own, before, after = forms[at], cues(forms[at]), cues(forms[at - 1]), cues(forms[at + 2])
        is_short = _syllables(word) <= _SHORT
        if is_short and at - 2 in dotted and touches[at]:
            return True
        if is_short and touches[at + 2] and has_dot(at + 2) and _syllables(forms[at + 2]) <= _SHORT:
            return own.abbreviation or not own.ends_clause
        if not own.abbreviation:
            if own.ends_clause or not script_of(word):
                return False
            is_odd = has_danda or forms[at + 1] != "." or (_syllables(word) == 1 and not own.known)
            return after.postposition or (is_short and is_odd)
        if not own.ends_clause or after.postposition or shape(forms[at - 1]) == "number":
            return True
        # A verb that is spelt like an initial.
        if after.abbreviation and has_dot(at + 2) and not after.title:
            return True
        if at - 2 in dotted and before == Cues() and _syllables(forms[at - 2]) == 1:
            return True
        if after.function_word or after.abbreviation or before.thing:
            return False
        return has_danda or before.title or before.postposition or shape(forms[at - 1]) != "word" or not after.known

    for at, span in enumerate(spans):
        if at - 1 in dotted:
            joined[-1] = (joined[-1][0], span[1])
            continue
        joined.append(span)
        if has_dot(at) and forms[at + 2] and is_abbreviation(at):
            dotted.add(at)
    return joined


def _syllables(word: str) -> int:
    """In roman letters, which abbreviate otherwise, the letters."""
    return sum(map(str.isalpha, word)) - sum(unicodedata.combining(sign) == _HALANT_CLASS for sign in word)


def sentence_ends(forms: list[str], glued: list[bool], cues: Lookup) -> Iterator[int]:
    """After a stop and what closes with it, unless the sentence goes on past a quotation."""
    forms = [form.strip(INVISIBLE) for form in forms]
    kinds = list(map(aside, forms))
    words = [at for at, form in enumerate(forms) if not kinds[at] and shape(form) != "punctuation"] or [len(forms)]
    awaited: list[tuple[str, bool]] = []  # each closing mark, and whether its quotation opened a sentence
    index, has_words = 0, False

    def is_stop(at: int) -> bool:
        if forms[at] in DANDA_LOOKALIKES or (forms[at][0] == "." and " " in forms[at]):  # or leader dots
            return at > 0 and bool(script_of(forms[at - 1])) and cues(forms[at - 1]).ends_clause
        if glued[at] and _FONT_LETTER.match(" " * (not glued[at - 1]) + forms[at] + forms[at + 1]):
            return False
        return (len(forms[at]) == 1 and forms[at] in STOPS) or kinds[at] is Aside.VERSE

    while index < words[-1]:
        form = forms[index]
        if not (has_words and is_stop(index)):
            if awaited and form == awaited[-1][0]:
                awaited.pop()
            elif form in _OPENERS and (form != "'" or glued[index] and not glued[index - 1]):
                awaited.append((_OPENERS[form], not has_words and form not in _BRACKETS))
            has_words = has_words or (not kinds[index] and shape(form) != "punctuation")
            index += 1
            continue
        index += 1
        quoted = lacks_speaker = False
        while index < len(forms):
            if awaited and forms[index] == awaited[-1][0]:
                quoted, lacks_speaker = True, awaited.pop()[1]
            elif forms[index] in _CLOSERS and glued[index - 1] and not glued[index]:
                quoted = lacks_speaker = True
            elif is_stop(index):
                quoted = False
            elif kinds[index] is not Aside.NOTE:
                break
            index += 1
        if index > words[-1] or forms[index] == ",":
            continue
        if not (quoted and (cues(forms[index]).resumes or (lacks_speaker and _names_speaker(forms, index, cues)))):
            yield index
            has_words = False
    yield len(forms)


def _names_speaker(forms: list[str], start: int, cues: Lookup) -> bool:
    """Whether the clause that starts here ends in a verb of saying."""
    clause: list[str] = []
    for form in forms[start : start + _SPEAKER_WORDS]:
        if form in STOPS or (clause and form in _BEFORE_SPEECH) or form in _OPENERS:
            break
        clause += [form] * (shape(form) == "word")
    return any(cues(word).reports for word in clause[-_VERB_WORDS:])
