"""What a sentence stands at: a saved tree, its file's own tree, or its readings under the user's pins."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from paninian_asp.commands.choose.accepted import Settled
from paninian_asp.commands.choose.chunks import as_pinned
from paninian_asp.commands.choose.restoring import Restored, restored
from paninian_asp.commands.choose.saved import Choice
from paninian_asp.commands.validate import judgements
from paninian_asp.core.errors import InputError
from paninian_asp.core.pins import Pin
from paninian_asp.core.reading import Arc, Reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.formats.treebank import has_arcs, in_groups
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline

Json = dict[str, Any]
_MOST_RECENT = 8
_recent: dict[str, Parse] = {}  # most requests are about the sentence that is on the screen


class Query(NamedTuple):
    """A typed sentence, or a file's with what is saved of it."""

    sentence: str | Sentence
    pins: Sequence[Pin]
    timeout: float | None
    choice: Choice | None = None

    @property
    def is_saved(self) -> bool:
        return bool(self.choice and self.choice.tree)

    @property
    def annotation(self) -> Sentence | None:
        """The file's own arcs, until the user changes them."""
        if isinstance(self.sentence, str) or self.pins or self.is_saved:
            return None
        return in_groups(self.sentence) if has_arcs(self.sentence) else None

    @property
    def is_settled(self) -> bool:
        own = self.annotation
        return self.is_saved or bool(own and not (own.error or own.tree_fault()))

    def under(self, pins: Sequence[Pin]) -> "Query":
        return self._replace(pins=pins, choice=None)


def read_pin(text: str) -> Pin:
    """As `choose` takes it: a minus forbids the arc."""
    return Pin.read(text.removeprefix("-"), text.startswith("-"))


def pin_text(pin: Pin) -> str:
    return "-" * pin.forbidden + pin.text


def result_of(pipeline: Pipeline, query: Query) -> Parse:
    """A settled tree has what the grammar now holds against it as its violations."""
    if query.is_saved:
        _, result, objections = saved_tree(pipeline, query)
        result.reading = replace(result.reading, violations=objections)
        return result
    return own_tree(pipeline, tree) if query.is_settled and (tree := query.annotation) else parsed(pipeline, query)


def reading_at(result: Parse, rank: int) -> Reading:
    if not 0 <= rank < len(readings := result.plausible()):
        raise InputError(f"the sentence has no reading {rank + 1}")
    return readings[rank]


def saved_tree(pipeline: Pipeline, query: Query) -> Restored:
    assert query.choice
    return next(restored(pipeline, [(_sentence(pipeline, query), query.choice)], query.timeout))


def own_tree(pipeline: Pipeline, tree: Sentence) -> Settled:
    ((reading, findings),) = judgements(pipeline, [tree])
    if not isinstance(reading, Reading):
        raise InputError(findings[-1].message)
    arcs = tuple(Arc(word, *arc) for word, arc in tree.group_arcs().items())  # with any labels that the grammar lacks
    return Settled(tree, replace(reading, arcs=arcs, violations=tuple(findings)), pipeline.grammar, pipeline.frames)


def parsed(pipeline: Pipeline, query: Query) -> Parse:
    pipeline.pins([pin.text for pin in query.pins], ())  # refuses an unknown label
    sentence = _sentence(pipeline, query)
    if query.pins and all(pin.last <= len(sentence.tokens) for pin in query.pins) and not sentence.error:
        sentence = as_pinned(sentence, query.pins, pipeline)
    bare, key = (repr((sentence, query.timeout, own)) for own in ((), tuple(query.pins)))
    free = _recalled(bare) or pipeline.parse(sentence, timeout=query.timeout)
    _recent[bare] = free
    result = _recent[key] = _recalled(key) or free.repinned(query.pins, strict=False)
    for old in list(_recent)[:-_MOST_RECENT]:
        del _recent[old]
    return result


def _recalled(key: str) -> Parse | None:
    """One that ran out of time gets another try."""
    result = _recent.pop(key, None)
    return None if result and result.search and result.search.stopped else result


def _sentence(pipeline: Pipeline, query: Query) -> Sentence:
    sentence = pipeline.sentence(query.sentence)
    return in_groups(sentence) if has_arcs(sentence) else sentence
