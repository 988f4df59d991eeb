"""Names that nothing uses, lines that repeat others, and vibhaktis that no word can give."""

from collections.abc import Iterator

from paninian_asp.core.errors import Place
from paninian_asp.grammar.inflection import paradigm_of
from paninian_asp.grammar.model import ANY, NONE, OTHER, ROOT_FRAME, Grammar
from paninian_asp.grammar.references import references

from .agreement import stated_vibhaktis
from .findings import Finding


def unused_names(grammar: Grammar) -> Iterator[Finding]:
    used = {("type" if sort == "yogyata" else sort, name) for sort, name, _ in references(grammar)}
    used |= {("label", name) for name in grammar.bound}
    paradigms = (paradigm_of(grammar, entry) for entry in grammar.entries if not entry.form)
    used |= {("paradigm", paradigm.name) for paradigm in paradigms if paradigm}
    used |= {("paradigm", name) for name, paradigm in grammar.paradigms.items() if paradigm.guesses}
    defined = {
        "frame": {name: frame.place for name, frame in grammar.frames.items() if name != ROOT_FRAME},
        "type": {name: item.place for name, item in grammar.types.items()},
        "label": {name: item.place for name, item in grammar.labels.items()},
        "paradigm": {name: item.place for name, item in grammar.paradigms.items()},
    }
    for sort, places in defined.items():
        for name, place in places.items():
            if (sort, name) not in used:
                yield Finding("unused", place, f"nothing uses the {sort} `{name}`", "use it, or remove it")
    named = {morpheme for _, text in _vibhaktis(grammar) for morpheme in grammar.vibhakti(text).split("_")}
    for entry in grammar.entries:
        category = grammar.categories[entry.category]
        # A marker that also heads groups, as a noun of place does, has a use without any row.
        is_vibhakti = category.marker and not category.auxiliary and not (entry.seen or entry.types)
        if is_vibhakti and grammar.morpheme(entry.lemma) not in named:
            message = f"no row or transformation takes the vibhakti {entry.lemma}"
            yield Finding("unused", entry.place, message, "add it to a row, or remove it")


def repeated_lines(grammar: Grammar) -> Iterator[Finding]:
    first: dict[tuple[object, ...], Place] = {}
    items: list[tuple[tuple[object, ...], str, Place]] = [
        (
            entry._replace(place=Place(""), lemma=grammar.key(entry.lemma)),
            f"the word {entry.form or entry.lemma}",
            entry.place,
        )
        for entry in grammar.entries
        if not entry.seen
    ]
    tables = [*(frame.rows for frame in grammar.all_frames()), *grammar.further_rows.values()]
    for number, rows in enumerate(tables):
        items += [((number, str(row), row.needs), f"the row `{row}`", row.place) for row in rows if not row.seen]
    for key, name, place in items:
        if key in first:
            yield Finding("repeated", place, f"{name} repeats {first[key]}", "remove one of them")
        first.setdefault(key, place)


def undefined_vibhaktis(grammar: Grammar) -> Iterator[Finding]:
    known = {grammar.morpheme(cell.features.suffix) for item in grammar.paradigms.values() for cell in item.cells}
    for entry in grammar.entries:
        words = () if grammar.categories[entry.category].open else (entry.lemma, entry.form)
        known.update(map(grammar.morpheme, (entry.features.suffix, *words)))
    for place, text in (*_vibhaktis(grammar), *stated_vibhaktis(grammar)):
        for morpheme in text.split("_"):
            if morpheme not in (NONE, ANY, OTHER) and grammar.morpheme(morpheme) not in known:
                message = f"undefined vibhakti `{morpheme}`: it is no function word and no suffix"
                yield Finding("undefined", place, message, "add the word, or correct its spelling")


def _vibhaktis(grammar: Grammar) -> Iterator[tuple[Place, str]]:
    changes = [change for rule in grammar.transformations.values() for change in rule.changes]
    yield from ((row.place, text) for row in grammar.all_rows() if not row.seen for text in row.vibhaktis)
    yield from ((change.place, text) for change in changes for text in change.vibhaktis)
