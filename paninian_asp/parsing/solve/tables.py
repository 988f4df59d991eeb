"""The part of the grammar's tables that the rules can look up for some windows.

A learned grammar has thousands of rows, and a sentence asks about a few. This is an index, and judges nothing: a row
is stated if it names a kind and a vibhakti that are at hand, and leaving the others unstated changes no answer of the
rules in asp/. A grammar's own rules may look up anything, so they get the tables in full.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence

from paninian_asp.grammar.meaning import SharingRule
from paninian_asp.grammar.model import ANY, Row
from paninian_asp.parsing.analysis.frames import Demands, FrameBuilder, Signature

from .clock import Clock
from .window import Window

Index = Callable[[Demands, str, Signature], list[Row]]


def rows_naming(frames: FrameBuilder, frame: Demands, label: str, signature: Signature) -> list[Row]:
    kinds, vibhaktis = ({name, ANY} for name in signature)
    return [row for row in frame.rows(label) if kinds.intersection(row.kinds) and vibhaktis & frames.accepted(row)]


class Tables:
    def __init__(
        self, frames: FrameBuilder, index: Index, windows: Sequence[Window], in_full: bool, clock: Clock
    ) -> None:
        self._frames, self._index, self._clock = frames, index, clock
        self.demands: dict[tuple[Demands, str], dict[Row, None]] = defaultdict(dict)
        self.asked: dict[Row, dict[Signature, None]] = defaultdict(dict)  # the kinds and vibhaktis to state of each row
        self.sharing: dict[tuple[Demands, SharingRule], None] = {}
        self.counted: set[tuple[Demands, str]] = set()  # the demands that may be left empty or be filled twice
        self._looked_up: set[tuple[Demands, str, Signature]] = set()
        for window in windows:
            self._take(window, in_full)

    def _take(self, window: Window, in_full: bool) -> None:
        frames_at = {0: {self._frames.root: None}}
        for candidate in window.candidates:
            frames_at.setdefault(candidate.grouping.head, {})[candidate.demands] = None
        signatures = dict.fromkeys(candidate.signature for candidate in window.candidates)
        labels = {arc[2] for arc in window.arcs or ()}
        is_open = in_full or window.arcs is None
        for frame in {frame: None for own in frames_at.values() for frame in own}:
            self._clock.check()
            for label in frame.labels if is_open else frame.needed if window.has_rows else ():
                self._look_up(frame, label, signatures if is_open else ())
                self.counted.add((frame, label))
                # An arc that misses a needed row only by its vibhakti is a candidate for a fault.
                if in_full or (window.arcs is None and window.most_faults != 0 and label in frame.needed):
                    self._state(frame, label, signatures)
            for rule in frame.sharing:
                if is_open or not labels.isdisjoint(rule.via or [rule.source]):
                    self.sharing[frame, rule] = None
        if not window.has_rows:
            return
        for _, head, label in window.questioned:
            for frame in frames_at[head]:
                self._state(frame, label, signatures)
        at_hand, upward = self._at_hand(window), self._frames.grammar.upward_labels
        fillers: dict[tuple[int, str], int] = {}
        for at, (dependent, head, label, _) in enumerate(window.arcs or ()):
            if at % 1024 == 1023:
                self._clock.check()
            for frame in frames_at[head]:
                self._look_up(frame, label, at_hand[dependent])
                if fillers.setdefault((head, label), dependent) != dependent:
                    self.counted.add((frame, label))
            for frame in frames_at[dependent] if label in upward else ():
                if label in frame.upward:
                    self._look_up(frame, label, at_hand.get(head, ()))

    def _look_up(self, frame: Demands, label: str, signatures: Collection[Signature]) -> None:
        rows = self.demands[frame, label]
        for signature in signatures:
            if (key := (frame, label, signature)) not in self._looked_up:
                self._looked_up.add(key)
                for row in self._index(frame, label, signature):
                    rows[row] = self.asked[row][signature] = None

    def _state(self, frame: Demands, label: str, signatures: Collection[Signature]) -> None:
        for row in frame.rows(label):
            self.demands[frame, label][row] = None
            self.asked[row].update(
                (signature, None) for signature in signatures if ANY in row.kinds or signature[0] in row.kinds
            )

    def _at_hand(self, window: Window) -> dict[int, dict[Signature, None]]:
        """By word. For a coordinator, those of every word that may be anyone's conjunct."""
        own: dict[int, dict[Signature, None]] = defaultdict(dict)
        kinds, joins = self._frames.grammar.kinds, set()
        for group, _, _, signature, _ in window.candidates:
            own[group.head][signature] = None
            if label := kinds[group.kind].joins:
                joins.add((group.head, label))
        arcs = window.arcs if joins else None
        conjoined = {item: None for word, head, label, _ in arcs or () if (head, label) in joins for item in own[word]}
        return own | {head: own[head] | conjoined for head, _ in joins}
