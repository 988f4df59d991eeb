"""Bundles of features. A cell is one value of each feature, and a bundle is a set of cells, as an integer's bits."""

from collections.abc import Collection
from functools import lru_cache
from itertools import product

from paninian_asp.grammar.agreement import CASE, Agreement, Referral, Values
from paninian_asp.grammar.model import AGREEMENT, INFLECTION, Features

Bundle = int


class Bundles:
    def __init__(self, agreement: Agreement) -> None:
        declared = {name: tuple(agreement.features[name].titles) for name in INFLECTION if name in agreement.features}
        self.titles = {name: agreement.features[name].titles for name in declared}
        self.cases = declared.get(CASE, ())
        # Case comes first, so that the cells of one case are a run of bits.
        names = [name for name in (CASE, *AGREEMENT) if name in declared]
        self._cells = [dict(zip(names, cell, strict=True)) for cell in product(*map(declared.__getitem__, names))]
        self._run = len(self._cells) // max(1, len(self.cases))
        self.every: Bundle = (1 << len(self._cells)) - 1
        self._having = {
            (name, value): sum(1 << at for at, cell in enumerate(self._cells) if cell[name] == value)
            for name in names
            for value in declared[name]
        }
        self.of_features = lru_cache(maxsize=None)(self._of_features)
        self.only = lru_cache(maxsize=1 << 12)(self._only)

    def of(self, values: Values) -> Bundle:
        """A value that the grammar does not declare says nothing."""
        bundle = self.every
        for name, listed in values.items():
            if listed and all((name, value) in self._having for value in listed):
                bundle &= sum({self._having[name, value] for value in listed})
        return bundle

    def _of_features(self, features: Features) -> Bundle:
        return self.of({name: getattr(features, name) for name in INFLECTION})

    def values(self, bundle: Bundle, name: str) -> tuple[str, ...]:
        return tuple(value for value in self.titles.get(name, ()) if bundle & self._having[name, value])

    def widened(self, bundle: Bundle, values: Values) -> Bundle:
        """With the cells that differ from its own in having these values."""
        return bundle | self.without(bundle, values) & self.of(values)

    def referred(self, bundle: Bundle, referral: Referral) -> Bundle:
        """With the referred cells if it has those whose form they borrow, and otherwise without them."""
        cells, lenders = self.of(referral.cells), self.of({**referral.cells, **referral.instead})
        return bundle & ~cells | self.without(bundle & lenders, referral.instead) & cells

    def without(self, bundle: Bundle, names: Collection[str]) -> Bundle:
        """With these features left open."""
        return self.only(bundle, tuple(name for name in self.titles if name not in names))

    def _only(self, bundle: Bundle, names: tuple[str, ...]) -> Bundle:
        """With every other feature left open."""
        kept = [tuple(cell[name] for name in names) for cell in self._cells]
        held = {values for at, values in enumerate(kept) if bundle >> at & 1}
        return sum(1 << at for at, values in enumerate(kept) if values in held)

    def in_case(self, bundle: Bundle, case: str) -> Bundle:
        """Its cells of one case; all of them if that is empty."""
        return bundle & self._having[CASE, case] if case else bundle

    def caseless(self, bundle: Bundle) -> int:
        """Its gender, number and person alone, in few enough bits for clingo."""
        return self.without(bundle, (CASE,)) & (1 << self._run) - 1
