"""A word's table of forms."""

import difflib
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.grammar.inflection import forms_of, paradigm_of
from paninian_asp.grammar.model import Entry, Grammar
from paninian_asp.io.views.text import printable
from paninian_asp.parsing.analysis.language import other_script
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology
from paninian_asp.text.scripts import display_width, script_of


class Form(NamedTuple):
    form: str
    suffix: str
    features: dict[str, tuple[str, ...]]  # those that are not left open
    marks: tuple[str, ...]


@dataclass(frozen=True)
class Inflection:
    """The forms of one lemma in one category. Printing it gives their table."""

    lemma: str
    category: str
    paradigms: tuple[str, ...]  # none if its forms are listed one by one
    forms: tuple[Form, ...]

    def to_dict(self) -> dict[str, Any]:
        forms = [
            item._asdict()
            | {"features": {name: list(own) for name, own in item.features.items()}, "marks": list(item.marks)}
            for item in self.forms
        ]
        return vars(self) | {"paradigms": list(self.paradigms), "forms": forms}

    def __str__(self) -> str:
        """Forms that share a cell share a line, and a column that would be empty is left out."""
        names = list(dict.fromkeys(name for item in self.forms for name in item.features))
        rows = [["suffix", *names, "marks", "form"]]
        for (suffix, features, marks), alike in groupby(self.forms, lambda item: item[1:]):
            values = ("|".join(features.get(name, ())) for name in names)
            rows.append([suffix, *values, "|".join(marks), ", ".join(item.form for item in alike)])
        columns = [list(map(printable, column)) for column in zip(*rows, strict=True) if any(column[1:])]
        lines = ("  ".join(row).rstrip() for row in zip(*map(_padded, columns), strict=True))
        title = ", ".join([self.category, *(f"paradigm {name}" for name in self.paradigms)])
        return "\n".join([printable(f"{self.lemma} ({title})"), *lines])


def _padded(column: list[str]) -> list[str]:
    width = max(map(display_width, column))
    return [text + " " * (width - display_width(text)) for text in column]


def spelt(grammar: Grammar, word: str) -> str:
    return grammar.from_wx(word) if word.isascii() else word


def written_entries(morphology: Morphology, word: str) -> list[Entry]:
    """Those that have this lemma, and then those of the lemmas that have this form. It may be in WX."""
    grammar = morphology.grammar
    word = spelt(grammar, word)
    by_lemma = [entry for category in grammar.categories for entry in morphology.entries(category, word)]
    analyses = [item for item in morphology.analyse(grammar.key(word)) if not item.guessed]
    return by_lemma + [entry for item in analyses for entry in morphology.entries(item.category, item.lemma)]


def inflections(morphology: Morphology, word: str) -> list[Inflection]:
    """Raises InputError if the written lexicon lacks the word."""
    grammar, words = morphology.grammar, dict[tuple[str, str], dict[Entry, None]]()
    for entry in written_entries(morphology, word):
        words.setdefault((entry.category, grammar.key(entry.lemma)), {})[entry] = None
    if not words:
        raise InputError(_lacked(morphology, word))
    return [_inflection(grammar, list(entries)) for entries in words.values()]


def _inflection(grammar: Grammar, entries: list[Entry]) -> Inflection:
    """By suffix as the paradigm has them, and then by the values of the features as they are declared."""
    cells = [(form, Morphology.analysis(entry, own)) for entry in entries for form, own in forms_of(grammar, entry)]
    suffixes = list(dict.fromkeys(item.features.suffix for _, item in cells))
    declared = {name: list(own.titles) for name, own in grammar.agreement.features.items()}
    first = {cell[1:]: at for at, cell in reversed(list(enumerate(cells)))}

    def place(cell: tuple[str, Analysis]) -> tuple[object, ...]:
        features = cell[1].features
        stated = features.stated
        ranks = [[own.index(value) for value in stated.get(name, ()) if value in own] for name, own in declared.items()]
        return suffixes.index(features.suffix), ranks, first[cell[1:]]

    distinct = {(form, item.features, item.marks): None for form, item in sorted(cells, key=place)}
    forms = tuple(Form(form, features.suffix, features.stated, marks) for form, features, marks in distinct)
    paradigms = (paradigm_of(grammar, entry) for entry in entries if not entry.form)
    return Inflection(entries[0].lemma, entries[0].category, tuple({own.name: None for own in paradigms if own}), forms)


def _lacked(morphology: Morphology, word: str) -> str:
    grammar = morphology.grammar
    if script_of(word) not in ("", grammar.script) and script_of(grammar.from_wx("a")):
        return other_script(script_of(word), grammar.name)
    typed = spelt(grammar, word)
    written = [entry for entry in grammar.entries if not entry.seen]
    known = {entry.lemma for entry in written} | {form for entry in written for form, _ in forms_of(grammar, entry)}
    close = difflib.get_close_matches(typed, known, 1)
    advice = f"did you mean {close[0]}?" if close else "list it under `words`, or give another --grammar"
    return f"the written lexicon of {grammar.name} lacks the word `{typed}`; {advice}"
