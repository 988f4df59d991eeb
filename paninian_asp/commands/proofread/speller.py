"""The commoner words that a spelling is one or two slips of the pen away from."""

from collections import Counter
from functools import lru_cache
from math import exp, log
from typing import NamedTuple

from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.text.respelling import plainly, respelt

_WRITTEN = 8  # the least count of a form of the written lexicon
_SECOND_SLIP, _CHEAP_SLIP = 150, 150  # what a second slip costs besides; the dearest that may be one of two
_LONGEST = 25


class Spelling(NamedTuple):
    form: str
    odds: float  # logarithmic, that this was meant rather than what is written


def _unseen(word: str) -> float:
    """The count to allow an unseen word. A short name is often one slip from a word by chance, a long one seldom."""
    return 0.5 * exp((6 - min(len(word), 10)) / 2)


class Speller:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology, self._grammar = morphology, morphology.grammar
        slips = self._grammar.slips
        self._rules = [rule.undone() for rule in slips.misspellings]
        self._cheap_rules = [rule for rule in self._rules if rule.cost <= _CHEAP_SLIP]
        self._spellings = {word: count for count, words in slips.usage for word in words}
        self._counts: Counter[str] = Counter()
        self._usual: dict[str, str] = {}
        by_count = sorted(self._spellings, key=self._spellings.__getitem__)
        for word, key in zip(by_count, self._grammar.keys(by_count), strict=True):
            self._counts[key] += self._spellings[word]
            self._usual[key] = word
        self.meant = lru_cache(maxsize=1 << 14)(self._meant)

    def count(self, key: str) -> int:
        return max(self._counts[key], _WRITTEN * self._morphology.is_written(key))

    def usual(self, key: str) -> str:
        """How a key is spelt by the written lexicon, or else by most writers. Empty for no word."""
        return self._morphology.written_spelling(key) or self._usual.get(key, "")

    def _meant(self, form: str) -> list[Spelling]:
        """The likeliest first."""
        word = plainly(form)
        if len(word) > _LONGEST:
            return []
        costs: dict[str, int] = {}
        for other, rule in respelt(word, self._rules):
            costs[other] = min(rule.cost, costs.get(other, rule.cost))
        if not self.count(self._grammar.key(word)):
            for first, cost in [item for item in costs.items() if item[1] <= _CHEAP_SLIP]:
                for other, rule in respelt(first, self._cheap_rules):
                    costs.setdefault(other, cost + rule.cost + _SECOND_SLIP)
        odds: dict[str, float] = {}
        for other, cost in costs.items():
            if found := self._against(word, other):
                odds[found.form] = max(found.odds - cost / 100, odds.get(found.form, -cost))
        return sorted(map(Spelling._make, odds.items()), key=lambda item: -item.odds)

    def _against(self, word: str, other: str) -> Spelling | None:
        """Spellings with one key, as with a nukta and without, are one word, and only their own counts differ."""
        key, other_key = self._grammar.key(word), self._grammar.key(other)
        if not self.count(other_key) or other == word:
            return None
        if key != other_key:
            return Spelling(self.usual(other_key), log(self.count(other_key) / (self.count(key) + _unseen(word))))
        usual = plainly(self.usual(key))
        is_usual = other == usual or self._spellings.get(other, 0) > self._spellings.get(word, 0) and word != usual
        return (
            Spelling(other, log(self.count(key) / (self._spellings.get(word, 0) + _unseen(word)))) if is_usual else None
        )
