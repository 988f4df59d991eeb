"""Training examples: a tree seen as raw text, as tagged words or as group heads, in any order of phrases."""

import random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from paninian_asp.grammar.model import Grammar
from paninian_asp.parsing.analysis.groups import AFTER_HEAD, BEFORE_HEAD
from paninian_asp.parsing.ranking.features import Bag, Featuriser

from .trees import Tree

NO_HEAD = -1
Vectors = NDArray[np.float16]  # from an encoder, a row for each word of a sentence


class Example(NamedTuple):
    """Position 0 is the root. An empty role, category or label is not learned from."""

    bags: list[Bag]
    roles: list[str]
    categories: list[str]
    heads: list[int]
    labels: list[str]
    attachable: list[bool]
    vectors: Vectors | None = None


class Views:
    """The examples that one tree gives."""

    def __init__(self, tree: Tree, featuriser: Featuriser, grammar: Grammar) -> None:
        self.tree = tree
        self._text = featuriser.of_text([word.key for word in tree.words])
        groups = list(tree.groups.values())
        self._tagged = featuriser.of_chunks(tree.sentence, tree.words, groups) if tree.sentence.is_chunked else []
        self._roles, self._categories = {}, {}
        for group in groups:
            for word, analysis in zip(group.words, group.analyses, strict=True):
                self._roles[word] = (
                    group.kind if word == group.head else BEFORE_HEAD if word < group.head else AFTER_HEAD
                )
                self._categories[word] = analysis.category
        self._nulls = [word for word, token in enumerate(tree.sentence.tokens, 1) if token.is_null]
        gaps = [word for word in self._nulls if self._roles[word] in grammar.gapping]
        self._gap = gaps[0] if len(gaps) == 1 else None
        self._phrases = _opening_phrases(tree, grammar)

    def order(self, rng: random.Random | None) -> list[int]:
        """The word ids, with the phrases that open the main clause shuffled if there is an `rng`."""
        words = list(range(1, len(self.tree.words) + 1))
        if rng:
            moved = [word for phrase in rng.sample(self._phrases, len(self._phrases)) for word in phrase]
            words[: len(moved)] = moved
        return words

    def as_text(self, order: list[int]) -> Example:
        return self._as_text(order, self._text)

    def with_slip(self, order: list[int], word: int, instead: list[Bag]) -> Example:
        """As text, with these in the word's place. The first has its role, and the others follow it in its group."""
        bags, at = [*self._text, *instead[1:]], order.index(word)
        bags[word : word + len(instead[:1])] = instead[:1]
        words = [word, *range(len(self._text), len(bags))] if instead else []
        return self._as_text([*order[:at], *words, *order[at + 1 :]], bags)

    def _as_text(self, order: list[int], bags: list[Bag]) -> Example:
        shown = [word for word in order if word not in self._nulls]
        example = self._example([*shown, self._gap or len(self._text) - 1], bags)
        example.bags[-1] = self._text[-1]
        return example._replace(attachable=[True] * len(example.bags))

    def as_tagged(self, order: list[int], heads_only: bool = False) -> Example:
        shown = [word for word in order if word in self.tree.groups or not heads_only]
        nothing = [""] * (len(shown) + 1)
        return self._example(shown, self._tagged or self._text)._replace(roles=nothing, categories=nothing)

    def _example(self, shown: list[int], bags: list[Bag]) -> Example:
        words = [0, *shown]
        position = {word: at for at, word in enumerate(words)}
        arcs = [self.tree.arcs.get(word, (word, NO_HEAD, "")) for word in words]
        heads = [position.get(head, NO_HEAD) for _, head, _ in arcs]
        return Example(
            [bags[word] for word in words],
            [self._roles.get(word, AFTER_HEAD if word else "") for word in words],
            [self._categories.get(word, "") for word in words],
            heads,
            [label if head != NO_HEAD else "" for head, (_, _, label) in zip(heads, arcs, strict=True)],
            [word == 0 or word in self.tree.groups for word in words],
        )


def _opening_phrases(tree: Tree, grammar: Grammar) -> list[list[int]]:
    """The unbroken phrases that stand first under a free-order root, up to the one that is bound to the verb."""
    root = tree.root
    if not grammar.kinds[tree.groups[root].kind].free:
        return []
    phrases: list[list[int]] = []
    start = 1
    for child in tree.dependents(root):
        words = tree.phrase(child)
        if child > root or words != list(range(start, start + len(words))) or tree.arcs[child].label in grammar.bound:
            break
        phrases.append(words)
        start += len(words)
    return phrases
