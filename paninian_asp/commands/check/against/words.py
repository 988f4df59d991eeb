"""The words with a form that the other version lacks, or analyses otherwise."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import islice

from paninian_asp.commands.check.witnesses.goals import Goal
from paninian_asp.commands.check.witnesses.samples import Family
from paninian_asp.core.errors import Place
from paninian_asp.grammar.agreement import Agree
from paninian_asp.grammar.inflection import forms_of, paradigm_of
from paninian_asp.grammar.model import Entry, Grammar
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology

from .content import content
from .version import Lead, Version

_FORMS_TRIED, _GROUPS_TRIED = 3, 8
_features = cache(content)


class ChangedWords:
    def __init__(self, own: Version, other: Version) -> None:
        self._own, self._other = own, other
        known = {form for entry in other.grammar.entries if not entry.seen for form in _forms(other.grammar, entry)}
        self._cells = {
            entry: cells
            for entry in own.grammar.entries
            if not entry.seen
            if (cells := [at for at, form in enumerate(_forms(own.grammar, entry)) if form not in known])
        }
        self.lemmas = {entry[:2] for entry in self._cells}

    def leads(self) -> Iterator[Lead]:
        """The words of one line that change in the same cells have one between them."""
        grammar, other, first = self._own.grammar, self._other.grammar, dict[tuple[object, ...], Entry]()
        for entry, cells in self._cells.items():
            first.setdefault((entry.place, id(paradigm_of(grammar, entry)), *cells), entry)
        for entry in first.values():
            lines = list(_lines(grammar, entry, self._cells[entry]))
            for twin in self._twins(entry):
                lines += _lines(other, twin, range(len(forms_of(other, twin))))
            yield Lead(lines, partial(self._goals, entry))

    def _twins(self, entry: Entry) -> list[Entry]:
        return self._other.pipeline.morphology.entries(entry.category, entry.lemma)

    def _goals(self, entry: Entry) -> Iterator[Goal]:
        """The word as a filler, as a head with each of its labels, and as a controller of agreement."""
        goals, listed = self._own.goals, forms_of(self._own.grammar, entry)
        forms = [(listed[at][0], Morphology.analysis(entry, listed[at][1])) for at in self._cells[entry]]
        yield from self._by_yogyata(entry)
        families = self._groups(entry, forms)
        yield from map(goals.change, families)
        for family in families[:_FORMS_TRIED]:
            frames = [own.demands for own in (*family, *self._other.sampler.alike(family[0], family[0].spelling))]
            for label in {label: None for frame in frames for label in frame.base.rows or frame.labels}:
                yield goals.change(family, [label], [row for frame in frames for row in frame.rows(label)])
        for rule in self._own.grammar.agreement.of(Agree) if families else ():
            yield from (replace(goal, fillers=(families[0],)) for goal in goals.controllers(rule))

    def _groups(self, entry: Entry, forms: list[tuple[str, Analysis]]) -> list[Family]:
        """A few of the forms alone, and in longer groups."""
        sampler = self._own.sampler
        alone = ([own for own in sampler.grouped((form,)) if own.lemma == entry.lemma] for form, _ in forms)
        families = [tuple(family) for family in alone if family]
        rules = [rule for rule in self._own.grammar.group_rules.values() if not rule.seen]
        longer = (family for word in forms[:_FORMS_TRIED] for rule in rules for family in sampler.of_rule(rule, word))
        spread = families[:: max(1, len(families) // _FORMS_TRIED)][: _FORMS_TRIED + 1]
        return list(dict.fromkeys([*spread, *islice((own for own in longer if own[0].spelling[1:]), _GROUPS_TRIED)]))

    def _by_yogyata(self, entry: Entry) -> Iterator[Goal]:
        """The word under each row that asks for a type or a mark that it has in this version alone."""
        own, other, twins = self._own, self._other.grammar, self._twins(entry)
        lost = {*own.grammar.ancestors(entry.types), *entry.marks}
        lost -= {name for twin in twins for name in (*other.ancestors(twin.types), *twin.marks)}
        settings = (item._replace(entries=[entry]) for item in own.sampler.settings if entry in item.entries)
        rows = [row for row in own.grammar.all_rows() if twins and lost.intersection(row.types) and not row.seen]
        for setting in islice(settings, 1):
            for row in rows:
                families = (
                    item for text in row.vibhaktis for item in own.sampler.families(setting, own.grammar.vibhakti(text))
                )
                for family, head in zip(families, own.index.placed(own.index.heads_with(row)[:1]), strict=False):
                    yield replace(own.goals.change(head, [row.label]), fillers=(family,))


def _forms(grammar: Grammar, entry: Entry) -> Iterator[object]:
    """Each with all that the grammar says of it."""
    traits = tuple(map(frozenset, (grammar.ancestors(entry.types), entry.marks, entry.frames, entry.after)))
    return ((form, entry[:2], traits, _features(own.over(entry.features))) for form, own in forms_of(grammar, entry))


def _lines(grammar: Grammar, entry: Entry, cells: Iterable[int]) -> Iterator[Place]:
    yield entry.place
    if paradigm := None if entry.form else paradigm_of(grammar, entry):
        yield from (line for at in cells for line in paradigm.cells[at].lines)
        yield paradigm.place
    yield from (grammar.types[name].place for name in sorted(grammar.ancestors(entry.types)))
