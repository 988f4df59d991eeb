"""The words of the lexicon that a word typed in roman letters may stand for."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache
from math import log
from typing import NamedTuple

from ..text import roman
from ..text.scripts import DEVANAGARI, SCRIPTS, script_of
from .morphology import Analysis, Morphology

_MOST_MATCHES = 4
_MARGIN = 350  # a match that costs this much more than the best is left out
_FREQUENCY_WEIGHT = 60
_SPELLING_DISCOUNT = 4  # a rival spelling stays cheap, so that the grammar can overrule the likeliest
_CONTEXT_WEIGHT, _UNLIKELY = 2, 500
_PLAIN_WX_COST = 400  # for reading a word as WX where nothing in its sentence is surely that
_PARTICLE_LETTERS = 3  # a function word this short is never a careless spelling of a noun
_SPELLABLE = re.compile(r"[A-Za-z]+(?:[-\u200c\u200d][A-Za-z]+)*[\u200c\u200d]?\.?")


class Habits(NamedTuple):
    """How a sentence spells its roman words."""

    mostly_roman: bool
    silent_a: bool
    wx: bool


class RomanReader:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology, self._grammar = morphology, morphology.grammar
        self._costs = lru_cache(maxsize=1 << 13)(self._spelling_costs)

    @cached_property
    def _index(self) -> roman.RomanIndex:
        return roman.RomanIndex(self._morphology.spellings())

    def is_romanised(self, word: str) -> bool:
        return self._grammar.script in SCRIPTS and _SPELLABLE.fullmatch(word) is not None

    def exact_key(self, word: str) -> str:
        return self._grammar.key(self._grammar.from_wx(word) if self.is_romanised(word) else word)

    def transliterate(self, word: str) -> str:
        """A spelling in the grammar's script for a word that the lexicon lacks."""
        return roman.transliterate(word) if self._grammar.script == DEVANAGARI else self._grammar.from_wx(word)

    def habits(self, forms: list[str]) -> Habits:
        romanised = [form for form in forms if self.is_romanised(form)]
        mostly_roman = len(romanised) > sum(bool(script_of(form)) for form in forms)
        if self._grammar.script != DEVANAGARI:
            return Habits(mostly_roman, silent_a=True, wx=True)
        wx = any(map(roman.looks_like_wx, romanised))
        silent_a = roman.may_write_final_a(romanised) and (
            wx or self._oddness(romanised, silent_a=True) < self._oddness(romanised, silent_a=False)
        )
        return Habits(mostly_roman, silent_a, wx)

    def _oddness(self, forms: Iterable[str], silent_a: bool) -> int:
        return sum(min(self._costs(form, silent_a).values(), default=0) for form in forms)

    def _spelling_costs(self, form: str, silent_a: bool) -> dict[str, int]:
        if self._grammar.script != DEVANAGARI:
            return {}
        matches = sorted(self._index.lookup(form, silent_a).items(), key=lambda item: -item[1])
        return {self._grammar.key(match): cost for match, cost in matches}

    def matches(self, forms: list[str], habits: Habits) -> list[dict[str, int]]:
        """For each roman word of a sentence, the likeliest keys, best first, with their costs."""
        matches = [self._matches(form, habits) for form in forms]
        if matches:  # a postposition opens no sentence
            matches[0] = {key: cost for key, cost in matches[0].items() if not self._only_follows(key)} or matches[0]
        return matches

    def _only_follows(self, key: str) -> bool:
        return all(self._grammar.categories[item.category].marker for item in self._morphology.analyse(key))

    def _matches(self, form: str, habits: Habits) -> dict[str, int]:
        morphology = self._morphology
        if not self.is_romanised(form) or morphology.knows(self._grammar.key(form)):
            return {}
        exact = self.exact_key(form)
        if morphology.knows(exact) and (roman.looks_like_wx(form) or (habits.wx and habits.silent_a)):
            return {exact: 0}
        costs = dict(self._costs(form, habits.silent_a))
        if morphology.knows(exact):
            may_be_wx = habits.wx or habits.silent_a or (form[0].isupper() and form.endswith("a"))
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
