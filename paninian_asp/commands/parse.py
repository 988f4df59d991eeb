"""The readings of a corpus, in any output format."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from paninian_asp.io.formats.conllu import without_copied_trees
from paninian_asp.io.output import Finishing
from paninian_asp.io.views import svg
from paninian_asp.io.views.render import OUTPUT_FORMATS, View
from paninian_asp.parsing.parse import Parse

from .corpus.job import FAILED, Job, Outcome, Tally, left_out


@dataclass(frozen=True)
class Parsing(Job):
    formats: ClassVar = OUTPUT_FORMATS
    top: int | None = 1
    layout: str | None = None
    colour: bool = False
    plausible: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        _ = self.view

    @cached_property
    def view(self) -> View:
        return View(self.format, self.top, self.layout, self.colour, self.plausible)

    @property
    def sifts(self) -> bool:
        return self.view.sifts

    @property
    def opening(self) -> str:
        return self.view.opening

    def closing(self, tally: Tally) -> str:
        return self.view.closing

    @property
    def revision(self) -> Callable[[list[str]], list[str]] | None:
        return without_copied_trees if self.format == "ud" else None

    @property
    def finishing(self) -> Finishing | None:
        return (lambda lines: svg.stacked(map(bytes.decode, lines))) if self.format == "svg" else None

    def outcome(self, result: Parse, number: int) -> Outcome:
        # A table has no row for such a sentence.
        errors = left_out(result, "parsed") if self.format == "csv" else (result.message,) * (result.status == "error")
        return Outcome(result.status, self.view.render(result, number), {FAILED: result.best is None}, errors)

    def summary(self, tally: Tally, is_typed: bool) -> list[str]:
        return [] if is_typed and tally.statuses.total() == 1 else [str(tally)]

    @property
    def first_options(self) -> str:
        return (
            f"Job(grammar={self.pipeline.name!r}, view=View(format={self.format!r}, top={self.top}, "
            f"layout={self.layout!r}, colour={self.colour}), strict={self.strict}, pin={self.pin}, "
            f"forbid={self.forbid}, timeout={self.timeout})"
        ) + " plausible=True" * self.plausible
