"""The preference network: a BiLSTM with scorers for roles, categories, heads and labels."""

import json
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from paninian_asp.core.errors import GrammarError, Place

from .features import Bag
from .layers import Floats, Member
from .runtime import Graph, GraphError

Integers = NDArray[np.int64]

MODEL_VERSION = 1
_TOGETHER, _MOST_PADDING = 12, 1.4  # sentences in one run of the LSTMs; the longest against the shortest
_DISTANCE_STEPS = (1, 2, 3, 4, 5, 6, 8, 11, 16, 24)
DISTANCES = 2 * len(_DISTANCE_STEPS) + 2


class Vocabularies(NamedTuple):
    features: list[str]
    roles: list[str]
    categories: list[str]
    labels: list[str]
    mends: Sequence[str] = ()  # none in a model that knows nothing of slips


@lru_cache(maxsize=64)
def distance_buckets(length: int) -> Integers:
    """For each dependent and head, the side and rough distance of the head; the root has its own bucket."""
    offsets = np.arange(length)[None, :] - np.arange(length)[:, None]
    buckets: Integers = np.sign(offsets) * np.searchsorted(_DISTANCE_STEPS, np.abs(offsets), "right") + len(
        _DISTANCE_STEPS
    )
    buckets[:, 0] = DISTANCES - 1
    return buckets


def as_bytes(values: Floats) -> tuple[NDArray[np.int8], Floats]:
    """Each row of a matrix as bytes and a scale, which makes a file far smaller and costs no accuracy."""
    scale = np.abs(values).max(-1, keepdims=True) / 127 + np.float32(1e-12)
    return np.round(values / scale).astype(np.int8), scale


def save_network(
    path: Path,
    vocabularies: Vocabularies,
    members: list[dict[str, Floats]],
    more: Mapping[str, Any] = {},
    **arrays: Any,
) -> None:
    """An encoder has more in its header, and one more array."""
    header = {"version": MODEL_VERSION, "members": len(members), **vocabularies._asdict(), **more}
    arrays["header"] = np.frombuffer(json.dumps(header, ensure_ascii=False).encode(), np.uint8)
    for number, weights in enumerate(members):
        for name, values in weights.items():
            arrays[f"{number}.{name}"], arrays[f"scale.{number}.{name}"] = as_bytes(values)
    # Compressing would save a tenth of the file, and double the time to load it.
    np.savez(path, allow_pickle=False, **arrays)


class Stored(NamedTuple):
    header: dict[str, Any]
    members: list[dict[str, tuple[NDArray[np.int8], Floats]]]
    encoder: bytes  # an ONNX graph, in the file of a fine-tuned encoder

    @property
    def vocabularies(self) -> Vocabularies:
        return Vocabularies(**{name: self.header[name] for name in Vocabularies._fields if name in self.header})


def _stored(path: Path) -> Stored:
    with np.load(path, allow_pickle=False) as file:
        header = json.loads(file["header"].tobytes())
        if header["version"] != MODEL_VERSION:
            cause = f"this release reads model version {MODEL_VERSION}, not {header['version']}"
            raise GrammarError(f"{cause}; upgrade paninian-asp", Place(str(path)))
        members = [
            {
                name.removeprefix(prefix): (file[name], file[f"scale.{name}"])
                for name in file.files
                if name.startswith(prefix)
            }
            for prefix in (f"{number}." for number in range(header["members"]))
        ]
        return Stored(header, members, file["encoder"].tobytes() if "encoder" in file else b"")


def is_encoder(path: Path) -> bool:
    with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as file:
        return "encoder.npy" in file.namelist()
    return False


def read_network(path: Path) -> tuple[Vocabularies, list[dict[str, Floats]]]:
    """What `save_network` was given, but for rounding."""
    stored = _stored(path)
    members = [{name: values * scale for name, (values, scale) in own.items()} for own in stored.members]
    return stored.vocabularies, members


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


class Scoring:
    """The layers over a state for each word, which a subclass makes. Its members' scores are averaged."""

    def __init__(self, path: Path) -> None:
        try:
            stored = _stored(path)
            self.vocabularies, self._members = stored.vocabularies, list(map(Member, stored.members))
            self._load_scorers(self._members)
            self._load(stored, self._members)
            self.scored(self.states([], [(), ()]))  # layers that do not fit together fail only when they run
        except GrammarError:
            raise
        except GraphError:
            raise GrammarError("the model is damaged, or is not one that `learn` wrote", Place(str(path))) from None

    def _load(self, stored: Stored, members: list[Member]) -> None:
        raise NotImplementedError

    def states(self, words: Sequence[str], bags: list[Bag]) -> list[Floats]:
        """Each member's for one sentence, from its words as they are spelt or from their features."""
        raise NotImplementedError

    def _load_scorers(self, members: list[Member]) -> None:
        graph = Graph()
        buckets = graph.input("buckets", "int64")
        scores = (own.scores(graph, graph.input(f"states{at}", "float32"), buckets) for at, own in enumerate(members))
        fields = list(zip(*scores, strict=True))
        means = [graph.apply("Mean", *parts) for parts in fields[:3]]
        self._scorer = graph.session([*means, *(graph.apply("Concat", *parts, axis=1) for parts in fields[3:])])
        self._label, self._label_bias = self._side_by_side("label")
        self._label_distance = np.concatenate([member.weights("label_distance.weight") for member in members], 1)

    def _side_by_side(self, layer: str) -> tuple[Floats, Floats]:
        """So the members' last layers give the sum of their scores in one product."""
        weights = np.concatenate([member.weights(f"{layer}.weight") for member in self._members], 1)
        return weights, np.sum([member.weights(f"{layer}.bias") for member in self._members], 0)

    def scored(self, states: list[Floats]) -> Encoded:
        inputs = {f"states{member}": own for member, own in enumerate(states)}
        return Encoded(*self._scorer.run(None, inputs | {"buckets": distance_buckets(len(states[0]))}))

    def label_scores(self, arcs: Iterable[tuple[Encoded, Integers, Integers]]) -> Floats:
        """The log probability of each label, for each sentence's given dependents and heads in turn."""
        products = []  # one for each sentence, as the rounding of a product depends on its size
        for encoded, dependents, heads in arcs:
            pairs = encoded.label_dependent.take(dependents, 0)
            pairs += encoded.label_head.take(heads, 0)
            pairs += self._label_distance.take(distance_buckets(len(encoded.arcs))[dependents, heads], 0)
            products.append(np.maximum(pairs, 0, out=pairs) @ self._label.T)
        return log_softmax((np.concatenate(products) + self._label_bias) / len(self._members))

    @cached_property
    def _mend(self) -> tuple[Floats, Floats]:
        return self._side_by_side("mend")

    def mend_chances(self, words: Sequence[str], bags: list[Bag]) -> Floats:
        """For each word, the probability that it needs each of the vocabulary's mends."""
        states, (weights, bias) = np.concatenate(self.states(words, bags), 1)[1:-1], self._mend
        return np.exp(log_softmax(((states @ weights.T + bias) / len(self._members)).astype(np.float32)))


class Network(Scoring):
    """Its members are BiLSTMs that were trained apart."""

    def _load(self, stored: Stored, members: list[Member]) -> None:
        self._ids = {name: at for at, name in enumerate(self.vocabularies.features)}
        self._embed = lru_cache(maxsize=1 << 13)(self._embedded)
        values, scales = zip(*(member.embedding() for member in members), strict=True)
        self._embedding = np.stack(values, 1), np.stack(scales, 1)
        graph = Graph()
        words, lengths = graph.input("words", "float32"), graph.input("lengths", "int32")
        own_words = (graph.apply("Gather", words, np.array(at), axis=2) for at in range(len(members)))
        self._reader = graph.session([own.states(graph, next(own_words), lengths) for own in members])

    def _embedded(self, bag: Bag) -> Floats:
        ids = np.array([self._ids[name] for name in bag if name in self._ids], np.intp)
        values, scales = self._embedding
        total: Floats = (values.take(ids, 0) * scales.take(ids, 0)).sum(0)
        return total

    def states(self, words: Sequence[str], bags: list[Bag]) -> list[Floats]:
        return next(self._states([list(map(self._embed, bags))]))

    def encode(self, sentences: Sequence[list[Bag]]) -> list[Encoded]:
        """Sentences of much the same length go together. Each gets the very scores that it would get alone."""
        order = sorted(range(len(sentences)), key=lambda at: len(sentences[at]))
        encoded: dict[int, Encoded] = {}
        while order:
            longest = _MOST_PADDING * len(sentences[order[0]])
            some = [at for at in order[:_TOGETHER] if len(sentences[at]) <= longest]
            words = [list(map(self._embed, sentences[at])) for at in some]
            encoded.update(zip(some, map(self.scored, self._states(words)), strict=True))
            del order[: len(some)]
        return [encoded[at] for at in range(len(sentences))]

    def encode_blends(self, words: list[list[tuple[Bag, float]]]) -> Encoded:
        """Each word is a weighted mean of those that it may be."""
        blends = [np.average([self._embed(bag) for bag, _ in own], 0, [weight for _, weight in own]) for own in words]
        return self.scored(next(self._states([blends])))

    def _states(self, sentences: list[list[Floats]]) -> Iterator[list[Floats]]:
        lengths = list(map(len, sentences))
        words = np.zeros((max(lengths), len(lengths), *sentences[0][0].shape), np.float32)
        for at, own in enumerate(sentences):
            words[: len(own), at] = own
        states = self._reader.run(None, {"words": words, "lengths": np.array(lengths, np.int32)})
        for at, length in enumerate(lengths):
            yield [own[:length, at] for own in states]
