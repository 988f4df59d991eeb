"""Telling text that is not in the grammar's language, so that it is named and not misread."""

import re
import unicodedata
from collections import Counter
from functools import cache, lru_cache
from itertools import compress

from paninian_asp.core.resources import LEXICON
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.loader import MANIFEST, bundled_grammars
from paninian_asp.grammar.source import statements
from paninian_asp.text import legacy
from paninian_asp.text.asides import aside
from paninian_asp.text.roman import looks_like_wx
from paninian_asp.text.scripts import DEVANAGARI, script_of
from paninian_asp.text.spelling import shape

from .words import Word, WordReader

_MOJIBAKE = re.compile("à[¤¥]")
_ENOUGH_WORDS, _ENOUGH_LETTERS = 3, 5
_NATIVE_WEIGHT = 3  # the English words that make up for a native one; twice as many for a verb or function word


def foreign_text(sentence: Sentence, words: list[Word], reader: WordReader) -> str:
    """Why a sentence is not in the grammar's language, or nothing if it may be."""
    grammar = reader.grammar
    if grammar.script == "verbatim":
        return ""
    if _MOJIBAKE.search(sentence.text):
        return "the text looks like UTF-8 that was read in a Western code page; open the original as UTF-8"
    forms = [token.form for token in sentence.tokens]
    if all(word.aside for word in words):
        return "the text has no words, only links, tags or marks"
    scripts = list(map(_script, forms))
    lowered = set(map(str.lower, forms))
    if {*scripts} - {""} == {grammar.script} and all(map(lowered.isdisjoint, grammar.foreign.values())):
        return ""
    pairs = list(compress(zip(forms, words, strict=True), scripts))
    script, count = Counter(filter(None, scripts)).most_common(1)[0] if pairs else ("latin", 0)
    if script not in ("latin", grammar.script) and 2 * count > len(pairs):
        return other_script(script, grammar.name)
    unknown = sum(word.guessed for _, word in pairs)
    if (
        script == "latin"
        and script_of(sentence.text)
        and any(reader.morphology.is_function_word(word.key) for form, word in pairs if script_of(form))
    ):
        return ""
    if script == "latin" and (font := _legacy_font(sentence.text, reader, 2 * unknown >= len(pairs))):
        return f"the text looks like legacy-font text ({font}); convert it to Unicode first"
    if script == "latin" != grammar.script and _is_english([form for form, _ in pairs], reader):
        return f"the text looks like English, which the grammar {grammar.name} does not read"
    for name, frequent in grammar.foreign.items():
        hits = [form.lower() in frequent for form, _ in pairs]
        own = (
            reader.morphology.is_function_word(word.key) for (_, word), hit in zip(pairs, hits, strict=True) if not hit
        )
        if any(hits) and sum(hits) > sum(own) and (unknown or sum(hits) > 1) and len(pairs) >= 2:
            return f"the text looks like {name}, which the grammar {grammar.name} does not read"
    # Where words carry their case and tense, a sound sentence may well have none that the lexicon lists.
    is_wx = grammar.script != DEVANAGARI and any(looks_like_wx(form) for form, _ in pairs)
    if script == "latin" != grammar.script and len(pairs) >= _ENOUGH_WORDS and unknown == len(pairs) and not is_wx:
        return f"no word of the text is in the grammar {grammar.name}: is it another language, or a legacy font?"
    return ""


def other_script(script: str, grammar: str) -> str:
    """Says that a grammar does not read a script, and which bundled ones do."""
    flags = " or ".join(f"--grammar {name}" for name in bundled_grammars() if _declared_script(name) == script)
    advice = f"; use {flags}" if flags else ""
    return f"the text is in the {script.title()} script, which the grammar {grammar} does not read{advice}"


def _is_english(forms: list[str], reader: WordReader) -> bool:
    """Mixed speech borrows any number of English words, but keeps its own verbs and function words."""
    roman, loans = reader.roman, reader.grammar.spellings.english
    english = list(filter(roman.is_english, forms))
    if len(english) < 2:
        return False
    sure = sum(not (roman.is_native(form) or loans.get(form.lower())) for form in english)
    # A name belongs to no language, but the first word has a capital in any case.
    has_names = not all(form[0].isupper() for form in forms)
    others = [form for form in forms if form not in english and not (has_names and form.istitle())]
    native = sum(map(roman.is_native, others)) + (forms[0] not in english + others and roman.is_grammatical(forms[0]))
    against = _NATIVE_WEIGHT * (native + sum(map(roman.is_regular, others)))
    if len(forms) < _ENOUGH_WORDS or roman.is_native(forms[-1]):  # the verb comes last, as in "password do"
        against += 1
    elif len(forms) > _ENOUGH_WORDS and not others:  # each word might be native, but no verb ends them
        sure += 1
    return sure > against and 2 * len(english) >= len(others)


def _legacy_font(text: str, reader: WordReader, is_mostly_unknown: bool) -> str:
    """The font in which roman text would draw more of the lexicon's words than it spells."""
    for name, glyphs in reader.grammar.spellings.fonts.items():
        if is_mostly_unknown and legacy.has_signs(text):
            return name
        drawn = legacy.drawn(text, glyphs)
        known = [word for word in drawn if reader.morphology.knows(reader.grammar.key(word))]
        if 2 * len(known) > len(drawn) and sum(map(len, known)) >= _ENOUGH_LETTERS:
            typed = [word.strip(".,?!") for word in text.split()]
            if len(known) > sum(reader.roman.is_regular(word) or reader.roman.is_listed(word) for word in typed):
                return name
    return ""


@cache
def _declared_script(bundled: str) -> str:
    """From the manifests alone, since a whole grammar loads slowly."""
    declared = {line.tokens[0]: line.tokens[-1] for line in statements(LEXICON / bundled / MANIFEST)}
    return declared.get("script") or (_declared_script(declared["extends"]) if "extends" in declared else "")


@lru_cache(maxsize=1 << 14)
def _script(form: str) -> str:
    """Nothing for a number, a sign, an address or a tag."""
    if shape(form) != "word" or aside(form):
        return ""
    letter = next(letter for letter in form if letter.isalpha())
    return unicodedata.name(letter, "unknown").split()[0].lower()
