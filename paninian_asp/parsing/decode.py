"""From an answer set to a reading."""

from functools import lru_cache
from pathlib import Path

from paninian_asp.core.errors import Place
from paninian_asp.core.reading import Arc, Group, Licence, Reading, Sense, SharedArc, Tag
from paninian_asp.grammar.model import NONE, Features, Row

from .analysis.morphology import Analysis
from .faults.repairs import Faults
from .solve.answers import Found
from .solve.program import Program
from .solve.window import Candidate, Choices


def decode(found: Found, choices: Choices, program: Program) -> Reading:
    atoms, chosen = found.answer.atoms, found.chosen()
    arcs = tuple(sorted(Arc(*arc) for arc in atoms["arc"]))
    violations = sorted(atoms["violation"], key=lambda atom: (str(atom[1]).zfill(6), str(atom)))
    return Reading(
        found.answer.cost,
        tuple(map(group_of, chosen)),
        arcs,
        tuple(sorted({arc[:3]: SharedArc(*arc) for arc in sorted(atoms["shared"], reverse=True)}.values())),
        tuple(sorted(Sense(word, found.facts.charts[chart][row - 1].sense) for word, chart, row in atoms["sense"])),
        tuple(Faults(choices, program, chosen, arcs, violations).violations()) if violations else (),
        {word: licence_of(max(rows, key=_aptness)) for word, rows in found.licences(choices.frames.root).items()},
        {at: word.remark for at, word in enumerate(choices.words, 1) if word.corrected or word.warning},
    )


def _aptness(row: Row) -> tuple[bool, bool, str, int]:
    return not row.seen, not row.rare, row.place.file, -row.place.line


def group_of(candidate: Candidate) -> Group:
    group = candidate.grouping
    return Group(
        group.head, group.words, group.kind, "_".join(group.morphemes) or NONE, tuple(map(tag_of, group.analyses))
    )


@lru_cache(maxsize=1 << 13)
def tag_of(analysis: Analysis) -> Tag:
    return Tag(analysis.lemma, analysis.category, _spelt_out(analysis.features), analysis.guessed)


@lru_cache(maxsize=1 << 10)
def _spelt_out(features: Features) -> str:
    values = {"suffix": features.suffix} | {name: "|".join(own) for name, own in features.stated.items()}
    return " ".join(f"{name}={value}" for name, value in values.items() if value)


@lru_cache(maxsize=1 << 13)
def licence_of(row: Row) -> Licence:
    return Licence(row.frame, str(row), row.transformations, source_of(row.place), row.role)


def source_of(place: Place) -> str:
    return f"{'/'.join(Path(place.file).parts[-2:])}:{place.line}"
