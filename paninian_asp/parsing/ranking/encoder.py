"""A fine-tuned encoder under the same scorers as the preference network's. It teaches, and it finds slips."""

from collections.abc import Sequence
from pathlib import Path

from paninian_asp.core.errors import GrammarError, Place

from .features import Bag
from .layers import Floats, Member
from .network import Network, Scoring, Stored, is_encoder
from .runtime import session
from .subwords import Splitting, Subwords

SUBWORDS = "subwords"


class Encoder(Scoring):
    def _load(self, stored: Stored, members: list[Member]) -> None:
        self._subwords = Subwords(Splitting(**stored.header["splitting"]))
        self._reader = session(stored.encoder)

    def states(self, words: Sequence[str], bags: list[Bag]) -> list[Floats]:
        ids, shares = self._subwords.of_sentence(words)
        return [shares @ self._reader.run(None, {SUBWORDS: [ids]})[0][0]]


def slip_model(path: Path) -> Scoring:
    """An encoder, or a preference network that has learned slips."""
    model = Encoder(path) if is_encoder(path) else Network(path)
    if not model.vocabularies.mends:
        raise GrammarError("the model knows nothing of slips; train it anew with `learn`", Place(str(path)))
    return model
