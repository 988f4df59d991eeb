"""What is known of a word from its form: the features that it may have, and the other forms of its lemma.

Written entries are trusted, and hide the others. A treebank's features are those of one sentence, so an
induced word is read by the paradigm that its attested forms bear out. What is not known is left open.
"""

from collections.abc import Iterable
from functools import lru_cache, reduce
from operator import or_
from typing import NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.grammar.inflection import forms_of, paradigm_of
from paninian_asp.grammar.model import Entry, Features

from .bundles import Bundle, Bundles
from .morphology import Analysis, Morphology
from .words import Word

_GENDER = "gender"
_SHORTEST_STEM = 2
_RARE_LEMMA = 6  # a lemma that a form has this many times less often than another is the treebank's slip
_NOWHERE = Place("", 0)


class Inflected(NamedTuple):
    spelling: str
    key: str
    suffix: str  # as its entry has it
    bundle: Bundle
    paradigm: str


class Form(NamedTuple):
    bundle: Bundle
    final: Bundle  # less the cells for which the lemma has a more specific form
    marker: Bundle  # of the postposition that it has built in; 0 without one
    traits: frozenset[str]  # its paradigms and inherent types
    after: tuple[str, ...]  # the verb forms that its written entries may follow


def union(bundles: Iterable[Bundle]) -> Bundle:
    return reduce(or_, bundles, 0)


class Forms:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology, self._grammar = morphology, morphology.grammar
        self.bundles = Bundles(self._grammar.agreement)
        self._inherent, self._by_ending = self._grammar.agreement.inherent, self._grammar.agreement.by_ending
        paradigms = self._grammar.paradigms.values()
        self._gendered = {category for item in paradigms if item.gender for category in item.categories}
        self.inflections = lru_cache(maxsize=1 << 12)(self._inflections)

    def of(self, word: Word, analysis: Analysis) -> Form:
        """Every analysis of the word in this one's category counts, so it is no matter which a group took."""
        bundles, uses = self.bundles, self.uses(word, analysis)
        bundle = final = marker = 0
        traits: set[str] = set()
        for key, use in uses:
            forms = self.inflections(use.category, use.lemma) if use.features.suffix or not use.guessed else ()
            alike = [form for form in forms if self.same_suffix(form.suffix, use.features.suffix)]
            own = [form for form in alike if form.key == key]
            cells = union(form.bundle for form in own) or self._unlisted(key, use)
            narrower = union(form.bundle for form in alike if form.bundle | cells == cells != form.bundle)
            bundle, final = bundle | cells, final | (cells & ~narrower if len(own) == 1 else cells)
            marker |= union(self._marker(form.suffix) for form in own if not form.paradigm)
            inherent = self._inherent.get((use.category, self._grammar.key(use.lemma)))
            traits.update((form.paradigm for form in own), self._grammar.ancestors(inherent.types) if inherent else ())
        if not uses:
            bundle = final = self._unlisted(word.key, Analysis("", analysis.category))
        written = (item for _, use in uses for item in self._morphology.entries(use.category, use.lemma))
        after = tuple(form for entry in written for form in entry.after)
        return Form(bundle, final or bundle, marker * (marker != bundles.every), frozenset(traits), after)

    def trusted(self, word: Word, category: str) -> list[tuple[str, Analysis]]:
        """The word's written analyses in a category, or else its others, each with the key of its form."""
        keys = dict.fromkeys([word.key, *(item.spelling for item in word.analyses if item.spelling)])
        uses = [(key, item) for key in keys for item in self._morphology.analyse(key) if item.category == category]
        return [use for use in uses if not use[1].seen and not use[1].guessed] or uses

    def uses(self, word: Word, analysis: Analysis) -> list[tuple[str, Analysis]]:
        """The trusted analyses that are most like this one."""
        uses, suffix = self.trusted(word, analysis.category), analysis.features.suffix
        uses = [use for use in uses if self.same_suffix(use[1].features.suffix, suffix)] or uses
        if uses and uses[0][1].guessed:  # of the lemmas that a new word may have, one that is listed is the one
            uses = [
                use for use in uses if (analysis.category, self._grammar.key(use[1].lemma)) in self._inherent
            ] or uses
        most = max((item.seen for _, item in uses), default=0)
        return [(key, item) for key, item in uses if item.seen * _RARE_LEMMA >= most]

    def same_suffix(self, one: str, other: str) -> bool:
        return self._grammar.morpheme(one) == self._grammar.morpheme(other)

    def _marker(self, suffix: str) -> Bundle:
        """A suffix that is also a postposition has the features of that word."""
        categories = self._grammar.categories
        return union(
            self.bundles.of_features(item.features)
            for item in (self._morphology.analyse(self._grammar.key(suffix)) if suffix else ())
            if categories[item.category].marker and not item.features.suffix and not item.seen
        )

    def _listed(self, category: str, key: str) -> Bundle:
        """What `inherent` says of a lemma, or with no key, of its category."""
        endings = (self._by_ending.get((category, key[at:])) for at in range(_SHORTEST_STEM, len(key)))
        inherent = self._inherent.get((category, key)) or next(filter(None, endings), None)
        return self.bundles.of(inherent.values) if inherent else self.bundles.every

    def _unlisted(self, key: str, use: Analysis) -> Bundle:
        """Of a form that no paradigm is known to give."""
        lemma = self._grammar.key(use.lemma)
        return self._listed(use.category, "") & self._listed(use.category, lemma)

    def _inflections(self, category: str, lemma: str) -> tuple[Inflected, ...]:
        """The forms of a lemma, as far as they are known."""
        if entries := self._morphology.entries(category, lemma):
            usual_first = sorted(entries, key=lambda entry: bool(entry.form))
            return tuple(form for entry in usual_first for form in self._forms_of(entry))
        bundles, key = self.bundles, self._grammar.key(lemma)
        listed = self._listed(category, key)
        genders = bundles.values(listed, _GENDER) if category in self._gendered else ()
        plain = Entry(lemma, category, Features(), _NOWHERE)
        entries = [plain._replace(features=Features(gender=(gender,))) for gender in genders] or [plain]
        forms = [form for entry in entries for form in self._forms_of(entry)]
        # Verbs are regular. Any other word inflects only if a second form of it was seen.
        if not any(form.suffix or (form.key != key and self._attested(form.key, category, key)) for form in forms):
            return ()
        if len(genders) > 1:  # its lemma may then be a plural or an oblique of the other paradigm too
            opened = (form._replace(bundle=bundles.without(form.bundle, (_GENDER,))) for form in forms)
            forms = [form for form in opened if form.key != key]
        return tuple(form._replace(bundle=form.bundle & listed) for form in forms)

    def _attested(self, key: str, category: str, lemma: str) -> bool:
        return (
            self._grammar.categories[category].open
            and self._morphology.knows(key)
            and any(
                item.seen and item.category == category and self._grammar.key(item.lemma) == lemma
                for item in self._morphology.analyse(key)
            )
        )

    def _forms_of(self, entry: Entry) -> list[Inflected]:
        grammar, bundles = self._grammar, self.bundles
        paradigm = None if entry.form else paradigm_of(grammar, entry)
        listed = self._listed(entry.category, "") & self._listed(entry.category, grammar.key(entry.lemma))
        forms, usual = forms_of(grammar, entry), bundles.without(listed, entry.features.stated)
        inflected = []
        for key, (form, own) in zip(grammar.keys([form for form, _ in forms]), forms, strict=True):
            features = own.over(entry.features)
            bundle = bundles.of_features(features)
            inflected.append(
                Inflected(form, key, features.suffix, bundle & usual or bundle, paradigm.name if paradigm else "")
            )
        return inflected
