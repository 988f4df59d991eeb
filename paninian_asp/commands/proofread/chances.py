"""What a model of slips says of one sentence's words."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from paninian_asp.core.reading import Repair
from paninian_asp.parsing.analysis.morphology import Morphology
from paninian_asp.parsing.ranking.encoder import slip_model
from paninian_asp.parsing.ranking.features import Featuriser
from paninian_asp.parsing.ranking.mends import EXTRA, OTHER, SOUND, new_ending
from paninian_asp.parsing.ranking.network import Scoring


@lru_cache(maxsize=2)
def _loaded(path: Path, morphology: Morphology) -> tuple[Scoring, Featuriser]:
    return slip_model(path), Featuriser(morphology)


class Chances:
    def __init__(self, path: Path, morphology: Morphology, spellings: list[str]) -> None:
        model, featuriser = _loaded(path, morphology)
        self._key = morphology.grammar.key
        self._keys = list(map(self._key, spellings))
        rows = model.mend_chances(spellings, featuriser.of_text(self._keys)).tolist()
        self._rows: list[dict[str, float]] = [dict(zip(model.vocabularies.mends, row, strict=True)) for row in rows]

    def of_slip(self, word: int) -> float:
        """A verb that the parser supplied has none."""
        return 1 - self.of_mend(word, SOUND) if 0 < word <= len(self._rows) else 0

    def of_mend(self, word: int, mend: str) -> float:
        return self._rows[word - 1].get(mend, 0)

    def of_repair(self, repair: Repair) -> float:
        """The model names one change at a time, so a new form with a new marker counts as either."""
        if not repair.form:
            return self.of_mend(repair.word, EXTRA)
        key, (first, *more) = self._keys[repair.word - 1], map(self._key, repair.form.split())
        mends = [new_ending(key, first)] * (first != key) + [new_ending("", f" {own}") for own in more]
        row = self._rows[repair.word - 1]
        return sum(row.get(mend, row[OTHER]) for mend in mends)

    def endings(self, word: int, least: float) -> Iterator[tuple[list[str], float]]:
        """The keys that the word's likely new endings give it, the likeliest first."""
        key = self._keys[word - 1]
        for mend, chance in sorted(self._rows[word - 1].items(), key=lambda item: -item[1]):
            old, is_ending, new = mend.partition(">")
            if chance >= least and is_ending and key.endswith(old):
                yield (key.removesuffix(old) + new).split(), chance
