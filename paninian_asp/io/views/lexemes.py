"""What the lexicon says of a word that a reading gives only the lemma of."""

from functools import lru_cache
from typing import NamedTuple

from paninian_asp.core.reading import Tag
from paninian_asp.grammar.inflection import forms_of
from paninian_asp.grammar.model import Entry, Features, Grammar


class Lexeme(NamedTuple):
    marks: frozenset[str]  # with those of the form's endings
    types: frozenset[str]
    is_written: bool
    cells: tuple[Features, ...]  # that the form may fill, the written ones first


@lru_cache(maxsize=1 << 13)
def lexeme(tag: Tag, form: str, grammar: Grammar) -> Lexeme:
    lemma, key = (tag.category, grammar.key(tag.lemma)), grammar.key(form)
    entries = sorted(_entries(grammar).get(lemma, ()), key=lambda entry: bool(entry.seen))
    cells = tuple(
        features.over(entry.features)
        for entry in entries
        for spelling, features in forms_of(grammar, entry)
        if grammar.key(spelling) == key
    )
    marks = frozenset[str]().union(*(entry.marks for entry in entries), *(cell.marks for cell in cells))
    inherent = grammar.agreement.inherent.get(lemma)
    types = [name for entry in entries for name in entry.types] + [*(inherent.types if inherent else ())]
    return Lexeme(marks, frozenset(grammar.ancestors(tuple(types))), any(not entry.seen for entry in entries), cells)


@lru_cache(maxsize=4)
def _entries(grammar: Grammar) -> dict[tuple[str, str], list[Entry]]:
    entries: dict[tuple[str, str], list[Entry]] = {}
    for entry, key in zip(grammar.entries, grammar.keys([entry.lemma for entry in grammar.entries]), strict=True):
        entries.setdefault((entry.category, key), []).append(entry)
    return entries
