"""Giving a saved tree back, and finding what today's grammar holds against it. That never changes the tree."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise
from typing import NamedTuple

from paninian_asp.commands.validate import beside, unknown_label
from paninian_asp.core.pins import Relation
from paninian_asp.core.reading import Arc, Group, Reading, Tag, Violation
from paninian_asp.core.sentence import NULL, Sentence
from paninian_asp.grammar.model import NONE, UNATTACHED
from paninian_asp.io.views.render import View
from paninian_asp.parsing.analysis.groups import GIVEN, STRAY
from paninian_asp.parsing.decode import group_of, judged
from paninian_asp.parsing.pipeline import BATCH, Pipeline
from paninian_asp.parsing.solve.answers import proposal
from paninian_asp.parsing.solve.judge import Unjudged
from paninian_asp.parsing.solve.window import Candidate, Choices, Window

from .accepted import UNKNOWN, Accepted, Settled
from .saved import Choice


class Restored(NamedTuple):
    tree: Accepted
    result: Settled
    objections: tuple[Violation, ...]

    def render(self, view: View, number: int) -> str:
        return view.render(self.result, number)

    def remarks(self, number: int) -> list[str]:
        return [f"Sentence {number}: its saved tree breaks {item.rule}: {item.message}." for item in self.objections]


def restored(pipeline: Pipeline, saved: Sequence[tuple[Sentence, Choice]], timeout: float | None) -> Iterator[Restored]:
    """Each sentence has the saved words. Where only arcs were saved, the grammar supplies the rest."""
    for batch in (saved[start : start + BATCH] for start in range(0, len(saved), BATCH)):
        today = pipeline.choices([sentence for sentence, _ in batch])
        trees = [_SavedTree(pipeline, *own, choices, timeout) for own, choices in zip(batch, today, strict=True)]
        verdicts = iter(judged(pipeline.program, [tree.proposal for tree in trees if tree.proposal], timeout))
        for tree in trees:
            yield tree.restored(next(verdicts) if tree.proposal else None)


def _parsed_again(pipeline: Pipeline, sentence: Sentence, choice: Choice, timeout: float | None) -> Reading | None:
    """First as the annotator saw it, under the answers: pinning every arc may tip a tie between two analyses."""
    arcs, labels = choice.arcs, pipeline.grammar.labels
    if all(pin.label in (None, *labels) for pin in choice.answers if isinstance(pin, Relation)):
        result = pipeline.parse(sentence, pin=choice.pin, forbid=choice.forbid, timeout=timeout)
        shown = [result.best] if result.best and result.best.arcs == arcs else result.plausible()
        if reading := next((reading for reading in shown if reading.arcs == arcs), None):
            return reading
    pins = [str(arc if arc.label in labels else arc._replace(label="*")) for arc in arcs]
    inner = set(range(1, len(sentence.tokens) + 1)) - {arc.dependent for arc in arcs}
    best = pipeline.parse(sentence, pin=pins, forbid=[f"{word}:*:*" for word in sorted(inner)], timeout=timeout).best
    if best is None or len(best.arcs) != len(arcs):
        return None
    return best if best.arcs == arcs else replace(best, arcs=arcs, shared=(), senses=(), violations=(), propositions=())


class _SavedTree:
    """A saved tree in the groups that today's grammar makes. It has a `proposal` for the judge, if they all exist."""

    def __init__(
        self, pipeline: Pipeline, sentence: Sentence, choice: Choice, choices: Choices | str, timeout: float | None
    ) -> None:
        self._grammar, self._sentence, self._forms = pipeline.grammar, sentence, sentence.forms
        self._accepted, self._choices, self._frames, arcs = choice.reading, choices, pipeline.frames, choice.arcs
        self._headed_by: dict[int, list[Candidate]] = {}
        for candidate in () if isinstance(choices, str) else choices.everything(None).candidates:
            self._headed_by.setdefault(candidate.grouping.head, []).append(candidate)
        self._saved = choice.reading.reading if choice.reading else _parsed_again(pipeline, sentence, choice, timeout)
        groups = self._saved.groups if self._saved else self._groups_around(arcs)
        self.proposal: tuple[Window, Choices] | None = None
        if isinstance(choices, str):
            self._unjudged = Reading(0, groups, arcs, (), (), (Violation("unreadable", (), choices),), {})
        else:
            self._propose(groups, arcs, choices)

    def _propose(self, groups: Sequence[Group], arcs: tuple[Arc, ...], choices: Choices) -> None:
        """Under the grammar's analyses that are nearest to the groups' own."""
        unknown = {word: label for word, _, label in arcs if label not in (*self._grammar.labels, UNATTACHED)}
        self._labels = [unknown_label(word, label, self._text([word])) for word, label in unknown.items()]
        objections = (*self._labels, *(item for group in groups for item in self._against(group)))
        nearest = [list(self._nearest(group, choices)) for group in groups]
        groups = tuple(group_of(own[0]) if own else old for own, old in zip(nearest, groups, strict=True))
        self._unjudged = Reading(0, groups, arcs, (), (), objections, {})
        if all(nearest):
            fixed = [(word, head, UNATTACHED if word in unknown else label) for word, head, label in arcs]
            shared = [arc[:3] for arc in self._saved.shared] if self._saved else []
            self.proposal = proposal(choices.words, chain(*nearest), fixed)._replace(shared=shared), choices

    def restored(self, verdict: Reading | Unjudged | None) -> Restored:
        today, objections = self._unjudged, self._unjudged.violations
        if isinstance(verdict, Unjudged):
            rule = "time_limit" if verdict is Unjudged.OUT_OF_TIME else "constraint"
            today = replace(today, violations=(*objections, Violation(rule, (), verdict.value)))
        elif verdict:
            broken = beside(self._labels, verdict.violations)
            today = replace(verdict, arcs=today.arcs, violations=(*objections, *broken))
        tree = self._accepted or Accepted.of(self._saved or today, self._grammar)
        reading = replace(tree.reading, licences=today.licences, propositions=today.propositions)
        settled = Settled(self._sentence, reading, tree.in_terms_of(self._grammar), self._frames)
        return Restored(tree, settled, today.violations)

    def _groups_around(self, arcs: Sequence[Arc]) -> tuple[Group, ...]:
        """Each word that heads no group goes with the head before it or the one after it."""
        length = len(self._forms)
        heads = [arc.dependent for arc in arcs if arc.dependent <= length]
        ends = [0, *(self._end(head, following) for head, following in pairwise(heads)), length]
        spans = [tuple(range(first + 1, last + 1)) for first, last in pairwise(ends)]
        spans += [(arc.dependent,) for arc in arcs if arc.dependent > length]
        return tuple(self._unanalysed(arc.dependent, words) for arc, words in zip(arcs, spans, strict=True))

    def _end(self, head: int, following: int) -> int:
        """Where the rules of most of the two groups allow it. A word that neither takes is rather a modifier."""
        if isinstance(self._choices, str):
            return head if self._grammar.markers_before else following - 1
        left, right = ([item.grouping for item in self._headed_by.get(word, ())] for word in (head, following))
        ends = {group.words[-1] for group in left if group.rule != STRAY} | {head}
        starts = {group.words[0] for group in right if group.rule != STRAY} | {following}
        return max(range(head, following), key=lambda end: (end in ends, end + 1 in starts, end))

    def _unanalysed(self, head: int, words: tuple[int, ...]) -> Group:
        return Group(head, words, UNKNOWN, NONE, tuple(Tag(self._text([word]), UNKNOWN, "", True) for word in words))

    def _text(self, words: Sequence[int]) -> str:
        return " ".join(self._forms[word - 1] if word <= len(self._forms) else NULL for word in words)

    def _against(self, group: Group) -> Iterator[Violation]:
        kinds = {
            item.grouping.kind for item in self._headed_by.get(group.head, ()) if item.grouping.words == group.words
        }
        text = self._text(group.words)
        if not kinds:
            cause = "supplies no verb here" if group.head > len(self._forms) else f"makes no group of {text}"
            yield Violation("unknown_group", (group.head,), f"the grammar {cause}")
        elif group.kind not in (*kinds, UNKNOWN):
            yield Violation(
                "unknown_analysis", (group.head,), f"the grammar cannot read {text} as of kind {group.kind}"
            )

    def _nearest(self, group: Group, choices: Choices) -> Iterator[Candidate]:
        """A group that no rule allows is judged as its largest part that one does."""

        def likeness(candidate: Candidate) -> tuple[int, ...]:
            own = group_of(candidate)
            is_ruled = candidate.grouping.rule != STRAY
            return (
                len(own.words),
                own.kind == group.kind,
                is_ruled,
                own.head_tag[:2] == group.head_tag[:2],
                own == group,
            )

        within = [item for item in self._headed_by.get(group.head, ()) if set(item.grouping.words) <= set(group.words)]
        most = max(map(likeness, within), default=())
        for candidate in (item for item in within if likeness(item) == most):
            own = candidate.grouping
            if own.words != group.words:
                analyses = {item.head: item.analysis for item in choices.grouper.strays(choices.words, None)}
                analyses |= dict(zip(own.words, own.analyses, strict=True))
                own = own._replace(
                    words=group.words, analyses=tuple(analyses[word] for word in group.words), rule=GIVEN
                )
            yield candidate._replace(grouping=own)
