"""Words as the pieces that an encoder reads."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from tokenizers import Tokenizer

from paninian_asp.text.respelling import plainly
from paninian_asp.text.scripts import script_of

from .layers import Floats


def spelt(form: str, key: str) -> str:
    """A word as an encoder has met it: in its own script, and with no joiners."""
    return plainly(key if script_of(key) and not script_of(form) else form)


class Splitting(NamedTuple):
    """All that a stored encoder needs of its tokeniser."""

    tokeniser: str  # as the `tokenizers` library writes it
    lead: str  # what a word needs before it to be split as in running text
    opening: list[int]
    closing: list[int]
    longest: int  # in subwords


class Subwords:
    def __init__(self, splitting: Splitting) -> None:
        self.splitting, self._tokeniser = splitting, Tokenizer.from_str(splitting.tokeniser)
        self.of_word = lru_cache(maxsize=1 << 16)(self._of_word)

    def __reduce__(self) -> tuple[Any, ...]:
        return Subwords, (self.splitting,)

    def _of_word(self, word: str) -> list[int]:
        ids: list[int] = self._tokeniser.encode(self.splitting.lead + word).ids
        return ids

    def of_sentence(self, words: Sequence[str]) -> tuple[list[int], Floats]:
        """The subwords, and each one's share in the root, each word and the gap. Those out of reach are cut."""
        _, _, opening, closing, longest = self.splitting
        owned = [(at, piece) for at, word in enumerate(words, 1) for piece in self.of_word(word)]
        del owned[longest - len(opening) - len(closing) :]
        ids = [*opening, *(piece for _, piece in owned), *closing] or [0]
        shares = np.zeros((len(words) + 2, len(ids)), np.float32)
        shares[[at for at, _ in owned], range(len(opening), len(opening) + len(owned))] = 1
        shares[0, 0] = shares[-1, -1] = 1
        return ids, shares / shares.sum(1, keepdims=True).clip(1)
