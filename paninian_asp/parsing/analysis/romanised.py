"""The words of the lexicon that a word typed in roman letters may stand for."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property, lru_cache
from math import log
from typing import NamedTuple

from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.model import NONE
from paninian_asp.text import roman, schemes
from paninian_asp.text.scripts import DEVANAGARI, SCRIPTS, script_of
from paninian_asp.text.spelling import VIRAMA
from paninian_asp.text.wx import WX, to_wx

from .english import is_english
from .morphology import Analysis, Morphology

_MOST_MATCHES = 4
_MARGIN = 350  # a match that costs this much more than the best is left out
_FREQUENCY_WEIGHT = 60
_SPELLING_DISCOUNT = 4  # a rival spelling stays cheap, so that the grammar can overrule the likeliest
_CONTEXT_WEIGHT, _UNLIKELY = 2, 500
_PLAIN_WX_COST = 400  # for reading a word as WX where nothing in its sentence is surely that
_PARTICLE_LETTERS = 3  # a function word this short is never a careless spelling of a noun
_REGULAR = 150  # the most that a regular spelling costs
_USUAL = 100  # the most at which an English word also counts as a native one
_LOOSE = 250  # the most that a roman word may cost among words of the script, where it is likelier English
_OTHER_PERSON = 700
_SILENT_A_COST = 60  # few people write it
_LONGEST = 60
_LETTERS = "[A-Za-z\u00c0-\u024f\u1e00-\u1eff][A-Za-z\u00c0-\u024f\u1e00-\u1eff\u0300-\u036f]*"
_SPELLABLE = re.compile(
    rf"{_LETTERS}(?:(?:[-\u200c\u200d] | {schemes.WITHIN_A_WORD} | [~^] | \.(?=[nmNDh])){_LETTERS})*[\u200c\u200d]?\.?",
    re.VERBOSE,
)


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
        word = schemes.all_roman(word) if word[:1].isascii() or schemes.scheme_of(word) else word
        if self._grammar.script not in SCRIPTS or len(word) > _LONGEST or not _SPELLABLE.fullmatch(word):
            return False
        return word.isascii() or self._is_exact(word) or word.replace("\u200c", "").replace("\u200d", "").isascii()

    def _is_exact(self, word: str) -> bool:
        return self._grammar.script == DEVANAGARI and bool(schemes.scheme_of(word))

    def is_listed(self, word: str) -> bool:
        return word.lower() in self._grammar.spellings.roman

    def is_english(self, word: str) -> bool:
        return is_english(word, self._grammar.spellings.english)

    def is_word(self, word: str) -> bool:
        """Of either language."""
        return self.is_listed(word) or self.is_english(word) or self.is_regular(word)

    def is_native(self, word: str) -> bool:
        """Whether it may be a verb or a function word, which mixed speech does not take from English."""
        grammar, most = self._grammar, _USUAL if self.is_english(word) else _MARGIN
        keys = {self.exact_key(word), *grammar.keys(list(grammar.spellings.roman.get(word.lower(), ())))}
        if self.is_romanised(word):
            keys |= {key for key, cost in self._costs(word.lower(), False).items() if cost <= most}
        known = filter(self._morphology.knows, keys)
        analyses = (item for key in known for item in self._morphology.analyse(key) if not item.guessed)
        return any(item.features.suffix or not grammar.categories[item.category].open for item in analyses)

    def is_grammatical(self, word: str) -> bool:
        """Whether it is likeliest a function word, or a verb with an ending."""
        key = self.likeliest_key(word)
        analyses = self._morphology.analyse(key) if self._morphology.knows(key) else ()
        suffixes = {item.features.suffix for item in analyses if not item.guessed} - {"", NONE}
        return bool(suffixes) or bool(analyses) and self._morphology.is_function_word(key)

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
        return self._grammar.key(self._grammar.from_wx(schemes.all_roman(word, WX)))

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
        mostly_roman = len(romanised) > sum(bool(script_of(form)) for form in forms if form not in romanised)
        if self._grammar.script != DEVANAGARI:
            return Habits(mostly_roman, True, WX)
        scheme = self._scheme(romanised)
        romanised = [self._as_read(form, scheme) for form in romanised]
        silent_a = roman.may_write_final_a(romanised) and (
            bool(scheme)
            or self._oddness(romanised, silent_a=True) + _SILENT_A_COST < self._oddness(romanised, silent_a=False)
        )
        return Habits(mostly_roman, silent_a, scheme)

    def _scheme(self, forms: list[str]) -> str:
        if shown := next(filter(None, map(schemes.scheme_of, forms)), ""):
            return shown
        marked = [form for form in forms if roman.looks_like_wx(form)]
        if not marked or not any(map(self._is_spelt_exactly, marked)) and any(map(self._is_everyday, forms)):
            return ""
        # Both WX and ITRANS put capitals within words.
        as_wx = sum(self._morphology.knows(self.exact_key(form)) for form in forms)
        is_itrans = as_wx < len(forms) and as_wx < sum(bool(self._in_scheme(form, schemes.ITRANS)) for form in forms)
        return schemes.ITRANS if is_itrans else WX

    def _is_spelt_exactly(self, form: str) -> bool:
        """Whether its capitals are letters of WX or ITRANS, and not those of a brand or of shouting."""
        if form.isupper() or self.is_english(form):
            return False
        return self._morphology.knows(self.exact_key(form)) or bool(self._in_scheme(form, schemes.ITRANS))

    def _is_everyday(self, form: str) -> bool:
        if self._morphology.knows(self.exact_key(form)) or (roman.looks_like_wx(form) and not form.isupper()):
            return False
        return self.is_listed(form) or self.is_regular(form.lower())

    def _as_read(self, form: str, scheme: str) -> str:
        """Outside a scheme, a word that is all in capitals is the same word."""
        form = schemes.all_roman(form, scheme)
        return form.lower() if form.isupper() and not scheme else form

    def _in_scheme(self, form: str, scheme: str) -> list[str]:
        """The keys with just these letters, or with these but for a capital that opens or stresses the word."""
        form = schemes.all_roman(form, scheme)
        lowered = form.lower().replace(".d", ".D") if form.isupper() else form[0].lower() + form[1:]
        return self._spelt_so(form, scheme) or (self._spelt_so(lowered, scheme) if lowered != form else [])

    def _spelt_so(self, form: str, scheme: str) -> list[str]:
        """Only a silent a, which is often left out, may differ."""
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
        form = self._as_read(form, habits.scheme) if habits.mostly_roman else schemes.all_roman(form, habits.scheme)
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
        costs = self._without_false_friends(form, self._costs(form, habits.silent_a), habits)
        if morphology.knows(exact) and (is_wx or exact in costs or (habits.mostly_roman and not self.is_english(form))):
            may_be_wx = is_wx or habits.silent_a or (form[0].isupper() and form.endswith("a"))
            costs[exact] = 0 if may_be_wx else costs.get(exact, _PLAIN_WX_COST)
        for key in costs:
            costs[key] -= round(_FREQUENCY_WEIGHT * log(morphology.frequency(key) or 1))
        ranked = sorted(costs, key=lambda key: (costs[key], key))
        if ranked and len(ranked[0]) <= _PARTICLE_LETTERS and morphology.is_function_word(ranked[0]):
            ranked = list(filter(morphology.is_function_word, ranked))
        above = {key: costs[key] - costs[ranked[0]] for key in ranked[:_MOST_MATCHES]}
        return {key: cost for key, cost in above.items() if cost < _MARGIN}

    def _without_false_friends(self, form: str, costs: dict[str, int], habits: Habits) -> dict[str, int]:
        """An English word is its loan, or else is foreign. It is not any word that might be misspelt so."""
        loan = self._grammar.key(self._grammar.spellings.english.get(form.lower(), ""))
        loans = {loan: 0} if loan else {}
        if not self.is_english(form):
            return {key: cost for key, cost in costs.items() if habits.mostly_roman or cost <= _LOOSE}
        if habits.mostly_roman:  # where "pass" and "gate" may well be native
            return {key: cost for key, cost in costs.items() if cost <= (_REGULAR if loan else _MARGIN)} | loans
        is_function_word = self._morphology.is_function_word
        return loans or {key: cost for key, cost in costs.items() if cost <= _REGULAR and is_function_word(key)}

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

    def as_typed(self, form: str, sentence: Sentence, word: int, key: str = "") -> str:
        """Words of the grammar's script, spelt in the way that a word of the sentence, read as `key`, was typed."""
        forms = sentence.forms
        typed, habits = forms[min(word, len(forms)) - 1], self.habits(forms)
        if not self.is_romanised(typed):
            return form
        if habits.scheme == WX:
            return to_wx(form)
        forms = list(filter(self.is_romanised, forms))
        parts = [self._romanised(part, forms, habits) for part in form.split()]
        if key and parts and not habits.scheme:
            own = roman.with_stem_of(typed.lower(), self._romanised(key, forms, habits), parts[0])
            if self._grammar.key(form.split()[0]) in self.lookup(own, habits):
                parts[0] = own
        return self._with_capitals(parts, typed, forms, habits.scheme)

    def _romanised(self, word: str, forms: list[str], habits: Habits) -> str:
        wx = to_wx(word) if habits.silent_a else schemes.without_silent_a(to_wx(word))
        if not habits.scheme:
            return roman.everyday(wx, forms)
        # A capital that opens a word may be no letter of ITRANS.
        return schemes.write(wx, habits.scheme, [form[1:] if form.istitle() else form for form in forms])

    def _with_capitals(self, parts: list[str], typed: str, forms: list[str], scheme: str) -> str:
        """A lone capital, as in "K", goes by the other words."""
        if typed.isupper() and (all(map(str.isupper, forms)) or (len(typed) > 1 and scheme != schemes.ITRANS)):
            return " ".join(parts).upper()
        is_letter = scheme == schemes.ITRANS and bool(self._spelt_so(typed, scheme))
        if not typed[0].isupper() or is_letter:
            return " ".join(parts)
        titled = len(parts) if all(form[0].isupper() for form in forms) else 1
        return " ".join(part[:1].upper() + part[1:] if at < titled else part for at, part in enumerate(parts))
