"""What `learn` is asked to do."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

Report = Callable[[str], None]


@dataclass(frozen=True)
class Plan:
    """The options of the `learn` command. With 0 epochs the grammar gets the `start` model as it is, or none."""

    treebanks: Sequence[Path]
    output: Path
    extends: str | None = None
    seed: int = 1
    epochs: int | None = None
    texts: Sequence[Path] = ()
    encoder: str | None = None
    start: Path | None = None
    networks: int = 2
    hold_out: bool = False
    work: Path | None = None
    keep_teacher: bool = False
