"""What a worker does with a grammar or a typed text. No task depends on an earlier one, so any worker can do it."""

from collections.abc import Iterable
from itertools import islice

from paninian_asp.commands.check.run import Check
from paninian_asp.core.errors import InputError
from paninian_asp.core.sentence import Sentence
from paninian_asp.grammar.meaning import HEAD, WORD
from paninian_asp.io.formats import given
from paninian_asp.io.views import svg
from paninian_asp.parsing.decode import source_of
from paninian_asp.parsing.pipeline import MAX_WORDS, Pipeline
from paninian_asp.text.places import Places
from paninian_asp.text.tokens import position

from .results import Json, Query, reading_at, result_of
from .settings import MOST_SENTENCES


def describe(pipeline: Pipeline) -> Json:
    grammar, names = pipeline.grammar, {WORD: "A", HEAD: "B"}
    sound = (example.text for example in grammar.examples if example.arcs)
    wordings = grammar.propositions.wordings.items()
    return {
        "labels": {label: grammar.label_name(label) for label in grammar.labels},
        "meanings": {label: " ".join(names.get(word, word) for word in own[0]) for label, own in wordings},
        "karakas": list(grammar.karakas),
        "example": next(sound, ""),
    }


def check(pipeline: Pipeline) -> list[Json]:
    findings = Check(pipeline.name, report=lambda _: None).findings()
    return [own.to_dict() | {"place": source_of(own.place)} for own in findings]


def split(pipeline: Pipeline, text: str, one_per_line: bool, reflow: bool | None) -> list[Json]:
    """Each sentence, with its words and the place in `text` at which each starts."""
    places = Places(text)

    def described(sentence: Sentence) -> Json:
        words = sentence.forms[:MAX_WORDS]
        starts = [places.offset(*position(sentence, word)) for word, _ in enumerate(words, 1)]
        return {"text": sentence.text, "words": words, "starts": starts}

    sentences = given.split(text, pipeline.reader, one_per_line, reflow)
    return list(map(described, at_most(sentences, MOST_SENTENCES, "the text", "proofread it, or open it as a file")))


def at_most(sentences: Iterable[Sentence], most: int, name: str, advice: str) -> list[Sentence]:
    kept = list(islice(sentences, most + 1))
    if len(kept) > most:
        raise InputError(f"{name} has more than {most:,} sentences; {advice}")
    if not kept:
        raise InputError(f"{name} has no sentences")
    return kept


def picture(pipeline: Pipeline, query: Query, rank: int) -> str:
    result = result_of(pipeline, query)
    return svg.picture(result, [reading_at(result, rank)])
