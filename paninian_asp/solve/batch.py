"""The best readings of many sentences from one ground program. Each is the one that `Search` finds first."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from ..analysis.words import Word
from .program import Program
from .search import Found
from .window import Candidate, Choices, Part, PricedArc, Window

_WIDTHS = (120, 350, 900)
# Each solve walks the whole program, so beyond this size a batch loses more than it saves.
_SENTENCES_A_PROGRAM, _ARCS_A_PROGRAM = 16, 350
# No clock runs here, so a larger or harder problem is left to a search of its own.
_MOST_ARCS, _MOST_TIES = 250, 24


class BestReadings:
    """Nothing is solved until a reading is asked for."""

    def __init__(self, sentences: Sequence[Choices], program: Program) -> None:
        self._sentences, self._program = sentences, program

    def of(self, choices: Choices) -> Found | None:
        """None where a narrow window does not settle it."""
        return self._found.get(choices)

    @cached_property
    def _found(self) -> dict[Choices, Found]:
        settled: dict[Choices, Found] = {}
        bounds = dict.fromkeys(self._sentences, _WIDTHS[-1])  # no best reading costs more than one that was found
        for width in _WIDTHS:
            windows = {choices: choices.window(min(width, bound)) for choices, bound in bounds.items()}
            for part in _programs(windows):
                for choices, found in self._solve(part).items():
                    if found and found.answer.cost <= found.window.limit:
                        settled[choices] = found
                        del bounds[choices]
                    elif found:
                        bounds[choices] = found.answer.cost
        return settled

    def _solve(self, windows: dict[Choices, Window]) -> dict[Choices, Found | None]:
        joined, words = _joined(windows)
        solver, facts = self._program.ground_batch(joined, words)
        roots = [part.root for part in joined.parts]
        best: dict[Choices, Found | None] = {}
        for (choices, window), root in zip(windows.items(), roots, strict=True):
            answers = solver.optima([("root", (other,), other == root) for other in roots], _MOST_TIES)
            tied = [Found(answer, window, facts) for answer in answers]
            best[choices] = min(tied, key=Found.identity) if len(tied) > 1 else next(iter(tied), None)
        return best


def _programs(windows: dict[Choices, Window]) -> Iterator[dict[Choices, Window]]:
    part: dict[Choices, Window] = {}
    size = 0
    for choices, window in windows.items():
        if window.arcs and len(window.arcs) <= _MOST_ARCS:
            part[choices], size = window, size + len(window.arcs)
        if len(part) == _SENTENCES_A_PROGRAM or size > _ARCS_A_PROGRAM:
            yield part
            part, size = {}, 0
    yield from [part] if part else []


def _joined(windows: dict[Choices, Window]) -> tuple[Window, list[Word]]:
    candidates: list[Candidate] = []
    arcs: list[PricedArc] = []
    words: list[Word] = []
    parts = []
    for choices, window in windows.items():
        root = len(words)
        parts.append(Part(root, len(choices.words), len(candidates)))
        for group, demands, offer, copies in window.candidates:
            moved = group._replace(words=tuple(word + root for word in group.words), head=group.head + root)
            candidates.append(Candidate(moved, demands, offer, copies and copies + root))
        arcs += [(dependent + root, head + root, label, cost) for dependent, head, label, cost in window.arcs or ()]
        words += [*choices.words, *[Word("gap", ()), Word("root", ())]]
    return Window(candidates, arcs, 0, tuple(parts)), words
