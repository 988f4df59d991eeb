"""The morphological analyser: every analysis of a form, and every form of a lemma."""

import unicodedata
from collections.abc import Iterator
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import NamedTuple

from paninian_asp.grammar.agreement import CASE
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import NONE, Cell, Entry, Features, Grammar
from paninian_asp.text.scripts import SCRIPTS
from paninian_asp.text.spelling import shape

# A word seen less often than this may well have uses that the treebank missed.
_WELL_ATTESTED = 8
_SHORTEST_STEM = 2


class Analysis(NamedTuple):
    lemma: str
    category: str
    features: Features = Features()
    types: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    frames: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    cost: int = 0
    guessed: bool = False
    seen: int = 0  # times in the treebank; 0 when the analysis comes from a written entry
    spelling: str = ""  # the key of its form, where the typed word may stand for several


class _Guessable(NamedTuple):
    ending: str  # as a key, as the prefix is
    prefix: str
    ends: tuple[str, ...]
    category: str
    cell: Cell


class Morphology:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._forms: dict[str, list[tuple[Entry, Features, str]]] = {}
        self._written: dict[tuple[str, str], list[Entry]] = {}
        for entry in grammar.entries:
            if not entry.seen:
                self._written.setdefault((entry.category, grammar.key(entry.lemma)), []).append(entry)
        listed = [(entry, features, form) for entry in grammar.entries for form, features in forms_of(grammar, entry)]
        for key, item in zip(grammar.keys([form for _, _, form in listed]), listed, strict=True):
            self._forms.setdefault(key, []).append(item)
        self.analyse = lru_cache(maxsize=1 << 15)(self._analyse)
        self._guessable_by_last_letter = lru_cache(maxsize=1 << 8)(self._guessable)
        self.as_stem = lru_cache(maxsize=1 << 13)(self._as_stem)

    @staticmethod
    def analysis(entry: Entry, features: Features) -> Analysis:
        features, marks = features.over(entry.features), entry.marks
        if features.marks:
            features, marks = features.with_marks(()), _union(marks, features.marks)
        described = (entry.types, marks, entry.frames, entry.after)
        return Analysis(entry.lemma, entry.category, features, *described, entry.cost, seen=entry.seen)

    def knows(self, key: str) -> bool:
        return key in self._forms

    def is_written(self, key: str) -> bool:
        return bool(self.written_spelling(key))

    def written_spelling(self, key: str) -> str:
        """Empty unless a written entry has the form."""
        return next((form for entry, _, form in self._forms.get(key, ()) if not entry.seen), "")

    def usual_spelling(self, lemma: str) -> str:
        """Of those that have its key: a written lemma, or else the commonest that was seen."""
        key = self.grammar.key(lemma)
        entries = [entry for entry, _, _ in self._forms.get(key, ()) if self.grammar.key(entry.lemma) == key]
        if not entries or any(own.lemma == lemma and not own.seen for own in entries):
            return lemma
        return max(entries, key=lambda own: (not own.seen, own.seen)).lemma

    def spellings(self) -> Iterator[str]:
        for listed in self._forms.values():
            yield from {form: None for _, _, form in listed}

    def frequency(self, key: str) -> int:
        """How common a form is; a written entry counts as well attested."""
        counts = [entry.seen for entry, _, _ in self._forms.get(key, ())]
        return max(sum(counts), self.grammar.frequencies.get(key, 0)) + _WELL_ATTESTED * (0 in counts)

    def is_function_word(self, key: str) -> bool:
        return any(not self.grammar.categories[item.category].open for item in self.analyse(key))

    def entries(self, category: str, lemma: str) -> list[Entry]:
        return self._written.get((category, self.grammar.key(lemma)), [])

    def inflect(self, entry: Entry, wanted: Features) -> list[tuple[str, Features]]:
        """The forms of an entry's lemma that can have the wanted features."""
        siblings = self.entries(entry.category, entry.lemma) if entry.form else [entry]
        wanted = wanted._replace(case=()) if wanted.suffix else wanted
        forms = [(form, own.over(item.features)) for item in siblings for form, own in forms_of(self.grammar, item)]
        morpheme = self.grammar.morpheme
        return [
            (form, features)
            for form, features in forms
            if morpheme(features.suffix) == morpheme(wanted.suffix) and unify(features, wanted) is not None
        ]

    def described(self, analysis: Analysis) -> Analysis:
        """An analysis from outside the written lexicon, with what that says about its lemma."""
        entries = self.entries(analysis.category, analysis.lemma)
        if not entries:
            return analysis
        return analysis._replace(
            types=_union(*(entry.types for entry in entries)),
            marks=_union(*(entry.marks for entry in entries), analysis.marks),
            frames=_union(*(entry.frames for entry in entries)),
        )

    def by_shape(self, key: str, name: str) -> tuple[Analysis, ...]:
        categories = self.grammar.shapes[name].values if name in self.grammar.shapes else ()
        return tuple(Analysis(key, category, guessed=name == "foreign") for category in categories)

    def spelt_as(self, form: str, analyses: tuple[Analysis, ...]) -> tuple[Analysis, ...]:
        """Guessed lemmas are cut from a key; this gives them back the letters of the form that the key levels."""
        if not any(item.guessed for item in analyses) or self.grammar.key(form) == form:
            return analyses

        def respelt(lemma: str) -> str:
            starts = ((form[:size], self.grammar.key(form[:size])) for size in range(len(form), -1, -1))
            return next(typed + lemma.removeprefix(key) for typed, key in starts if lemma.startswith(key))

        return tuple(item._replace(lemma=respelt(item.lemma)) if item.guessed else item for item in analyses)

    def by_ending(self, key: str) -> list[tuple[str, Features]]:
        """The categories and features that a word's longest known ending can have, whatever its stem."""
        cells = self._guessable_by_last_letter(key[-1:])
        fitting = [item for item in cells if item.ending and key[_SHORTEST_STEM:].endswith(item.ending)]
        longest = max((len(item.ending) for item in fitting), default=0)
        return list({(item.category, item.cell.features): None for item in fitting if len(item.ending) == longest})

    def _as_stem(self, key: str) -> tuple[Analysis, ...]:
        is_foreign = self.grammar.script in SCRIPTS and key.isascii()  # an English word is no verb's stem
        guesses = self._guesses(key, known=False) if shape(key) == "word" and not is_foreign else ()
        return tuple(item for item in guesses if item.features.suffix == NONE)[:1]

    def _analyse(self, key: str) -> tuple[Analysis, ...]:
        found = [self.analysis(entry, features) for entry, features, _ in self._forms.get(key, ())]
        found = [self.described(analysis) if analysis.seen else analysis for analysis in found]
        if not found and shape(key) != "word":
            return self.by_shape(key, shape(key))
        categories = self.grammar.categories
        thin = all(item.seen and categories[item.category].open for item in found)
        if thin and sum(item.seen for item in found) < _WELL_ATTESTED:
            listed = {analysis.category for analysis in found}
            found += [guess for guess in self._guesses(key, bool(found)) if guess.category not in listed]
        return _merged(found)

    def _guesses(self, key: str, known: bool) -> Iterator[Analysis]:
        """For each category and suffix, the likeliest lemma that an ending gives, and then the word as it stands."""
        lemmas: dict[tuple[str, str], str] = {}
        for _, guess in sorted(self._ranked_guesses(key, known), key=itemgetter(0)):
            if (
                guess.lemma == key
                or lemmas.setdefault((guess.category, guess.features.suffix), guess.lemma) == guess.lemma
            ):
                yield self.described(guess)

    def _ranked_guesses(self, key: str, known: bool) -> Iterator[tuple[tuple[bool, int, bool], Analysis]]:
        """A listed lemma ranks first, then the more telling ending, then a lemma that needs nothing put back."""
        for ending, prefix, ends, category, cell in self._guessable_by_last_letter(key[-1:]):
            affixed = len(prefix) + len(ending)
            if not (key.endswith(ending) and key.startswith(prefix)) or (
                affixed and len(key) - affixed < _SHORTEST_STEM
            ):
                continue
            strip, features = cell.strip, cell.features
            lemma = key.removesuffix(ending).removeprefix(prefix) + strip
            matched = [len(end) - len(strip) for end in ends if lemma.endswith(end)]
            if (ends and not matched) or (strip and _are_signs(lemma[-len(strip) - 1], strip[0])):
                continue
            if not features.suffix or self._may_be_verb(category, lemma, ends, known):
                is_listed = lemma != key and self._has_lemma(category, lemma)
                letters, marks = affixed + max(matched, default=0), features.marks
                guess = Analysis(
                    lemma, category, features.with_marks(()) if marks else features, (), marks, guessed=True
                )
                yield (not is_listed, -letters, bool(strip)), guess

    def _has_lemma(self, category: str, lemma: str) -> bool:
        key = self.grammar.key
        listed = (entry for entry, _, _ in self._forms.get(key(lemma), ()))
        return any(entry.category == category and key(entry.lemma) == key(lemma) for entry in listed)

    def _guessable(self, last_letter: str) -> list[_Guessable]:
        grammar = self.grammar
        return [
            _Guessable(grammar.key(cell.ending), grammar.key(cell.prefix), paradigm.ends, category, cell)
            for paradigm in grammar.paradigms.values()
            for category in paradigm.guesses
            if grammar.categories[category].open
            for cell in paradigm.cells
            if grammar.key(cell.ending)[-1:] in ("", last_letter)
        ]

    def _may_be_verb(self, category: str, lemma: str, ends: tuple[str, ...], known: bool) -> bool:
        if self.entries(category, lemma):
            return False  # its own paradigm lacks this form
        if not ends and any(
            lemma.endswith(other.ends) for other in self.grammar.paradigms.values() if category in other.categories
        ):
            return False
        return not known or (category, lemma) in self._induced_lemmas

    @cached_property
    def _induced_lemmas(self) -> set[tuple[str, str]]:
        verbs = (entry for entry in self.grammar.entries if entry.seen and entry.features.suffix)
        return {(entry.category, self.grammar.key(entry.lemma)) for entry in verbs}


def _are_signs(*letters: str) -> bool:
    """Two vowel signs cannot stand on one letter."""
    return all("VOWEL SIGN" in unicodedata.name(letter, "") for letter in letters)


@lru_cache(maxsize=1 << 10)
def unify(first: Features, second: Features) -> Features | None:
    """The features that suit both, with the suffix of the first; None if they clash."""
    one, other = first.stated, second.stated
    both = {name: tuple(value for value in one[name] if value in other[name]) for name in one if name in other}
    return Features.of(first.suffix, one | other | both) if all(both.values()) else None


def _union(*lists: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(item for items in lists for item in items))


def _merged(analyses: list[Analysis]) -> tuple[Analysis, ...]:
    """Analyses that differ only in features other than case become one that leaves those open."""
    merged: dict[tuple[object, ...], Analysis] = {}
    for analysis in analyses:
        own = analysis.features
        for case in own.case or ("",):
            key = (analysis[:2], own.suffix, case, analysis[3:])
            features = _widened(merged[key].features if key in merged else own, own, case)
            merged[key] = analysis if features == own else analysis._replace(features=features)
    return tuple(merged.values())


@lru_cache(maxsize=1 << 10)
def _widened(first: Features, second: Features, case: str) -> Features:
    either = {
        name: _union(values, second.stated[name]) for name, values in first.stated.items() if name in second.stated
    }
    return Features.of(first.suffix, either | {CASE: (case,) if case else ()})
