"""The forms of a lexical entry."""

from .model import Entry, Features, Grammar, Paradigm


def paradigm_of(grammar: Grammar, entry: Entry) -> Paradigm | None:
    if entry.paradigm:
        return grammar.paradigms[entry.paradigm]
    for paradigm in grammar.paradigms.values():
        if (
            entry.category in paradigm.categories
            and not paradigm.named
            and (not paradigm.ends or entry.lemma.endswith(paradigm.ends))
            and (not paradigm.gender or entry.features.gender[:1] == paradigm.gender[:1])
        ):
            return paradigm
    return None


def forms_of(grammar: Grammar, entry: Entry) -> list[tuple[str, Features]]:
    paradigm = None if entry.form else paradigm_of(grammar, entry)
    if paradigm is None:
        return [(entry.form or entry.lemma, entry.features)]
    return [(entry.lemma.removesuffix(cell.strip) + cell.ending, cell.features) for cell in paradigm.cells]
