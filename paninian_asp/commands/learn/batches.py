"""Examples as tensors: the vocabularies that number their names, and the batches of an epoch."""

import random
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray

from paninian_asp.parsing.ranking.features import WORD_PREFIXES, Bag
from paninian_asp.parsing.ranking.mends import OTHER, SOUND
from paninian_asp.parsing.ranking.network import Vocabularies
from paninian_asp.parsing.ranking.subwords import Subwords

from .examples import Example
from .torch_network import IGNORED, Batch

_FEATURE_DROPOUT = 0.12
# A word seen n times is hidden with probability _RARITY / (_RARITY + n), so that new words are learned too.
_RARITY, _MOST_HIDDEN = 1.0, 0.5
_MOST_MENDS = 150


def feature_counts(examples: Iterable[Example]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for bag, count in Counter(bag for example in examples for bag in example.bags).items():
        for name in bag:
            counts[name] += count
    return counts


def vocabularies_of(examples: list[Example], features: Collection[str]) -> Vocabularies:
    roles, categories, labels, mends = (
        Counter(name for example in examples for name in getattr(example, column) if name)
        for column in Vocabularies._fields[1:]
    )
    common = {SOUND, OTHER, *dict(mends.most_common(_MOST_MENDS))}
    return Vocabularies(*map(sorted, (features, roles, categories, labels, common)))


class Batcher:
    """A subclass makes the inputs of its kind of network."""

    def __init__(self, vocabularies: Vocabularies) -> None:
        self._ids = [{name: at for at, name in enumerate(vocabulary)} for vocabulary in vocabularies]

    def inputs(self, examples: list[Example], rng: np.random.Generator) -> Sequence[NDArray[Any]]:
        raise NotImplementedError

    def size(self, example: Example) -> int:
        """Of equally long sentences, those of like size go together, as padding costs as much as words."""
        return 0

    def batch(self, examples: list[Example], rng: np.random.Generator) -> Batch:
        def coded(rows: Iterable[list[str]], table: dict[str, int], rare: int = IGNORED) -> torch.Tensor:
            return torch.tensor([[table.get(name, rare) if name else IGNORED for name in row] for row in rows])

        _, roles, categories, labels, mends = self._ids
        return Batch(
            tuple(map(torch.from_numpy, self.inputs(examples, rng))),
            coded((example.roles for example in examples), roles),
            coded((example.categories for example in examples), categories),
            torch.tensor([example.heads for example in examples]),
            coded((example.labels for example in examples), labels),
            coded((example.mends for example in examples), mends, mends[OTHER]),
            torch.tensor([example.attachable for example in examples]),
        )


class FeatureBatcher(Batcher):
    def __init__(self, vocabularies: Vocabularies, counts: Counter[str]) -> None:
        super().__init__(vocabularies)
        self._bags: dict[Bag, list[int]] = {}
        rarity = [
            _RARITY / (_RARITY + counts[name]) if name.startswith(WORD_PREFIXES) else 0
            for name in vocabularies.features
        ]
        self._hidden = np.minimum(rarity, _MOST_HIDDEN) + _FEATURE_DROPOUT

    def _numbered(self, bag: Bag) -> list[int]:
        if (ids := self._bags.get(bag)) is None:
            ids = self._bags[bag] = [self._ids[0][name] for name in bag if name in self._ids[0]]
        return ids

    def inputs(self, examples: list[Example], rng: np.random.Generator) -> Sequence[NDArray[Any]]:
        bags = [self._numbered(bag) for example in examples for bag in example.bags]
        ids = np.fromiter(chain.from_iterable(bags), np.int64)
        owners = np.repeat(np.arange(len(bags)), [len(bag) for bag in bags])
        kept = rng.random(len(ids)) > self._hidden[ids]
        return ids[kept], np.searchsorted(owners[kept], np.arange(len(bags)))


class SubwordBatcher(Batcher):
    def __init__(self, vocabularies: Vocabularies, subwords: Subwords) -> None:
        super().__init__(vocabularies)
        self._subwords = subwords

    def size(self, example: Example) -> int:
        return sum(len(self._subwords.of_word(word)) for word in example.words[1:-1])

    def inputs(self, examples: list[Example], rng: np.random.Generator) -> Sequence[NDArray[Any]]:
        split = [self._subwords.of_sentence(example.words[1:-1]) for example in examples]
        longest = max(len(ids) for ids, _ in split)

        def padded(rows: Iterable[NDArray[Any]]) -> NDArray[Any]:
            return np.stack([np.pad(own, [*[(0, 0)] * (own.ndim - 1), (0, longest - own.shape[-1])]) for own in rows])

        ids = [np.array(ids) for ids, _ in split]
        return padded(ids), padded(shares for _, shares in split), padded(map(np.ones_like, ids))


def steps(
    examples: list[Example], words: int, size: Callable[[Example], int], rng: random.Random
) -> list[list[list[Example]]]:
    """Optimiser steps of about so many words, each made of batches of equally long sentences."""
    rng.shuffle(examples)
    examples.sort(key=lambda example: (len(example.bags), size(example)))
    batches: list[list[Example]] = []
    for example in examples:
        length = len(example.bags)
        if not batches or len(batches[-1][0].bags) != length or len(batches[-1]) * length >= words:
            batches.append([])
        batches[-1].append(example)
    rng.shuffle(batches)
    found: list[list[list[Example]]] = [[]]
    for batch in batches:
        if sum(len(part) * len(part[0].bags) for part in found[-1]) >= 0.8 * words:
            found.append([])
        found[-1].append(batch)
    return found
