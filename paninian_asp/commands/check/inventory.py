"""Every frame of a grammar under every class of TAM, and every class of group that could fill its rows.

Only written entries and rows count: induced ones are licensed by the sentences they came from.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import ANY, NONE, ROOT_FRAME, Entry, Features, Row
from paninian_asp.parsing.analysis.frames import BaseFrame, Demands, Filler, FrameBuilder
from paninian_asp.parsing.analysis.groups import GIVEN, Grouping
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.clock import Clock
from paninian_asp.parsing.solve.engine import Solver
from paninian_asp.parsing.solve.facts import grammar_facts, template
from paninian_asp.parsing.solve.program import rules_of

from .names import named_vibhaktis
from .tams import Prober, Tam, Tams
from .usage import Usage

_BY_SHAPE = {"punctuation": ".", "number": "2"}  # they stand for a category that lists no words


class Setting(NamedTuple):
    """Words that no row tells apart, as heads of one kind of group under one frame and one class of TAM."""

    demands: Demands
    tams: list[Tam]
    entries: list[Entry]
    place: Place
    filler: Filler = Filler(ROOT_FRAME, NONE, frozenset(), False, ())

    @property
    def name(self) -> str:
        names = " + ".join(self.demands.base.names)
        return f"frame {names}" if names else "the common frame"

    def __str__(self) -> str:
        return self.name + f" under TAM {'_'.join(self.tams[0])}" * bool(self.tams[0])


class WordClass(NamedTuple):
    entries: list[Entry]
    lemma: str  # if a rule names it
    suffixes: frozenset[str]  # of a verb: those with which its TAM labels begin


class GroupClass(NamedTuple):
    kind: str
    family: str  # what decides its vibhaktis: its kind and, for a non-finite verb, its own suffix
    types: tuple[str, ...]
    typed: bool


class Inventory:
    def __init__(self, pipeline: Pipeline) -> None:
        grammar, frames, self._morphology = pipeline.grammar, pipeline.frames, pipeline.morphology
        self.grammar, self.frames, self.usage = grammar, frames, Usage(pipeline)
        self.tams = Tams(frames, self.usage.tams)
        self.entries = [entry for entry in grammar.entries if not entry.seen]
        for name, lemma in _BY_SHAPE.items():
            categories, place = grammar.shapes.get(name, ((), Place("")))
            listed = {entry.category for entry in self.entries}
            self.entries += [Entry(lemma, own, Features(), place) for own in categories if own not in listed]
        named = [row.types for row in grammar.all_rows()]
        named += [values for chart in grammar.charts.values() for row in chart for _, values in row.tests]
        self._tested = {grammar.type_key(name) for names in named for name in names}
        self.classes: dict[GroupClass, int] = {}
        self.root = Setting(frames.root, [()], [], grammar.frames[ROOT_FRAME].place)
        self.words = self._word_classes()
        self._telling_tams, self.tams_of = cache(self._find_telling_tams), cache(self._find_tams_of)
        self._demands: dict[tuple[object, ...], Demands] = {}
        self.settings = [item for words in self.words for item in self.settings_of(words, self._telling_tams)]
        # For each frame, its first setting and the classes of all its words.
        self.by_frame: dict[Demands, tuple[Setting, dict[int, None]]] = {frames.root: (self.root, {})}
        for setting in self.settings:
            self.by_frame.setdefault(setting.demands, (setting, {}))[1][self._class_of(setting.filler)] = None

    def _word_classes(self) -> list[WordClass]:
        grammar = self.grammar
        special = {lemma for _, lemma in [*grammar.senses, *grammar.charts]} | self._tested
        special |= {
            name for (scope, _, name), rows in grammar.further_rows.items() if scope == "word" and not rows[0].seen
        }
        for rule in grammar.sharing.values():
            special.update(map(grammar.type_key, (*rule.words, *rule.under, *rule.types)))
        special.update(trait for test, _ in grammar.agreement.tests() for trait in test.any_of)
        alike: dict[tuple[object, ...], WordClass] = {}
        entries = sorted(self.entries, key=lambda entry: -self.usage.lemmas[entry[:2]])
        for entry, key in zip(entries, grammar.keys([entry.lemma for entry in entries]), strict=True):
            kinds = [grammar.kinds[kind] for kind in grammar.kinds_headed_by.get(entry.category, ())]
            lemma = key if key in special or any(kind.lexical for kind in kinds) else ""
            forms = forms_of(grammar, entry) if any(kind.finite or kind.verbal for kind in kinds) else ()
            suffixes = frozenset(map(grammar.morpheme, {own.suffix or entry.features.suffix for _, own in forms}))
            traits = entry.category, entry.types, entry.marks, entry.frames, lemma, suffixes
            alike.setdefault(traits, WordClass([], lemma, suffixes)).entries.append(entry)
        return list(alike.values())

    def settings_of(
        self, words: WordClass, tams: Callable[[str, tuple[str, ...], frozenset[str]], list[list[Tam]]]
    ) -> Iterator[Setting]:
        """Under the classes of TAM that `tams` gives for a kind, a frame's marks and a verb's suffixes."""
        grammar, frames, entry, lemma = self.grammar, self.frames, words.entries[0], words.lemma
        analysis = Morphology.analysis(entry, entry.features)
        for kind in grammar.kinds_headed_by.get(entry.category, ()):
            has_rows = ("word", kind, lemma) in grammar.further_rows
            for base in frames.base_frames(entry.category, lemma, entry.frames, merged=False):
                place = self._place_of(base, entry, lemma)
                for labels in tams(kind, base.marks, words.suffixes):
                    if (key := (kind, base.names, lemma * has_rows, labels[0])) not in self._demands:
                        self._demands[key] = frames.transformed(kind, base, labels[0], lemma)
                    filler = frames.filler(Grouping((1,), 1, kind, (analysis,), labels[0], GIVEN), self._demands[key])
                    yield Setting(self._demands[key], labels, words.entries, place, filler)

    def tams_alike(
        self, kind: str, marks: tuple[str, ...], suffixes: frozenset[str], *others: FrameBuilder
    ) -> list[list[Tam]]:
        """The labels under which the same transformations apply to a frame, here and in any other grammars."""
        alike: dict[tuple[object, ...], list[Tam]] = {}
        for tam, *further in self.tams_of(kind, suffixes, *others):
            applied = (frames.transformations(kind, marks, tam) for frames in (self.frames, *others))
            names = (tuple([rule.name for rule in rules]) for rules in applied)
            alike.setdefault((*names, tam[-1:] * self.grammar.kinds[kind].verbal), []).extend([tam, *further])
        return list(alike.values())

    def _find_tams_of(self, kind: str, suffixes: frozenset[str], *others: FrameBuilder) -> list[list[Tam]]:
        own = (
            [tam for tam in tams if not tam or tam[0] in suffixes or "" in suffixes]
            for tams in self.tams.classes(kind, *others)
        )
        return list(filter(None, own))

    def _find_telling_tams(self, kind: str, marks: tuple[str, ...], suffixes: frozenset[str]) -> list[list[Tam]]:
        """Enough classes to show each transformation, each stack of changes to one label, and each condition."""
        grammar, shown, telling = self.grammar, set[object](), []
        conditions = {rule.needs for rule in grammar.sharing.values()} | {row.needs for row in grammar.all_rows()}
        for tams in self.tams_alike(kind, marks, suffixes):
            applied = self.frames.transformations(kind, marks, tams[0])
            flags, stacks = {kind, *marks, *(rule.name for rule in applied)}, dict[str, tuple[str, ...]]()
            for rule in applied:
                stacks |= {label: (*stacks.get(label, ()), rule.name) for own in rule.changes for label in own.labels}
            stated = [rule.vibhakti for rule in applied if rule.vibhakti][-1:] or tams[0][-1:]
            vibhakti = tuple(stated) * grammar.kinds[kind].verbal
            asked = [*(flags & self._tested), *filter(flags.issuperset, conditions)]
            traits = {*flags, *stacks.items(), *((vibhakti, condition) for condition in asked)}
            if not traits <= shown:
                shown |= traits
                telling.append(tams)
        return telling

    def _place_of(self, base: BaseFrame, entry: Entry, lemma: str) -> Place:
        own = list(self.grammar.senses.get((entry.category, lemma), {}).values())
        return next((frame.place for frame in own or [self.grammar.frames[name] for name in base.names]), entry.place)

    def _class_of(self, filler: Filler) -> int:
        types = tuple(sorted(filler.types & self._tested))
        item = GroupClass(filler.kind, self._family(filler.kind, filler.vibhakti), types, filler.typed)
        return self.classes.setdefault(item, len(self.classes))

    def suits(self, filler: Filler, kinds: tuple[str, ...], types: tuple[str, ...], known: bool) -> bool:
        """Whether the logic program lets a filler through the kinds and the yogyata of a row."""
        return (filler.kind, filler.types & self._tested, filler.typed) in self._suiting[kinds, types, known]

    @cached_property
    def _suiting(self) -> dict[tuple[object, ...], set[tuple[str, frozenset[str], bool]]]:
        rows = {(row.kinds, row.types, row.known): row for row in self.grammar.all_rows() if not row.seen}
        keys, classes = list(rows), [(item.kind, frozenset(item.types), item.typed) for item in self.classes]
        families = {item.family: {NONE} for item in self.classes}
        facts = self._facts([replace(row, vibhaktis=(NONE,)) for row in rows.values()], families, [], [])
        suiting: dict[tuple[object, ...], set[tuple[str, frozenset[str], bool]]] = {key: set() for key in keys}
        for filler, row in _solver((), facts).atoms("fills", 2):
            suiting[keys[row]].add(classes[filler])
        return suiting

    def _family(self, kind: str, vibhakti: str) -> str:
        return f"{kind} {vibhakti.split('_')[0]}" if self.grammar.kinds[kind].verbal else kind

    @cached_property
    def _families(self) -> dict[str, set[str]]:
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
        listed = {grammar.vibhakti(text) for _, text in named_vibhaktis(grammar)}
        named = {tuple(vibhakti.split("_")) for vibhakti in listed - {ANY, NONE}}
        families: dict[str, set[str]] = {}
        for markers in sorted({parts[cut:] for parts in named for cut in (0, 1)} | {()}):
            words = [Word(key, self._morphology.analyse(key) if self._morphology.knows(key) else ()) for key in markers]
            for group in prober.groups(heads.values(), words):
                if not grammar.kinds[group.kind].joins:  # a coordinator fills as its conjunct does
                    vibhakti = frames.filler(group, frames.demands(group)[0]).vibhakti
                    families.setdefault(self._family(group.kind, vibhakti), set()).add(frames.listed_as(vibhakti))
        # An auxiliary may give a non-finite verb the vibhakti that it shows.
        for setting in (setting for setting in self.settings if setting.tams[0][1:]):
            kind, vibhakti = setting.filler[:2]
            families.setdefault(self._family(kind, vibhakti), set()).add(frames.listed_as(vibhakti))
        return families

    def solver(
        self, frames: Sequence[Demands], files: Sequence[str], facts: str, loose: Sequence[str] = ()
    ) -> tuple[Solver, list[Row]]:
        """The frames are numbered from 0, and their rows as listed. `loose` labels count as optional."""
        ids: dict[Row, int] = {}
        alike: dict[tuple[Place, str], tuple[int, Row]] = {}
        for_basic_tam: set[tuple[object, ...]] = set()
        conditional = {row.label for row in self.grammar.all_rows() if row.needs}
        demands = []
        for at, frame in enumerate(frames):
            # A frame's common rows are stated once, and again only where a TAM may change them.
            is_first = (key := (frame.kind, frame.base.names, *map(id, frame.further))) not in for_basic_tam
            for_basic_tam.add(key)
            changed = (label for rule in frame.applied for change in rule.changes for label in change.labels)
            for label in frame.labels if is_first else sorted({*frame.base.rows, *changed, *conditional}):
                if rows := [row for row in frame.rows(label) if not row.seen]:
                    for row in (row for row in rows if row not in ids):
                        ids[row] = alike.setdefault((row.place, str(row)), (len(alike), row))[0]
                    necessity = "optional" if label in loose else frame.necessity(label)
                    demands.append((at, label, necessity, [ids[row] for row in rows]))
        own = [(at, tuple(frame.base.rows)) for at, frame in enumerate(frames) if frame.base.rows]
        rows = [row for _, row in alike.values()]
        return _solver(files, self._facts(rows, self._families, demands, own) + facts), rows

    def _facts(
        self, rows: Sequence[Row], families: dict[str, set[str]], demands: Sequence[object], own: Sequence[object]
    ) -> str:
        grammar = self.grammar
        every = {vibhakti for vibhaktis in families.values() for vibhakti in vibhaktis} | {NONE}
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
        listed = [(family, tuple(sorted(vibhaktis))) for family, vibhaktis in families.items()]
        return grammar_facts(grammar) + template("inventory").render(
            classes=enumerate(self.classes), families=listed, demands=demands, own_labels=own, rows=terms
        )


def _solver(files: Sequence[str], facts: str) -> Solver:
    return Solver("".join(map(rules_of, ("inputs", "candidates", "check/inventory", *files))), facts, Clock(None))
