"""What an extension can have changed of the grammar that it extends. The rest is not checked again."""

from collections.abc import Iterable
from functools import cache, partial

from paninian_asp.grammar.loader import own_statements
from paninian_asp.grammar.model import Entry, Example
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.parsing.pipeline import Pipeline

from .findings import is_own

# What these say reaches a sentence only through the words that it has.
_OF_WORDS = {"words", "forms", "types", "labels", "frame", "sense", "lakshan", "example", "frequency"}


class Scope:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, grammar = pipeline, pipeline.grammar
        self._grammar, folder = grammar, grammar.folders[-1]
        self._is_own = cache(partial(is_own, grammar))
        stated = own_statements(folder)
        keywords = {line.tokens[0] for line in stated}
        is_borrowed = any(not is_own(grammar, line.place) for line in stated)
        has_rules = any(path.parent == folder for path in grammar.programs)
        self._types = {name for name, declared in grammar.types.items() if self._is_own(declared.place)}
        self._words = {entry[:2] for entry in grammar.entries if self._is_own(entry.place)}
        further = grammar.further_rows.items()
        self._classes = {key[2] for key, rows in further if key[0] == "class" and self._is_own(rows[-1].place)}
        fallbacks = (name for names, _ in grammar.fallbacks.values() for name in names)
        self.is_whole = (
            len(grammar.folders) == 1
            or bool(keywords - _OF_WORDS or has_rules or is_borrowed)
            or any(self._has_own_frame([name]) for name in ("root", *fallbacks))
            or any(not grammar.categories[category].open for _, category in self._words)
        )
        # A further word can make no row dead, but its frame may be one that no word had.
        has_frames = any(entry.frames for entry in grammar.entries if self._is_own(entry.place))
        self.has_frames = self.is_whole or has_frames or bool(keywords & {"frame", "sense", "lakshan", "types"})

    def _has_own_frame(self, names: Iterable[str]) -> bool:
        frames = [self._grammar.frames[name] for name in names if name]
        return any(
            own.name in self._classes or self._is_own(own.place) or self._has_own_frame([own.parent]) for own in frames
        )

    def reaches(self, example: Example) -> bool:
        if self.is_whole or self._is_own(example.place):
            return True
        words = self._pipeline.reader.read(self._pipeline.sentence(example.text))
        return any(self._is_changed(analysis) for word in words for analysis in word.analyses)

    def has_entry(self, entry: Entry) -> bool:
        return self.is_whole or self._is_changed(Morphology.analysis(entry, entry.features))

    def _is_changed(self, analysis: Analysis) -> bool:
        grammar, word = self._grammar, (analysis.category, self._grammar.key(analysis.lemma))
        if analysis[:2] in self._words or not self._types.isdisjoint(grammar.ancestors(analysis.types)):
            return True
        if not self.has_frames:
            return False
        senses = grammar.senses.get(word, {}).values()
        rows = [row for kind in grammar.kinds for row in grammar.further_rows.get(("word", kind, word[1]), ())]
        places = [*(own.place for own in senses), *(row.place for row in rows)]
        places += [row.place for row in grammar.charts.get(word, ())]
        return any(map(self._is_own, places)) or self._has_own_frame(
            [*analysis.frames, *(own.parent for own in senses)]
        )
