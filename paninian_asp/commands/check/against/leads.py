"""Where two versions may differ: what one says and the other does not, with the groups that could show it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice
from typing import Any, NamedTuple

from paninian_asp.commands.check.inventory import Setting
from paninian_asp.commands.check.witnesses.goals import Goal, Goals
from paninian_asp.commands.check.witnesses.samples import Family, Sampler
from paninian_asp.core.errors import Place
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.agreement import Agree
from paninian_asp.grammar.inflection import forms_of, paradigm_of
from paninian_asp.grammar.model import Entry, Grammar, Row
from paninian_asp.grammar.programs import read_programs
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.parsing.pipeline import Pipeline

from .content import content, places

_FRAMES = ("frames", "senses", "further_rows", "transformations", "fallbacks", "necessities", "merges_frames")
_GENERAL = ("kinds", "categories", "softened", "propositions", "gapping", "aliases", "reserved", "markers_before")
_FORMS_TRIED, _GROUPS_TRIED = 3, 8


class Lead(NamedTuple):
    """`goals` is called only if the lead is followed. `labels` are those whose rows differ."""

    places: list[Place]
    goals: Callable[[], Iterable[Goal]]
    labels: frozenset[str] = frozenset()


class Leads:
    """From one version towards the other. Its samplers are made when they are first called."""

    def __init__(
        self, own: Pipeline, other: Pipeline, sampler: Callable[[], Sampler], others_sampler: Callable[[], Sampler]
    ) -> None:
        self._own, self._other, self._grammar = own, other, own.grammar
        self._sampler, self._others_sampler = sampler, others_sampler
        self.changed_words: set[tuple[str, str]] = set()
        self.is_general = False  # whether anything has changed but words and frames
        self._row, self._frame = cache(content), cache(self._whole_frame)

    def all(self) -> list[Lead]:
        local, general = [*self._of_words(), *self._of_frames()], [*self._of_statements(), *self._of_the_rest()]
        self.is_general = bool(general or self._grammar.model or self._grammar.has_induced_rows)
        return local + general

    def analysed(self, sentence: str | Sentence) -> object:
        """The sentence's groups with their frames; None if it has a word that has changed."""
        (choices,) = self._own.choices([self._own.sentence(sentence)])
        if isinstance(choices, str) or any(
            own[:2] in self.changed_words for word in choices.words for own in word.analyses
        ):
            return None
        return {
            (group.words, group.head, group.kind, content(group.analyses), filler[:4], self._frame(frame))
            for group, frame, filler, *_ in choices.everything(0).candidates
        }

    def _whole_frame(self, frame: Demands) -> object:
        return frame.flags, frozenset((label, frozenset(self._demand(frame, label))) for label in frame.labels)

    def _differ(self, *names: str) -> bool:
        return any(
            content(getattr(self._grammar, name)) != content(getattr(self._other.grammar, name)) for name in names
        )

    def _of_words(self) -> Iterator[Lead]:
        """Each entry with a form that the other version lacks, or analyses otherwise."""
        grammar, other = self._grammar, self._other.grammar
        met = set[object]()
        known = {own for entry in other.entries if not entry.seen for own in _analyses(other, entry)}
        for entry in (entry for entry in grammar.entries if not entry.seen):
            pairs = zip(_analyses(grammar, entry), forms_of(grammar, entry), strict=True)
            if not (changed := {at: form for at, (own, form) in enumerate(pairs) if own not in known}):
                continue
            self.changed_words.add(entry[:2])
            if (
                key := (entry.place, *entry._replace(lemma="", form="")[:3], id(paradigm_of(grammar, entry)), *changed)
            ) in met:
                continue  # the words of one row mostly change alike
            met.add(key)
            behind = [*_lines(grammar, entry, changed)]
            for twin in self._other.morphology.entries(entry.category, entry.lemma):
                behind += _lines(other, twin, range(len(forms_of(other, twin))))
            forms = [(form, Morphology.analysis(entry, cell)) for form, cell in changed.values()]
            yield Lead(behind, partial(self._word_goals, entry, forms))

    def _word_goals(self, entry: Entry, forms: list[tuple[str, Analysis]]) -> Iterator[Goal]:
        """The word as a filler, under the rows that tell its versions apart first; and then as a head."""
        sampler = self._sampler()
        planner, rules = Goals(sampler), [rule for rule in self._grammar.group_rules.values() if not rule.seen]
        alone = [
            tuple(own for own in sampler.grouped((form,)) if own.candidate.grouping.analysis[:2] == entry[:2])
            for form, _ in forms
        ]
        longer = (family for word in forms[:_FORMS_TRIED] for rule in rules for family in sampler.of_rule(rule, word))
        telling = list(self._telling_rows(entry))
        for row, family in telling:
            heads = planner.placed(sampler.heads_with(row)[:1])
            yield from (replace(planner.change(head, [row.label]), cast=(family,)) for head in heads)
        spread = list(filter(None, alone))
        spread = spread[:: max(1, len(spread) // _FORMS_TRIED)][: _FORMS_TRIED + 1]
        families = list(
            dict.fromkeys([*spread, *islice((own for own in longer if own[0].spelling[1:]), _GROUPS_TRIED)])
        )
        agreeing = [goal for rule in self._grammar.agreement.of(Agree) for goal in planner.controllers(rule)]
        for family in families:
            yield planner.change(family)
        for family in families[:_FORMS_TRIED]:
            twins = self._others_sampler().alike(family[0], family[0].spelling)
            frames = [own.demands for own in (*family, *twins)]
            labels = {label: None for frame in frames for label in frame.base.rows or frame.labels}
            yield from (
                planner.change(family, [label], [row for frame in frames for row in frame.rows(label)])
                for label in labels
            )
        yield from (replace(goal, cast=(family,)) for family in families[:1] for goal in agreeing)

    def _telling_rows(self, entry: Entry) -> Iterator[tuple[Row, Family]]:
        """Those whose yogyata the word meets in this version alone."""
        sampler, other = self._sampler(), self._other.grammar
        twins = self._other.morphology.entries(entry.category, entry.lemma)
        lost = (
            self._grammar.ancestors(entry.types)
            .union(entry.marks)
            .difference(*(other.ancestors(own.types).union(own.marks) for own in twins))
        )
        settings = (
            [item._replace(entries=[entry]) for item in sampler.settings if entry in item.entries][:1] if twins else []
        )
        for row in (row for row in self._grammar.all_rows() if lost.intersection(row.types) and not row.seen):
            for setting in settings:
                families = (
                    own for text in row.vibhaktis for own in sampler.families(setting, self._grammar.vibhakti(text))
                )
                yield from ((row, family) for family in islice(families, 1))

    def _of_frames(self) -> Iterator[Lead]:
        """Each label whose rows differ for some word under some TAM, with the plainest such word."""
        if not self._differ(*_FRAMES):
            return
        sampler, met = self._sampler(), set[object]()
        inventory, settings = sampler.inventory, sampler.settings
        if self._differ("transformations") or self._marks(self._grammar) != self._marks(self._other.grammar):
            classes = {
                (own.entries[0].category, own.entries[0].frames, own.lemma, own.suffixes): own
                for own in reversed(inventory.words)
            }
            tams = (
                cache(lambda kind, _, suffixes: inventory.tams_of(kind, suffixes, self._other.frames))
                if self._marks(self._grammar) != self._marks(self._other.grammar)
                else cache(lambda *key: inventory.tams_alike(*key, self._other.frames))
            )
            settings = sorted(
                (item for words in classes.values() for item in inventory.settings_of(words, tams)),
                key=sampler.plainness,
            )
        for setting in (inventory.root, *settings):
            if (own := setting.demands) in met or not (twin := self._twin(setting)):
                continue
            met.add(own)
            whole = own.base.names, own.kind, own.flags, twin.flags, *map(id, own.further)
            if whole in met:
                continue
            met.add(whole)
            flags = own.flags ^ twin.flags
            behind = [rule.place for frame in (own, twin) for rule in frame.applied if rule.name in flags]
            behind += [item.place for frame in (own, twin) for item in _ancestry(frame)] * bool(
                set(own.base.marks) ^ set(twin.base.marks)
            )
            labels = [
                label for label in {*own.labels, *twin.labels} if self._demand(own, label) != self._demand(twin, label)
            ]
            for label in sorted(labels):
                rows = [*own.rows(label), *twin.rows(label)]
                if (key := (label, frozenset(self._demand(own, label) ^ self._demand(twin, label)))) not in met:
                    met.add(key)
                    changes = [
                        change.place
                        for frame in (own, twin)
                        for rule in frame.applied
                        for change in rule.changes
                        if label in change.labels
                    ]
                    odd = [row.place for row in rows if self._row(row) in key[1]]
                    above = [item.place for frame in (own, twin) for item in _ancestry(frame)]
                    yield Lead(
                        [*odd, *changes, *behind, *above],
                        partial(self._frame_goals, setting, [label], rows),
                        frozenset([label]),
                    )
            stated = [[rule.vibhakti for rule in frame.applied if rule.vibhakti] for frame in (own, twin)]
            if not labels and (flags or stated[0] != stated[1]) and (mark := (flags, own.kind, str(stated))) not in met:
                met.add(mark)
                behind += [rule.place for frame in (own, twin) for rule in frame.applied if rule.vibhakti]
                yield Lead(behind or [setting.place], partial(self._frame_goals, setting, list(own.base.rows), []))

    @staticmethod
    def _marks(grammar: Grammar) -> object:
        return {(frame.name, frame.parent, frozenset(frame.marks or ())) for frame in grammar.all_frames()}

    def _demand(self, frame: Demands, label: str) -> set[object]:
        return {frame.necessity(label), *(self._row(row) for row in frame.rows(label) if not row.seen)}

    def _twin(self, setting: Setting) -> Demands | None:
        """The same word's frame in the other version. A word that has changed has a lead of its own."""
        own, frames = setting.demands, self._other.frames
        if not setting.entries:
            return frames.root
        entry = setting.entries[0]
        if own.kind not in frames.grammar.kinds or not set(entry.frames) <= frames.grammar.frames.keys():
            return None
        lemma = frames.grammar.key(entry.lemma)
        bases = frames.base_frames(entry.category, lemma, entry.frames, merged=False)
        base = next((base for base in bases if base.names == own.base.names), bases[0])
        return frames.transformed(own.kind, base, setting.tams[0], lemma)

    def _frame_goals(self, setting: Setting, labels: Sequence[str], rows: Sequence[Row]) -> Iterator[Goal]:
        sampler = self._sampler()
        planner = Goals(sampler)
        if not setting.entries:
            yield from (planner.row(row) for row in setting.demands.written_rows)
            return
        entries = [entry for entry in setting.entries if entry[:2] not in self.changed_words] or setting.entries
        via = [row.head_label for label in labels for row in setting.demands.rows(label) if row.head_label]
        settings = [setting._replace(entries=entries)]
        for family in islice(chain(planner.placed(settings, via), planner.placed(settings)), 1):
            yield planner.change(family, labels, rows)
            yield from (
                replace(planner.sharing(rule), hosts=partial(iter, [family])) for rule in setting.demands.sharing[:2]
            )

    def _of_statements(self) -> Iterator[Lead]:
        """Rules that a witness can be sought for."""

        def planned(method: str, *arguments: Any) -> Iterable[Goal]:
            goals = getattr(Goals(self._sampler()), method)(*arguments)
            return [goals] if isinstance(goals, Goal) else goals

        grammar, other = self._grammar, self._other.grammar
        for rule, behind in _changed(grammar.group_rules, other.group_rules):
            yield from [] if rule.seen else [Lead(behind, partial(planned, "groups", rule))]
        for rule, behind in _changed(grammar.sharing, other.sharing):
            yield Lead(behind, partial(planned, "sharing", rule))
        for word in (
            word for word in grammar.charts if content(grammar.charts[word]) != content(other.charts.get(word))
        ):
            behind = list(places([grammar.charts[word], other.charts.get(word)]))
            yield from (Lead(behind, partial(planned, "sense", word, row)) for row in grammar.charts[word])
        own, its = grammar.agreement, other.agreement
        tables = (
            (getattr(own, name), getattr(its, name))
            for name in ("rules", "allowances", "inherent", "by_ending", "features")
        )
        for rule, behind in (pair for table in tables for pair in _changed(*table)):
            if rule in own.rules.values() and not isinstance(rule, Agree):
                yield Lead(behind, partial(planned, "fault", rule))
            for agree in [rule] if isinstance(rule, Agree) else own.of(Agree):
                yield Lead(behind, partial(planned, "controllers", agree))

    def _of_the_rest(self) -> Iterator[Lead]:
        """What may bear on any sentence is tried on one for each sort of arc."""
        grammar, other = self._grammar, self._other.grammar
        behind = [
            place
            for name in _GENERAL
            if self._differ(name)
            for place in places([getattr(grammar, name), getattr(other, name)])
        ]
        is_changed = self._differ(*_GENERAL)
        if content(grammar.agreement.conjoined) != content(other.agreement.conjoined):
            behind, is_changed = [*behind, *places([grammar.agreement.conjoined, other.agreement.conjoined])], True
        rules = [
            {"".join(rule.text.split()): rule.place for rule in read_programs(own.programs)} for own in (grammar, other)
        ]
        behind += [
            place for own, its in (rules, rules[::-1]) for text, place in own.items() if text not in its and place.line
        ]
        if behind or is_changed:
            yield Lead(behind or [Place(str(grammar.folders[-1]))], self._every_sort)

    def _every_sort(self) -> Iterator[Goal]:
        sorts: dict[object, Goal] = {}
        for goal in Goals(self._sampler()).all():
            row = goal.subject
            if goal.sort in ("row", "sharing", "transformation"):
                sorts.setdefault((row.label, row.kinds) if isinstance(row, Row) else goal, goal)
        return iter(sorts.values())


def _changed(own: Mapping[Any, Any], other: Mapping[Any, Any]) -> Iterator[tuple[Any, list[Place]]]:
    for name, item in own.items():
        if content(item) != content(other.get(name)):
            yield item, list(places([item, other.get(name)]))


def _analyses(grammar: Grammar, entry: Entry) -> Iterator[object]:
    described = (
        entry[:2],
        frozenset(grammar.ancestors(entry.types)),
        *map(frozenset, (entry.marks, entry.frames, entry.after)),
    )
    return ((form, described, _features(own.over(entry.features))) for form, own in forms_of(grammar, entry))


_features = cache(content)


def _lines(grammar: Grammar, entry: Entry, cells: Iterable[int]) -> Iterator[Place]:
    yield entry.place
    if paradigm := None if entry.form else paradigm_of(grammar, entry):
        yield from chain(*(paradigm.cells[at].lines for at in cells if at < len(paradigm.cells)), [paradigm.place])
    yield from (grammar.types[name].place for name in sorted(grammar.ancestors(entry.types)))


def _ancestry(demands: Demands) -> Iterator[Any]:
    frames = {frame.name: frame for frame in demands.grammar.all_frames()}
    for name in demands.base.names:
        while name in frames:
            yield frames[name]
            name = frames[name].parent
