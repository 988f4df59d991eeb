"""From the words as typed to their keys and analyses: scripts, clitics and tags."""

import re
from collections.abc import Callable
from functools import lru_cache
from operator import eq
from typing import NamedTuple

from ..grammar.model import NONE, Grammar
from ..sentence import Sentence, Token
from ..text.scripts import SCRIPTS, script_of
from ..text.spelling import DANDA_LOOKALIKES, INVISIBLE, has_latin, is_roman, shape
from ..text.tokens import is_address
from .morphology import Analysis, Morphology
from .romanised import Habits, RomanReader

_AGAINST_TAG_COST = 300
_AGAINST_REPEAT_COST = 100
_FAMILIAR = 5
_GUESS_REACH = 3

# From the keys that each word may have, with their costs, to what each category costs in its place.
Judge = Callable[[list[dict[str, int]]], list[dict[str, int]]]


class Word(NamedTuple):
    """A token as the grammar sees it. `key` is its likeliest spelling in the lexicon."""

    key: str
    analyses: tuple[Analysis, ...]

    def __hash__(self) -> int:
        return hash(self.key)  # far quicker than hashing every analysis


def in_written_lexicon(words: list[Word], grammar: Grammar) -> bool:
    """Whether `prefer textbook` applies to the sentence."""
    return grammar.weight("textbook") > 0 and all(
        any(not item.seen and not item.guessed for item in word.analyses) for word in words
    )


class _Traits(NamedTuple):
    """What any analysis of a word makes it."""

    is_content: bool
    is_nominal: bool
    is_postposition: bool
    forms: frozenset[str]
    after: frozenset[str]  # the verb forms that it may follow


class WordReader:
    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self.grammar = morphology.grammar
        self._roman = RomanReader(morphology)
        self._negation = self.grammar.key(self.grammar.negation)
        self._clitics = set(self.grammar.keys(self.grammar.clitics))
        self._nominal = {item.category for item in morphology.by_shape("", "foreign")}
        self._traits = lru_cache(maxsize=1 << 14)(self._traits_of)
        self._plain = lru_cache(maxsize=1 << 14)(self._plain_word)
        self.pieces = lru_cache(maxsize=1 << 14)(self._pieces)

    def is_abbreviation(self, word: str) -> bool:
        is_initial = len(word) == 1 and word.isascii() and word.isupper()
        return is_initial or not self.grammar.abbreviations.isdisjoint({self._roman.exact_key(word), word.lower()})

    def continues_sentence(self, word: str) -> bool:
        """Whether a word after a quotation ties it to what follows."""
        analyses = self.morphology.analyse(self._roman.exact_key(word))
        return any("resumes" in analysis.marks for analysis in analyses)

    def may_end_clause(self, word: str) -> bool:
        analyses = self.morphology.analyse(self.grammar.key(word)) if script_of(word) else ()
        return any(item.features.suffix and not item.features.case and not item.guessed for item in analyses)

    def _pieces(self, word: str) -> list[str]:
        """The tokens in a run of letters: the parts of a new compound, or a noun and its clitic."""
        if self.morphology.knows(self._roman.exact_key(word)):
            return [word]
        if "-" in word and script_of(word):
            return [piece for part in re.split("(-)", word) for piece in ([part] if part == "-" else self.pieces(part))]
        for cut in range(max(2, len(word) - 4), len(word) - 1):
            clitic = self._roman.exact_key(word[cut:])
            if clitic in self._clitics and self._takes_clitic(self._roman.exact_key(word[:cut])):
                return [word[:cut], word[cut:]]
        return [word]

    def _takes_clitic(self, host: str) -> bool:
        """Only a familiar word that is no verb stem, since a verb's endings look like clitics."""
        if self.morphology.frequency(host) < _FAMILIAR:
            return False
        return not any(item.features.suffix and not item.guessed for item in self.morphology.analyse(host))

    def read(self, sentence: Sentence, judge: Judge | None = None) -> list[Word]:
        forms = [token.form.strip(INVISIBLE) for token in sentence.tokens]
        if len(forms) > 1 and forms[-1] in DANDA_LOOKALIKES and self.may_end_clause(forms[-2]):
            forms[-1] = "."
        words = self._spelt(forms, judge)
        keys = [word.key for word in words]
        if self.grammar.model:  # only a model can tell when such a guess is wanted
            traits = list(map(self._traits, words))
            for at, own in enumerate(traits[:-1]):
                if own.is_content and (guesses := self._guesses(at, keys, traits)):
                    words[at] = Word(keys[at], words[at].analyses + guesses)
        if "repeat" in self.grammar.shapes and (any(map(eq, keys, keys[1:])) or "-" in keys):
            words = [self._with_repeat(word, words[max(0, at - 2) : at]) for at, word in enumerate(words)]
        tagged = zip(words, sentence.tokens, strict=True)
        return [self._with_tags(word, token) if token.tag or token.upos else word for word, token in tagged]

    def _guesses(self, at: int, keys: list[str], traits: list[_Traits]) -> tuple[Analysis, ...]:
        """A content word may be a name before a postposition, and a verb's stem before an auxiliary."""
        if not traits[at].is_nominal and traits[at + 1].is_postposition:
            return self.morphology.by_shape(keys[at], "foreign")
        # A negation, with a particle before it or not, may part a stem from its auxiliary.
        between = keys[at + 1 : min(at + _GUESS_REACH, len(keys) - 1)]
        after = traits[at + 1 + (between.index(self._negation) + 1 if self._negation in between else 0)].after
        return self.morphology.as_stem(keys[at]) if NONE in after and traits[at].forms.isdisjoint(after) else ()

    def _with_repeat(self, word: Word, before: list[Word]) -> Word:
        """A word may be a reduplication of the one before it, and after a hyphen it nearly always is."""
        keys = [item.key for item in before]
        is_hyphenated = keys == [word.key, "-"]
        if not (is_hyphenated or keys[-1:] == [word.key]) or shape(word.key) != "word":
            return word
        others = (item._replace(cost=item.cost + _AGAINST_REPEAT_COST * is_hyphenated) for item in word.analyses)
        return Word(word.key, (*others, *self.morphology.by_shape(word.key, "repeat")))

    def _traits_of(self, word: Word) -> _Traits:
        categories = [self.grammar.categories[item.category] for item in word.analyses]
        return _Traits(
            any(item.open for item in categories),
            any(item.category in self._nominal for item in word.analyses),
            any(own.marker and not item.after for item, own in zip(word.analyses, categories, strict=True)),
            frozenset(form for item in word.analyses for form in item.features.verb_forms),
            frozenset(form for item in word.analyses for form in item.after),
        )

    def _word(self, form: str, habits: Habits) -> Word:
        """A word that matches none of the lexicon's by its roman spelling."""
        morphology = self.morphology
        key = self.grammar.key(form)
        if morphology.knows(key) or not is_roman(form):
            return self._plain(form)
        if self._roman.is_romanised(form):
            if habits.mostly_roman and (not form.isupper() or (habits.wx and len(form) == 1)):
                return self._plain(self._roman.transliterate(form))
        elif self.grammar.script not in SCRIPTS and not is_address(form):
            return self._plain(form)
        return Word(key, morphology.by_shape(form, "foreign"))

    def _plain_word(self, form: str) -> Word:
        key = self.grammar.key(form)
        return Word(key, self.morphology.analyse(key))

    def _spelt(self, forms: list[str], judge: Judge | None) -> list[Word]:
        if not has_latin("".join(forms)):
            return list(map(self._plain, forms))
        habits = self._roman.habits(forms)
        matches = self._roman.matches(forms, habits)
        words = [
            Word(next(iter(own)), self._roman.analyses(form, own, habits)) if own else self._word(form, habits)
            for form, own in zip(forms, matches, strict=True)
        ]
        if judge and any(len(own) > 1 for own in matches):
            context = judge([own or {word.key: 0} for own, word in zip(matches, words, strict=True)])
            for at, own in enumerate(matches):
                if len(own) > 1:
                    words[at] = words[at]._replace(key=self._roman.likeliest(own, context[at]))
        return words

    def _with_tags(self, word: Word, token: Token) -> Word:
        """Narrow a word to the tags that came with it."""
        categories = self.grammar.categories.values()
        allowed = [item.name for item in categories if token.tag in item.tags]
        allowed = allowed or [item.name for item in categories if token.upos in item.upos]
        analyses = tuple(analysis for analysis in word.analyses if analysis.category in allowed)
        if not analyses and allowed:
            # The lexicon stays beside a tag that it does not bear out, so that the grammar can overrule the tagger.
            tagged = self.morphology.described(Analysis(token.lemma or word.key, allowed[0], guessed=True))
            return Word(
                word.key, (*word.analyses, tagged) if self.grammar.categories[allowed[0]].open else word.analyses
            )
        # A tagger's auxiliary may be the treebank's copula, and the other way round.
        verbal = any(analysis.features.suffix for analysis in analyses)
        others = [
            item._replace(cost=item.cost + _AGAINST_TAG_COST)
            for item in word.analyses
            if verbal and item not in analyses
        ]
        return Word(word.key, (*analyses, *others) if allowed else word.analyses)
