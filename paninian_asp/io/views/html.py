"""One self-contained page. page/ holds its markup, style and script; this module gives them the data."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from paninian_asp.core.reading import Arc, Reading
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.solve.graph import best_graph

from .text import cut_text, difference_text, fault_text, group_notes, percent, printable

_MOST_CANDIDATES = 400


@cache
def _parts() -> Any:
    loader = FileSystemLoader(Path(__file__).parent / "page")
    environment = Environment(loader=loader, undefined=StrictUndefined, autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    return environment.get_template("page.html.j2").module


def opening() -> str:
    return str(_parts().opening())


def closing() -> str:
    return str(_parts().closing())


def section(result: Parse, top: int | None, plausible: bool = False) -> str:
    readings = result.shown(top, plausible)
    reasons: dict[str, int] = {}  # each is stated once, as most recur in every reading
    data: dict[str, Any] = {
        "words": list(map(printable, result.words)),
        "complete": len(readings) == len(result.plausible()) if plausible else result.complete,
        "plausible": plausible,
        "cut": cut_text(result) if plausible and result.is_cut else "",
        "readings": [_reading(reading, result, reasons) for reading in readings],
        "candidates": _candidates(result),
        "reasons": list(reasons),
    }
    labels = {arc.label for reading in readings for arc in reading.arcs} | {arc.label for arc in data["candidates"]}
    labels.update(arc.label for reading in readings for arc in reading.shared)
    data["names"] = {label: result.grammar.label_name(label) for label in sorted(labels)}
    return str(_parts().section(printable(result.text), result.status, printable(result.message), data))


def notebook_frame(result: Parse) -> str:
    """A frame keeps the page's style and script apart from the notebook's."""
    return str(_parts().frame(opening() + section(result, None, plausible=True) + closing()))


def _reading(reading: Reading, result: Parse, reasons: dict[str, int]) -> dict[str, Any]:
    def stated(reason: str) -> int:
        return reasons.setdefault(reason, len(reasons))

    def reason(arc: Arc) -> str:
        licence = reading.licences.get(arc.dependent)
        return f"Licensed by {licence}." if licence else "No row licenses it."

    return {
        "cost": reading.cost,
        "probability": "" if reading.probability is None else percent(reading.probability),
        "probabilities": {word: percent(own) for word, own in reading.probabilities.items()},
        "gloss": printable(reading.gloss),
        "differences": list(map(difference_text, reading.differences)),
        "groups": [
            [group.head, group.words, "; ".join(group_notes(group, reading, result.grammar))]
            for group in reading.groups
        ],
        "arcs": [[*arc, stated(reason(arc)), arc.dependent in reading.licences] for arc in reading.arcs],
        "shared": [[*arc[:3], stated(f"Shared by the rule {arc.rule}.")] for arc in reading.shared],
        "violations": [fault_text(item, result.words) for item in reading.violations],
    }


def _candidates(result: Parse) -> list[Arc]:
    """The cheapest and shortest, if there are more than a picture can hold."""
    graph = result.search and best_graph(result.search)
    arcs = graph.arcs if graph else {}
    return sorted(
        sorted(arcs, key=lambda arc: (arcs[arc], abs(arc.dependent - (arc.head or arc.dependent))))[:_MOST_CANDIDATES]
    )
