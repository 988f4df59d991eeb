"""A candidate word group, and the costs that a preference model puts on words."""

from collections.abc import Sequence
from typing import NamedTuple

from paninian_asp.grammar.model import NONE, Features, Grammar

from .morphology import Analysis, unify

BEFORE_HEAD = "<before>"
AFTER_HEAD = "<after>"
STRAY = "<stray>"  # the rule of a word that no rule groups
GIVEN = "<given>"  # the rule of a group that came with the input
GAP = "<gap>"  # the rule of a verb that the parser supplies


class Grouping(NamedTuple):
    words: tuple[int, ...]
    head: int
    kind: str
    analyses: tuple[Analysis, ...]
    morphemes: tuple[str, ...]  # the vibhakti or TAM label, as keys
    rule: str
    cost: int = 0
    induced: bool = False  # by a learned rule, or with a learned or guessed use of a word

    @property
    def analysis(self) -> Analysis:
        return self.analyses[self.words.index(self.head)]

    @property
    def marks(self) -> frozenset[str]:
        """Of all its words."""
        return frozenset([mark for analysis in self.analyses for mark in analysis.marks])


class CostTable(NamedTuple):
    """For each word, what each name costs above its cheapest. The last column is for a name that has none."""

    columns: dict[str, int]
    cells: memoryview | dict[tuple[int, int], int]  # by word and column; few are read, so few are made objects

    def cost(self, at: int, name: str) -> int:
        return self.cells[at, self.columns.get(name, -1)]

    def only(self, kept: Sequence[int]) -> "CostTable":
        columns = (*self.columns.values(), -1)
        return self._replace(cells={(at, own): self.cells[old, own] for at, old in enumerate(kept) for own in columns})


class WordCosts(NamedTuple):
    roles: CostTable  # in a group: its head, by the group's kind, or before or after its head
    categories: CostTable
    beside: tuple[list[int], list[int]]  # the costs of each word's roles before and after a head, at hand
    runners_up: list[int]  # the cost of each word's second cheapest role
    as_head: list[int]  # and of its cheapest role as a head

    def only(self, kept: Sequence[int]) -> "WordCosts":
        """As if the sentence had no words but these."""
        before, after, *others = ([own[at] for at in kept] for own in (*self.beside, self.runners_up, self.as_head))
        return WordCosts(self.roles.only(kept), self.categories.only(kept), (before, after), *others)


def own_morphemes(grammar: Grammar, analysis: Analysis) -> tuple[str, ...]:
    """What a head word brings to its group's label."""
    return (grammar.morpheme(analysis.features.suffix),) if analysis.features.suffix else ()


def marker_morphemes(grammar: Grammar, key: str, analysis: Analysis) -> tuple[str, ...]:
    """What another word brings: a postposition itself, an auxiliary its root and suffix."""
    category = grammar.categories[analysis.category]
    if not category.auxiliary:
        return (grammar.morpheme(analysis.spelling or key),) if category.marker else ()
    lemma, suffix = grammar.morpheme(analysis.lemma), grammar.morpheme(analysis.features.suffix)
    return (lemma,) if suffix in ("", NONE, lemma) else (lemma, suffix)


def agreement(grammar: Grammar, head: Analysis, analyses: Sequence[Analysis]) -> Features:
    """A group's features: its head's, narrowed by its auxiliaries."""
    features = head.features
    for analysis in analyses:
        if grammar.categories[analysis.category].auxiliary:
            features = unify(features, analysis.features) or analysis.features
    return features
