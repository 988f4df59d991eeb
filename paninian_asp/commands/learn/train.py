"""Training networks, each in a process of its own that keeps a checkpoint after every epoch."""

import random
from collections.abc import Callable, Iterator, Sequence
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
from paninian_asp.parsing.solve.worker import TaskError, Worker, WorkerLostError, can_fork

from .batches import Batcher, steps
from .examples import Example
from .torch_network import Scorers

# Larger steps waste less time in the optimiser, but a small treebank needs many.
_STEPS_AN_EPOCH, _FEWEST_WORDS_A_STEP, _MOST_WORDS_A_STEP = 300, 700, 1200


@dataclass
class Course:
    title: str
    lessons: Callable[[random.Random], list[Example]]  # draws the examples of one epoch
    network: Callable[[int], Scorers]  # makes one member, before training
    batcher: Batcher
    epochs: int
    seed: int
    words_a_step: int = 0  # by the size of an epoch, unless given
    warm_up: float = 0.01  # the share of the steps in which the learning rate rises


_inherited: list[Course] = []  # a forked worker finds its course here, which is too large to send


def train(course: Course, checkpoints: Sequence[Path]) -> list[dict[str, Floats]]:
    """The weights of one network for each checkpoint file. Each has a seed of its own."""
    _inherited[:] = [course]
    workers = [Worker("training", fork=can_fork()) for _ in checkpoints]
    try:
        for member, (worker, path) in enumerate(zip(workers, checkpoints, strict=True)):
            worker.send(_losses, None if can_fork() else course, path, member)
        with tqdm(desc=course.title, total=course.epochs, unit="epoch") as progress:
            running = list(workers)
            while running:
                ready = wait([worker.pipe for worker in running])
                for worker in [own for own in running if own.pipe in ready]:
                    if (step := worker.receive()) is None:
                        running.remove(worker)
                    elif worker is workers[0]:
                        progress.set_postfix(loss=f"{step[1]:.3f}", refresh=False)
                        progress.update(step[0] - progress.n)
    except (TaskError, WorkerLostError) as error:
        how = f"failed ({error})" if isinstance(error, TaskError) else "was killed, perhaps for want of memory"
        raise PaninianError(f"a training process {how}; with --work, the same command goes on from there") from None
    finally:
        _inherited.clear()
        for worker in workers:
            worker.stop()
    return [{name: value.numpy() for name, value in torch.load(path)["weights"].items()} for path in checkpoints]


def _losses(sent: Course | None, checkpoint: Path, member: int) -> Iterator[tuple[int, float] | None]:
    """Each epoch's number and loss, and then None."""
    course = sent or _inherited[0]
    torch.set_num_threads(1)  # so that a seed gives one result
    torch.set_flush_denormal(True)
    trainer = _Trainer(course, member)
    done = trainer.resume(checkpoint) if checkpoint.exists() else 0
    for epoch in range(done, course.epochs):
        loss = trainer.epoch(epoch)
        trainer.save(checkpoint, epoch + 1)
        yield epoch + 1, loss
    yield None


class _Trainer:
    def __init__(self, course: Course, member: int) -> None:
        self._course, self._member = course, member
        self._seeded("start")
        network = self._network = course.network(member)
        self._average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.98))  # type: ignore[no-untyped-call]
        groups = [own | {"peak": own["lr"]} for own in network.rates()]
        self._optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.95), weight_decay=0.06, fused=True)

    def _seeded(self, occasion: object) -> tuple[random.Random, np.random.Generator]:
        """Each epoch has its own seed, so a resumed run is the same as an unbroken one."""
        rng = random.Random(f"{self._course.seed} {self._member} {occasion}")
        torch.manual_seed(rng.getrandbits(32))
        return rng, np.random.default_rng(rng.getrandbits(32))

    def epoch(self, epoch: int) -> float:
        """Gives the mean loss of a word."""
        network, optimiser, course = self._network, self._optimiser, self._course
        rng, numbers = self._seeded(epoch)
        examples = course.lessons(rng)
        words = sum(len(example.bags) for example in examples)
        size = course.words_a_step or max(_FEWEST_WORDS_A_STEP, min(_MOST_WORDS_A_STEP, words // _STEPS_AN_EPOCH))
        plan, total = steps(examples, size, course.batcher.size, rng), 0.0
        for number, step in enumerate(plan):
            done = (epoch + number / len(plan)) / course.epochs
            for group in optimiser.param_groups:
                group["lr"] = group["peak"] * min(done / course.warm_up + 0.05, 1, (1.02 - done) / 0.8)
            for batch in step:
                loss = network.loss(course.batcher.batch(batch, numbers))
                (loss / size).backward()  # type: ignore[no-untyped-call]
                total += loss.item()
            network.clip()
            optimiser.step()
            optimiser.zero_grad(set_to_none=False)
            if number % max(1, min(12, course.epochs * len(plan) // 400)) == 0:
                self._average.update_parameters(network)
        return total / words

    def _parts(self) -> dict[str, Any]:
        return {"network": self._network, "average": self._average, "optimiser": self._optimiser}

    def save(self, checkpoint: Path, epochs: int) -> None:
        state: dict[str, Any] = {name: part.state_dict() for name, part in self._parts().items()}
        averaged = cast(Scorers, self._average.module)
        draft = checkpoint.with_suffix(".part")
        torch.save(state | {"epochs": epochs, "weights": averaged.exported()}, draft)
        draft.replace(checkpoint)

    def resume(self, checkpoint: Path) -> int:
        state = torch.load(checkpoint)
        for name, part in self._parts().items():
            part.load_state_dict(state[name])
        return int(state["epochs"])
