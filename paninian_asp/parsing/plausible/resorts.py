"""What the files of asp/plausible/ need to know of a batch's words, rows and groups, and their verdict on a reading."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from paninian_asp.grammar.model import Grammar
from paninian_asp.grammar.plausibility import CROSSING, UnlikelyArc
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.facts import Facts, template
from paninian_asp.parsing.solve.judge import judge
from paninian_asp.parsing.solve.program import Rules
from paninian_asp.parsing.solve.search import Search
from paninian_asp.parsing.solve.window import Candidate, Window
from paninian_asp.text.spelling import shape

Claim = tuple[int, str, Any]  # a word with a karaka and its verb, "with" and its head, or "is" and its lemma
FILES = ("meaning", "last_resorts")


class Meant(NamedTuple):
    """A reading, with its meaning and the last resorts that it leans on, each at a word."""

    found: Found
    means: frozenset[Claim]
    leans: frozenset[tuple[str, int]]


def meant(search: Search, readings: Sequence[Found]) -> Iterator[Meant | None]:
    """None for one that could not be judged in time."""
    grammar = search.choices.frames.grammar
    asked = Rules((*FILES, "first"), lambda facts: resort_facts(grammar, facts))
    trees = (found.proposal()._replace(has_agreement=False) for found in readings)  # on which neither depends
    verdicts = judge(search.program, trees, search.timeout, asked, ranked=True)
    for found, verdict in zip(readings, verdicts, strict=True):
        if isinstance(verdict, Found):
            yield Meant(found, *(frozenset[Any](verdict.answer.atoms[name]) for name in ("means", "leans")))
        else:
            yield None


def resort_facts(grammar: Grammar, facts: Facts) -> str:
    macros: Any = template("plausible").module
    resorts = grammar.plausibility.last_resorts
    crossing, unsaid = resorts.get(CROSSING), {key: own for key, own in resorts.items() if own.name == "unsaid"}
    placed = [entry for part in facts.parts for entry in enumerate(part.window.candidates, part.first_group)]
    words = {at: word for window, root, _ in facts.parts for at, word in enumerate(window.words, root + 1)}
    named: dict[tuple[str, str], list[int]] = defaultdict(list)
    for window, _, first_group in facts.parts:
        for at, arc, end in _unlikely_ends(window, grammar):
            named[end, arc.name].append(first_group + at)
    for at, item in placed:
        for name in _group_resorts(item, grammar):
            named["group_resort", name].append(at)
        for key, resort in unsaid.items():
            if (
                not item.copies
                and key.split()[1] in item.demands.needed
                and item.demands.flags.isdisjoint(resort.unless)
            ):
                named["usually_said", key].append(at)
            if resort.beside and not item.grouping.marks.isdisjoint(resort.beside):
                named["excuses", key].append(at)
    labels = {arc[2] for part in facts.parts for arc in part.window.arcs or ()}
    has_relative = any(label in labels for label, _ in grammar.propositions.relatives)
    ambiguous = {at for at, word in words.items() if len(_written_lemmas(word, grammar)) > 1}
    return str(macros.grammar(grammar.plausibility)) + str(
        macros.groups(
            punctuation=[at for at, word in words.items() if shape(word.key) == "punctuation"],
            induced_rows=list({at: None for row, at in facts.row_ids.items() if row.seen}),
            displaced=[at for at, item in placed if crossing and item.grouping.rule in crossing.names],
            named=named,
            genders=[(at, dict(item.filler.features).get("gender", ())) for at, item in placed if has_relative],
            parts=[
                (at, number, *_part(part, frame, facts))
                for frame, at in facts.frame_ids.items()
                for number, part in enumerate(frame.parts)
            ],
            lexemes=[
                (at, word + root, own.lemma)
                for window, root, first_group in facts.parts
                for at, (group, *_) in enumerate(window.candidates, first_group)
                for word, own in zip(group.words, group.analyses, strict=True)
                if word + root in ambiguous and own.lemma in _written_lemmas(words[word + root], grammar)
            ],
        )
    )


def _part(part: Demands, merged: Demands, facts: Facts) -> tuple[list[tuple[str, int]], list[str]]:
    """One of the frames that were merged: the stated rows that it lacks, and its mandatory labels."""
    places = {(row.label, row.place) for row in part.written_rows if not row.rare}
    stated = {row: (row.label, facts.row_ids[row]) for row in merged.written_rows if row in facts.row_ids}
    rows = sorted({*stated.values()} - {own for row, own in stated.items() if (row.label, row.place) in places})
    return rows, list({row.label: None for row in part.written_rows if row.necessity == "mandatory"})


def _written_lemmas(word: Word, grammar: Grammar) -> set[str]:
    """An entry that the lexicon makes dearer than its rivals adds no meaning of its own."""
    written = (item for item in word.analyses if not (item.seen or item.guessed or item.cost))
    return {item.lemma for item in written if grammar.categories[item.category].open}


def _unlikely_ends(window: Window, grammar: Grammar) -> Iterator[tuple[int, UnlikelyArc, str]]:
    """The groups that may be the dependent of an unlikely arc, and if any may, those that bear on its head."""
    labelled: dict[str, set[int]] = defaultdict(set)
    for word, _, label, _ in window.arcs or ():
        labelled[label].add(word)
    groups = list(enumerate(window.candidates))
    for arc in grammar.plausibility.unlikely_arcs.values():
        words = set[int]().union(*(labelled[label] for label in arc.labels))
        if dependents := [at for at, item in groups if item.grouping.head in words and _suits(arc, item, grammar)]:
            yield from ((at, arc, "unlikely_from") for at in dependents)
            for end, types in (
                ("unlikely_under", arc.under),
                ("likely_under", arc.not_under),
                ("unlikely_over", arc.over),
            ):
                yield from ((at, arc, end) for at, item in groups if types and _has(item, types, grammar))


def _has(item: Candidate, types: Sequence[str], grammar: Grammar) -> bool:
    return not item.filler.types.isdisjoint(map(grammar.type_key, types))


def _suits(arc: UnlikelyArc, item: Candidate, grammar: Grammar) -> bool:
    """A word of no known type is not held to lack one."""
    filler = item.filler
    return (
        (not arc.types or _has(item, arc.types, grammar) or not item.grouping.marks.isdisjoint(arc.types))
        and (not arc.unless or (filler.typed and not _has(item, arc.unless, grammar)))
        and (not arc.vibhaktis or filler.vibhakti in map(grammar.vibhakti, arc.vibhaktis))
        and (not arc.rules or item.grouping.rule in arc.rules)
        and (not arc.features or any(f"{name}:{'|'.join(own)}" in arc.features for name, own in filler.features))
    )


def _group_resorts(item: Candidate, grammar: Grammar) -> Iterator[str]:
    group, resorts = item.grouping, grammar.plausibility.last_resorts
    if item.copies:
        yield from {"gap"} & resorts.keys()
    elif any(analysis.guessed for analysis in group.analyses):
        yield from {"guess"} & resorts.keys()
    elif group.induced:
        yield from {"induced-word"} & resorts.keys()
    if "group" in resorts and group.rule in resorts["group"].names:
        yield f"group {group.rule}"
    if "word" in resorts:
        yield from (f"word {name}" for name in resorts["word"].names if name in group.marks)
