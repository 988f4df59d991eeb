"""The sound readings of many short sentences under a grammar with no model, a batch to a program."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from .answers import Found
from .clock import Clock, OutOfTimeError
from .listing import TIES
from .program import Program
from .window import Choices, Window
from .written import sound_window

_BATCH, _SECONDS = 24, 20.0


class Sound(NamedTuple):
    best: Found
    readings: int  # counted as far as was asked


def soundest(program: Program, sentences: Sequence[Choices], counted: Sequence[int]) -> Iterator[Sound | None]:
    """The reading that the search would put first. None says nothing: the sentence is left to the search."""
    windows = list(map(sound_window, sentences))
    groups = [(*item[:2], item.filler.vibhakti, own.words) for own in windows for item in own.candidates]
    if program.profiler.frames.grammar.agreement.rules:
        program.profiler.describe_all(groups)
    size = _BATCH if all(map(program.can_batch, windows)) else 1
    for start in range(0, len(windows), size):
        yield from _solved(program, windows[start : start + size], counted[start : start + size])


def _solved(program: Program, windows: Sequence[Window], counted: Sequence[int]) -> list[Sound | None]:
    """One sentence varies at a time, and the others keep their best. A batch that has no answer is halved."""
    with suppress(OutOfTimeError), Clock(_SECONDS).running() as clock:
        grounded = program.ground(windows, clock)
        if best := grounded.solver.optimum():
            atoms, results = best.atoms, list[Sound | None]()
            for at, (window, root, first) in enumerate(grounded.facts.parts):
                own = {"chosen": range(first, first + len(window.candidates))}
                own |= dict.fromkeys(("arc", "picked"), range(root, root + window.ids))
                others = [(name, terms, True) for name in own for terms in atoms[name] if terms[0] not in own[name]]
                tied = grounded.solver.within(best.cost, TIES, others)
                found = min((grounded.found(answer)[at] for answer in (tied if tied[1:] else [best])), key=Found.order)
                results.append(
                    Sound(found, len(grounded.solver.within(None, counted[at], others)) if counted[at] else 0)
                )
            return results
    if len(windows) == 1:
        return [None]
    half = len(windows) // 2
    return _solved(program, windows[:half], counted[:half]) + _solved(program, windows[half:], counted[half:])
