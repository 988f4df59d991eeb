"""What the grammar holds against an annotated tree, by the rules that parsing uses."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.reading import Violation
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.model import UNATTACHED
from paninian_asp.io.output import Finishing
from paninian_asp.io.views.render import json_line
from paninian_asp.io.views.text import percent, plural, printable
from paninian_asp.parsing.analysis.given import given_groups, given_words
from paninian_asp.parsing.decode import decode
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT, Pipeline
from paninian_asp.parsing.plausible.probability import annotated_chances
from paninian_asp.parsing.solve.answers import Found
from paninian_asp.parsing.solve.clock import Clock, OutOfTimeError
from paninian_asp.parsing.solve.window import Choices

from .corpus.job import FAILED, Batch, Job, Outcome, Tally, in_order, ranked

_RULE = "rule "  # before its name, among a run's counts


def violations(pipeline: Pipeline, sentence: Sentence) -> list[Violation]:
    """The cheapest that any analysis of the annotated groups leaves."""
    if sentence.error:
        return [Violation("unreadable", (), sentence.error)]
    grammar, arcs = pipeline.grammar, sentence.group_arcs()
    unknown = {word: label for word, (_, label) in arcs.items() if label and label not in grammar.labels}
    found = [
        Violation(
            "unknown_label",
            (word,),
            f"the grammar has no label `{label}`, which {sentence.tokens[word - 1].form} bears",
        )
        for word, label in unknown.items()
    ]
    if fault := sentence.tree_fault():
        return [Violation(fault[0], tuple(fault[1]), fault[2]), *found]
    words = given_words(sentence, pipeline.morphology)
    groups = given_groups(sentence, words, grammar)
    choices = Choices(sentence, words, groups, None, pipeline.grouper, pipeline.frames, pipeline.reader)
    window = choices.annotated(
        [(word, head, UNATTACHED if word in unknown else label, 0) for word, (head, label) in arcs.items()]
    )
    try:
        with Clock(DEFAULT_TIMEOUT if grammar.programs else None).running() as clock:
            solver, facts = pipeline.program.ground([window], clock, ranked=False)
            answer = solver.optimum()
    except OutOfTimeError:
        return [*found, Violation("own_constraint", (), "the grammar's own logic program does not end on this tree")]
    if answer is None:
        return [
            *found,
            Violation("own_constraint", (), "a constraint in the grammar's own logic program rules the tree out"),
        ]
    broken = decode(Found(answer, window, facts), choices, pipeline.program).violations
    return found + [item for item in broken if item.rule != "unlicensed" or item.words[0] not in unknown]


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


def verdict(pipeline: Pipeline, sentence: Sentence, number: int, weighed: bool) -> Verdict:
    """If `weighed`, a finding is as sure as the least likely arc between its words, or else at them."""
    if weighed and pipeline.grammar.model is None:
        raise InputError(f"the grammar {pipeline.grammar.name} has no model to say which findings are surest")
    broken = violations(pipeline, sentence)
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
    found = (verdict(pipeline, tree, number, surest_first) for number, tree in enumerate(trees, 1))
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
        for number, sentence in batch:
            own = verdict(self.pipeline, sentence, number, self.surest_first)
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
