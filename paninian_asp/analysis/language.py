"""Telling text that is not in the grammar's language, so that it is named and not misread."""

import re
import unicodedata
from collections import Counter
from functools import cache, lru_cache
from itertools import compress

from ..grammar.loader import MANIFEST, bundled_grammars
from ..grammar.source import statements
from ..resources import LEXICON
from ..sentence import Sentence
from ..text.roman import looks_like_wx
from ..text.scripts import DEVANAGARI, script_of
from ..text.spelling import shape
from ..text.tokens import is_address
from .words import Word, WordReader

_MOJIBAKE = re.compile("à[¤¥]")
# Legacy fonts put vowel signs and half letters on k and on punctuation, and the full stop on A.
_LEGACY_FONT = re.compile(r"[a-zA-Z][;\[\]{}¡][a-zA-Z]|[;\[{]k|[FHV/\"'.]kk|[a-z][kS]a?A(?:\s|$)")
_LEGACY_MESSAGE = "the text looks like legacy-font text (Kruti Dev); convert it to Unicode first"
_ENOUGH_WORDS = 3


def foreign_text(sentence: Sentence, words: list[Word], reader: WordReader) -> str:
    """Why a sentence is not in the grammar's language, or nothing if it may be."""
    grammar = reader.grammar
    if grammar.script == "verbatim":
        return ""
    if _MOJIBAKE.search(sentence.text):
        return "the text looks like UTF-8 that was read in a Western code page; open the original as UTF-8"
    forms = [token.form for token in sentence.tokens]
    scripts = list(map(_script, forms))
    lowered = set(map(str.lower, forms))
    if {*scripts} - {""} == {grammar.script} and all(map(lowered.isdisjoint, grammar.foreign.values())):
        return ""
    pairs = list(compress(zip(forms, words, strict=True), scripts))
    script, count = Counter(filter(None, scripts)).most_common(1)[0] if pairs else ("latin", 0)
    if script not in ("latin", grammar.script) and 2 * count > len(pairs):
        flags = " or ".join(f"--grammar {name}" for name in bundled_grammars() if _declared_script(name) == script)
        advice = f"; use {flags}" if flags else ""
        return f"the text is in the {script.title()} script, which the grammar {grammar.name} does not read{advice}"
    unknown = sum(all(analysis.guessed for analysis in word.analyses) for _, word in pairs)
    if (
        script == "latin"
        and script_of(sentence.text)
        and any(reader.morphology.is_function_word(word.key) for form, word in pairs if script_of(form))
    ):
        return ""
    if (
        (script, grammar.script) == ("latin", DEVANAGARI)
        and _LEGACY_FONT.search(sentence.text)
        and 2 * unknown >= len(pairs)
    ):
        return _LEGACY_MESSAGE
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


@cache
def _declared_script(bundled: str) -> str:
    """From the manifests alone, since a whole grammar loads slowly."""
    declared = {line.tokens[0]: line.tokens[-1] for line in statements(LEXICON / bundled / MANIFEST)}
    return declared.get("script") or (_declared_script(declared["extends"]) if "extends" in declared else "")


@lru_cache(maxsize=1 << 14)
def _script(form: str) -> str:
    """Nothing for a number, a sign or an address."""
    if shape(form) != "word" or is_address(form):
        return ""
    letter = next(letter for letter in form if letter.isalpha())
    return unicodedata.name(letter, "unknown").split()[0].lower()
