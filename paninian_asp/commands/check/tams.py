"""The TAM labels that the grouper can produce, in classes that the transformations treat alike."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import product

from paninian_asp.core.errors import Place
from paninian_asp.grammar.inflection import forms_of, paradigm_of
from paninian_asp.grammar.model import Entry, Features, Grammar
from paninian_asp.parsing.analysis.frames import FrameBuilder
from paninian_asp.parsing.analysis.grouper import Grouper
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.parsing.analysis.words import Word

from .findings import Finding

# Auxiliaries are tried in chains of up to this many, as their order is a matter of neighbours.
LONGEST_CHAIN = 2
Tam = tuple[str, ...]


class Prober:
    """Runs the grouper on made-up words that have many analyses at once."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        written = [rule for rule in grammar.group_rules.values() if not rule.seen] or grammar.group_rules.values()
        rules = {rule.name: replace(rule, follows=(), precedes=(), final=False, longest=False) for rule in written}
        slots = [slot for rule in written for sequence in rule.sequences for slot in sequence]
        self._asks_number = any(slot.feature == "number" for slot in slots)
        self._followed = {form for entry in grammar.entries for form in entry.after if ":" in form}
        self.grouper = Grouper(replace(grammar, group_rules=rules))

    def groups(self, heads: Iterable[Analysis], markers: list[Word]) -> list[Grouping]:
        """The groups that hold one of the heads and all the markers."""
        head = Word("", tuple(heads))
        words = [*markers, head] if self.grammar.markers_before else [head, *markers]
        at = len(words) if self.grammar.markers_before else 1
        return [
            group for group in self.grouper.groups(words, None) if len(group.words) == len(words) and group.head == at
        ]

    def forms(self, entries: Iterable[Entry]) -> dict[Analysis, Entry]:
        """The analyses of the entries, less what no group rule of a sound grammar turns on."""
        found: dict[Analysis, Entry] = {}
        for entry in entries:
            for _, own in forms_of(self.grammar, entry):
                analysis = Morphology.analysis(entry, own)
                suffix, _, number, _, case, *_ = analysis.features
                number = (
                    number if self._asks_number or self._followed.intersection(analysis.features.verb_forms) else ()
                )
                found.setdefault(analysis._replace(features=Features(suffix, number=number, case=case)), entry)
        return found


class Tams:
    def __init__(self, frames: FrameBuilder, usual: Counter[tuple[str, Tam]]) -> None:
        self._frames, self._usual = frames, usual
        grammar = self._grammar = frames.grammar
        prober = Prober(grammar)
        kinds = {name for name, kind in grammar.kinds.items() if kind.finite or kind.verbal}
        written = [entry for entry in grammar.entries if not entry.seen]
        verbs = {
            (entry.category, id(paradigm_of(grammar, entry)), entry.features): entry
            for entry in written
            if kinds.intersection(grammar.kinds_headed_by.get(entry.category, ()))
        }
        # The fullest paradigms come first, so that findings name ordinary TAMs.
        fullest = sorted(verbs.values(), key=lambda entry: -len(forms_of(grammar, entry)))
        heads = {item.features: (item, entry) for item, entry in prober.forms(fullest).items()}
        auxiliaries = prober.forms(entry for entry in written if grammar.categories[entry.category].auxiliary)
        # A postposition that is spelt like a suffix carries the TAM on, as in "becane vAlA".
        closing = prober.forms(
            entry
            for entry in written
            if grammar.categories[entry.category].marker and not grammar.categories[entry.category].auxiliary
            if grammar.morpheme(entry.lemma) in frames.suffixes
        )
        lemmas = dict.fromkeys(item.lemma for item in closing)
        endings = [
            [],
            *([Word(grammar.key(own), tuple(item for item in closing if item.lemma == own))] for own in lemmas),
        ]
        self._entries = dict(heads.values()) | auxiliaries | closing
        self._groups: dict[tuple[str, Tam], Grouping] = {}
        for length, ending in product(range(LONGEST_CHAIN + 1), endings):
            for group in prober.groups(dict(heads.values()), [Word("", tuple(auxiliaries))] * length + ending):
                if group.kind in kinds:
                    self._groups.setdefault((group.kind, frames.tam(group)), group)
        self.classes = cache(self._classes)

    def labels(self, kind: str) -> list[Tam]:
        """The usual ones first, and then the shortest; just the empty one if the kind has none."""
        return sorted((tam for own, tam in self._groups if own == kind), key=lambda tam: -self._usual[kind, tam]) or [
            ()
        ]

    def _classes(self, kind: str, *others: FrameBuilder) -> list[list[Tam]]:
        """The labels that the same transformations match, here and in any other grammars."""
        found: dict[tuple[object, ...], list[Tam]] = {}
        for tam in self.labels(kind):
            # A non-finite verb may show its last morpheme to its head.
            last = tam[-1:] if self._grammar.kinds[kind].verbal else ()
            names = (tuple([rule.name for rule, _ in frames.matching(tam)]) for frames in (self._frames, *others))
            found.setdefault((*names, last), []).append(tam)
        return list(found.values())

    def uncovered(self) -> Iterator[Finding]:
        reported: set[str] = set()
        for (_, tam), group in self._groups.items():
            covered = set[int]().union(*(own for _, own in self._frames.matching(tam)))
            for at, morpheme in enumerate(tam):
                if morpheme not in reported and at not in covered:
                    reported.add(morpheme)
                    message = (
                        f"the grouper can produce the TAM {'_'.join(tam)}, and no transformation covers its {morpheme}"
                    )
                    remedy = f"add `transform NAME match={morpheme}`, or a `class` if it changes nothing"
                    yield Finding("uncovered_tam", self._source(group, morpheme), message, remedy)

    def _source(self, group: Grouping, morpheme: str) -> Place:
        """The auxiliary that is the morpheme, or the paradigm that has it as a suffix."""
        key = self._grammar.morpheme
        for analysis in group.analyses:
            entry = self._entries[analysis]
            if analysis is not group.analysis and key(analysis.lemma) == morpheme:
                return entry.place
            if key(analysis.features.suffix) == morpheme:
                paradigm = None if entry.form else paradigm_of(self._grammar, entry)
                return paradigm.place if paradigm else entry.place
        return self._entries[group.analysis].place
