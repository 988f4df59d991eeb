"""Names that nothing uses, lines that repeat others, and vibhaktis that no word can give."""

from collections.abc import Iterator
from functools import cache
from itertools import chain

from paninian_asp.core.errors import Place
from paninian_asp.grammar.inflection import forms_of, paradigm_of
from paninian_asp.grammar.model import ANY, NONE, OTHER, ROOT_FRAME, Grammar
from paninian_asp.grammar.patterns import Slot
from paninian_asp.grammar.references import misspelt, references
from paninian_asp.parsing.analysis.automaton import Slots
from paninian_asp.parsing.analysis.morphology import Analysis, Morphology

from .agreement import stated_vibhaktis
from .findings import Finding


def unused_names(grammar: Grammar) -> Iterator[Finding]:
    used = {("type" if sort == "yogyata" else sort, name) for sort, name, _ in references(grammar)}
    used |= {("label", name) for name in grammar.bound}
    paradigms = (paradigm_of(grammar, entry) for entry in grammar.entries if not entry.form)
    used |= {("paradigm", paradigm.name) for paradigm in paradigms if paradigm}
    used |= {("paradigm", name) for name, paradigm in grammar.paradigms.items() if paradigm.guesses}
    used |= {("stem", cell.stem) for paradigm in grammar.paradigms.values() for cell in paradigm.cells}
    defined = {
        "stem": {name: item.place for name, item in grammar.stems.items()},
        "frame": {name: frame.place for name, frame in grammar.frames.items() if name != ROOT_FRAME},
        "type": {name: item.place for name, item in grammar.types.items()},
        "label": {name: item.place for name, item in grammar.labels.items()},
        "paradigm": {name: item.place for name, item in grammar.paradigms.items()},
    }
    for sort, places in defined.items():
        for name, place in places.items():
            if (sort, name) not in used:
                yield Finding("unused", place, f"nothing uses the {sort} `{name}`", "use it, or remove it")
    named = {morpheme for _, text in named_vibhaktis(grammar) for morpheme in grammar.vibhakti(text).split("_")}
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
    defined = {cell.features.suffix: cell.lines[-1] for item in grammar.paradigms.values() for cell in item.cells[::-1]}
    for entry in grammar.entries:
        words = () if grammar.categories[entry.category].open else (entry.lemma, entry.form)
        defined |= {name: entry.place for name in (entry.features.suffix, *words) if name not in defined}
    known, uses = set(map(grammar.morpheme, defined)), dict[str, list[Place]]()
    for place, text in (*named_vibhaktis(grammar), *stated_vibhaktis(grammar)):
        for morpheme in (own for own in text.split("_") if own not in (NONE, ANY, OTHER)):
            uses.setdefault(morpheme, []).append(place)
    used = set(map(grammar.morpheme, uses))
    unused = {name: place for name, place in defined.items() if grammar.morpheme(name) not in used}
    for name, places in uses.items():
        if grammar.morpheme(name) not in known:
            for fault in misspelt("vibhakti", name, places, defined, unused):
                yield Finding(fault.kind, fault.place or places[0], fault.cause)


def named_vibhaktis(grammar: Grammar) -> Iterator[tuple[Place, str]]:
    changes = [change for rule in grammar.transformations.values() for change in rule.changes]
    yield from ((row.place, text) for row in grammar.all_rows() if not row.seen for text in row.vibhaktis)
    yield from ((change.place, text) for change in changes for text in change.vibhaktis)


def idle_groups(grammar: Grammar) -> Iterator[Finding]:
    """Rules of which each row needs a word that the lexicon cannot give, by an entry, a guess or a token's shape."""
    shaped = {name for names, _ in grammar.shapes.values() for name in names}
    words = [Analysis("", name) for name in shaped]
    words += [Analysis("", use.category, marks=use.marks) for use in grammar.spellings.asides.values()]
    words += [
        Analysis("", name, cell.features, guessed=True)
        for own in grammar.paradigms.values()
        for name in own.guesses
        for cell in own.cells
    ]

    @cache
    def is_filled(slot: Slot) -> bool:
        if slot.feature == "lemma" and shaped.intersection(slot.categories):
            return True  # such a token is its own lemma
        entries = (entry for entry in grammar.entries if entry.category in slot.categories)
        entries = (entry for entry in entries if slot.feature != "lemma" or entry.lemma in slot.values)
        listed = (Morphology.analysis(entry, own) for entry in entries for _, own in forms_of(grammar, entry))
        return any(map(Slots([slot]).open_to, chain(words, listed)))

    for rule in (rule for rule in grammar.group_rules.values() if not rule.seen):
        empty = [[slot for slot in slots if not slot.optional and not is_filled(slot)] for slots in rule.sequences]
        if all(empty):
            slot = max(empty[0], key=lambda own: own.is_head)
            named = "|".join(slot.categories) + f"[{slot.feature}={'|'.join(slot.values)}]" * bool(slot.feature)
            message = (
                f"no word can {'head' if slot.is_head else 'fill a slot of'} the group {rule.name}: none is {named}"
            )
            yield Finding("idle_group", rule.place, message, "correct the slot, or add such a word")
