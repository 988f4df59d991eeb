"""Checks that generate sentences: each frame is parsed back, and each overlap gets a witness."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from paninian_asp.commands.clause import Clause, faults_of
from paninian_asp.commands.fillers import Filler
from paninian_asp.commands.generate import Generator
from paninian_asp.core.errors import InputError, Place
from paninian_asp.grammar.agreement import Govern
from paninian_asp.grammar.model import NONE, Entry, Row
from paninian_asp.parsing.pipeline import Pipeline

from .findings import Finding, is_own
from .frames import Overlap
from .inventory import Inventory, Setting

_TAMS_TRIED, _WORDS_A_CLASS = 6, 5


class GeneratedCheck:
    def __init__(self, pipeline: Pipeline, inventory: Inventory) -> None:
        self._pipeline, self._grammar, self._inventory = pipeline, pipeline.grammar, inventory
        self._generator = Generator(pipeline)
        categories = self._grammar.categories
        alike: dict[tuple[object, ...], list[Entry]] = {}
        for entry in inventory.entries:
            if not self._generator.is_verb(entry):
                alike.setdefault((entry.category, entry.types, entry.marks), []).append(entry)
        words = [entry for entries in alike.values() for entry in entries[:_WORDS_A_CLASS]]
        # Plain, typed words of open classes make the most natural sentences.
        self._words = sorted(
            words, key=lambda entry: (not categories[entry.category].open, bool(entry.marks), not entry.types)
        )
        self.parsed_back = 0

    def _suiting(self, rows: Iterable[Row], taken: Iterable[Filler]) -> Entry | None:
        rows, lemmas = list(rows), {filler.entry.lemma for filler in taken}
        suited = (entry for entry in self._words if all(self._generator.suits(entry, row) for row in rows))
        return next((entry for entry in suited if entry.lemma not in lemmas), None)

    def _clauses(self, setting: Setting, fillers: dict[str, Filler], labels: Iterable[str], turn: int) -> list[Clause]:
        """With a filler for each further label that a word can fill; none if the frame needs a clause, say.

        The vibhaktis of a row take turns.
        """
        demands = setting.demands
        if setting.entry is None or demands.kind != self._generator.finite_kind:
            return []
        for label in labels:
            entries = (self._suiting([row], fillers.values()) for row in demands.rows(label) if not row.seen)
            if label not in fillers and (entry := next(filter(None, entries), None)):
                fillers[label] = Filler(entry)
        for tam in sorted(setting.tams[:_TAMS_TRIED], key=lambda tam: len(tam) != 2):  # a verb and its tense read best
            with suppress(InputError):
                return self._generator.clauses(setting.entry, tam, fillers, turn=turn)
        return []

    def _refusals(self, clauses: Sequence[Clause]) -> list[str]:
        """A `govern` statement may refuse the very words that were picked, which is no fault of the frame."""
        rules = self._grammar.agreement.rules
        return [
            next((item.message for item in faults if not isinstance(rules.get(item.rule), Govern)), "")
            for faults in faults_of(self._pipeline, clauses)
        ]

    def round_trips(self, faulty: set[Place]) -> Iterator[Finding]:
        """Not for frames that are known to be faulty, nor for inherited ones that the grammar cannot have changed."""
        grammar, done = self._grammar, set[tuple[object, ...]]()
        general = [rule.place for rule in grammar.transformations.values()]
        general += [rule.place for rule in grammar.group_rules.values()]
        general += [paradigm.place for paradigm in grammar.paradigms.values()]
        changes_all = bool(grammar.programs) or any(is_own(grammar, place) for place in general)
        made: list[tuple[Setting, Clause]] = []
        for setting in self._inventory.settings:
            if setting.place in faulty or not (changes_all or is_own(grammar, setting.place)):
                continue
            demands = setting.demands
            changing = tuple(rule.name for rule in demands.applied if rule.changes)
            # Each frame meets each transformation; a stack of several is tried on one frame.
            key = (demands.kind, demands.base.names if len(changing) < 2 else (), changing)
            clauses = [] if key in done else self._clauses(setting, {}, demands.base.rows, len(made))
            done.update([key] if clauses else [])
            if clauses:
                made.append((setting, clauses[len(made) % len(clauses)]))
        self.parsed_back += len(made)
        for (setting, clause), refusal in zip(made, self._refusals([clause for _, clause in made]), strict=True):
            if refusal and setting.place not in faulty:
                message = f"{setting.name} generates `{clause.text}`, which does not parse back: {refusal}"
                yield Finding("round_trip", setting.place, message, "see that the group rules take these forms")
                faulty.add(setting.place)

    def witnesses(self, overlaps: list[Overlap]) -> Iterator[Finding]:
        """One for each pair of rows, where a generated sentence bears the overlap out."""
        done: set[tuple[object, ...]] = set()
        for overlap in sorted(
            overlaps, key=lambda item: sum(bool(rule.changes) for rule in item.setting.demands.applied)
        ):
            setting, (first, second), vibhakti = overlap
            key = (first.place, second.place)
            if (
                key not in done
                and any(is_own(self._grammar, place) for place in key)
                and (text := self._witness(overlap))
            ):
                done.add(key)
                group = "with no vibhakti" if vibhakti == NONE else f"with {vibhakti}"
                message = f"a group {group} can be {first.label} or {second.label} in {setting.name}, as in `{text}`"
                yield Finding("overlap", max(key, key=lambda place: (is_own(self._grammar, place), place)), message)

    def _witness(self, overlap: Overlap) -> str:
        setting, rows, vibhakti = overlap
        fillers: dict[str, Filler] = {}
        for row in rows:
            # Any two rows overlap in a word of no known type, which says nothing of the frame.
            if (entry := self._suiting(rows, fillers.values())) is None or not entry.types:
                return ""
            fillers[row.label] = Filler(entry, "", vibhakti)
        other = {rows[0].label: rows[1].label, rows[1].label: rows[0].label}
        for clause in self._clauses(setting, fillers, setting.demands.needed, 0)[:1]:
            swapped = Clause(tuple(item._replace(label=other.get(item.label, item.label)) for item in clause.phrases))
            if not any(self._refusals([clause, swapped])):
                return clause.text
        return ""
