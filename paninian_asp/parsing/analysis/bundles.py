"""Bundles of features. A cell is one value of each feature, and a bundle is a set of cells, as an integer's bits."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import product

from paninian_asp.grammar.agreement import CASE, Agreement, Values
from paninian_asp.grammar.model import Features

Bundle = int


class Bundles:
    def __init__(self, agreement: Agreement) -> None:
        declared = agreement.features
        self.titles = {name: declared[name].titles for name in agreement.feature_names if name in declared}
        self.cases = tuple(self.titles.get(CASE, ()))
        self._cells = [dict(zip(self.titles, cell, strict=True)) for cell in product(*self.titles.values())]
        self.every: Bundle = (1 << len(self._cells)) - 1
        self.by_cell = {" ".join(cell.values()): 1 << at for at, cell in enumerate(self._cells)}
        self._having = {
            (name, value): sum(1 << at for at, cell in enumerate(self._cells) if cell[name] == value)
            for name, values in self.titles.items()
            for value in values
        }
        self.of_features = lru_cache(maxsize=None)(self._of_features)
        self.only = lru_cache(maxsize=1 << 12)(self._only)
        self.name = lru_cache(maxsize=1 << 12)(self._name)

    def of(self, values: Values) -> Bundle:
        """A value that the grammar does not declare says nothing."""
        bundle = self.every
        for name, listed in values.items():
            if listed and all((name, value) in self._having for value in listed):
                bundle &= sum({self._having[name, value] for value in listed})
        return bundle

    def _of_features(self, features: Features) -> Bundle:
        return self.of(features.stated)

    def values(self, bundle: Bundle, name: str) -> tuple[str, ...]:
        return tuple(value for value in self.titles.get(name, ()) if bundle & self._having[name, value])

    def cells(self, bundle: Bundle, names: Collection[str] | None = None) -> tuple[str, ...]:
        """Each as its values, or as those of some features, as in "m sg"."""
        own = (cell for at, cell in enumerate(self._cells) if bundle >> at & 1)
        return tuple(" ".join(value for name, value in cell.items() if names is None or name in names) for cell in own)

    def others(self, names: Collection[str]) -> tuple[str, ...]:
        return tuple(name for name in self.titles if name not in names)

    def without(self, bundle: Bundle, names: Collection[str]) -> Bundle:
        """With these features left open."""
        return self.only(bundle, self.others(names))

    def _only(self, bundle: Bundle, names: tuple[str, ...]) -> Bundle:
        """With every other feature left open."""
        kept = self.cells(self.every, names)
        held = {values for at, values in enumerate(kept) if bundle >> at & 1}
        return sum(1 << at for at, values in enumerate(kept) if values in held)

    def in_case(self, bundle: Bundle, case: str) -> Bundle:
        """Its cells of one case; all of them if that is empty."""
        return bundle & self._having[CASE, case] if case else bundle

    def _name(self, bundle: Bundle) -> str:
        """As a grammar would state it: "gender=m number=sg case=o; gender=m number=pl"."""
        return "; ".join(" ".join(terms) or "any" for terms in self._terms(bundle, tuple(self.titles))) or "none"

    def _terms(self, bundle: Bundle, names: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        if not names:
            yield from [()] * bool(bundle)
            return
        name, alike = names[0], dict[Bundle, list[str]]()
        for value in self.values(bundle, name):
            alike.setdefault(self.only(bundle & self._having[name, value], names[1:]), []).append(value)
        for rest, values in alike.items():
            stated = [f"{name}={'|'.join(values)}"] * (len(values) < len(self.titles[name]))
            yield from ((*stated, *terms) for terms in self._terms(rest, names[1:]))
