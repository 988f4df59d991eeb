"""What the rules of agreement read, as facts."""

from collections.abc import Sequence

from ..analysis.frames import FrameBuilder
from .window import Candidate

Placed = tuple[int, int, Candidate]  # a group's id, the number to add to its words' ids, and the group


class AgreementFacts:
    def __init__(self, frames: FrameBuilder) -> None:
        self._frames = frames

    def of(self, groups: Sequence[Placed]) -> str:
        """One ground atom to a line."""
        return ""
