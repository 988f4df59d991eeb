"""From an answer set to a reading."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from operator import itemgetter
from pathlib import Path

from paninian_asp.core.errors import Place
from paninian_asp.core.reading import (
    Arc,
    Group,
    Karaka,
    Licence,
    Proposition,
    Reading,
    Sense,
    SharedArc,
    Tag,
    Violation,
)
from paninian_asp.core.tree import Tree
from paninian_asp.grammar.model import NONE, Features, Grammar, Row

from .analysis.morphology import Analysis
from .faults.repairs import worded
from .solve.answers import Found
from .solve.clock import Clock
from .solve.engine import Term
from .solve.judge import Unjudged, judge
from .solve.program import Program, Rules
from .solve.window import Candidate, Choices, Window

_AS_ANNOTATED = Rules(("judge", "as_annotated"))


def decode(found: Found, choices: Choices, program: Program) -> Reading:
    return decode_all([(found, choices)], program)[0]


def decode_all(answers: Sequence[tuple[Found, Choices]], program: Program) -> list[Reading]:
    faults = iter(worded([pair for pair in answers if pair[0].faults], program))
    return [_reading(found, choices, next(faults) if found.faults else ()) for found, choices in answers]


def judged(
    program: Program, trees: Sequence[tuple[Window, Choices]], timeout: float | None, ranked: bool = False
) -> list[Reading | Unjudged]:
    """The judge's verdicts on proposed trees, as readings whose violations are in words."""
    verdicts = list(judge(program, [window for window, _ in trees], timeout, ranked=ranked))
    answers = [(own, choices) for own, (_, choices) in zip(verdicts, trees, strict=True) if isinstance(own, Found)]
    readings = iter(decode_all(answers, program))
    return [next(readings) if isinstance(own, Found) else own for own in verdicts]


def unjudged(program: Program, trees: Sequence[tuple[Window, Choices]]) -> list[Reading]:
    """Trees whose groups are settled, with what follows from their arcs."""
    if not trees:
        return []
    grounded = program.ground([own for own, _ in trees], Clock(None), ranked=False, rules=_AS_ANNOTATED)
    answer = grounded.solver.optimum()
    assert answer
    readings = []
    for found, (window, choices) in zip(grounded.found(answer), trees, strict=True):
        # Reading these back from the solver would take as long as all the rest.
        found.answer.atoms["chosen"] = [(at,) for at in range(len(window.candidates))]
        found.answer.atoms["arc"] = [arc[:3] for arc in window.arcs or ()]
        readings.append(_reading(found, choices, ()))
    return readings


def _reading(found: Found, choices: Choices, violations: tuple[Violation, ...]) -> Reading:
    atoms, grammar = found.answer.atoms, choices.frames.grammar
    groups = tuple(map(group_of, found.chosen()))
    senses, others = (
        {Sense(word, found.facts.charts[chart][row - 1].sense): None for word, chart, row in sorted(atoms[name])}
        for name in ("sense", "open_sense")
    )
    return Reading(
        found.answer.cost,
        groups,
        tuple(sorted(Arc(*arc) for arc in atoms["arc"])),
        tuple(sorted({arc[:3]: SharedArc(*arc) for arc in sorted(atoms["shared"], reverse=True)}.values())),
        tuple(senses),
        violations,
        {word: licence_of(max(rows, key=_aptness)) for word, rows in found.licences(choices.frames.root).items()},
        {at: word.remark for at, word in enumerate(choices.words, 1) if word.corrected or word.warning},
        propositions=tuple(_propositions(atoms, groups, grammar)),
        open_senses=tuple(sense for sense in others if sense not in senses),
    )


def _propositions(
    atoms: Mapping[str, list[tuple[Term, ...]]], groups: Sequence[Group], grammar: Grammar
) -> Iterator[Proposition]:
    """A karaka's phrase leaves out the final mark, and the clause of the very verb that it is a karaka of."""
    tree = Tree(groups, (arc for arc in atoms["arc"] if arc[2] not in grammar.upward_labels), grammar.kinds)
    lemmas, labels = {group.head: group.head_tag.lemma for group in groups}, grammar.karakas
    roles: dict[int, list[tuple[int, str]]] = {verb: [] for (verb,) in atoms["action"]}
    for verb, label, word in sorted(atoms["karaka"], key=itemgetter(2, 1)):
        if label in labels or label in grammar.propositions.kriya_mulas:
            roles.setdefault(verb, []).append((word, label))
    for verb, own in sorted(roles.items()):
        mulas = [lemmas[word] for word, label in own if label in grammar.propositions.kriya_mulas]
        karakas = (
            Karaka(label, word, tuple(tree.phrase(word, without=verb))) for word, label in own if label in labels
        )
        yield Proposition(verb, " ".join([*mulas, lemmas[verb]]), tuple(karakas))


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
