"""What an extension can have changed of the grammar that it extends. The rest is not checked again."""

from collections.abc import Iterable

from paninian_asp.core.errors import Place
from paninian_asp.grammar.loader import own_statements
from paninian_asp.grammar.model import Example
from paninian_asp.parsing.analysis.morphology import Analysis
from paninian_asp.parsing.pipeline import Pipeline

from .findings import is_own

# What these say reaches a sentence only through the words that it has.
_OF_WORDS = {"words", "forms", "types", "labels", "frame", "sense", "lakshan", "example", "frequency"}


class Scope:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, grammar = pipeline, pipeline.grammar
        self._grammar, folder = grammar, grammar.folders[-1]
        stated = own_statements(folder)
        keywords = {line.tokens[0] for line in stated}
        is_borrowed = any(not is_own(grammar, line.place) for line in stated)
        has_rules = any(path.parent == folder for path in grammar.programs)
        self._types = {name for name, declared in grammar.types.items() if self._is_own(declared.place)}
        self._words = {entry[:2] for entry in grammar.entries if self._is_own(entry.place)}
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

    def _is_own(self, place: Place) -> bool:
        return is_own(self._grammar, place)

    def _has_own_frame(self, names: Iterable[str]) -> bool:
        grammar = self._grammar
        classes = {
            owner
            for (scope, _, owner), rows in grammar.further_rows.items()
            if scope == "class" and any(self._is_own(row.place) for row in rows)
        }
        frames = [grammar.frames[name] for name in names if name]
        return any(
            own.name in classes or self._is_own(own.place) or self._has_own_frame([own.parent]) for own in frames
        )

    def reaches(self, example: Example) -> bool:
        if self.is_whole or self._is_own(example.place):
            return True
        words = self._pipeline.reader.read(self._pipeline.sentence(example.text))
        return any(self._is_changed(analysis) for word in words for analysis in word.analyses)

    def _is_changed(self, analysis: Analysis) -> bool:
        grammar, word = self._grammar, (analysis.category, self._grammar.key(analysis.lemma))
        if analysis[:2] in self._words or not self._types.isdisjoint(grammar.ancestors(analysis.types)):
            return True
        if not self.has_frames:
            return False
        senses = grammar.senses.get(word, {}).values()
        rows = [row for kind in grammar.kinds for row in grammar.further_rows.get(("word", kind, word[1]), ())]
        places = [item.place for item in (*senses, *rows, *grammar.charts.get(word, ()))]  # type: ignore[attr-defined]
        return any(map(self._is_own, places)) or self._has_own_frame(
            [*analysis.frames, *(own.parent for own in senses)]
        )
