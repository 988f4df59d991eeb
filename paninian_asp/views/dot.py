"""Readings as Graphviz graphs."""

from ..grammar.model import Grammar
from ..result import Result
from .text import group_text, printable


def _quoted(*lines: str) -> str:
    escaped = (printable(line).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines)
    return '"' + "\\n".join(escaped) + '"'


def dot(result: Result, top: int | None, grammar: Grammar) -> str:
    """One graph for the sentence, with a cluster for each reading."""
    title = _quoted(result.text[:1000], *[result.status] * (result.status != "ok"))
    lines = ["digraph {", f"  label={title}; labelloc=t;", "  node [shape=box, style=rounded];"]
    for rank, reading in enumerate(result.top(top), 1):
        senses = dict(reading.senses)
        lines += [f"  subgraph cluster_{rank} {{", f'    label="reading {rank}, cost {reading.cost}";']
        for group in reading.groups:
            sense = [f"({senses[group.head]})"] if group.head in senses else []
            lines.append(f"    r{rank}w{group.head} [label={_quoted(group_text(group, result.words), *sense)}];")
        styled = [
            (arc[:3], "" if arc.dependent in reading.licences else ", color=red") for arc in reading.arcs if arc.head
        ]
        for (dependent, head, label), style in [*styled, *((arc[:3], ", style=dotted") for arc in reading.shared)]:
            name = _quoted(f" {label} {grammar.label_name(label)}".rstrip())
            lines.append(f"    r{rank}w{head} -> r{rank}w{dependent} [label={name}{style}];")
        lines.append("  }")
    return "".join(line + "\n" for line in [*lines, "}"])
