"""Which sentences gained or lost readings between two grammars."""

from collections.abc import Iterable, Iterator

from paninian_asp.core.errors import InputError, Place
from paninian_asp.core.reading import Reading
from paninian_asp.core.sentence import Sentence
from paninian_asp.io.views.text import plural
from paninian_asp.parsing.parse import Parse
from paninian_asp.parsing.pipeline import Pipeline

from .findings import Finding

COMPARED = 50


def changes(pipeline: Pipeline, other: Pipeline, sentences: Iterable[Sentence]) -> Iterator[Finding]:
    """Each grammar's best readings are looked for among all of the other's."""
    for sentence in sentences:
        given = sentence.text if sentence.format == "text" else sentence
        new, old = (item.parse(given, strict=True) for item in (pipeline, other))
        for kind, verb, holder, rival, grammar in (
            ("readings_lost", "lost", old, new, pipeline),
            ("readings_gained", "gained", new, old, other),
        ):
            if missing := [reading for reading in holder.top(COMPARED) if not _has(grammar, rival, reading)]:
                amount = ("" if holder.complete else "at least ") + plural(len(missing), "reading")
                message = f"{sentence.text} {verb} {amount}, such as {' '.join(map(str, missing[0].arcs))}"
                yield Finding(kind, sentence.place or Place("text"), message)


def _has(pipeline: Pipeline, result: Parse, reading: Reading) -> bool:
    def is_same(other: Reading) -> bool:
        return other.arcs == reading.arcs and [group.words for group in other.groups] == [
            group.words for group in reading.groups
        ]

    if (is_listed := any(map(is_same, result.top(COMPARED)))) or result.complete:
        return is_listed
    try:
        pins = pipeline.pins(map(str, reading.arcs), ())
    except InputError:  # a label that this grammar lacks
        return False
    return any(map(is_same, result.repinned(pins, strict=True).top(COMPARED)))
