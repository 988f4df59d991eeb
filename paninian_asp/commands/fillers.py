"""The fillers that `generate` is given: what the user says of each, and its form under a vibhakti."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.grammar.agreement import CASE, Agree, Case
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import ANY, NONE, Entry, Features, Row
from paninian_asp.parsing.analysis.morphology import Morphology, unify
from paninian_asp.parsing.faults.messages import either

from .clause import Phrase
from .forms import spelt, written_entries

# The treebanks' values, which a word may have undeclared. The first is the unmarked one.
_USUAL = {"gender": ("m",), "number": ("sg", "pl"), "person": ("3",), CASE: ("d", "o")}
Cell = tuple[str, Features]


class Filler(NamedTuple):
    entry: Entry
    number: str = ""
    vibhakti: str = ""  # empty: each that the row allows
    before: tuple[str, ...] = ()  # modifiers, in any form
    stated: Features = Features()  # the user's other features
    typed: tuple[Cell, ...] = ()  # the cells that it may be, if it was given inflected

    @property
    def wanted(self) -> Features:
        return self.stated._replace(number=(self.number,)) if self.number else self.stated


class Marked(NamedTuple):
    """A filler under one vibhakti."""

    phrase: Phrase
    features: Features  # as a controller
    vibhakti: str
    suffix: str  # if its form has the vibhakti built in


class Fillers:
    def __init__(self, morphology: Morphology, finite_kind: str) -> None:
        self._morphology, self._grammar, self._finite_kind = morphology, morphology.grammar, finite_kind
        agreement = self._grammar.agreement
        self._declared = {name: tuple(own.titles) for name, own in agreement.features.items()}
        values = _USUAL | self._declared
        unmarked = {name: own[:1] if own[0] in values[name] else values[name][:1] for name, own in _USUAL.items()}
        self._citation = unmarked.pop(CASE)
        stated = next((rule.default for rule in agreement.of(Agree) if finite_kind in rule.kinds), {})
        self.default = Features.of("", unmarked | dict(stated))  # what a verb shows with nothing to agree with
        self._values = {"number": _USUAL["number"]} | self._declared

    def read(self, karakas: Iterable[str]) -> dict[str, Filler]:
        """Each from `LABEL=WORDS[:FEATURE...][:VIBHAKTI]`, where the last word is the head."""
        fillers = {}
        for karaka in karakas:
            label, equals, text = karaka.partition("=")
            if not equals or label in fillers:
                raise InputError(f"`{karaka}`: give each karaka once, as LABEL=WORD")
            fillers[label] = self._filler(text)
        return fillers

    def _filler(self, text: str) -> Filler:
        grammar, kinds = self._grammar, self._grammar.kinds_headed_by
        words, *options = text.split(":")
        *before, word = words.split() or [""]
        entries = [
            entry
            for entry in written_entries(self._morphology, word)
            if entry.category in kinds and self._finite_kind not in kinds[entry.category]
        ]
        if not entries:
            raise InputError(f"`{word}` is not a noun, pronoun or modifier of the written lexicon")
        (stated, vibhakti), key = self._options(text, options), grammar.key(spelt(grammar, word))
        alike = [entry for entry in entries if entry[:2] == entries[0][:2]]
        cells = [(entry, cell) for entry in alike for cell in self._cells(entry)]
        typed = [pair for pair in cells if grammar.key(pair[1][0]) == key != grammar.key(entries[0].lemma)]
        if not (suited := [(entry, cell) for entry, cell in typed or cells if unify(cell[1], stated)]):
            raise InputError(f"`{text}`: {word} {'is' if typed else 'has'} no form with {_named(stated)}")
        entry = suited[0][0] if typed or stated._replace(number=()).stated else entries[0]
        modifiers = tuple(spelt(grammar, item) for item in before)
        cells_typed = tuple(cell for _, cell in suited) if typed else ()
        return Filler(entry, "".join(stated.number), vibhakti, modifiers, stated._replace(number=()), cells_typed)

    def _cells(self, entry: Entry) -> list[Cell]:
        usual = entry.features.over(self._inherent(entry))
        return [(form, own.over(usual)) for form, own in forms_of(self._grammar, entry)]

    def _inherent(self, entry: Entry) -> Features:
        listed = (
            self._grammar.agreement.inherent.get((entry.category, key)) for key in ("", self._grammar.key(entry.lemma))
        )
        return Features.of("", {name: own for item in listed if item for name, own in item.values.items()})

    def _options(self, text: str, options: Sequence[str]) -> tuple[Features, str]:
        """The features and the vibhakti that follow a word."""
        given: dict[str, str] = {}
        for option in filter(None, options):
            name, equals, value = option.rpartition("=")
            if not equals:
                name = self._owner(text, value)
            elif name not in self._values:
                raise InputError(f"`{text}`: the grammar has no feature `{name}`; it has {', '.join(self._values)}")
            elif value not in self._values[name]:
                raise InputError(f"`{text}`: the {name} is {either(self._values[name])}, not `{value}`")
            if given.setdefault(name, value) != value:
                raise InputError(f"`{text}` has two of one {name or 'vibhakti'}: {given[name]} and {value}")
        vibhakti = given.pop("", "")
        return Features.of("", {name: (value,) for name, value in given.items()}), vibhakti

    def _owner(self, text: str, value: str) -> str:
        """The feature that has a value; empty for a vibhakti."""
        grammar, names = self._grammar, [name for name, own in self._values.items() if value in own]
        changes = [change for rule in grammar.transformations.values() for change in rule.changes]
        listed = {name for items in (grammar.all_rows(), changes) for item in items for name in item.vibhaktis}
        if value == NONE or grammar.vibhakti(value) in map(grammar.vibhakti, listed):
            return ""
        if len(names) > 1:
            raise InputError(f"`{text}`: say which is meant, {either([f'{name}={value}' for name in names])}")
        return "".join(names)

    @property
    def values(self) -> str:
        """Those that may follow a word, for a message."""
        return "; ".join(f"{name} {', '.join(own)}" for name, own in self._values.items())

    def marked(self, filler: Filler, row: Row, vibhakti: str) -> Marked | None:
        """A word may have the first postposition built in. Otherwise it stands in the case that this governs."""
        grammar, entry = self._grammar, filler.entry
        markers = [] if vibhakti == NONE else [spelt(grammar, item) for item in vibhakti.split("_")]
        if (wanted := self._wanted(filler, markers)) is None:
            return None
        fused = self._inflected(filler, row, wanted._replace(suffix=markers[0])) if markers else []
        case = self._case(row.label, vibhakti)
        if not fused and (wanted.suffix or not unify(wanted, Features(case=case))):
            return None
        if not (forms := fused or self._inflected(filler, row, wanted._replace(case=wanted.case or case))):
            return None
        (form, own), markers = forms[0], markers[bool(fused) :]
        features = wanted.over(own).over(self._inherent(entry)).with_marks(())
        features = features._replace(suffix="", gender=features.gender[:1], case=()).over(self.default)
        before = self._modifiers(filler.before, features, own)
        before = (*markers, *before) if grammar.markers_before else before
        words = (*before, form, *(() if grammar.markers_before else markers))
        return Marked(Phrase(words, len(before), row.label, row), features, vibhakti, own.suffix)

    def _wanted(self, filler: Filler, markers: list[str]) -> Features | None:
        """What it must keep. A form with another vibhakti built in cannot serve; a mere case follows its place."""
        morpheme, wanted = self._grammar.morpheme, filler.wanted
        suffixes = ("", *map(morpheme, markers[:1]))
        cells = [own for _, own in filler.typed if morpheme(own.suffix) in suffixes]
        if filler.typed and not cells:
            return None
        for own in sorted(cells, key=lambda own: (not own.suffix, self._citation[0] not in own.case))[:1]:
            wanted = wanted.over(own._replace(case=()).with_marks(()))
        numbers = wanted.number or filler.entry.features.number or self.default.number
        return wanted._replace(number=numbers)

    def _inflected(self, filler: Filler, row: Row, wanted: Features) -> list[Cell]:
        """The form that was typed comes first, then one with its marks, then one with a mark that the row asks for."""
        typed, marks = {form for form, _ in filler.typed}, {own.marks for _, own in filler.typed}
        forms = [cell for cell in self._morphology.inflect(filler.entry, wanted) if unify(cell[1], wanted)]
        return sorted(
            forms,
            key=lambda cell: (
                cell[0] not in typed,
                cell[1].marks not in marks,
                set(cell[1].marks).isdisjoint(row.types),
                cell[1].suffix != wanted.suffix,
            ),
        )

    def _case(self, label: str, vibhakti: str) -> tuple[str, ...]:
        """As the grammar's `case` statement has it for a word of no special type."""
        names = {self._grammar.vibhakti(vibhakti), *[ANY] * (vibhakti != NONE)}
        for row in (row for rule in self._grammar.agreement.of(Case) for row in rule.rows if not row.test.any_of):
            if names.intersection(map(self._grammar.vibhakti, row.vibhaktis)) and label in (row.labels or [label]):
                return (row.case,)
        oblique = _USUAL[CASE][1:]
        return self._citation if vibhakti == NONE else oblique * (oblique[0] in self._declared.get(CASE, oblique))

    def _modifiers(self, words: tuple[str, ...], features: Features, head: Features) -> tuple[str, ...]:
        """Repairs inflect them, but for what a repair cannot know or change.

        That is a vibhakti that they share with their head, and a number that only the nearest shows, as in "bade Ama".
        """
        wanted = features._replace(person=(), case=self._citation)
        if head.suffix and head.case:
            return tuple(self._modifier(word, wanted._replace(suffix=head.suffix)) for word in words)
        if words and features.number != self.default.number:
            return (*words[:-1], self._modifier(words[-1], wanted))
        return words

    def _modifier(self, word: str, wanted: Features) -> str:
        entries = (entry for entry in written_entries(self._morphology, word) if not entry.features.stated)
        return next((forms[0][0] for entry in entries if (forms := self._morphology.inflect(entry, wanted))), word)

    def agreeing(self, marked: Marked, filler: Filler, controller: Features | None) -> Phrase:
        """A word with no gender of its own, as a predicate adjective is, takes those of its controller."""
        entry, phrase = filler.entry, marked.phrase
        if entry.features.gender or entry.features.person or entry.types or filler.typed:
            return phrase
        if marked.vibhakti != NONE and not (marked.suffix and controller):
            return phrase
        taken = (controller or self.default)._replace(suffix=marked.suffix, person=(), case=self._citation)
        forms = self._morphology.inflect(entry, filler.wanted.over(taken))
        words = list(phrase.words)
        words[phrase.head] = forms[0][0] if forms else words[phrase.head]
        return phrase._replace(words=tuple(words))

    def refusal(self, filler: Filler, label: str, vibhaktis: Sequence[str]) -> str:
        """Why it has no form under any of these."""
        takes, lemma = f"{label} takes {either(vibhaktis)}", filler.entry.lemma
        if filler.typed and all(own.suffix for _, own in filler.typed):
            has = either([own.suffix for _, own in filler.typed])
            return f"{takes}, but {filler.typed[0][0]} has {has}; give its lemma {lemma} to have it inflected"
        return f"{takes}, and {lemma} has no such form" + f" with {_named(filler.wanted)}" * bool(filler.wanted.stated)


def _named(features: Features) -> str:
    return " ".join(f"{name}={'|'.join(values)}" for name, values in features.stated.items())
