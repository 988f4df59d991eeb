"""Which lines of two versions differ, whatever their layout and order."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from paninian_asp.core.errors import Place
from paninian_asp.grammar.loader import own_statements
from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.programs import read_programs
from paninian_asp.grammar.source import Line

_Text = tuple[object, ...]


def _text(line: Line) -> _Text:
    """Options and alternatives may come in any order."""
    fields = [frozenset(token.split("|")) for token in line.tokens if "=" not in token]
    options = [token.partition("=") for token in line.tokens if "=" in token]
    return *fields, frozenset((name, frozenset(values.split("|"))) for name, _, values in options)


def _statements(grammar: Grammar) -> Iterator[list[tuple[Place, _Text]]]:
    for line in (line for folder in grammar.folders for line in own_statements(folder)):
        if line.tokens[0] != "example":
            yield [(line.place, _text(line)), *((row.place, (*line.tokens[:2], _text(row))) for row in line.rows)]
    for rule in read_programs(grammar.programs):
        if rule.place.line:
            yield [(rule.place, ("".join(rule.text.split()),))]


class Lines:
    def __init__(self, new: Grammar, old: Grammar) -> None:
        versions = [list(_statements(grammar)) for grammar in (new, old)]
        counts = [Counter(text for lines in own for _, text in lines) for own in versions]
        self.changed: list[Place] = []  # those of the new version first
        self._statement = {place: lines[0][1][:2] for own in versions for lines in own for place, _ in lines}
        self._near: dict[Place, list[Place]] = {}  # the changed lines of each line's statement
        for statements, own, other in zip(versions, counts, counts[::-1], strict=True):
            for lines in statements:
                changed = [place for place, text in lines if own[text] > other[text]]
                self.changed += changed
                self._near |= {place: changed for place, _ in lines if changed}
        self._new = {place for lines in versions[0] for place, _ in lines}

    def is_gone(self, place: Place) -> bool:
        return place not in self._new

    def blamed(self, places: Sequence[Place]) -> Place:
        """Of the lines behind a difference, one that has changed, or else a changed line of the same statement.

        Where no line has, it is their order that differs.
        """
        near = [own for place in places for own in self._near.get(place, ())]
        suspects = [place for place in places if place in self._near.get(place, ())] or near
        suspect = min(suspects or self.changed[:2] * (len(self.changed) < 3) or places, key=self.is_gone)
        if not self.is_gone(suspect):
            return suspect
        name, at = Path(suspect.file).name, suspect.line
        rewritten = [own for own in self.changed if self._statement[own] == self._statement.get(suspect)]
        rewritten += [own for own in self.changed if (Path(own.file).name, own.line) == (name, at)]
        return min([suspect, *rewritten], key=self.is_gone)
