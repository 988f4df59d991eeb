"""The part of a treebank that `learn --hold-out` leaves unlearned, for calibrating and for testing."""

import zlib
from collections.abc import Sequence

from paninian_asp.core.sentence import Sentence

_MOST, _ONE_IN = 300, 16


def held_out(treebank: Sequence[Sentence]) -> list[Sentence]:
    """Of one file's sentences, in their order. The choice rests on their words alone, and on no seed."""

    def lot(sentence: Sentence) -> int:
        return zlib.crc32(" ".join(sentence.forms).encode())

    # A sentence that occurs twice is held out both times.
    drawn = set(sorted(map(lot, treebank))[: min(_MOST, len(treebank) // _ONE_IN)])
    return [sentence for sentence in treebank if lot(sentence) in drawn]
