"""What a grammar says of other projects' tags and relations."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from paninian_asp.core.errors import Place

from .ud import TABLES, UdRule

WORDS, CHUNKS, MARKS = "words", "chunks", "marks"
FEATURE_NAMES = ("gen", "num", "pers", "case")  # as the treebank formats call them
_LEVEL = re.compile("[_.-]+")


@dataclass
class Tagsets:
    # What each foreign tag is read as, by what it tags: words, chunks, or a feature. Or the marks that it gives.
    readings: dict[tuple[str, str], tuple[str, ...]] = field(default_factory=dict)
    reanalysed: dict[str, Place] = field(default_factory=dict)  # categories whose features in a file are not used
    ud: dict[str, list[UdRule]] = field(default_factory=lambda: {name: [] for name in TABLES})

    @property
    def marks(self) -> set[str]:
        """Those that a word may get from its tag."""
        return {mark for (of, _), marks in self.readings.items() if of == MARKS for mark in marks}

    def read(self, of: str, tag: str, own: Collection[str]) -> tuple[str, ...]:
        """The grammar's `own` tags for a tag. One with levels, as V_VM_VF, falls back on its last or its first."""
        levels = _LEVEL.split(tag.upper())
        for name in (tag, "_".join(levels), levels[-1], *("_".join(levels[:-n]) for n in range(1, len(levels)))):
            if name in own:
                return (name,)
            if (of, name) in self.readings:
                return self.readings[of, name]
        return ()
