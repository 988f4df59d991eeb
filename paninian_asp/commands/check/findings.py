"""What a check reports."""

from pathlib import Path
from typing import Any, NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.grammar.model import Grammar

SEVERITIES = ("error", "warning", "note")
_BY_SEVERITY = {
    "error": """
        syntax undefined duplicate cycle no_paradigm uncovered_tam unsatisfiable_frame dead_row contradiction
        idle_sharing idle_agreement chart_gap unreachable_sense chart_disagrees example starred_example round_trip
        solvers_differ
    """,
    "warning": """
        unused repeated undeclared_value missing_cell doubled_cell wrong_case hidden_paradigm misinflected
        dead_vibhakti idle_transformation idle_group idle_controller caseless_agreement unknown_word no_witness
        readings_lost readings_gained
    """,
    "note": "overlap unexercised no_reduction witness unbreakable no_difference",
}
KINDS = {kind: severity for severity, kinds in _BY_SEVERITY.items() for kind in kinds.split()}


class Finding(NamedTuple):
    kind: str
    place: Place
    message: str
    remedy: str = ""
    sentence: str = ""  # a witness

    @property
    def severity(self) -> str:
        return KINDS[self.kind]

    def to_dict(self) -> dict[str, Any]:
        about = {"severity": self.severity, "kind": self.kind, "file": self.place.file, "line": self.place.line}
        return (
            about
            | {"message": self.message, "remedy": self.remedy}
            | ({"sentence": self.sentence} if self.sentence else {})
        )

    def __str__(self) -> str:
        path = Path(self.place.file)
        place = self.place._replace(file=str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path))
        return f"{place}: {self.severity} [{self.kind}]: {self.message}" + f"; {self.remedy}" * bool(self.remedy)


def is_own(grammar: Grammar, place: Place) -> bool:
    """Whether a line is in the grammar's own folder, and not in one that it extends."""
    return Path(place.file).parent == grammar.folders[-1]
