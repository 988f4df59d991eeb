"""One parsed sentence, with all that its proofreading looks up."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from paninian_asp.core.reading import Reading, Tag
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.ranking.subwords import spelt
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.search import Search, together
from paninian_asp.text.scripts import script_of

from .chances import Chances
from .speller import Speller
from .suspect import Way

_speller = lru_cache(maxsize=2)(Speller)


class Page:
    def __init__(self, result: Parse, search: Search, reading: Reading) -> None:
        self.result, self.search, self.reading, self.grammar = result, search, reading, result.grammar
        self.forms, self.words = result.words, search.choices.words
        self.morphology = search.choices.reader.morphology
        typed = zip(self.forms, self.words, strict=True)
        spellings = (word.key if word.aside else spelt(form, word.key) for form, word in typed)
        model = self.grammar.slips.model
        self.chances = Chances(model, self.morphology, list(spellings)) if model else None

    @property
    def speller(self) -> Speller:
        return _speller(self.morphology)

    @cached_property
    def tags(self) -> dict[int, Tag]:
        return {word: tag for group in self.reading.groups for word, tag in zip(group.words, group.tags, strict=True)}

    @cached_property
    def in_own_script(self) -> list[int]:
        """The words whose spelling is the writer's. Roman letters leave open what these slips turn on."""
        words = enumerate(zip(self.forms, self.words, strict=True), 1)
        return [at for at, (form, word) in words if script_of(form) == self.grammar.script and not word.aside]

    def mended(self, ways: Sequence[Way]) -> list[Found | None]:
        """The best reading of the sentence after each repair."""
        if not (ways and self.result.reread) or self.result.sentence.is_chunked:
            return [None] * len(ways)
        searches = self.result.reread(list(map(self._sentence, ways)))
        together([own for own in searches if isinstance(own, Search)])
        return [own.first() if isinstance(own, Search) else None for own in searches]

    def _sentence(self, way: Way) -> Sentence:
        forms, tokens = dict(way), enumerate(self.result.sentence.tokens, 1)
        return Sentence(
            [new for at, own in tokens for new in (map(Token, forms[at].split()) if at in forms else [own])]
        )
