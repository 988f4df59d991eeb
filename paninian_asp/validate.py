"""What the grammar holds against an annotated tree, by the rules that parsing uses."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any, NamedTuple

from .analysis.given import given_groups, given_words
from .errors import InputError
from .grammar.model import UNATTACHED
from .parser import DEFAULT_TIMEOUT, Parser
from .plausible.probability import annotated_chances
from .reading import Violation
from .sentence import Sentence
from .solve.answers import Found
from .solve.clock import Clock, OutOfTimeError
from .solve.decode import decode
from .solve.window import Choices
from .views.text import percent, plural, printable


def violations(parser: Parser, sentence: Sentence) -> list[Violation]:
    """The cheapest that any analysis of the annotated groups leaves."""
    if sentence.error:
        return [Violation("unreadable", (), sentence.error)]
    grammar, arcs = parser._grammar, sentence.group_arcs()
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
    words = given_words(sentence, parser._morphology)
    groups = given_groups(sentence, words, grammar)
    choices = Choices(sentence, words, groups, None, parser._grouper, parser._frames, parser._reader)
    window = choices.annotated(
        [(word, head, UNATTACHED if word in unknown else label, 0) for word, (head, label) in arcs.items()]
    )
    try:
        with Clock(DEFAULT_TIMEOUT if grammar.programs else None).running() as clock:
            solver, facts = parser._program.ground([window], clock, ranked=False)
            answer = solver.optimum()
    except OutOfTimeError:
        return [*found, Violation("own_constraint", (), "the grammar's own logic program does not end on this tree")]
    if answer is None:
        return [
            *found,
            Violation("own_constraint", (), "a constraint in the grammar's own logic program rules the tree out"),
        ]
    broken = decode(Found(answer, window, facts), choices, parser._program).violations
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


class Validation:
    """Judges a treebank's trees in turn, and keeps count."""

    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._rules: Counter[str] = Counter()
        self._trees = self.flagged = 0

    def judge(self, sentence: Sentence) -> Verdict:
        broken = violations(self._parser, sentence)
        self._trees += 1
        self.flagged += bool(broken)
        self._rules.update(item.rule for item in broken)
        return Verdict(self._trees, sentence, broken)

    def verdicts(self, sentences: Iterable[Sentence], surest_first: bool = False) -> Iterator[Verdict]:
        """In the order of the file, or else with the annotations first that the model finds least likely."""
        if not surest_first:
            return map(self.judge, sentences)
        if self._parser._grammar.model is None:
            raise InputError(f"the grammar {self._parser._grammar.name} has no model to say which findings are surest")
        verdicts = (self._weighed(self.judge(sentence)) for sentence in sentences)
        return iter(sorted(verdicts, key=lambda verdict: min(verdict.probabilities, default=2)))

    def _weighed(self, verdict: Verdict) -> Verdict:
        """A finding is as sure as the least likely of the arcs between its words, or else of those at them."""
        sentence = verdict.sentence
        is_tree = verdict.violations and not (sentence.error or sentence.tree_fault())
        if not is_tree or isinstance(choices := self._parser._choices([sentence])[0], str):
            return verdict._replace(probabilities=(0.0,) * len(verdict.violations))
        arcs = annotated_chances(choices, [(word, *arc) for word, arc in sentence.group_arcs().items()])
        heads = {word: head for head, words in sentence.chunks().items() for word in words}

        def chance(violation: Violation) -> float:
            named = {heads.get(word) for word in violation.words}
            between = [own for arc, own in arcs.items() if named.issuperset(arc[:2])]
            return min(between or [own for arc, own in arcs.items() if not named.isdisjoint(arc[:2])], default=1)

        ordered = sorted(verdict.violations, key=chance)
        return verdict._replace(violations=ordered, probabilities=tuple(map(chance, ordered)))

    def summary(self) -> list[str]:
        headline = (
            f"{self.flagged:,} of {plural(self._trees, 'tree')} flagged ({self.flagged / max(1, self._trees):.1%})"
        )
        return [headline, *(f"{count:8,}  {rule}" for rule, count in self._rules.most_common())]
