"""The layers of one trained network, as operators on bytes. learn/torch_network.py trains the same ones.

An operator rounds its input to bytes over the range of all that it is given, so sentences that go through an
LSTM together would sway each other's scores. Two more values, always at the ends of the range, hold it fixed.
"""

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .runtime import Graph

Floats = NDArray[np.float32]

_ENDS = np.array([1, -1], np.float32)
_SATURATED = 30  # past this, a gate's curve is flat
_EMBEDDED_RANGE = 4  # times the largest weight; a word's features hardly ever add up to more
_DIRECTIONS = ("l0", "l0_reverse")


def _widened(values: NDArray[Any], axis: int, blocks: int, fill: float = 0) -> NDArray[Any]:
    """With room for the two ends after each block of an axis."""
    places = np.arange(1, blocks + 1).repeat(len(_ENDS)) * (values.shape[axis] // blocks)
    return np.insert(values, places, fill, axis)


class Member:
    """Each row of a stored matrix is bytes and a scale."""

    def __init__(self, stored: dict[str, tuple[NDArray[np.int8], Floats]]) -> None:
        self._stored = stored

    @property
    def _size(self) -> int:
        return int(self._stored["lstms.0.weight_hh_l0"][0].shape[1])

    def weights(self, name: str) -> Floats:
        values, scale = self._stored[name]
        return values * scale

    def embedding(self) -> tuple[NDArray[np.int8], Floats]:
        return self._stored["embedding.weight"]

    def states(self, graph: Graph, words: str, lengths: str) -> str:
        """From embedded words to what the LSTMs make of them, both by position and then by sentence."""
        reach = np.array(_EMBEDDED_RANGE * 127 * self.embedding()[1].max(), np.float32)
        states = graph.apply("Clip", words, np.array(-reach), reach)
        for end in _ENDS * reach:
            states = graph.apply("Pad", states, np.array([0, 0, 0, 0, 0, 1]), np.array(end))
        cells = np.append(np.zeros(self._size, np.float32), _ENDS * _SATURATED)
        shape = graph.apply("Concat", np.array([2]), graph.apply("Shape", lengths), np.array([1]), axis=0)
        start = graph.apply("Expand", cells, shape)
        for layer in range(sum(name.endswith("weight_ih_l0") for name in self._stored)):
            output = self._lstm(graph, layer, states, lengths, start)
            states = graph.apply("Add", output, states) if layer else output
        units = graph.apply("Reshape", states, np.array([0, 0, 2, -1]))
        units = graph.apply("Slice", units, np.array([0]), np.array([self._size]), np.array([3]))
        return graph.apply("Reshape", units, np.array([0, 0, -1]))

    def _lstm(self, graph: Graph, layer: int, states: str, lengths: str, start: str) -> str:
        """The units at the ends have no weights and open gates, so their cells stay saturated."""
        prefix, size = f"lstms.{layer}", self._size + len(_ENDS)
        gates = np.arange(4 * self._size).reshape(4, -1)[[0, 3, 1, 2]].ravel()  # from PyTorch's order to ONNX's
        matrices, scales = [], []
        for name, blocks in (("ih", 2 if layer else 1), ("hh", 1)):
            both = [self._stored[f"{prefix}.weight_{name}_{direction}"] for direction in _DIRECTIONS]
            matrices.append(_widened(_widened(np.array([values[gates].T for values, _ in both]), 2, 4), 1, blocks))
            scales.append(_widened(np.array([scale[gates, 0] for _, scale in both]), 1, 4, 1))
            scales.append(np.zeros((2, 4 * size), np.int8))
        parts = [self.weights(f"{prefix}.bias_{name}_{side}")[gates] for side in _DIRECTIONS for name in ("ih", "hh")]
        biases = _widened(np.array(parts), 1, 4, _SATURATED)
        biases[:, -len(_ENDS) :] = _ENDS * _SATURATED
        inputs: list[Any] = [states, *matrices, biases.reshape(2, -1), lengths, "", start, "", *scales]
        output = graph.apply("com.microsoft.DynamicQuantizeLSTM", *inputs, hidden_size=size, direction="bidirectional")
        return graph.apply("Reshape", graph.apply("Transpose", output, perm=(0, 2, 1, 3)), np.array([0, 0, -1]))

    def scores(self, graph: Graph, states: str, buckets: str) -> list[str]:
        """The fields of `Encoded`, from one sentence's states."""

        def linear(inputs: str, *names: str) -> list[str]:
            """Layers on one input are one product, so that it is rounded to bytes once."""
            values, scales = zip(*(self._stored[f"{name}.weight"] for name in names), strict=True)
            ends = np.cumsum([0, *map(len, values)])
            biases = np.concatenate([self.weights(f"{name}.bias") for name in names])
            weights = np.concatenate(values).T, np.concatenate(scales)[:, 0], np.zeros(ends[-1], np.int8), biases
            product = graph.apply("com.microsoft.DynamicQuantizeMatMul", inputs, *weights)
            return [graph.apply("Slice", product, *np.array([[start], [end], [1]])) for start, end in pairwise(ends)]

        roles, categories, label_dependents, label_heads, dependents, heads = linear(
            states, "role", "category", "label_dependent", "label_head", "arc_dependent", "arc_head"
        )
        dependents, heads = graph.apply("Relu", dependents), graph.apply("Relu", heads)
        queries, by_distance = linear(dependents, "arc_query", "arc_distance")
        affinities = graph.apply("Gemm", queries, heads, transB=1)
        distances = graph.apply("GatherElements", by_distance, buckets, axis=1)
        return [roles, categories, graph.apply("Add", affinities, distances), label_dependents, label_heads]
