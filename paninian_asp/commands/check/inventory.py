"""Every frame of a grammar under every class of TAM, and every class of group that could fill its rows.

Only written entries and rows count: induced ones are licensed by the sentences they came from.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.grammar.model import ANY, NONE, ROOT_FRAME, Entry, Row
from paninian_asp.parsing.analysis.frames import BaseFrame, Demands, FrameBuilder
from paninian_asp.parsing.analysis.groups import GIVEN, Grouping
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.engine import Solver
from paninian_asp.parsing.solve.facts import grammar_facts, template
from paninian_asp.parsing.solve.program import rules_of

from .tams import Prober, Tam, Tams


class Setting(NamedTuple):
    """One frame as one kind of group has it under one TAM, with a word that has the frame."""

    demands: Demands
    tams: list[Tam]  # all that give the same demands
    entry: Entry | None
    place: Place

    @property
    def name(self) -> str:
        names = " + ".join(self.demands.base.names)
        return f"frame {names}" if names else "the common frame"

    def __str__(self) -> str:
        return self.name + f" under TAM {'_'.join(self.tams[0])}" * bool(self.tams[0])


class GroupClass(NamedTuple):
    kind: str
    family: str  # what decides its vibhaktis: its kind and, for a non-finite verb, its own suffix
    types: tuple[str, ...]
    typed: bool


class Inventory:
    def __init__(self, morphology: Morphology, frames: FrameBuilder, tams: Tams) -> None:
        grammar = self.grammar = frames.grammar
        self.frames, self._morphology = frames, morphology
        self.entries = [entry for entry in grammar.entries if not entry.seen]
        named = [row.types for row in grammar.all_rows()]
        named += [values for chart in grammar.charts.values() for row in chart for _, values in row.tests]
        self._tested = {grammar.type_key(name) for names in named for name in names}
        self.classes: dict[GroupClass, int] = {}
        self.settings = [Setting(frames.root, [()], None, grammar.frames[ROOT_FRAME].place)]
        self.fillers = [-1]  # the class of each setting's word
        self._survey(tams)
        self._families = self._vibhaktis()

    def _survey(self, tams: Tams) -> None:
        grammar, frames = self.grammar, self.frames
        special = {lemma for _, lemma in [*grammar.senses, *grammar.charts]} | self._tested
        special |= {
            name for (scope, _, name), rows in grammar.further_rows.items() if scope == "word" and not rows[0].seen
        }
        alike: dict[tuple[object, ...], tuple[Entry, str]] = {}
        for entry in self.entries:
            lemma = grammar.key(entry.lemma) if grammar.key(entry.lemma) in special else ""
            alike.setdefault((entry.category, entry.types, entry.marks, entry.frames, lemma), (entry, lemma))
        labels = {kind: tams.classes(kind) for kind in grammar.kinds}
        conditions = {name for row in grammar.all_rows() if not row.seen for name in row.needs}
        conditions.update(name for rule in grammar.sharing.values() for name in rule.needs)
        rules = grammar.transformations.items()
        telling = {name for name, rule in rules if rule.changes or rule.vibhakti} | conditions | self._tested
        seen: dict[tuple[object, ...], Setting] = {}
        for entry, lemma in alike.values():
            bases = frames.base_frames(entry.category, lemma, entry.frames, merged=False)
            for kind in grammar.kinds_headed_by.get(entry.category, ()):
                for base, tam in ((base, tam) for base in bases for tam in labels[kind]):
                    demands = frames.transformed(kind, base, tam, lemma)
                    filler = self._class_of(entry, tam, demands)
                    key = (kind, base.names, demands.flags & telling, tuple(map(id, demands.further)))
                    if key not in seen:
                        seen[key] = Setting(demands, [], entry, self._place_of(base, entry, lemma))
                        self.settings.append(seen[key])
                        self.fillers.append(filler)
                    if seen[key].entry is entry:
                        seen[key].tams.append(tam)

    def _place_of(self, base: BaseFrame, entry: Entry, lemma: str) -> Place:
        own = list(self.grammar.senses.get((entry.category, lemma), {}).values())
        return next((frame.place for frame in own or [self.grammar.frames[name] for name in base.names]), entry.place)

    def _class_of(self, entry: Entry, tam: Tam, demands: Demands) -> int:
        analysis = Morphology.analysis(entry, entry.features)
        filler = self.frames.filler(Grouping((1,), 1, demands.kind, (analysis,), tam, GIVEN), demands)
        types = tuple(sorted(filler.types & self._tested))
        item = GroupClass(filler.kind, self._family(filler.kind, filler.vibhakti), types, filler.typed)
        return self.classes.setdefault(item, len(self.classes))

    def _family(self, kind: str, vibhakti: str) -> str:
        return f"{kind} {vibhakti.split('_')[0]}" if self.grammar.kinds[kind].verbal else kind

    def _vibhaktis(self) -> dict[str, set[str]]:
        """What the grouper makes of each sort of head with the words of each vibhakti that a row names."""
        grammar, frames, prober = self.grammar, self.frames, Prober(self.grammar)
        lexical = {
            name
            for name, kinds in grammar.kinds_headed_by.items()
            if any(grammar.kinds[kind].lexical for kind in kinds)
        }
        heads = {
            (
                item.category,
                item.features.suffix,
                item.features.case,
                item.marks,
                item.lemma * (item.category in lexical),
            ): item
            for item in prober.forms(entry for entry in self.entries if entry.category in grammar.kinds_headed_by)
        }
        rows = [row for setting in self.settings for row in self.written_rows(setting.demands)]
        named = {tuple(vibhakti.split("_")) for row in rows for vibhakti in frames.accepted(row) - {ANY, NONE}}
        families: dict[str, set[str]] = {}
        for markers in sorted({parts[cut:] for parts in named for cut in (0, 1)} | {()}):
            words = [Word(key, self._morphology.analyse(key) if self._morphology.knows(key) else ()) for key in markers]
            for group in prober.groups(heads.values(), words):
                if not grammar.kinds[group.kind].joins:  # a coordinator fills as its conjunct does
                    vibhakti = frames.filler(group, frames.demands(group)[0]).vibhakti
                    families.setdefault(self._family(group.kind, vibhakti), set()).add(frames.listed_as(vibhakti))
        return families

    @staticmethod
    def written_rows(demands: Demands) -> Iterator[Row]:
        return (row for label in demands.labels for row in demands.rows(label) if not row.seen)

    def solver(
        self, frames: Sequence[Demands], files: Sequence[str], facts: str, loose: Sequence[str] = ()
    ) -> tuple[Solver, list[Row]]:
        """The frames are numbered from 0, and their rows as listed. `loose` labels count as optional."""
        grammar = self.grammar
        ids: dict[tuple[Place, str], int] = {}
        rows: list[Row] = []

        def id_of(row: Row) -> int:
            if ids.setdefault((row.place, str(row)), len(ids)) == len(rows):
                rows.append(row)
            return ids[row.place, str(row)]

        demands = [
            (at, label, "optional" if label in loose else frame.necessity(label), listed)
            for at, frame in enumerate(frames)
            for label in frame.labels
            if (listed := [id_of(row) for row in frame.rows(label) if not row.seen])
        ]
        every = {vibhakti for vibhaktis in self._families.values() for vibhakti in vibhaktis} | {NONE}
        terms = [
            (
                at,
                row,
                tuple(grammar.kinds) if ANY in row.kinds else row.kinds,
                tuple(sorted(every if ANY in row.vibhaktis else self.frames.accepted(row))),
                tuple(map(grammar.type_key, row.types)),
                grammar.is_lenient(row),
            )
            for at, row in enumerate(rows)
        ]
        own = [(at, tuple(frame.base.rows)) for at, frame in enumerate(frames) if frame.base.rows]
        families = [(family, tuple(sorted(vibhaktis))) for family, vibhaktis in self._families.items()]
        text = template("inventory").render(
            classes=enumerate(self.classes), families=families, demands=demands, own_labels=own, rows=terms
        )
        rules = "".join(map(rules_of, ("inputs", "candidates", "check/inventory", *files)))
        return Solver(rules, grammar_facts(grammar) + text + facts, Clock(None)), rows
