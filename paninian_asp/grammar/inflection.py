"""The forms of a lexical entry."""

from .model import Cell, Entry, Features, Grammar, Paradigm


def paradigm_of(grammar: Grammar, entry: Entry) -> Paradigm | None:
    if entry.paradigm:
        return grammar.paradigms[entry.paradigm]
    for paradigm in grammar.paradigms.values():
        if (
            entry.category in paradigm.categories
            and not paradigm.named
            and (not paradigm.ends or (entry.root or entry.lemma).endswith(paradigm.ends))
            and (not paradigm.gender or entry.features.gender[:1] == paradigm.gender[:1])
        ):
            return paradigm
    return None


def forms_of(grammar: Grammar, entry: Entry) -> list[tuple[str, Features]]:
    """One for each cell of its paradigm, in their order."""
    paradigm = None if entry.form else paradigm_of(grammar, entry)
    if paradigm is None:
        return [(entry.form or entry.lemma, entry.features)]
    return [(_form(grammar, entry, cell), cell.features) for cell in paradigm.cells]


def _form(grammar: Grammar, entry: Entry, cell: Cell) -> str:
    if cell.stem and (stem := dict(entry.stems).get(cell.stem)):
        form = joined(grammar, stem, cell.after_stem)
    else:
        form = (entry.root or entry.lemma).removesuffix(cell.strip) + cell.ending
    if cell.prefix:
        form = joined(grammar, cell.prefix, form)
    return joined(grammar, entry.preverb, form) if entry.preverb else form


def joined(grammar: Grammar, first: str, second: str) -> str:
    """By the first row of `sandhi` that fits."""
    for left, right, both in grammar.sandhi:
        if second.startswith(right) and first.endswith(left):
            return first.removesuffix(left) + both + second.removeprefix(right)
    return first + second


def misfit(entry: Entry, paradigm: Paradigm) -> str:
    """Why the paradigm cannot inflect the entry; empty if it can."""
    lemma, stems = entry.root or entry.lemma, dict(entry.stems)
    strips = {cell.strip for cell in paradigm.cells if cell.stem not in stems}
    if lacking := [strip for strip in strips if not lemma.endswith(strip)]:
        return f"{lemma} does not end in {max(lacking)}, which paradigm `{paradigm.name}` strips"
    if idle := [name for name in stems if all(cell.stem != name for cell in paradigm.cells)]:
        return f"{lemma} lists the stem `{idle[0]}`, which no row of its paradigm `{paradigm.name}` uses"
    return ""
