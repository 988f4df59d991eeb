"""Training examples: a tree seen as raw text, as tagged words or as group heads, in any order of phrases."""

import random
from typing import NamedTuple

from paninian_asp.grammar.model import Grammar
from paninian_asp.parsing.analysis.groups import AFTER_HEAD, BEFORE_HEAD
from paninian_asp.parsing.ranking.features import Bag, Featuriser
from paninian_asp.parsing.ranking.mends import SOUND
from paninian_asp.parsing.ranking.subwords import spelt

from .trees import Tree

NO_HEAD = -1


class Example(NamedTuple):
    """Position 0 is the root. An empty role, category, label or mend is not learned from."""

    bags: list[Bag]
    roles: list[str]
    categories: list[str]
    heads: list[int]
    labels: list[str]
    attachable: list[bool]
    words: list[str]  # as they are spelt
    mends: list[str]


def plain_example(forms: list[str], featuriser: Featuriser) -> Example:
    """A sentence with no tree, from which only slips can be learned."""
    keys, size = featuriser.morphology.grammar.keys(forms), len(forms) + 2
    words, mends = ["", *map(spelt, forms, keys), ""], ["", *[SOUND] * len(forms), ""]
    nothing = [""] * size
    return Example(featuriser.of_text(keys), nothing, nothing, [NO_HEAD] * size, nothing, [True] * size, words, mends)


class Views:
    """The examples that one tree gives."""

    def __init__(self, tree: Tree, featuriser: Featuriser, grammar: Grammar) -> None:
        self.tree = tree
        self._text = featuriser.of_text([word.key for word in tree.words])
        shown = zip(tree.sentence.tokens, tree.words, strict=True)
        self._spellings = ["", *("" if token.is_null else spelt(token.form, word.key) for token, word in shown), ""]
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
        self._phrases = opening_phrases(tree, grammar)

    def order(self, rng: random.Random | None) -> list[int]:
        """The word ids, with the phrases that open the main clause shuffled if there is an `rng`."""
        words = list(range(1, len(self.tree.words) + 1))
        if rng:
            moved = [word for phrase in rng.sample(self._phrases, len(self._phrases)) for word in phrase]
            words[: len(moved)] = moved
        return words

    def as_text(self, order: list[int]) -> Example:
        shown = [word for word in order if word not in self._nulls]
        example = self._example([*shown, self._gap or len(self._text) - 1], self._text)
        example.bags[-1] = self._text[-1]
        return example._replace(attachable=[True] * len(example.bags), mends=["", *[SOUND] * len(shown), ""])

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
            [self._spellings[word] for word in words],
            [""] * len(words),
        )


def opening_phrases(tree: Tree, grammar: Grammar) -> list[list[int]]:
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
