"""Real word groups that stand for their classes. Finding one is look-up, and judges nothing."""

from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from functools import cache, cached_property
from itertools import combinations_with_replacement, islice, product
from typing import NamedTuple, TypeVar

from paninian_asp.commands.check.inventory import Inventory, Setting
from paninian_asp.commands.check.names import named_vibhaktis
from paninian_asp.commands.check.tams import Prober
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import ANY, NONE, OTHER, Entry, GroupRule
from paninian_asp.grammar.patterns import Slot
from paninian_asp.parsing.analysis.automaton import Slots
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.analysis.groups import marker_morphemes, own_morphemes
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.profiles import Description
from paninian_asp.parsing.solve.window import Candidate

PAUSE_MARK = ","
_MOST_FORMS = 150  # of one group; stacked endings and auxiliaries multiply
_TAMS_TRIED, _WORDS_TRIED = 4, 6

_Item = TypeVar("_Item")
Spelling = tuple[str, ...]


def in_turn(sources: Iterable[Iterable[_Item]]) -> Iterator[_Item]:
    """One from each, and then the next from each."""
    waiting = list(map(iter, sources))
    while waiting:
        source = waiting.pop(0)
        for item in islice(source, 1):
            yield item
            waiting.append(source)


class Sample(NamedTuple):
    """A group on its own, with one of its frames."""

    spelling: Spelling
    words: tuple[Word, ...]
    candidate: Candidate

    @property
    def lemma(self) -> str:
        return self.candidate.grouping.analysis.lemma

    @property
    def demands(self) -> Demands:
        return self.candidate.demands

    def __hash__(self) -> int:
        return hash(self.spelling)


Family = tuple[Sample, ...]  # the forms of one group, the plainest first


class Sampler:
    def __init__(self, pipeline: Pipeline, inventory: Inventory) -> None:
        self.pipeline, self.inventory, self.grammar = pipeline, inventory, pipeline.grammar
        self._grouper = Prober(self.grammar).grouper
        self.grouped, self.forms = cache(self._grouped), cache(self._forms)
        self._family, self._slot_words = cache(self._find_family), cache(self._find_slot_words)
        self._described: dict[Sample, Description] = {}
        named = dict.fromkeys(self.grammar.vibhakti(text) for _, text in named_vibhaktis(self.grammar))
        self._vibhaktis = {text: at for at, text in enumerate(named)}
        self.settings = sorted(inventory.settings, key=self.plainness)

    def plainness(self, setting: Setting) -> tuple[object, ...]:
        """Usual words with one frame, as it is written, make the most natural sentences."""
        demands, entry, tam, usage = setting.demands, setting.entries[0], setting.tams[0], self.inventory.usage
        changes = [own for rule in demands.applied for own in rule.changes if own.vibhaktis or not own.necessity]
        mandatory = [rows for rows in demands.base.rows.values() if rows[0].necessity == "mandatory"]
        kind, is_open = self.grammar.kinds[demands.kind], self.grammar.categories[entry.category].open
        is_odd = (
            len(tam) * (not usage.tams[kind.name, tam]),
            len(changes),
            len(entry.frames) > 1,
            len(setting.entries) == 1,
            len(mandatory),
        )
        is_rare = not is_open, not (entry.types or kind.finite), -usage.lemmas[entry[:2]], entry.cost, len(entry.marks)
        return kind.verbal, *is_odd, *is_rare

    def _grouped(self, spelling: Spelling) -> list[Sample]:
        """What the written rules make of these words as one group."""
        keys, pipeline = self.grammar.keys(spelling), self.pipeline
        words = [Word(key, pipeline.morphology.analyse(key)) for key in keys]
        groups = self._grouper.groups(words, None, keep_written=True)
        return [
            Sample(spelling, tuple(words), Candidate(group, *use))
            for group in groups
            if len(group.words) == len(words) and not any(item.seen or item.guessed for item in group.analyses)
            for use in pipeline.frames.uses(group)
        ]

    def _forms(self, entry: Entry) -> list[tuple[str, Analysis]]:
        """Of the entry's lemma, where its forms are listed one by one."""
        entries = self.pipeline.morphology.entries(entry.category, entry.lemma) if entry.form else [entry]
        return [(form, Morphology.analysis(own, cell)) for own in entries for form, cell in forms_of(self.grammar, own)]

    @cached_property
    def _markers(self) -> dict[tuple[str, ...], dict[str, None]]:
        """The forms of postpositions and auxiliaries, by the morphemes that they add."""
        grammar, markers = self.grammar, dict[tuple[str, ...], dict[str, None]]()
        for entry in self.inventory.entries:
            if (category := grammar.categories[entry.category]).marker or category.auxiliary:
                for form, analysis in self.forms(entry):
                    markers.setdefault(marker_morphemes(grammar, grammar.key(form), analysis), {})[form] = None
        return markers

    def _marked(self, morphemes: tuple[str, ...]) -> Iterator[Spelling]:
        if not morphemes:
            yield ()
        for size in (1, 2)[: len(morphemes)]:
            for form in self._markers.get(morphemes[:size], ()):
                yield from ((form, *rest) for rest in self._marked(morphemes[size:]))

    def _find_family(self, entry: Entry, kind: str, morphemes: tuple[str, ...] | None, frames: Spelling) -> Family:
        """The entry's groups with this vibhakti or TAM label; with None, those that its forms make alone."""
        grammar, spellings = self.grammar, dict[Spelling, None]()
        for form, analysis in self.forms(entry):
            own = own_morphemes(grammar, analysis)
            if morphemes is None or morphemes[: len(own)] == own:
                for markers in self._marked(morphemes[len(own) :] if morphemes else ()):
                    spellings[(*markers[::-1], form) if grammar.markers_before else (form, *markers)] = None
        samples = [
            sample
            for spelling in islice(spellings, _MOST_FORMS)
            for sample in self.grouped(spelling)
            if (group := sample.candidate.grouping).analysis[:2] == entry[:2] and group.kind == kind
            if morphemes in (None, group.morphemes) and set(sample.demands.base.names).issuperset(frames)
        ]
        return tuple(sorted(samples, key=self._plainest_form))

    def _plainest_form(self, sample: Sample) -> tuple[int, int, bool]:
        """The vibhakti that a row names first, and a form that has no other."""
        is_ambiguous = len({own.candidate.grouping.morphemes for own in self.grouped(sample.spelling)}) > 1
        rank = self._vibhaktis.get(sample.candidate.filler.vibhakti, len(self._vibhaktis))
        return sample.candidate.grouping.cost, rank, is_ambiguous

    def families(self, setting: Setting, vibhakti: str = ANY, taken: Collection[str] = ()) -> Iterator[Family]:
        """For some of a setting's words, the groups that fill a row with this vibhakti."""
        kind, wanted = self.grammar.kinds[setting.demands.kind], tuple(vibhakti.split("_"))
        tams = setting.tams[:_TAMS_TRIED]
        labels: Sequence[tuple[str, ...] | None] = tams
        if kind.verbal or kind.lexical:
            labels = (
                [tam + wanted[1:] for tam in tams]
                if vibhakti in (ANY, OTHER) or setting.filler.vibhakti == wanted[0]
                else []
            )
        elif not kind.finite:
            labels = [None] if vibhakti == ANY else [()] if vibhakti == NONE else [wanted]
        entries = {entry.lemma: entry for entry in reversed(setting.entries) if entry.lemma not in taken}
        varieties = {(entry.features.gender, entry.features.person): entry for entry in entries.values()}
        ordered = [*reversed(entries.values())][:1] + [*varieties.values(), *reversed(entries.values())]
        for entry in islice(dict.fromkeys(ordered) if labels else (), _WORDS_TRIED):
            families = (self._family(entry, kind.name, label, setting.demands.base.names) for label in labels)
            if family := next(filter(None, families), None) or self._with_more_words(entry, setting, vibhakti):
                yield family

    def _with_more_words(self, entry: Entry, setting: Setting, vibhakti: str) -> Family:
        """For a word that no rule lets stand alone, as in "jEse ki"."""
        kind, words = setting.demands.kind, self.forms(entry)[:1]
        rules = self._longer_rules.get((entry.category, kind), ())
        families = (family for rule in rules for word in words for family in self.of_rule(rule, word))
        suited = (
            [
                own
                for own in family
                if own.lemma == entry.lemma
                and own.demands.flags == setting.demands.flags
                and vibhakti in (ANY, own.candidate.filler.vibhakti)
            ]
            for family in families
        )
        return tuple(next(filter(None, suited), ()))

    @cached_property
    def _longer_rules(self) -> dict[tuple[str, str], list[GroupRule]]:
        """By category and kind, where every rule needs a word beside the head and its markers."""
        categories, rules, short = self.grammar.categories, dict[tuple[str, str], list[GroupRule]](), set()
        for rule in (rule for rule in self.grammar.group_rules.values() if not rule.seen):
            for slots in rule.sequences:
                keys = [(name, rule.kind) for slot in slots if slot.is_head for name in slot.categories]
                needed = (slot for slot in slots if not (slot.optional or slot.is_head))
                if all(any(categories[name].marker for name in slot.categories) for slot in needed):
                    short.update(keys)
                for key in keys:
                    rules.setdefault(key, []).append(rule)
        return {key: own for key, own in rules.items() if key not in short}

    def described(self, samples: Iterable[Sample]) -> dict[Sample, Description]:
        """What the rules of agreement inside a group conclude of each."""
        if new := [sample for sample in dict.fromkeys(samples) if sample not in self._described]:
            asked = [(group, frame, filler.vibhakti, words) for _, words, (group, frame, filler, *_) in new]
            described = self.pipeline.program.profiler.describe_all(asked)
            self._described |= {sample: own for sample, (own, _) in zip(new, described, strict=True)}
        return self._described

    def distinct(self, samples: Iterable[Sample], types: Set[str] = frozenset()) -> list[Sample]:
        """The first of each that the rules can tell from the others, if they ask for these types."""
        samples = list(samples)
        described, first = self.described(samples), dict[tuple[object, ...], Sample]()
        for sample in samples:
            profile, _, discords = described[sample]
            filler, faults = sample.candidate.filler, tuple((item.rule, item.case) for item in discords)
            first.setdefault((sample.demands, *filler[:2], filler.types & types, filler.typed, profile, faults), sample)
        return list(first.values())

    def paused(self, family: Family) -> Family:
        """With a comma after each form."""
        return tuple(own for sample in family for own in self.alike(sample, (*sample.spelling, PAUSE_MARK)))

    def alike(self, sample: Sample, spelling: Spelling) -> list[Sample]:
        """The groups of some words that are most like a sample, which may be another grammar's."""

        def likeness(other: Sample) -> tuple[bool, ...]:
            own, its = sample.candidate.grouping, other.candidate.grouping
            return (
                own.morphemes == its.morphemes,
                sample.lemma == other.lemma,
                sample.demands.base.names == other.demands.base.names,
            )

        own = sample.candidate.grouping
        rivals = [other for other in self.grouped(spelling) if other.candidate.grouping[1:3] == own[1:3]]
        best = max(map(likeness, rivals), default=())
        return [other for other in rivals if likeness(other) == best]

    def of_rule(
        self,
        rule: GroupRule,
        word: tuple[str, Analysis] | None = None,
        further: Collection[str] | None = None,
        most: int = 1,
    ) -> Iterator[Family]:
        """The rule's shortest groups, and those with up to `most` words more, of the `further` categories or of any.

        If a form is given, those that hold it.
        """
        rows = (slots for size in range(most + 1) for own in rule.sequences for slots in _rows_of(own, size, further))
        for slots in dict.fromkeys(rows):
            for place in [at for at, slot in enumerate(slots) if Slots([slot]).open_to(word[1])] if word else [-1]:
                yield from self._filling(rule, slots, place, word[0] if word else "")

    def _filling(self, rule: GroupRule, slots: Sequence[Slot], place: int, form: str) -> Iterator[Family]:
        choices = [[[form]] if at == place else self._slot_words(slot) for at, slot in enumerate(slots)]
        for words in islice(product(*choices), _WORDS_TRIED):
            spellings = islice(product(*words), 4 * _MOST_FORMS)
            samples = (sample for spelling in spellings for sample in self.grouped(spelling))
            if family := tuple(own for own in samples if own.candidate.grouping.kind == rule.kind)[:_MOST_FORMS]:
                yield family

    def _find_slot_words(self, slot: Slot) -> list[list[str]]:
        """The forms of two words of each category that the slot takes: the one that inflects most, and a usual one."""
        test, words = Slots([slot]), []
        for category in slot.categories:
            # A word that is also of another category may let its sentence be read otherwise.
            listed = self._by_category.get(category, [])[: _MOST_FORMS * 4]
            entries = sorted(listed, key=lambda entry: any(own.category != category for own in self._analyses(entry)))
            entries += self._by_category.get(category, [])[len(listed) :]
            forms = ([*{form: 0 for form, own in self.forms(entry) if test.open_to(own)}] for entry in entries)
            if found := list(islice(filter(None, forms), _MOST_FORMS)):
                words += [fullest := max(found, key=len), *[own for own in found if own is not fullest][:1]]
        return words

    def _analyses(self, entry: Entry) -> tuple[Analysis, ...]:
        return self.pipeline.morphology.analyse(self.grammar.key(entry.form or entry.lemma))

    @cached_property
    def _by_category(self) -> dict[str, list[Entry]]:
        """The words of plain settings first."""
        entries: dict[str, dict[Entry, None]] = {}
        for entry in (*(item.entries[0] for item in self.settings), *self.inventory.entries):
            entries.setdefault(entry.category, {})[entry] = None
        return {category: list(own) for category, own in entries.items()}


def _rows_of(sequence: Sequence[Slot], size: int, further: Collection[str] | None) -> Iterator[tuple[Slot, ...]]:
    """Its needed slots, with so many of the others."""
    wanted = (at for at, slot in enumerate(sequence) if further is None or set(slot.categories) & set(further))
    for extra in combinations_with_replacement([at for at in wanted if sequence[at].optional], size):
        counts = [extra.count(at) if slot.optional else 1 for at, slot in enumerate(sequence)]
        if all(count < 2 or slot.repeats for count, slot in zip(counts, sequence, strict=True)):
            yield tuple(slot for count, slot in zip(counts, sequence, strict=True) for _ in range(count))
