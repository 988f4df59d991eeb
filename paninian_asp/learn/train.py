"""Training the preference network."""

import multiprocessing
import random
import signal
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn
from tqdm import tqdm

from ..ranking.features import WORD_PREFIXES
from ..ranking.layers import Floats
from ..ranking.network import Vocabularies, save_network
from .examples import Example, Views
from .torch_network import IGNORED, Batch, Network

# Two small networks, averaged, do better than one large one or longer training.
_MEMBERS = 2
_WORDS_A_BATCH = 700
_LEARNING_RATE = 2.5e-3
_REORDERED = 0.3
_AS_TEXT, _AS_HEADS = 0.56, 0.08
_FEATURE_DROPOUT = 0.12
# A word seen n times is hidden with probability _RARITY / (_RARITY + n), so that new words are learned too.
_RARITY = 1.0


class _Encoder:
    def __init__(self, examples: list[Example], least: int) -> None:
        counts = Counter(name for example in examples for bag in example.bags for name in bag)
        kept = sorted(name for name, count in counts.items() if count >= least)

        def names(column: int) -> list[str]:
            return sorted({str(name) for example in examples for name in example[column]} - {""})

        self.vocabularies = Vocabularies(kept, names(1), names(2), names(4))
        self._ids = [{name: at for at, name in enumerate(vocabulary)} for vocabulary in self.vocabularies]
        self._bags: dict[tuple[str, ...], list[int]] = {}
        rarity = [_RARITY / (_RARITY + counts[name] / 2) if name.startswith(WORD_PREFIXES) else 0 for name in kept]
        self._hidden = np.array(rarity) + _FEATURE_DROPOUT

    def batch(self, examples: list[Example], rng: np.random.Generator) -> Batch:
        features, roles, categories, labels = self._ids
        bags = []
        for example in examples:
            for bag in example.bags:
                if bag not in self._bags:
                    self._bags[bag] = [features[name] for name in bag if name in features]
                bags.append(self._bags[bag])
        ids = np.array([feature for bag in bags for feature in bag])
        owners = np.repeat(np.arange(len(bags)), [len(bag) for bag in bags])
        kept = rng.random(len(ids)) > self._hidden[ids]

        def coded(column: int, table: dict[str, int]) -> torch.Tensor:
            return torch.tensor([[table.get(str(name), IGNORED) for name in example[column]] for example in examples])

        return Batch(
            torch.from_numpy(ids[kept]),
            torch.from_numpy(np.searchsorted(owners[kept], np.arange(len(bags)))),
            coded(1, roles),
            coded(2, categories),
            torch.tensor([example.heads for example in examples]),
            coded(4, labels),
            torch.tensor([example.attachable for example in examples]),
        )


def _epoch(views: list[Views], rng: random.Random) -> Iterator[Example]:
    for view in views:
        order = view.order(rng if rng.random() < _REORDERED else None)
        draw = rng.random()
        yield view.as_text(order) if draw < _AS_TEXT else view.as_tagged(order, heads_only=draw > 1 - _AS_HEADS)


def _steps(examples: list[Example], rng: random.Random) -> list[list[list[Example]]]:
    """Optimiser steps of about the same number of words, each made of batches of equally long sentences."""
    rng.shuffle(examples)
    examples.sort(key=lambda example: len(example.bags))
    batches: list[list[Example]] = []
    for example in examples:
        length = len(example.bags)
        if not batches or len(batches[-1][0].bags) != length or len(batches[-1]) * length >= _WORDS_A_BATCH:
            batches.append([])
        batches[-1].append(example)
    rng.shuffle(batches)
    steps: list[list[list[Example]]] = [[]]
    for batch in batches:
        if sum(len(part) * len(part[0].bags) for part in steps[-1]) >= 0.8 * _WORDS_A_BATCH:
            steps.append([])
        steps[-1].append(batch)
    return steps


class _Course(NamedTuple):
    views: list[Views]
    made_up: list[Views]
    encoder: _Encoder
    epochs: int
    seed: int


_course: _Course  # set in each training process


def _enrol(course: _Course) -> None:
    global _course
    _course = course
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    torch.set_num_threads(1)  # so that a seed gives one result
    torch.set_flush_denormal(True)


def train(views: list[Views], made_up: list[Views], path: Path, epochs: int, seed: int) -> None:
    """Train the members side by side, each in a process of its own."""
    seen = [example for view in views for example in (view.as_text(view.order(None)), view.as_tagged(view.order(None)))]
    seen += [view.as_text(view.order(None)) for view in made_up]
    # Each tree is counted twice, so this keeps what occurs in two places.
    encoder = _Encoder(seen, least=3 if len(views) > 100 else 1)
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    with context.Pool(_MEMBERS, _enrol, [_Course(views, made_up, encoder, epochs, seed)]) as pool:
        save_network(path, encoder.vocabularies, pool.map(_member, range(_MEMBERS), 1))


def _member(member: int) -> dict[str, Floats]:
    """Learn from all of the views, and a fresh part of the made-up ones, in each epoch."""
    views, made_up, encoder, epochs, seed = _course
    seed = seed * _MEMBERS + member
    rng, numbers = random.Random(seed), np.random.default_rng(seed)
    torch.manual_seed(seed)
    network = Network(*map(len, encoder.vocabularies))
    average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.98))  # type: ignore[no-untyped-call]
    optimiser = torch.optim.AdamW(network.parameters(), _LEARNING_RATE, (0.9, 0.95), weight_decay=0.06, fused=True)
    fast = torch.cpu._is_avx512_bf16_supported()
    progress = tqdm(range(epochs), "training", unit="epoch", disable=member > 0)
    for epoch in progress:
        extra = rng.sample(made_up, min(len(made_up), len(views) // 4))
        everyday = [view.as_text(view.order(rng if rng.random() < _REORDERED / 3 else None)) for view in extra]
        steps = _steps([*_epoch(views, rng), *everyday], rng)
        total = 0.0
        for number, step in enumerate(steps):
            done = (epoch + number / len(steps)) / epochs
            optimiser.param_groups[0]["lr"] = _LEARNING_RATE * min(done / 0.01 + 0.05, 1, (1.02 - done) / 0.7)
            for examples in step:
                with torch.autocast("cpu", torch.bfloat16, enabled=fast):
                    loss = network.loss(encoder.batch(examples, numbers)) / _WORDS_A_BATCH
                loss.backward()  # type: ignore[no-untyped-call]
                total += loss.item()
            torch.nn.utils.clip_grad_norm_(network.lstms.parameters(), 2.0)
            optimiser.step()
            optimiser.zero_grad()
            if number % 16 == 0 or len(steps) < 100:
                average.update_parameters(network)
        progress.set_postfix(loss=f"{total / len(steps):.3f}")
    return {name: value.numpy() for name, value in average.module.state_dict().items()}
