"""The preference network: a BiLSTM with scorers for roles, categories, heads and labels.

learn/torch_network.py trains the same layers. Here they run on bytes, which is several times faster, and on one
sentence at a time, so that the rounding owes nothing to its neighbours.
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
from .runtime import Graph, GraphError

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


class _Member:
    """One trained network. Each row of a matrix is bytes and a scale."""

    def __init__(self, stored: dict[str, tuple[NDArray[np.int8], Floats]]) -> None:
        self._stored = stored

    def weights(self, name: str) -> Floats:
        values, scale = self._stored[name]
        return values * scale

    def embedded(self, ids: list[int]) -> Floats:
        values, scale = self._stored["embedding.weight"]
        total: Floats = (values.take(ids, 0) * scale.take(ids, 0)).sum(0)
        return total

    def scores(self, graph: Graph, states: str, buckets: str) -> list[str]:
        """The fields of `Encoded`, from the embedded words."""
        for layer in range(sum(name.endswith("weight_ih_l0") for name in self._stored)):
            output = self._lstm(graph, f"lstms.{layer}", states)
            states = graph.apply("Add", output, states) if layer else output
        states = graph.apply("Flatten", states)

        def linear(name: str, inputs: str = states) -> str:
            values, scale = self._stored[f"{name}.weight"]
            zeros, bias = np.zeros(len(values), np.int8), self.weights(f"{name}.bias")
            return graph.apply("com.microsoft.DynamicQuantizeMatMul", inputs, values.T, scale[:, 0], zeros, bias)

        dependents, heads = (graph.apply("Relu", linear(name)) for name in ("arc_dependent", "arc_head"))
        affinities = graph.apply("Gemm", linear("arc_query", dependents), heads, transB=1)
        distances = graph.apply("GatherElements", linear("arc_distance", dependents), buckets, axis=1)
        arcs = graph.apply("Add", affinities, distances)
        return [linear("role"), linear("category"), arcs, linear("label_dependent"), linear("label_head")]

    def _lstm(self, graph: Graph, layer: str, states: str) -> str:
        size = self._stored[f"{layer}.weight_hh_l0"][0].shape[1]
        gates = np.arange(4 * size).reshape(4, size)[[0, 3, 1, 2]].ravel()  # from PyTorch's order to ONNX's
        directions = ("l0", "l0_reverse")
        matrices, scales = [], []
        for name in ("ih", "hh"):
            both = [self._stored[f"{layer}.weight_{name}_{direction}"] for direction in directions]
            matrices.append(np.array([values[gates].T for values, _ in both]))
            scales += [np.array([scale[gates, 0] for _, scale in both]), np.zeros((2, 4 * size), np.int8)]
        biases = [self.weights(f"{layer}.bias_{name}_{side}")[gates] for side in directions for name in ("ih", "hh")]
        inputs: list[Any] = [states, *matrices, np.array(biases).reshape(2, -1), "", "", "", "", *scales]
        output = graph.apply("com.microsoft.DynamicQuantizeLSTM", *inputs, hidden_size=size, direction="bidirectional")
        return graph.apply("Reshape", output, np.array([-1, 1, 2 * size], np.int64))


class Network:
    """Its members were trained apart, and their scores are averaged."""

    def __init__(self, path: Path) -> None:
        try:
            self._load(path)
            self.encode([(), ()])  # layers that do not fit together fail only when they run
        except (OSError, ValueError, LookupError, EOFError, zipfile.BadZipFile, zlib.error, *GraphError):
            raise GrammarError("the model is damaged, or is not one that `learn` wrote", Place(str(path))) from None

    def _load(self, path: Path) -> None:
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
        self._ids = {name: at for at, name in enumerate(self.vocabularies.features)}
        self._embed = lru_cache(maxsize=1 << 13)(self._embedded)
        self._session = self._built()
        # Side by side, the members' last layers give the sum of their scores in one product.
        self._label, self._label_distance = (
            np.concatenate([member.weights(f"{name}.weight") for member in self._members], 1)
            for name in ("label", "label_distance")
        )
        self._label_bias = np.sum([member.weights("label.bias") for member in self._members], 0)

    def _built(self) -> Any:
        graph = Graph()
        words, buckets = graph.input("words", "float32"), graph.input("buckets", "int64")
        scores = [
            member.scores(graph, graph.apply("Gather", words, np.array([at], np.int64), axis=1), buckets)
            for at, member in enumerate(self._members)
        ]
        fields = list(zip(*scores, strict=True))
        means = [graph.apply("Mean", *parts) for parts in fields[:3]]
        return graph.session([*means, *(graph.apply("Concat", *parts, axis=1) for parts in fields[3:])])

    def _embedded(self, bag: Bag) -> Floats:
        ids = [self._ids[name] for name in bag if name in self._ids]
        return np.array([member.embedded(ids) for member in self._members], np.float32)

    def encode(self, bags: list[Bag]) -> Encoded:
        return self._encode([self._embed(bag) for bag in bags])

    def encode_blends(self, words: list[list[tuple[Bag, float]]]) -> Encoded:
        """Each word is a weighted mean of those that it may be."""
        return self._encode(
            [np.average([self._embed(bag) for bag, _ in own], 0, [weight for _, weight in own]) for own in words]
        )

    def _encode(self, words: list[Floats]) -> Encoded:
        inputs = {"words": np.array(words, np.float32), "buckets": distance_buckets(len(words))}
        return Encoded(*self._session.run(None, inputs))

    def label_scores(self, encoded: Encoded, dependents: Integers, heads: Integers) -> Floats:
        """The log probability of each label, for each of the given arcs."""
        distances = self._label_distance[distance_buckets(len(encoded.arcs))[dependents, heads]]
        pairs = encoded.label_dependent[dependents] + encoded.label_head[heads] + distances
        return log_softmax((np.maximum(pairs, 0) @ self._label.T + self._label_bias) / len(self._members))
