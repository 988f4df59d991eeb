"""All that `explain` says of one sentence."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from paninian_asp.commands.corpus.job import FAILED, Job, Outcome
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin, Relation
from paninian_asp.io.views.text import printable
from paninian_asp.parsing.parse import Parse

from .equations import equations
from .reasons import about_arc
from .steps import steps


def explanation(result: Parse, arcs: Sequence[str], with_equations: bool) -> str:
    """The steps to the best reading, unless arcs are asked about or the equations are."""
    asked = list(dict.fromkeys(map(Pin.read, arcs)))
    for pin in asked:
        if isinstance(pin, Relation) and pin.label not in (None, *result.grammar.labels):
            raise InputError(f"{pin.text}: the grammar {result.grammar.name} has no label `{pin.label}`")
    if result.status == "error":
        lines = [f"Error: {result.message}."]
    else:
        lines = [line for pin in asked for line in about_arc(result, pin)]
        lines += equations(result) if with_equations else () if asked else steps(result)
    shown = [result.text, *(part for line in lines for part in line.split("\n")), ""]
    return "".join(printable(line) + "\n" for line in shown)


@dataclass(frozen=True)
class Explaining(Job):
    formats: ClassVar = ("text",)
    arcs: Sequence[str] = ()
    equations: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        self.pipeline.pins(self.arcs, ())

    @property
    def patience(self) -> float:
        return super().patience * (1 + len(self.arcs))  # each arc takes searches of its own

    def outcome(self, result: Parse, number: int) -> Outcome:
        return Outcome(result.status, explanation(result, self.arcs, self.equations), {FAILED: result.best is None})
