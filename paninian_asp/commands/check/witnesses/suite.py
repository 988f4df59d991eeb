"""A grammar's witnesses: all of them when they are asked for, and otherwise only the news that a rule has none."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from paninian_asp.commands.check.findings import Finding, is_own
from paninian_asp.commands.check.frames import Overlap
from paninian_asp.commands.check.tasks import Tasks
from paninian_asp.core.errors import InputError, Place
from paninian_asp.io.output import write_whole
from paninian_asp.io.views.text import plural

from .goals import Goal, Goals
from .report import Reported, reported
from .rows import RowIndex

_HEADING = "# Witnesses, made by `paninian-asp check --witnesses`. Writing them again replaces this file.\n"
_GOALS_A_TASK = 32
_UNASKED_GOALS = 80  # more would take too long to seek after each change


def refuse_to_replace(path: Path) -> None:
    """Only witnesses that were written before give way, as the file may be one of the grammar's."""
    if path.is_dir() or (
        path.is_file() and not path.read_bytes().startswith(_HEADING.encode()) and path.stat().st_size
    ):
        raise InputError("it exists, and was not written by `check`; name another file", Place(str(path)))


@dataclass(frozen=True)
class Suite:
    index: RowIndex
    tasks: Tasks
    report: Callable[[str], None]
    exercised: set[Place]  # an example is witness enough, however long it is
    faulty: set[Place]  # these lines have a finding already

    def listed(self, overlaps: list[Overlap], output: Path | None) -> Iterator[Finding]:
        goals = self._goals()
        found = self._sought(goals, overlaps)
        examples = [item.example for item in found if item.example]
        self.report(f"Found witnesses for {len(examples)} of {plural(len(goals), 'rule')}.")
        if output:
            write_whole(output, "\n".join([_HEADING, *examples]))
            self.report(f"Wrote them to {output}.")
        return (item.finding for item in found)

    def lacking(self, overlaps: list[Overlap]) -> Iterator[Finding]:
        goals = [goal for goal in self._goals() if goal.place not in self.exercised | self.faulty]
        if len(goals) > _UNASKED_GOALS:
            self.report(f"No example exercises {len(goals)} of its rules; --witnesses seeks a sentence for each.")
            return
        found = self._sought(goals, overlaps)
        if goals:
            number = sum(bool(item.example) for item in found)
            self.report(f"Found witnesses for {number} of the {plural(len(goals), 'rule')} that no example exercises.")
        yield from (item.finding for item in found if not item.example)

    def _goals(self) -> list[Goal]:
        return [goal for goal in Goals(self.index).all() if is_own(self.index.sampler.grammar, goal.place)]

    def _sought(self, goals: list[Goal], overlaps: list[Overlap]) -> list[Reported]:
        goals = [*goals, *Goals(self.index).overlaps(overlaps)]
        batches = self.tasks.map("Witnesses", partial(reported, self.index), goals, _GOALS_A_TASK)
        found = (item for batch in batches for item in batch)
        return [
            self._unless_exercised(item)
            for item in found
            if item.finding.kind == "overlap" or item.example or item.finding.place not in self.faulty
        ]

    def _unless_exercised(self, item: Reported) -> Reported:
        kind, place, message, *_ = item.finding
        if kind in ("no_witness", "unbreakable") and place in self.exercised:
            return Reported(Finding("witness", place, f"{message}, but an example does"))
        return item
