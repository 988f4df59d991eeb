"""The words of the lexicon that a word typed in roman letters may stand for."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property, lru_cache
from math import log
from typing import NamedTuple

from ..sentence import Sentence
from ..text import roman, schemes
from ..text.scripts import DEVANAGARI, SCRIPTS, script_of
from ..text.spelling import VIRAMA
from ..text.wx import WX, to_wx
from .morphology import Analysis, Morphology

_MOST_MATCHES = 4
_MARGIN = 350  # a match that costs this much more than the best is left out
_FREQUENCY_WEIGHT = 60
_SPELLING_DISCOUNT = 4  # a rival spelling stays cheap, so that the grammar can overrule the likeliest
_CONTEXT_WEIGHT, _UNLIKELY = 2, 500
_PLAIN_WX_COST = 400  # for reading a word as WX where nothing in its sentence is surely that
_PARTICLE_LETTERS = 3  # a function word this short is never a careless spelling of a noun
_REGULAR = 150  # the most that a regular spelling costs
_OTHER_PERSON = 700
_SILENT_A_COST = 60  # few people write it
_LONGEST = 60
_LETTERS = "[A-Za-z\u00c0-\u024f\u1e00-\u1eff][A-Za-z\u00c0-\u024f\u1e00-\u1eff\u0300-\u036f]*"
_SPELLABLE = re.compile(rf"{_LETTERS}(?:(?:[-~^\u200c\u200d]|\.(?=[nmNDh])){_LETTERS})*[\u200c\u200d]?\.?")


class Habits(NamedTuple):
    """How a sentence spells its roman words."""

    mostly_roman: bool
    silent_a: bool
    scheme: str  # WX or one of `schemes`; nothing for everyday spelling


class RomanReader:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology, self._grammar = morphology, morphology.grammar
        self._costs = lru_cache(maxsize=1 << 13)(self._spelling_costs)

    @cached_property
    def _index(self) -> roman.RomanIndex:
        return roman.RomanIndex(self._morphology.spellings(), self._grammar.spellings.letters)

    @cached_property
    def _without_halants(self) -> dict[str, list[str]]:
        keys: dict[str, list[str]] = {}
        for key in self._grammar.keys(list(self._morphology.spellings())):
            keys.setdefault(key.replace(VIRAMA, ""), []).append(key)
        return keys

    def is_romanised(self, word: str) -> bool:
        if self._grammar.script not in SCRIPTS or len(word) > _LONGEST or not _SPELLABLE.fullmatch(word):
            return False
        return word.isascii() or self._is_exact(word) or word.replace("\u200c", "").replace("\u200d", "").isascii()

    def _is_exact(self, word: str) -> bool:
        return self._grammar.script == DEVANAGARI and bool(schemes.scheme_of(word))

    def is_listed(self, word: str) -> bool:
        return word.lower() in self._grammar.spellings.roman

    def is_regular(self, word: str) -> bool:
        """Whether it is a usual way to type a word of the lexicon."""
        if self._morphology.knows(self.exact_key(word)):
            return True
        return self.is_romanised(word) and min(self._costs(word, False).values(), default=_MARGIN) <= _REGULAR

    def exact_key(self, word: str) -> str:
        """Of the word as WX, or in the scheme that it shows."""
        if not self.is_romanised(word):
            return self._grammar.key(word)
        if self._is_exact(word):
            return next(iter(self._in_scheme(word, schemes.scheme_of(word))), word)
        return self._grammar.key(self._grammar.from_wx(word))

    def likeliest_key(self, word: str) -> str:
        """With no sentence to go by."""
        return next(iter(self.lookup(word, Habits(True, False, ""))), "") or self.exact_key(word)

    def transliterate(self, word: str, habits: Habits) -> str:
        """A spelling in the grammar's script for a word that the lexicon lacks."""
        if self._grammar.script != DEVANAGARI:
            return self._grammar.from_wx(word)
        if scheme := schemes.scheme_of(word) or habits.scheme.replace(WX, ""):
            return self._grammar.from_wx(schemes.read(word, scheme))
        return roman.transliterate(word)

    def habits(self, forms: list[str]) -> Habits:
        romanised = [form for form in forms if self.is_romanised(form)]
        mostly_roman = len(romanised) > sum(bool(script_of(form)) for form in forms)
        if self._grammar.script != DEVANAGARI:
            return Habits(mostly_roman, True, WX)
        scheme = self._scheme(romanised)
        silent_a = roman.may_write_final_a(romanised) and (
            bool(scheme)
            or self._oddness(romanised, silent_a=True) + _SILENT_A_COST < self._oddness(romanised, silent_a=False)
        )
        return Habits(mostly_roman, silent_a, scheme)

    def _scheme(self, forms: list[str]) -> str:
        if shown := next(filter(None, map(schemes.scheme_of, forms)), ""):
            return shown
        if not any(map(roman.looks_like_wx, forms)):
            return ""
        # Both WX and ITRANS put capitals within words.
        as_wx = sum(self._morphology.knows(self.exact_key(form)) for form in forms)
        is_itrans = as_wx < len(forms) and as_wx < sum(bool(self._in_scheme(form, schemes.ITRANS)) for form in forms)
        return schemes.ITRANS if is_itrans else WX

    def _in_scheme(self, form: str, scheme: str) -> list[str]:
        """The keys with just these letters. Only a silent a, which is often left out, may differ."""
        grammar = self._grammar
        word = grammar.from_wx(schemes.read(form, scheme))
        if self._morphology.knows(key := grammar.key(word)):
            return [key]
        loose = key.replace(VIRAMA, ""), grammar.key(word.replace(VIRAMA, ""))
        keys = {own for key in loose for own in self._without_halants.get(key, ())}
        return sorted(keys, key=lambda key: (-self._morphology.frequency(key), key))[:1]

    def _oddness(self, forms: Iterable[str], silent_a: bool) -> int:
        return sum(min(self._costs(form, silent_a).values(), default=0) for form in forms if not self.is_listed(form))

    def _spelling_costs(self, form: str, silent_a: bool) -> dict[str, int]:
        if not self._grammar.spellings.letters:
            return {}
        plain = "".join(filter(str.isalpha, unicodedata.normalize("NFD", form))) if self._is_exact(form) else form
        matches = sorted(self._index.lookup(plain, silent_a).items(), key=lambda item: -item[1])
        return {self._grammar.key(match): cost for match, cost in matches}

    def matches(self, forms: list[str], habits: Habits) -> list[dict[str, int]]:
        """For each roman word of a sentence, the likeliest keys, best first, with their costs."""
        matches = [self.lookup(form, habits) for form in forms]
        if matches:  # a postposition opens no sentence
            matches[0] = {key: cost for key, cost in matches[0].items() if not self._only_follows(key)} or matches[0]
        verbs: set[str] = set()
        for at, own in reversed(list(enumerate(matches))):
            if len(own) > 1 and verbs:
                matches[at] = self._by_person(own, verbs)
            verbs |= self._persons(next(iter(own)), of_verb=True) if own else set()
        return matches

    def _by_person(self, own: dict[str, int], verbs: set[str]) -> dict[str, int]:
        """A pronoun is an unlikely reading of a word if the verbs after it are all of another person."""
        persons = {key: self._persons(key, of_verb=False) for key in own}
        costs = {key: own[key] + _OTHER_PERSON * bool(persons[key] and not persons[key] & verbs) for key in own}
        return {key: costs[key] - min(costs.values()) for key in sorted(costs, key=costs.__getitem__)}

    def _persons(self, key: str, of_verb: bool) -> set[str]:
        """None unless the word is surely a verb, or surely another word, that has a person."""
        features = [item.features for item in self._morphology.analyse(key) if not (item.guessed or item.seen)]
        is_sure = all(own.person and bool(own.suffix) == of_verb for own in features)
        return {person for own in features for person in own.person} if is_sure else set()

    def _only_follows(self, key: str) -> bool:
        return all(self._grammar.categories[item.category].marker for item in self._morphology.analyse(key))

    def listed(self, form: str, habits: Habits) -> dict[str, int]:
        """The words that the lexicon gives for an everyday spelling. Among others, capitals are an acronym."""
        if habits.scheme or (form.isupper() and not habits.mostly_roman):
            return {}
        table = self._grammar.spellings.roman
        return table.get(form.lower()) or table.get(roman.unstretched(form.lower())) or {}

    def lookup(self, form: str, habits: Habits) -> dict[str, int]:
        """The likeliest keys of one word, best first, with their costs."""
        morphology = self._morphology
        if not self.is_romanised(form) or morphology.knows(self._grammar.key(form)):
            return {}
        if habits.scheme not in ("", WX) and (keys := self._in_scheme(form, habits.scheme)):
            costs = dict.fromkeys(keys, 0)
            # Papers mix the two: "dvArA ... pItA gayA" has "beaten" in WX, and not "drinks" in ITRANS.
            if habits.scheme == schemes.ITRANS and roman.looks_like_wx(form) and morphology.knows(self.exact_key(form)):
                costs.setdefault(self.exact_key(form), _PLAIN_WX_COST)
            return costs
        exact, is_wx = self.exact_key(form), habits.scheme == WX
        if morphology.knows(exact) and (roman.looks_like_wx(form) or (is_wx and habits.silent_a)):
            return {exact: 0}
        if listed := self.listed(form, habits):
            return {self._grammar.key(word): listed[word] for word in sorted(listed, key=listed.__getitem__)}
        costs = dict(self._costs(form, habits.silent_a))
        if morphology.knows(exact):
            may_be_wx = is_wx or habits.silent_a or (form[0].isupper() and form.endswith("a"))
            costs[exact] = 0 if may_be_wx else costs.get(exact, _PLAIN_WX_COST)
        for key in costs:
            costs[key] -= round(_FREQUENCY_WEIGHT * log(morphology.frequency(key)))
        ranked = sorted(costs, key=lambda key: (costs[key], key))
        if ranked and len(ranked[0]) <= _PARTICLE_LETTERS and morphology.is_function_word(ranked[0]):
            ranked = list(filter(morphology.is_function_word, ranked))
        above = {key: costs[key] - costs[ranked[0]] for key in ranked[:_MOST_MATCHES]}
        return {key: cost for key, cost in above.items() if cost < _MARGIN}

    def analyses(self, form: str, matches: dict[str, int], habits: Habits) -> tuple[Analysis, ...]:
        analyses = [
            analysis._replace(cost=analysis.cost + cost // _SPELLING_DISCOUNT, spelling=key)
            for rank, (key, cost) in enumerate(matches.items())
            for analysis in self._morphology.analyse(key)
            if rank == 0 or not analysis.guessed
        ]
        # A guess gives way to a rival spelling that the lexicon has in the same use.
        known = {(item.category, item.features.suffix) for item in analyses if not item.guessed}
        analyses = [item for item in analyses if not item.guessed or (item.category, item.features.suffix) not in known]
        if not habits.mostly_roman:
            # Among Devanagari words it may as well be English that happens to sound like a known word.
            analyses += self._morphology.by_shape(form, "foreign")
        return tuple(analyses)

    def likeliest(self, matches: dict[str, int], categories: dict[str, int]) -> str:
        """The best key, given what each category costs in the word's place."""

        def cost(key: str) -> int:
            own = (categories.get(item.category, _UNLIKELY) for item in self._morphology.analyse(key))
            return matches[key] + _CONTEXT_WEIGHT * min(own, default=_UNLIKELY)

        return min(matches, key=cost)

    def as_typed(self, form: str, sentence: Sentence, word: int) -> str:
        """Words of the grammar's script, spelt in the way that a word of the sentence was typed."""
        forms = [token.form for token in sentence.tokens]
        if not self.is_romanised(forms[min(word, len(forms)) - 1]):
            return form
        return " ".join(self.romanised(part, forms) for part in form.split())

    def romanised(self, word: str, forms: list[str]) -> str:
        """A word of the grammar's script, spelt in the way of these roman words."""
        habits = self.habits(forms)
        if habits.scheme == WX:
            return to_wx(word)
        wx = to_wx(word) if habits.silent_a else schemes.without_silent_a(to_wx(word))
        return schemes.write(wx, habits.scheme) if habits.scheme else roman.everyday(wx)
