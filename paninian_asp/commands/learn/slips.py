"""Faults planted in training sentences. The tree is kept, so the model learns that a slip does not bend it."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from paninian_asp.grammar.model import NONE, Grammar
from paninian_asp.parsing.analysis.morphology import Analysis

from .trees import Tree

_OF_VIBHAKTI = 0.35  # the share of slips that add or drop a vibhakti, where the sentence allows it
_LEAST_SEEN = 2  # a rarer form of a lemma may be a slip of the annotation


class Slip(NamedTuple):
    """The keys that stand in a word's place: another form, none, or the word and a postposition."""

    word: int
    keys: tuple[str, ...]


class Slips:
    def __init__(self, trees: Iterable[Tree], grammar: Grammar) -> None:
        self._grammar = grammar
        animacy = grammar.preferences.get("animacy")
        self._karta = animacy.label if animacy else ""
        seen: defaultdict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
        for tree in trees:
            for group in tree.groups.values():
                for word, analysis in zip(group.words, group.analyses, strict=True):
                    seen[self._cell(analysis)][tree.words[word - 1].key] += not tree.sentence.tokens[word - 1].is_null
        self._forms = {cell: [key for key, count in own.items() if count >= _LEAST_SEEN] for cell, own in seen.items()}

    def _cell(self, analysis: Analysis) -> tuple[str, str, str]:
        """The forms that share this differ in gender, number, person or case alone."""
        suffix = analysis.features.suffix
        return analysis.category, self._grammar.key(analysis.lemma), self._grammar.morpheme(suffix) if suffix else NONE

    def draw(self, tree: Tree, rng: random.Random) -> Slip | None:
        slips = self._of_vibhakti(tree) if rng.random() < _OF_VIBHAKTI else []
        slips = [slip for slip in slips or self._of_inflection(tree) if not tree.sentence.tokens[slip.word - 1].is_null]
        return rng.choice(slips) if slips else None

    def _of_inflection(self, tree: Tree) -> list[Slip]:
        return [
            Slip(word, (key,))
            for group in tree.groups.values()
            for word, analysis in zip(group.words, group.analyses, strict=True)
            for key in self._forms.get(self._cell(analysis), ())
            if key != tree.words[word - 1].key
        ]

    def _of_vibhakti(self, tree: Tree) -> list[Slip]:
        """A karaka loses its one marker, or a bare karta gains a reserved one."""
        grammar, slips = self._grammar, []
        for word, head, label in tree.arcs.values():
            group = tree.groups[word]
            if not head or not grammar.kinds[tree.groups[head].kind].finite or label not in grammar.needed_labels:
                continue
            if grammar.kinds[group.kind].finite or grammar.kinds[group.kind].verbal or len(group.morphemes) > 1:
                continue
            category, lemma, suffix = self._cell(group.analysis)
            markers = [
                own
                for own, analysis in zip(group.words, group.analyses, strict=True)
                if own != word and grammar.categories[analysis.category].marker
            ]
            if markers:
                slips.append(Slip(markers[0], ()))
            elif suffix != NONE:
                slips += [Slip(word, (key,)) for key in self._forms.get((category, lemma, NONE), [])[:1]]
            elif label == self._karta and not grammar.markers_before:
                for marker in sorted(grammar.reserved):
                    fused = self._forms.get((category, lemma, marker), [])[:1]
                    slips.append(Slip(word, tuple(fused) or (tree.words[word - 1].key, marker)))
        return slips
