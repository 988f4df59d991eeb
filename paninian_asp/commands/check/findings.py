"""What a check reports."""

from pathlib import Path
from typing import Any, NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.grammar.model import Grammar

SEVERITIES = ("error", "warning", "note")
KINDS = {
    **dict.fromkeys(["syntax", "undefined", "duplicate", "cycle", "no_paradigm", "uncovered_tam"], "error"),
    **dict.fromkeys(["unsatisfiable_frame", "dead_row", "contradiction", "idle_sharing", "idle_agreement"], "error"),
    **dict.fromkeys(["chart_gap", "unreachable_sense", "chart_disagrees"], "error"),
    **dict.fromkeys(["example", "starred_example", "round_trip", "solvers_differ"], "error"),
    **dict.fromkeys(["unused", "repeated", "undeclared_value", "readings_lost", "readings_gained"], "warning"),
    **dict.fromkeys(["overlap", "unexercised", "no_reduction"], "note"),
}


class Finding(NamedTuple):
    kind: str
    place: Place
    message: str
    remedy: str = ""

    @property
    def severity(self) -> str:
        return KINDS[self.kind]

    def to_dict(self) -> dict[str, Any]:
        about = {"severity": self.severity, "kind": self.kind, "file": self.place.file, "line": self.place.line}
        return about | {"message": self.message, "remedy": self.remedy}

    def __str__(self) -> str:
        path = Path(self.place.file)
        place = self.place._replace(file=str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path))
        return f"{place}: {self.severity} [{self.kind}]: {self.message}" + f"; {self.remedy}" * bool(self.remedy)


def is_own(grammar: Grammar, place: Place) -> bool:
    """Whether a line is in the grammar's own folder, and not in one that it extends."""
    return Path(place.file).parent == grammar.folders[-1]
