"""The word that a slip of the keyboard or of a PDF was meant as."""

from functools import lru_cache

from paninian_asp.text import slips
from paninian_asp.text.scripts import script_of
from paninian_asp.text.spelling import ANUSVARA, VISARGA

from .morphology import Morphology

_RARER = 4  # a treebank has slips too: a form that is this much rarer than its twin with a nasal is one
_SHORTEST_WITH_INNER_NASAL = 4


class Corrector:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology, self._key = morphology, morphology.grammar.key
        self.meant = lru_cache(maxsize=1 << 14)(self._meant)

    def knows(self, form: str) -> bool:
        return self._is_listed(self.meant(form))

    def _meant(self, form: str) -> str:
        """The form itself if it has no slip."""
        if form == VISARGA:
            return ":"
        if ":" in form and self._is_listed(slips.tidied(form)):  # a treebank may list the slip itself
            return slips.tidied(form)
        if self._is_listed(form):
            twin = form + ANUSVARA
            is_slip = self._is_written(twin) and not self._is_written(form)
            return twin if is_slip and self._frequency(twin) > _RARER * self._frequency(form) else form
        if not script_of(form):
            return form
        words = slips.with_i_in_place(slips.tidied(form))
        glides = self._morphology.grammar.spellings.glides
        words += [vowel + words[0].removeprefix(glide) for glide, vowel in glides.items() if words[0].startswith(glide)]
        found = next(filter(self._is_listed, words), "") or self._with_homophone(words[0])
        return found or self._with_nasal_mended(words[0])

    def _with_homophone(self, word: str) -> str:
        """A word that seems to end in a clitic, and would be split, may end in what only sounds like one."""
        grammar = self._morphology.grammar
        twins = (
            word.removesuffix(clitic) + other
            for clitic in filter(word.endswith, grammar.clitics)
            for other in grammar.slips.homophones.get(self._key(clitic), ())
        )
        return next(filter(self._is_written, twins), "")

    def _is_listed(self, word: str) -> bool:
        return self._morphology.knows(self._key(word))

    def _is_written(self, word: str) -> bool:
        return self._morphology.is_written(self._key(word))

    def _frequency(self, word: str) -> int:
        return self._morphology.frequency(self._key(word))

    def _with_nasal_mended(self, word: str) -> str:
        twins = list(slips.with_nasal(word)) if len(word) >= _SHORTEST_WITH_INNER_NASAL else [word + ANUSVARA]
        if word.endswith(ANUSVARA) and word[:-1] in self._morphology.grammar.clitics:
            twins.append(word[:-1])
        twin = max(filter(self._is_listed, twins), key=self._frequency, default="")
        return twin if twin and self._frequency(twin) > _RARER else word

    def either(self, form: str) -> list[str]:
        """Both forms of one word that a slash offers, where the second may be only an ending; else none."""
        first, _, second = (part.strip() for part in form.partition("/"))
        if not (script_of(first) and script_of(second)) or "/" in second:
            return []
        for other in (second, first[: -len(second)] + second):
            if other != first and self._lemmas(first) & self._lemmas(other):
                return [first, other]
        return []

    def _lemmas(self, form: str) -> set[tuple[str, str]]:
        analyses = self._morphology.analyse(self._key(self.meant(form)))
        return {(item.category, item.lemma) for item in analyses}
