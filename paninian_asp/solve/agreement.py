"""What the rules of agreement read, as facts."""

from collections.abc import Sequence

from ..analysis.frames import FrameBuilder
from ..analysis.morphology import Morphology
from ..analysis.words import Word
from .window import Candidate

Placed = tuple[int, int, Candidate, list[Word]]  # a group's id, its root, the group, and its sentence's words


class AgreementFacts:
    def __init__(self, frames: FrameBuilder, morphology: Morphology) -> None:
        self._frames = frames

    def of(self, groups: Sequence[Placed]) -> str:
        """One ground atom to a line."""
        return ""
