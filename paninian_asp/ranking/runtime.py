"""Building a graph for ONNX Runtime, and running it.

The `onnx` package takes longer to import than a sentence takes to parse, so the few messages of its format that
a graph needs are encoded here, by their field numbers in onnx.proto.
"""

import os
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The runtime reports its use to its maker unless this is set before it loads.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

import onnxruntime  # noqa: E402
from onnxruntime.capi import onnxruntime_pybind11_state as _errors  # noqa: E402

GraphError = (_errors.Fail, _errors.InvalidArgument, _errors.InvalidGraph, _errors.RuntimeException)
Setting = int | str | tuple[int, ...]

_TYPES = {"float32": 1, "int8": 3, "int32": 6, "int64": 7}
_OPERATOR_SETS = {"": 17, "com.microsoft": 1}
_FORMAT_VERSION = 8


def _varint(number: int) -> bytes:
    return bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + _varint(number >> 7)


def _message(*fields: tuple[int, int | str | bytes]) -> bytes:
    parts = []
    for number, value in fields:
        if isinstance(value, int):
            parts += [_varint(number << 3), _varint(value)]
        else:
            data = value.encode() if isinstance(value, str) else value
            parts += [_varint(number << 3 | 2), _varint(len(data)), data]
    return b"".join(parts)


def _attribute(name: str, value: Setting) -> bytes:
    if isinstance(value, tuple):
        return _message((1, name), *((8, item) for item in value), (20, 7))
    return _message((1, name), *([(3, value), (20, 2)] if isinstance(value, int) else [(4, value), (20, 3)]))


class Graph:
    """Values are known by name. An array among an operator's inputs becomes a constant."""

    def __init__(self) -> None:
        self._fields: list[tuple[int, bytes]] = [(2, b"graph")]

    def input(self, name: str, dtype: str) -> str:
        self._fields.append((11, _message((1, name), (2, _message((1, _message((1, _TYPES[dtype]))))))))
        return name

    def apply(self, operator: str, *inputs: str | NDArray[Any], **attributes: Setting) -> str:
        """An operator outside the standard is named with its domain, as in `com.microsoft.Name`."""
        domain, _, kind = operator.rpartition(".")
        names = [item if isinstance(item, str) else self._constant(item) for item in inputs]
        output = f"value{len(self._fields)}"
        settings = [(5, _attribute(*pair)) for pair in attributes.items()]
        self._fields.append(
            (1, _message(*((1, name) for name in names), (2, output), (4, kind), (7, domain), *settings))
        )
        return output

    def _constant(self, array: NDArray[Any]) -> str:
        name = f"constant{len(self._fields)}"
        sizes = [(1, size) for size in array.shape]
        self._fields.append((5, _message(*sizes, (2, _TYPES[array.dtype.name]), (8, name), (9, array.tobytes()))))
        return name

    def session(self, outputs: Sequence[str]) -> Any:
        return self._session(outputs, widened=_overflows())

    def _session(self, outputs: Sequence[str], widened: bool) -> Any:
        graph = _message(*self._fields, *((12, _message((1, name))) for name in outputs))
        sets = [(8, _message((1, domain), (2, version))) for domain, version in _OPERATOR_SETS.items()]
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1  # threads would not survive a fork, and only get in the way of --jobs
        options.log_severity_level = 4  # faults come as exceptions
        options.add_session_config_entry("session.x64quantprecision", str(int(widened)))
        model = _message((1, _FORMAT_VERSION), *sets, (7, graph))
        return onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])


@cache
def _overflows() -> bool:
    """Whether sums of byte products overflow, as on x86 without VNNI, so that a slower way is needed."""
    graph, size = Graph(), 64
    weights, scale = np.full((size, size), 127, np.int8), np.ones(1, np.float32)
    product = graph.apply("com.microsoft.DynamicQuantizeMatMul", graph.input("ones", "float32"), weights, scale)
    (sums,) = graph._session([product], widened=False).run(None, {"ones": np.ones((size, size), np.float32)})
    return not np.allclose(sums, 127 * size)
