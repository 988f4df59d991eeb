"""A trained teacher as one file that ONNX Runtime can run, with its weights as bytes."""

import io
import warnings
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper

from paninian_asp.core.errors import PaninianError, first_line
from paninian_asp.parsing.ranking.encoder import SUBWORDS
from paninian_asp.parsing.ranking.layers import Floats
from paninian_asp.parsing.ranking.network import Vocabularies, as_bytes, save_network
from paninian_asp.parsing.ranking.subwords import Splitting

from .torch_teacher import ENCODER, Reader, Teacher


def save_teacher(
    path: Path, teacher: Teacher, weights: dict[str, Floats], names: Vocabularies, splitting: Splitting
) -> None:
    teacher.load_state_dict({name: torch.from_numpy(values) for name, values in weights.items()})
    scorers = {name: values for name, values in weights.items() if not name.startswith(ENCODER)}
    graph = np.frombuffer(_in_bytes(_graph(teacher.encoder)).SerializeToString(), np.uint8)
    draft = path.with_suffix(".part.npz")
    save_network(draft, names, [scorers], {"splitting": splitting._asdict()}, encoder=graph)
    draft.replace(path)


def _graph(reader: Reader) -> onnx.ModelProto:
    file, sample = io.BytesIO(), (torch.zeros((1, 5), dtype=torch.int64),)
    try:
        with warnings.catch_warnings(action="ignore"):  # of every test of a shape, which the trace makes a constant
            names = {"input_names": [SUBWORDS], "dynamic_axes": {SUBWORDS: {1: "length"}}}
            torch.onnx.export(reader.eval(), sample, file, dynamo=False, opset_version=17, **names)  # type: ignore[arg-type]
    except Exception as error:  # each kind of encoder fails in its own way
        raise PaninianError(f"this kind of encoder cannot be written for ONNX Runtime ({first_line(error)})") from None
    return onnx.load_from_string(file.getvalue())


def _in_bytes(model: onnx.ModelProto) -> onnx.ModelProto:
    """Each matrix becomes bytes and a scale for each row, which the runtime multiplies out when it loads.

    Sums of bytes would be faster, but a few outlying dimensions of the states would drown the others.
    """
    graph, nodes = model.graph, []
    looked_up = {node.input[0] for node in graph.node if node.op_type == "Gather"}
    for tensor in [own for own in graph.initializer if len(own.dims) == 2 and own.data_type == own.FLOAT]:
        name, matrix = tensor.name, numpy_helper.to_array(tensor)
        values, scale = as_bytes(matrix) if name in looked_up else (own.T for own in as_bytes(matrix.T))
        tensor.CopyFrom(numpy_helper.from_array(values, f"{name}.bytes"))
        graph.initializer.append(numpy_helper.from_array(scale, f"{name}.scale"))
        nodes.append(helper.make_node("Cast", [f"{name}.bytes"], [f"{name}.floats"], to=tensor.FLOAT))
        nodes.append(helper.make_node("Mul", [f"{name}.floats", f"{name}.scale"], [name]))
    for node in reversed(nodes):
        graph.node.insert(0, node)
    return model
