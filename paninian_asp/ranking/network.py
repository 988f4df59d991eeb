"""The preference network on NumPy: a BiLSTM with scorers for roles, categories, heads and labels.

learn/torch_network.py trains the same layers.
"""

import json
import zipfile
import zlib
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import GrammarError, Place
from .features import Bag

Floats = NDArray[np.float32]
Integers = NDArray[np.int64]

MODEL_VERSION = 1
_DISTANCE_STEPS = (1, 2, 3, 4, 5, 6, 8, 11, 16, 24)
DISTANCES = 2 * len(_DISTANCE_STEPS) + 2


class Vocabularies(NamedTuple):
    features: list[str]
    roles: list[str]
    categories: list[str]
    labels: list[str]


@lru_cache(maxsize=64)
def distance_buckets(length: int) -> Integers:
    """For each dependent and head, the side and rough distance of the head; the root has its own bucket."""
    offsets = np.arange(length)[None, :] - np.arange(length)[:, None]
    buckets: Integers = np.sign(offsets) * np.searchsorted(_DISTANCE_STEPS, np.abs(offsets), "right") + len(
        _DISTANCE_STEPS
    )
    buckets[:, 0] = DISTANCES - 1
    return buckets


def save_network(path: Path, vocabularies: Vocabularies, members: list[dict[str, Floats]]) -> None:
    """Each row of a matrix is kept as bytes and a scale, which halves the file and costs no accuracy."""
    header = {"version": MODEL_VERSION, "members": len(members), **vocabularies._asdict()}
    arrays: dict[str, Any] = {"header": np.frombuffer(json.dumps(header, ensure_ascii=False).encode(), np.uint8)}
    for number, weights in enumerate(members):
        for name, values in weights.items():
            scale = np.abs(values).max(-1, keepdims=True) / 127 + np.float32(1e-12)
            arrays |= {f"{number}.{name}": np.round(values / scale).astype(np.int8), f"scale.{number}.{name}": scale}
    np.savez_compressed(path, allow_pickle=False, **arrays)


def log_softmax(scores: Floats) -> Floats:
    shifted = scores - scores.max(-1, keepdims=True)
    logs: Floats = shifted - np.log(np.exp(shifted).sum(-1, keepdims=True))
    return logs


class Encoded(NamedTuple):
    """One sentence after the network; position 0 is the root."""

    roles: Floats
    categories: Floats
    arcs: Floats
    label_dependent: Floats
    label_head: Floats


class _Steps(NamedTuple):
    """The words of many sentences, step by step in each direction, and how many each step has."""

    orders: tuple[Integers, Integers]
    sizes: list[int]


class _Member:
    def __init__(self, stored: dict[str, tuple[NDArray[np.int8], Floats]]) -> None:
        self._embedding = stored.pop("embedding.weight")  # most of the weights, of which a sentence needs few
        self.weights: dict[str, Floats] = {name: values * scale for name, (values, scale) in stored.items()}
        self._layers = [
            [self._direction(f"lstms.{layer}", suffix) for suffix in ("l0", "l0_reverse")]
            for layer in range(sum(name.endswith("weight_ih_l0") for name in stored))
        ]

    def _direction(self, layer: str, suffix: str) -> tuple[Floats, Floats, Floats]:
        """Gates are halved, so that one tanh serves for all four: sigmoid(x) = (tanh(x/2) + 1) / 2."""
        inputs, recurrent, first, second = (
            self.weights.pop(f"{layer}.{name}_{suffix}") for name in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        scale = np.repeat(np.array([0.5, 0.5, 1, 0.5], np.float32), recurrent.shape[1])
        return (
            np.ascontiguousarray(inputs.T * scale),
            np.ascontiguousarray(recurrent.T * scale),
            (first + second) * scale,
        )

    def embedded(self, ids: list[int]) -> Floats:
        values, scale = self._embedding
        total: Floats = (values.take(ids, 0) * scale.take(ids, 0)).sum(0)
        return total

    def _linear(self, name: str, inputs: Floats) -> Floats:
        return inputs @ self.weights[f"{name}.weight"].T + self.weights[f"{name}.bias"]

    def outputs(self, states: Floats, steps: _Steps) -> list[Floats]:
        """For each word: scores of roles, categories and distances, then its vectors for arcs and for labels."""
        for depth, layer in enumerate(self._layers):
            halves = [
                _lstm(states, order, steps.sizes, *weights) for order, weights in zip(steps.orders, layer, strict=True)
            ]
            states = np.concatenate(halves, 1) + (states if depth else 0)
        dependents, heads = (np.maximum(self._linear(name, states), 0) for name in ("arc_dependent", "arc_head"))
        return [
            *(self._linear(name, states) for name in ("role", "category")),
            *(self._linear(name, dependents) for name in ("arc_distance", "arc_query")),
            heads,
            *(self._linear(name, states) for name in ("label_dependent", "label_head")),
        ]


class Network:
    """Its members were trained apart, and their scores are averaged."""

    def __init__(self, path: Path) -> None:
        try:
            with np.load(path, allow_pickle=False) as file:
                header = json.loads(file["header"].tobytes())
                if header["version"] != MODEL_VERSION:
                    cause = f"this release reads model version {MODEL_VERSION}, not {header['version']}"
                    raise GrammarError(f"{cause}; upgrade paninian-asp", Place(str(path)))
                self._members = [
                    _Member(
                        {
                            name.removeprefix(prefix): (file[name], file[f"scale.{name}"])
                            for name in file.files
                            if name.startswith(prefix)
                        }
                    )
                    for prefix in (f"{number}." for number in range(header["members"]))
                ]
            self.vocabularies = Vocabularies(*(header[name] for name in Vocabularies._fields))
            # Side by side, the members' last layers give the sum of their scores in one product.
            self._label, self._label_distance = (
                np.concatenate([member.weights[f"{name}.weight"] for member in self._members], 1)
                for name in ("label", "label_distance")
            )
        except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile, zlib.error):
            raise GrammarError("the model is damaged, or is not one that `learn` wrote", Place(str(path))) from None
        self._label_bias = np.sum([member.weights["label.bias"] for member in self._members], 0)
        self._ids = {name: at for at, name in enumerate(self.vocabularies.features)}
        self._embed = lru_cache(maxsize=1 << 13)(self._embedded)

    def _embedded(self, bag: Bag) -> Floats:
        ids = [self._ids[name] for name in bag if name in self._ids]
        return np.array([member.embedded(ids) for member in self._members], np.float32)

    def encode(self, sentences: list[list[Bag]]) -> list[Encoded]:
        """Run many sentences at once, which is several times faster than one by one."""
        embedded = np.array([self._embed(bag) for bags in sentences for bag in bags], np.float32)
        return self._encode(embedded, np.array([len(bags) for bags in sentences]))

    def encode_blends(self, words: list[list[tuple[Bag, float]]]) -> Encoded:
        """One sentence, each word of which is a weighted mean of those that it may be."""
        blends = [np.average([self._embed(bag) for bag, _ in own], 0, [weight for _, weight in own]) for own in words]
        return self._encode(np.array(blends, np.float32), np.array([len(words)]))[0]

    def _encode(self, embedded: Floats, lengths: Integers) -> list[Encoded]:
        starts = np.cumsum(lengths) - lengths
        longest_first = np.argsort(-lengths, kind="stable")
        running = [longest_first[: int((lengths > step).sum())] for step in range(lengths.max())]
        forwards = np.concatenate([starts[alive] + step for step, alive in enumerate(running)])
        backwards = np.concatenate([starts[alive] + lengths[alive] - 1 - step for step, alive in enumerate(running)])
        steps = _Steps((forwards, backwards), [len(alive) for alive in running])
        outputs = list(
            zip(*(member.outputs(embedded[:, at], steps) for at, member in enumerate(self._members)), strict=True)
        )
        roles, categories, distances = (np.mean(parts, 0) for parts in outputs[:3])
        queries, heads, left, right = (np.concatenate(parts, 1) for parts in outputs[3:])
        encoded = []
        for start, length in zip(starts.tolist(), lengths.tolist(), strict=True):
            own = slice(start, start + length)
            arcs = queries[own] @ heads[own].T / len(self._members)
            arcs += np.take_along_axis(distances[own], distance_buckets(length), 1)
            encoded.append(Encoded(roles[own], categories[own], arcs, left[own], right[own]))
        return encoded

    def label_scores(self, encoded: Encoded, dependents: Integers, heads: Integers) -> Floats:
        """The log probability of each label, for each of the given arcs."""
        distances = self._label_distance[distance_buckets(len(encoded.arcs))[dependents, heads]]
        pairs = encoded.label_dependent[dependents] + encoded.label_head[heads] + distances
        return log_softmax((np.maximum(pairs, 0) @ self._label.T + self._label_bias) / len(self._members))


def _lstm(states: Floats, order: Integers, sizes: list[int], inputs: Floats, recurrent: Floats, bias: Floats) -> Floats:
    """One direction of a layer. `order` lists the words step by step, and `sizes` how many each step has."""
    width = len(recurrent)
    gates = states[order] @ inputs
    gates += bias
    outputs = np.empty((len(order), width), np.float32)
    hidden = cell = np.zeros((sizes[0], width), np.float32)
    start = 0
    for size in sizes:
        step = gates[start : start + size]
        step += hidden[:size] @ recurrent
        np.tanh(step, out=step)
        enter, forget, new, show = (step[:, at * width : (at + 1) * width] for at in range(4))
        cell = 0.5 * ((forget + 1) * cell[:size] + (enter + 1) * new)
        hidden = 0.5 * (show + 1) * np.tanh(cell)
        outputs[order[start : start + size]] = hidden
        start += size
    return outputs
