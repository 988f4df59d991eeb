"""Training networks, each in a process of its own that keeps a checkpoint after every epoch."""

import multiprocessing
import os
import random
import signal
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any, cast

import numpy as np
import torch
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn
from tqdm import tqdm

from paninian_asp.core.errors import PaninianError
from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.network import Vocabularies, read_network

from .batches import Batcher, steps
from .examples import Example
from .torch_network import Network

_LEARNING_RATE = 2.5e-3
# Larger steps waste less time in the optimiser, but a small treebank needs many.
_STEPS_AN_EPOCH, _FEWEST_WORDS_A_STEP, _MOST_WORDS_A_STEP = 300, 700, 1200


@dataclass
class Course:
    title: str
    lessons: Callable[[random.Random], list[Example]]  # draws the examples of one epoch
    vocabularies: Vocabularies
    counts: Counter[str]  # of each feature
    epochs: int
    seed: int
    start: Path | None = None  # a model whose weights to begin with
    meanings: Floats | None = None  # the encoder's embedding of each feature that names a word
    vector_size: int = 0  # of the encoder's vectors in the examples, for a teacher


def train(course: Course, checkpoints: Sequence[Path]) -> list[dict[str, Floats]]:
    """The weights of one network for each checkpoint file. Each has a seed of its own."""
    context: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    processes = [
        context.Process(target=_member, args=(course, path, member, member > 0), daemon=True)
        for member, path in enumerate(checkpoints)
    ]
    try:
        for process in processes:
            process.start()
        running = {process.sentinel: process for process in processes}
        while running:
            for sentinel in wait(list(running)):
                process = running.pop(sentinel)
                process.join()
                if process.exitcode:
                    how = "failed" if process.exitcode > 0 else "was killed, perhaps for want of memory"
                    raise PaninianError(f"a training process {how}; with --work, the same command goes on from there")
    finally:
        for process in processes:
            if process.is_alive():
                process.kill()
                process.join()
    return [{name: value.numpy() for name, value in torch.load(path)["weights"].items()} for path in checkpoints]


def _member(course: Course, checkpoint: Path, member: int, quiet: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    torch.set_num_threads(1)  # so that a seed gives one result
    torch.set_flush_denormal(True)
    trainer = _Trainer(course, member)
    done = trainer.resume(checkpoint) if checkpoint.exists() else 0
    with tqdm(desc=course.title, total=course.epochs, initial=done, unit="epoch", disable=quiet) as progress:
        for epoch in range(done, course.epochs):
            progress.set_postfix(loss=f"{trainer.epoch(epoch):.3f}", refresh=False)
            trainer.save(checkpoint, epoch + 1)
            progress.update()


class _Trainer:
    def __init__(self, course: Course, member: int) -> None:
        self._course, self._member, self._parent = course, member, os.getppid()
        self._batcher = Batcher(course.vocabularies, course.counts)
        self._seeded("start")
        network = self._network = Network(*map(len, course.vocabularies))
        network.add_inputs(course.meanings, course.vector_size)
        with torch.no_grad():
            # A word that training never shows is known by its meaning alone.
            network.embedding.weight[[course.counts[name] < 2 for name in course.vocabularies.features]] = 0
        if course.start:
            names, members = read_network(course.start)
            network.adopt(members[member % len(members)], names, course.vocabularies)
        # The embedding's sparse gradients are added to this, which spares a large matrix of zeros in each batch.
        network.embedding.weight.grad = torch.zeros_like(network.embedding.weight)
        self._average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.98))  # type: ignore[no-untyped-call]
        self._optimiser = torch.optim.AdamW(
            network.parameters(), _LEARNING_RATE, (0.9, 0.95), weight_decay=0.06, fused=True
        )

    def _seeded(self, occasion: object) -> tuple[random.Random, np.random.Generator]:
        """Each epoch has its own seed, so a resumed run is the same as an unbroken one."""
        rng = random.Random(f"{self._course.seed} {self._member} {occasion}")
        torch.manual_seed(rng.getrandbits(32))
        return rng, np.random.default_rng(rng.getrandbits(32))

    def epoch(self, epoch: int) -> float:
        """Gives the mean loss of a word."""
        network, optimiser = self._network, self._optimiser
        rng, numbers = self._seeded(epoch)
        examples = self._course.lessons(rng)
        words = sum(len(example.bags) for example in examples)
        size = max(_FEWEST_WORDS_A_STEP, min(_MOST_WORDS_A_STEP, words // _STEPS_AN_EPOCH))
        plan, total = steps(examples, size, rng), 0.0
        for number, step in enumerate(plan):
            if os.getppid() != self._parent:
                sys.exit("learn has ended, and so does its training")
            done = (epoch + number / len(plan)) / self._course.epochs
            optimiser.param_groups[0]["lr"] = _LEARNING_RATE * min(done / 0.01 + 0.05, 1, (1.02 - done) / 0.8)
            for batch in step:
                loss = network.loss(self._batcher.batch(batch, numbers))
                (loss / size).backward()  # type: ignore[no-untyped-call]
                total += loss.item()
            torch.nn.utils.clip_grad_norm_(network.lstms.parameters(), 2.0)
            optimiser.step()
            optimiser.zero_grad(set_to_none=False)
            if number % max(1, min(12, self._course.epochs * len(plan) // 400)) == 0:
                self._average.update_parameters(network)
        return total / words

    def _parts(self) -> dict[str, Any]:
        return {"network": self._network, "average": self._average, "optimiser": self._optimiser}

    def save(self, checkpoint: Path, epochs: int) -> None:
        state: dict[str, Any] = {name: part.state_dict() for name, part in self._parts().items()}
        averaged = cast(Network, self._average.module)
        draft = checkpoint.with_suffix(".part")
        torch.save(state | {"epochs": epochs, "weights": averaged.exported()}, draft)
        draft.replace(checkpoint)

    def resume(self, checkpoint: Path) -> int:
        state = torch.load(checkpoint)
        for name, part in self._parts().items():
            part.load_state_dict(state[name])
        return int(state["epochs"])
