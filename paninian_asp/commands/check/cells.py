"""The cells of each paradigm: those that are missing or doubled, and those that no sentence can use."""

from collections import Counter
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import product
from typing import NamedTuple

from paninian_asp.core.errors import Place
from paninian_asp.grammar.agreement import CASE, Case
from paninian_asp.grammar.inflection import paradigm_of
from paninian_asp.grammar.model import ANY, NONE, Cell, Features, Grammar

from .findings import Finding
from .names import named_vibhaktis

_VERY_LIKE = 0.75
Values = frozenset[tuple[str, str]]  # one value of each of some features


class Table(NamedTuple):
    """A paradigm that some word takes, or the listed forms of one lemma."""

    name: str
    categories: frozenset[str]
    cells: tuple[Cell, ...]
    is_listed: bool


def cell_findings(grammar: Grammar) -> Iterator[Finding]:
    tables = list(_tables(grammar))
    once: dict[tuple[str, Place], Finding] = {}
    for check in (_untaken_suffixes, _wrong_cases, _doubled, _missing):
        for finding in check(grammar, tables):
            once.setdefault((finding.kind, finding.place), finding)
    yield from once.values()


def _tables(grammar: Grammar) -> Iterator[Table]:
    listed: dict[tuple[str, str], list[Cell]] = {}
    taken: dict[str, set[str]] = {}
    for entry in (entry for entry in grammar.entries if not entry.seen):
        if entry.form:
            listed.setdefault((entry.lemma, entry.category), []).append(
                Cell("", entry.form, entry.features, (entry.place,))
            )
        elif paradigm := paradigm_of(grammar, entry):
            taken.setdefault(paradigm.name, set()).add(entry.category)
    for name, categories in taken.items():
        yield Table(f"paradigm {name}", frozenset(categories), grammar.paradigms[name].cells, False)
    yield from (
        Table(f"the word {lemma}", frozenset([own]), tuple(cells), True) for (lemma, own), cells in listed.items()
    )


def _stated(features: Features) -> str:
    values = {"suffix": features.suffix} | {name: "|".join(own) for name, own in features.stated.items()}
    return " ".join(f"{name}={value}" for name, value in values.items() if value) or "no features"


def _untaken_suffixes(grammar: Grammar, tables: list[Table]) -> Iterator[Finding]:
    """A verb's suffixes are left to the check of TAMs."""
    spelt = {grammar.morpheme(own): own for _, text in named_vibhaktis(grammar) for own in text.split("_")}
    named = {own for row in grammar.all_rows() for text in row.vibhaktis for own in grammar.vibhakti(text).split("_")}
    verbal = {
        name
        for name, kinds in grammar.kinds_headed_by.items()
        if any(grammar.kinds[own].finite or grammar.kinds[own].verbal for own in kinds)
    }
    slots = (slot for rule in grammar.group_rules.values() for slots in rule.sequences for slot in slots)
    named.update(spelt, (grammar.morpheme(own) for slot in slots if slot.feature == "suffix" for own in slot.values))
    named.update(
        grammar.morpheme(own)
        for rule in grammar.transformations.values()
        for steps in rule.patterns
        for step in steps
        for own in step
    )
    reported = {"", NONE}
    for table in tables:
        if table.categories.intersection(grammar.kinds_headed_by) - verbal:
            for cell in table.cells:
                if (suffix := cell.features.suffix) not in reported and grammar.morpheme(suffix) not in named:
                    reported.add(suffix)
                    close = get_close_matches(suffix, list(spelt.values()), 1, _VERY_LIKE)
                    remedy = f"did you mean `{close[0]}`?" if close else "add it to a row, or correct it"
                    yield Finding(
                        "unused", cell.lines[-1], f"no row or transformation takes the suffix {suffix}", remedy
                    )


def _wrong_cases(grammar: Grammar, tables: list[Table]) -> Iterator[Finding]:
    """By the `case` statements, or else by what most cells with the suffix say."""
    cells = {
        cell.lines: cell for table in tables for cell in table.cells if cell.features.suffix and cell.features.case
    }
    counts: dict[str, Counter[str]] = {}
    for cell in cells.values():
        counts.setdefault(grammar.morpheme(cell.features.suffix), Counter()).update(cell.features.case)
    rows = [row for rule in grammar.agreement.of(Case) for row in rule.rows]
    for cell in cells.values():
        suffix, own = grammar.morpheme(cell.features.suffix), cell.features.case
        naming = [row for row in rows if suffix in (grammar.vibhakti(text).split("_")[0] for text in row.vibhaktis)]
        naming = naming or [row for row in rows if ANY in row.vibhaktis and suffix != NONE]
        usual = [
            case for case, count in counts[suffix].items() if count > 3 * max(map(counts[suffix].__getitem__, own))
        ]
        cases, source = (
            ([row.case for row in naming], f"{naming[0].place} says") if naming else (usual, "the other cells say")
        )
        if cases and set(own).isdisjoint(cases):
            message = (
                f"this cell has case={'|'.join(own)}, but {source} that {cell.features.suffix} has case={cases[0]}"
            )
            yield Finding("wrong_case", cell.lines[-1], message, "correct its case or its suffix")


def _doubled(grammar: Grammar, tables: list[Table]) -> Iterator[Finding]:
    """Two rows of one table. A word's listed forms may be variants, having no other way to say so."""
    for table in (table for table in tables if not table.is_listed):
        first: dict[tuple[object, ...], Cell] = {}
        for cell in table.cells:
            earlier = first.setdefault((cell.features, cell.lines[:-1], cell.strip), cell)
            if earlier.lines != cell.lines:
                message = f"{table.name} has two rows for {_stated(cell.features)}; the other is {earlier.lines[-1]}"
                remedy = "correct the features of one, or join two right endings with | in one row"
                yield Finding("doubled_cell", cell.lines[-1], message, remedy)


class _Part(NamedTuple):
    """The cells of a table that have one suffix."""

    table: Table
    suffix: str
    cells: list[Cell]
    values: dict[str, list[str]]  # of each feature that varies in the table, and that these cells state

    def has(self, wanted: Values) -> bool:
        return any(
            all(value in cell.features.stated.get(name, (value,)) for name, value in wanted) for cell in self.cells
        )

    def nearest(self, wanted: Values) -> Cell:
        def shared(cell: Cell) -> int:
            return sum(value in cell.features.stated.get(name, (value,)) for name, value in wanted)

        return max(reversed(self.cells), key=shared)

    @property
    def source(self) -> frozenset[Place]:
        return frozenset(cell.lines[-1] for cell in self.cells)


def _parts(table: Table) -> Iterator[_Part]:
    by_suffix: dict[str, list[Cell]] = {}
    values: dict[str, dict[str, None]] = {}
    for cell in table.cells:
        by_suffix.setdefault(cell.features.suffix, []).append(cell)
        for name, own in cell.features.stated.items():
            values.setdefault(name, {}).update(dict.fromkeys(own))
    for suffix, cells in by_suffix.items():
        # A suffix is a vibhakti, which settles the case.
        names = {name for cell in cells for name in cell.features.stated if not (suffix and name == CASE)}
        yield _Part(
            table, suffix, cells, {name: list(own) for name, own in values.items() if name in names and len(own) > 1}
        )


def _missing(grammar: Grammar, tables: list[Table]) -> Iterator[Finding]:
    """Tables may be defective, as an imperative's is. So a cell is missed only where like tables have it."""
    parts = [part for table in tables for part in _parts(table)]
    by_suffix: dict[str, list[_Part]] = {}
    for part in parts:
        by_suffix.setdefault(part.suffix, []).append(part)
    reported: list[_Part] = []
    for part in sorted((part for part in parts if part.values), key=lambda part: len(part.source)):
        if any(own.source <= part.source for own in reported):
            continue  # it is made of a table that has the gap
        alike = [own for own in by_suffix[part.suffix] if own.table.categories & part.table.categories]
        peers = [own for own in alike if own.source.isdisjoint(part.source) and own.values.keys() == part.values.keys()]
        siblings = [own for own in parts if own.table is part.table and own is not part]
        if gaps := list(_gaps(part, list({own.source: own for own in peers}.values()), siblings)):
            reported.append(part)
            listed = "; ".join(
                _stated(Features.of(part.suffix, {name: (value,) for name, value in gap})) for gap in gaps
            )
            message = f"{part.table.name} has no cell for {listed}"
            remedy = "add a row, or correct the features of one"
            yield Finding("missing_cell", part.nearest(gaps[0]).lines[-1], message, remedy)


def _gaps(part: _Part, peers: list[_Part], siblings: list[_Part]) -> Iterator[Values]:
    """Peers are other tables' cells with the same suffix, and siblings are this table's with the others."""
    cells = [frozenset(zip(part.values, own, strict=True)) for own in product(*part.values.values())]
    lacking = [cell for cell in cells if not part.has(cell)]
    models = peers or [own for own in siblings if own.values == part.values]
    for cell in lacking:
        # A value that the table has only by exception, as a plural pronoun may be singular, is missed nowhere.
        if any(2 * sum(own.has(frozenset([value])) for own in (part, *siblings)) <= len(siblings) for value in cell):
            continue
        if not models:
            is_regular = all(len(values) == 1 for own in part.cells for values in own.features.stated.values())
            yield from [cell] * (is_regular and len(lacking) == 1 and len(cells) > 2)
            continue
        stated = part.nearest(cell).features.stated.keys() & part.values
        having = [own for own in models if own.has(cell) and stated <= own.nearest(cell).features.stated.keys()]
        if 2 * len(having) > len(models) and (peers or 2 * len(lacking) <= len(cells)):
            yield cell
