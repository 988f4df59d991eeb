"""What the grammar holds against an annotated tree, by the rules that parsing uses."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.reading import Reading, Violation
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.model import Grammar
from paninian_asp.io.output import Finishing
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import percent, plural, printable
from paninian_asp.parsing import annotated
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.plausible.probability import annotated_chances
from paninian_asp.parsing.solve.judge import Unjudged

from .corpus.job import FAILED, Batch, Job, Outcome, Tally, batches, in_order, ranked

_RULE = "rule "  # before its name, among a run's counts
_UNJUDGED = (
    "a constraint in the grammar's own logic program rules the tree out",
    "the grammar's own logic program does not end on this tree",
)


def violations(pipeline: Pipeline, trees: Sequence[Sentence]) -> list[list[Violation]]:
    """Of each tree, the cheapest that any analysis of its annotated groups leaves."""
    return [broken for _, broken in judgements(pipeline, trees)]


def judgements(
    pipeline: Pipeline, trees: Sequence[Sentence]
) -> list[tuple[Reading | Unjudged | None, list[Violation]]]:
    """The same, each after its tree as a reading."""
    sound = {at: tree for at, tree in enumerate(trees) if not (tree.error or tree.tree_fault())}
    readings = dict(zip(sound, annotated.verdicts(pipeline, list(sound.values())), strict=True))
    return [(readings.get(at), _violations(pipeline.grammar, tree, readings.get(at))) for at, tree in enumerate(trees)]


def _violations(grammar: Grammar, tree: Sentence, reading: Reading | Unjudged | None) -> list[Violation]:
    if tree.error:
        return [Violation("unreadable", (), tree.error)]
    unknown = [
        unknown_label(word, label, tree.tokens[word - 1].form)
        for word, (_, label) in tree.group_arcs().items()
        if label and label not in grammar.labels
    ]
    if isinstance(reading, Reading):
        return unknown + beside(unknown, reading.violations)
    if fault := tree.tree_fault():
        return [Violation(fault[0], tuple(fault[1]), fault[2]), *unknown]
    return [*unknown, Violation("own_constraint", (), _UNJUDGED[reading is Unjudged.OUT_OF_TIME])]


def unknown_label(word: int, label: str, form: str) -> Violation:
    return Violation("unknown_label", (word,), f"the grammar has no label `{label}`, which {form} bears")


def beside(unknown: Sequence[Violation], broken: Iterable[Violation]) -> list[Violation]:
    """That no row has an unknown label goes without saying."""
    return [item for item in broken if item.rule != "unlicensed" or all(item.words[:1] != own.words for own in unknown)]


class Verdict(NamedTuple):
    number: int
    sentence: Sentence
    violations: list[Violation]
    probabilities: tuple[float, ...] = ()  # if they were asked for: for each violation, that its arc is right

    def to_dict(self) -> dict[str, Any]:
        sentence = self.sentence
        return {
            "id": sentence.id or str(self.number),
            **({"file": sentence.file} if sentence.file else {}),
            "line": sentence.place.line if sentence.place else 0,
            "text": sentence.text,
            "words": [{"id": word, "form": token.form} for word, token in enumerate(sentence.tokens, 1)],
            "violations": [
                item.to_dict() | ({} if chance is None else {"probability": float(f"{chance:.4g}")})
                for item, chance in zip_longest(self.violations, self.probabilities)
            ],
        }

    def __str__(self) -> str:
        """Empty for a tree that breaks nothing."""
        lines = [f"{self.sentence.place}: sentence {self.sentence.id or self.number}: {self.sentence.text}"]
        lines += [
            f"  {item.rule}{f' {list(item.words)}' if item.words else ''}: {item.message}"
            + ("" if chance is None else f" (the model gives the annotation {percent(chance)})")
            for item, chance in zip_longest(self.violations, self.probabilities)
        ]
        return "".join(printable(line) + "\n" for line in [*lines, ""] if self.violations)


def _verdicts(pipeline: Pipeline, batch: Batch, weighed: bool) -> Iterator[Verdict]:
    if weighed and pipeline.grammar.model is None:
        raise InputError(f"the grammar {pipeline.grammar.name} has no model to say which findings are surest")
    for (number, tree), broken in zip(batch, violations(pipeline, [tree for _, tree in batch]), strict=True):
        yield _verdict(pipeline, tree, number, broken, weighed)


def _verdict(pipeline: Pipeline, sentence: Sentence, number: int, broken: list[Violation], weighed: bool) -> Verdict:
    """If `weighed`, a finding is as sure as the least likely arc between its words, or else at them."""
    is_tree = weighed and broken and not (sentence.error or sentence.tree_fault())
    if not is_tree or isinstance(choices := pipeline.choices([sentence])[0], str):
        return Verdict(number, sentence, broken, (0.0,) * len(broken) * weighed)
    arcs = annotated_chances(choices, [(word, *arc) for word, arc in sentence.group_arcs().items()])
    heads = {word: head for head, words in sentence.chunks().items() for word in words}

    def chance(violation: Violation) -> float:
        named = {heads.get(word) for word in violation.words}
        between = [own for arc, own in arcs.items() if named.issuperset(arc[:2])]
        return min(between or [own for arc, own in arcs.items() if not named.isdisjoint(arc[:2])], default=1)

    ordered = sorted(broken, key=chance)
    return Verdict(number, sentence, ordered, tuple(map(chance, ordered)))


def verdicts(pipeline: Pipeline, trees: Iterable[Sentence], surest_first: bool) -> Iterator[Verdict]:
    found = (own for batch in batches(enumerate(trees, 1)) for own in _verdicts(pipeline, batch, surest_first))
    return iter(sorted(found, key=least_chance)) if surest_first else found


def least_chance(verdict: Verdict) -> float:
    return min(verdict.probabilities, default=2)


@dataclass(frozen=True)
class Validating(Job):
    surest_first: bool = False

    @property
    def finishing(self) -> Finishing | None:
        return in_order if self.surest_first else None

    @property
    def patience(self) -> float:
        return float("inf")  # each tree has a limit of its own

    def run(self, batch: Batch) -> Iterator[Outcome]:
        for own in _verdicts(self.pipeline, batch, self.surest_first):
            text = json_line(own.to_dict()) if self.format == "json" else str(own)
            counts = Counter(_RULE + item.rule for item in own.violations) + Counter({FAILED: bool(own.violations)})
            yield Outcome("judged", ranked([least_chance(own)], text) if self.surest_first else text, counts)

    def closing(self, tally: Tally) -> str:
        text = "" if self.format == "json" else "".join(line + "\n" for line in _by_rule(tally))
        return ranked([float("inf")], text) if self.surest_first else text

    def summary(self, tally: Tally, is_typed: bool) -> list[str]:
        return _by_rule(tally) if self.format == "json" else []


def _by_rule(tally: Tally) -> list[str]:
    flagged, trees = tally.counts[FAILED], tally.statuses.total()
    rules = [(name.removeprefix(_RULE), count) for name, count in tally.counts.most_common() if name.startswith(_RULE)]
    headline = f"{flagged:,} of {plural(trees, 'tree')} flagged ({flagged / trees:.1%})"
    return [headline, *(f"{count:8,}  {rule}" for rule, count in rules)]
