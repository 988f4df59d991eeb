"""Building a graph for ONNX Runtime, and running it."""

import os
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import helper, numpy_helper

# The runtime reports its use to its maker unless this is set before it loads.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

import onnxruntime  # noqa: E402

GraphError = (Exception,)  # the runtime's own errors have no public class in common
Setting = int | str | tuple[int, ...]

_OPERATOR_SETS = {"": 17, "com.microsoft": 1}
_FORMAT_VERSION = 8


class Graph:
    """Values are known by name. An array among an operator's inputs becomes a constant."""

    def __init__(self) -> None:
        sets = [helper.make_opsetid(*pair) for pair in _OPERATOR_SETS.items()]
        empty = helper.make_graph([], "network", [], [])
        self._model = helper.make_model(empty, ir_version=_FORMAT_VERSION, opset_imports=sets)
        self._graph = self._model.graph

    def input(self, name: str, dtype: str) -> str:
        self._graph.input.append(
            helper.make_tensor_value_info(name, helper.np_dtype_to_tensor_dtype(np.dtype(dtype)), None)
        )
        return name

    def apply(self, operator: str, *inputs: str | NDArray[Any], **attributes: Setting) -> str:
        """An operator outside the standard is named with its domain, as in `com.microsoft.Name`."""
        domain, _, kind = operator.rpartition(".")
        names = [item if isinstance(item, str) else self._constant(item) for item in inputs]
        output = f"value{len(self._graph.node)}"
        self._graph.node.append(helper.make_node(kind, names, [output], None, None, domain, None, **attributes))
        return output

    def _constant(self, array: NDArray[Any]) -> str:
        name = f"constant{len(self._graph.initializer)}"
        self._graph.initializer.append(numpy_helper.from_array(array, name))
        return name

    def session(self, outputs: Sequence[str]) -> Any:
        return self._session(outputs, widened=_overflows())

    def _session(self, outputs: Sequence[str], widened: bool) -> Any:
        self._graph.output.extend(map(helper.make_empty_tensor_value_info, outputs))
        return session(self._model.SerializeToString(), widened)


def session(model: bytes, widened: bool = False) -> Any:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # threads would not survive a fork, and only get in the way of --jobs
    options.log_severity_level = 4  # faults come as exceptions
    options.add_session_config_entry("session.x64quantprecision", str(int(widened)))
    return onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])


@cache
def _overflows() -> bool:
    """Whether sums of byte products overflow, as on x86 without VNNI, so that a slower way is needed."""
    graph, size = Graph(), 64
    weights, scale = np.full((size, size), 127, np.int8), np.ones(1, np.float32)
    product = graph.apply("com.microsoft.DynamicQuantizeMatMul", graph.input("ones", "float32"), weights, scale)
    (sums,) = graph._session([product], widened=False).run(None, {"ones": np.ones((size, size), np.float32)})
    return not np.allclose(sums, 127 * size)
