"""Readings as one Graphviz graph, since most of its output formats hold only one."""

import regex

from paninian_asp.parsing.parse import Parse

from .text import group_text, printable

OPENING = "digraph {\n  node [shape=box, style=rounded];\n"
CLOSING = "}\n"
# Graphviz refuses a string of over 16,384 bytes, and a node that is too wide.
_LONGEST = 1000
_LINE = regex.compile(r"\X{1,60}(?: |$)|\X{1,60}")


def _quoted(*texts: str) -> str:
    cut = (printable(text[:_LONGEST]) + "…" * (len(text) > _LONGEST) for text in texts)
    lines = (line.rstrip() for text in cut for line in _LINE.findall(text))
    escaped = (line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines)
    return '"' + "\\n".join(escaped) + '"'


def dot(result: Parse, top: int | None, number: int, plausible: bool) -> str:
    """A cluster for the sentence, with one inside it for each reading. It goes between OPENING and CLOSING."""
    title = _quoted(result.text, *[result.status] * (result.status != "ok"))
    lines = [f"subgraph cluster_{number} {{", f"  label={title}; labelloc=t;"]
    readings = result.shown(top, plausible)
    if not readings:
        lines.append(f"  s{number} [shape=plaintext, label={_quoted(result.message)}];")
    for rank, reading in enumerate(readings, 1):
        senses, node = dict(reading.senses), f"s{number}r{rank}w"
        lines += [f"  subgraph cluster_{number}_{rank} {{", f'    label="reading {rank}, cost {reading.cost}";']
        for group in reading.groups:
            sense = [f"({senses[group.head]})"] if group.head in senses else []
            lines.append(f"    {node}{group.head} [label={_quoted(group_text(group, result.words), *sense)}];")
        styled = [
            (arc[:3], "" if arc.dependent in reading.licences else ", color=red") for arc in reading.arcs if arc.head
        ]
        for (dependent, head, label), style in [*styled, *((arc[:3], ", style=dotted") for arc in reading.shared)]:
            name = _quoted(f" {label} {result.grammar.label_name(label)}".rstrip())
            lines.append(f"    {node}{head} -> {node}{dependent} [label={name}{style}];")
        lines.append("  }")
    return "".join(f"  {line}\n" for line in [*lines, "}"])
