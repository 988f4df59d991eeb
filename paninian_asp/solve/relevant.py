"""The rows and arcs that are worth stating: those that some group of a window could meet."""

from collections import defaultdict
from collections.abc import Collection

from ..analysis.frames import Demands, FrameBuilder, Mark
from ..grammar.model import ANY, Row
from .clock import Clock
from .window import PricedArc, Window

_NO_ROW, _INDUCED_ROW, _WRITTEN_ROW = 0, 1, 2  # as bits


class Relevant:
    """Gathers over the windows of one program."""

    def __init__(self, frames: FrameBuilder, relaxed: bool, clock: Clock) -> None:
        self._frames, self._relaxed, self._clock = frames, relaxed, clock
        self.demands: dict[tuple[Demands, str], dict[Row, None]] = defaultdict(dict)
        self.marks: dict[Row, dict[Mark, None]] = defaultdict(dict)  # those that each row may be asked about
        self.crowded: set[tuple[Demands, str]] = set()  # the demands that several arcs may fill at once
        self._met: dict[tuple[Demands, str, Mark], int] = {}

    def arcs(self, window: Window) -> list[PricedArc] | None:
        """Take in a window. A strict reading has no use for the arcs that are not returned."""
        frames_at = {0: {self._frames.root: None}}
        for candidate in window.candidates:
            frames_at.setdefault(candidate.grouping.head, {})[candidate.demands] = None
        frames = {frame: None for own in frames_at.values() for frame in own}
        every = dict.fromkeys(candidate.mark for candidate in window.candidates)
        for frame in frames:
            for label in frame.needed:
                self.demands.setdefault((frame, label), {})
                if self._relaxed:
                    self._add(frame, label, frame.rows(label), every)
        if window.arcs is not None:
            return self._met_arcs(window, frames_at)
        for frame in frames:
            self._clock.check()
            for label in frame.labels:
                self._meet(frame, label, every)
        return None

    def _met_arcs(self, window: Window, frames_at: dict[int, dict[Demands, None]]) -> list[PricedArc]:
        shown, upward = self._marks_shown(window), self._frames.grammar.upward_labels
        kept, fillers = [], dict[tuple[int, str], int]()
        for at, arc in enumerate(window.arcs or ()):
            if at % 1024 == 0:
                self._clock.check()
            dependent, head, label, cost = arc
            best = _NO_ROW
            for frame in frames_at[head]:
                best |= self._meet(frame, label, shown[dependent])
            for frame in frames_at[dependent] if label in upward else ():
                if label in frame.upward:
                    best |= self._meet(frame, label, shown.get(head, ()))
            if self._relaxed:
                for frame in frames_at[head]:
                    self.demands.setdefault((frame, label), {})
            if self._relaxed or best >= (_WRITTEN_ROW if cost > window.induced_limit else _INDUCED_ROW):
                kept.append(arc)
                if fillers.setdefault((head, label), dependent) != dependent:
                    self.crowded.update((frame, label) for frame in frames_at[head])
        return kept

    def _meet(self, frame: Demands, label: str, marks: Collection[Mark]) -> int:
        """Take in the rows that list any of the marks, and tell what sorts they are."""
        sorts = _NO_ROW
        for mark in marks:
            if (own := self._met.get(key := (frame, label, mark))) is None:
                own = _NO_ROW
                for row in self._frames.meeting(frame, label, mark):
                    self.demands[frame, label][row] = self.marks[row][mark] = None
                    own |= _INDUCED_ROW if row.seen else _WRITTEN_ROW
                self._met[key] = own
            sorts |= own
        return sorts

    def _add(self, frame: Demands, label: str, rows: list[Row], marks: Collection[Mark]) -> None:
        self.demands[frame, label].update(dict.fromkeys(rows))
        for row in rows:
            self.marks[row].update((mark, None) for mark in marks if ANY in row.kinds or mark[0] in row.kinds)

    def _marks_shown(self, window: Window) -> dict[int, dict[Mark, None]]:
        """What each word may show to its head: a coordinator, whatever its conjuncts may."""
        shown: dict[int, dict[Mark, None]] = {}
        kinds, joins = self._frames.grammar.kinds, set()
        for candidate in window.candidates:
            group = candidate.grouping
            shown.setdefault(group.head, {})[candidate.mark] = None
            if label := kinds[group.kind].joins:
                joins.add((group.head, label))
        arcs = window.arcs if joins else None
        conjuncts = [(word, head) for word, head, label, _ in arcs or () if (head, label) in joins]
        while grown := [(word, head) for word, head in conjuncts if not shown[word].keys() <= shown[head].keys()]:
            for word, head in grown:
                shown[head].update(shown[word])
        return shown
