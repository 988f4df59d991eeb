"""The preference network: a BiLSTM with scorers for roles, categories, heads and labels."""

import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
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
    # Compressing would save a tenth of the file, and double the time to load it.
    np.savez(path, allow_pickle=False, **arrays)


def _stored(path: Path) -> tuple[Vocabularies, list[dict[str, tuple[NDArray[np.int8], Floats]]]]:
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
    return Vocabularies(*(header[name] for name in Vocabularies._fields)), members


def read_network(path: Path) -> tuple[Vocabularies, list[dict[str, Floats]]]:
    """What `save_network` was given, but for rounding."""
    vocabularies, members = _stored(path)
    return vocabularies, [{name: values * scale for name, (values, scale) in own.items()} for own in members]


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


def _sessions(members: list[Member]) -> tuple[Any, Any]:
    """The LSTMs, for several sentences at once, and the scorers, for one."""
    reader, scorer = Graph(), Graph()
    words, lengths = reader.input("words", "float32"), reader.input("lengths", "int32")
    buckets = scorer.input("buckets", "int64")
    states, scores = [], []
    for at, member in enumerate(members):
        states.append(member.states(reader, reader.apply("Gather", words, np.array(at), axis=2), lengths))
        scores.append(member.scores(scorer, scorer.input(f"states{at}", "float32"), buckets))
    fields = list(zip(*scores, strict=True))
    means = [scorer.apply("Mean", *parts) for parts in fields[:3]]
    joined = [scorer.apply("Concat", *parts, axis=1) for parts in fields[3:]]
    return reader.session(states), scorer.session([*means, *joined])


class Network:
    """Its members were trained apart, and their scores are averaged."""

    def __init__(self, path: Path) -> None:
        try:
            self._load(path)
            self.encode([[(), ()]])  # layers that do not fit together fail only when they run
        except (OSError, ValueError, LookupError, EOFError, zipfile.BadZipFile, zlib.error, *GraphError):
            raise GrammarError("the model is damaged, or is not one that `learn` wrote", Place(str(path))) from None

    def _load(self, path: Path) -> None:
        self.vocabularies, stored = _stored(path)
        members = list(map(Member, stored))
        self._ids = {name: at for at, name in enumerate(self.vocabularies.features)}
        self._embed = lru_cache(maxsize=1 << 13)(self._embedded)
        values, scales = zip(*(member.embedding() for member in members), strict=True)
        self._embedding = np.stack(values, 1), np.stack(scales, 1)
        self._reader, self._scorer = _sessions(members)
        # Side by side, the members' last layers give the sum of their scores in one product.
        self._label, self._label_distance = (
            np.concatenate([member.weights(f"{name}.weight") for member in members], 1)
            for name in ("label", "label_distance")
        )
        self._label_bias = np.sum([member.weights("label.bias") for member in members], 0)
        self._member_count = len(members)

    def _embedded(self, bag: Bag) -> Floats:
        ids = np.array([self._ids[name] for name in bag if name in self._ids], np.intp)
        values, scales = self._embedding
        total: Floats = (values.take(ids, 0) * scales.take(ids, 0)).sum(0)
        return total

    def embedded(self, sentence: list[Bag]) -> list[Floats]:
        return list(map(self._embed, sentence))

    def encode(self, sentences: Sequence[list[Bag]]) -> list[Encoded]:
        """Sentences of much the same length go together. Each gets the very scores that it would get alone."""
        order = sorted(range(len(sentences)), key=lambda at: len(sentences[at]))
        encoded: dict[int, Encoded] = {}
        while order:
            longest = _MOST_PADDING * len(sentences[order[0]])
            some = [at for at in order[:_TOGETHER] if len(sentences[at]) <= longest]
            words = [self.embedded(sentences[at]) for at in some]
            encoded.update(zip(some, self._encode(words), strict=True))
            del order[: len(some)]
        return [encoded[at] for at in range(len(sentences))]

    def encode_blends(self, words: list[list[tuple[Bag, float]]]) -> Encoded:
        """Each word is a weighted mean of those that it may be."""
        blends = [np.average([self._embed(bag) for bag, _ in own], 0, [weight for _, weight in own]) for own in words]
        return next(self._encode([blends]))

    def _encode(self, sentences: list[list[Floats]]) -> Iterator[Encoded]:
        lengths = list(map(len, sentences))
        words = np.zeros((max(lengths), len(lengths), *sentences[0][0].shape), np.float32)
        for at, own in enumerate(sentences):
            words[: len(own), at] = own
        states = self._reader.run(None, {"words": words, "lengths": np.array(lengths, np.int32)})
        for at, length in enumerate(lengths):
            inputs = {f"states{member}": own[:length, at] for member, own in enumerate(states)}
            yield Encoded(*self._scorer.run(None, inputs | {"buckets": distance_buckets(length)}))

    def label_scores(self, arcs: Iterable[tuple[Encoded, Integers, Integers]]) -> Floats:
        """The log probability of each label, for each sentence's given dependents and heads in turn."""
        products = []  # one for each sentence, as the rounding of a product depends on its size
        for encoded, dependents, heads in arcs:
            pairs = encoded.label_dependent.take(dependents, 0)
            pairs += encoded.label_head.take(heads, 0)
            pairs += self._label_distance.take(distance_buckets(len(encoded.arcs))[dependents, heads], 0)
            products.append(np.maximum(pairs, 0, out=pairs) @ self._label.T)
        return log_softmax((np.concatenate(products) + self._label_bias) / self._member_count)
