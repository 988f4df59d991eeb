"""Examples as tensors: the vocabularies that number their names, and the batches of an epoch."""

import random
from collections import Counter
from collections.abc import Collection, Iterable
from itertools import chain

import numpy as np
import torch

from paninian_asp.parsing.ranking.features import WORD_PREFIXES, Bag
from paninian_asp.parsing.ranking.network import Vocabularies

from .examples import Example
from .torch_network import IGNORED, Batch

_FEATURE_DROPOUT = 0.12
# A word seen n times is hidden with probability _RARITY / (_RARITY + n), so that new words are learned too.
_RARITY, _MOST_HIDDEN = 1.0, 0.5
# A teacher sees so many words by their vectors alone, or it would go on trusting the spelling.
_BY_VECTOR_ALONE = 0.2


def feature_counts(examples: Iterable[Example]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for bag, count in Counter(bag for example in examples for bag in example.bags).items():
        for name in bag:
            counts[name] += count
    return counts


def vocabularies_of(examples: list[Example], features: Collection[str]) -> Vocabularies:
    roles, categories, labels = (
        sorted(set(chain.from_iterable(getattr(example, column) for example in examples)) - {""})
        for column in Vocabularies._fields[1:]
    )
    return Vocabularies(sorted(features), roles, categories, labels)


class Batcher:
    def __init__(self, vocabularies: Vocabularies, counts: Counter[str]) -> None:
        self._ids = [{name: at for at, name in enumerate(vocabulary)} for vocabulary in vocabularies]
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

    def batch(self, examples: list[Example], rng: np.random.Generator) -> Batch:
        bags = [self._numbered(bag) for example in examples for bag in example.bags]
        ids = np.fromiter(chain.from_iterable(bags), np.int64)
        owners = np.repeat(np.arange(len(bags)), [len(bag) for bag in bags])
        kept = rng.random(len(ids)) > self._hidden[ids]
        vectors = None
        if given := [example.vectors for example in examples if example.vectors is not None]:
            # The root and the gap have no vector.
            vectors = torch.from_numpy(np.pad(np.stack(given), [(0, 0), (1, 1), (0, 0)])).float()
            kept &= ((rng.random(len(bags)) > _BY_VECTOR_ALONE) | ~vectors.any(2).flatten().numpy())[owners]

        def coded(rows: Iterable[list[str]], table: dict[str, int]) -> torch.Tensor:
            return torch.from_numpy(np.array([[table.get(name, IGNORED) for name in row] for row in rows], np.int64))

        _, roles, categories, labels = self._ids
        return Batch(
            torch.from_numpy(ids[kept]),
            torch.from_numpy(np.searchsorted(owners[kept], np.arange(len(bags)))),
            coded((example.roles for example in examples), roles),
            coded((example.categories for example in examples), categories),
            torch.tensor([example.heads for example in examples]),
            coded((example.labels for example in examples), labels),
            torch.tensor([example.attachable for example in examples]),
            vectors,
        )


def steps(examples: list[Example], words: int, rng: random.Random) -> list[list[list[Example]]]:
    """Optimiser steps of about so many words, each made of batches of equally long sentences."""
    rng.shuffle(examples)
    examples.sort(key=lambda example: len(example.bags))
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
