"""A generated clause, and how it is put to the judge."""

from collections.abc import Sequence
from itertools import accumulate, islice, permutations
from typing import NamedTuple

from paninian_asp.core.errors import InputError
from paninian_asp.core.reading import Violation
from paninian_asp.core.sentence import Sentence, Token
from paninian_asp.grammar.model import UNATTACHED, Row
from paninian_asp.parsing.analysis.frames import Demands
from paninian_asp.parsing.decode import judged
from paninian_asp.parsing.pipeline import DEFAULT_TIMEOUT, Pipeline
from paninian_asp.parsing.solve.judge import Unjudged
from paninian_asp.parsing.solve.window import Choices, Window


class Phrase(NamedTuple):
    words: tuple[str, ...]
    head: int  # an index into the words
    label: str = ""  # empty for the verb
    row: Row | None = None


class Clause(NamedTuple):
    phrases: tuple[Phrase, ...]

    @property
    def words(self) -> list[str]:
        return [word for phrase in self.phrases for word in phrase.words]

    @property
    def text(self) -> str:
        return " ".join(self.words)

    @property
    def heads(self) -> dict[str, int]:
        """The id of each phrase's head, by its label."""
        starts = accumulate((len(phrase.words) for phrase in self.phrases), initial=1)
        return {phrase.label: start + phrase.head for phrase, start in zip(self.phrases, starts, strict=False)}

    @property
    def arcs(self) -> list[tuple[int, str, int]]:
        """Dependent, label and head of each karaka."""
        return [(word, label, self.heads[""]) for label, word in self.heads.items() if label]

    def with_word(self, word: int, form: str) -> "Clause":
        words = iter([*self.words[: word - 1], form, *self.words[word:]])
        return Clause(tuple(item._replace(words=tuple(islice(words, len(item.words)))) for item in self.phrases))


def proposed(pipeline: Pipeline, clause: Clause, frame: Demands | None = None) -> tuple[Window, Choices]:
    """The karakas are fixed, and the verb's `frame` if given. The written rows say how each phrase hangs together."""
    if isinstance(given := pipeline.given(Sentence(list(map(Token, clause.words)))), str):
        raise InputError(given)
    choices = Choices(*given, None, pipeline.grouper, pipeline.frames, pipeline.reader)
    heads, verb = set(clause.heads.values()), clause.heads[""]
    owners = dict(enumerate((phrase.label for phrase in clause.phrases for _ in phrase.words), 1))
    groups = [
        item._replace(demands=frame)
        if frame and (item.grouping.head, item.grouping.kind) == (verb, frame.kind)
        else item
        for item in choices.everything(None).candidates
        if not item.copies and len({owners[word] for word in item.grouping.words}) == 1
        if heads.intersection(item.grouping.words) <= {item.grouping.head}
    ]
    fixed = [(word, head, label, 0) for word, label, head in clause.arcs]
    fixed += [(verb, 0, label, 0) for label in pipeline.frames.root.labels]
    inner = {
        (word, head, label, 0): None
        for (word, own), (head, its) in permutations({(item.grouping.head, item.demands): None for item in groups}, 2)
        if word not in heads and word != head and owners[word] == owners[head]
        for label in (*its.labels, *sorted(own.upward), UNATTACHED)
        if label == UNATTACHED or not all(row.seen for row in (*its.rows(label), *own.rows(label)))
    }
    unattached = [arc for arc in inner if arc[2] == UNATTACHED]
    window = Window(choices.words, groups, [*fixed, *inner], may_lack_row=[*fixed, *unattached])
    return window._replace(is_in_lexicon=True, written_only=list(inner)), choices


def faults_of(pipeline: Pipeline, clauses: Sequence[Clause]) -> list[tuple[Violation, ...]]:
    trees = [proposed(pipeline, clause) for clause in clauses]
    return [
        (Violation("constraint", (), own.value),) if isinstance(own, Unjudged) else own.violations
        for own in judged(pipeline.program, trees, DEFAULT_TIMEOUT, ranked=True)
    ]
