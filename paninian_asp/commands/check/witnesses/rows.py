"""An index of the written rows: the groups that each names, and the words that have a row for a group."""

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache, cached_property, partial
from itertools import chain, islice

from paninian_asp.commands.check.inventory import Setting
from paninian_asp.grammar.model import ANY, Row
from paninian_asp.parsing.analysis.frames import Filler

from .samples import Family, Sampler

_HEADS_A_ROW = 200


class RowIndex:
    def __init__(self, sampler: Sampler) -> None:
        self.sampler, self._grammar, self._frames = sampler, sampler.grammar, sampler.pipeline.frames
        self._suiting, self._vibhaktis = cache(self._find_suiting), cache(self._find_vibhaktis)
        self._ranks = {id(setting): at for at, setting in enumerate(sampler.settings)}

    def _find_suiting(self, kinds: tuple[str, ...], types: tuple[str, ...], known: bool) -> list[Setting]:
        """One setting for each class of words and stem of a vibhakti. Those that have the type come first."""
        suiting: dict[tuple[object, ...], Setting] = {}
        for setting in self.sampler.settings:
            filler = setting.filler
            if self.sampler.inventory.suits(filler, kinds, types, known) and not self._grammar.kinds[filler.kind].joins:
                suiting.setdefault((id(setting.entries), filler.kind, filler.vibhakti), setting)
        wanted = set(map(self._grammar.type_key, types))
        return sorted(suiting.values(), key=lambda item: wanted.isdisjoint(item.filler.types))

    def fillers(
        self, row: Row, vibhakti: str, taken: Collection[str] = (), test: Callable[[Filler], object] = bool
    ) -> Iterator[Family]:
        """Groups that the row names, whose word passes the test and is not taken."""
        for setting in self._suiting(row.kinds, row.types, row.known):
            if test(setting.filler):
                yield from self.sampler.families(setting, self._grammar.vibhakti(vibhakti), taken)

    @cached_property
    def _heads(self) -> dict[str, dict[Row, list[Setting]]]:
        """By label, the settings that have each row. Past a word's plainest TAM, only transformed rows are new."""
        heads: dict[str, dict[Row, list[Setting]]] = {}
        met: set[tuple[object, ...]] = set()
        for setting in self.sampler.settings:
            demands, words = setting.demands, (id(setting.entries), setting.demands.base.names)
            changes = (change for rule in demands.applied for change in rule.changes if change.vibhaktis)
            labels = sorted({label for own in changes for label in own.labels}) if words in met else demands.labels
            for row in (row for label in labels for row in demands.rows(label) if not row.seen):
                if row.direction == "child" and (key := (*words, row.place, row.vibhaktis)) not in met:
                    met.add(key)
                    heads.setdefault(row.label, {}).setdefault(row, []).append(setting)
            met.add(words)
        return heads

    def _names(self, row: Row, filler: Filler) -> bool:
        is_listed = not self._frames.accepted(row).isdisjoint((self._frames.listed_as(filler.vibhakti), ANY))
        return is_listed and self.sampler.inventory.suits(filler, row.kinds, row.types, row.known)

    def heads(self, filler: Filler, labels: Iterable[str] | None = None) -> list[Setting]:
        """The settings with a row that names the filler. Rows with no condition and no cost come first."""

        def plainness(pair: tuple[Row, list[Setting]]) -> tuple[bool, bool, int, int]:
            row, settings = pair
            return bool(row.when or row.head_label or row.over), row.rare, row.cost, self._ranks[id(settings[0])]

        tables = self._heads.values() if labels is None else [self._heads.get(label, {}) for label in sorted(labels)]
        rows = [(row, own) for table in tables for row, own in table.items() if self._names(row, filler)]
        return [setting for _, own in sorted(rows, key=plainness) for setting in own[:_HEADS_A_ROW]]

    def heads_with(self, row: Row) -> list[Setting]:
        return [
            item for own, listed in self._heads.get(row.label, {}).items() if own.place == row.place for item in listed
        ]

    def may_be_root(self, filler: Filler) -> bool:
        return any(self._names(row, filler) for row in self._frames.root.written_rows)

    def has_place(self, filler: Filler, labels: Collection[str] | None = None) -> bool:
        is_root = (labels is None or any(map(self._frames.root.rows, labels))) and self.may_be_root(filler)
        joins = labels is None and self._grammar.kinds[filler.kind].joins
        return bool(is_root or joins or self.heads(filler, labels))

    def _find_vibhaktis(self, labels: frozenset[str] | None) -> list[str]:
        rows = (row for row in self._grammar.all_rows() if not row.seen and (labels is None or row.label in labels))
        return [*{self._grammar.vibhakti(text): None for row in rows for text in row.vibhaktis if text != ANY}]

    def placed(
        self, settings: Iterable[Setting], labels: Collection[str] | None = None, taken: Collection[str] = ()
    ) -> Iterator[Family]:
        """A word of each setting, with a vibhakti under which it may bear one of the labels, or else any."""
        grammar, families = self._grammar, partial(self.sampler.families, taken=taken)
        listed = self._vibhaktis(None if labels is None else frozenset(labels))
        for setting in settings:
            kind, own = grammar.kinds[setting.demands.kind], setting.filler.vibhakti
            has_stem = kind.finite or kind.verbal or kind.lexical
            texts = [own, *(text for text in listed if not has_stem or text.startswith(f"{own}_"))]
            suited = (text for text in texts if self.has_place(setting.filler._replace(vibhakti=text), labels))
            marked = (family for text in suited for family in families(setting, text))
            # A row that takes any vibhakti names none, so the word's own forms are tried too.
            alone = (
                item for item in families(setting) if labels is None or self.has_place(item[0].candidate.filler, labels)
            )
            yield from islice(chain(marked, alone if labels is None or not has_stem else ()), 1)
