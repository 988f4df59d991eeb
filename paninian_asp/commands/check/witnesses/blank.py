"""A blank sentence: some places, each of which may hold any of some samples. The solver fills it in."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, permutations
from typing import NamedTuple

from paninian_asp.core.reading import Arc
from paninian_asp.grammar.model import ChartRow, Grammar
from paninian_asp.parsing.analysis.groups import Grouping
from paninian_asp.parsing.analysis.morphology import Analysis
from paninian_asp.parsing.analysis.words import Word
from paninian_asp.parsing.pipeline import Pipeline
from paninian_asp.parsing.solve.engine import Answer, Holding
from paninian_asp.parsing.solve.facts import template
from paninian_asp.parsing.solve.window import Candidate, Choices, Window
from paninian_asp.parsing.solve.written import labels_naming

from .samples import PAUSE_MARK, Sample


class Draft(NamedTuple):
    """What the solver made. Its arcs, shared karakas and senses are between places, which count from 1."""

    samples: tuple[Sample, ...]
    answer: Answer
    charts: Sequence[Sequence[ChartRow]] = ()

    @property
    def senses(self) -> list[tuple[int, str]]:
        atoms = sorted(self.answer.atoms["sense"])
        return [(self.heads[word], self.charts[chart][row - 1].sense) for word, chart, row in atoms]

    @property
    def words(self) -> list[str]:
        return [word for sample in self.samples for word in sample.spelling]

    @property
    def text(self) -> str:
        return " ".join(self.words).replace(f" {PAUSE_MARK}", PAUSE_MARK)

    @property
    def heads(self) -> list[int]:
        """The id of each place's head word, after the root's."""
        starts = accumulate((len(sample.spelling) for sample in self.samples), initial=0)
        return [0, *(start + own.candidate.grouping.head for own, start in zip(self.samples, starts, strict=False))]

    @property
    def arcs(self) -> list[Arc]:
        heads = self.heads
        return sorted(Arc(heads[word], heads[head], label) for word, head, label in self.answer.atoms["arc"])

    def regrouped(self, pipeline: Pipeline) -> tuple[list[Word], list[Candidate]]:
        """What the parser makes of its text, as far as that is its groups; nothing if it fails to find one of them."""
        given = pipeline.given(pipeline.sentence(self.text))
        if isinstance(given, str) or len(given.words) != len(self.words):
            return [], []

        def look(item: Candidate, head: int) -> tuple[object, ...]:
            return head, len(item.grouping.words), item.demands.base.names, item.demands.flags

        wanted = set(map(look, (sample.candidate for sample in self.samples), self.heads[1:]))
        whole = Choices(*given, None, pipeline.grouper, pipeline.frames, pipeline.reader).everything(0)
        groups = [item for item in whole.candidates if look(item, item.grouping.head) in wanted]
        return given.words, groups if len({item.grouping.head for item in groups}) == len(wanted) else []


class Blank:
    def __init__(self, samples: Sequence[Sample], size: int) -> None:
        self.samples, self._places = samples, range(1, size + 1)
        self._numbers = {sample: at for at, sample in enumerate(samples)}

    def ids(self, sample: Sample) -> range:
        """Of its group in each place."""
        return range(self._numbers[sample], len(self.samples) * len(self._places), len(self.samples))

    def without(self, samples: Sequence[Sample]) -> Holding:
        return [("chosen", (at,), False) for sample in samples for at in self.ids(sample)]

    def draft(self, answer: Answer, charts: Sequence[Sequence[ChartRow]] = ()) -> Draft:
        return Draft(
            tuple(self.samples[at % len(self.samples)] for (at,) in sorted(answer.atoms["chosen"])), answer, charts
        )

    def window(self, pipeline: Pipeline, most_faults: int | None, labels: Sequence[str] = ()) -> Window:
        """A group takes up one word. Its arcs are those that written rows name, or else any with these `labels`."""
        candidates = [
            own._replace(grouping=group._replace(words=(at,) * len(group.words), head=at, analyses=_head_first(group)))
            for at in self._places
            for own in (sample.candidate for sample in self.samples)
            for group in [own.grouping]
        ]
        named = sorted(labels or self.labels(pipeline))
        arcs = [(*pair, label, 0) for pair in permutations(self._places, 2) for label in named]
        arcs += [(word, 0, label, 0) for word in self._places for label in labels or pipeline.frames.root.labels]
        window = Window([Word("", ())] * len(self._places), candidates, arcs, most_faults, is_in_lexicon=False)
        sources = [(sample.candidate.grouping, sample.words) for sample in self.samples] * len(self._places)
        is_induced = pipeline.grammar.has_induced_rows
        return window._replace(
            may_lack_row=arcs * bool(labels), written_only=arcs * (is_induced and not labels), stands_for=sources
        )

    def labels(self, pipeline: Pipeline) -> set[str]:
        frames, signatures = ({sample.candidate[at] for sample in self.samples} for at in (1, 3))
        return (
            {
                label
                for frame in frames
                for signature in signatures
                for direction in ("child", "parent")
                for label in labels_naming(pipeline.frames, frame, signature, direction)
            }
            | {kind.joins for kind in pipeline.grammar.kinds.values() if kind.joins}
            | set(pipeline.frames.root.labels)
        )

    def facts(self, grammar: Grammar) -> str:
        lemmas = list(dict.fromkeys(sample.lemma for sample in self.samples))
        stops = grammar.shapes["punctuation"].values if "punctuation" in grammar.shapes else ()
        return template("blank").render(groups=self._groups(grammar, lemmas), stops=stops, pause=PAUSE_MARK)

    def _groups(self, grammar: Grammar, lemmas: list[str]) -> Iterator[tuple[object, ...]]:
        for sample in self.samples:
            rule = grammar.group_rules[sample.candidate.grouping.rule]
            ends = [tuple({own.category: 0 for own in sample.words[at].analyses}) for at in (0, -1)]
            yield list(self.ids(sample)), sample.spelling, lemmas.index(sample.lemma), rule, ends


def _head_first(group: Grouping) -> tuple[Analysis, ...]:
    at = group.words.index(group.head)
    return group.analyses[at:] + group.analyses[:at]
