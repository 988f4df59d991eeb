"""The labels whose rows differ from the other version's, for some word under some TAM."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice

from paninian_asp.commands.check.inventory import Setting
from paninian_asp.commands.check.tams import Tam
from paninian_asp.commands.check.witnesses.goals import Goal
from paninian_asp.core.errors import Place
from paninian_asp.grammar.model import Grammar, Row
from paninian_asp.parsing.analysis.frames import Demands

from .content import content
from .version import Lead, Version

_SHARING_TRIED = 2


class ChangedFrames:
    """`changed_words` have leads of their own."""

    def __init__(self, own: Version, other: Version, changed_words: Collection[tuple[str, str]]) -> None:
        self._own, self._other, self._changed_words = own, other, changed_words
        self._row, self.content = cache(content), cache(self._content)
        grammars = own.grammar, other.grammar
        self._same_rules = len({content(list(grammar.transformations.values())) for grammar in grammars}) == 1
        self._same_marks = _marks(own.grammar) == _marks(other.grammar)
        self._same_rows = len({content(_tables(grammar)) for grammar in grammars}) == 1

    def _content(self, frame: Demands) -> object:
        return frame.flags, frozenset((label, self._demand(frame, label)) for label in frame.labels)

    def _demand(self, frame: Demands, label: str) -> frozenset[object]:
        return frozenset([frame.necessity(label), *(self._row(row) for row in frame.rows(label) if not row.seen)])

    def leads(self) -> Iterator[Lead]:
        """One for each way in which a label differs, with the plainest word that shows it."""
        if self._same_rules and self._same_rows:
            return
        frames, differences = set[object](), set[object]()
        for setting in self._settings():
            own, twin = setting.demands, self._twin(setting)
            if twin and (key := (own.base.names, own.flags, twin.flags, *map(id, own.further))) not in frames:
                frames.add(key)
                for difference, lead in self._leads(setting, twin):
                    yield from [] if difference in differences else [lead]
                    differences.add(difference)

    def _settings(self) -> list[Setting]:
        """Where other transformations may apply, under every class of TAM that either version tells apart."""
        sampler, others = self._own.sampler, self._other.pipeline.frames
        inventory = sampler.inventory
        if self._same_rules and self._same_marks:
            return [inventory.root, *sampler.settings]

        @cache
        def tams(kind: str, marks: tuple[str, ...], suffixes: frozenset[str]) -> list[list[Tam]]:
            if self._same_marks:
                return inventory.tams_alike(kind, marks, suffixes, others)
            return inventory.tams_of(kind, suffixes, others)

        words = {(own.entries[0].category, own.entries[0].frames, *own[1:]): own for own in reversed(inventory.words)}
        settings = (setting for own in words.values() for setting in inventory.settings_of(own, tams))
        return [inventory.root, *sorted(settings, key=sampler.plainness)]

    def _twin(self, setting: Setting) -> Demands | None:
        """The same word's frame in the other version."""
        own, frames = setting.demands, self._other.pipeline.frames
        if not setting.entries:
            return frames.root
        entry = setting.entries[0]
        if own.kind not in frames.grammar.kinds or not set(entry.frames) <= frames.grammar.frames.keys():
            return None
        lemma = frames.grammar.key(entry.lemma)
        bases = frames.base_frames(entry.category, lemma, entry.frames, merged=False)
        base = next((base for base in bases if base.names == own.base.names), bases[0])
        return frames.transformed(own.kind, base, setting.tams[0], lemma)

    def _leads(self, setting: Setting, twin: Demands) -> Iterator[tuple[object, Lead]]:
        """Each after the difference that it stands for."""
        both = own, _ = setting.demands, twin
        applied, flags = [*own.applied, *twin.applied], own.flags ^ twin.flags
        above = [place for frame in both for place in _ancestry(frame)]
        causes = [*(rule.place for rule in applied if rule.name in flags), *above]
        labels = {label: self._demand(own, label) ^ self._demand(twin, label) for label in (*own.labels, *twin.labels)}
        for label, odd in filter(lambda pair: pair[1], labels.items()):
            rows = [*own.rows(label), *twin.rows(label)]
            lines = [row.place for row in rows if self._row(row) in odd]
            lines += [change.place for rule in applied for change in rule.changes if label in change.labels]
            yield (label, odd), Lead(lines + causes, partial(self._goals, setting, [label], rows), frozenset([label]))
        # A flag may still matter to a type, a sharing rule or agreement, and so may the vibhakti that the verb shows.
        shown = tuple(tuple(rule.vibhakti for rule in frame.applied if rule.vibhakti) for frame in both)
        if not any(labels.values()) and (flags or shown[0] != shown[1]):
            lines = [*causes, *(rule.place for rule in applied if rule.vibhakti), setting.place]
            yield (flags, own.kind, shown), Lead(lines, partial(self._goals, setting, list(own.base.rows), []))

    def _goals(self, setting: Setting, labels: Sequence[str], rows: Sequence[Row]) -> Iterator[Goal]:
        goals, index, demands = self._own.goals, self._own.index, setting.demands
        if not setting.entries:
            yield from map(goals.row, demands.written_rows)
            return
        entries = [entry for entry in setting.entries if entry[:2] not in self._changed_words]
        via = [row.head_label for label in labels for row in demands.rows(label) if row.head_label]
        settings = [setting._replace(entries=entries or setting.entries)]
        for family in islice(chain(index.placed(settings, via), index.placed(settings)), 1):
            yield goals.change(family, labels, rows)
            for rule in demands.sharing[:_SHARING_TRIED]:
                yield replace(goals.sharing(rule), hosts=partial(iter, [family]))


def _tables(grammar: Grammar) -> list[object]:
    rows = grammar.frames, grammar.senses, grammar.further_rows
    return [*rows, grammar.fallbacks, grammar.necessities, grammar.merges_frames]


def _marks(grammar: Grammar) -> object:
    return {(frame.name, frame.parent, frozenset(frame.marks or ())) for frame in grammar.all_frames()}


def _ancestry(demands: Demands) -> Iterator[Place]:
    frames = {frame.name: frame for frame in demands.grammar.all_frames()}
    for name in demands.base.names:
        while name in frames:
            yield frames[name].place
            name = frames[name].parent
